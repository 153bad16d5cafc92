package split

import (
	"slices"

	"github.com/coordgen/coordgen/internal/faithful"
	"github.com/coordgen/coordgen/internal/syntax"
)

// regroup returns the coordinations with any set phrase in a flat list made one
// conjunct: "[Cuba] and [[Trinidad] and [Tobago]]". No parser can know them all.
func regroup(analysis *syntax.Sentence) []syntax.Coordination {
	var all []syntax.Coordination
	for _, c := range analysis.Coordinations {
		for n := len(c.Conjunctions) - 1; n >= 0 && len(c.Conjunctions) > 1; n-- {
			at := c.Conjunctions[n]
			k := slices.IndexFunc(c.Conjuncts, func(span syntax.Span) bool { return span.End == at.Start })
			if k < 0 || k+1 == len(c.Conjuncts) || !faithful.SetPhrase(analysis.Tokens, at.Start) {
				continue
			}
			all = append(all, syntax.Coordination{Conjunctions: []syntax.Span{at}, Conjuncts: c.Conjuncts[k : k+2], Score: c.Score})
			c.Conjunctions = slices.Concat(c.Conjunctions[:n], c.Conjunctions[n+1:])
			c.Conjuncts = slices.Concat(c.Conjuncts[:k], []syntax.Span{{Start: c.Conjuncts[k].Start, End: c.Conjuncts[k+1].End}}, c.Conjuncts[k+2:])
		}
		all = append(all, c)
	}
	slices.SortStableFunc(all, func(a, b syntax.Coordination) int {
		return a.Conjunctions[len(a.Conjunctions)-1].Start - b.Conjunctions[len(b.Conjunctions)-1].Start
	})
	return all
}
