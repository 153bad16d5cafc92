package grammar

import (
	"slices"

	"github.com/coordgen/coordgen/semantics"
)

// McCord's (1985) modular logic grammars put semantic items in rule bodies and
// build nodes only for strong non-terminals. Their derivations are turned into
// modifier structure trees here, so that everything after parsing is shared.
// A weak phrase keeps its node wherever that changes no meaning, because only
// a node can be conjoined; Outline hides it again.

// The leaves of a derivation that are no phrase: a logical terminal, and a shift.
var (
	terminalLabel = semantics.New("terminal")
	shiftItem     = semantics.New("%")
)

// declareStrong notes which non-terminals are weak: those with => rules, but
// for the start symbol and the ones in strongnonterminals(np.det.nil).
func (l *loader) declareStrong(start *symbol) {
	l.weak = map[string]bool{}
	for _, c := range l.clauses {
		if c.modular {
			l.weak[c.head.sym.name], l.modular = true, true
		}
	}
	delete(l.weak, start.name)
	p := l.predicate("strongnonterminals", 1)
	if p == nil {
		return
	}
	known := l.definedNames(true)
	for _, c := range p.clauses {
		names, tail := c.head.args[0].elements()
		if !tail.is("nil", 0) && !tail.is(semantics.Nil, 0) {
			l.err = c.src.errorAt(tail.at, "expected a list of names", "write [np,det] or np.det.nil")
		}
		for _, name := range names {
			if !name.callable() || known[name.sym.name] == nil {
				l.err = c.src.errorAt(name.at, "no rule defines this non-terminal", "")
				return
			}
			delete(l.weak, name.sym.name)
		}
	}
}

// strong finishes the node of a strong phrase.
func (g *Grammar) strong(n *semantics.Node) *semantics.Node {
	var kids []*semantics.Node
	for _, part := range g.parts(n) {
		if part.Item != shiftItem {
			kids = append(kids, part)
			continue
		}
		// "the old man 's" becomes the first daughter of "… dusty hat".
		inner := &semantics.Node{Label: n.Label, Item: g.noItem.ground, Kids: kids, Start: n.Start, End: part.Start}
		if part.Label != nil {
			inner.Label = semantics.New(n.Label.Name, part.Label)
			inner.Label.Args = append(inner.Label.Args, n.Label.Args[min(1, len(n.Label.Args)):]...)
		}
		kids = []*semantics.Node{g.headed(inner)}
	}
	n.Kids = kids
	return g.headed(n)
}

// parts returns the daughters of n, with those of any weak phrase that cannot
// stay a node in its place.
func (g *Grammar) parts(n *semantics.Node) (parts []*semantics.Node) {
	for _, kid := range n.Kids {
		switch {
		case kid.Label == terminalLabel || kid.Item == shiftItem:
			parts = append(parts, kid)
			continue
		case !g.weak[kid.Label.Name] || n.IsConj() || slices.ContainsFunc(kid.Kids, (*semantics.Node).IsConj):
			parts = append(parts, g.strong(kid))
			continue
		}
		kid.Kids = g.parts(kid)
		word := len(kid.Kids) == 1 && kid.Kids[0].Label == terminalLabel
		if word || !slices.ContainsFunc(kid.Kids, g.reachesOut) {
			parts = append(parts, g.headed(kid))
		} else {
			parts, n.Notes = append(parts, kid.Kids...), append(n.Notes, kid.Notes...)
		}
	}
	return parts
}

// headed makes the last item of a phrase the phrase's own: it is what the
// others modify.
func (g *Grammar) headed(n *semantics.Node) *semantics.Node {
	if len(n.Kids) == 0 || n.Item != g.noItem.ground {
		return n
	}
	at := len(n.Kids) - 1
	for at > 0 && n.Kids[at].IsConj() {
		at--
	}
	switch last := n.Kids[at]; {
	case last.Label == terminalLabel:
		n.Item, n.Kids = last.Item, slices.Delete(n.Kids, at, at+1)
	case len(last.Kids) == 0 && operatorOf(last) == "/":
		n.Item, last.Item = last.Item, n.Item
	}
	return n
}

// reachesOut reports whether a part does more than add a predicate where it
// stands, so that it matters which node is its mother.
func (g *Grammar) reachesOut(part *semantics.Node) bool {
	if part.Item == shiftItem {
		return true
	}
	quantified := slices.ContainsFunc(part.Kids, func(kid *semantics.Node) bool { return operatorOf(kid) == "/" })
	return !g.rising[part.Label.Name] && (quantified || operatorOf(part) != "l")
}

func operatorOf(n *semantics.Node) string {
	if !n.Item.Is("-", 2) {
		return ""
	}
	return n.Item.Args[0].Name
}

// Outline returns a tree as McCord shows it: a weak phrase has no node unless
// it is conjoined, and its item is a leaf labelled terminal. The tree of any
// other kind of grammar comes back as it is.
func (g *Grammar) Outline(n *semantics.Node) *semantics.Node {
	if len(g.weak) == 0 {
		return n
	}
	var kids []*semantics.Node
	for i, kid := range n.Kids {
		kid = g.Outline(kid)
		conjoined := n.IsConj() && i == len(n.Kids)-1 || slices.ContainsFunc(kid.Kids, (*semantics.Node).IsConj)
		if !g.weak[kid.Label.Name] || conjoined {
			kids = append(kids, kid)
			continue
		}
		if kids = append(kids, kid.Kids...); !kid.Item.Equal(g.noItem.ground) {
			kids = append(kids, &semantics.Node{Label: terminalLabel, Item: kid.Item, Start: kid.Start, End: kid.End})
		}
	}
	return n.With(kids)
}
