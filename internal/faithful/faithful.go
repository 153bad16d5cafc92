// Package faithful decides whether the planes of a coordination may be handed
// out as claims: whether each follows from the sentence it came from.
//
// "And" splits where its conjuncts are taken one by one, and nothing around it
// reverses or weighs entailment. "Or" gives alternatives where nothing lets the
// choice vary from case to case, and gives separate claims under one negation.
// When unsure it keeps the sentence whole.
package faithful

import "github.com/coordgen/coordgen/internal/site"

// A Reason says why a coordination stays whole. The values appear in JSON.
type Reason string

// The reasons. [Reason.Meaning] explains each.
const (
	Collective  Reason = "collective"
	Relation    Reason = "relation"
	Sum         Reason = "sum"
	Name        Reason = "name"
	Idiom       Reason = "idiom"
	Number      Reason = "number"
	Negation    Reason = "negation"
	Condition   Reason = "condition"
	Purpose     Reason = "purpose"
	Restriction Reason = "restriction"
	Question    Reason = "question"
	Quotation   Reason = "quotation"
	Quantifier  Reason = "quantifier"
	Modal       Reason = "modal"
	Embedded    Reason = "embedded"
	Comparison  Reason = "comparison"
	Apposition  Reason = "apposition"
	Reference   Reason = "reference"
	Pairing     Reason = "pairing"

	// These are not about meaning, and hold for a loose split too.
	Nested   Reason = "nested"
	NotProse Reason = "not-prose"
	Unclear  Reason = "unclear"
	Wording  Reason = "wording"
	Filter   Reason = "filter"
	Limit    Reason = "limit"
)

// Meaning puts a reason in words for a person.
func (r Reason) Meaning() string {
	if meaning, ok := meanings[r]; ok {
		return meaning
	}
	return string(r)
}

var meanings = map[Reason]string{
	Collective:  "what is said holds of the conjuncts together, not of each",
	Relation:    "the sentence relates the conjuncts to one another",
	Sum:         "the conjuncts add up to a whole or an amount",
	Name:        "it is part of a name or title",
	Idiom:       "it is a set phrase",
	Number:      "it is a number or a range",
	Negation:    "it is under a negation",
	Condition:   "it is in a condition, a cause or a time clause",
	Purpose:     "it is in a purpose",
	Restriction: "it narrows down which things are meant",
	Question:    "it is in a question",
	Quotation:   "the words are quoted",
	Quantifier:  "the choice may differ from case to case",
	Modal:       "what is required is the choice, not either option",
	Embedded:    "it is in a clause that the sentence does not assert",
	Comparison:  "it is in a comparison or an exception",
	Apposition:  "it renames or spells out another phrase",
	Reference:   "another word refers to the conjuncts together",
	Pairing:     "the conjuncts may pair off with others, and it is not clear how",
	Nested:      "it is inside a coordination that stays whole",
	NotProse:    "the text is not an English sentence",
	Unclear:     "it is not clear where the conjuncts begin and end",
	Wording:     "the parts could not be put in good English",
	Filter:      "the caller's filter refused the pair",
	Limit:       "the sentence is over a limit on words or planes",
}

// A Verdict is the decision on one site. The zero Verdict splits it.
type Verdict struct {
	Reason Reason
	Cue    int // the token that decided it, or site.None

	// Each says that an "or" is under a negation, so that every plane holds:
	// "has no cats or dogs".
	Each bool
}

// Keeps reports whether the site stays whole.
func (v Verdict) Keeps() bool { return v.Reason != "" }

// Keep returns the verdict that keeps a site whole because of the token cue.
func Keep(reason Reason, cue int) Verdict { return Verdict{Reason: reason, Cue: cue} }

// keepAt is Keep if a cue was found.
func keepAt(reason Reason, cue int) Verdict {
	if cue == site.None {
		return Verdict{}
	}
	return Keep(reason, cue)
}

// A judge looks at one site.
type judge struct {
	*site.Sentence
	c      *site.Site
	anchor int
	or     bool // the planes are alternatives
}

// Judge decides on a site of the sentence.
func Judge(s *site.Sentence, c *site.Site) Verdict {
	j := judge{Sentence: s, c: c, anchor: s.Anchor(c)}
	negator, verdict := j.negation()
	j.or = c.Conj == "or" && negator == site.None
	for _, test := range []func() Verdict{j.quoted, j.fixed, j.asked, func() Verdict { return verdict }, j.group, j.scope, j.choice, j.pairing} {
		if v := test(); v.Keeps() {
			return v
		}
	}
	return Verdict{Each: c.Conj == "or" && !j.or}
}

// seen returns the first token from start up to end that passes a test and
// shares a plane with the site.
func (j *judge) seen(start, end int, test func(int) bool) int {
	return j.Find(start, end, func(i int) bool { return test(i) && j.c.Sees(i) && !j.Signal(i) })
}

// anywhere is seen over the whole sentence.
func (j *judge) anywhere(test func(int) bool) int { return j.seen(0, len(j.Tokens), test) }

// shared returns a dependent that a word has for all the site's planes.
func (j *judge) shared(word int, rels string) int {
	for _, of := range []int{word, j.Lead(word)} {
		for _, kid := range j.Kids(of) {
			if site.Among(j.Rel(kid), rels) && j.c.Sees(kid) {
				return kid
			}
		}
	}
	return site.None
}

// every reports whether all the conjuncts' heads pass a test.
func (j *judge) every(test func(int) bool) bool {
	return !j.some(func(head int) bool { return !test(head) })
}

// some reports whether any conjunct's head passes a test.
func (j *judge) some(test func(int) bool) bool {
	for _, head := range j.c.Heads {
		if test(head) {
			return true
		}
	}
	return false
}

func (j *judge) clauses() bool { return j.c.Kind == site.Clause || j.c.Kind == site.Gapped }
