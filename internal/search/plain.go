package search

import (
	"slices"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/semantics"
)

// Plain reports whether the planes can be handed out as they stand: their
// meanings show that they follow, and no word in them has to change. If it cannot
// tell, it reports false. It must be called while the reading is being yielded.
func (r *Reading) Plain() bool {
	const mostPlanes = 32
	j := r.judge
	if len(r.Coordinations) == 0 {
		return true
	}
	if r.repaired || j.agrees || !j.grammar.HasItems() || r.Track.Count() > mostPlanes ||
		slices.ContainsFunc(r.Coordinations, j.mayNeedWording) {
		return false
	}
	for plane := range r.Track.Planes() {
		if a := j.analysis(plane, 0); a == nil || !r.transparent(a.Tree, a.Tree, plane) {
			return false
		}
	}
	return true
}

// transparent reports whether every operator in a plane's tree lets the
// conjunctions around it through:
//
//	Each man sang and danced.        So each man sang.
//	Each man sang or danced.         It need not be that each sang, or each danced.
//	Each man who sang and danced…    It says nothing of each man who sang.
func (r *Reading) transparent(n, mother *semantics.Node, plane []linearize.Word) bool {
	if len(n.Notes) > 0 || !n.Item.Is("-", 2) {
		return false
	}
	op, form, phrase := n.Item.Args[0], n.Item.Args[1], n
	if op.Is("/", 2) {
		phrase = mother
	}
	if len(op.Args) > 0 && !form.Is("exists", 3) && !form.Is("def", 3) {
		if phrase.Start == phrase.End {
			return false
		}
		first, last := plane[phrase.Start].At, plane[phrase.End-1].At
		universal := form.Is("each", 3) || form.Is("every", 3)
		for _, c := range r.Coordinations {
			inside := slices.ContainsFunc(c.Conjuncts, func(s linearize.Span) bool { return s.Start <= first && last < s.End })
			apart := last < c.Conjuncts[0].Start || first >= c.Conjuncts[len(c.Conjuncts)-1].End
			if (!inside || c.Holes != nil && !universal) && !(apart && universal && c.Conj != "or") {
				return false
			}
		}
	}
	return !slices.ContainsFunc(n.Kids, func(kid *semantics.Node) bool { return !r.transparent(kid, n, plane) })
}

// mayNeedWording finds "neither", and words that may agree with a plural that
// the split takes away: "Ann and Bob like their tea".
func (s *sentence) mayNeedWording(c linearize.Coordination) bool {
	if c.Conj != "and" && c.Conj != "or" && c.Conj != "but" || c.Holes != nil && s.mayAgree(c.Gap.Start) {
		return true
	}
	after := c.Conjuncts[len(c.Conjuncts)-1].End
	for slices.Contains(c.Signals, after) {
		after++
	}
	return s.mayAgree(after) || slices.ContainsFunc(s.words, func(word string) bool {
		switch word {
		case "are", "were", "do", "have", "they", "them", "their", "themselves", "other", "together":
			return true
		}
		return false
	})
}

// mayAgree reports whether a word is a verb in the present tense, or an adverb before one.
func (s *sentence) mayAgree(at int) bool {
	for _, word := range s.words[at:min(at+2, len(s.words))] {
		switch {
		case inflect.Lemma(word, "VBD") != word:
			return false
		case otherForms(word) != nil:
			return true
		case slices.Contains([]string{"a", "an", "the", "each", "every"}, word):
			return false
		}
	}
	return false
}
