package site

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/inflect"
)

// Noun reports whether a token is a noun, common or proper.
func (s *Sentence) Noun(i int) bool { return strings.HasPrefix(s.Tag(i), "NN") }

// Name reports whether a token is a proper noun.
func (s *Sentence) Name(i int) bool { return strings.HasPrefix(s.Tag(i), "NNP") }

// Adjective reports whether a token is an adjective.
func (s *Sentence) Adjective(i int) bool { return strings.HasPrefix(s.Tag(i), "JJ") }

// Verb reports whether a token is a verb or a modal.
func (s *Sentence) Verb(i int) bool { return strings.HasPrefix(s.Tag(i), "VB") || s.Tag(i) == "MD" }

// Finite reports whether a token is a verb with tense, or a modal.
func (s *Sentence) Finite(i int) bool { return s.Tagged(i, "VBZ VBP VBD MD") }

// Plural reports whether a token is a plural noun or pronoun.
func (s *Sentence) Plural(i int) bool {
	return s.Tagged(i, "NNS NNPS") || s.Is(i, "we they us them these those both many several few")
}

// Be reports whether a token is a form of "be".
func (s *Sentence) Be(i int) bool { return s.Verb(i) && s.Lemma(i) == "be" }

// Mark reports whether a token is punctuation or a symbol.
func (s *Sentence) Mark(i int) bool {
	return s.has(i) && !strings.ContainsFunc(s.lower[i], func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) })
}

// Capitalized reports whether a token begins with a capital.
func (s *Sentence) Capitalized(i int) bool {
	if !s.has(i) {
		return false
	}
	r, _ := utf8.DecodeRuneInString(s.Tokens[i].Text)
	return unicode.IsUpper(r)
}

// First returns the sentence's first word, passing over marks and a list's label.
func (s *Sentence) First() int {
	return s.Find(0, len(s.Tokens), func(i int) bool { return !s.Mark(i) && s.Tag(i) != "LS" && (i > 1 || s.Word(i+1) != ")") })
}

// Side is 1 for an opening bracket or quotation mark, -1 for a closing one, and otherwise 0.
func (s *Sentence) Side(i int) int {
	switch s.Word(i) {
	case "(", "[", "{", "“", "‘", "``", "«":
		return 1
	case ")", "]", "}", "”", "''", "»":
		return -1
	case `"`, "'", "’":
		t := s.Tokens[i]
		before, _ := utf8.DecodeLastRuneInString(s.Text[:t.Start])
		after, _ := utf8.DecodeRuneInString(s.Text[t.End:])
		switch {
		case t.Tag == "POS" && t.Text != `"`:
			return 0
		case t.Start == 0 || unicode.IsSpace(before) || strings.ContainsRune("([—:", before) && unicode.IsLetter(after):
			return 1
		}
		return -1
	}
	return 0
}

// Tensed returns the finite verb of the clause that a predicate heads: "has"
// in "has been ill". It is None for a clause without tense.
func (s *Sentence) Tensed(predicate int) int {
	marker := s.Kid(predicate, "mark") // what precedes it is outside: "the point is that…"
	for _, kid := range s.Kids(predicate) {
		if kid > marker && Among(s.Rel(kid), "aux cop") && s.Finite(kid) {
			return kid
		}
	}
	if s.Finite(predicate) {
		return predicate
	}
	return None
}

// Subject returns the head of a predicate's subject.
func (s *Sentence) Subject(predicate int) int { return s.Shared(predicate, "nsubj csubj") }

// Preposition returns the preposition that a noun stands after, if any.
func (s *Sentence) Preposition(noun int) int {
	found := None
	for _, of := range []int{s.Lead(noun), noun} {
		for _, kid := range s.Kids(of) {
			if s.Rel(kid) == "case" && kid < of {
				found = kid
			}
		}
	}
	return found
}

// Person returns what a verb makes of the noun phrase that a token heads.
func (s *Sentence) Person(head int) inflect.Person {
	switch {
	case s.Is(head, "i me myself") && s.Tag(head) == "PRP":
		return inflect.First
	case s.Tag(head) == "NNPS" && (s.Is(head, "states nations netherlands philippines") ||
		s.Kid(head, "compound flat") != None && s.Kid(head, "det nummod") == None):
		return inflect.Third
	case s.Plural(head), s.Is(head, "you yourself some others most all police people"),
		s.Tag(head) == "CD" && !s.Is(head, "one 1") && len(s.Word(head)) != len("1985"):
		return inflect.Other
	case s.Tag(head) == "JJ" && s.Word(s.Kid(head, "det")) == "the": // the poor
		return inflect.Other
	case s.Is(head, "number lot couple majority handful dozen variety half rest percent %") &&
		s.Plural(s.Kid(head, "nmod")) && s.Word(s.Kid(head, "det")) != "the":
		return inflect.Other
	}
	return inflect.Third
}
