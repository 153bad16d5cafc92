package search

import (
	"cmp"

	"github.com/coordgen/coordgen/internal/anaphora"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/msgcompat"
	"github.com/coordgen/coordgen/rpm"
	"github.com/coordgen/coordgen/semantics"
)

// A Reading is one way to read a sentence.
type Reading struct {
	linearize.Reading // its words are At the sentence's tokens

	// Tree has a conj node for each coordination.
	Tree *semantics.Node

	repaired bool            // a plane is good only once its verb is made to agree
	form     *semantics.Term // built in one pass, with no tree
	judge    *judge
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

// Tokens returns the sentence's tokens, if it was given as text.
func (r *Reading) Tokens() []syntax.Token { return r.judge.tokens }

// Outline returns the reading's tree, reshaped or not, as its formalism shows it.
func (r *Reading) Outline(tree *semantics.Node) *semantics.Node { return r.judge.grammar.Outline(tree) }

func (r *Reading) translate() (*semantics.Term, error) {
	if r.judge.Demon && hasEmptyConjunct(r.Tree) {
		return nil, semantics.ErrUnbound
	}
	rules := r.judge.compat.Rules
	form, err := rules.Form(msgcompat.Collect(r.Tree, rules))
	if err == nil && r.judge.grammar.Defines("anaphoric", 0) {
		form = anaphora.Resolve(form)
	}
	return form, err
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
