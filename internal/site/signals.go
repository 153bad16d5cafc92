package site

import "slices"

func (s *Sentence) findSignals(c *Site) {
	s.findCorrelative(c)
	s.findNot(c)
	s.findFloated(c)
	s.findClosingMark(c)
	last := &c.Conjuncts[len(c.Conjuncts)-1]
	if last.End-last.Start > 1 && (s.Is(last.Start, "yet else") && c.Kind != Noun ||
		s.Is(last.Start, "rather instead") && c.Conj == "but" && c.Kind != Clause ||
		s.Word(last.Start) == "also" && (c.Correlative == "not only" || c.Kind != Clause && c.Kind != Verb)) {
		last.Start++
	}
}

// Signal reports whether a token is the signal of any site.
func (s *Sentence) Signal(i int) bool {
	return slices.ContainsFunc(s.Sites, func(c *Site) bool { return c.Signal(i) })
}

// Signal reports whether a token is one of the site's signals.
func (c *Site) Signal(i int) bool { return slices.Contains(c.Signals, i) }

// signal takes tokens out of the planes, and off the front of the first conjunct.
func (c *Site) signal(tokens ...int) {
	for _, i := range tokens {
		c.Signals = append(c.Signals, i)
		if first := &c.Conjuncts[0]; i == first.Start && first.End > i+1 {
			first.Start++
		}
	}
}

// findCorrelative looks for the word that announces the conjunction. Writers
// often misplace it: "is either in Rome or Milan", "will either stay or he will go".
func (s *Sentence) findCorrelative(c *Site) {
	for i := c.Conjuncts[0].End - 2; i >= max(0, c.Start()-8); i-- {
		if !s.Is(i, "both either neither not n't") || s.Signal(i) || i < c.Start() && !c.Sees(i) || s.nearerTo(c, i) {
			continue
		}
		placed := s.Rel(i) == "cc" || s.Tag(i) == "CC" || i == c.Start()-1
		switch word := s.Word(i); {
		case c.Conj == "but" && s.Says(i, "not only, not just, not merely, not simply, n't only, n't just"):
			c.Correlative = "not only"
			c.signal(i, i+1)
			if s.Says(c.End(), "as well ., as well !") {
				c.signal(c.End(), c.End()+1)
			}
		case c.Conj == "and" && word == "both" && (placed || i == c.Start() && c.Kind != Clause && !s.Plural(c.Heads[0])) &&
			(c.Kind != Verb || s.Rel(i) != "nsubj"),
			c.Conj == "or" && word == "either" && (placed || i == c.Start()),
			Among(c.Conj, "nor or") && word == "neither":
			c.Correlative, c.Apart = word, true
			c.signal(i)
		default:
			continue
		}
		break
	}
	if c.Correlative == "neither" {
		c.Conj = "nor"
		for k := range c.Denied {
			c.Denied[k] = true
		}
	}
}

// nearerTo reports whether another site with c's conjunction comes between token i and c's.
func (s *Sentence) nearerTo(c *Site, i int) bool {
	return slices.ContainsFunc(s.Sites, func(d *Site) bool {
		return d.Conj == c.Conj && i < d.ConjAt.Start && d.ConjAt.Start < c.ConjAt.Start &&
			(d.Start() > c.Start() || d.End() <= c.Start())
	})
}

// findNot finds the negation of one conjunct, which must move to the verb:
// "read Emma but not Ivanhoe", "chose not tea but coffee".
func (s *Sentence) findNot(c *Site) {
	k := len(c.Conjuncts) - 1
	if c.Denied[k] = c.Denied[k] || s.Word(c.ConjAt.End-1) == "not"; c.Kind == Clause || c.Kind == Verb ||
		c.Correlative != "" || c.Conj == "or" {
		return
	}
	if last := &c.Conjuncts[k]; s.Word(last.Start) == "not" && last.End-last.Start > 1 && !s.Be(c.Start()-1) {
		last.Start++
	}
	if s.Word(c.Last().Start-1) == "not" {
		c.Denied[k] = true
		return
	}
	for _, i := range []int{c.Start(), c.Start() - 1} {
		if c.Conj == "but" && s.Word(i) == "not" && k == 1 && (i < c.Start() || !s.Be(i-1)) {
			c.Denied[0] = true
			c.signal(i)
			return
		}
	}
}

// findFloated finds "Ann and Bo both left", "Ann, Bo and Cy have all left".
func (s *Sentence) findFloated(c *Site) {
	if c.Conj != "and" || c.Kind != Noun && c.Kind != Modifier {
		return
	}
	if last := &c.Conjuncts[len(c.Conjuncts)-1]; last.End-last.Start > 1 && s.Is(last.End-1, "both all each alike") &&
		!s.Tagged(last.End-2, "IN") {
		last.End--
	}
	at := max(c.End(), s.Anchor(c)+1)
	subject := s.Predicate(c) != None
	if s.Word(at) == "alike" && c.Kind == Noun && !s.Is(s.Head(s.Anchor(c)), "treat treats treated") {
		c.Signals, c.Apart = append(c.Signals, at), true
	}
	if end := len(s.Tokens) - 2; subject && s.Word(end) == "each" && s.Mark(end+1) && c.Sees(end) && s.Predicate(c) < end { // have two cats each
		c.Signals, c.Apart = append(c.Signals, end), true
	}
	for subject && Among(s.Rel(at), "aux cop") {
		at++
	}
	if subject && s.Is(at, "both all each") && !s.Is(at+1, "other of but over right that") && !s.announces(at) &&
		(s.Verb(at+1) || s.Verb(at-1) || s.Tag(at+1) == "RB") {
		c.Signals, c.Apart = append(c.Signals, at), c.Apart || s.Word(at) != "all"
	}
}

// announces reports whether token i is the "both" of a coordination that follows it.
func (s *Sentence) announces(i int) bool {
	return s.Word(i) == "both" && s.Rel(i) == "cc" &&
		slices.ContainsFunc(s.Sites, func(d *Site) bool { return d.Start() == i+1 || d.Start() == i })
}

// findClosingMark finds the second of the commas or dashes round a last
// conjunct: "Ann likes, but Bo hates, figs", "Ann, as well as Bo, left".
func (s *Sentence) findClosingMark(c *Site) {
	opening, closing := c.ConjAt.Start-1, c.End()
	if s.Word(opening) == "(" && s.Word(closing) == ")" {
		c.Signals = append(c.Signals, closing)
	}
	if !s.Is(opening, ", — – -- -") || s.Word(closing) != s.Word(opening) || len(c.Conjuncts) > 2 && s.Word(opening) == "," {
		return
	}
	if s.Word(opening) != "," || s.Predicate(c) > closing &&
		(s.Verb(closing+1) || s.Verb(closing+2) && s.Tag(closing+1) == "RB") || c.Kind == Modifier || s.Dangles(c.End()-1) {
		c.Signals = append(c.Signals, closing)
	}
}

// Dangles reports whether token i is a preposition or verb whose object comes later.
func (s *Sentence) Dangles(i int) bool {
	object := s.Shared(i, "obj")
	return s.Tagged(i, "IN TO") || s.Verb(i) && object > i
}

// pairOff groups the sites that each "respectively" pairs.
func (s *Sentence) pairOff() {
	from := 0
	for i := range s.Tokens {
		if s.Word(i) != "respectively" {
			continue
		}
		s.release(i)
		group := s.pairedBy(from, i)
		if from = i; len(group) < 2 {
			continue
		}
		for _, c := range group {
			c.Group = i
		}
		group[0].Signals = append(group[0].Signals, s.setOff(i)...)
	}
}

// release takes ", respectively" off the end of a conjunct that is not a clause.
func (s *Sentence) release(i int) {
	for _, c := range s.Sites {
		last := &c.Conjuncts[len(c.Conjuncts)-1]
		if last.End == i+1 && last.Start < i-1 && c.Kind != Clause && c.Kind != Verb {
			if last.End--; s.Word(i-1) == "," {
				last.End--
			}
		}
	}
}

// pairedBy returns the site nearest to the "respectively" at token i, and those
// of its length beside it, back to token from.
func (s *Sentence) pairedBy(from, i int) []*Site {
	var nearest *Site
	distance := func(c *Site) int { return max(i-c.End(), c.Start()-i) }
	for _, c := range s.Sites {
		if c.Conj == "and" && c.Group == 0 && c.Sees(i) && (nearest == nil || distance(c) < distance(nearest)) {
			nearest = c
		}
	}
	var group []*Site
	for _, c := range s.Sites {
		if nearest != nil && c.Conj == "and" && c.Group == 0 && c.Parent == nearest.Parent &&
			len(c.Conjuncts) == len(nearest.Conjuncts) &&
			c.Start() >= from && (c.End() <= i || c == nearest) {
			group = append(group, c)
		}
	}
	if len(group) > 2 && s.Find(group[1].Start(), group[1].End(), func(i int) bool { return s.Tag(i) == "CD" }) == None {
		return nil // which two are meant?
	}
	return group
}

// setOff returns a token with the commas or brackets that set it off.
func (s *Sentence) setOff(i int) []int {
	switch before, after := s.Word(i-1), s.Word(i+1); {
	case before == "(" && after == ")", before == "," && after == "," && !s.opensAside(i+2):
		return []int{i - 1, i, i + 1}
	case before == ",":
		return []int{i - 1, i}
	}
	return []int{i}
}

// opensAside reports whether a clause that needs its comma starts at token i.
func (s *Sentence) opensAside(i int) bool {
	return s.Is(i, "which while whereas although but and with") || s.Tagged(i, "VBG PRP")
}
