package site

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/syntax"
)

// Below this score a parser's choice between two sound readings counts for little.
const doubtful = 0.85

// mend moves the ends of a site where the conjuncts' form shows what cannot be
// shared, or must be. Where either reading is possible it takes the one that
// claims less.
func (s *Sentence) mend(c *Site) {
	for k := range c.Conjuncts {
		s.mendMarks(c, k)
	}
	s.dropOpener(c)
	s.shareHead(c)
	s.mendFirstItem(c)
	if s.mendRemnants(c) {
		s.findHeads(c)
		return
	}
	if start := s.mendedStart(c); start < c.Conjuncts[0].End && s.free(c, start) {
		c.Conjuncts[0].Start = start
	}
	if end := s.mendedEnd(c); end > c.Last().Start && s.free(c, end) {
		c.Conjuncts[len(c.Conjuncts)-1].End = end
	}
}

// mendMarks takes commas off a conjunct, and gives it the quotation marks round it.
func (s *Sentence) mendMarks(c *Site, k int) {
	span := &c.Conjuncts[k]
	for span.End-span.Start > 1 && s.Is(span.End-1, ", ; :") {
		span.End--
	}
	for span.End-span.Start > 1 && s.Is(span.Start, ", ; :") {
		span.Start++
	}
	if s.Is(span.Start-1, `" “ ' ‘`) && s.Side(span.Start-1) > 0 && s.Is(span.End, ". , ! ?") && s.Side(span.End+1) < 0 &&
		c.Member(span.End+1) == None {
		span.Start, span.End = span.Start-1, span.End+2
	}
}

// dropOpener takes off a list what only opens the sentence: "Yesterday, Ann and Bo left".
func (s *Sentence) dropOpener(c *Site) {
	opens := func(head int) bool {
		return s.Is(head, times) || s.Is(head, periods) || s.Tagged(head, "RB UH") || strings.HasSuffix(s.Word(head), "ly") && !s.Name(head) ||
			s.Is(head, "thanks however meanwhile first next later overall yes no well sadly luckily finally suddenly") ||
			s.Preposition(head) != None
	}
	if len(c.Heads) < 3 || c.Start() > s.First() || !opens(c.Heads[0]) || opens(c.Heads[1]) || s.KindOf(c, 0) == Clause || s.KindOf(c, 1) != Noun {
		return
	}
	opener, first := c.Heads[0], c.Heads[1]
	head, rel := s.Head(opener), s.Tokens[opener].Rel
	s.revise(func(i int, t *syntax.Token) {
		switch {
		case s.Head(first) != opener:
		case i == first:
			t.Head, t.Rel = head, rel
		case i == opener:
			t.Rel = "obl"
		case t.Head == opener && i > first:
			t.Head = first
		}
	})
	c.Conjuncts, c.Heads, c.Denied = c.Conjuncts[1:], c.Heads[1:], c.Denied[1:]
}

// mendFirstItem adds the command or phrase that a list has left out:
// "Drain it, [season it] and [serve]", "by bus, [by train] or [by ferry]".
func (s *Sentence) mendFirstItem(c *Site) {
	comma, item := c.Start()-1, s.Head(c.Heads[0])
	if s.Word(comma) != "," || s.Rel(c.Heads[0]) != "conj" || item >= comma || item == None {
		return
	}
	start := s.Preposition(item)
	if command := item == s.First() && s.Tag(item) == "VB" && s.Tag(c.Heads[0]) == "VB"; command {
		start = item
	} else if start == None || s.Word(start) != s.Word(c.Start()) {
		return
	}
	if s.Find(start, comma, func(i int) bool { return s.Is(i, ", ; : and or but if when") }) == None && s.free(c, start) {
		c.Conjuncts, c.Denied = slices.Insert(c.Conjuncts, 0, syntax.Span{Start: start, End: comma}), append(c.Denied, false)
		s.findHeads(c)
	}
}

func (s *Sentence) mendedStart(c *Site) int {
	k, start := len(c.Conjuncts)-1, c.Start()
	first, last := s.KindOf(c, 0), s.KindOf(c, k)
	switch {
	case last == Clause && first != Clause:
		return s.reachBack(c, "nsubj csubj expl aux cop")
	case last == Clause && s.Is(start, "if when unless whenever once") &&
		!s.Is(c.Last().Start, "if when unless whenever once otherwise") && c.Conj != "but":
		return s.afterCondition(c) // If it rains, [we stay] and [they go]
	case last == Verb && first == Verb && s.sharesAuxiliary(c, k): // has [painted it] and [locked it]
		return start + 1
	case last == Verb && s.tensedWithin(c, k) && !s.tensedWithin(c, 0): // [was ill] and [left]
		return s.reachBack(c, "aux cop")
	case last == Verb && s.Tag(start-1) == "RB" && s.Is(start-1, "always often usually never") && s.own(c, k, "aux cop") != None:
		return start - 1 // [always errs] but [is kind]
	case last == Verb && first == Clause && s.tensedWithin(c, k): // Ann [ate] and [left]
		return s.afterSubject(c)
	case last == Phrase && first == Noun: // [in Rome] and [near Milan]
		return s.reachBack(c, "case")
	case last != Noun || first != Noun:
	case s.determined(c, k): // [the cat] and [a dog]
		return s.reachBack(c, "det poss")
	case s.Word(start) == "no" && c.Conj == "or" && s.Word(c.Last().Start) != "no": // no [fever] or [chills]
		return start + 1
	case s.Name(c.Heads[k]) && !s.Name(c.Heads[0]) && (s.Head(c.Heads[k]) == c.Conjuncts[0].End-1 || s.Plural(c.Heads[0]) && s.Word(c.Conjuncts[0].End-2) == "of") &&
		s.Name(c.Conjuncts[0].End-1): // the capitals of [Peru] and [Chile]
		return max(start, s.Preposition(c.Conjuncts[0].End-1)+1)
	case c.Score < doubtful && s.Is(start, "a an") && s.Word(c.Heads[0]+1) == "of" && s.own(c, k, "det poss") == None && s.Tag(c.Heads[k]) == "NN":
		return c.Heads[0] + 2 // a history of [asthma] and [diabetes]
	case s.lacksDeterminer(c, k): // the [hole] and [kennel]
		return start + 1
	case k > 1 && s.Rel(start-1) == "amod" && s.Kid(c.Heads[0], "det poss") == None && s.Modified(c) == None: // [fresh fruit], [honey] and [nuts]
		return s.reachBack(c, "amod")
	}
	return start
}

// sharesAuxiliary reports whether the "have" or "be" that opens the first
// conjunct belongs to conjunct k as well.
func (s *Sentence) sharesAuxiliary(c *Site, k int) bool {
	auxiliary, verb := c.Start(), c.Heads[k]
	if s.Rel(auxiliary) != "aux" || s.own(c, k, "aux cop") != None || s.Is(auxiliary+1, "not n't never") ||
		s.Head(auxiliary+1) == c.Heads[0] && s.Rel(auxiliary+1) == "aux" {
		return false
	}
	switch participles := s.Tag(c.Heads[0]) == "VBN" && s.MayBeParticiple(verb); s.Lemma(auxiliary) {
	case "have":
		return participles
	case "be":
		return participles && s.Kid(verb, "obj ccomp xcomp") == None && (s.transitive(verb) || s.Tag(verb) == "VBN") ||
			s.Tag(verb) == "VBG" && s.Tag(c.Heads[0]) == "VBG"
	}
	return s.Tag(auxiliary) == "MD" && s.Tag(verb) == "VB"
}

// tensedWithin reports whether conjunct k has a finite verb of its own. A past
// tense after "have" or a passive "be" is more likely a participle.
func (s *Sentence) tensedWithin(c *Site, k int) bool {
	verb := s.Tensed(c.Heads[k])
	if k > 0 && s.Tag(verb) == "VBD" && s.Tag(c.Heads[0]) == "VBN" && s.MayBeParticiple(verb) && verb == c.Heads[k] &&
		(s.Kid(verb, "obj ccomp xcomp") == None && s.transitive(verb) || s.Lemma(c.Start()-1) == "have") {
		return false
	}
	return In(verb, c.Conjuncts[k]) && (s.Tag(verb) != "VBP" || s.Tag(c.Heads[0]) != "VB" || s.Be(verb))
}

// Places that take "the", which they do not share: "[the UK] and [France]".
const articled = "us u.s. usa uk u.k. eu un ussr uae states kingdom union republic netherlands philippines bahamas emirates"

// determined reports whether noun phrase k cannot take the determiner before the first.
func (s *Sentence) determined(c *Site, k int) bool {
	head, shared := c.Heads[k], s.Kid(c.Heads[0], "det poss")
	if s.Modified(c) != None && s.own(c, k, "det") == None {
		return false
	}
	return s.own(c, k, "det poss") != None || s.Tag(head) == "PRP" ||
		s.Word(shared) == "the" && s.Is(c.Heads[0], articled) && s.Name(head) && !s.Is(head, articled) &&
			c.Last().End == c.Last().Start+1 ||
		s.Tag(c.Start()) == "JJS" && s.Tag(c.Last().Start) == "JJ" ||
		s.Is(shared, "each every") && s.Name(head) ||
		s.Is(shared, "a an another") && (s.Plural(head) || s.Name(head) && !s.Name(c.Heads[0]))
}

// lacksDeterminer reports whether noun k needs the determiner that opens the first conjunct.
func (s *Sentence) lacksDeterminer(c *Site, k int) bool {
	head, first := c.Heads[k], c.Heads[0]
	bare := s.Tag(head) == "NN" && s.Tagged(c.Conjuncts[k].Start, "NN JJ") && s.Tag(first) == "NN" && s.Modified(c) == None
	return bare && (s.Word(c.Start()) == "the" ||
		s.Is(c.Start(), "a an") && !inflect.Mass(s.Word(head)) && first == c.Start()+1 && head == c.Conjuncts[k].Start &&
			k == 1 || s.Tag(c.Start()) == "PRP$") && first == c.Conjuncts[0].End-1 &&
		inflect.Mass(s.Word(head)) == inflect.Mass(s.Word(first))
}

// reachBack returns the start of the first conjunct once it takes in its
// head's dependents with the relations listed.
func (s *Sentence) reachBack(c *Site, rels string) int {
	start := c.Start()
	for _, kid := range s.Kids(c.Heads[0]) {
		if kid < start && Among(s.Rel(kid), rels) {
			start = s.Reach(kid).Start
		}
	}
	return start
}

// afterSubject returns where the first conjunct's verb phrase starts.
func (s *Sentence) afterSubject(c *Site) int {
	subject := s.own(c, 0, "nsubj")
	if subject == None || subject > c.Heads[0] {
		return c.Start()
	}
	for _, kid := range s.Kids(c.Heads[0]) {
		if subject < kid && kid < c.Heads[0] && s.Rel(kid) != "punct" {
			return s.Reach(kid).Start
		}
	}
	return c.Heads[0]
}

// afterCondition returns where the first conjunct's main clause starts.
func (s *Sentence) afterCondition(c *Site) int {
	if condition := s.own(c, 0, "advcl"); condition != None && condition < c.Heads[0] {
		if comma := s.Find(s.Reach(condition).End-1, c.Heads[0], func(i int) bool { return s.Word(i) == "," }); comma != None {
			return comma + 1
		}
	}
	return c.Start()
}

// free reports whether a site may start or end just before token i without crossing another.
func (s *Sentence) free(c *Site, i int) bool {
	for _, d := range s.Sites {
		k := d.Member(c.ConjAt.Start)
		if d != c && (k != None && (i < d.Conjuncts[k].Start || i > d.Conjuncts[k].End) ||
			k == None && d.Start() < i && i < d.End()) {
			return false
		}
	}
	return true
}
