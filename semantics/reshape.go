package semantics

import "slices"

// Reshape returns the tree with its phrases where their scopes are. In "a man
// saw each train" both noun phrases rise to the root, "each train" first.
//
// At a conjunction, a phrase that both conjuncts use comes to stand over both,
// and one that belongs to a single conjunct stays in it unless it Escapes.
func (r *Rules) Reshape(root *Node) *Node {
	s := reshaper{Rules: r}
	n, risers := s.node(root, false)
	s.settle(n, risers)
	return n
}

type reshaper struct {
	*Rules
	lefts []*Node // the left conjuncts of the conjunctions above
}

// A riser is a phrase on its way up.
type riser struct {
	*Node
	rank int

	// A conjoined definite overtakes nothing: "a man saw John and Mary" has one man.
	timid bool
}

// node returns n reshaped, and the phrases that leave it, widest first. If any
// do, the node is a copy, which the caller may change. A right conjunct is no barrier itself: its
// conjunction is.
func (s *reshaper) node(n *Node, conjunct bool) (*Node, []riser) {
	var room [8]*Node
	kids := room[:0]
	var risers []riser
	for i, kid := range n.Kids {
		var up []riser
		if kid.IsConj() {
			kid, up = s.conjunction(kid, n.With(n.Kids[:i]))
		} else {
			kid, up = s.node(kid, false)
		}
		if risers == nil {
			risers = up
		} else {
			for _, r := range up {
				risers = enter(risers, r)
			}
		}
		switch {
		case s.Rising(kid):
			risers = enter(risers, s.riser(kid))
		case matchesAny(s.Floats, kid):
			kids = slices.Insert(kids, 0, kid)
		default:
			kids = append(kids, kid)
		}
	}
	if len(risers) == 0 && slices.Equal(kids, n.Kids) {
		return n, nil
	}
	n = n.With(append([]*Node(nil), kids...))
	leave, stay := []riser(nil), risers
	if len(risers) > 0 && (conjunct || !s.Barrier(n)) {
		leave, stay = s.part(n, risers)
	}
	s.settle(n, stay)
	return n, leave
}

// riser ranks a phrase. A conjoined one ranks as its lowest conjunct.
func (s *reshaper) riser(n *Node) riser {
	rise := s.rise(n)
	if label := fill(n.Label, rise.Pattern); label != n.Label {
		n = n.With(n.Kids)
		n.Label = label
	}
	r := riser{Node: n, rank: rise.Rank}
	for _, kid := range n.Kids {
		if !kid.IsConj() {
			continue
		}
		q := n.Quantifier()
		r.timid = q != nil && q.Name == "def"
		if right := kid.Kids[len(kid.Kids)-1]; s.Rising(right) {
			r.rank = min(r.rank, s.riser(right).rank)
		}
	}
	return r
}

// enter adds r after the last riser that it does not outrank.
func enter(risers []riser, r riser) []riser {
	at := len(risers)
	for at > 0 && !r.timid && risers[at-1].rank < r.rank {
		at--
	}
	return slices.Insert(risers, at, r)
}

// part decides which of the risers that have reached n go on.
func (s *reshaper) part(n *Node, risers []riser) (leave, stay []riser) {
	conjs := conjunctions(n)
	host := s.Rising(n)
	if !host && conjs == nil {
		return risers, nil
	}
	free := true
	for _, conj := range conjs {
		free = free && additive(conj)
	}
	return divide(risers, s.lefts, conjs, func(r riser) bool {
		// "Each friend of a man" keeps "a man"; "a friend of each man" lets go.
		if host && r.rank < s.riser(n).rank {
			return false
		}
		free = free && (conjs == nil || s.escapes(r.Node) && !s.held(r, conjs))
		return free
	})
}

// escapes reports whether a phrase may take another conjunct into its scope. A
// conjoined one may only if all its parts may: "neither Ann nor Bob" would deny it.
// A universal never may, whatever its class: "the boys" could be none.
func (s *reshaper) escapes(n *Node) bool {
	if q := n.Quantifier(); q != nil && (q.Name == "all" || q.Name == "each" || q.Name == "every") {
		return false
	}
	return matchesAny(s.Escapes, n) && !slices.ContainsFunc(n.Kids, func(kid *Node) bool {
		return kid.IsConj() && (!additive(kid) || !s.escapes(kid.Kids[len(kid.Kids)-1]))
	})
}

// held reports whether r must stay under a phrase that stands over the
// conjuncts: "gave a book to and heard each woman".
func (s *reshaper) held(r riser, conjs []*Node) bool {
	for _, conj := range conjs {
		for _, over := range conj.Kids[:len(conj.Kids)-1] {
			if v := over.Variable(); v != nil && over.Quantifier() != nil && r.Mentions(v) {
				return true
			}
			if s.Rising(over) && !s.escapes(over) && s.rise(over).Rank > r.rank {
				return true
			}
		}
	}
	return false
}

// conjunction reshapes a conj node. Phrases that leave the right conjunct become
// its earlier daughters, unless a conjunct further out uses them as well.
func (s *reshaper) conjunction(conj, left *Node) (*Node, []riser) {
	last := len(conj.Kids) - 1
	s.lefts = append(s.lefts, left)
	right, risers := s.node(conj.Kids[last], true)
	free := additive(conj)
	leave, stay := divide(risers, s.lefts, nil, func(r riser) bool {
		free = free && s.escapes(r.Node)
		return free
	})
	s.settle(right, stay)
	s.lefts = s.lefts[:len(s.lefts)-1]

	up, over := divide(leave, s.lefts, nil, func(riser) bool { return false })
	kids := slices.Clone(conj.Kids[:last])
	for _, r := range over {
		kids = append(kids, r.Node)
	}
	return conj.With(append(kids, right)), up
}

// divide lets go the risers whose variable another conjunct uses, those that
// these in turn use, and those that may, which it asks about in order.
func divide(risers []riser, lefts, rights []*Node, may func(riser) bool) (leave, stay []riser) {
	var used []*Node
	for _, r := range slices.Backward(risers) {
		v := r.Variable()
		if v != nil && (anyMentions(lefts, v) || anyMentions(rights, v) || anyMentions(used, v)) && r.Quantifier() != nil {
			used = append(used, r.Node)
		}
	}
	for _, r := range risers {
		if slices.Contains(used, r.Node) || may(r) {
			leave = append(leave, r)
		} else {
			stay = append(stay, r)
		}
	}
	return leave, stay
}

// settle makes daughters of n of the risers that go no further.
func (s *reshaper) settle(n *Node, risers []riser) {
	if len(risers) == 0 {
		return
	}
	conjs := conjunctions(n)
	shared, own := divide(risers, nil, conjs, func(riser) bool { return false })
	for _, r := range slices.Backward(shared) {
		outermost := conjs[len(conjs)-1]
		outermost.Kids = slices.Insert(outermost.Kids, 0, r.Node)
	}
	host := s.rise(n)
	for _, r := range slices.Backward(own) {
		at := 0
		if v := r.Variable(); host != nil && r.rank < host.Rank && v != nil {
			// Into the range of the determiner: each(X, exists(Y,man(Y),friend(X,Y)), …).
			for at < len(n.Kids) && !n.Kids[at].Mentions(v) && !n.Kids[at].IsConj() {
				at++
			}
		}
		n.Kids = slices.Insert(n.Kids, at, r.Node)
	}
}

func conjunctions(n *Node) (conjs []*Node) {
	for _, kid := range n.Kids {
		if kid.IsConj() {
			conjs = append(conjs, kid)
		}
	}
	return conjs
}

// additive reports whether a conjunction just asserts both conjuncts.
func additive(conj *Node) bool {
	holes, form := conj.Item.Args[0].Args, conj.Item.Args[1]
	return (form.Is("&", 2) || form.Is("but", 2)) && slices.Equal(form.Args, holes)
}
