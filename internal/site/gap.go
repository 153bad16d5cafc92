package site

import (
	"slices"

	"github.com/coordgen/coordgen/internal/syntax"
)

// findGap looks for gapping: later conjuncts that are two remnants with no
// verb. The first remnant answers to the subject, or to what precedes it; the
// second to a like phrase after the verb. What lies between is the gap:
//
//	[Moira (will bring) the plates], and [Ned ^the glasses]
func (s *Sentence) findGap(c *Site) {
	verb := s.Tensed(c.Heads[0])
	if s.KindOf(c, 0) != Clause || !In(verb, c.Conjuncts[0]) || s.own(c, 0, "nsubj") > verb {
		return
	}
	var holes []int
	for k := 1; k < len(c.Conjuncts); k++ {
		hole := s.hole(c, k)
		if hole == None {
			return
		}
		holes = append(holes, hole)
	}
	gap := syntax.Span{Start: s.gapStart(c, verb), End: s.correlate(c, verb, holes[0])}
	if c.Start() < gap.Start && gap.Start <= verb && verb < gap.End && gap.End < c.Conjuncts[0].End {
		c.Kind, c.Gap, c.Holes = Gapped, gap, holes
	}
}

// hole returns where conjunct k's second remnant starts, or None if it has a verb or is one phrase.
func (s *Sentence) hole(c *Site, k int) int {
	span, head := c.Conjuncts[k], c.Heads[k]
	if subject := s.own(c, k, "nsubj"); subject != None && subject < head && s.own(c, k, "aux cop") == None {
		passive := s.Tag(c.Heads[0]) == "VBN" && s.MayBeParticiple(head) && s.Kid(head, "obj ccomp") == None && s.Tag(head) == "VBN"
		if s.Finite(head) && !passive {
			return None
		}
		return within(s.Reach(subject).End, span) // the driver was killed and the passenger ^hurt
	}
	if s.Find(span.Start, span.End, func(i int) bool {
		return s.Finite(i) &&
			(i == head || s.Head(i) == head && s.Rel(i) != "acl")
	}) != None {
		return None
	}
	if orphan := s.own(c, k, "orphan"); orphan > head {
		return within(s.Reach(orphan).Start, span)
	}
	return within(s.secondPhrase(span), span)
}

func within(hole int, span syntax.Span) int {
	if hole <= span.Start || hole >= span.End {
		return None
	}
	return hole
}

// secondPhrase finds by tags alone where the noun phrase that opens a span ends.
func (s *Sentence) secondPhrase(span syntax.Span) int {
	noun := s.Find(span.Start, span.End, func(i int) bool {
		return s.Noun(i) || s.Tagged(i, "PRP CD") || s.Is(i, "some many most") && !s.Noun(i+1)
	})
	if span.End == span.Start+2 && s.Capitalized(span.Start) && !s.Capitalized(span.Start+1) {
		return span.Start + 1 // and Olive ^water
	}
	if s.Word(span.Start) == "the" && s.Is(span.Start+1, "first second third last other latter former rest") &&
		span.End == span.Start+3 {
		return span.Start + 2 // and the second ^green
	}
	if noun == None || s.Tagged(span.Start, "IN TO") {
		return None
	}
	end := noun + 1
	for end < span.End-1 && (s.Tag(end) == "POS" ||
		s.Noun(end) && s.Name(end) == s.Name(end-1) && !s.Plural(end-1) && s.Tag(end-1) != "PRP") {
		end++
	}
	if s.Word(end) == "of" || s.Mark(end) && s.Word(end) != "," {
		return None
	}
	return end
}

func (s *Sentence) gapStart(c *Site, verb int) int {
	subject := s.own(c, 0, "nsubj")
	if s.Tag(c.Conjuncts[1].Start) == "IN" { // [in May (it rose) 3%] and [in June ^5%]
		return s.Reach(subject).Start
	}
	for verb-1 > subject && s.Tag(verb-1) == "RB" && !s.Above(subject, verb-1) {
		verb--
	}
	return verb
}

// correlate returns where the phrase starts that the remnant at hole answers to.
func (s *Sentence) correlate(c *Site, verb, hole int) int {
	for s.Word(hole) == "," {
		hole++
	}
	first, predicate := c.Conjuncts[0], c.Heads[0]
	after := func(test func(int) bool) int { return s.Find(verb+1, first.End, test) }
	switch opener := s.Find(hole, c.Conjuncts[1].End, func(i int) bool { return s.Tag(i) != "RB" }); {
	case s.Tagged(opener, "VBN VBG VBD") && s.Tag(opener+1) != "NN" && predicate != verb && s.Verb(predicate):
		return after(func(i int) bool { return s.Rel(i) != "aux" })
	case s.Tagged(opener, "IN TO"):
		if same := after(func(i int) bool { return s.Word(i) == s.Word(opener) }); same != None {
			return same
		}
		return after(func(i int) bool { return s.Tagged(i, "IN TO") && s.Word(i) != "of" })
	case s.Kid(predicate, "cop") != None:
		return s.Kid(predicate, "cop") + 1
	}
	for next := s.Kid(predicate, "xcomp"); s.Verb(next) && s.Kid(predicate, "obj") == None && predicate < next &&
		next < first.End; next = s.Kid(predicate, "xcomp") {
		predicate = next // I want (to write) a novel
	}
	kids := s.Kids(predicate)
	n := slices.IndexFunc(kids, func(kid int) bool { return kid > predicate && Among(s.Rel(kid), "obj iobj xcomp obl advmod") })
	if object := s.Kid(predicate, "obj"); object > predicate && s.Kid(predicate, "iobj") == None {
		return s.Reach(object).Start
	} else if n < 0 || s.Preposition(kids[n]) != None {
		return None
	}
	return s.Reach(kids[n]).Start
}
