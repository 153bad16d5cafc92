// Package search reads conjoined sentences with something that knows only
// simple ones: a logic grammar, or a yes/no recogniser. It lends linearize that
// knowledge, and under a grammar carries each reading on to its tree.
package search

import (
	"context"
	"strconv"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/lexicon"
	"github.com/coordgen/coordgen/msgcompat"
	"github.com/coordgen/coordgen/semantics"
)

// A Reader reads with a grammar. Once its fields are set it is safe for
// concurrent use.
type Reader struct {
	Filter equiv.Filter

	// Demon reads coordination as the 1983 program does. Its readings have no Track.
	Demon bool

	// TracksOnly gives each track once, and lets its reading have no Tree.
	TracksOnly bool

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
