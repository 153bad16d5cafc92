package join

import (
	"github.com/coordgen/coordgen/internal/faithful"
	"github.com/coordgen/coordgen/internal/inflect"
)

// A risk is how a predicate would misread a conjoined subject.
type risk int

const (
	safe         risk = iota
	actsTogether      // "Daniel and Sophie are married"; "both" cures it
	sharesThing       // "Ann and Bob bought a car"; "each" cures it
	hopeless          // "Ann and Bob said she left"
)

var (
	relational = setOf("together apart alone same different respectively jointly mutually combined total altogether either")
	thirdParty = setOf("he she him hers")
)

// risk judges the predicate of a subject that is about to be conjoined.
func (p *Plane) risk(subject int) risk {
	own, head := p.extent(subject), p.words[subject].head
	clause := p.extent(head)
	rest := span{Start: own.End, End: clause.End}
	switch {
	case p.holds(rest, func(w *word) bool {
		return relational.has(w) && w.rel != "amod" || w.lower == "same" || w.lower == "other" && w.rel != "amod" || w.lower == "each" && w.rel != "det" ||
			thirdParty.has(w) || w.lower == "it" && w.role() == "nsubj" && p.at(p.finite(w.head)).isFinite() && !isCapital(p.words[subject].text)
	}):
		return hopeless
	case p.ownerIsUnclear(subject, rest):
		return hopeless
	case p.sharesIndefinite(own, head, true):
		return sharesThing
	case !p.isCollective(subject):
		return safe
	case p.words[subject].isPlural():
		return hopeless
	}
	return actsTogether
}

var (
	male = setOf(`mr. man boy father dad brother son uncle husband king adam alan andrew ben bill bob brian carl charles dan daniel david
		ed eric frank fred george harry henry jack james jim joe john kevin luke mark matt michael mike nick omar paul peter richard
		robert steve thomas tim tom william`)
	female = setOf(`mrs. ms. woman girl mother mum mom sister daughter aunt wife queen alice amy ann anna anne beth carol clara elizabeth
		emily emma eva grace hannah helen jane jill julia karen kate laura linda lisa lucy maria mary nora olivia rose ruth sara sarah
		sophie sue susan`)
)

// ownerIsUnclear reports whether a "his", "her" or "its" in the predicate may be
// someone else's than the subject's: "Ann met Laura at her flat", "Tom lost her key".
func (p *Plane) ownerIsUnclear(subject int, predicate span) bool {
	at := p.find(predicate, func(w *word) bool {
		return w.rel == "nmod:poss" && !w.quoted && (w.lower == "his" || w.lower == "her" || w.lower == "its")
	})
	if at < 0 || !refersTo(p.words[at].lower, &p.words[subject]) {
		return false
	}
	possessive, own := p.words[at].lower, p.extent(subject)
	thing := !isCapital(p.words[subject].text) && p.words[subject].isNoun() &&
		!p.holds(own, func(w *word) bool { return determiners.has(w) || w.tag == "POS" })
	return thing && possessive != "its" || possessive == "her" && p.holds(own, male.has) || possessive == "his" && p.holds(own, female.has) ||
		p.holds(span{Start: predicate.Start, End: at}, func(w *word) bool {
			return w.tag == "NNP" || male.has(w) || female.has(w) || possessive == "its" && w.tag == "NN"
		})
}

func (w *word) lemma() string { return inflect.Lemma(w.lower, w.tag) }

// isCollective reports whether a subject's predicate would take conjoined
// subjects as a group, or as acting on each other.
func (p *Plane) isCollective(subject int) bool {
	for _, head := range p.predicates(subject) {
		for ; head >= 0; head = p.child(head, "xcomp") {
			w := p.at(head)
			partner := p.holds(span{Start: head, End: p.Len()}, func(c *word) bool {
				return c.rel == "case" && p.at(c.head).head == head && (c.lower == "with" || c.lower == "to" || c.lower == "from" || c.lower == "of" && w.isNoun())
			})
			switch {
			case w.isVerb() && faithful.Is(w.lemma(), faithful.Share):
				return true
			case partner || p.child(head, "obj", "ccomp") >= 0:
			case w.isNoun():
				if p.child(head, "nmod") < 0 && (faithful.Is(w.lemma(), faithful.Friend) || faithful.Is(inflect.Plural(w.lower), faithful.Friend)) {
					return true
				}
			case faithful.Is(w.lower, faithful.Alike) || w.isVerb() && faithful.Is(w.lemma(), faithful.Meet|faithful.Mix):
				return true
			}
		}
	}
	return false
}

// negates reports whether the clause of head has a "not" or a "never".
func (p *Plane) negates(head int) bool {
	return p.holds(p.whole(), func(w *word) bool { return w.head == head && negators.has(w) })
}
