package site

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/linearize"
)

// A Kind says what the conjuncts are.
type Kind uint8

const (
	Other     Kind = iota // adverbs, bare prepositions, or a mixture
	Clause                // [the tide turned] and [the boats left]
	Gapped                // [Ann plays the cello] and [Bo the flute]
	Verb                  // [designed] and [built], [is small] but [uses fuel]
	Noun                  // [a parrot] and [an iguana]
	Adjective             // is [deep] and [cold]
	Phrase                // [on the roof] and [under the steps]
	Modifier              // [lung] and [colon] cancer
)

// A Site is a coordination in its place.
type Site struct {
	Conj      string // in lower case; "and" also for "&" and "as well as", "but" for "yet", "or" for "and/or"
	ConjAt    syntax.Span
	Conjuncts []syntax.Span
	Heads     []int // of each conjunct
	Kind      Kind
	Score     float64
	Parent    *Site // the nearest site with this one inside a conjunct

	// Signals are the words outside the conjuncts that belong to no plane:
	// "both", a floated "all", "respectively", a closing comma.
	Signals     []int
	Correlative string
	Apart       bool   // "both" or "each" says that the conjuncts are taken one by one
	Denied      []bool // by conjunct: a signal, "neither" or "not", negates its planes
	Group       int    // sites with the same Group, other than 0, pair off respectively

	// In gapping, the later conjuncts lack Gap, each before its Hole.
	Gap   syntax.Span
	Holes []int

	// Doubt is a token that shows the analysis to be wrong, or None.
	Doubt int
}

// Start returns the first token of the first conjunct.
func (c *Site) Start() int { return c.Conjuncts[0].Start }

// End returns the token after the last conjunct.
func (c *Site) End() int { return c.Last().End }

// Last returns the last conjunct.
func (c *Site) Last() syntax.Span { return c.Conjuncts[len(c.Conjuncts)-1] }

// Holds reports whether token i lies between the site's ends.
func (c *Site) Holds(i int) bool { return c.Start() <= i && i < c.End() }

// Member returns the index of the conjunct that holds token i, or None.
func (c *Site) Member(i int) int {
	return slices.IndexFunc(c.Conjuncts, func(span syntax.Span) bool { return In(i, span) })
}

// Sees reports whether token i lies outside the site, yet shares a plane with it.
func (c *Site) Sees(i int) bool {
	for p := c.Parent; p != nil; p = p.Parent {
		if p.Holds(i) && p.Member(i) != p.Member(c.Start()) && !In(i, p.Gap) {
			return false
		}
	}
	return i != None && !c.Holds(i)
}

// Find returns the sites of the coordinations that a parser found, mended where need be.
func Find(analysis *syntax.Sentence, coordinations []syntax.Coordination) *Sentence {
	s := place(analysis, coordinations)
	for _, c := range s.Sites {
		s.mend(c)
	}
	s.describe()
	for _, c := range s.Sites {
		s.findGap(c)
		s.check(c)
	}
	return s
}

// Trust is Find for coordinations that are beyond doubt.
func Trust(analysis *syntax.Sentence, given []linearize.Coordination) *Sentence {
	coordinations := make([]syntax.Coordination, len(given))
	for i, g := range given {
		coordinations[i] = syntax.Coordination{Conjunctions: []syntax.Span{g.ConjAt}, Score: 1}
		for _, span := range g.Conjuncts {
			coordinations[i].Conjuncts = append(coordinations[i].Conjuncts, span)
		}
	}
	s := place(analysis, coordinations)
	s.describe()
	for i, c := range s.Sites {
		g := given[i]
		c.Signals, c.Group, c.Gap, c.Holes = append(c.Signals, g.Signals...), g.Group, g.Gap, g.Holes
		if len(g.Holes) > 0 {
			c.Kind = Gapped
		}
	}
	return s
}

func place(analysis *syntax.Sentence, coordinations []syntax.Coordination) *Sentence {
	s := index(analysis)
	for _, found := range coordinations {
		at := found.Conjunctions[len(found.Conjunctions)-1]
		c := &Site{Conj: conjunction(s.lower[at.Start:at.End]), ConjAt: at, Conjuncts: slices.Clone(found.Conjuncts), Score: found.Score, Doubt: None}
		c.Denied = make([]bool, len(c.Conjuncts))
		s.findHeads(c)
		s.Sites = append(s.Sites, c)
		s.restoreVerb(c)
		s.matchVerbs(c)
	}
	return s
}

func conjunction(words []string) string {
	switch phrase := strings.Join(words, " "); phrase {
	case "&", "as well as", "and also", "and not":
		return "and"
	case "yet", "but also", "and yet", "but rather", "but not":
		return "but"
	case "and/or", "and / or", "or else":
		return "or"
	default:
		return phrase
	}
}

func (s *Sentence) describe() {
	for _, c := range s.Sites {
		c.Parent = s.parent(c)
	}
	for _, c := range s.Sites {
		s.findHeads(c)
		c.Kind = s.kind(c)
		s.findSignals(c)
	}
	s.pairOff()
}

func (s *Sentence) parent(c *Site) *Site {
	var nearest *Site
	for _, p := range s.Sites {
		if p != c && p.Member(c.ConjAt.Start) != None && p.End()-p.Start() > c.End()-c.Start() &&
			(nearest == nil || p.End()-p.Start() < nearest.End()-nearest.Start()) {
			nearest = p
		}
	}
	return nearest
}

func (s *Sentence) findHeads(c *Site) {
	c.Heads = c.Heads[:0]
	for _, span := range c.Conjuncts {
		c.Heads = append(c.Heads, s.HeadOf(span))
	}
}

// HeadOf returns the token that governs most of a span.
func (s *Sentence) HeadOf(span syntax.Span) int {
	best, most := span.End-1, -1
	for i := span.Start; i < span.End; i++ {
		if In(s.Head(i), span) || s.Mark(i) && s.Rel(i) == "punct" {
			continue
		}
		weight := 0
		for _, kid := range s.Kids(i) {
			if In(kid, span) {
				weight += 2
			}
		}
		if !Among(s.Rel(i), "det case aux cop mark advmod cc") {
			weight += 3
		}
		if s.Rel(i) == "conj" || s.Verb(i) {
			weight += 2
		}
		if weight > most || weight == most && Among(s.Rel(best), "compound amod nummod") {
			best, most = i, weight
		}
	}
	return best
}

// own returns a dependent of conjunct k's head that lies inside the conjunct.
func (s *Sentence) own(c *Site, k int, rels string) int {
	for _, kid := range s.Kids(c.Heads[k]) {
		if In(kid, c.Conjuncts[k]) && Among(s.Rel(kid), rels) {
			return kid
		}
	}
	return None
}

// KindOf says what conjunct k is, taken alone.
func (s *Sentence) KindOf(c *Site, k int) Kind {
	head := c.Heads[k]
	verbal := s.Verb(head) || s.own(c, k, "cop aux") != None
	switch {
	case verbal && s.own(c, k, "nsubj csubj expl") != None:
		return Clause
	case verbal:
		return Verb
	case s.own(c, k, "case") != None && s.own(c, k, "case") < head:
		return Phrase
	case s.Adjective(head) && s.own(c, k, "det") == None:
		return Adjective
	case s.Noun(head) || s.Adjective(head) || s.Tagged(head, "PRP CD DT $ SYM FW ADD"):
		return Noun
	}
	return Other
}

func (s *Sentence) kind(c *Site) Kind {
	first, last := s.KindOf(c, 0), s.KindOf(c, len(c.Heads)-1)
	switch {
	case first != Clause && last != Clause && s.Modified(c) != None:
		return Modifier
	case first == Adjective && last != Clause && Among(s.Rel(c.Heads[0]), "nsubj obj"): // [Danish] and [Dutch] are alike
		return Noun
	case first == Clause || last == Clause:
		return Clause
	case first == Verb && last == Adjective, first == Adjective && last == Verb: // is [tired] and [hungry]
		if s.Be(c.Start() - 1) {
			return Adjective
		}
		return Verb
	}
	return first
}
