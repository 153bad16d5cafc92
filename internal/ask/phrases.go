package ask

import (
	"slices"

	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/semantics"
)

// countedPhrases gives a plainer form to phrases that speak of a number of things.
//
//	the three largest N       all(X,ranked(1,3,greatest(…)),S)
//	the largest number of N   the_most(X,N,S)
func countedPhrases(t *term) *term {
	if t.Is("&", 2) {
		all, _ := quantified(t.Args[0])
		count, _ := quantified(t.Args[1])
		if all.name == "all" && count.name == "exactly" && count.x == all.x && count.scope.Is("true", 0) {
			if all.name = "the"; isRanking(all.restriction) {
				all.name, all.restriction = "all", semantics.New("ranked", one, count.number, all.restriction)
			} else {
				all.number = count.number
			}
			return all.term()
		}
	}
	q, ok := quantified(t)
	if !ok || len(q.restriction.Args) != 3 || !isRanking(q.restriction) {
		return t
	}
	things, ok := quantified(q.restriction.Args[2])
	order := direction(q.restriction, vocab.Degrees[q.restriction.Args[0].Name])
	if !ok || !things.scope.Is("number", 2) || order == 0 {
		return t
	}
	things.name, things.scope = mostOrFewest[order], replace(q.scope, q.x, things.x)
	return things.term()
}

var one = &term{Kind: semantics.Number, Name: "1"}

// asQuestion turns "List the rivers" into "What are the rivers?", and returns any
// other form as it is.
func (d dictionary) asQuestion(t *term) *term {
	if t.Is("&", 2) {
		return mapArgs(t, d.asQuestion)
	}
	if !t.Is("command", 1) {
		return t
	}
	asked := semantics.NewVariable()
	var ask func(*term) *term
	ask = func(t *term) *term {
		if isAtomic(t) && len(t.Args) > 1 && t.Args[0].Is("you", 0) && slices.Contains(vocab.Commands, d.Lemma(vocab.Verb, t.Name, "s")) &&
			(len(t.Args) == 2 || t.Args[2].Is("i", 0) || t.Args[2].Is("we", 0)) {
			return semantics.New("=", asked, t.Args[1])
		}
		return mapArgs(t, ask)
	}
	return semantics.New("which", asked, truth, ask(t.Args[0]))
}
