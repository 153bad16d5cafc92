package search

import (
	"cmp"
	"errors"
	"slices"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/semantics"
)

// Two kinds of grammar get their forms otherwise than by translating a tree: a
// definite clause grammar, and a modular one in the one-pass mode.

var (
	errNoMeaning = errors.New("the grammar gives no logical form; add semantic items to its rules, or build a form in the last argument of its start symbol")
	errNoItems   = errors.New("the conjunction demon needs a grammar with semantic items; use the rpm front end")
)

// argumentForm returns the form that the start symbol's last argument holds.
func (r *Reading) argumentForm() (*semantics.Term, error) {
	j, args := r.judge, r.Tree.Label.Args
	switch {
	case len(args) == 0:
		return nil, errNoMeaning
	case !slices.ContainsFunc(j.words, linearize.IsConjunction):
		return args[len(args)-1], nil
	case j.Demon:
		return nil, errNoItems
	case r.Track.Count() > limit.Planes:
		return nil, &limit.Error{What: "planes", Most: limit.Planes}
	}
	compat := j.compat
	compat.Analysis = j.analysis
	if form := compat.ArgumentForm(r.Track); form != nil {
		return form, nil
	}
	return nil, cmp.Or(j.err, errors.New("one of its simple sentences is outside the grammar"))
}

// inOnePass yields the readings of a simple sentence as forms with no tree, if
// the grammar asks for that, and reports whether there were any. A union and
// the check of agreement both need trees.
func (j *judge) inOnePass(yield func(*Reading) bool) bool {
	if !j.FormsOnly || !j.grammar.OnePass() || j.agrees || slices.ContainsFunc(j.words, linearize.IsConjunction) {
		return false
	}
	j.err = j.run.Forms(j.words, 0, func(form *semantics.Term) bool {
		j.found++
		return yield(&Reading{form: form, judge: j}) && j.found < mostTrees
	})
	return j.found > 0
}
