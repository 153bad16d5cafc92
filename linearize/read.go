package linearize

import (
	"encoding/binary"
	"iter"
	"math/bits"
	"slices"
)

// A Reader runs linearization backwards: it searches conjoined words for the
// tracks that they could have been read out from.
//
// Its functions lend it what it lacks, a grammar. Any may be nil, which allows
// everything. They must not change their arguments, and are asked the same
// thing many times, so they should remember.
type Reader struct {
	// Accepts reports whether a plane is a sentence.
	Accepts func(plane []Word) bool

	// Viable reports whether a sentence could start with these words.
	Viable func(prefix []Word) bool

	// Equivalent reports whether two accepted planes may be conjoined at the
	// tuples, each of which has a span in a and one in b.
	Equivalent func(a, b []Word, tuples [][]Span) bool

	// Starts lists where in left, the words before a conjunction, a conjunct may
	// start, likeliest first. Right holds the words up to the next one.
	Starts func(left, right []Word) []int

	// Ends yields where the conjunct plane[start:end] may end, likeliest first.
	// The plane is accepted, and the conjunct before this one is left[start:].
	Ends func(left, plane []Word, start int) iter.Seq[int]

	// Gaps lists the ways in which left may end in the first clause of a gapped
	// coordination, likeliest first. If it is nil there are none.
	Gaps func(left, right []Word) []Gap
}

// A Gap is the middle of a clause that starts at Clause: Bill (designs) cars.
type Gap struct {
	Clause int
	Span
}

// A Reading is a track, with the coordinations that Fold made it from.
type Reading struct {
	Track         Track
	Coordinations []Coordination // from left to right, outermost first
}

// Planes multiply, and so would the search. Each conjunct is therefore checked
// just once, beside its neighbour, and two beams bound the rest.
const (
	// widest is the most readings of the words after a conjunction that are
	// tried with the words before it. The search widens from 1.
	widest = 64

	// beginnings, over the square of the joints, is how many different prefixes
	// are tried with the words after each joint, so a long chain fails quickly.
	// All get more as the search widens.
	beginnings       = 1600
	fewestBeginnings = 4
)

// Read yields the readings of the words, likeliest first; each Word is At its
// index. It reports false if yield stopped it, or a beam may have hidden some.
func (r *Reader) Read(words []string, yield func(Reading) bool) (complete bool) {
	all := Number(words)
	out := collector{words: all, yield: yield}
	for width := 1; ; width *= 4 {
		var narrow, crowd bool
		passed := -1
		for silent := range signalSets(all, &passed) {
			s := newSearch(r, all, silent, width)
			if !s.solve(nil, 0, func(found partial) bool { return out.offer(found.track, silent) }) {
				return false
			}
			narrow, crowd = narrow || s.narrow, crowd || s.crowd
			if passed < 0 {
				passed = s.passed
			}
		}
		if !narrow || width >= widest {
			return out.finish() && !narrow && !crowd
		}
	}
}

// A search takes the joints from left to right. At "A X and Y B" it picks where
// X starts, reads "A Y B", which has one joint less, and then picks where Y ends.
// So n joints need only n+1 planes, and the two choices add up, not multiply.
type search struct {
	*Reader
	words []Word
	width int

	last    int // the last word that is a comma or starts a conjunction
	beam    int // the most prefixes for one joint
	passed  int // the furthest word that a viable prefix has held
	memo    map[string][]partial
	visits  map[int]int // different prefixes, by the joint that they reach
	narrow  bool        // the width cut something off
	crowd   bool        // the beam did
	scratch []byte
}

// A partial is a reading of a prefix followed by the words still unread.
type partial struct {
	track Track
	first []Word // track.First()
}

func newSearch(r *Reader, all []Word, silent []signal, width int) *search {
	s := &search{Reader: r, words: all, width: width, last: -1}
	if len(silent) > 0 {
		s.words = slices.DeleteFunc(slices.Clone(all), func(w Word) bool {
			return slices.ContainsFunc(silent, func(sig signal) bool { return sig.Start <= w.At && w.At < sig.End })
		})
	}
	joints := 0
	for i := range s.words {
		if isJoint(s.words, i) {
			s.last, joints = i, joints+1
		}
	}
	s.beam = max(fewestBeginnings, beginnings/max(1, joints*joints)) * bits.Len(uint(width))
	return s
}

// nextJoint returns the first comma or conjunction from the word at, or the end.
func (s *search) nextJoint(at int) int {
	if at > s.last {
		return len(s.words)
	}
	return find(s.words, at, isJoint)
}

// solve emits the readings of prefix, which has no joints, and s.words[at:]. It
// reports false once emit has.
func (s *search) solve(prefix []Word, at int, emit func(partial) bool) bool {
	next := s.nextJoint(at)
	left := slices.Concat(prefix, s.words[at:next])
	if next == len(s.words) {
		return len(left) == 0 || !s.accepts(left) || emit(partial{Line(left), left})
	}
	for _, j := range jointsAt(s.words, next) {
		if !s.conjoin(left, j, emit) || !s.conjoinGapped(left, j, emit) {
			return false
		}
	}
	// It may be a word like any other: "between 3 and 5", "If so, stop".
	left = append(left, s.words[next])
	return !s.viable(left) || s.solve(left, next+1, emit)
}

// rest returns the first few readings that solve finds.
func (s *search) rest(prefix []Word, at int) (found []partial) {
	collect := func(p partial) bool {
		found = append(found, p)
		return len(found) < s.width
	}
	if at > s.last {
		s.solve(prefix, at, collect)
		return found
	}
	s.scratch = binary.AppendUvarint(s.scratch[:0], uint64(at))
	for _, word := range prefix {
		s.scratch = binary.AppendUvarint(s.scratch, uint64(word.At))
	}
	if known, ok := s.memo[string(s.scratch)]; ok {
		return known
	}
	if s.memo == nil {
		s.memo, s.visits = map[string][]partial{}, map[int]int{}
	}
	key := string(s.scratch)
	if next := s.nextJoint(at); s.visits[next] >= s.beam {
		s.crowd = true
	} else if s.viable(slices.Concat(prefix, s.words[at:next])) {
		s.visits[next]++
		s.narrow = !s.solve(prefix, at, collect) || s.narrow
	}
	s.memo[key] = found
	return found
}

func (s *search) conjoin(left []Word, j joint, emit func(partial) bool) bool {
	for _, start := range s.starts(left, s.words[j.next:s.nextJoint(j.next)]) {
		for _, rest := range s.rest(left[:start], j.next) {
			for end := range s.ends(left, rest.first, start) {
				tracks := graft(rest.track, Span{start, end}, left[start:], j.conj)
				if len(tracks) == 0 {
					continue
				}
				first := slices.Concat(left, rest.first[end:])
				if !s.equivalent(first, rest.first, []Span{{start, len(left)}, {start, end}}) {
					continue
				}
				for _, t := range tracks {
					if !emit(partial{t, first}) {
						return false
					}
				}
			}
		}
	}
	return true
}

// conjoinGapped puts the gap back after each number of words in turn:
// "Bill designs cars and Jack (designs) aeroplanes".
func (s *search) conjoinGapped(left []Word, j joint, emit func(partial) bool) bool {
	right := s.words[j.next:s.nextJoint(j.next)]
	if s.Gaps == nil || len(right) < 2 {
		return true
	}
	for _, gap := range s.Gaps(left, right) {
		for n := 1; n < len(right); n++ {
			prefix := slices.Concat(left[:gap.Clause], right[:n], left[gap.Start:gap.End])
			for _, rest := range s.rest(prefix, j.next+n) {
				for end := range s.ends(left, rest.first, gap.Clause) {
					if end <= len(prefix) {
						continue
					}
					subjects := []Span{{gap.Clause, gap.Start}, {gap.Clause, gap.Clause + n}}
					others := []Span{{gap.End, len(left)}, {len(prefix), end}}
					t := graftGapped(rest.track, [2]Span{subjects[1], others[1]}, [2][]Word{left[gap.Clause:gap.Start], left[gap.End:]}, j.conj)
					first := slices.Concat(left, rest.first[end:])
					if t != nil && s.equivalent(first, rest.first, subjects, others) && !emit(partial{t, first}) {
						return false
					}
				}
			}
		}
	}
	return true
}

func (s *search) accepts(plane []Word) bool { return s.Accepts == nil || s.Accepts(plane) }

func (s *search) viable(prefix []Word) bool {
	if s.Viable == nil {
		return true
	}
	ok := s.Viable(prefix)
	if ok {
		s.passed = max(s.passed, prefix[len(prefix)-1].At)
	}
	return ok
}

func (s *search) equivalent(a, b []Word, tuples ...[]Span) bool {
	return s.accepts(a) && (s.Equivalent == nil || s.Equivalent(a, b, tuples))
}

func (s *search) starts(left, right []Word) []int {
	if s.Starts != nil {
		return s.Starts(left, right)
	}
	starts := count(0, len(left))
	slices.Reverse(starts)
	return starts
}

func (s *search) ends(left, plane []Word, start int) iter.Seq[int] {
	if s.Ends != nil {
		return s.Ends(left, plane, start)
	}
	return slices.Values(count(start+1, len(plane)+1))
}

// count returns from, from+1, and so on before to.
func count(from, to int) []int {
	numbers := make([]int, max(0, to-from))
	for i := range numbers {
		numbers[i] = from + i
	}
	return numbers
}
