package msgcompat

import (
	"math"
	"slices"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/semantics"
)

// A site is where a pair is grafted: one node in the tree of each member.
type site struct {
	pair    *linearize.Pair
	lead    int // the pair's step
	members []*member
	depth   int  // of the first member's node
	nouns   bool // the pair is nouns under one determiner

	// whole is the first noun phrase, if the pair is such. The site may be higher.
	whole *semantics.Node
}

// A member is one of a pair in its plane.
type member struct {
	*Analysis
	spans []equiv.Span // one for each pair that goes in step
	path  []*semantics.Node
	node  *semantics.Node
	links links // its variables that are the first member's
}

// extent is from the member's first word to its last.
func (m *member) extent() equiv.Span {
	return equiv.Span{Start: m.spans[0].Start, End: m.spans[len(m.spans)-1].End}
}

// survey analyses the members of the pair at t[lead] and finds their site.
func (b *builder) survey(t linearize.Track, lead int, base *Analysis) *site {
	s := &site{pair: t[lead].Pair, lead: lead}
	for k := range s.pair.Members {
		m := &member{Analysis: base, spans: spansOf(t, lead, k)}
		if k > 0 {
			first := s.members[0]
			m.Analysis = b.choose(t.Choose(lead, k).First(), func(a *Analysis) bool { return b.fits(first, a, m.spans) })
			if m.Analysis == nil {
				return nil
			}
		}
		m.path = pathTo(m.Tree, m.extent())
		s.members = append(s.members, m)
	}
	for s.depth = min(b.lowest(s), b.nested(t, s)); s.depth >= 0; s.depth-- {
		if !b.holds(s) {
			continue
		}
		up := b.nounPhrase(s.members[0].path[:s.depth+1])
		if up < 0 || !additive(s.pair) {
			return s
		}
		s.depth, s.whole, s.nouns = up+1, s.members[0].path[up], true
	}
	return nil
}

// nested returns the depth of the highest site inside a member, which this pair
// cannot lie below: "is red or (black and cheaper than 30)". It is -1 if one of
// those pairs has no site.
func (b *builder) nested(t linearize.Track, s *site) int {
	depth := math.MaxInt
	for k, m := range s.members {
		from := 0 // of the member's steps, in the track that has chosen it
		inStep := t.InStep(s.lead)
		for n, i := range inStep {
			member := t[i].Pair.Members[k]
			for at, step := range member {
				if step.Pair == nil || step.Pair.Follows {
					continue
				}
				inner := b.survey(t.Choose(s.lead, k), i-n+from+at, m.Analysis)
				if inner == nil {
					return -1
				}
				depth = min(depth, inner.depth)
			}
			from += len(member)
		}
	}
	return depth
}

func (b *builder) fits(first *member, a *Analysis, spans []equiv.Span) bool {
	tuples := make([][]equiv.Span, len(spans))
	for i := range spans {
		tuples[i] = []equiv.Span{first.spans[i], spans[i]}
	}
	if b.Equivalent != nil {
		return b.Equivalent(first.Analysis, a, tuples)
	}
	return Equivalent(first.Analysis, a, tuples)
}

// spansOf locates member k of a pair, and of those in step with it, in the plane
// that takes the first member of every other pair.
func spansOf(t linearize.Track, lead, k int) (spans []equiv.Span) {
	at, from := 0, 0
	for _, i := range t.InStep(lead) {
		start := at + t[from:i].Width()
		at, from = start+t[i].Pair.Members[k].Width(), i+1
		spans = append(spans, equiv.Span{Start: start, End: at})
	}
	return spans
}

// pathTo returns the nodes that cover the span, from the root down.
func pathTo(n *semantics.Node, s equiv.Span) []*semantics.Node {
	path := append(make([]*semantics.Node, 0, 8), n)
	for {
		i := slices.IndexFunc(n.Kids, func(kid *semantics.Node) bool { return kid.Start <= s.Start && s.End <= kid.End })
		if i < 0 {
			return path
		}
		n = n.Kids[i]
		path = append(path, n)
	}
}

// lowest returns the depth to start looking at. A noun phrase conjoins whole,
// whatever else covers the same words.
func (b *builder) lowest(s *site) int {
	first := s.members[0]
	for d, n := range slices.Backward(first.path) {
		if first.extent() != (equiv.Span{Start: n.Start, End: n.End}) {
			break
		}
		if b.Rules.Rising(n) {
			s.whole = n
			return d
		}
	}
	return len(first.path) - 1
}

// nounPhrase returns the depth of the phrase that quantifies the last node of
// the path, or -1 if that is no noun or has no determiner: "is a poet and critic".
func (b *builder) nounPhrase(path []*semantics.Node) int {
	noun := path[len(path)-1]
	if !slices.Contains(b.Nouns, noun.Label.Name) {
		return -1
	}
	d := len(path) - 2
	for ; d >= 0 && !slices.ContainsFunc(path[d].Kids, isDeterminer); d-- {
		if path[d].Variable() != noun.Variable() {
			return -1
		}
	}
	for up := d; up >= 0 && !b.Rules.Barrier(path[up]); up-- {
		if b.Rules.Rising(path[up]) {
			return up
		}
	}
	return d
}

func isDeterminer(n *semantics.Node) bool { return n.Item.Is("-", 2) && n.Item.Args[0].Is("/", 2) }

// additive reports whether a pair, or one that is a member of it, has "and".
func additive(p *linearize.Pair) bool {
	return p.Conj == "and" || p.Conj == "but not" || slices.ContainsFunc(p.Members, func(m linearize.Track) bool {
		return len(m) == 1 && m[0].Pair != nil && additive(m[0].Pair)
	})
}

// holds reports whether the pair can be grafted at s.depth, and if so sets each
// member's node and links. Outside that node the planes must mean the same.
func (b *builder) holds(s *site) bool {
	first := s.members[0]
	first.node = first.path[s.depth]
	for k, m := range s.members {
		if s.depth >= len(m.path) {
			return false
		}
		m.node, m.links = m.path[s.depth], nil
		own := b.quantified(nil, m.node, m.node)
		// In "gave it to Ann and to Bob" each complement needs its own "gave".
		leaks := slices.ContainsFunc(own, func(v *semantics.Term) bool { return mentionsOutside(m.Tree, m.node, v) })
		if leaks || m.node.Label.Name != first.node.Label.Name || s.denies() && b.quantifiesLater(m, m.Tree) {
			return false
		}
		if k == 0 {
			continue
		}
		if !m.links.trees(first.Tree, m.Tree, first.node, m.node) {
			return false
		}
		m.links.labels(first.Tree, m.Tree, first.node, m.node)
		// Agreement does not make Ann and Bob one: "What has Ann sold and Bob kept?"
		m.links = slices.DeleteFunc(m.links, func(l link) bool { return slices.Contains(own, l.other) })
	}
	return true
}

// quantified appends the variables of the quantified phrases below n, which is
// in top. A noun phrase in two layers does not count as below itself.
func (b *builder) quantified(found []*semantics.Term, n, top *semantics.Node) []*semantics.Term {
	for _, kid := range n.Kids {
		v := kid.Variable()
		if v != nil && b.Rules.Rising(kid) && kid.Quantifier() != nil && (v != top.Variable() || !b.Rules.Rising(top)) {
			found = append(found, v)
		}
		if !b.Rules.Barrier(kid) {
			found = b.quantified(found, kid, top)
		}
	}
	return found
}

// denies reports whether the pair negates verbs or the like. Their objects then
// belong under each negation: "neither saw nor heard a car" speaks of no car.
func (s *site) denies() bool { return s.pair.Correlative == "neither" && s.whole == nil }

// quantifiesLater reports whether n has a quantified phrase that comes after the
// member's node, and that the node uses.
func (b *builder) quantifiesLater(m *member, n *semantics.Node) bool {
	if v := n.Variable(); v != nil && n.Start >= m.node.End && b.Rules.Rising(n) {
		return n.Quantifier() != nil && m.node.Mentions(v)
	}
	return slices.ContainsFunc(n.Kids, func(kid *semantics.Node) bool { return b.quantifiesLater(m, kid) })
}

func mentionsOutside(n, inner *semantics.Node, v *semantics.Term) bool {
	return n != inner && (n.Item.Contains(v) ||
		slices.ContainsFunc(n.Kids, func(kid *semantics.Node) bool { return mentionsOutside(kid, inner, v) }))
}

// within returns t without the pairs that lie outside the site: the first
// member's tree has those already. It moves s.lead to match.
func (s *site) within(t linearize.Track) linearize.Track {
	node := s.members[0].node
	inside := make(linearize.Track, 0, len(t))
	at, lead := 0, s.lead
	for i, step := range t {
		if i == lead {
			s.lead = len(inside)
		}
		if step.Pair == nil || node.Start <= at && at < node.End {
			inside = append(inside, step)
		} else {
			inside = append(inside, linearize.Line(t[i:i+1].First())...)
		}
		at += t[i : i+1].Width()
	}
	return inside
}
