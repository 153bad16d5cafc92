package join

import (
	"slices"
	"strings"
)

// sharesIndefinite reports whether, outside s, the clause of head brings in a
// thing or an amount, of which each plane may mean a different one. Saying it
// once would claim that they mean the same.
func (p *Plane) sharesIndefinite(s span, head int, ofSubject bool) bool {
	chain, segment := p.chain(head), p.segment(s)
	for i := segment.Start; i < segment.End; i++ {
		w := &p.words[i]
		if within(s, i) || w.quoted || !p.isIndefinite(i) && !(ofSubject && p.isPrice(i)) || i == head && !ofSubject {
			continue
		}
		if questionWord.has(w) || questionWord.has(p.at(p.child(i, "det"))) {
			if !ofSubject && p.mood() == asking {
				return true
			}
			continue
		}
		if p.isPredicate(i) && !p.isPrice(i) || p.isMeasure(i) || w.role() == "nsubj" && p.isGeneric(i) {
			continue
		}
		for _, up := range p.chain(i) {
			role := p.words[up].role()
			if n := slices.Index(chain, up); n >= 0 {
				if up == i && n > 0 && p.givesExample(chain[n-1]) {
					break
				}
				return true
			} else if sealed[role] {
				break
			}
		}
	}
	return false
}

// sealed are the roles inside which an indefinite brings nothing into the clause around.
var sealed = setOf("acl advcl amod appos ccomp compound csubj flat nummod parataxis")

// givesExample is true of "including gases" and "such as gases". Examples of
// "many materials" can be added up.
func (p *Plane) givesExample(head int) bool {
	opener := p.at(p.extent(head).Start).lower
	return opener == "including" || opener == "such" || opener == "like"
}

// isIndefinite is true of the head of "a car", "three cars", "$5", "somebody",
// "tea or coffee" and "who".
func (p *Plane) isIndefinite(i int) bool {
	w := &p.words[i]
	switch role := w.role(); {
	case role == "det" || role == "amod" || role == "advmod" || role == "nummod" || role == "case":
		return false
	case w.lower == "one" && w.tag == "PRP":
		return false
	case w.role() == "conj" && p.holds(span{End: i}, func(c *word) bool { return c.head == i && c.lower == "or" && c.made == 0 }):
		return !w.isVerb() && !p.negates(p.at(w.head).head)
	}
	found := indefinites.has(w) || questionWord.has(w) || isAmount(w)
	for _, c := range p.words[:i] {
		switch {
		case c.head != i:
		case c.lower == "the" || c.lower == "these" || c.lower == "those" || c.rel == "nmod:poss" || universals[c.lower]:
			return false
		case c.lower == "other" && w.isPlural():
		case indefinites[c.lower] && c.rel != "advmod" && w.tag != "JJ" || c.rel == "nummod" || questionWord[c.lower] && c.rel == "det":
			found = true
		}
	}
	return found
}

func isAmount(w *word) bool { return isMoney(w.text) || strings.HasSuffix(w.text, "%") }

// isPrice is true of a predicate that could be read as a sum: "are $3".
func (p *Plane) isPrice(i int) bool { return isMoney(p.words[i].text) && p.child(i, "cop") >= 0 }

var (
	levelVerbs  = setOf("exceed reach hit pass cross approach")
	levelWords  = setOf("above below over under than beyond at")
	idiomNouns  = setOf("lot bit little while hurry result rule")
	periodWords = setOf("in after before within every since until on by")
)

// isMeasure reports whether an indefinite names a time or a point on a scale,
// which is the same for everyone: "in 7 days", "above 90%".
func (p *Plane) isMeasure(i int) bool {
	w := &p.words[i]
	for w.role() == "conj" && w.head >= 0 && w.head < i {
		i = w.head
		w = &p.words[i]
	}
	preposition := p.at(p.child(i, "case")).lower
	fronted := i < w.head && (i < p.child(w.head, "nsubj") || p.mood() == ordering)
	counted := isAmount(w) || p.child(i, "nummod") >= 0
	switch {
	case fronted && (preposition == "as" || preposition == "with"):
		return true // it sets the scene
	case idiomNouns.has(w), p.at(i+1).lower == "ago", p.dateEnd(i) > i, p.dateEnd(max(i-1, 0)) > i:
		return true
	case counted && (w.role() == "obj" && levelVerbs[p.at(w.head).lemma()] || levelWords[preposition] || p.at(w.head).tag == "JJ" && w.head > i):
		return true
	case p.isTime(span{Start: i, End: i + 1}):
		lasting := preposition == "for" && p.holds(p.whole(), func(w *word) bool { return w.lower == "been" })
		return fronted || lasting || periodWords[preposition] || preposition == "at" || p.followsBe(w.head)
	}
	return counted && p.child(i, "cop") >= 0
}

// isGeneric reports whether an indefinite subject stands for its kind, as it
// does in a rule: "A password must contain a digit".
func (p *Plane) isGeneric(subject int) bool {
	modal := p.at(p.finite(p.words[subject].head)).lower
	return p.article(subject) >= 0 && (modal == "must" || modal == "shall" || modal == "should" || modal == "can")
}
