// Package site describes where each coordination of a sentence stands: what its
// conjuncts are, what role they play, and which words only signal it. It
// checks a parser's conjuncts against the tags and the tree, and mends what it
// safely can, so that faithfulness and wording need not doubt them again.
package site

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/syntax"
)

// None is the index of no token. Every method takes it, or any other index out
// of range, and finds nothing there.
const None = -1

// A Sentence is an analysis with its sites.
type Sentence struct {
	*syntax.Sentence
	Sites []*Site // in the order of the coordinations given
	lower []string
	kids  [][]int
}

func index(analysis *syntax.Sentence) *Sentence {
	n := len(analysis.Tokens)
	s := &Sentence{Sentence: analysis, lower: make([]string, n), kids: make([][]int, n)}
	counts := make([]int, n)
	for i, t := range analysis.Tokens {
		if s.lower[i] = strings.ToLower(t.Text); len(t.Text) > 3 {
			s.lower[i] = strings.Replace(s.lower[i], "’", "'", 1)
		}
		if head := s.Head(i); head != None {
			counts[head]++
		}
	}
	all := make([]int, n)
	for i, count := range counts {
		s.kids[i], all = all[:0:count], all[count:]
	}
	for i := range n {
		if head := s.Head(i); head != None {
			s.kids[head] = append(s.kids[head], i)
		}
	}
	return s
}

// Among reports whether word is one of a list parted by white space.
func Among(word, list string) bool {
	for from := 0; word != ""; {
		i := strings.Index(list[from:], word)
		if i < 0 {
			break
		}
		start, end := from+i, from+i+len(word)
		if (start == 0 || list[start-1] <= ' ') && (end == len(list) || list[end] <= ' ') {
			return true
		}
		from = start + 1
	}
	return false
}

func (s *Sentence) has(i int) bool { return uint(i) < uint(len(s.Tokens)) }

// Word returns a token in lower case.
func (s *Sentence) Word(i int) string {
	if !s.has(i) {
		return ""
	}
	return s.lower[i]
}

// Is reports whether a token is one of the words listed.
func (s *Sentence) Is(i int, words string) bool { return Among(s.Word(i), words) }

// Says reports whether the tokens from i on spell one of the phrases, which are parted by commas.
func (s *Sentence) Says(i int, phrases string) bool {
	if !s.has(i) || !strings.Contains(phrases, s.lower[i]) {
		return false
	}
next:
	for phrase := range strings.SplitSeq(phrases, ",") {
		at := i
		for word := range strings.FieldsSeq(phrase) {
			if s.Word(at) != word {
				continue next
			}
			at++
		}
		return true
	}
	return false
}

// Tag returns a token's Penn tag.
func (s *Sentence) Tag(i int) string {
	if !s.has(i) {
		return ""
	}
	return s.Tokens[i].Tag
}

// Tagged reports whether a token has one of the tags listed.
func (s *Sentence) Tagged(i int, tags string) bool { return Among(s.Tag(i), tags) }

// Lemma returns a token's dictionary form.
func (s *Sentence) Lemma(i int) string { return inflect.Lemma(s.Word(i), s.Tag(i)) }

// Head returns a token's governor.
func (s *Sentence) Head(i int) int {
	if !s.has(i) || !s.has(s.Tokens[i].Head) || s.Tokens[i].Rel == "" || s.Tokens[i].Head == i {
		return None
	}
	return s.Tokens[i].Head
}

// Rel returns a token's relation, without its subtype but for "poss".
func (s *Sentence) Rel(i int) string {
	if !s.has(i) {
		return ""
	}
	rel, subtype, _ := strings.Cut(s.Tokens[i].Rel, ":")
	if subtype == "poss" {
		return subtype
	}
	return rel
}

// Kids returns a token's dependents in text order.
func (s *Sentence) Kids(i int) []int {
	if !s.has(i) {
		return nil
	}
	return s.kids[i]
}

// Kid returns a token's first dependent with one of the relations listed.
func (s *Sentence) Kid(i int, rels string) int {
	for _, kid := range s.Kids(i) {
		if Among(s.Rel(kid), rels) {
			return kid
		}
	}
	return None
}

// Shared is Kid, but a later conjunct that has no such dependent takes the first
// conjunct's: "Ann" is the subject of "left" in "Ann ate and left".
func (s *Sentence) Shared(i int, rels string) int {
	if kid := s.Kid(i, rels); kid != None {
		return kid
	}
	return s.Kid(s.Lead(i), rels)
}

// Lead returns the first conjunct's head, which bears the relation of them all.
func (s *Sentence) Lead(i int) int {
	for range s.Tokens { // a faulty tree may go round in a circle
		if s.Rel(i) != "conj" || s.Head(i) == None {
			break
		}
		i = s.Head(i)
	}
	return i
}

// Above reports whether token i is token j or governs it, however remotely.
func (s *Sentence) Above(i, j int) bool {
	for n := 0; j != i && j != None && n < len(s.Tokens); n++ {
		j = s.Head(j)
	}
	return j == i && i != None
}

// Reach returns the stretch that a token governs, less any conjuncts that follow it.
func (s *Sentence) Reach(i int) syntax.Span {
	first, last := i, i
	for len(s.Kids(first)) > 0 && s.Kids(first)[0] < first {
		first = s.Kids(first)[0]
	}
	for _, kid := range s.Kids(i) {
		if kid > i && s.Rel(kid) == "conj" {
			break
		} else if kid > i && s.Rel(kid) != "punct" {
			last = kid
		}
	}
	for kids := s.Kids(last); last != i && len(kids) > 0 && slices.Max(kids) > last; kids = s.Kids(last) {
		last = slices.Max(kids)
	}
	return syntax.Span{Start: first, End: last + 1}
}

// Find returns the first token from start up to end that passes a test.
func (s *Sentence) Find(start, end int, test func(int) bool) int {
	for i := max(start, 0); i < min(end, len(s.Tokens)); i++ {
		if test(i) {
			return i
		}
	}
	return None
}

// In reports whether a span holds token i.
func In(i int, span syntax.Span) bool { return span.Start <= i && i < span.End }
