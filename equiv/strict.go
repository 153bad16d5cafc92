package equiv

import (
	"iter"
	"slices"

	"github.com/coordgen/coordgen/rpm"
)

// Like returns the highest category that every member of the tuple is a phrase
// of, if there is one.
func Like(union *rpm.Marker, tuple []Span) (category string, ok bool) {
	planes := union.Planes()
	for _, p := range planes[0].Phrases() {
		if (Span{p.Start, p.End}) != tuple[0] {
			continue
		}
		// In one context the members isa* one monostring. Where the planes also
		// differ elsewhere, each has a monostring of its own.
		words := planes[0].Words()
		ok = sameContext(planes, tuple) && union.Shares(rpm.Monostring(words[:p.Start], p.Category, words[p.End:]))
		if ok || allHave(planes, tuple, p.Category) {
			return p.Category, true
		}
	}
	return "", false
}

func sameContext(planes []*rpm.Marker, tuple []Span) bool {
	first := planes[0].Words()
	for k, s := range tuple {
		words := planes[k].Words()
		if !slices.Equal(words[:s.Start], first[:tuple[0].Start]) || !slices.Equal(words[s.End:], first[tuple[0].End:]) {
			return false
		}
	}
	return true
}

func allHave(planes []*rpm.Marker, tuple []Span, category string) bool {
	for k, s := range tuple {
		if !slices.Contains(planes[k].Phrases(), rpm.Phrase{Category: category, Start: s.Start, End: s.End}) {
			return false
		}
	}
	return true
}

// Widen yields the tuples of Like phrases that hold the given one, narrowest
// first. Every member grows by the same number of words on each side:
// man/woman, then a man/a woman, and at last the whole sentences.
func Widen(union *rpm.Marker, tuple []Span) iter.Seq[[]Span] {
	return func(yield func([]Span) bool) {
		var last Span
		for _, p := range slices.Backward(union.Planes()[0].Phrases()) {
			left, right := tuple[0].Start-p.Start, p.End-tuple[0].End
			if left < 0 || right < 0 || (Span{p.Start, p.End}) == last {
				continue
			}
			last = Span{p.Start, p.End}
			if wide := grown(union, tuple, left, right); wide != nil {
				if _, ok := Like(union, wide); ok && !yield(wide) {
					return
				}
			}
		}
	}
}

// grown returns the tuple with more words on either side, or nil if a plane
// does not have them.
func grown(union *rpm.Marker, tuple []Span, left, right int) []Span {
	wide := make([]Span, len(tuple))
	for k, plane := range union.Planes() {
		wide[k] = Span{tuple[k].Start - left, tuple[k].End + right}
		if wide[k].Start < 0 || wide[k].End > len(plane.Words()) {
			return nil
		}
	}
	return wide
}

// Strict reports whether planes that differ only at the tuples may be conjoined
// there. The phrases around the members must be the same in every plane, and the
// members be like phrases, like sequences of phrases or, if there is one tuple,
// become such with the same words to their right:
//
//	John ate [an apple] and [a pear].
//	John gave [Ann a book] and [Bob a pen].
//	[John saw a] and [Mary saw the red] pear.
//	*John sang [loudly] and [a carol].
func Strict(union *rpm.Marker, tuples ...[]Span) bool {
	if len(tuples) != 1 {
		return alike(union, tuples)
	}
	for right := 0; ; right++ {
		wide := grown(union, tuples[0], 0, right)
		if wide == nil || alike(union, [][]Span{wide}) {
			return wide != nil && (right == 0 || sharedAlike(union.Planes(), tuples[0]))
		}
	}
}

// sharedAlike reports whether the words after the members are read alike in every
// plane: they start the same kind of phrase, and have the very same phrases from
// their second word on. "Bob" is an object in "Cy hates Bob", so it cannot be a
// surname in "Cy likes Ann Bob".
func sharedAlike(planes []*rpm.Marker, tuple []Span) bool {
	after := func(k int) (starting []string, later []rpm.Phrase) {
		for _, p := range planes[k].Phrases() {
			if p.Start, p.End = p.Start-tuple[k].End, p.End-tuple[k].End; p.Start == 0 {
				starting = append(starting, p.Category)
			} else if p.Start > 0 {
				later = append(later, p)
			}
		}
		return starting, later
	}
	starting, later := after(0)
	for k := 1; k < len(planes); k++ {
		if s, l := after(k); !slices.Equal(later, l) || !overlap(starting, s) && len(starting)+len(s) > 0 {
			return false
		}
	}
	return true
}

func alike(union *rpm.Marker, tuples [][]Span) bool {
	planes := union.Planes()
	var buffers [2][32]rpm.Phrase
	first, ok := surroundings(buffers[0][:0], planes[0], tuples, 0)
	for k := 1; ok && k < len(planes); k++ {
		other, whole := surroundings(buffers[1][:0], planes[k], tuples, k)
		ok = whole && slices.Equal(first, other)
	}
	return ok && !slices.ContainsFunc(tuples, func(tuple []Span) bool {
		_, like := Like(union, tuple)
		return !like && !likeSequences(planes, tuple)
	})
}

// surroundings appends the phrases of plane k that lie in no member, with each
// member counted as one word. It reports false if a phrase cuts a member in two.
func surroundings(out []rpm.Phrase, plane *rpm.Marker, tuples [][]Span, k int) ([]rpm.Phrase, bool) {
phrases:
	for _, p := range plane.Phrases() {
		moved := p
		for _, tuple := range tuples {
			s := tuple[k]
			switch extra := s.End - s.Start - 1; {
			case s.Start <= p.Start && p.End <= s.End:
				continue phrases
			case p.End <= s.Start:
			case s.End <= p.Start:
				moved.Start, moved.End = moved.Start-extra, moved.End-extra
			case p.Start <= s.Start && s.End <= p.End:
				moved.End -= extra
			default:
				return nil, false
			}
		}
		out = append(out, moved)
	}
	return out, true
}

// likeSequences reports whether the members are the same run of phrases. One
// may have further modifiers at either end: a [car] and [red train].
func likeSequences(planes []*rpm.Marker, tuple []Span) bool {
	first := sequence(planes[0], tuple[0])
	for k := 1; k < len(planes); k++ {
		short, long := first, sequence(planes[k], tuple[k])
		if len(short) > len(long) {
			short, long = long, short
		}
		if !slices.EqualFunc(short, long[:len(short)], overlap) && !slices.EqualFunc(short, long[len(long)-len(short):], overlap) {
			return false
		}
	}
	return true
}

// sequence cuts a span into its largest phrases, and gives all the categories
// of each. A word that is in no phrase of its own has the category "".
func sequence(plane *rpm.Marker, s Span) [][]string {
	var run [][]string
	for at := s.Start; at < s.End; {
		var categories []string
		end := 0
		for _, p := range plane.Phrases() {
			if p.Start == at && p.End <= s.End && p.End >= end {
				categories, end = append(categories, p.Category), p.End
			}
		}
		if categories == nil {
			categories, end = []string{""}, at+1
		}
		run, at = append(run, categories), end
	}
	return run
}

func overlap(a, b []string) bool {
	return slices.ContainsFunc(a, func(category string) bool { return slices.Contains(b, category) })
}
