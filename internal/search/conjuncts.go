package search

import (
	"cmp"
	"iter"
	"slices"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/msgcompat"
	"github.com/coordgen/coordgen/rpm"
	"github.com/coordgen/coordgen/semantics"
)

// compared is how many analyses of each plane are tried against the other's.
const compared = 8

// starts puts first the conjunct that begins most like the next one, and then
// the shortest, which is all that a grammar without word classes allows. In "Ann saw Bob and Cy left", "Ann saw" begins like "Cy left".
func (j *judge) starts(left, right []linearize.Word) []int {
	order, alike := make([]int, len(left)), make([]int, len(left))
	for start := range left {
		order[len(left)-1-start], alike[start] = start, j.alike(left[start:], right)
	}
	// A comma that is not a list's parts long conjuncts: "Ann sang, and Bob and Cy left".
	if at := left[len(left)-1].At + 1; at == slices.Index(j.words, ",") && at+1 < len(j.words) && linearize.IsConjunction(j.words[at+1]) {
		slices.Reverse(order)
	}
	slices.SortStableFunc(order, func(a, b int) int { return alike[b] - alike[a] })
	return order
}

// alike counts the words of like classes that x and y start with.
func (j *judge) alike(x, y []linearize.Word) (n int) {
	has := func(class string) bool { return slices.Contains(j.classesOf(y[n]), class) }
	for j.classes && n < len(x) && n < len(y) && slices.ContainsFunc(j.classesOf(x[n]), has) {
		n++
	}
	return n
}

// ends yields the conjuncts that are whole phrases like the one before, or that
// stop before a noun phrase: "Ann cooked and [Bob ate] the fish". The shortest
// comes first, but not if it is over while the two still run parallel.
//
// Others wait until those have failed, and then the longest comes first, since
// it claims least: "Ann saw a and [Bob saw the red] pear".
func (j *judge) ends(left, plane []linearize.Word, start int) iter.Seq[int] {
	return func(yield func(int) bool) {
		b := j.analysis(plane, 0)
		if b == nil {
			return
		}
		var objects, others []int
		eager := j.seeksObject(left[len(left)-1])
		words, parallel := len(plane)-start, max(1, j.alike(left[start:], plane[start:]))
		if !j.classes {
			parallel = min(words, len(left)-start)
		}
		for n := range words {
			end := start + 1 + (parallel-1+n)%words
			if !j.likePhrases(left, plane, b.Tree, start, end) && !(eager && j.sharedObject(left, plane, b.Tree, end)) {
				others = append(others, end)
			} else if !yield(end) {
				return
			}
		}
		for _, end := range others {
			if !eager && j.sharedObject(left, plane, b.Tree, end) {
				if objects = append(objects, end); !yield(end) {
					return
				}
			}
		}
		others = slices.DeleteFunc(others, func(end int) bool { return slices.Contains(objects, end) })
		j.withheld = j.withheld || len(others) > 0
		slices.Sort(others)
		for i := len(others) - 1; j.ragged && i >= 0 && yield(others[i]); i-- {
		}
	}
}

// seeksObject reports whether a conjunct that ends in the word would rather share
// an object than do without: "Ann bought and Bob read a book", but not "Ann left
// and Bob read a book". A grammar that does not say is taken to mean always.
func (j *judge) seeksObject(last linearize.Word) bool {
	return !j.grammar.Defines("seeks_object", 1) || j.solve(semantics.New("seeks_object", semantics.New(last.Text))) != nil
}

// sharedObject reports whether plane[end:] starts with a noun phrase, which is
// also one after left.
func (j *judge) sharedObject(left, plane []linearize.Word, tree *semantics.Node, end int) bool {
	if !j.risesAt(tree, end) {
		return false
	}
	a := j.analysis(slices.Concat(left, plane[end:]), 0)
	return a != nil && j.risesAt(a.Tree, len(left))
}

func (j *judge) risesAt(n *semantics.Node, at int) bool {
	return n.Start == at && n.End > at && j.compat.Rules.Rising(n) ||
		n.Start <= at && at < n.End && slices.ContainsFunc(n.Kids, func(kid *semantics.Node) bool { return j.risesAt(kid, at) })
}

// likePhrases reports whether left[start:] could be a phrase of the kind that
// plane[start:end] is in its tree.
func (j *judge) likePhrases(left, plane []linearize.Word, tree *semantics.Node, start, end int) bool {
	if !covered(tree, start, end, func(*semantics.Node) bool { return true }) {
		return end == len(plane) // some later analysis may make a phrase of it
	}
	first := slices.Concat(left, plane[end:])
	for n := range compared {
		a := j.analysis(first, n)
		if a == nil {
			if n == 0 {
				j.faults.unsound(first, j.plane(first).levels[0].stop)
			}
			break
		}
		if covered(a.Tree, start, len(left), func(x *semantics.Node) bool {
			return covered(tree, start, end, func(y *semantics.Node) bool { return x.Label.Name == y.Label.Name })
		}) {
			return true
		}
	}
	return false
}

// covered reports whether a node that fits has just the words from start to end.
func covered(n *semantics.Node, start, end int, fits func(*semantics.Node) bool) bool {
	if n.Start == start && n.End == end && fits(n) {
		return true
	}
	for _, kid := range n.Kids {
		if kid.Start <= start && end <= kid.End {
			return covered(kid, start, end, fits)
		}
	}
	return false
}

// phrases returns those of the plane's first analysis, if it has one.
func (j *judge) phrases(plane []linearize.Word) []rpm.Phrase {
	if a := j.analysis(plane, 0); a != nil {
		return a.Marker().Phrases()
	}
	return nil
}

// gaps finds the clauses that end with left. The gap runs from the end of the
// first daughter, the subject, to where some later phrase starts. The remnant
// most like the end of right comes first, and then the shortest: "Ann (went to
// Paris) by car and Bob by train".
func (j *judge) gaps(left, right []linearize.Word) (gaps []linearize.Gap) {
	phrases := j.phrases(left)
	for i, clause := range slices.Backward(phrases) {
		if clause.End != len(left) || !slices.Contains(j.clauses, clause.Category) {
			continue
		}
		subject := slices.IndexFunc(phrases[i:], func(p rpm.Phrase) bool { return p.End < clause.End })
		if subject < 0 || phrases[i+subject].Start != clause.Start {
			continue
		}
		from := phrases[i+subject].End
		for _, p := range phrases[i:] {
			gap := linearize.Gap{Clause: clause.Start, Span: linearize.Span{Start: from, End: p.Start}}
			if p.Start > from && endsRun(phrases, p) && !slices.Contains(gaps, gap) {
				gaps = append(gaps, gap)
			}
		}
	}
	likeness := func(gap linearize.Gap) (most int) {
		for n := 1; n < len(right); n++ {
			most = max(most, j.alike(left[gap.End:], right[n:]))
		}
		return most
	}
	slices.SortStableFunc(gaps, func(a, b linearize.Gap) int { return cmp.Or(likeness(b)-likeness(a), b.Clause-a.Clause, b.End-a.End) })
	return gaps
}

// endsRun reports whether p can start the remnant: it is in no phrase that
// starts earlier and ends before the last word.
func endsRun(phrases []rpm.Phrase, p rpm.Phrase) bool {
	return !slices.ContainsFunc(phrases, func(q rpm.Phrase) bool {
		return q.Start < p.Start && p.End <= q.End && q.End < phrases[0].End
	})
}

// equivalent applies the strict test and the caller's filter to two planes.
func (j *judge) equivalent(a, b []linearize.Word, tuples [][]linearize.Span) bool {
	for sum := range 2*compared - 1 {
		tried := false
		for m := max(0, sum-compared+1); m <= min(sum, compared-1); m++ {
			x := j.analysis(a, m)
			if x == nil {
				break
			}
			if y := j.analysis(b, sum-m); y != nil {
				if tried = true; j.equivalentAnalyses(x, y, tuples) {
					return j.filtered(a, b, tuples)
				}
			}
		}
		if !tried {
			break
		}
	}
	j.faults.unlike(a, b, tuples, "are not like phrases")
	return false
}

func (j *judge) filtered(a, b []linearize.Word, tuples [][]linearize.Span) bool {
	if !j.allowed(j.Filter, a, b, tuples) {
		j.faults.unlike(a, b, tuples, "are refused by the filter")
		return false
	}
	return true
}

// allowed shows the filter each pair, spelled as in the input.
func (s *sentence) allowed(filter equiv.Filter, a, b []linearize.Word, tuples [][]linearize.Span) bool {
	return filter == nil || !slices.ContainsFunc(tuples, func(tuple []linearize.Span) bool {
		return !filter(equiv.Pair{Planes: [][]string{s.spelled(a), s.spelled(b)}, Spans: tuple})
	})
}

// A verdict is the strict test's on one pair. Building a tree asks again.
type verdict struct {
	a, b   *msgcompat.Analysis
	tuples [][]linearize.Span
	like   bool
}

func (j *judge) equivalentAnalyses(a, b *msgcompat.Analysis, tuples [][]linearize.Span) bool {
	const remembered = 64
	for _, v := range j.verdicts[max(0, len(j.verdicts)-remembered):] {
		if v.a == a && v.b == b && slices.EqualFunc(v.tuples, tuples, slices.Equal) {
			return v.like
		}
	}
	// A noun phrase after one conjunct is no half of a compound after the other:
	// "ate cake and drank juice" has no cake juice.
	last := tuples[len(tuples)-1]
	like := j.risesAt(a.Tree, last[0].End) == j.risesAt(b.Tree, last[1].End) &&
		msgcompat.Equivalent(a, b, tuples) && (len(tuples) == 1 || likeSubjects(a, b, tuples[0]))
	j.verdicts = append(j.verdicts, verdict{a, b, tuples, like})
	return like
}

// likeSubjects keeps an auxiliary out of the first remnant of gapping:
// *"I will catch Peter and John might the car".
func likeSubjects(a, b *msgcompat.Analysis, tuple []linearize.Span) bool {
	_, like := equiv.Like(rpm.Union(a.Marker(), b.Marker()), tuple)
	return like
}
