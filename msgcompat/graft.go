package msgcompat

import (
	"slices"

	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/semantics"
)

// graft hangs the other members' phrases under the first's, each under the one
// before. The trees are the members' own, with any lower pairs grafted already.
func (b *builder) graft(s *site, sites []*site, trees []*semantics.Node) *semantics.Node {
	shared := b.sharedPhrases(s, sites)
	last := len(s.members) - 1
	var conj *semantics.Node
	for k := last; k >= 0; k-- {
		m := s.members[k]
		if k > 0 && conjoinedOutside(trees[k], m.node) {
			return nil // only the node is kept, so that conjunct would be lost
		}
		trees[k] = rewrite(trees[k], m.node, func(n *semantics.Node) *semantics.Node {
			// A shared phrase is said once, where the sentence says it.
			for _, copies := range shared {
				if before := copies[0].Start < s.members[0].extent().Start; before && k > 0 || !before && k < last {
					n = b.without(n, copies[k])
				}
			}
			if k > 0 || s.pair.Path == linearize.Respectively {
				n = m.unagreed(n, s.pair.Path, nil)
			} else if s.whole != nil && s.whole.Variable() != nil { // "the man and woman who sing"
				n = m.unagreed(n, s.pair.Path, s.whole.Variable())
			}
			determiner, conjunct := s.underDeterminer(n)
			if k > 0 {
				conjunct = m.links.rename(conjunct)
			}
			if conj != nil {
				conjunct = conjunct.With(append(slices.Clip(conjunct.Kids), conj))
			}
			if k > 0 {
				conj = b.conjunction(s, k == last).With([]*semantics.Node{conjunct})
			}
			if determiner != nil {
				return n.With([]*semantics.Node{determiner, conjunct})
			}
			return conjunct
		})
		if trees[k] == nil {
			return nil
		}
	}
	return trees[0]
}

// underDeterminer parts a noun phrase into its shared determiner and a node for
// the rest, where a flat grammar has none: "each (red car or blue train)". Any
// other n comes back whole.
func (s *site) underDeterminer(n *semantics.Node) (determiner, rest *semantics.Node) {
	if additive(s.pair) || slices.ContainsFunc(s.members, func(m *member) bool {
		kids := m.node.Kids
		return len(kids) == 0 || !isDeterminer(kids[0]) || kids[0].Start == kids[0].End || kids[0].End > m.extent().Start
	}) {
		return nil, n
	}
	return n.Kids[0], &semantics.Node{
		Label: semantics.New("nominal", n.Label.Args[:min(1, len(n.Label.Args))]...),
		Item:  semantics.New("-", semantics.New("l"), semantics.New("true")),
		Kids:  n.Kids[1:], Start: n.Kids[0].End, End: n.End,
	}
}

// same reports whether n is the node like, or a changed copy of it.
func same(n, like *semantics.Node) bool {
	return n.Label == like.Label && n.Start == like.Start && n.End == like.End
}

func conjoinedOutside(n, inner *semantics.Node) bool {
	return !same(n, inner) && (n.IsConj() ||
		slices.ContainsFunc(n.Kids, func(kid *semantics.Node) bool { return conjoinedOutside(kid, inner) }))
}

// rewrite returns the tree with change applied to a node, or nil if it has none such.
func rewrite(n, target *semantics.Node, change func(*semantics.Node) *semantics.Node) *semantics.Node {
	if same(n, target) {
		return change(n)
	}
	for i, kid := range n.Kids {
		if !kid.IsConj() && kid.Start <= target.Start && target.End <= kid.End {
			if kid = rewrite(kid, target, change); kid != nil {
				n = n.With(slices.Clone(n.Kids))
				n.Kids[i] = kid
				return n
			}
		}
	}
	return nil
}

// sharedPhrases finds the phrases inside the site that lie beside the pair and
// need saying only once, and links their variables. Each has a copy in every
// member. Other shared words, such as a verb, stay in every conjunct.
func (b *builder) sharedPhrases(s *site, sites []*site) (shared [][]*semantics.Node) {
	first := s.members[0]
	var visit func(n *semantics.Node)
	visit = func(n *semantics.Node) {
		beside := n.Start < n.End && (n.End <= first.extent().Start || n.Start >= first.extent().End && !s.denies())
		// A pair in the phrase must be grafted inside it, or its copies differ.
		torn := slices.ContainsFunc(sites, func(other *site) bool {
			at, node := other.members[0].extent(), other.members[0].node
			return at.Start < n.End && n.Start < at.End && (node.Start < n.Start || n.End < node.End)
		})
		if beside && !torn && b.hollow(n) {
			if copies := b.copiesOf(s, n); copies != nil {
				shared = append(shared, copies)
				return
			}
		}
		if n == first.node || b.open(n) {
			for _, kid := range n.Kids {
				visit(kid)
			}
		}
	}
	visit(first.node)
	return shared
}

// open reports whether every phrase below n can rise out of it.
func (b *builder) open(n *semantics.Node) bool { return !b.Rules.Barrier(n) && !b.Rules.Rising(n) }

// hollow reports whether n adds nothing but quantified phrases, which will rise.
func (b *builder) hollow(n *semantics.Node) bool {
	if b.Rules.Rising(n) {
		return n.Quantifier() != nil
	}
	item := n.Item
	return item.Is("-", 2) && item.Args[1].Is("true", 0) && !b.Rules.Barrier(n) &&
		!slices.ContainsFunc(n.Kids, func(kid *semantics.Node) bool { return !b.hollow(kid) })
}

// copiesOf returns n and its like in every other member, or nil if one has none.
func (b *builder) copiesOf(s *site, n *semantics.Node) []*semantics.Node {
	first := s.members[0]
	copies := []*semantics.Node{n}
	linked := make([]links, len(s.members))
	for k, m := range s.members[1:] {
		shift := 0
		if n.Start >= first.extent().End {
			shift = m.extent().End - first.extent().End
		}
		other := b.find(m.node, n.Label.Name, n.Start+shift, n.End+shift)
		if linked[k] = slices.Clip(m.links); other == nil || !linked[k].trees(n, other, nil, nil) {
			return nil
		}
		copies = append(copies, other)
	}
	for k, m := range s.members[1:] {
		m.links = linked[k]
	}
	return copies
}

func (b *builder) find(n *semantics.Node, name string, start, end int) *semantics.Node {
	for _, kid := range n.Kids {
		switch {
		case kid.Start == start && kid.End == end && kid.Label.Name == name:
			return kid
		case kid.Start <= start && end <= kid.End && b.open(kid):
			return b.find(kid, name, start, end)
		}
	}
	return nil
}

// without returns n less a shared phrase. A lower graft may have moved the
// phrase's quantifiers into a conjunct of its own, so they go by their variable.
func (b *builder) without(n, phrase *semantics.Node) *semantics.Node {
	var kids []*semantics.Node
	for _, kid := range n.Kids {
		switch v := kid.Variable(); {
		case same(kid, phrase):
		case b.open(kid) || n.IsConj():
			kids = append(kids, b.without(kid, phrase))
		case v == nil || !b.quantifies(phrase, v):
			kids = append(kids, kid)
		}
	}
	return n.With(kids)
}

func (b *builder) quantifies(n *semantics.Node, v *semantics.Term) bool {
	if b.Rules.Rising(n) {
		return n.Variable() == v
	}
	return slices.ContainsFunc(n.Kids, func(kid *semantics.Node) bool { return b.quantifies(kid, v) })
}

// unagreed drops the wants notes of words that were copied into the member, as
// they agree with another: "Ann likes tea and the boys (likes) milk". Subjects
// that go respectively agree as a whole, which no node is, so they lose their has.
// If only is set, notes about other phrases stay.
func (m *member) unagreed(n *semantics.Node, path linearize.Path, only *semantics.Term) *semantics.Node {
	drop := "wants"
	for i, s := range m.spans {
		switch inside := s.Start <= n.Start && n.End <= s.End; {
		case i == 0 && path == linearize.Respectively && n.Start == s.Start && n.End == s.End:
			drop = "has"
		case inside || n.IsConj():
			return n
		case len(m.spans) == 1 && n.Start < s.End && s.Start < n.End:
			drop = ""
		}
	}
	n = n.With(slices.Clone(n.Kids))
	n.Notes = slices.DeleteFunc(slices.Clone(n.Notes), func(note *semantics.Term) bool {
		return note.Is(drop, 2) && (only == nil || note.Args[0] == only)
	})
	for i, kid := range n.Kids {
		n.Kids[i] = m.unagreed(kid, path, only)
	}
	return n
}
