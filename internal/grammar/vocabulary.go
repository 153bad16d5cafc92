package grammar

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/semantics"
)

// Knows reports whether word is in the vocabulary or in a Foreign table.
func (g *Grammar) Knows(word string) bool {
	if _, found := slices.BinarySearch(g.words(), word); found {
		return true
	}
	return slices.ContainsFunc(g.foreign, func(f Foreign) bool { return len(f.Solve(word)) > 0 })
}

// Vocabulary yields, in order, the atoms that a word of the input could meet.
func (g *Grammar) Vocabulary() iter.Seq[string] { return slices.Values(g.words()) }

// mostPasses is the longest chain of calls along which a word is followed.
const mostPasses = 16

func (g *Grammar) words() []string {
	g.vocabularyOnce.Do(func() {
		f := wordFlow{places: map[place]bool{}, words: map[string]bool{}}
		f.places[place{g.symbols.own[symbolKey{name: "conjunction", arity: 3}], 0}] = true
		for known, pass := -1, 0; known < len(f.places) && pass < mostPasses; pass++ {
			known = len(f.places)
			for _, c := range g.clauses {
				f.follow(c)
			}
		}
		delete(f.words, semantics.Nil)
		g.vocabulary = slices.Sorted(maps.Keys(f.words))
	})
	return g.vocabulary
}

// findCapitalised lets name('Mary') meet the input's mary. A Foreign table
// expects small letters, so a grammar that has one is left alone.
func (g *Grammar) findCapitalised() {
	g.capitalised = map[string]*term{}
	for _, s := range g.symbols.own {
		small := strings.ToLower(s.name)
		if len(g.foreign) > 0 || !s.isAtom() || g.symbols.own[symbolKey{name: small}] != nil {
			continue
		}
		if other := g.capitalised[small]; other == nil || other.sym.name < s.name {
			g.capitalised[small] = &s.term
		}
	}
}

// A wordFlow follows terminals' variables into the lexicon. After
//
//	noun --> [W], {n(W,_)}.
//
// the first argument of n/2 is a place for words, and so is any other place
// that shares a variable with it.
type wordFlow struct {
	places map[place]bool
	words  map[string]bool
}

type place struct {
	functor  *symbol
	argument int
}

func (f *wordFlow) follow(c *clause) {
	holdsWord := make([]bool, c.variables)
	found := func(t *term) {
		if t.isVariable() {
			holdsWord[t.slot] = true
		} else if t.sym.isAtom() {
			f.words[strings.ToLower(t.sym.name)] = true
		}
	}
	terms := []*term{&c.head}
	for in := range c.instructions() {
		switch in.op {
		case opWord:
			found(in.term)
		case opPhrase, opGoal, opBuiltin:
			terms = append(terms, in.term)
		}
	}
	eachArgument(terms, func(p place, arg *term) {
		if f.places[p] {
			found(arg)
		}
	})
	eachArgument(terms, func(p place, arg *term) {
		if arg.isVariable() && holdsWord[arg.slot] {
			f.places[p] = true
		}
	})
	for in := range c.instructions() {
		if listed, _ := in.alternatives(); listed != nil && in.term.args[0].isVariable() && holdsWord[in.term.args[0].slot] {
			for _, t := range listed {
				found(t)
			}
		}
	}
}

func eachArgument(terms []*term, visit func(place, *term)) {
	for _, t := range terms {
		t.walk(func(part *term) {
			for i := range part.args {
				visit(place{part.sym, i}, &part.args[i])
			}
		})
	}
}

// instructions yields each instruction of the body once.
func (c *clause) instructions() iter.Seq[*instruction] {
	return func(yield func(*instruction) bool) {
		if c.body == nil {
			return
		}
		seen := map[*instruction]bool{nil: true}
		for pending := []*instruction{c.body}; len(pending) > 0; {
			in := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			if seen[in] {
				continue
			}
			if seen[in] = true; !yield(in) {
				return
			}
			if in.op == opEither || in.op == opIf {
				pending = append(pending, in.other)
			}
			pending = append(pending, in.next)
		}
	}
}
