// Package msgcompat turns a union of simple sentences into the tree that Dahl &
// McCord's (1983) grammars give the conjoined one, with no conjunction demon.
//
// For "A X and Y B" it takes the trees of "A X B" and "A Y B", finds the lowest
// phrase that holds X in one and Y in the other, and hangs the second under the
// first by a conj node:
//
//	nounph(X,indef)          an apple
//	  conj(and)
//	    nounph(X,indef)      a pear
package msgcompat

import (
	"iter"
	"slices"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/rpm"
	"github.com/coordgen/coordgen/semantics"
)

// An Analysis is a plane with one of its trees. It is for one goroutine.
type Analysis struct {
	Words []string
	Tree  *semantics.Node

	marker *rpm.Marker
}

// Marker returns the tree's marker, whose categories are the names of the labels.
func (a *Analysis) Marker() *rpm.Marker {
	if a.marker == nil {
		var room [48]rpm.Phrase
		a.marker = rpm.FromPhrases(a.Words, appendPhrases(room[:0], a.Tree))
	}
	return a.marker
}

func appendPhrases(phrases []rpm.Phrase, n *semantics.Node) []rpm.Phrase {
	phrases = append(phrases, rpm.Phrase{Category: n.Label.Name, Start: n.Start, End: n.End})
	for _, kid := range n.Kids {
		phrases = appendPhrases(phrases, kid)
	}
	return phrases
}

// Equivalent applies the strict test to the union of two analyses. Each tuple
// has a span in a and one in b.
func Equivalent(a, b *Analysis, tuples [][]equiv.Span) bool {
	return equiv.Strict(rpm.Union(a.Marker(), b.Marker()), tuples...)
}

// A Grammar is what the layer needs to know of one.
type Grammar struct {
	// Analysis returns the nth analysis of a plane, from 0, or nil.
	Analysis func(plane []linearize.Word, n int) *Analysis

	// Rules say which phrases are quantified.
	Rules *semantics.Rules

	// Nouns are the names of the phrases that "and" adds up and does not
	// intersect: "each man and woman" is each man and each woman.
	Nouns []string

	// Conjunctions has the grammar's own conj nodes, without daughters, by word.
	// The usual words have defaults.
	Conjunctions map[string]*semantics.Node

	// Equivalent, if set, stands in for the function of that name.
	Equivalent func(a, b *Analysis, tuples [][]equiv.Span) bool
}

// attempts bounds the combinations of analyses that are tried for one track.
const attempts = 256

// Trees yields the conjoined trees of a track, one for each choice of its
// planes' analyses that agree outside the pairs, earliest analyses first.
func (g *Grammar) Trees(t linearize.Track) iter.Seq[*semantics.Node] {
	return func(yield func(*semantics.Node) bool) {
		queue := [][]int{nil}
		for n := 0; n < len(queue) && n < attempts; n++ {
			b := builder{Grammar: g, picks: queue[n]}
			if tree := b.whole(t); tree != nil && !yield(tree) {
				return
			}
			// Each combination is reached once: by raising its last raised pick.
			for i := max(0, len(b.picks)-1); i < len(b.chosen) && len(queue) < attempts; i++ {
				next := append(slices.Clone(b.picks), make([]int, i+1-len(b.picks))...)
				next[i]++
				queue = append(queue, next)
			}
		}
	}
}

// A builder makes one tree. It meets planes in a fixed order, and picks says
// which of its fitting analyses each takes; the first, past the end of picks.
type builder struct {
	*Grammar
	picks  []int
	chosen []choice
	grafts int
}

type choice struct {
	plane    []linearize.Word
	analysis *Analysis
}

// choose returns the plane's analysis, or nil if too few fit.
func (b *builder) choose(plane []linearize.Word, fits func(*Analysis) bool) *Analysis {
	for _, c := range b.chosen {
		if slices.Equal(c.plane, plane) {
			return c.analysis
		}
	}
	skip := 0
	if len(b.chosen) < len(b.picks) {
		skip = b.picks[len(b.chosen)]
	}
	for n := 0; ; n++ {
		a := b.Analysis(plane, n)
		if a == nil {
			return nil
		}
		if fits == nil || fits(a) {
			if skip--; skip < 0 {
				b.chosen = append(b.chosen, choice{plane, a})
				return a
			}
		}
	}
}

func (b *builder) whole(t linearize.Track) *semantics.Node {
	base := b.choose(t.First(), nil)
	if base == nil {
		return nil
	}
	return b.build(t, base)
}

// mostGrafts bounds the conj nodes in a tree. Pairs that have to widen over one
// another multiply.
const mostGrafts = 2000

// build returns the tree of a track, given the analysis of its first plane.
func (b *builder) build(t linearize.Track, base *Analysis) *semantics.Node {
	var sites []*site
	var top *site
	for i, step := range t {
		if step.Pair == nil || step.Pair.Follows {
			continue
		}
		s := b.survey(t, i, base)
		if s == nil {
			return nil
		}
		if sites = append(sites, s); top == nil || s.depth < top.depth {
			top = s
		}
	}
	if top == nil {
		return base.Tree
	}
	if b.grafts += len(top.members); b.grafts > mostGrafts {
		return nil
	}
	// The highest pair is grafted last, over whatever the others have made.
	trees := make([]*semantics.Node, len(top.members))
	for k, m := range top.members {
		if k == 1 {
			t = top.within(t)
		}
		if trees[k] = b.build(t.Choose(top.lead, k), m.Analysis); trees[k] == nil {
			return nil
		}
	}
	return b.graft(top, sites, trees)
}
