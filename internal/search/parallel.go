package search

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/linearize"
)

// The weights of parallelism, against 1 for each pair of like words.
const (
	unmatchedWord = -0.3
	likeStart     = 1.5
	likeEnd       = 0.5
	loneVerb      = -3 // one conjunct has a finite verb, and the other none
	raggedEnd     = -1
	guessed       = 8 // the model would draw the same conjuncts; times its confidence
	gappingCost   = -1.5
	unsplitJoint  = -2 // a conjunction, or a comma just before one, is read as a plain word
)

// score says how parallel the conjuncts of a reading are.
func (a *asker) score(r linearize.Reading) float64 {
	total := a.trackScore(r.Track)
	for _, c := range r.Coordinations {
		// The words after unlike endings seldom suit both: "opened the door and sat down".
		last := len(c.Conjuncts) - 1
		x, y := c.Conjuncts[last-1].End, c.Conjuncts[last].End
		if y < len(a.words) && a.words[y] != "," && a.class(linearize.Word{At: x - 1}) != a.class(linearize.Word{At: y - 1}) {
			total += raggedEnd
		}
		for _, guess := range a.guesses {
			if slices.EqualFunc(guess.Conjuncts, c.Conjuncts, func(x syntax.Span, y linearize.Span) bool { return linearize.Span(x) == y }) {
				total += guessed * guess.Score
			}
		}
		total += 0.1 * float64(len(c.Signals))
	}
	return total
}

func (a *asker) trackScore(t linearize.Track) (total float64) {
	for _, step := range t {
		p := step.Pair
		if p == nil {
			soon := a.words[step.At:min(step.At+4, len(a.words))]
			if linearize.IsConjunction(step.Text) || step.Text == "," && slices.ContainsFunc(soon, linearize.IsConjunction) {
				total += unsplitJoint
			}
			continue
		}
		if p.Path == linearize.Gapping {
			total += gappingCost
		}
		for k, member := range p.Members {
			if total += a.trackScore(member); k > 0 {
				total += a.parallel(p.Members[k-1].First(), member.First())
			}
		}
	}
	return total
}

// parallel aligns the word classes of two conjuncts.
func (a *asker) parallel(x, y []linearize.Word) float64 {
	like := func(v, w linearize.Word) bool { return a.class(v) == a.class(w) }
	row := make([]int, len(y)+1) // longest common subsequences
	for _, v := range x {
		diagonal := 0
		for j, w := range y {
			best := max(row[j], row[j+1])
			if like(v, w) {
				best = diagonal + 1
			}
			diagonal, row[j+1] = row[j+1], best
		}
	}
	matched := row[len(y)]
	score := float64(matched) + unmatchedWord*float64(len(x)+len(y)-2*matched)
	if like(x[0], y[0]) {
		score += likeStart
	}
	if like(x[len(x)-1], y[len(y)-1]) {
		score += likeEnd
	}
	if len(x)+len(y) > 2 && slices.ContainsFunc(x, a.finite) != slices.ContainsFunc(y, a.finite) {
		score += loneVerb
	}
	return score
}

// class coarsens a Penn tag.
func (a *asker) class(w linearize.Word) string {
	switch tag := a.tokens[w.At].Tag; {
	case a.finite(w):
		return "finite"
	case tag == "PRP" || strings.HasPrefix(tag, "NN"):
		return "NN"
	case tag == "PRP$":
		return "DT"
	case tag == "TO":
		return "IN"
	case strings.HasPrefix(tag, "JJ") || strings.HasPrefix(tag, "RB"):
		return tag[:2]
	default:
		return tag
	}
}
