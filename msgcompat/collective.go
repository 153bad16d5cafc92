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
		tree = replaced(severally(gathered, v, parts, false), v, semantics.New("group", parts...))
	}
	return tree
}

func replaced(n *semantics.Node, v, value *semantics.Term) *semantics.Node {
	return n.Substitute(func(u *semantics.Term) *semantics.Term {
		if u == v {
			return value
		}
		return u
	})
}

// severally says of each part what a conjunct says of v without being collective:
// in "John and Mary met and laughed" each of them laughed.
func severally(n *semantics.Node, v *semantics.Term, parts []*semantics.Term, conjunct bool) *semantics.Node {
	collective := slices.Contains(collectives(nil, n), v)
	last := len(n.Kids) - 1
	switch {
	case !collective && (!conjunct || !n.Mentions(v)):
		return n
	case last >= 0 && n.Kids[last].IsConj():
		conj := n.Kids[last]
		left, right := severally(n.With(n.Kids[:last]), v, parts, true), severally(conj.Kids[0], v, parts, true)
		return left.With(append(slices.Clip(left.Kids), conj.With([]*semantics.Node{right})))
	case !collective:
		one := semantics.NewVariable()
		n = replaced(n, v, one)
		return n.With(slices.Insert(n.Kids, 0, eachOf(one, parts)))
	}
	n = n.With(slices.Clone(n.Kids))
	for i, kid := range n.Kids {
		n.Kids[i] = severally(kid, v, parts, false)
	}
	return n
}

// eachOf returns a modifier that says its mother's form of each part in turn.
func eachOf(v *semantics.Term, parts []*semantics.Term) *semantics.Node {
	scope, form := semantics.NewVariable(), semantics.New("true")
	for _, part := range slices.Backward(parts) {
		form = semantics.New("&", semantics.New("def", v, semantics.New("=", v, part), scope), form)
	}
	return &semantics.Node{Label: semantics.New("each_of", v), Item: semantics.New("-", semantics.New("@", scope), form)}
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
			kids = append(kids, replaced(conjunct, v, part))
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
