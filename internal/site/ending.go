package site

import "slices"

const halfNames = "mr mr. mrs mrs. ms ms. dr dr. north south east west central upper lower"

func (s *Sentence) mendedEnd(c *Site) int {
	k := len(c.Conjuncts) - 1
	ending, verb := c.Conjuncts[0].End-1, c.Heads[k]
	object := s.own(c, k, "obj")
	if shared := s.Kid(c.Heads[0], "obj"); object == None && In(shared, c.Last()) {
		object = shared
	}
	switch {
	case s.Says(c.End()-1, "out of, ahead of, instead of, because of, next to, prior to, close to, away from") &&
		s.Is(ending, "into in to at on from before after with behind during through"):
		return c.End() + 1 // [into] and [out of] town
	case s.Is(c.End()-1, "type stage grade class phase") && s.Tag(c.End()) == "CD" && s.Noun(c.End()+1) && !s.Is(ending, "type stage grade class phase"):
		end := c.End() + 1 // [asthma] and [type 2 diabetes]
		for s.Noun(end) {
			end++
		}
		return end
	case s.Is(ending, halfNames) && s.Is(c.Last().Start, halfNames) && c.Start() == ending: // [Mr.] and [Mrs.] Smith
		return c.Last().Start + 1
	case s.Tag(ending) == "JJ" && ending == c.Start()+1 && s.Word(c.Start()) == s.Word(c.Last().Start) &&
		s.Tag(c.Last().Start) == "DT" && s.Tag(c.Last().Start+1) == "JJ" && s.Tag(verb) == "NN":
		return c.Last().Start + 2 // [the red] and [the blue] car
	case s.Tagged(ending, "IN TO") && ending > c.Start() && !s.Tagged(c.End()-1, "IN TO") && s.Rel(ending) != "compound": // [aware of] and [sad about] it
		if preposition := s.Preposition(s.own(c, k, "obl nmod")); preposition > verb {
			return preposition + 1
		} else if object > verb {
			return s.Reach(object).Start
		}
	case ending == c.Heads[0] && object > verb && s.wantsObject(ending, c.Score < doubtful) && s.KindOf(c, 0) == s.KindOf(c, k) &&
		!s.Tagged(c.Last().Start, "RB"): // [designed] and [built] it
		if end := s.Reach(object).Start; s.Word(end-1) == "," {
			return end - 1
		} else if s.Tag(object) != "PRP" || !s.Is(c.ConjAt.Start-1, ", ;") {
			return end
		}
	case ending == c.Heads[0] && verb == c.End()-1 && s.laterObject(c) != None && s.intransitive(ending): // [arrived] and [met a friend]
		return s.Reach(s.laterObject(c)).End
	case s.KindOf(c, k) == Verb && !s.Is(c.ConjAt.Start-1, ", ;") && c.Conj != "but" && s.own(c, 0, "advcl") == None: // shall [log it] and [stop] if it fails
		for _, kid := range s.Kids(verb) {
			if start := s.Reach(kid).Start; kid > verb && kid < c.End() && s.Rel(kid) == "advcl" &&
				s.Is(start, "if unless whenever when") {
				return start
			}
		}
	}
	return c.End()
}

// laterObject returns an object or clause after the site that its verbs share, or None.
func (s *Sentence) laterObject(c *Site) int {
	return s.Find(c.End(), len(s.Tokens), func(i int) bool {
		return Among(s.Rel(i), "obj ccomp xcomp") &&
			slices.Contains(c.Heads, s.Head(i))
	})
}

// Verbs that may have an object, but before "and" seldom share one: "turned and faced us".
const selfContained = `turned turns stood stands stopped stops moved moves returned returns ran runs walked walks won wins left
	finished finishes leaves sang sings ate eats called calls tried tries nodded nods rose rises worked works studied studies escaped escapes`

// wantsObject reports whether an active verb with nothing after it lacks an object.
// Where the parser is in doubt, any verb that can take one does.
func (s *Sentence) wantsObject(verb int, inDoubt bool) bool {
	passive := s.Tag(verb) == "VBN" && s.Lemma(s.Kid(verb, "aux")) != "have" ||
		s.Kid(verb, "obj") != None && s.Kid(verb, "obj") < verb
	command := verb == s.First() && s.Tag(verb) == "VB" &&
		!s.Is(verb, "go come try stop wait sit stand relax listen look smile hurry stay")
	return s.Verb(verb) && !passive && (s.transitive(verb) || command || inDoubt && !s.intransitive(verb) && !s.Is(verb, selfContained))
}
