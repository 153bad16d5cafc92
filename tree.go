package coordgen

import (
	"cmp"
	"context"
	"slices"

	"github.com/coordgen/coordgen/internal/draw"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/search"
)

// TreeOptions adjust [Engine.Tree].
type TreeOptions struct {
	All      bool // list every tree in Tree.Readings
	Reshaped bool // show the tree after its phrases have moved to their scopes

	// As is "text", "brackets", "dot" or "svg". Empty means "text": a node a
	// line, as in Dahl & McCord's appendix.
	As string
}

// A Tree is a sentence with its modifier structure tree, printed.
type Tree struct {
	Text string `json:"text"`
	Tree string `json:"tree"`

	// Readings holds every distinct tree, best first, if All was set.
	Readings []string `json:"readings,omitempty"`
}

// Tree returns the tree of one sentence under the grammar.
func (e *Engine) Tree(ctx context.Context, text string, opts TreeOptions) (*Tree, error) {
	var trees []string
	var fault error
	err := e.read(ctx, text, func(r *search.Reading) bool {
		root := r.Tree
		if opts.Reshaped {
			root = r.Reshaped()
		}
		root = r.Outline(root)
		var printed string
		if opts.As == "" || opts.As == "text" {
			printed = root.String()
		} else {
			printed, fault = draw.Tree(root, opts.As)
		}
		if !slices.Contains(trees, printed) {
			trees = append(trees, printed)
		}
		return opts.All && fault == nil && len(trees) < limit.Readings
	})
	if err := cmp.Or(err, fault); err != nil {
		return nil, err
	}
	t := &Tree{Text: text, Tree: trees[0]}
	if opts.All {
		t.Readings = trees
	}
	return t, nil
}
