package site

import "github.com/coordgen/coordgen/internal/syntax"

// mendRemnants widens a list of noun phrases that is really gapping or a list
// of clusters, and reports whether it did. Parsers meet few of either:
//
//	Rita will cook [the rice], and [Sven the beans]
//	Tom went to [Berlin] and [Una] to Prague
//	Pia plays golf in [summer] and [squash] in winter
func (s *Sentence) mendRemnants(c *Site) bool {
	verb := s.Find(0, c.Conjuncts[0].End, func(i int) bool { return s.Rel(i) == "root" })
	subject := s.Kid(verb, "nsubj")
	if receiver := s.own(c, 0, "iobj"); receiver != None && s.clusters(c, receiver) && s.free(c, s.Reach(receiver).Start) {
		c.Conjuncts[0].Start = s.Reach(receiver).Start
		return true
	}
	if subject == None || subject > verb || s.Reach(subject).End > c.Start() || s.Tensed(verb) == None {
		return false
	}
	start, end := s.Reach(subject).Start, c.End()
	if object := s.secondPreposition(c); object != None {
		end = s.Reach(object).End
		if before := s.Kid(verb, "obj"); before > verb && before < c.Start() && s.Name(before) == s.Name(c.Heads[1]) {
			start = s.Reach(before).Start
		} else if !s.Name(subject) || !s.Name(c.Heads[1]) {
			return false
		}
	} else if !s.opensWithSubjects(c, subject) {
		return false
	}
	if !s.free(c, start) || !s.free(c, end) {
		return false
	}
	c.Conjuncts[0].Start, c.Conjuncts[len(c.Conjuncts)-1].End = start, end
	return true
}

// shareHead narrows a doubtful "[the kitchen] and [hallway lights]" to the modifiers.
func (s *Sentence) shareHead(c *Site) {
	first, last := c.Conjuncts[0], c.Last()
	if len(c.Heads) != 2 || c.Score >= doubtful || first.End-first.Start != 2 || last.End-last.Start != 2 ||
		s.Word(first.Start) != "the" || s.Tag(first.Start+1) != "NN" || s.Tag(last.Start) != "NN" || s.Tag(last.Start+1) != "NNS" {
		return
	}
	modifier, noun := first.Start+1, last.Start+1
	head, rel := s.Head(modifier), s.Tokens[modifier].Rel
	if s.Head(noun) != modifier {
		return
	}
	s.revise(func(i int, t *syntax.Token) {
		switch i {
		case noun:
			t.Head, t.Rel = head, rel
		case modifier:
			t.Head, t.Rel = noun, "compound"
		case last.Start:
			t.Head, t.Rel = modifier, "conj"
		case first.Start:
			t.Head = noun
		}
	})
	c.Conjuncts[0].Start, c.Conjuncts[1].End = modifier, noun
	s.findHeads(c)
}

// clusters reports whether the last conjunct is two noun phrases, like the two
// objects in the first: "[Al gave Theo a kite] and [Lucy a drum]".
func (s *Sentence) clusters(c *Site, receiver int) bool {
	k := len(c.Heads) - 1
	second := s.own(c, k, "orphan")
	return receiver > c.Heads[0] && s.own(c, 0, "obj") != None && second != None && s.Preposition(second) == None &&
		s.KindOf(c, k) == Noun
}

// secondPreposition returns the object of a preposition that follows a pair and
// repeats the one before it, if that object is like the first conjunct.
func (s *Sentence) secondPreposition(c *Site) int {
	before, after, first := s.Preposition(c.Heads[0]), c.End(), c.Heads[0]
	object := s.Head(after)
	if len(c.Heads) != 2 || before >= c.Start() || s.Word(before) != s.Word(after) || s.Word(before) == "of" ||
		s.Rel(after) != "case" || object < after ||
		s.Tag(object) != s.Tag(first) || s.Is(object, times) != s.Is(first, times) ||
		!s.Is(first, times) && !s.Is(before, "to from with for") {
		return None
	}
	return object
}

const times = `january february march april may june july august september october november december monday tuesday wednesday thursday
	friday saturday sunday mondays tuesdays wednesdays thursdays fridays saturdays sundays spring summer autumn fall winter morning
	afternoon evening night noon weekdays weekends`

const periods = "year month week weekend day time yesterday today tomorrow tonight"

// opensWithSubjects reports whether each later conjunct is a name and then
// another phrase, while the first is one phrase and the subject is a name too.
func (s *Sentence) opensWithSubjects(c *Site, subject int) bool {
	if !s.Name(subject) && s.Tag(subject) != "PRP" || s.Name(c.Start()) || s.Tag(c.Start()) == "PRP" ||
		s.Kid(s.Head(subject), "iobj") != None {
		return false
	}
	for _, span := range c.Conjuncts[1:] {
		second := s.afterName(span)
		marked := s.Tagged(second, "DT PRP$ CD") && !s.Capitalized(second+1) && second+1 < span.End
		// "Ann sells cars and Ford trucks" is no gapping, but "Ford" is no first name.
		bare := s.Name(subject) && (s.Noun(second) || s.Adjective(second)) && !s.Capitalized(second) &&
			(len(c.Heads) > 2 || s.firstName(span.Start)) && s.Tag(c.Start()) != "DT"
		if second == None || !marked && !bare {
			return false
		}
	}
	return true
}

// afterName returns the token after the name that opens a span, or None.
func (s *Sentence) afterName(span syntax.Span) int {
	if !s.Name(span.Start) {
		return None
	}
	return s.Find(span.Start, span.End, func(i int) bool { return !s.Name(i) })
}
