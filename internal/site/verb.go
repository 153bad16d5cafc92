package site

import (
	"slices"

	"github.com/coordgen/coordgen/internal/inflect"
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
	if !opens || !sentence || s.Find(0, len(s.Tokens), s.Verb) != None {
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
	mended := *s.Sentence
	mended.Tokens = slices.Clone(s.Tokens)
	for i := range mended.Tokens {
		switch t := &mended.Tokens[i]; {
		case i == verb:
			t.Tag, t.Head, t.Rel = tag, None, "root"
		case i == subject:
			t.Head, t.Rel = verb, "nsubj"
		case i < c.End() && (t.Head >= verb || t.Head == None):
			t.Head = subject
		case i > verb && t.Head <= verb && !s.Mark(i) && s.Preposition(i) > verb:
			t.Head, t.Rel = verb, "obl"
		case i > verb && t.Head <= verb && s.Noun(i):
			t.Head, t.Rel = verb, "obj"
		case i > verb && t.Head <= verb:
			t.Head = verb
		}
	}
	sites := s.Sites
	*s = *index(&mended)
	s.Sites = sites
}
