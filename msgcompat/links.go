package msgcompat

import (
	"slices"

	"github.com/coordgen/coordgen/semantics"
)

// links pairs off, one to one, the variables that two trees use for one thing.
type links []link

type link struct{ first, other *semantics.Term }

// trees links two trees that are alike but for the subtrees holeA and holeB, and
// reports whether they are. If not, l is as it was.
func (l *links) trees(a, b, holeA, holeB *semantics.Node) bool {
	before := len(*l)
	meanings := func(a, b *semantics.Node) bool {
		return a.Label.Name == b.Label.Name && l.terms(a.Item, b.Item) && slices.EqualFunc(a.Notes, b.Notes, l.terms)
	}
	if !inStep(a, b, holeA, holeB, meanings) {
		*l = (*l)[:before]
		return false
	}
	return true
}

// labels also links what only the labels of two such trees show. Labels mean
// nothing, so they may differ: nounph(X,def), nounph(X,indef).
func (l *links) labels(a, b, holeA, holeB *semantics.Node) {
	inStep(a, b, holeA, holeB, func(a, b *semantics.Node) bool {
		l.loosely(a.Label, b.Label)
		return true
	})
}

func inStep(a, b, holeA, holeB *semantics.Node, same func(a, b *semantics.Node) bool) bool {
	if a == holeA || b == holeB {
		return a == holeA && b == holeB
	}
	return same(a, b) && slices.EqualFunc(a.Kids, b.Kids, func(a, b *semantics.Node) bool {
		return inStep(a, b, holeA, holeB, same)
	})
}

func (l *links) terms(a, b *semantics.Term) bool {
	if a.Kind != semantics.Variable || b.Kind != semantics.Variable {
		return a.Kind == b.Kind && a.Name == b.Name && slices.EqualFunc(a.Args, b.Args, l.terms)
	}
	for _, known := range *l {
		if known.first == a || known.other == b {
			return known == link{a, b}
		}
	}
	*l = append(*l, link{a, b})
	return true
}

func (l *links) loosely(a, b *semantics.Term) {
	if a.Kind == semantics.Variable {
		l.terms(a, b)
	} else if a.Name == b.Name && len(a.Args) == len(b.Args) {
		for i := range a.Args {
			l.loosely(a.Args[i], b.Args[i])
		}
	}
}

// rename returns the tree with the first member's variables where they are
// linked. The rest are new, since two members may have the very same plane.
func (l *links) rename(n *semantics.Node) *semantics.Node {
	return n.Substitute(l.renamed)
}

func (l *links) renamed(v *semantics.Term) *semantics.Term {
	for _, known := range *l {
		if known.other == v {
			return known.first
		}
	}
	*l = append(*l, link{semantics.NewVariable(), v})
	return (*l)[len(*l)-1].first
}
