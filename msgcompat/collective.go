package msgcompat

import (
	"slices"

	"github.com/coordgen/coordgen/semantics"
)

// Collect returns the tree in which each noun phrase that is joined by "and",
// and that a note collective(X) speaks of, is one group: "John and Mary met" is
// met(group(john,mary)), and not two meetings.
func Collect(tree *semantics.Node, rules *semantics.Rules) *semantics.Node {
	for _, v := range collectives(nil, tree) {
		var parts []*semantics.Term
		gathered := gather(tree, v, rules, &parts)
		if parts == nil {
			continue
		}
		group := semantics.New("group", parts...)
		tree = gathered.Substitute(func(u *semantics.Term) *semantics.Term {
			if u == v {
				return group
			}
			return u
		})
	}
	return tree
}

func collectives(found []*semantics.Term, n *semantics.Node) []*semantics.Term {
	for _, note := range n.Notes {
		if note.Is("collective", 1) && note.Args[0].Kind == semantics.Variable && !slices.Contains(found, note.Args[0]) {
			found = append(found, note.Args[0])
		}
	}
	for _, kid := range n.Kids {
		found = collectives(found, kid)
	}
	return found
}

// gather makes sisters of the conjuncts of v's noun phrase, each with a variable
// of its own, which it adds to parts.
func gather(n *semantics.Node, v *semantics.Term, rules *semantics.Rules, parts *[]*semantics.Term) *semantics.Node {
	var kids []*semantics.Node
	for _, kid := range n.Kids {
		if kid.Variable() != v || !rules.Rising(kid) || n.IsConj() {
			kids = append(kids, gather(kid, v, rules, parts))
			continue
		}
		conjuncts := listed(kid)
		if len(conjuncts) == 1 {
			kids = append(kids, kid)
			continue
		}
		for _, conjunct := range conjuncts {
			part := semantics.NewVariable()
			*parts = append(*parts, part)
			kids = append(kids, conjunct.Substitute(func(u *semantics.Term) *semantics.Term {
				if u == v {
					return part
				}
				return u
			}))
		}
	}
	return n.With(kids)
}

// listed returns the conjuncts of a list with "and", or else n alone.
func listed(n *semantics.Node) []*semantics.Node {
	last := len(n.Kids) - 1
	if last < 0 || !n.Kids[last].IsConj() || !n.Kids[last].Label.Equal(semantics.New("conj", semantics.New("and"))) {
		return []*semantics.Node{n}
	}
	return append(listed(n.With(n.Kids[:last])), listed(n.Kids[last].Kids[0])...)
}
