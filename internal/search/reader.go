// Package search reads conjoined sentences with something that knows only
// simple ones: a logic grammar, or a yes/no recogniser. It lends linearize that
// knowledge, and under a grammar carries each reading on to its tree.
package search

import (
	"cmp"
	"context"
	"strconv"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/lexicon"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/msgcompat"
	"github.com/coordgen/coordgen/rpm"
	"github.com/coordgen/coordgen/semantics"
)

// A Reader reads with a grammar. Once its fields are set it is safe for
// concurrent use.
type Reader struct {
	Filter equiv.Filter

	// Demon reads coordination as the 1983 program does. Its readings have no Track.
	Demon bool

	// OneTree gives each track once, with its best tree.
	OneTree bool

	// FormsOnly lets a reading have a Form and nothing else, where that is quicker.
	FormsOnly bool

	// Exhaustive goes on to readings that need more rare rules than the first did.
	Exhaustive bool

	grammar *grammar.Grammar
	compat  msgcompat.Grammar // all but what a sentence adds
	clauses []string          // the categories at which gapping starts
	agrees  bool              // the grammar leaves agreement to us
	classes bool              // it has word_class/2

	otherForms map[string][]string // of each verb, if the grammar checks agreement itself
}

// Load returns a Reader for a bundled grammar or a file. The english grammar gets
// the built-in lexicon, unless the options bring Foreign tables of their own.
func Load(nameOrFile string, opts grammar.Options) (*Reader, error) {
	if nameOrFile == "english" && opts.Foreign == nil {
		opts.Foreign = lexicon.Predicates()
	}
	g, err := grammar.Load(nameOrFile, opts)
	if err != nil {
		return nil, err
	}
	r := &Reader{
		grammar: g,
		clauses: names(g, "clause_category", "sent", "sentence", "s"),
		agrees:  g.Defines("agrees", 2),
		classes: g.Defines("word_class", 2),
		compat: msgcompat.Grammar{
			Nouns:        names(g, "noun_category", "noun", "n", "nominal"),
			Conjunctions: map[string]*semantics.Node{},
		},
	}
	for _, fact := range g.Facts("conjunction", 3) {
		if word := fact.Args[0].Name; r.compat.Conjunctions[word] == nil {
			r.compat.Conjunctions[word] = &semantics.Node{Label: fact.Args[1], Item: fact.Args[2]}
		}
	}
	if !r.agrees {
		r.findOtherForms()
	}
	if r.compat.Rules, err = scopeRules(g, nameOrFile); err != nil {
		return nil, err
	}
	return r, nil
}

// Grammar returns the grammar that r reads with.
func (r *Reader) Grammar() *grammar.Grammar { return r.grammar }

// names returns the atoms that a grammar's facts list, or else the defaults.
func names(g *grammar.Grammar, predicate string, defaults ...string) (all []string) {
	for _, pattern := range patterns(g, predicate) {
		all = append(all, pattern.Name)
	}
	if all == nil {
		return defaults
	}
	return all
}

func patterns(g *grammar.Grammar, predicate string) (all []*semantics.Term) {
	for _, fact := range g.Facts(predicate, 1) {
		all = append(all, fact.Args[0])
	}
	return all
}

// scopeRules reads what moves in reshaping. A grammar that says what rises
// starts from nothing; any other adds to the 1983 rules.
func scopeRules(g *grammar.Grammar, file string) (*semantics.Rules, error) {
	rules := &semantics.Rules{}
	for _, fact := range g.Facts("rises", 2) {
		rank, err := strconv.Atoi(fact.Args[1].Name)
		if err != nil {
			return nil, &grammar.Error{File: file, Msg: "the rank in " + fact.String() + " is not a whole number"}
		}
		rules.Rises = append(rules.Rises, semantics.Rise{Pattern: fact.Args[0], Rank: rank})
	}
	if rules.Rises == nil {
		rules = semantics.DefaultRules()
	}
	rules.Barriers = append(rules.Barriers, patterns(g, "barrier")...)
	rules.Escapes = append(rules.Escapes, patterns(g, "escapes")...)
	rules.Floats = patterns(g, "floats")
	return rules, nil
}

// A Reading is one way to read a sentence.
type Reading struct {
	linearize.Reading // its words are At the sentence's tokens

	// Tree has a conj node for each coordination.
	Tree *semantics.Node

	// Repaired reports that a plane is good only once its verb is made to agree.
	Repaired bool

	form  *semantics.Term // built in one pass, with no tree
	judge *judge
}

// Reshaped returns the tree with its phrases where their scopes are.
func (r *Reading) Reshaped() *semantics.Node {
	rules := r.judge.compat.Rules
	return rules.Reshape(msgcompat.Collect(r.Tree, rules))
}

// Form returns the logical form. If the error is semantics.ErrUnbound, this
// reading has none, but a later one may. It must be called while the reading is
// being yielded.
func (r *Reading) Form() (*semantics.Term, error) {
	switch {
	case r.form != nil:
		return semantics.Simplify(r.form)
	case r.judge.grammar.HasItems():
		return r.translate()
	}
	form, err := r.argumentForm()
	if err != nil {
		return nil, err
	}
	return semantics.Simplify(form)
}

// Outline returns the reading's tree, reshaped or not, as its formalism shows it.
func (r *Reading) Outline(tree *semantics.Node) *semantics.Node { return r.judge.grammar.Outline(tree) }

func (r *Reading) translate() (*semantics.Term, error) {
	if r.judge.Demon && hasEmptyConjunct(r.Tree) {
		return nil, semantics.ErrUnbound
	}
	rules := r.judge.compat.Rules
	return rules.Form(msgcompat.Collect(r.Tree, rules))
}

// Union returns the union of the markers of the planes, spelled as in the input.
// It must be called while the reading is being yielded.
func (r *Reading) Union() (*rpm.Marker, error) {
	if r.Track.Count() > limit.Planes {
		return nil, &limit.Error{What: "planes", Most: limit.Planes}
	}
	var markers []*rpm.Marker
	for plane := range r.Track.Planes() {
		a := r.judge.analysis(plane, 0)
		if a == nil {
			return nil, cmp.Or[error](r.judge.err, r.judge.stoppedAt(stoppage{plane, 0}))
		}
		markers = append(markers, rpm.FromPhrases(r.judge.spelled(plane), a.Marker().Phrases()))
	}
	return rpm.Union(markers...), nil
}

// hasEmptyConjunct finds what the demon lets through: "and John laughed".
func hasEmptyConjunct(n *semantics.Node) bool {
	for _, kid := range n.Kids {
		if kid.IsConj() && (kid.Start == n.Start || kid.End == kid.Start+1) || hasEmptyConjunct(kid) {
			return true
		}
	}
	return false
}

// Read yields the readings of a sentence, best first. If there are none, the
// error says why, and is a *Rejection unless the grammar itself is at fault.
func (r *Reader) Read(ctx context.Context, text string, yield func(*Reading) bool) error {
	s, err := tokenize(text)
	if err != nil {
		return err
	}
	return r.read(ctx, s, yield)
}

// ReadWords is Read for words that are already cut and in lower case.
func (r *Reader) ReadWords(ctx context.Context, words []string, final string, yield func(*Reading) bool) error {
	s, err := newSentence(words, final)
	if err != nil {
		return err
	}
	return r.read(ctx, s, yield)
}

// mostRare is the most rare rules that one plane may use.
const mostRare = 4

func (r *Reader) read(ctx context.Context, s *sentence, yield func(*Reading) bool) error {
	j := r.newJudge(ctx, s)
	defer j.release()
	for more := !j.inOnePass(yield); more && j.rare <= mostRare; j.rare++ {
		j.rarer = false
		if r.Demon {
			more = j.demon(yield)
		} else {
			more = j.union(yield)
		}
		// Rarer rules would only find nonsense in *"Both Ann and Bob works".
		settled := j.found > 0 || j.faults.disagreement != ""
		more = more && j.err == nil && j.rarer && (!settled || r.Exhaustive)
	}
	switch {
	case j.found > 0 && ctx.Err() == nil:
		return nil // even if the budget ran out among the later readings
	case j.err != nil:
		return j.err
	case ctx.Err() != nil:
		return ctx.Err()
	}
	return j.rejection()
}

// demon and union yield the readings that need no more than j.rare rare rules in
// a plane. They report false once yield has.
func (j *judge) demon(yield func(*Reading) bool) bool {
	more := true
	stop, err := j.run.Demon(j.words, j.rare, func(tree *semantics.Node) bool {
		more = j.offer(&Reading{Tree: tree}, yield)
		return more
	})
	j.note(linearize.Number(j.words), stop, err)
	return more
}

func (j *judge) union(yield func(*Reading) bool) bool {
	compat := j.compat
	compat.Analysis, compat.Equivalent = j.analysisInUse, j.equivalentAnalyses
	search := linearize.Reader{
		Accepts: j.accepts, Viable: j.viable, Equivalent: j.equivalent,
		Starts: j.starts, Ends: j.ends, Gaps: j.gaps,
	}
	var seen map[string]bool
	more := true
	try := func(lr linearize.Reading) bool {
		if !j.licensed(lr) || seen != nil && seen[lr.Track.String()] {
			return true
		}
		j.respelled = nil
		found := j.found
		for tree := range compat.Trees(lr.Track) {
			if repairable(lr, j.respelled) && !j.offer(&Reading{Reading: lr, Tree: tree, Repaired: j.respelled != nil}, yield) {
				more = false
				return false
			}
			if j.respelled = nil; j.OneTree && j.found > found {
				break
			}
		}
		if seen == nil {
			seen = map[string]bool{}
		}
		seen[lr.Track.String()] = true
		return j.err == nil
	}
	j.ragged, j.withheld = false, false
	complete := search.Read(j.words, try)
	if j.ragged = true; more && j.err == nil && j.withheld && (j.found > 0 || j.faults.disagreement == "") {
		complete = search.Read(j.words, try)
	}
	j.partial = j.partial || !complete
	return more
}

// mostTrees bounds the trees that are offered for one sentence, many of which
// may mean the same.
const mostTrees = 20 * limit.Readings

// offer yields the reading if its phrases agree.
func (j *judge) offer(reading *Reading, yield func(*Reading) bool) bool {
	if j.offered++; j.offered > mostTrees {
		j.partial = true
		return false
	}
	if j.agrees && !j.agreement(reading) {
		return j.err == nil
	}
	j.found++
	reading.judge = j
	return yield(reading)
}
