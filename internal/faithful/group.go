package faithful

import (
	"strings"

	"github.com/coordgen/coordgen/internal/site"
)

const (
	togetherWords = `together, jointly, collectively, mutually, altogether, each other, one another, in total, in all, in common,
		in combination, in tandem, in turn, in unison, in parallel, in sequence, in that order, in concert, at once, at the same time,
		simultaneously, concurrently, alternately, interchangeably, alike, side by side, hand in hand, eye to eye, parallel ., face to face, between them, apart, combined, as one,
		as a pair, as a team, as a couple, as a group, as a whole`
	colours = "black white red green blue yellow orange purple pink brown grey gray gold silver navy maroon cream scarlet crimson"
)

// group keeps an "and" whose conjuncts are taken as one.
func (j *judge) group() Verdict {
	if j.c.Kind == site.Gapped && j.Is(j.c.End()-1, "together combined") {
		return Keep(Collective, j.c.End()-1)
	}
	if j.clauses() || j.c.Conj != "and" {
		return j.listed()
	}
	tests := []func() Verdict{j.related, j.together, j.listed, j.counted, j.modifiers, j.predicates}
	if j.c.Kind != site.Verb && j.c.Kind != site.Adjective {
		tests = append(tests, j.argument, j.referredTo)
	}
	for _, test := range tests {
		if v := test(); v.Keeps() {
			return v
		}
	}
	return Verdict{}
}

// related finds "between A and B", even where a parser has put the conjuncts elsewhere.
func (j *judge) related() Verdict {
	for i := j.c.ConjAt.Start - 1; i >= 0; i-- {
		if !j.Is(i, "between among amongst betwixt") || !j.c.Sees(i) && j.c.Member(i) != 0 {
			continue
		}
		// An earlier "and" may have answered it.
		answered := j.Find(i, j.c.ConjAt.Start, func(k int) bool { return j.Word(k) == "and" }) != site.None
		governs := j.Above(j.Head(i), j.anchor) && i < j.c.Start()
		single := j.Word(i) == "between" && !j.Plural(j.Head(i)) && j.Word(j.Head(i)) != "two" &&
			!strings.ContainsAny(j.Word(i+1), "-–")
		if governs && (j.Word(i) == "between" || j.Lead(j.anchor) == j.Head(i)) ||
			!answered && single && j.c.Kind != site.Verb && j.Word(j.c.Last().Start) != "between" {
			return Keep(Relation, i)
		}
	}
	return Verdict{}
}

// together finds a word that makes one event of the conjuncts.
func (j *judge) together() Verdict {
	if j.c.Group != 0 {
		return Verdict{}
	}
	cue := j.anywhere(func(i int) bool {
		return j.Says(i, togetherWords) && (i > j.c.Start() || !j.Is(i, "at in as simultaneously")) &&
			!j.Says(i+1, "with, from") && (j.Word(i) != "combined" || i == j.c.End() || i == j.c.Start()-1) &&
			(j.Word(i+1) != "all" || j.Mark(i+2))
	})
	if cue == site.None && j.c.Kind != site.Verb { // the last conjunct may have swallowed it
		cue = j.Find(j.c.End()-2, j.c.End(), func(i int) bool { return j.Says(i, "together, each other, one another, combined, in total") })
	}
	if j.c.Kind == site.Verb && !j.Says(cue, "at once, at the same time, simultaneously, concurrently, alternately, in that order") {
		return Verdict{}
	}
	return keepAt(Collective, cue)
}

// listed keeps a list that spells out what comes before it, or is summed up after.
func (j *judge) listed() Verdict {
	c := j.c
	if j.clauses() {
		return Verdict{}
	}
	if j.Is(c.Start()-1, ": — – - -- namely i.e. viz.") && c.Start() > 2 ||
		j.Says(c.Start()-2, "i.e. , , namely ,") && j.Is(c.Start()-2, "i.e. namely") {
		return Keep(Apposition, c.Start()-1)
	}
	if c.Conj == "or" && len(c.Heads) == 2 && j.Is(c.ConjAt.Start-1, ", ( —") && c.Correlative == "" && c.Kind != site.Verb &&
		c.Kind != site.Phrase {
		return Keep(Apposition, c.ConjAt.Start-1) // "the patella, or kneecap,"
	}
	if c.Conj == "or" && j.Says(j.Head(j.anchor), "called, termed, named, known as, referred to") && j.Head(j.anchor) < c.Start() {
		return Keep(Apposition, j.Head(j.anchor))
	}
	if c.Kind != site.Noun {
		return Verdict{}
	}
	if comma := min(c.Start(), j.Reach(c.Heads[0]).Start) - 1; j.Word(comma) == "," && j.Word(c.End()) == "," &&
		j.Noun(comma-1) && j.Finite(c.End()+1) && j.Preposition(j.anchor) == site.None {
		return Keep(Apposition, comma) // "the lobes, the vermis and the nodule, are small"
	}
	if j.Word(c.End()-1) == "others" && j.Is(j.Preposition(j.anchor), "like as including") {
		return Keep(Reference, c.End()-1)
	}
	for _, head := range c.Heads {
		for _, kid := range j.Kids(head) {
			if kid >= c.End() && (j.Rel(kid) == "appos" && j.Word(c.End()) != "(" || j.Rel(kid) == "acl" && j.summedUp(kid)) {
				return Keep(Apposition, kid)
			}
		}
	}
	return Verdict{}
}

// summedUp reports whether a relative clause takes the conjuncts as a plural: "Ann and Bo, who are here".
func (j *judge) summedUp(clause int) bool {
	verb := j.Tensed(clause)
	plural := (j.Tag(verb) == "VBP" || j.Word(verb) == "were") && j.Tagged(j.Kid(clause, "nsubj"), "WP WDT")
	return plural && !j.every(j.Plural) || j.Is(j.c.End()+1, "both all each") || j.collectiveVerb(clause)
}

// counted finds a number that the conjuncts share: "twenty men and women".
func (j *judge) counted() Verdict {
	if j.c.Kind != site.Noun && j.c.Kind != site.Modifier || j.c.Group != 0 {
		return Verdict{}
	}
	if number := j.shared(j.anchor, "nummod"); number != site.None && number < j.c.Start() && j.Word(number) != "one" {
		return Keep(Sum, number)
	}
	if before := j.c.Start() - 1; j.Tag(before) == "CD" && j.Plural(j.anchor) {
		return Keep(Sum, before)
	}
	return Verdict{}
}

// modifiers keeps "a black and white film", "Ann and Bo's house", "a search and rescue team".
func (j *judge) modifiers() Verdict {
	c := j.c
	if j.every(func(head int) bool { return j.Is(head, colours) }) && !c.Apart && c.Group == 0 && c.Kind != site.Clause &&
		(c.Kind == site.Adjective || c.Kind == site.Modifier && !j.Plural(j.anchor) &&
			j.shared(j.anchor, "det poss") != site.None) {
		return Keep(Sum, site.None)
	}
	if owner := j.Find(c.End()-1, c.End()+1, func(i int) bool { return j.Tag(i) == "POS" }); owner != site.None &&
		j.Tag(c.Conjuncts[0].End-1) != "POS" && !j.Tagged(c.Start(), "PRP$") {
		if owner == c.End() || c.Kind == site.Modifier {
			return Keep(Collective, owner)
		}
	}
	if c.Kind != site.Modifier || c.Apart || c.Group != 0 {
		return Verdict{}
	}
	determiner := j.shared(j.anchor, "det")
	if j.Is(determiner, "a an") && j.every(j.Noun) || Is(j.Lemma(j.anchor), Group) && j.every(j.Noun) && !j.Plural(j.anchor) {
		return Keep(Collective, j.anchor)
	}
	return Verdict{}
}

// predicates keeps what together makes up the subject: "the winners are Ann and Bo".
func (j *judge) predicates() Verdict {
	be := j.Copula(j.c)
	subject := j.Subject(j.anchor)
	if subject == site.None && j.Rel(j.anchor) == "xcomp" { // "are taken to be length and mass"
		subject = j.Subject(j.Head(j.anchor))
	}
	if be == site.None || j.c.Kind != site.Noun && j.c.Kind != site.Modifier || j.c.Group != 0 || subject == site.None {
		return Verdict{}
	}
	described := j.every(func(head int) bool { return j.Is(j.Shared(head, "det"), "a an") })
	switch {
	case j.c.Kind == site.Modifier && !j.Plural(j.anchor), j.c.Apart && !j.Plural(subject), described && !j.Plural(subject):
		return Verdict{}
	case j.Plural(subject) && j.Tag(subject) == "PRP" && j.every(j.Plural),
		!j.Plural(subject) && (j.Name(subject) || j.Is(subject, "i you he she who")):
		return Verdict{}
	}
	return Keep(Sum, subject)
}

// referredTo finds a later plural that needs all the conjuncts: "Ann and Bo sold their house".
func (j *judge) referredTo() Verdict {
	if j.c.Kind != site.Noun && j.c.Kind != site.Modifier {
		return Verdict{}
	}
	if cue := j.seen(j.c.End(), len(j.Tokens), func(i int) bool {
		return j.Is(i, "both respective former latter") &&
			j.Rel(i) != "cc"
	}); cue != site.None {
		return Keep(Reference, cue)
	}
	if j.c.Kind == site.Modifier && j.Plural(j.anchor) || j.c.Kind == site.Noun && j.every(j.Plural) {
		return Verdict{}
	}
	pronouns, from := "they them their theirs themselves", j.c.End()
	if j.Predicate(j.c) != site.None {
		from = 0
		if j.some(func(head int) bool { return j.Is(head, "i me we you") }) {
			pronouns = "we us our ours ourselves yourselves"
		}
	}
	cue := j.seen(from, len(j.Tokens), func(i int) bool { return j.Is(i, pronouns) })
	// A plural on the way, or as the subject, is the likelier antecedent.
	rival := j.seen(0, cue, func(i int) bool {
		return j.Plural(i) && (j.Rel(i) == "nsubj" && from > 0 || i > j.c.End() && j.Noun(i))
	})
	if rival != site.None && rival != cue {
		return Verdict{}
	}
	return keepAt(Reference, cue)
}

// pairing keeps lists that may answer one another item by item, with or
// without a "respectively": "doses in men and women were 5 and 3 mg".
func (j *judge) pairing() Verdict {
	if j.c.Group != 0 || j.clauses() {
		return Verdict{}
	}
	if cue := j.Find(0, len(j.Tokens), func(i int) bool {
		return j.Is(i, "respectively resp.") && !j.Signal(i) && (j.c.Sees(i) || j.c.Holds(i) && j.c.Kind != site.Verb)
	}); cue != site.None {
		return Keep(Pairing, cue)
	}
	numeric := func(c *site.Site) bool {
		for _, head := range c.Heads {
			if count := j.Kid(head, "nummod"); j.Tag(head) != "CD" && !c.Holds(count) {
				return false
			}
		}
		return true
	}
	if count := j.shared(j.Subject(j.Head(j.anchor)), "nummod"); count != site.None && j.c.Conj == "and" && j.every(func(head int) bool { return j.Tag(head) == "CD" }) {
		return Keep(Pairing, count) // "two houses sold for £6m and £3m"
	}
	ends := func(from, to *site.Site) bool {
		return j.Word(from.Start()-1) == "from" && j.Word(from.End()) == "to" && to.Start() == from.End()+1
	}
	for _, d := range j.Sites {
		if d != j.c && d.Parent == j.c.Parent && d.Conj == "and" && j.c.Conj == "and" && len(d.Heads) == len(j.c.Heads) &&
			d.Kind != site.Verb && j.c.Kind != site.Verb && (numeric(d) || numeric(j.c) || ends(d, j.c) || ends(j.c, d)) &&
			j.Word(d.Start()-1) != "between" {
			return Keep(Pairing, d.ConjAt.Start)
		}
	}
	return Verdict{}
}
