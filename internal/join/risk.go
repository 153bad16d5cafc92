package join

import (
	"slices"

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
		return relational.has(w) && w.rel != "amod" || w.lower == "same" || w.lower == "other" && w.rel != "amod" || w.lower == "each" && w.rel != "det"
	}):
		return hopeless
	case !p.words[subject].isPlural() && p.holds(rest, func(w *word) bool {
		return thirdParty.has(w) || w.lower == "it" && w.role() == "nsubj" && p.at(p.finite(w.head)).isFinite() && !isCapital(p.words[subject].text)
	}):
		return hopeless
	case p.words[subject].isPlural() && p.holds(rest, func(w *word) bool { return w.lower == "they" && !w.quoted }):
		return hopeless // "they" would come to mean all of them
	case p.ownerIsUnclear(subject, rest), p.refersFromAfar(subject):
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
	male = setOf(`aaron adam ahmed alan albert ali andrew anthony arthur ben bill bob boy brian brother bruno carl carlos
		charles christopher dad dan daniel david dick ed edward eric ethan father felix frank fred gary george
		grandfather grandpa greg hans harry he henry hugo husband ian ivan jack jacob james jason jeff jim joe
		john jonathan jose joseph josh juan ken kevin king larry leo liam louis luke man marco marcus mario
		mark martin matt matthew max michael mike mohammed mr. nathan neil nephew nick noah oliver omar oscar
		otto paolo patrick paul pedro peter phil raj ralph ravi richard robert roger ron ryan samuel scott sean
		simon son stephen steve ted theo thomas tim tom tony uncle victor waiter walter william`)
	female = setOf(`ada alice alison amanda amelia amy ana angela anita ann anna anne aunt barbara beth betty carol caroline
		catherine charlotte chloe claire clara daughter diana dora elena elizabeth ella ellen elsa emily emma
		erin eva eve fatima fiona girl grace grandma grandmother greta hana hannah helen ingrid irene iris
		isabel jane janet jennifer jenny jessica jill joan judy julia julie karen kate lady laura lena lily
		linda lisa liz louise lucy margaret maria mary maya megan mia michelle molly mom monica mother mrs. ms.
		mum nadia nancy naomi natalie niece nina nora olga olivia paula priya queen rachel rebecca rita rosa
		rose ruth sally sandra sara sarah she sister sofia sophia sophie sue susan tina vera waitress wendy
		wife woman zoe`)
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

// refersFromAfar reports whether a word that agreement would make plural may
// refer to something nearer than the subject: "met the artist himself", "the
// salinity of water affects its density", or any word in another clause.
func (p *Plane) refersFromAfar(subject int) bool {
	own, heads := p.extent(subject), p.predicates(subject)
	for i := own.End; i < p.Len(); i++ {
		w := p.at(i)
		reflexive := reflexives[w.lower] != "" && refersTo(reflexives[w.lower], p.at(subject))
		possessive := w.rel == "nmod:poss" && w.lower != "their" && refersTo(w.lower, p.at(subject))
		if w.quoted || !reflexive && !possessive {
			continue
		}
		chain := p.chain(i)
		n := slices.IndexFunc(chain, func(up int) bool { return slices.Contains(heads, up) })
		if n < 0 || slices.ContainsFunc(chain[:n], p.isClause) || reflexive && p.at(i-1).isNoun() && i > own.End ||
			p.holds(span{Start: subject + 1, End: own.End}, func(w *word) bool { return w.role() == "nmod" }) {
			return true
		}
	}
	return false
}

// ownersAreUncertain reports whether the planes all have one "his" or "her",
// with nothing to show that each means its own subject by it. "Rey senses his
// death" and "Leia senses his death" speak of a third person.
func (v *view) ownersAreUncertain() bool {
	possessive := func(p *Plane, subject int) string {
		return p.at(p.find(span{Start: subject, End: p.Len()}, func(w *word) bool {
			return w.rel == "nmod:poss" && !w.quoted && (w.lower == "his" || w.lower == "her")
		})).lower
	}
	first := possessive(v.planes[0], v.subjects[0])
	if first == "" || !v.all(func(p *Plane, subject int) bool { return possessive(p, subject) == first }) {
		return false
	}
	owners := male
	if first == "her" {
		owners = female
	}
	return !v.all(func(p *Plane, subject int) bool { return owners.has(p.at(subject)) })
}
