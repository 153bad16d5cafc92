// Package semantics turns modifier structure trees into logical forms, as Dahl
// & McCord (1983) do: [Rules.Reshape] puts each phrase where its scope is,
// [Translate] lets every daughter modify its mother, and [Simplify] tidies up.
// It does not care which front end made the tree.
package semantics

import (
	"slices"
	"strings"
)

// A Node is a node of a modifier structure tree: a phrase, what it means by
// itself, and the phrases that modify it. Functions copy a tree to change it.
type Node struct {
	Label *Term // the non-terminal with its arguments: nounph(X,def)
	Item  *Term // the semantic item, Operator-Form: l-man(X)
	Kids  []*Node

	// Start and End bound the words that the phrase covers. A trace covers none.
	Start, End int

	// Notes are what a grammar's rule said about the phrase beyond its
	// meaning, such as the agreement that it has or wants.
	Notes []*Term
}

// operator returns the left half of the item, or nil if it has no halves.
func (n *Node) operator() *Term {
	if !n.Item.Is("-", 2) {
		return nil
	}
	return n.Item.Args[0]
}

// IsConj reports whether n is a conjunction, with an item P*Q-Form. Its mother
// is the left conjunct and its last daughter the right one.
func (n *Node) IsConj() bool {
	op := n.operator()
	return op != nil && op.Is("*", 2) && len(n.Kids) > 0
}

// Variable returns the label's first argument, which is what a noun phrase
// speaks of, if that is a variable. Otherwise it returns nil.
func (n *Node) Variable() *Term {
	if args := n.Label.Args; len(args) > 0 && args[0].Kind == Variable {
		return args[0]
	}
	return nil
}

// Mentions reports whether the variable v occurs in an item of the tree.
func (n *Node) Mentions(v *Term) bool { return n.Item.Contains(v) || anyMentions(n.Kids, v) }

func anyMentions(nodes []*Node, v *Term) bool {
	return slices.ContainsFunc(nodes, func(n *Node) bool { return n.Mentions(v) })
}

// Quantifier returns the form of the first item in the tree that takes a scope,
// exists(X,P,Q) in "a man", or nil if none does.
func (n *Node) Quantifier() *Term {
	if op := n.operator(); op != nil && (op.Is("@", 1) || op.Is("/", 2)) && n.Item.Args[1].Kind != Variable {
		return n.Item.Args[1]
	}
	for _, kid := range n.Kids {
		if q := kid.Quantifier(); q != nil {
			return q
		}
	}
	return nil
}

// With returns a copy of n that has other daughters.
func (n *Node) With(kids []*Node) *Node {
	changed := *n
	changed.Kids = kids
	return &changed
}

// Substitute returns a copy of the tree with each variable v replaced by value(v).
func (n *Node) Substitute(value func(v *Term) *Term) *Node {
	changed := n.With(make([]*Node, len(n.Kids)))
	changed.Label, changed.Item, changed.Notes = n.Label.Substitute(value), n.Item.Substitute(value), nil
	for _, note := range n.Notes {
		changed.Notes = append(changed.Notes, note.Substitute(value))
	}
	for i, kid := range n.Kids {
		changed.Kids[i] = kid.Substitute(value)
	}
	return changed
}

// String prints the tree as the 1983 appendix does, a node a line:
//
//	sent l-true
//	  nounph(_1,def) @_2-def(_1,_1=john,_2)
//	  verbph(_1) l-true
func (n *Node) String() string {
	var p printer
	p.node(n, 0)
	return strings.TrimSuffix(p.out.String(), "\n")
}

func (p *printer) node(n *Node, depth int) {
	p.out.WriteString(strings.Repeat("  ", depth))
	p.term(n.Label, topPriority)
	p.out.WriteByte(' ')
	p.term(n.Item, topPriority)
	p.out.WriteByte('\n')
	for _, kid := range n.Kids {
		p.node(kid, depth+1)
	}
}
