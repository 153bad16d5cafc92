package search

import (
	"slices"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/semantics"
)

// Plain reports whether the planes can be handed out as they stand: the logical
// form shows that they follow, and no word in them has to change. If it cannot
// tell, it reports false.
func (r *Reading) Plain() bool {
	if r.Repaired || r.judge.agrees || slices.ContainsFunc(r.Coordinations, r.judge.mayNeedWording) {
		return false
	}
	marked := Reading{Tree: markConjunctions(r.Tree), judge: r.judge}
	form, err := marked.translate()
	return err == nil && follows(form, true, true)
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

// mark wraps the form of a conjunction, to tell it from the & between modifiers.
const mark = "$conj"

func markConjunctions(n *semantics.Node) *semantics.Node {
	n = n.With(slices.Clone(n.Kids))
	for i, kid := range n.Kids {
		n.Kids[i] = markConjunctions(kid)
	}
	if n.IsConj() {
		n.Item = semantics.New("-", n.Item.Args[0], semantics.New(mark, n.Item.Args[1]))
	}
	return n
}

// follows reports whether each marked conjunction in a form stands where the
// whole implies its planes. And says so of "and" at this place, and or of "or":
//
//	Each man sang and danced.   so each man sang
//	Each man sang or danced.    but it need not be that each sang or each danced
func follows(form *semantics.Term, and, or bool) bool {
	all := func(terms []*semantics.Term, and, or bool) bool {
		return !slices.ContainsFunc(terms, func(t *semantics.Term) bool { return !follows(t, and, or) })
	}
	switch args := form.Args; {
	case form.Is(mark, 1):
		says := len(args[0].Args) == 2 && !args[0].Args[0].Is("true", 0) // or the grammar has no meanings
		return says && (args[0].Name == ";" && or || args[0].Name != ";" && and) && follows(args[0], and, or)
	case form.Is("&", 2), form.Is("but", 2), form.Is(";", 2), form.Is("exists", 3), form.Is("def", 3):
		return all(args, and, or)
	case form.Is("each", 3), form.Is("every", 3):
		return all(args[:2], false, false) && follows(args[2], and, false)
	default:
		return all(args, false, false)
	}
}
