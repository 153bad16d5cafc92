package join

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/faithful"
	"github.com/coordgen/coordgen/internal/inflect"
)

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
	after := span{Start: s.End, End: p.Len()}
	continuesList := func(c *word) bool { return c.head == head && c.role() == "conj" && !c.isVerb() }
	switch {
	case p.holds(span{End: s.Start}, exclusive.has), p.holds(after, func(w *word) bool { return w.lower == "respectively" }):
		return true
	case spanning.has(p.at(s.Start - 1)):
		return true
	case w.role() == "obj" && (faithful.Is(governor.lemma(), faithful.Mix) && !p.hasPartner(w.head) || p.at(s.End).lower == "together"):
		return true // mixed the flour and the sugar
	case !w.isVerb() && p.child(head, "cop") < s.Start && (w.role() == "conj" || p.holds(after, continuesList)):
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
