package wording

import (
	"slices"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/site"
	"github.com/coordgen/coordgen/internal/syntax"
)

// agree restores number, person and case round conjunct k:
//
//	Edgar and Yasmin are engineers.   Edgar is an engineer.
//	Figures 1 and 2 show it.          Figure 1 shows it.
//	Ann plays the cello and me the flute.   I play the flute.
func (w *Writer) agree(c *site.Site, k int) {
	if c.Kind == site.Gapped {
		if k > 0 && w.Subject(c.Heads[0]) < c.Gap.Start {
			head := w.HeadOf(syntax.Span{Start: c.Conjuncts[k].Start, End: c.Holes[k-1]})
			w.setCase(head, true)
			w.conjugate(c.Heads[0], w.Person(head))
		}
		return
	}
	if noun := w.sharedPlural(c, k); w.has(noun) {
		w.text[noun] = inflect.Singular(w.Tokens[noun].Text)
		if determiner := w.Kid(noun, "det"); w.has(determiner) && w.Is(determiner, "these those") {
			w.text[determiner] = inflect.Like(map[string]string{"these": "this", "those": "that"}[w.Word(determiner)], w.text[determiner])
		}
		if subject := w.Lead(noun); w.Rel(subject) == "nsubj" {
			w.agreeWith(w.Head(subject), inflect.Third)
		}
	}
	predicate := w.Predicate(c)
	switch {
	case c.Kind == site.Modifier && !w.Plural(w.Anchor(c)), w.Label(c) != site.None: // lung and colon cancer are common
		w.agreeWith(predicate, inflect.Third)
	case c.Kind == site.Modifier:
	case predicate != site.None:
		w.setCase(c.Heads[k], true)
		w.agreeWith(predicate, w.person(c, k))
	case c.Kind == site.Noun && site.Among(w.Rel(w.Lead(w.Anchor(c))), "obj iobj obl nmod"):
		w.setCase(c.Heads[k], false)
	}
}

// person is that of conjunct k, which may itself be a coordination that stays whole.
func (w *Writer) person(c *site.Site, k int) inflect.Person {
	head := c.Heads[k]
	for _, d := range w.Sites {
		if d.Parent == c && d.Heads[0] == head && d.Conj == "and" && !slices.Contains(w.split, d) {
			if w.Name(head) {
				return inflect.Third
			}
			return inflect.Other
		}
	}
	return w.Person(head)
}

func (w *Writer) setCase(pronoun int, subject bool) {
	if !w.has(pronoun) || w.Tag(pronoun) != "PRP" {
		return
	}
	for _, forms := range [][3]string{{"I", "me", "myself"}, {"he", "him"}, {"she", "her"}, {"we", "us"}, {"they", "them"}} {
		if word := w.Word(pronoun); subject && (word == forms[1] || word == forms[2]) {
			w.text[pronoun] = forms[0]
		} else if !subject && w.text[pronoun] == forms[0] {
			w.text[pronoun] = forms[1]
		}
	}
}

const singleModifiers = `first second third fourth fifth sixth seventh eighth ninth tenth last left right upper lower top bottom front back
	rear north south east west northern southern eastern western former latter inner outer minimum maximum`

// sharedPlural returns a noun that is plural only because there are several
// conjuncts, or site.None: "the first and second chapters", "Figures 1 and 2",
// "the capitals of France and Spain are Paris and Madrid respectively".
func (w *Writer) sharedPlural(c *site.Site, k int) int {
	anchor, head := w.Anchor(c), c.Heads[k]
	definite := func(noun int) bool { return w.Tagged(noun, "NNS NNPS") && w.Kid(noun, "det poss") != site.None }
	switch {
	case w.Label(c) != site.None:
		return w.Label(c)
	case c.Kind == site.Modifier && w.Tagged(anchor, "NNS NNPS") && w.Is(head, "1 one") &&
		c.Conjuncts[k].End-c.Conjuncts[k].Start == 1:
		return anchor
	case c.Kind == site.Modifier && definite(anchor) && anchor <= c.End()+1:
		ordinal := func(i int) bool {
			return w.Is(i, singleModifiers) || isOrdinal(w.Word(i)) || w.Capitalized(i) && w.Capitalized(anchor)
		}
		if !slices.ContainsFunc(c.Heads, func(i int) bool { return !ordinal(i) }) {
			return anchor
		}
	}
	if c.Group == 0 {
		return site.None
	}
	// Paired with single values, the subject is single too.
	for noun, n := w.Lead(anchor), 0; noun != site.None && n < 3; noun, n = w.Head(noun), n+1 {
		if w.Rel(noun) == "nsubj" && !c.Holds(noun) && w.Tag(noun) == "NNS" && w.Kid(w.Head(noun), "cop") != site.None &&
			!w.Plural(w.Head(noun)) && definite(noun) {
			return noun
		}
	}
	return site.None
}

func isOrdinal(word string) bool {
	n := len(word)
	return n > 2 && '0' <= word[0] && word[0] <= '9' && site.Among(word[n-2:], "st nd rd th") ||
		n > 5 && (word[n-5:] == "eenth" || word[n-5:] == "tieth")
}

// agreeWith fits a predicate, and those conjoined to it, to a subject.
func (w *Writer) agreeWith(first int, person inflect.Person) {
	for _, predicate := range w.Predicates(first) {
		w.conjugate(predicate, person)
		for n := 0; predicate != site.None && person != inflect.Other && n < 3; n++ {
			w.singleOut(predicate)
			if w.Kid(predicate, "obj") != site.None {
				break
			}
			predicate = w.Kid(predicate, "xcomp") // want to be doctors
		}
	}
}

func (w *Writer) conjugate(predicate int, person inflect.Person) {
	verb, tag := w.tensed(predicate)
	if !w.has(verb) {
		return
	}
	w.text[verb] = inflect.Agree(w.Tokens[verb].Text, tag, person)
	if w.Word(verb+1) == "n't" && w.text[verb] == "am" && w.has(verb+1) {
		w.text[verb+1] = " not"
	}
}

// tensed is Tensed with its tag, and knows that a plain verb is in the present
// tense if it has a subject and no auxiliary, whatever a tagger said.
func (w *Writer) tensed(predicate int) (verb int, tag string) {
	if verb := w.Tensed(predicate); verb != site.None {
		return verb, w.Tag(verb)
	}
	lead := w.Lead(predicate)
	plain := w.Tag(predicate) == "VB" ||
		lead != predicate && w.Tag(predicate) == "NN" && w.Tag(lead) == "VBP" && inflect.IsVerb(w.Word(predicate))
	if plain && w.Shared(predicate, "aux mark") == site.None && (w.Rel(lead) == "root" || w.Tag(lead) == "VBP") {
		return predicate, "VBP"
	}
	return site.None, ""
}

// singleOut makes singular the nouns that describe a subject that has become
// singular: "are engineers", "work as nurses".
func (w *Writer) singleOut(predicate int) {
	if w.Preposition(predicate) == site.None {
		w.singleNoun(predicate)
	}
	for _, kid := range w.Kids(predicate) {
		if w.Rel(kid) == "obl" && w.Word(w.Preposition(kid)) == "as" && w.Word(w.Preposition(kid)-1) != "such" &&
			w.Kid(predicate, "obj") == site.None ||
			w.Rel(kid) == "obj" && site.Among(w.Lemma(predicate), "become remain") ||
			w.Rel(kid) == "conj" && w.Noun(predicate) && w.Rel(predicate) == "xcomp" {
			w.singleNoun(kid)
		}
	}
}

func (w *Writer) singleNoun(noun int) {
	if !w.has(noun) || !w.Tagged(noun, "NNS NNPS") ||
		w.Kid(noun, "nummod det") != site.None && !w.Signal(w.Kid(noun, "det")) || w.text[noun] != w.Tokens[noun].Text {
		return
	}
	w.text[noun] = inflect.Singular(w.text[noun])
	if w.Shared(noun, "poss") != site.None {
		return
	}
	n := slices.Index(w.order, noun)
	for n > 0 && w.premodifies(w.order[n-1], noun) {
		n--
	}
	opener := w.order[n]
	w.text[opener] = inflect.Article(w.text[opener]) + " " + w.text[opener]
}

// premodifies reports whether token i is part of a modifier between a noun and its determiner.
func (w *Writer) premodifies(i, noun int) bool {
	for n := 0; n < len(w.Tokens) && i != site.None; n, i = n+1, w.Head(i) {
		if head := w.Head(i); head == noun || head == w.Lead(noun) {
			return site.Among(w.Rel(i), "amod compound") || w.Rel(i) == "punct" && site.Among(w.Rel(i-1), "amod compound")
		}
	}
	return false
}
