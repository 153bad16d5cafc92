package wording

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/site"
)

// negatable returns the verb that can carry the negation of conjunct k without
// changing what it denies, or site.None.
func negatable(s *site.Sentence, c *site.Site, k int) int {
	predicate := s.Lead(s.Anchor(c))
	switch {
	case c.Kind == site.Clause || c.Kind == site.Gapped:
		return site.None
	case c.Kind == site.Verb:
		predicate = c.Heads[k]
	case s.Copula(c) != site.None:
	case site.Among(s.Rel(predicate), "nsubj obj iobj obl advmod xcomp"):
		if predicate = s.Head(predicate); s.Predicate(c) != site.None && len(s.Predicates(predicate)) > 1 {
			return site.None
		}
	default:
		return site.None
	}
	subject := s.Subject(predicate)
	if !c.Holds(subject) && (s.Is(s.Kid(subject, "det"), "every all each any") ||
		s.Is(subject, "everyone everybody everything all")) {
		return site.None // "everyone does not sing" is ambiguous
	}
	if verb := s.Tensed(predicate); verb != site.None {
		return verb
	}
	if verb := s.Tensed(s.Lead(predicate)); verb != site.None && (c.Sees(verb) || c.Holds(verb)) &&
		site.Among(s.Rel(verb), "aux cop") {
		return verb
	}
	if s.Tag(predicate) == "VB" && s.Rel(s.Lead(predicate)) == "root" {
		return predicate
	}
	return site.None
}

// negate gives "neither", "nor" or a conjunct's "not" to the verb: "is not",
// "cannot", "did not work".
func (w *Writer) negate(c *site.Site, k int) {
	if k > 0 && c.Conj == "nor" && c.Kind == site.Clause {
		verb := c.Conjuncts[k].Start
		w.move(verb, inverted(w.Sentence, c, k))
		w.addNot(verb)
		return
	}
	verb := site.None
	if c.Denied[k] {
		verb = negatable(w.Sentence, c, k)
	}
	if !w.has(verb) {
		return
	}
	if w.Be(verb) || w.Rel(verb) == "aux" || w.Tag(verb) == "MD" {
		w.addNot(verb)
		return
	}
	lemma, do := w.Lemma(verb), "do"
	if w.Tag(verb) == "VBD" {
		do = "did"
	} else if strings.ToLower(w.text[verb]) != lemma {
		do = "does"
	}
	w.text[verb] = lemma
	if n := slices.Index(w.order, verb); n > 0 && w.Word(w.order[n-1]) == "ever" {
		verb = w.order[n-1]
	}
	w.text[verb] = do + " not " + w.text[verb]
}

func (w *Writer) addNot(verb int) {
	switch {
	case !w.has(verb):
	case w.Word(verb) == "can":
		w.text[verb] += "not"
	default:
		w.text[verb] += " not"
	}
}

// inverted returns the token after the subject of a clause whose verb comes
// first, as in "nor did she call", or site.None.
func inverted(s *site.Sentence, c *site.Site, k int) int {
	verb, subject := c.Conjuncts[k].Start, s.Kid(c.Heads[k], "expl nsubj")
	if !s.Finite(verb) || subject < verb || verb == c.Heads[k] && s.Rel(subject) != "expl" {
		return site.None
	}
	if next := s.Reach(subject).End; next < c.Conjuncts[k].End {
		return next
	}
	return site.None
}
