package split

import (
	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/faithful"
	"github.com/coordgen/coordgen/internal/site"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/rpm"
)

// sureness returns how sure the parser must be of a site's conjuncts, if the
// union shows them to be equivalent and if not: likeness is evidence, not law.
// In a short sentence the rival readings are few and mostly harmless, so it asks less.
func sureness(tokens int) (like, unlike float64) {
	const short, long = 12, 22
	length := float64(min(max(tokens, short), long)-short) / (long - short)
	return 0.2 + 0.3*length, 0.38 + 0.32*length
}

// consult unites the markers of a site's planes, and asks whether the conjuncts
// are an equivalent pair in the union, and whether the caller's filter allows them.
func (sp *splitter) consult(c *site.Site) faithful.Reason {
	sureIfLike, sureIfUnlike := sureness(len(sp.Tokens))
	if c.Score < sureIfLike && !sp.Loose {
		return faithful.Unclear
	}
	doubtful := c.Score < sureIfUnlike && !sp.Loose && c.Kind != site.Gapped
	if !doubtful && sp.Filter == nil {
		return ""
	}
	union, tuple := sp.unite(c)
	if _, like := equiv.Like(union, tuple); doubtful && !like && !equiv.Strict(union, tuple) {
		return faithful.Unclear
	}
	if !sp.Filter.Allows(union, tuple) {
		return faithful.Filter
	}
	return ""
}

// unite returns the union of one plane for each conjunct, and the conjuncts'
// places in them. Other coordinations stay as they are, so the work grows with
// the number of conjuncts and not of planes.
func (sp *splitter) unite(c *site.Site) (*rpm.Marker, []equiv.Span) {
	if sp.phrases == nil {
		sp.phrases = sp.Phrases()
	}
	markers := make([]*rpm.Marker, len(c.Conjuncts))
	tuple := make([]equiv.Span, len(c.Conjuncts))
	for k, member := range c.Conjuncts {
		var plane []string
		place := make([]int, len(sp.Tokens)+1) // of each token in the plane, or of the next one there
		add := func(i int) { plane = append(plane, sp.Tokens[i].Text) }
		for i := range sp.Tokens {
			for gap := c.Gap.Start; k > 0 && c.Holes != nil && i == c.Holes[k-1] && gap < c.Gap.End; gap++ {
				add(gap)
			}
			if place[i] = len(plane); site.In(i, member) || !c.Holds(i) && !c.Signal(i) {
				add(i)
			}
		}
		place[len(sp.Tokens)] = len(plane)
		var phrases []rpm.Phrase
		for _, p := range sp.phrases {
			if belongs(p.Span, member, c) {
				phrases = append(phrases, rpm.Phrase{Category: p.Category, Start: place[p.Span.Start], End: place[p.Span.End]})
			}
		}
		markers[k], tuple[k] = rpm.FromPhrases(plane, phrases), equiv.Span{Start: place[member.Start], End: place[member.End]}
	}
	return rpm.Union(markers...), tuple
}

// belongs reports whether a phrase is part of a member's plane: inside the
// member, round the whole site, or clear of it.
func belongs(p, member syntax.Span, c *site.Site) bool {
	inside := member.Start <= p.Start && p.End <= member.End
	around := p.Start <= c.Start() && c.End() <= p.End && p.End-p.Start > c.End()-c.Start()
	return inside || around || p.End <= c.Start() || c.End() <= p.Start
}
