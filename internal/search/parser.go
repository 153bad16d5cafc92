package search

import (
	"context"
	"errors"

	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/msgcompat"
	"github.com/coordgen/coordgen/rpm"
	"github.com/coordgen/coordgen/semantics"
)

// Parse makes a Reader an equiv.Parser. The words are tokens as written, and the
// marker has them all; the root's phrase takes in the final mark.
func (r *Reader) Parse(ctx context.Context, words []string) (*rpm.Marker, error) {
	tokens := make([]syntax.Token, len(words))
	for i, word := range words {
		tokens[i].Text = word
	}
	var marker *rpm.Marker
	s, err := fromTokens(tokens)
	if err == nil {
		err = r.read(ctx, s, func(reading *Reading) bool {
			root := reading.Tree.With(nil)
			if root.End = len(words); len(reading.Coordinations) == 0 && (!r.Demon || !hasConj(reading.Tree)) {
				root.Kids = reading.Tree.Kids
			}
			marker = (&msgcompat.Analysis{Words: words, Tree: root}).Marker()
			return false
		})
	}
	if _, rejected := errors.AsType[*Rejection](err); rejected {
		return nil, nil
	}
	return marker, err
}

// Recognize reports whether Parse gives a marker.
func (r *Reader) Recognize(ctx context.Context, words []string) (bool, error) {
	marker, err := r.Parse(ctx, words)
	return marker != nil, err
}

func hasConj(n *semantics.Node) bool {
	for _, kid := range n.Kids {
		if kid.IsConj() || hasConj(kid) {
			return true
		}
	}
	return false
}
