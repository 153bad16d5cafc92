package site

// Modified returns the noun after the site that its conjuncts modify, or None.
func (s *Sentence) Modified(c *Site) int {
	for _, head := range []int{s.Lead(c.Heads[0]), c.Heads[len(c.Heads)-1]} {
		if noun := s.Head(head); noun >= c.End() && Among(s.Rel(head), "amod compound nummod poss det") && c.Holds(head) {
			for Among(s.Rel(noun), "compound amod") && s.Head(noun) > noun {
				noun = s.Head(noun)
			}
			return noun
		}
	}
	// The tree may join the nouns, and the conjuncts only their modifiers.
	noun := None
	for i := c.End(); s.Noun(i) && (s.Lead(i) == s.Lead(c.Heads[0]) ||
		s.Noun(c.End()-1) && !s.Plural(c.End()-1) && s.Rel(i) == s.Rel(c.Heads[0])); i++ {
		noun = i
	}
	return noun
}

// Label returns the plural noun that the conjuncts each name one of, or None:
// "Figures 1 and 2", "my friends Ann and Bo".
func (s *Sentence) Label(c *Site) int {
	label := c.Start() - 1
	if !s.Tagged(label, "NNS NNPS") || s.Head(label) != c.Heads[0] && s.Head(c.Heads[0]) != label ||
		Among(s.Rel(label), "nsubj iobj") && s.Head(label) == c.Heads[0] {
		return None
	}
	for k, span := range c.Conjuncts {
		if s.Tag(span.Start) != "CD" && !s.Capitalized(span.Start) || s.Plural(c.Heads[k]) {
			return None
		}
	}
	return label
}

// Anchor returns the token that bears the site's relation to the rest of the
// sentence. That is the noun if the conjuncts modify one, or have a Label.
func (s *Sentence) Anchor(c *Site) int {
	if c.Kind == Modifier {
		return s.Modified(c)
	}
	if label := s.Label(c); label != None && !c.Holds(s.Head(label)) {
		return label
	}
	if head := c.Heads[0]; s.Rel(head) == "conj" || !c.Holds(s.Head(head)) {
		return head
	}
	for _, head := range c.Heads {
		if !c.Holds(s.Head(head)) {
			return head
		}
	}
	return c.Heads[0]
}

// Predicate returns the head of the clause whose subject the site is, or None.
func (s *Sentence) Predicate(c *Site) int {
	if verb := s.verbAfter(c); verb != None && Among(s.Rel(verb), "aux cop") {
		return s.Head(verb)
	} else if verb != None {
		return verb
	}
	if lead := s.Lead(s.Anchor(c)); s.Rel(lead) == "nsubj" && c.Kind != Clause && c.Kind != Gapped {
		return s.Head(lead)
	}
	return None
}

// verbAfter returns the finite verb that follows noun phrases which open the
// main clause. They are its subject, whatever the tree says.
func (s *Sentence) verbAfter(c *Site) int {
	verb, start := c.End(), c.Start()
	if s.Tagged(start-1, "DT PRP$ CC") {
		start--
	}
	opens := start <= s.First() || s.Word(start-1) == "," && s.Word(verb) != "," && s.Find(0, start, s.Verb) == None
	if c.Kind != Noun || !opens {
		return None
	}
	for s.Is(verb, "both all each") || s.Tag(verb) == "RB" {
		verb++
	}
	if !s.Finite(verb) {
		return None
	}
	return verb
}

// Predicates returns a predicate and those conjoined to it that share its subject.
func (s *Sentence) Predicates(first int) []int {
	if first == None {
		return nil
	}
	all := []int{first}
	for n := 0; n < len(all) && n < len(s.Tokens); n++ {
		for _, kid := range s.Kids(all[n]) {
			if s.Rel(kid) == "conj" && s.Kid(kid, "nsubj csubj expl orphan") == None {
				all = append(all, kid)
			}
		}
	}
	return all
}

// Copula returns the "be" that the site's conjuncts share as its predicates, or None.
func (s *Sentence) Copula(c *Site) int {
	if be := s.Shared(s.Anchor(c), "cop"); be < c.Start() {
		return be
	}
	return None
}
