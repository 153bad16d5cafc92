package join

import (
	"github.com/coordgen/coordgen/rpm"
)

// A Level says how much a join repeats. The lower reads the better.
type Level int

const (
	Phrases    Level = iota + 1 // Ann likes tea and cake.
	Predicates                  // Ann likes tea and hates milk.
	Clauses                     // Ann likes tea, and Bob hates milk.
	stilted                     // Ann likes and Bob hates tea.
)

// A pair is a tuple of a view whose members have the same context.
type pair struct {
	*view
	members []span
}

// cutsClean reports whether the members leave every protected stretch whole.
func (c pair) cutsClean() bool {
	return c.every(func(p *Plane, s span) bool {
		return !p.at(s.Start).bound && !p.at(s.End).bound && !isPause(p.at(s.Start)) && !isPause(p.at(s.End-1))
	})
}

func (c pair) every(test func(*Plane, span) bool) bool {
	for k, p := range c.planes {
		if !test(p, c.members[k]) {
			return false
		}
	}
	return true
}

func (c pair) some(test func(*Plane, span) bool) bool {
	return !c.every(func(p *Plane, s span) bool { return !test(p, s) })
}

// uniform reports whether the test says the same of every member.
func (c pair) uniform(test func(*Plane, span) bool) bool { return c.every(test) || !c.some(test) }

// are reports whether the members all isa* one monostring of the category.
func (c pair) are(category string) bool {
	p, s := c.planes[0], c.members[0]
	if !p.is(category, s) {
		return false
	}
	words := c.union.Planes()[0].Words()
	return c.union.Shares(rpm.Monostring(words[:s.Start], category, words[s.End:]))
}

// level says how well the pair reads. It is 0 if no editor would write it.
func (c pair) level() Level {
	switch {
	case c.hosts == nil && c.leaksQuantity():
		return 0
	case c.hosts != nil:
		return levelIf(c.tellsHostsApart(), Phrases)
	case c.subjects != nil:
		return levelIf(c.are("NP") && c.goodSubjects(), Phrases)
	case c.some((*Plane).precedesVerb):
		return 0
	case c.are("S") || c.are("SBAR"):
		return c.clauseLevel()
	case c.some((*Plane).strandsModifier):
		return 0
	case c.are("ADJP") && c.every((*Plane).isComplement) && c.negationStays():
		return Phrases
	case c.are("VP"):
		return c.verbLevel()
	case c.are("ADVP"):
		return levelIf(c.uniform((*Plane).isTime) && c.every((*Plane).isAdverbial), Phrases)
	case c.conj == "but":
		return 0
	case c.are("LABEL"):
		return levelIf(c.conj == "or", Phrases)
	case c.are("NP"):
		return levelIf(c.goodNouns() && c.negationStays(), Phrases)
	case c.are("PP"):
		return levelIf(c.negationStays() && c.every(func(p *Plane, s span) bool { return p.at(p.top(s)).rel != "compound:prt" }), Phrases)
	case c.isCluster():
		return Predicates
	}
	return levelIf(c.raisesRightNode(), stilted)
}

// precedesVerb reports whether s must be a subject, whatever the tree says.
func (p *Plane) precedesVerb(s span) bool {
	next := p.at(s.End)
	return s.Start == 0 && (next.tag == "VBZ" || next.lower == "was" || next.lower == "am")
}

func levelIf(ok bool, level Level) Level {
	if ok {
		return level
	}
	return 0
}

func (c pair) tellsHostsApart() bool {
	for k, p := range c.planes {
		s, host := c.members[k], c.hosts[k]
		if top := p.at(p.top(s)); top.head != host || s.Start > host && top.rel == "nmod" && p.at(s.Start-1).rel != "case" {
			return false
		}
	}
	if c.members[0].End == c.hosts[0] {
		return c.uniform(func(p *Plane, s span) bool { return p.at(s.End - 1).isNoun() }) || c.every(func(_ *Plane, s span) bool { return s.End == s.Start+1 })
	}
	return c.are("LABEL") || c.are("NP") && !c.some((*Plane).strandsModifier)
}

// loners are subjects that take no partner: *"It and the fan are off".
var loners = setOf(`it they we this that these those there who what which someone somebody something everyone everybody
		everything nobody nothing none anyone anybody`)

func (c pair) goodSubjects() bool {
	for k, p := range c.planes {
		s, subject := c.members[k], c.subjects[k]
		whole := p.extent(subject)
		switch {
		case s.Start != whole.Start || !within(s, subject) || p.strandsModifier(s), loners.has(&p.words[subject]):
			return false
		case p.holds(s, func(w *word) bool {
			return isPause(w) && !w.bound || w.made != 0 || questionWord.has(w) && w.rel == "det"
		}):
			return false
		case c.correlative != "" && (p.isIndefinite(subject) || p.holds(s, universals.has)):
			return false // *neither Ann nor every clerk
		case c.isRepeated(k):
			return false // *Ann and Bob saw Bob
		case p.holds(s, isConjunction) && len(c.planes) == 2:
			return false
		case k < len(c.planes)-1 && p.holds(s, func(w *word) bool { return w.isVerb() && w.head == subject && w.role() == "acl" }):
			return false // *the dog that bit Ann and the cat
		}
	}
	return c.uniform(func(p *Plane, s span) bool { return negatives.has(p.at(s.Start)) || negators.has(p.at(s.Start)) })
}

// isRepeated reports whether member k is a name that its predicate also holds.
func (c pair) isRepeated(k int) bool {
	p, s := c.planes[k], c.members[k]
	return s.End == s.Start+1 && isTitleCase(p.at(s.Start).text) &&
		p.holds(span{Start: s.End, End: p.Len()}, func(w *word) bool { return w.text == p.at(s.Start).text && w.lower != "i" })
}

// longPhrase is the length from which a reader loses sight of where a conjunct began.
const longPhrase = 8

func isConjunction(w *word) bool {
	return !w.quoted && !w.bound && (w.lower == "and" || w.lower == "or" || w.lower == "but" || w.lower == "and/or")
}

// strandsModifier reports whether s leaves outside a word that belongs to its
// head alone: the "too" of "too short", the "a" of "a red car".
func (p *Plane) strandsModifier(s span) bool {
	head := p.top(s)
	for i := range p.words {
		w := &p.words[i]
		if w.head != head || within(s, i) {
			continue
		}
		switch w.role() {
		case "det", "amod", "compound", "nummod", "flat", "fixed", "appos", "acl":
			return w.rel != "compound:prt" || i == s.End
		case "case":
			if i > head {
				return true
			}
		case "nmod":
			if i < head {
				return true
			}
		case "advmod", "obl":
			if i == s.Start-1 && !p.at(head).isVerb() && !negators.has(w) && p.child(head, "cop") < i && w.tag != "WRB" {
				return true
			}
		}
	}
	return false
}

// isComplement is true of "is tall" and "looks tall", but not of "a tall man".
func (p *Plane) isComplement(s span) bool {
	head := p.top(s)
	return p.followsBe(head) || p.at(head).role() == "xcomp"
}

func (p *Plane) isAdverbial(s span) bool {
	w := p.at(p.top(s))
	return (p.followsBe(p.top(s)) || w.head >= 0 && w.head < s.Start || w.tag == "WRB") && !negators.has(w)
}

// negationStays reports whether a "not" that opens a member will be read as that
// member's alone: "cheap and not noisy", but *"not cheap and noisy".
func (c pair) negationStays() bool {
	opensWithNot := func(p *Plane, s span) bool { return negators.has(p.at(s.Start)) }
	return c.uniform(opensWithNot) || len(c.planes) == 2 && !opensWithNot(c.planes[0], c.members[0]) && c.planes[1].followsBe(c.planes[1].top(c.members[1]))
}

func (c pair) goodNouns() bool {
	if !c.uniform(func(p *Plane, s span) bool {
		return p.isTime(span{Start: p.top(s), End: p.top(s) + 1}) || p.dateEnd(s.Start) > s.Start
	}) &&
		c.some(func(p *Plane, s span) bool { return p.at(p.top(s)).role() != "obj" && p.child(p.top(s), "cop") < 0 }) {
		return false // *in March and Leeds
	}
	for k, p := range c.planes {
		s := c.members[k]
		head := p.at(p.top(s))
		afterPreposition := p.at(s.Start-1).rel == "case"
		switch role := head.role(); {
		case p.isSubject(p.top(s)), role == "compound", role == "nummod", role == "flat", head.rel == "nmod:poss", role == "csubj":
			return false
		case s.End == s.Start+1 && (loners.has(head) || head.lower == "them") && role != "obj" || head.lower == "it":
			return false
		case p.holds(s, func(w *word) bool { return w.lower == "or" && c.conj != "or" && !w.quoted || w.made != 0 }):
			return false // *tea or coffee and cake
		case afterPreposition && len(c.planes) == 2 && p.holds(s, isConjunction):
			return false
		case k < len(c.planes)-1 && p.holds(s, func(w *word) bool {
			return w.isFinite() && !w.quoted || afterPreposition && w.rel == "case" && !w.bound && w.tag == "IN" && w.lower != "of"
		}):
			return false // "on the shelf in the hall and on the floor"
		}
	}
	return !c.leaksTime()
}

// leaksQuantity reports whether a bare noun would seem to fall under the "no" or
// the number of an earlier member: "no fracture and swelling", "3 apples and pears".
func (c pair) leaksQuantity() bool {
	counted := false
	for k, p := range c.planes {
		first := p.at(c.members[k].Start)
		if counted && !isCapital(first.text) && !isCode(first.text) && !first.quoted && (first.isNoun() || first.rel == "amod" && !indefinites.has(first)) {
			return true
		}
		counted = first.rel == "nummod" || (first.rel == "det" || first.rel == "amod") && quantities.has(first)
	}
	return false
}

var quantities = setOf("no few many several most all every each")

// leaksTime reports whether the last member alone ends in a time, which would
// seem to hold for all: "bought tea and cake on Monday".
func (c pair) leaksTime() bool {
	endsInTime := func(p *Plane, s span) bool {
		at := p.find(span{Start: p.top(s) + 1, End: s.End}, func(w *word) bool { return w.rel == "case" && w.lower != "of" })
		return at >= 0 && p.isTime(span{Start: at, End: s.End})
	}
	last := len(c.planes) - 1
	return endsInTime(c.planes[last], c.members[last]) && !c.every(endsInTime)
}
