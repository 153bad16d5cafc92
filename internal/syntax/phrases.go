package syntax

import (
	"cmp"
	"slices"
	"strings"
)

// A Phrase is a constituent. Its Category is S, SBAR, VP, NP, NOM, PP, ADJP or
// ADVP, or for a single word N, V, A, ADV, P, DET, NUM, CONJ, PUNCT or X.
type Phrase struct {
	Category string
	Span     Span
	Head     int // the content word, as in Universal Dependencies: "house" for "in the house"
}

// Phrases returns the constituents that the tree implies, each before those
// inside it. The first is an S over the whole sentence; any two are nested or
// disjoint, whatever the tree. A phrase grows by one dependent at a time, so
// "saw Bo today" holds the VPs "saw Bo" and "saw" as well.
func (s *Sentence) Phrases() []Phrase {
	whole := Span{0, len(s.Tokens)}
	roots := s.forest(whole)
	if len(roots) == 0 {
		return nil
	}
	phrases := make([]Phrase, 0, 4*len(s.Tokens))
	for _, root := range roots {
		phrases = s.project(phrases, root)
	}
	phrases = append(phrases, Phrase{"S", whole, roots[0].head})
	slices.Reverse(phrases) // of two with one span, the later made is the outer
	slices.SortStableFunc(phrases, func(a, b Phrase) int {
		return cmp.Or(a.Span.Start-b.Span.Start, b.Span.End-a.Span.End)
	})
	return slices.Compact(phrases)
}

// A projection is a phrase growing outwards from its word.
type projection struct {
	Phrase
	all []Phrase
}

// become records the phrase as it stands under a category.
func (p *projection) become(category string) {
	p.Category = category
	p.all = append(p.all, p.Phrase)
}

// complete makes a noun phrase of a nominal that will get no determiner.
func (p *projection) complete() {
	if p.Category == "NOM" {
		p.Span = p.all[len(p.all)-1].Span
		p.become("NP")
	}
}

// project appends the phrases of a subtree.
func (s *Sentence) project(phrases []Phrase, n node) []Phrase {
	for _, side := range [][]node{n.left, n.right} {
		for _, d := range side {
			phrases = s.project(phrases, d)
		}
	}
	p := projection{Phrase{Span: Span{n.head, n.head + 1}, Head: n.head}, phrases}
	p.become(wordCategory(s.Tokens[n.head].Tag))
	if category := s.bareCategory(n, p.Category); category != "" {
		p.become(category)
	}
	for left, right := n.left, n.right; len(left)+len(right) > 0; {
		if len(left) == 0 || len(right) > 0 && s.rightFirst(left[len(left)-1], right) {
			s.attach(&p, right[0])
			right = right[1:]
		} else {
			s.attach(&p, left[len(left)-1])
			left = left[:len(left)-1]
		}
	}
	if s.rel(n) != "compound" {
		p.complete()
	}
	return p.all
}

// bareCategory names the phrase that a word makes alone, if it makes one.
func (s *Sentence) bareCategory(n node, word string) string {
	switch s.rel(n) {
	case "aux", "cop", "case", "mark", "cc", "fixed", "flat", "punct", "det", "nummod":
		return ""
	}
	switch word {
	case "V":
		return "VP"
	case "A":
		return "ADJP"
	case "ADV":
		return "ADVP"
	case "P":
		return "PP"
	case "N", "NUM", "DET":
		return "NOM"
	}
	return ""
}

// rightFirst reports whether the nearest right dependent binds more tightly than left.
func (s *Sentence) rightFirst(left node, right []node) bool {
	rival, fixed := s.layerOf(left)
	next := right[0]
	if s.rel(next) == "punct" && len(right) > 1 {
		next = right[1]
	}
	switch s.rel(next) {
	case "flat", "fixed", "compound", "goeswith", "nummod":
		return true
	case "conj":
		return fixed && rival > s.height(next) || s.rel(left) == "cc" || s.rel(left) == "punct"
	case "case", "nmod", "acl", "appos":
		return !fixed || rival > determinerLayer
	case "parataxis", "punct":
		return false
	}
	return !fixed || rival > caseLayer
}

// attach widens the phrase over a dependent.
func (s *Sentence) attach(p *projection, d node) {
	rel := s.rel(d)
	if rel == "punct" || rel == "cc" && s.Tokens[d.head].Rel == "cc" {
		return // inside the phrase only if something further out is
	}
	l, fixed := s.layerOf(d)
	category := p.Category
	if fixed && l > modifierLayer {
		category = [...]string{determinerLayer: "NP", caseLayer: "PP", verbLayer: "VP", subjectLayer: "S", markerLayer: "SBAR"}[l]
	}
	if l == caseLayer && d.head > p.Head { // "Ann 's"
		category = "NP"
	}
	if fixed && l > determinerLayer {
		p.complete()
	}
	p.Span = Span{min(p.Span.Start, d.span.Start), max(p.Span.End, d.span.End)}
	p.become(category)
}

func wordCategory(tag string) string {
	switch tag {
	case "PRP", "WP", "EX", "ADD", "FW", "$":
		return "N"
	case "MD":
		return "V"
	case "IN", "TO", "RP":
		return "P"
	case "DT", "PDT", "WDT", "PRP$", "WP$":
		return "DET"
	case "CD":
		return "NUM"
	case "CC":
		return "CONJ"
	case "WRB":
		return "ADV"
	case ",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP":
		return "PUNCT"
	}
	switch {
	case strings.HasPrefix(tag, "NN"):
		return "N"
	case strings.HasPrefix(tag, "VB"):
		return "V"
	case strings.HasPrefix(tag, "JJ"), tag == "AFX":
		return "A"
	case strings.HasPrefix(tag, "RB"):
		return "ADV"
	}
	return "X"
}
