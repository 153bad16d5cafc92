package site

import "github.com/coordgen/coordgen/internal/syntax"

// mend moves the start of the first conjunct where the last conjunct's form
// shows what cannot be shared, or must be.
func (s *Sentence) mend(c *Site) {
	k := len(c.Conjuncts) - 1
	for n := range c.Conjuncts {
		span := &c.Conjuncts[n]
		for span.End-span.Start > 1 && s.Is(span.End-1, ", ; :") {
			span.End--
		}
		for span.End-span.Start > 1 && s.Is(span.Start, ", ; :") {
			span.Start++
		}
	}
	start := c.Start()
	switch first, last := s.KindOf(c, 0), s.KindOf(c, k); {
	case last == Clause && first != Clause:
		start = s.reachBack(c, "nsubj csubj expl aux cop")
	case last == Verb && s.tensedWithin(c, k) && !s.tensedWithin(c, 0): // was [ill] and [left]
		start = s.reachBack(c, "aux cop")
	case last == Phrase && first == Noun: // in [Rome] and [near Milan]
		start = s.reachBack(c, "case")
	case last == Noun && first == Noun && s.determined(c, k): // the [cat] and [a dog]
		start = s.reachBack(c, "det poss")
	case last == Noun && first == Noun && s.Word(start) == "no" && c.Conj == "or" && s.Word(c.Last().Start) != "no" && c.Conjuncts[0].End > start+1:
		start++ // no [fever] or [chills]
	case last == Verb && first == Clause && s.tensedWithin(c, k): // [Ann ate] and [left]
		start = s.afterSubject(c)
	}
	s.moveStart(c, start)
}

// tensedWithin reports whether conjunct k has a finite verb of its own. A past
// tense after "have" or a passive "be" is more likely a participle.
func (s *Sentence) tensedWithin(c *Site, k int) bool {
	verb := s.Tensed(c.Heads[k])
	if k > 0 && s.Tag(verb) == "VBD" && s.Tag(c.Heads[0]) == "VBN" && s.MayBeParticiple(verb) && s.Kid(verb, "obj ccomp xcomp") == None {
		return false
	}
	return In(verb, c.Conjuncts[k]) && (s.Tag(verb) != "VBP" || s.Tag(c.Heads[0]) != "VB" || s.Be(verb))
}

// determined reports whether noun phrase k cannot take the determiner before the first.
func (s *Sentence) determined(c *Site, k int) bool {
	head, shared := c.Heads[k], s.Kid(c.Heads[0], "det poss")
	if s.Modified(c) != None && s.own(c, k, "det") == None {
		return false
	}
	return s.own(c, k, "det poss") != None || s.Tag(head) == "PRP" ||
		s.Is(shared, "a an another") && (s.Plural(head) || s.Name(head) && !s.Name(c.Heads[0]))
}

// reachBack returns the start of the first conjunct once it takes in its
// head's dependents with the relations listed.
func (s *Sentence) reachBack(c *Site, rels string) int {
	start := c.Start()
	for _, kid := range s.Kids(c.Heads[0]) {
		if kid < start && Among(s.Rel(kid), rels) {
			start = s.Reach(kid).Start
		}
	}
	return start
}

// afterSubject returns where the first conjunct's verb phrase starts.
func (s *Sentence) afterSubject(c *Site) int {
	subject := s.own(c, 0, "nsubj")
	for _, kid := range s.Kids(c.Heads[0]) {
		if subject != None && subject < kid && kid < c.Heads[0] && s.Rel(kid) != "punct" {
			return s.Reach(kid).Start
		}
	}
	if subject == None || subject > c.Heads[0] {
		return c.Start()
	}
	return c.Heads[0]
}

// moveStart moves the start of the first conjunct unless it would cross another site.
func (s *Sentence) moveStart(c *Site, start int) {
	for _, d := range s.Sites {
		inside := d.Member(c.ConjAt.Start) != None
		if d != c && (inside && d.Member(start) != d.Member(c.ConjAt.Start) || !inside && d.Start() < start && start < d.End()) {
			return
		}
	}
	c.Conjuncts[0] = syntax.Span{Start: start, End: c.Conjuncts[0].End}
}
