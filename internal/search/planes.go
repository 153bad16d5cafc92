package search

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/msgcompat"
	"github.com/coordgen/coordgen/semantics"
)

// A judge answers a search's questions about the planes of one sentence.
type judge struct {
	*Reader
	*sentence
	run *grammar.Run
	err error // once set, every answer is no

	rare  int  // how many rare rules a plane may use
	rarer bool // more would have changed some answer

	only string // if set, the one track that is still worth reading

	ragged   bool // conjuncts may end anywhere, not just where a phrase does
	withheld bool // that would have changed some answer

	planes      *store
	dead        [mostRare + 1][]deadEnd
	verdicts    []verdict
	wordClasses [][]string
	respelled   []int // the words that the analyses in use have made agree

	offered, found int
	partial        bool // the search left something untried
	faults         faults
}

// A deadEnd is words that no sentence starts with.
type deadEnd struct {
	words []string
	rarer bool
}

func (r *Reader) newJudge(ctx context.Context, s *sentence) *judge {
	return &judge{Reader: r, sentence: s, run: r.grammar.Start(ctx, s.Sentence), planes: newStore(s.words)}
}

func (j *judge) release() {
	j.run.Release()
	j.planes.release()
}

func (j *judge) plane(words []linearize.Word) *plane {
	p := j.planes.find(words)
	if len(j.planes.index) > limit.SearchPlanes && j.err == nil {
		j.err = &limit.Error{What: "simple sentences tried for one sentence", Most: limit.SearchPlanes}
	}
	return p
}

func (j *judge) accepts(words []linearize.Word) bool { return j.analysis(words, 0) != nil }

// analysis returns the nth analysis of a plane, those with fewer rare rules first.
func (j *judge) analysis(words []linearize.Word, n int) *msgcompat.Analysis {
	p := j.plane(words)
	a := j.nth(p, words, n)
	if a == nil && (n == 0 || p.twin != nil) && j.twin(p, words) != nil {
		return j.nth(p.twin, nil, n)
	}
	return a
}

// analysisInUse is analysis for building a tree.
func (j *judge) analysisInUse(words []linearize.Word, n int) *msgcompat.Analysis {
	a := j.analysis(words, n)
	if a != nil && !j.agrees {
		for i, word := range words {
			if a.Words[i] != word.Text {
				j.respelled = append(j.respelled, word.At)
			}
		}
	}
	return a
}

// nth parses as far as it must. Words, if not nil, are where p came from.
func (j *judge) nth(p *plane, words []linearize.Word, n int) *msgcompat.Analysis {
	for rare := 0; rare <= j.rare && j.err == nil; rare++ {
		l := &p.levels[rare]
		if n >= len(l.analyses) && !l.done {
			j.parse(p, words, rare, 4*n+1)
		}
		if n < len(l.analyses) {
			// Later analyses may yet be wanted, and need more rare rules.
			j.rarer = j.rarer || j.grammar.UsesRare()
			return l.analyses[n]
		}
		if n -= len(l.analyses); !l.rarer {
			return nil
		}
	}
	j.rarer = true
	return nil
}

// parse extends the plane's analyses to so many, if it has them.
func (j *judge) parse(p *plane, words []linearize.Word, rare, most int) {
	l := &p.levels[rare]
	if j.isDead(p, rare) {
		l.done = true
		return
	}
	n := 0
	stop, err := j.run.Parse(p.words, rare, func(tree *semantics.Node) bool {
		if n++; n > len(l.analyses) {
			l.analyses = append(l.analyses, &msgcompat.Analysis{Words: p.words, Tree: tree})
		}
		return n < most
	})
	l.done, l.rarer, l.stop = n < most, stop.Rare, stop.At
	if err != nil {
		j.err = err
	}
	if n == 0 && stop.At < len(p.words) {
		j.dead[rare] = append(j.dead[rare], deadEnd{p.words[:stop.At+1], stop.Rare})
	}
	if n == 0 && words != nil {
		j.stopped(words, stop.At)
	}
}

// isDead reports whether the plane starts with a known dead end.
func (j *judge) isDead(p *plane, rare int) bool {
	for _, dead := range slices.Backward(j.dead[rare]) {
		last := len(dead.words) - 1
		if last < len(p.words) && p.words[last] == dead.words[last] && slices.Equal(p.words[:last], dead.words[:last]) {
			p.levels[rare].rarer, p.levels[rare].stop = dead.rarer, last
			return true
		}
	}
	return false
}

// note records how a parse of the whole sentence ended.
func (j *judge) note(words []linearize.Word, stop grammar.Stop, err error) {
	j.rarer, j.err = stop.Rare, err
	j.stopped(words, stop.At)
}

func (j *judge) viable(words []linearize.Word) bool {
	p := j.plane(words)
	l := &p.levels[j.rare]
	if l.viable == 0 && j.err == nil {
		l.viable = -1
		if j.rare > 0 && p.levels[j.rare-1].viable > 0 || !j.isDead(p, j.rare) && j.starting(p.words) || j.viableTwin(words) {
			l.viable = 1
		}
	}
	j.rarer = j.rarer || l.viable < 0 && j.grammar.UsesRare()
	return l.viable > 0 && j.err == nil
}

func (j *judge) starting(words []string) bool {
	ok, err := j.run.Viable(words, j.rare)
	if err != nil {
		j.err = err
	}
	return ok
}

// classesOf returns the grammar's classes for a word, or else the word itself.
func (j *judge) classesOf(word linearize.Word) []string {
	if j.wordClasses == nil {
		j.wordClasses = make([][]string, len(j.words))
	}
	classes := &j.wordClasses[word.At]
	if *classes != nil {
		return *classes
	}
	goal := semantics.New("word_class", semantics.New(word.Text), semantics.NewVariable())
	err := j.run.Solve(goal, func(t *semantics.Term) bool {
		*classes = append(*classes, t.Args[1].Name)
		return len(*classes) < compared
	})
	if j.err = cmp.Or(j.err, err); *classes == nil {
		*classes = []string{strings.ToUpper(word.Text)}
	}
	return *classes
}

// solve returns the first instance of a goal, or nil.
func (j *judge) solve(goal *semantics.Term) (instance *semantics.Term) {
	err := j.run.Solve(goal, func(t *semantics.Term) bool {
		instance = t
		return false
	})
	if err != nil {
		j.err = err
	}
	return instance
}
