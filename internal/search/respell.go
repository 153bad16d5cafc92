package search

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/linearize"
)

// "Ann and Bob like tea" has the plane "Ann like tea". A recogniser, or a grammar
// that checks agreement in its own rules, rejects that, so it is asked again
// with the verb respelled.

// otherForms returns the forms that the word would have with other subjects, if
// it could be a finite verb.
func otherForms(word string) []string {
	switch word {
	case "am", "is", "are":
		return slices.DeleteFunc([]string{"is", "are", "am"}, func(form string) bool { return form == word })
	case "was":
		return []string{"were"}
	case "were":
		return []string{"was"}
	}
	if inflect.IsVerb(word) {
		return []string{inflect.Verb(word, "VBZ")}
	}
	if strings.HasSuffix(word, "s") {
		if lemma := inflect.Lemma(word, "VBZ"); inflect.IsVerb(lemma) {
			return []string{lemma}
		}
	}
	return nil
}

// mayDisagree reports whether plane[i] could have lost its subject to a
// coordination: it stands after a conjunction or in a gap, or starts a question.
func (s *sentence) mayDisagree(plane []linearize.Word, i int) bool {
	at := plane[i].At
	return slices.ContainsFunc(s.words[:at], linearize.IsConjunction) ||
		i > 0 && plane[i-1].At > at || at == 0 && len(plane) < len(s.words)
}

// repairable reports whether each respelled verb is shared by conjuncts before it,
// is gapped or is inverted. If not it is plain wrong: *"Ann sings and Bob sing".
func repairable(r linearize.Reading, respelled []int) bool {
	for _, at := range respelled {
		if !slices.ContainsFunc(r.Coordinations, func(c linearize.Coordination) bool {
			return c.Conjuncts[len(c.Conjuncts)-1].End <= at || c.Gap.Start <= at && at < c.Gap.End ||
				at == 0 && c.Conjuncts[0].Start > 0
		}) {
			return false
		}
	}
	return true
}

// respellings returns the plane with each other form of its word i that the
// grammar knows.
func (j *judge) respellings(words []linearize.Word, i int) (all [][]string) {
	if i >= len(words) || !j.mayDisagree(words, i) {
		return nil
	}
	for _, form := range j.otherForms[words[i].Text] {
		respelled := linearize.Texts(words)
		respelled[i] = form
		all = append(all, respelled)
	}
	return all
}

// twin returns the plane that the grammar accepts with the word where it stopped
// respelled, or the first word, or nil.
func (j *judge) twin(p *plane, words []linearize.Word) *plane {
	if p.twin != nil || len(j.otherForms) == 0 {
		return p.twin
	}
	for _, respelled := range append(j.respellings(words, p.levels[0].stop), j.respellings(words, 0)...) {
		if twin := (&plane{words: respelled}); j.nth(twin, nil, 0) != nil {
			p.twin = twin
			break
		}
	}
	return p.twin
}

func (j *judge) viableTwin(words []linearize.Word) bool {
	for i := 0; i < len(words) && len(j.otherForms) > 0; i++ {
		if slices.ContainsFunc(j.respellings(words, i), j.starting) {
			return true
		}
	}
	return false
}

// findOtherForms pairs up the verb forms in a grammar's vocabulary. Most grammars
// have none, and so never pay for respelling.
func (r *Reader) findOtherForms() {
	r.otherForms = map[string][]string{}
	for word := range r.grammar.Vocabulary() {
		if !strings.HasSuffix(word, "s") {
			continue // every pair has one form in s
		}
		for _, form := range otherForms(word) {
			if r.grammar.Knows(form) {
				r.otherForms[word] = append(r.otherForms[word], form)
				r.otherForms[form] = append(r.otherForms[form], word)
			} else if len(form) < len(word) { // a grammar of singulars still reads "Tom and Jerry sleep"
				r.otherForms[form] = append(r.otherForms[form], word)
			}
		}
	}
}
