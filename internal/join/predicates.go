package join

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/equiv"
)

// clauseLevel ranks a pair of clauses inside a larger sentence.
func (c pair) clauseLevel() Level {
	p, s := c.planes[0], c.members[0]
	head := p.top(s)
	switch {
	case s == p.whole():
		return 0 // whole clauses are always on offer
	case s.End == p.Len() && c.every(func(p *Plane, s span) bool { return p.segment(s) == s }):
		return Predicates
	case c.some(func(p *Plane, s span) bool { return p.at(p.top(s)).role() == "csubj" || p.at(p.top(s)).role() == "acl" }):
		return 0
	case p.at(head).head < 0:
		fronted := isPause(p.at(s.Start-1)) || !p.holds(span{End: s.Start}, func(w *word) bool { return w.isVerb() || negators.has(w) })
		hasSubject := func(p *Plane, s span) bool { return p.child(p.top(s), "nsubj", "expl") >= s.Start }
		return levelIf(fronted && p.mood() != asking && s.End == p.Len() && c.every(hasSubject), Predicates)
	case p.at(s.Start-1).head == head && p.at(s.Start-1).lower == "that", c.some((*Plane).strandsModifier):
		return 0 // "said that Ann left and that Bob stayed"
	case p.at(head).role() == "ccomp" && p.at(s.Start).rel != "mark":
		return 0 // the second would pass for the writer's own claim
	}
	return levelIf(p.extent(head).End <= s.End, Predicates)
}

// verbLevel ranks a pair of verb phrases.
func (c pair) verbLevel() Level {
	p, s := c.planes[0], c.members[0]
	form := func(p *Plane, s span) string {
		verb := p.at(p.find(s, (*word).isVerb))
		switch head := p.top(s); {
		case p.child(head, "aux", "cop") >= s.Start || p.child(head, "aux", "cop") < 0 && verb.isFinite():
			return "finite"
		case verb.tag == "VBD":
			return "VBN"
		case verb.tag == "VBP":
			return "VB"
		}
		return verb.tag
	}
	sharesHelper := p.holds(span{End: s.Start}, func(w *word) bool { return w.head == p.top(s) && (w.role() == "aux" || w.role() == "cop") })
	switch {
	case sharesHelper && c.some(func(q *Plane, m span) bool { return form(q, m) != form(p, s) }), sharesHelper && !c.negationStays():
		return 0
	case sharesHelper && c.every(func(q *Plane, m span) bool { return q.at(m.Start).lower == p.at(s.Start).lower }):
		return 0 // "must be positive and must be an integer"
	case c.some(func(p *Plane, s span) bool {
		role := p.at(p.top(s)).role()
		return role == "csubj" || role == "amod" || role == "compound" || p.holds(s, func(w *word) bool { return w.made == Predicates })
	}):
		return 0
	case c.some((*Plane).holdsAnotherSentence), p.mood() == asking && p.holds(span{End: s.Start}, func(w *word) bool { return w.tag == "WRB" }) && s.End == p.Len():
		return 0
	case !c.uniform(func(p *Plane, s span) bool { return p.child(p.top(s), "nsubj", "expl") >= 0 }) && p.mood() != ordering:
		return 0
	case !p.holds(span{Start: s.End, End: p.Len()}, func(w *word) bool {
		return within(s, w.head) && w.rel != "punct" && w.role() != "conj" && w.role() != "parataxis"
	}):
		return levelIf(!c.leaksHelper(), Predicates)
	}
	// What follows is shared only by bare verbs: "washed and dried the plates".
	// After "opened the door and shut the window", "slowly" would seem the last one's alone.
	bare := c.every(func(p *Plane, s span) bool {
		return p.top(s) == s.End-1 || p.at(s.End-1).rel == "compound:prt" && p.top(s) == s.End-2
	})
	auxiliary := c.some(func(p *Plane, s span) bool { return auxiliaries.has(p.at(p.top(s))) })
	return levelIf(bare && !auxiliary && !c.leaksHelper() && c.uniform(func(p *Plane, s span) bool { return p.child(p.top(s), "obj") >= 0 }), Phrases)
}

// holdsAnotherSentence reports whether s goes on into a clause with a subject of
// its own, which the next member would seem to have too.
func (p *Plane) holdsAnotherSentence(s span) bool {
	return p.holds(s, func(w *word) bool {
		role := p.at(w.head).role()
		return !w.quoted && (w.text == ";" || w.role() == "nsubj" && within(s, w.head) && (role == "conj" || role == "parataxis") && p.at(w.head).head == p.top(s))
	})
}

// holdsClause reports whether there is a clause inside the phrase s.
func (p *Plane) holdsClause(s span) bool {
	return p.holds(s, func(w *word) bool { return w.role() == "nsubj" && w.head != p.top(s) && within(s, w.head) })
}

// leaksHelper reports whether a member's verb could be read under a word of an
// earlier member: "They can swim and run", "She never sleeps and complains".
func (c pair) leaksHelper() bool {
	var open, passive, negative bool
	for k, p := range c.planes {
		s := c.members[k]
		first, head := p.at(s.Start), p.top(s)
		verb := p.at(head)
		plain := verb.isVerb() && p.child(head, "aux", "cop") < s.Start && (first == verb || first.role() == "advmod")
		switch {
		case plain && c.conj != "but" && (negative && first == verb || open && (verb.tag == "VB" || verb.tag == "VBP")):
			return true
		case plain && passive && strings.HasSuffix(first.lower, "ed") && s.End == s.Start+1:
			return true // "was fired and sued"
		}
		helper := p.child(head, "aux")
		passive = helper >= s.Start && p.at(head).tag == "VBN" && p.followsBe(head)
		open = open || helper >= s.Start && (p.at(helper).tag == "MD" || p.at(head).tag == "VB")
		open = open || verb.tag == "VBP" && p.holds(s, func(w *word) bool { return w.tag == "VB" && w.role() == "xcomp" })
		negative = negative || negators.has(first) || negatives.has(first) || hedges.has(first)
	}
	return false
}

// isCluster reports whether the members are like runs of a verb's dependents:
// gave [Arlo a map] and [Tess a compass].
func (c pair) isCluster() bool {
	first := c.planes[0].tops(c.members[0])
	if len(first) < 2 || len(first) > 3 || c.members[0].End < c.planes[0].Len() {
		return false
	}
	pieces := make([][]span, len(first))
	for k, p := range c.planes {
		s := c.members[k]
		tops := p.tops(s)
		if len(tops) != len(first) || p.holds(s, func(w *word) bool { return !w.quoted && (w.isVerb() || isConjunction(w) || w.lower == "it") }) {
			return false
		}
		for n, top := range tops {
			w, model := p.at(top), c.planes[0].at(first[n])
			piece := p.extent(top)
			if w.head < 0 || w.head >= s.Start || !p.at(w.head).isVerb() || w.role() != model.role() || piece.Start < s.Start {
				return false
			}
			pieces[n] = append(pieces[n], piece)
		}
	}
	return !slices.ContainsFunc(pieces, func(tuple []span) bool {
		_, like := equiv.Like(c.union, tuple)
		return !like
	})
}

// raisesRightNode reports whether the members are clauses that lack one object:
// [Dana wrote] and [Eli reviewed] the proposal.
func (c pair) raisesRightNode() bool {
	return c.members[0].Start == 0 && c.every(func(p *Plane, s span) bool {
		object := p.child(s.End-1, "obj")
		return p.root() == s.End-1 && object >= 0 && p.extent(object) == span{Start: s.End, End: p.Len()}
	})
}
