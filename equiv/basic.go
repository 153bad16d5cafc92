package equiv

import (
	"iter"
	"slices"

	"github.com/coordgen/coordgen/rpm"
)

// Candidates yields every tuple whose members have the same left and right
// context, with the longest contexts first. "Alice saw Bill" and "Mary saw Bill"
// have three: Alice/Mary, Alice saw/Mary saw, and the two sentences.
func Candidates(union *rpm.Marker) iter.Seq[[]Span] {
	return func(yield func([]Span) bool) {
		all := sentences(union)
		shortest, prefix, suffix := shared(all)
		for context := min(prefix+suffix, shortest-1); context >= 0; context-- {
			for right := min(suffix, context); right >= 0 && context-right <= prefix; right-- {
				tuple := make([]Span, len(all))
				for k, words := range all {
					tuple[k] = Span{context - right, len(words) - right}
				}
				if !yield(tuple) {
					return
				}
			}
		}
	}
}

// shared measures the shortest sentence, and the words that all start and end with.
func shared(all [][]string) (shortest, prefix, suffix int) {
	first := all[0]
	shortest = len(slices.MinFunc(all, func(a, b []string) int { return len(a) - len(b) }))
	for prefix < shortest && !slices.ContainsFunc(all, func(s []string) bool { return s[prefix] != first[prefix] }) {
		prefix++
	}
	for suffix < shortest && !slices.ContainsFunc(all, func(s []string) bool { return s[len(s)-1-suffix] != first[len(first)-1-suffix] }) {
		suffix++
	}
	return shortest, prefix, suffix
}

// Minimal returns the candidate that passes the paper's two restrictions, or nil:
// its contexts are the longest possible, and it is not the whole sentences.
func Minimal(union *rpm.Marker) []Span {
	all := sentences(union)
	if !slices.ContainsFunc(all, func(s []string) bool { return !slices.Equal(s, all[0]) }) {
		return nil
	}
	for tuple := range Candidates(union) {
		if tuple[0] != (Span{0, len(all[0])}) {
			return tuple
		}
	}
	return nil
}

// Differences returns the tuples, in text order, that leave the most words
// shared: John/Mary and tea/milk in "John liked tea" and "Mary liked milk". No
// member is empty, so "a car" and "a red car" differ at car/red car.
func Differences(union *rpm.Marker) [][]Span {
	all := sentences(union)
	common := all[0]
	for _, words := range all[1:] {
		var both []string
		for _, at := range subsequence(common, words) {
			both = append(both, words[at])
		}
		common = both
	}
	places := make([][]int, len(all))
	for k, words := range all {
		places[k] = append(subsequence(common, words), len(words))
	}
	var tuples [][]Span
	var open []Span // the difference so far, while one of its members is empty
	for n := range len(common) + 1 {
		tuple := make([]Span, len(all))
		for k := range tuple {
			switch tuple[k].End = places[k][n]; {
			case open != nil:
				tuple[k].Start = open[k].Start
			case n > 0:
				tuple[k].Start = places[k][n-1] + 1
			}
		}
		switch open = nil; {
		case !slices.ContainsFunc(tuple, empty):
			tuples = append(tuples, tuple)
		case slices.ContainsFunc(tuple, func(s Span) bool { return !empty(s) }):
			open = tuple
		}
	}
	return closeLast(tuples, open)
}

func empty(s Span) bool { return s.Start == s.End }

// closeLast gives a difference at the very end the shared word before it:
// left/left early.
func closeLast(tuples [][]Span, open []Span) [][]Span {
	if open == nil || open[0].Start == 0 {
		return tuples
	}
	for k := range open {
		open[k].Start--
	}
	if last := len(tuples) - 1; last >= 0 && tuples[last][0].End >= open[0].Start {
		for k := range open {
			open[k].Start = tuples[last][k].Start
		}
		tuples = tuples[:last]
	}
	return append(tuples, open)
}

// subsequence returns the places in b of a longest subsequence that a also has.
// A shared ending is matched first, so that repeated words line up with it.
func subsequence(a, b []string) []int {
	var tail []int
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
		tail = append(tail, len(b))
	}
	width := len(b) + 1
	best := make([]int32, (len(a)+1)*width) // for a[i:] and b[j:], at i*width+j
	for i := len(a) - 1; i >= 0; i-- {
		for j := len(b) - 1; j >= 0; j-- {
			if at := i*width + j; a[i] == b[j] {
				best[at] = best[at+width+1] + 1
			} else {
				best[at] = max(best[at+width], best[at+1])
			}
		}
	}
	var places []int
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch at := i*width + j; {
		case a[i] == b[j]:
			places = append(places, j)
			i, j = i+1, j+1
		case best[at+width] > best[at+1]:
			i++
		default:
			j++
		}
	}
	slices.Reverse(tail)
	return append(places, tail...)
}
