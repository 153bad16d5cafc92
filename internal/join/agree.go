package join

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/casing"
	"github.com/coordgen/coordgen/internal/inflect"
)

// A party is the person of a conjoined subject, with the words that refer to it.
type party struct{ possessive, reflexive string }

var (
	we   = party{"our", "ourselves"}
	you  = party{"your", "yourselves"}
	they = party{"their", "themselves"}
)

// partyOf returns the person of subjects joined by "and". The first person wins,
// then the second: "Bob and I hurt ourselves".
func partyOf(subjects []*word) party {
	party := they
	for _, w := range subjects {
		switch w.lower {
		case "i", "we":
			return we
		case "you":
			party = you
		}
	}
	return party
}

// predicates returns the heads of the predicates that a subject has.
func (p *Plane) predicates(subject int) []int {
	head := p.words[subject].head
	heads := []int{head}
	for i := head + 1; i < len(p.words); i++ {
		if w := &p.words[i]; w.head == head && w.role() == "conj" && p.child(i, "nsubj") < 0 {
			heads = append(heads, i)
		}
	}
	return heads
}

// person returns what the verb of a subject says about it.
func (p *Plane) person(subject int) inflect.Person {
	switch verb := p.at(p.finite(p.words[subject].head)); {
	case p.words[subject].lower == "i":
		return inflect.First
	case verb.tag == "VBZ" || verb.lower == "was":
		return inflect.Third
	}
	return inflect.Other
}

// agreeVerbs gives the verbs of a subject the form for a person. It reports false if
// it cannot tell the form, or finds no verb.
func (p *Plane) agreeVerbs(subject int, person inflect.Person) bool {
	for n, head := range p.predicates(subject) {
		verb := p.finite(head)
		if verb < 0 {
			if n == 0 {
				return false
			}
			continue
		}
		w := &p.words[verb]
		if w.gap == "" && !p.spellOut(verb) {
			return false
		}
		tag := w.tag
		if endsInS(w.lower) {
			tag = "VBZ" // whatever the tagger thought
		}
		w.inflect(inflect.Agree(w.text, tag, person))
		if tag == "VBZ" || tag == "VBP" {
			if w.tag = "VBP"; person == inflect.Third {
				w.tag = "VBZ"
			}
		}
	}
	return true
}

// spellOut undoes a contraction with the subject, which a longer subject cannot carry.
func (p *Plane) spellOut(verb int) bool {
	w := &p.words[verb]
	full, ok := map[string]string{"s": "is", "m": "am", "re": "are", "ve": "have", "ll": "will"}[strings.TrimLeft(w.lower, "'’")]
	if next := p.at(verb + 1); full == "is" && (next.lower == "been" || next.lower == "got") {
		full = "has"
	} else if !ok || full == "is" && p.at(w.head).tag == "VBN" {
		return false // "Ann's left": is, or has?
	}
	w.inflect(full)
	w.gap, w.bound = " ", false
	return true
}

// refersTo reports whether a possessive could be the subject's own.
func refersTo(possessive string, subject *word) bool {
	own, isPronoun := map[string]string{"i": "my", "we": "our", "you": "your", "he": "his", "she": "her", "it": "its", "they": "their"}[subject.lower]
	switch {
	case isPronoun:
		return possessive == own
	case subject.isPlural():
		return possessive == "their"
	}
	return possessive == "his" || possessive == "her" || possessive == "its"
}

// agreePronouns makes the reflexives and possessives of a subject the party's.
// With nouns set, what they own becomes plural too: "lost their passports".
func (p *Plane) agreePronouns(subject int, party party, nouns bool) {
	s := &p.words[subject]
	for i := p.extent(subject).End; i < len(p.words); i++ {
		switch w := &p.words[i]; {
		case w.quoted:
		case reflexives[w.lower] != "" && refersTo(reflexives[w.lower], s):
			w.inflect(inflect.Like(party.reflexive, w.text))
		case (w.tag == "PRP$" || w.rel == "nmod:poss") && refersTo(w.lower, s):
			w.inflect(inflect.Like(party.possessive, w.text))
			if nouns && !s.isPlural() && s.lower != "we" && s.lower != "they" && !owned[p.at(w.head).lower] {
				p.pluralise(w.head)
			}
		}
	}
}

// owned are nouns that stay singular when several own them: "did their best".
var owned = setOf(`best own way support consent approval attention help love permission trust time turn part breath
		balance temper capacity interest presence absence`)

// pluralise makes noun i plural, if it can be counted.
func (p *Plane) pluralise(i int) bool {
	w := p.at(i)
	if w.tag != "NN" && w.tag != "NNP" || !isWord(strings.ReplaceAll(w.text, "-", "")) {
		return w.isPlural()
	}
	if p.article(i) < 0 && !p.isLabel(i) && (inflect.Mass(w.lower) || !casing.Common(inflect.Plural(w.lower))) {
		return false // nothing shows that it has a plural: *newses
	}
	if w.text == strings.ToUpper(w.text) && !p.shouts() {
		w.inflect(w.text + "s") // PDFs
	} else {
		w.inflect(inflect.Plural(w.text))
	}
	w.tag += "S"
	return true
}

// article returns the "a" or "an" of noun i, or -1.
func (p *Plane) article(noun int) int {
	return p.find(span{End: noun}, func(w *word) bool { return w.head == noun && (w.lower == "a" || w.lower == "an") })
}

var (
	linkingVerbs = setOf("become remain seem stay prove")
	roleVerbs    = setOf("work serve act train qualify register list describe regard know count")
)

// isPredicate reports whether a noun says what the subject is: "is a pilot",
// "became a pilot", "works as a pilot".
func (p *Plane) isPredicate(noun int) bool {
	w := p.at(noun)
	if w.role() == "conj" {
		return p.child(noun, "cop") >= 0 || p.isPredicate(w.head)
	}
	verb := p.at(w.head)
	lemma := inflect.Lemma(verb.lower, verb.tag)
	if preposition := p.child(noun, "case"); preposition >= 0 {
		return p.words[preposition].lower == "as" && roleVerbs[lemma]
	}
	return p.child(noun, "cop") >= 0 || w.role() == "xcomp" || w.role() == "obj" && linkingVerbs[lemma]
}

// predicateNouns returns the nouns that say what a subject is.
func (p *Plane) predicateNouns(subject int) []int {
	var nouns []int
	heads := p.predicates(subject)
	for i := subject + 1; i < len(p.words); i++ {
		w := &p.words[i]
		near := slices.Contains(heads, i) || slices.Contains(heads, w.head) && p.child(w.head, "obj") < 0 || w.role() == "obj" && slices.Contains(heads, w.head) ||
			w.role() == "conj" && slices.Contains(nouns, w.head)
		if near && (w.isNoun() || p.article(i) >= 0) && !w.quoted && p.isPredicate(i) {
			nouns = append(nouns, i)
		}
	}
	return nouns
}

// agreeNouns makes the predicate nouns of a subject plural: "are pilots", "are
// my friends". It reports false for one that only a single thing can be: "the captain".
func (p *Plane) agreeNouns(subject int) bool {
	for _, noun := range slices.Backward(p.predicateNouns(subject)) {
		article, determiner := p.article(noun), p.child(noun, "det")
		switch {
		case p.words[noun].isPlural():
		case article >= 0:
			if !p.pluralise(noun) {
				return false
			}
			p.remove(article)
		case p.at(determiner).lower == "the":
			return false
		case p.holds(span{End: noun}, func(w *word) bool { return w.head == noun && w.rel == "nmod:poss" }):
			p.pluralise(noun)
		}
	}
	return true
}

// float puts "each", "both" or "all" after a conjoined subject, or after its
// auxiliary: "Ann and Bob each paid", "Ann and Bob have each paid".
func (p *Plane) float(subject int, quantifier string) {
	head, at := p.words[subject].head, p.extent(subject).End
	if verb := p.finite(head); verb == at && (verb != head || inflect.Lemma(p.at(verb).lower, p.at(verb).tag) == "be") && at+1 < len(p.words) {
		at++
	}
	p.insert(at, quantifier, head)
}

// affirm takes the "not" out of a subject's clause, for "neither" to carry it.
// It reports false if that would change the sense, as it does after "must".
func (p *Plane) affirm(subject int) bool {
	head := p.words[subject].head
	verb := p.finite(head)
	w := p.at(verb)
	if verb < subject || !negators.has(p.at(verb+1)) || w.tag == "MD" && w.lower != "can" && w.lower != "ca" && w.lower != "could" {
		return false
	}
	if w.lower == "ca" {
		w.inflect(w.text + inflect.Like("n", w.text))
	}
	support, tag := inflect.Lemma(w.lower, w.tag) == "do", w.tag
	if support {
		main := p.at(head)
		main.inflect(inflect.Like(inflect.Verb(main.lower, tag), main.text))
		main.tag = tag
	}
	p.remove(verb + 1)
	if support {
		p.remove(verb)
	}
	return true
}
