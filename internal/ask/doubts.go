package ask

import (
	"slices"

	"github.com/coordgen/coordgen/internal/ask/vocab"
)

// doubts reports whether a form is one that people seldom mean. It is used only
// if no later reading makes sense.
func (d dictionary) doubts(q *question, form *term) bool {
	return d.stealsSlot(form) || lopsided(form) || asksUnlike(form) || d.joinsVerbs(q) && deniesBoth(form)
}

// stealsSlot reports whether a form gives a noun a preposition that its verb
// could have taken: "bought a lamp from Acme".
func (d dictionary) stealsSlot(form *term) bool {
	return find(form, func(t *term) bool {
		if !isAtomic(t) {
			return false
		}
		lemma, slots := d.verb(t)
		return slices.ContainsFunc(d.Senses(vocab.Verb, lemma), func(s *vocab.Sense) bool {
			return slices.ContainsFunc(s.Slots, func(slot string) bool {
				return slot != "" && !slices.Contains(slots, slot) && find(form, func(t *term) bool { return t.Is(slot, 2) }) != nil
			})
		})
	}) != nil
}

// lopsided reports whether a form has one bare noun beside another with a
// description: in "a sea or an ocean that borders Chad" both do.
func lopsided(form *term) bool {
	return find(form, func(t *term) bool {
		if !t.Is(";", 2) && !isAnd(t) {
			return false
		}
		left, _ := quantified(t.Args[0])
		right, _ := quantified(t.Args[1])
		idle := left.name == "exists" && left.scope.Is("true", 0) || left.name == "all" && equated(left.scope, left.x) != nil
		return idle && right.name == left.name && len(left.restriction.Args) == 1 && isAnd(right.restriction) &&
			len(conjuncts(right.restriction)[0].Args) == 1 && len(conjuncts(right.restriction)[1].Args) > 1
	}) != nil
}

// joinsVerbs reports whether a verb follows an "and" or a "but".
func (d dictionary) joinsVerbs(q *question) bool {
	for i, w := range q.words[1:] {
		verb := d.Lemma(vocab.Verb, w.Key, "base")+d.Lemma(vocab.Verb, w.Key, "s") != "" || slices.Contains([]string{"is", "are", "do", "does"}, w.Key)
		if before := q.words[i].Key; verb && (before == "and" || before == "but") {
			return true
		}
	}
	return false
}

// deniesBoth reports whether a negation covers a conjunction. In "do not border
// Chad and contain a city" it ends at the "and".
func deniesBoth(form *term) bool {
	return find(form, func(t *term) bool {
		if !t.Is("not", 1) {
			return false
		}
		t = t.Args[0]
		for q, ok := quantified(t); ok; q, ok = quantified(t) {
			t = q.scope
		}
		return slices.ContainsFunc(disjuncts(t), isAnd)
	}) != nil
}

// asksUnlike reports whether "what are" is followed by unlike phrases: the
// countries that border Chad, or else an ocean.
func asksUnlike(form *term) bool {
	q, ok := quantified(form)
	if !ok || !q.restriction.Is("true", 0) || find(q.scope, func(t *term) bool { return equated(t, q.x) != nil && isVariable(t.Args[1]) }) == nil {
		return false
	}
	branches := append(disjuncts(q.scope), conjuncts(q.scope)...)
	return slices.ContainsFunc(branches, func(t *term) bool { return isAtomic(t) || t.Name == "exists" || t.Name == "not" }) && len(branches) > 2
}
