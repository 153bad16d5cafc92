package join

import (
	"slices"
	"strings"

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
	thing := !isCapital(p.words[subject].text) && p.words[subject].isNoun() && !p.holds(own, determiners.has) && !p.holds(own, func(w *word) bool { return w.tag == "POS" })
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
	counted := isAmount(w) || p.child(i, "nummod") >= 0
	switch {
	case idiomNouns.has(w), (preposition == "as" || preposition == "with") && i < w.head && p.child(w.head, "nsubj") > i, p.at(i+1).lower == "ago", p.dateEnd(i) > i, p.dateEnd(max(i-1, 0)) > i:
		return true
	case counted && (w.role() == "obj" && levelVerbs[p.at(w.head).lemma()] || levelWords[preposition] || p.at(w.head).tag == "JJ" && w.head > i):
		return true
	case p.isTime(span{Start: i, End: i + 1}):
		return i < p.child(w.head, "nsubj") || periodWords[preposition] || preposition == "at" || p.followsBe(w.head) || preposition == "for" && p.holds(p.whole(), func(w *word) bool { return w.lower == "been" })
	}
	return counted && p.child(i, "cop") >= 0
}

// isGeneric reports whether an indefinite subject stands for its kind, as it
// does in a rule: "A password must contain a digit".
func (p *Plane) isGeneric(subject int) bool {
	modal := p.at(p.finite(p.words[subject].head)).lower
	return p.article(subject) >= 0 && (modal == "must" || modal == "shall" || modal == "should" || modal == "can")
}

// conjunction returns the conjunction with which s, said once for each plane in
// its shared context, means what the planes joined by conj mean. If there is
// none it returns "". Under a negation or an "if" it is "or":
//
//	Salma does not eat pork or shellfish.
func (p *Plane) conjunction(s span, conj string, isSubject bool) string {
	head := p.top(s)
	chain := p.chain(head)
	after := span{Start: s.End, End: p.Len()}
	turns, ok := p.turns(s, chain)
	switch {
	case !ok || turns > 1 || p.tiesTogether(s, chain):
		return ""
	case !isSubject && p.holds(after, func(w *word) bool { return w.head >= 0 && negatives.has(w) && within(s, p.at(w.head).head) }):
		return "" // "admired and thanked no doctor" is weaker
	case turns == 1:
		if conj != "and" || !p.canTurn(s, head) {
			return ""
		}
		return "or"
	case conj == "or" && (p.holds(span{End: s.Start}, universals.has) || !isSubject && p.holds(after, universals.has)):
		return "" // so is "Every student speaks French or German"
	case conj == "or" && p.holds(s, universals.has) && p.sharesIndefinite(s, head, false):
		return ""
	case isSubject && p.at(chain[min(1, len(chain)-1)]).head < 0:
		return conj // agreement has seen to its own clause
	case conj != "or" && p.sharesIndefinite(p.reach(s, isSubject), head, false):
		return ""
	}
	return conj
}

// canTurn reports whether nothing but the one negation or condition bears on s.
// In "Someone is not polite or rich" an indefinite stands above it.
func (p *Plane) canTurn(s span, head int) bool {
	scope := span{Start: p.find(span{End: s.Start}, func(w *word) bool { return negators.has(w) || negatives.has(w) }), End: p.Len()}
	return !p.holdsClause(s) && (scope.Start < 0 || !p.sharesIndefinite(scope, head, false) &&
		!p.holds(span{Start: s.Start, End: p.Len()}, func(w *word) bool { return negatives.has(w) || scopal.has(w) && w.rel == "det" && !within(s, w.head) }))
}

// reach returns s, or for a subject its whole clause.
func (p *Plane) reach(s span, isSubject bool) span {
	if isSubject {
		return p.extent(p.at(p.top(s)).head)
	}
	return s
}

// scopal words stand between a negation and what follows: "not always A, and not
// always B" is not "not always A or B".
var scopal = setOf("always all every both only often usually necessarily because than too enough fully completely just until")

// turns counts the shared words that turn "and" into "or" at s. It reports false
// if it cannot tell how they bear on s.
func (p *Plane) turns(s span, chain []int) (turns int, ok bool) {
	for i := p.segment(s).Start; i < s.Start; i++ {
		w := &p.words[i]
		isNegative := negators.has(w) || negatives.has(w) && (w.lower != "few" || p.at(i-1).lower != "a") && w.made == 0 && w.rel != "cc:preconj"
		if !isNegative && !conditionals.has(w) {
			continue
		}
		over := w.head
		if w.lower == "no" && p.at(over).role() == "obj" && !slices.Contains(chain, over) {
			over = p.at(over).head // found no errors in the ledger
		}
		n := slices.Index(chain, over)
		switch {
		case n < 0 && (!isNegative || p.inSideClause(i, chain)):
		case n < 0, w.lower == "unless", w.lower == "few", p.holds(span{Start: i + 1, End: s.Start}, scopal.has), !isNegative && p.at(over).role() != "advcl":
			return 0, false
		case slices.ContainsFunc(chain[:n], func(up int) bool { return p.isClause(up) }):
			return 0, false
		default:
			turns++
		}
	}
	return turns, true
}

func (p *Plane) isClause(head int) bool {
	role := p.words[head].role()
	return role == "advcl" || role == "acl" || role == "ccomp" || role == "csubj" || role == "parataxis" || role == "conj"
}

// inSideClause reports whether word i is in a clause that the chain is outside of.
func (p *Plane) inSideClause(i int, chain []int) bool {
	for _, up := range p.chain(i) {
		if slices.Contains(chain, up) {
			return false
		} else if p.isClause(up) {
			return true
		}
	}
	return false
}

var (
	exclusive = setOf("only exactly solely respectively")
	spanning  = setOf("between among amongst")
	// forbidding words say of "A and B" less than of each.
	forbidding = setOf(`avoid ban bar deny discourage disallow doubt forbid prevent prohibit refuse
		dangerous doubtful false illegal impossible unlawful unlikely unsafe untrue`)
	// waiting are the conjunctions under which "A and B" is one condition.
	waiting = setOf("when until till before once provided whether")
)

// tiesTogether reports whether the context would take the members at s as one
// group, or as said of one thing.
func (p *Plane) tiesTogether(s span, chain []int) bool {
	head := chain[0]
	w, governor := p.at(head), p.at(p.at(head).head)
	switch {
	case p.holds(span{End: s.Start}, exclusive.has), p.holds(span{Start: s.End, End: p.Len()}, func(w *word) bool { return w.lower == "respectively" }):
		return true
	case spanning.has(p.at(s.Start - 1)):
		return true
	case w.role() == "obj" && (faithful.Is(governor.lemma(), faithful.Mix) && !p.hasPartner(w.head) || p.at(s.End).lower == "together"):
		return true // mixed the flour and the sugar
	case !w.isVerb() && p.child(head, "cop") < s.Start && (w.role() == "conj" || p.holds(span{Start: s.End, End: p.Len()}, func(c *word) bool { return c.head == head && c.role() == "conj" && !c.isVerb() })):
		return true // part of a list already
	}
	for n, up := range chain {
		u := p.at(up)
		switch {
		case u.head >= 0 && p.holds(span{End: s.Start}, func(c *word) bool { return c.head == up && waiting.has(c) && c.rel != "case" }):
			return true
		case forbidding[p.at(u.head).lemma()] && u.role() != "nsubj" && (u.isVerb() || p.isClause(up) || strings.HasSuffix(u.lower, "ing")):
			return true // prohibits drinking and driving
		case n > 0 && p.at(chain[n-1]).role() == "acl" && p.at(p.extent(chain[n-1]).Start-1).text != "," && !(p.isPredicate(up) && p.article(up) >= 0):
			return true // "students who sing and dance", but not "is a student who sings and dances"
		case n > 0 && !u.isVerb() && p.child(up, "cop") < 0 && u.role() == "conj":
			return true
		case n > 0 && u.isNoun() && p.at(chain[n-1]).rel == "nmod" && !p.givesExample(chain[n-1]) && p.isOneThing(up, chain[n-1]):
			return true
		}
	}
	return false
}

func (p *Plane) hasPartner(verb int) bool {
	return p.holds(span{Start: verb, End: p.Len()}, func(w *word) bool {
		return w.rel == "case" && (w.lower == "with" || w.lower == "to" || w.lower == "into" || w.lower == "from")
	})
}

// isOneThing reports whether a noun, with its modifier conjoined, would be one
// thing where the planes may mean several: "the owner of the shop and the bar".
func (p *Plane) isOneThing(noun, modifier int) bool {
	w, of := p.at(noun), p.at(p.child(modifier, "case")).lower == "of"
	determiner := p.at(p.child(noun, "det")).lower
	switch {
	case of && faithful.Is(w.lemma(), faithful.Group):
		return true
	case w.isPlural() || isAmount(w) || determiner == "no":
		return false
	case p.isPredicate(noun):
		return determiner == "the" && of
	}
	return determiner != "" && !inflect.Mass(w.lower) && (of || p.isSubject(noun))
}
