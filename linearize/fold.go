package linearize

import (
	"fmt"
	"slices"
)

// A Coordination locates a pair in conjoined words. The words between its
// conjuncts, commas and conjunctions, belong to no plane.
type Coordination struct {
	Conj      string
	ConjAt    Span // the last conjunction
	Conjuncts []Span

	// Signals are the other words that belong to no plane: the Correlative, a
	// floated "all", "respectively", a comma that closes the last conjunct.
	Signals     []int
	Correlative string

	// Coordinations with the same Group, other than 0, are paired respectively.
	Group int

	// In gapping, Gap is the part of the first conjunct that the others lack,
	// and Holes has the word that it would come before in each of them:
	//
	//	[Bill (designs) cars] and [Jack ^aeroplanes]
	Gap   Span
	Holes []int
}

func (c Coordination) extent() Span {
	return Span{c.Conjuncts[0].Start, c.Conjuncts[len(c.Conjuncts)-1].End}
}

// Fold returns the track of conjoined words, whose coordinations may come in any
// order. It fails if they cross, or cannot be paired as their Group says.
func Fold(words []Word, coords []Coordination) (Track, error) {
	f := folder{words: words, coords: coords, silent: make([]bool, len(words)), done: make([]bool, len(coords))}
	for i := range coords {
		if !coords[i].fits(len(words)) {
			return nil, fmt.Errorf("linearize: coordination %d has too few conjuncts, or spans out of order", i)
		}
		for _, at := range coords[i].Signals {
			f.silent[at] = true
		}
	}
	t := f.fold(Span{0, len(words)})
	if i := slices.Index(f.done, false); i >= 0 && f.err == nil {
		f.err = fmt.Errorf("linearize: coordination %d crosses another", i)
	}
	if f.err != nil {
		return nil, f.err
	}
	return t, nil
}

// fits reports whether the spans are in order within n words.
func (c Coordination) fits(n int) bool {
	from := 0
	for _, s := range c.Conjuncts {
		if s.Start < from || s.End <= s.Start || s.End > n {
			return false
		}
		from = s.End
	}
	if len(c.Conjuncts) < 2 || slices.ContainsFunc(c.Signals, func(at int) bool { return at < 0 || at >= n }) {
		return false
	}
	if len(c.Holes) == 0 {
		return true
	}
	first := c.Conjuncts[0]
	return first.Start < c.Gap.Start && c.Gap.Start < c.Gap.End && c.Gap.End < first.End &&
		slices.EqualFunc(c.Conjuncts[1:], c.Holes, func(s Span, at int) bool { return s.Start < at && at < s.End })
}

type folder struct {
	words  []Word
	coords []Coordination
	silent []bool // by word
	done   []bool // by coordination
	err    error
}

func (f *folder) fold(s Span) Track {
	t := make(Track, 0, s.End-s.Start)
	for at := s.Start; at < s.End; {
		i := f.widest(at, s.End)
		if i < 0 {
			if !f.silent[at] {
				t = append(t, Step{Word: f.words[at]})
			}
			at++
			continue
		}
		f.done[i] = true
		t = f.appendPairs(t, i)
		at = f.coords[i].extent().End
	}
	f.link(t)
	return t
}

// widest finds the outermost coordination that starts at start and is over by end.
func (f *folder) widest(start, end int) int {
	best, reach := -1, start
	for i := range f.coords {
		if s := f.coords[i].extent(); !f.done[i] && s.Start == start && reach < s.End && s.End <= end {
			best, reach = i, s.End
		}
	}
	return best
}

func (f *folder) appendPairs(t Track, i int) Track {
	c := &f.coords[i]
	pair := &Pair{Conj: c.Conj, Correlative: c.Correlative, Of: i, Members: make([]Track, len(c.Conjuncts))}
	if len(c.Holes) == 0 {
		for k, s := range c.Conjuncts {
			pair.Members[k] = f.fold(s)
		}
		return append(t, Step{Pair: pair})
	}
	pair.Path = Gapping
	follower := &Pair{Conj: c.Conj, Path: Gapping, Follows: true, Of: i}
	for k, s := range c.Conjuncts {
		gap := c.Gap
		if k > 0 {
			gap = Span{c.Holes[k-1], c.Holes[k-1]}
		}
		pair.Members[k] = f.fold(Span{s.Start, gap.Start})
		follower.Members = append(follower.Members, f.fold(Span{gap.End, s.End}))
	}
	shared := f.fold(c.Gap)
	if slices.ContainsFunc(shared, func(s Step) bool { return s.Pair != nil && s.Pair.Path == Gapping }) {
		f.err = fmt.Errorf("linearize: the gap of coordination %d is itself gapped", i)
	}
	return append(append(append(t, Step{Pair: pair}), shared...), Step{Pair: follower})
}

// link puts the pairs of each Group in step.
func (f *folder) link(t Track) {
	var lead *Pair
	for _, step := range t {
		p := step.Pair
		if p == nil || p.Path != Plain || f.coords[p.Of].Group == 0 {
			continue
		}
		group := f.coords[p.Of].Group
		p.Path, p.Follows = Respectively, lead != nil && f.coords[lead.Of].Group == group
		if p.Follows {
			continue
		}
		lead = p
		found, wanted := 0, 0
		for _, other := range t {
			if q := other.Pair; q != nil && f.coords[q.Of].Group == group && len(q.Members) == len(p.Members) {
				found++
			}
		}
		for i := range f.coords {
			if f.coords[i].Group == group {
				wanted++
			}
		}
		if found != wanted || found < 2 {
			f.err = fmt.Errorf("linearize: the coordinations of group %d cannot be paired one to one", group)
		}
	}
}
