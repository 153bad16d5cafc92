package site

import (
	"slices"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/syntax"
)

// check records the first sign that the conjuncts are wrong. Each test returns
// the token that it stumbles on.
func (s *Sentence) check(c *Site) {
	for _, test := range []func(*Site) int{s.strayWord, s.unbalanced, s.unlike, s.badJoint, s.strandedDependent, s.unlistedItem, s.hiddenVerb} {
		if c.Doubt = test(c); c.Doubt != None {
			return
		}
	}
}

// strayWord finds a word between conjuncts that splitting would lose.
func (s *Sentence) strayWord(c *Site) int {
	return s.Find(c.Start(), c.End(), func(i int) bool {
		return c.Member(i) == None && !In(i, c.ConjAt) &&
			!s.Is(i, ", ; — – - -- ( … ... and or nor but & and/or also yet else rather instead not") ||
			c.Member(i) == None && s.Word(i) == "not" && !slices.Contains(c.Denied, true) ||
			c.Member(i) == None && s.Word(i) == "(" && !c.Signal(c.End())
	})
}

func (s *Sentence) unbalanced(c *Site) int {
	for _, span := range c.Conjuncts {
		depth := 0
		for i := span.Start; i < span.End; i++ {
			if depth += s.Side(i); depth < 0 {
				return i
			}
		}
		if depth > 0 || s.Find(span.Start, span.End, func(i int) bool { return !s.Mark(i) }) == None {
			return span.Start
		}
	}
	return None
}

// unlike finds a conjunct that could not stand where the first does.
func (s *Sentence) unlike(c *Site) int {
	if c.Kind == Gapped || c.Kind == Modifier {
		return None
	}
	first := s.KindOf(c, 0)
	for k := 1; k < len(c.Conjuncts); k++ {
		kind := s.KindOf(c, k)
		switch {
		case s.own(c, k, "orphan") != None && c.Kind != Clause && c.Kind != Verb: // a cluster
			continue
		case s.Verb(c.Heads[k]) && s.Capitalized(c.Heads[k]) && !s.Capitalized(c.Heads[0]): // a name taken for a verb
		case kind != first && s.Word(c.Conjuncts[k].Start) == "not" && kind == Phrase:
		case c.Kind == Clause && !s.standsAlone(c, k), c.Kind == Clause && !s.standsAlone(c, 0):
		case kind == Verb && first == Verb && !s.sameForm(c, k):
		case kind == first, c.Kind == Clause:
			continue
		case s.Be(c.Start()-1) && !s.tensedWithin(c, k) && (kind != Noun || s.Is(c.Conjuncts[k].Start, "a an")): // is [a doctor] and [proud of it]
			continue
		case first != Noun && kind != Noun && !s.tensedWithin(c, k) && !s.tensedWithin(c, 0) && s.Tag(c.Heads[k]) != "VB" &&
			s.Tag(c.Heads[0]) != "VB": // [quickly] and [with care]
			continue
		case s.nounLike(c, 0) && s.nounLike(c, k):
			continue
		}
		return c.Heads[k]
	}
	return None
}

// hiddenVerb finds a last object whose first word may as well be a second verb:
// "uprooted trees and flooded streets". Of a past form the parser is often sure and wrong.
func (s *Sentence) hiddenVerb(c *Site) int {
	const sure = 0.9
	verb, last := c.Start()-1, c.Conjuncts[len(c.Conjuncts)-1]
	if c.Kind != Noun || len(c.Conjuncts) > 2 || last.End-last.Start < 2 ||
		c.Conjuncts[0].End-c.Start() > 1 || !s.Tagged(c.Start(), "NN NNS") {
		return None
	}
	first := last.Start
	if s.Tag(verb) == "VBD" && s.Tag(first) == "VBN" && inflect.Verb(s.Lemma(first), "VBD") == s.Word(first) ||
		c.Score < sure && s.Tag(verb) == "VB" && s.Tag(first) == "NN" && s.Tag(c.Start()) == "NNS" && inflect.IsVerb(s.Word(first)) {
		return first
	}
	return None
}

// nounLike allows for gerunds, and for nouns that look like adjectives.
func (s *Sentence) nounLike(c *Site, k int) bool {
	kind := s.KindOf(c, k)
	return kind == Noun || s.Tag(c.Heads[k]) == "VBG" || kind == Adjective && c.Conjuncts[k].End-c.Conjuncts[k].Start == 1
}

// standsAlone reports whether conjunct k is a clause with tense, or a command.
func (s *Sentence) standsAlone(c *Site, k int) bool {
	head := c.Heads[k]
	command := s.Tag(head) == "VB" && s.own(c, k, "nsubj mark") == None ||
		s.Tag(s.own(c, k, "aux cop")) == "VB" && s.own(c, k, "nsubj") == None
	return command || s.KindOf(c, k) == Clause && In(s.Tensed(head), c.Conjuncts[k])
}

// sameForm reports whether verb phrase k has the form of the first, or one that is spelt the same.
func (s *Sentence) sameForm(c *Site, k int) bool {
	opening := func(k int) int {
		return s.Find(c.Conjuncts[k].Start, c.Conjuncts[k].End, func(i int) bool {
			return i == c.Heads[k] || s.Head(i) == c.Heads[k] && Among(s.Rel(i), "aux cop mark")
		})
	}
	a, b := opening(0), opening(k)
	both := func(tags string) bool { return s.Tagged(a, tags) && s.Tagged(b, tags) }
	switch {
	case both("VB VBP"), both("VBZ VBD MD"), both("VBP VBD MD"), both("IN TO WRB"), s.Tag(a) == s.Tag(b):
		return true
	case both("VBN VBD"):
		return s.MayBeParticiple(a) && s.MayBeParticiple(b)
	case both("VB VBD VBN VBP") && s.Word(a) == s.Lemma(a) && s.Word(b) == s.Lemma(b): // put, read, cut
		return true
	}
	return both("VBN VBG") && s.Be(c.Start()-1)
}

// MayBeParticiple reports whether a verb is spelt as its past participle is.
func (s *Sentence) MayBeParticiple(i int) bool {
	return s.Tag(i) == "VBN" || s.Tag(i) == "VBD" && inflect.Verb(s.Lemma(i), "VBN") == s.Word(i)
}

// badJoint finds a later conjunct that cannot follow what precedes the first,
// or an earlier one that cannot precede what follows the last.
func (s *Sentence) badJoint(c *Site) int {
	before, after := c.Start()-1, c.End()
	for c.Signal(before) {
		before--
	}
	if c.Kind == Clause && len(c.Heads) == 2 && s.Word(before) == "that" && s.Word(c.ConjAt.Start-1) == "," && c.Conj == "and" {
		return c.ConjAt.Start - 1 // the comma may close the that-clause
	}
	for k, span := range c.Conjuncts {
		first, last := span.Start, span.End-1
		switch {
		case s.Word(first) == "n't" || s.Word(span.End) == "n't" || slices.ContainsFunc(c.Signals, s.cutsWord):
			return first
		case k > 0 && s.Tagged(before, "DT PRP$ POS JJ") && s.Rel(before) != "nsubj" && s.Head(before) >= c.Start() &&
			s.Tagged(first, "DT PRP$ PRP IN") && s.Tag(first) != s.Tag(c.Start()),
			k > 0 && s.Tagged(before, "IN TO") && s.Tagged(first, "IN TO") && !s.Tagged(c.Start(), "IN TO"),
			k > 0 && s.Tagged(before, "TO MD") && s.Tagged(first, "VBZ VBD MD") && s.Tag(first) != s.Tag(c.Start()),
			k > 0 && c.Kind == Verb && s.Tagged(first, "CD NN NNS NNP PRP DT") && s.Finite(c.Start()) && first != c.Heads[k],
			k > 0 && s.Word(first) == "other" && s.Word(before) == "the" && s.Name(c.Heads[0]),
			k > 0 && s.Is(first, "sometimes partly now") &&
				s.Find(0, c.Start(), func(i int) bool { return s.Word(i) == s.Word(first) }) != None,
			k > 0 && c.Kind == Adjective && s.Is(c.Start(), "too so as") && s.Word(first) != s.Word(c.Start()) &&
				s.own(c, k, "xcomp advcl ccomp") != None,
			k > 0 && s.Is(first, "so neither nor") && s.Finite(first+1): // and so did Bo
			return first
		case s.Tagged(last, "DT PRP$ CC") && s.Is(last, "a an the and or") && c.Kind != Modifier && c.Kind != Clause &&
			!s.Noun(after) && !s.Adjective(after):
			return last
		case k > 0 && Among(s.Rel(s.lastWord(span)), "aux cop") && s.Mark(after), k > 0 && s.elided(c, k):
			return last
		}
	}
	return None
}

// cutsWord reports whether dropping token i would leave half a word: the "ca" of "can't".
func (s *Sentence) cutsWord(i int) bool { return s.Word(i) == "n't" && s.Is(i-1, "ca wo ai sha") }

func (s *Sentence) lastWord(span syntax.Span) int {
	i := span.End - 1
	for i > span.Start && (s.Mark(i) || s.Is(i, "not n't too either")) {
		i--
	}
	return i
}

// elided reports whether conjunct k leans on an earlier one for its verb: "but Bo did not".
func (s *Sentence) elided(c *Site, k int) bool {
	i := s.lastWord(c.Conjuncts[k])
	return i == c.Heads[k] && (s.Tag(i) == "MD" || s.Finite(i) && Among(s.Lemma(i), "do be have")) &&
		(s.Mark(c.End()) || !s.has(c.End()))
}

// strandedDependent finds a word after the site that the tree gives to the
// last conjunct alone, and that the others could not take.
func (s *Sentence) strandedDependent(c *Site) int {
	last := c.Heads[len(c.Heads)-1]
	if c.Kind == Modifier {
		return None
	}
	if object := s.laterObject(c); object != None && (c.Kind == Clause || c.Kind == Verb) {
		for _, span := range c.Conjuncts {
			if end := span.End - 1; !s.Verb(end) && !s.Tagged(end, "IN TO RP RB") && !s.Adjective(end) && s.Rel(end) != "iobj" ||
				s.own(c, c.Member(end), "ccomp") != None {
				return object
			}
		}
	}
	return s.Find(c.End(), len(s.Tokens), func(i int) bool {
		head := s.Head(i)
		if !In(head, c.Last()) || s.Signal(i) || s.Word(i) == "respectively" {
			return false
		}
		rel := s.Rel(i)
		taken := s.own(c, 0, rel) != None && Among(rel, "obj ccomp xcomp") && !s.Dangles(c.Conjuncts[0].End-1)
		return taken || Among(rel, "flat fixed compound") ||
			head != last && Among(rel, "obj nmod appos nummod") && c.Conjuncts[0].End-c.Start() == 1
	})
}

// unlistedItem finds a list item that the conjuncts leave out: "figs, [dates] and [nuts]".
func (s *Sentence) unlistedItem(c *Site) int {
	head := c.Heads[0]
	for _, d := range s.Sites { // [young] and [old], [rich] and [poor]
		if d.Kind == c.Kind && d.Parent == c.Parent &&
			(d.Start() == c.End()+1 && s.Word(c.End()) == "," || c.Start() == d.End()+1 && s.Word(d.End()) == ",") &&
			s.Lead(d.Heads[0]) == s.Lead(head) {
			return d.ConjAt.Start
		}
	}
	if s.Word(c.Start()-1) == "," && s.Rel(head) == "conj" && s.Head(head) < c.Start() && c.Sees(s.Head(head)) &&
		c.Kind != Clause && !s.Is(s.Head(head), times) && !s.Is(s.Head(head), periods) {
		return s.Head(head)
	}
	if s.Word(c.Start()-1) == "," && s.Word(c.ConjAt.Start-1) == "," && len(c.Heads) == 2 && c.Sees(c.Start()-1) &&
		(c.Kind == Phrase || c.Kind == Verb && s.Shared(head, "nsubj") == None && s.Verb(s.First())) {
		return c.Start() - 1
	}
	return None
}
