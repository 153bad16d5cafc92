package site

import (
	"slices"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/syntax"
)

// restoreVerb finds the verb of a sentence that was parsed as having none.
// After a conjoined subject it has no ending, and so passes for a noun or a
// preposition: "Hugo and Ida work as nurses", "John and Mary like tea".
func (s *Sentence) restoreVerb(c *Site) {
	verb, subject := c.End(), c.Heads[0]
	if s.Is(verb, "both all each") {
		verb++
	}
	opens := c.Start() == 0 || c.Start() == 1 && s.Is(0, "the my your his her our their both either neither")
	sentence := s.Is(len(s.Tokens)-1, ". !") || s.Name(subject) && s.Name(c.End()-1) // and not a heading
	if !opens || !sentence || s.Find(0, len(s.Tokens), func(i int) bool {
		return s.Verb(i) &&
			(i != verb+2 || s.Word(verb+1) != "and")
	}) != None {
		return
	}
	lemma, tag := inflect.Lemma(s.Word(verb), "VBD"), "VBP"
	if lemma != s.Word(verb) && inflect.Verb(lemma, "VBD") == s.Word(verb) {
		tag = "VBD"
	} else {
		lemma = s.Word(verb)
	}
	if s.Tag(verb) == "" || s.Capitalized(verb) || !inflect.IsVerb(lemma) {
		return
	}
	s.revise(func(i int, t *syntax.Token) {
		switch {
		case i == verb:
			t.Tag, t.Head, t.Rel = tag, None, "root"
		case i == subject:
			t.Head, t.Rel = verb, "nsubj"
		case i == verb+2 && s.Word(verb+1) == "and":
			t.Head, t.Rel = verb, "conj"
		case i < c.End() && (t.Head >= verb || t.Head == None):
			t.Head = subject
		case i > verb && t.Head <= verb && !s.Mark(i) && s.Preposition(i) > verb:
			t.Head, t.Rel = verb, "obl"
		case i > verb && t.Head <= verb && s.Noun(i):
			t.Head, t.Rel = verb, "obj"
		case i > verb && t.Head <= verb:
			t.Head = verb
		}
	})
}

// matchVerbs finds a verb that was parsed as a noun or adjective, where it opens
// a conjunct and has the form of the verb that opens the first: "creaks and
// sways", "closed schools and delayed trains".
func (s *Sentence) matchVerbs(c *Site) {
	model, tag := c.Heads[0], s.Tag(c.Heads[0])
	if model != c.Start() || !s.Tagged(model, "VB VBP VBZ VBD VBN") || Among(s.Rel(model), "amod acl") {
		return
	}
	for k, span := range c.Conjuncts {
		verb, lemma := span.Start, inflect.Lemma(s.Word(span.Start), tag)
		if s.Verb(c.Heads[k]) || s.KindOf(c, k) == Verb || s.KindOf(c, k) == Clause || s.Capitalized(verb) ||
			!s.Tagged(verb, "NN NNS JJ VBN VBD VB") ||
			!inflect.IsVerb(lemma) || inflect.Verb(lemma, tag) != s.Word(verb) || s.Tag(verb) == "JJ" && span.End == verb+1 {
			continue
		}
		s.revise(func(i int, t *syntax.Token) {
			if i == verb {
				t.Tag, t.Head, t.Rel = tag, model, "conj"
			} else if i == c.Heads[k] {
				t.Head, t.Rel = verb, "obj"
			}
		})
		c.Heads[k] = verb
	}
}

// revise changes a copy of the analysis, which is the caller's.
func (s *Sentence) revise(change func(int, *syntax.Token)) {
	revised := *s.Sentence
	revised.Tokens = slices.Clone(s.Tokens)
	for i := range revised.Tokens {
		change(i, &revised.Tokens[i])
	}
	sites := s.Sites
	*s = *index(&revised)
	s.Sites = sites
}
