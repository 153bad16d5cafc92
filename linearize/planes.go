package linearize

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Unite returns the track of planes that differ only at the tuples. A tuple has
// one span in each plane, and the tuples come in text order. Shared words are
// taken from the first plane.
//
// On the Plain path each pair holds a string once, and the pairs are
// independent: the track may have planes that were not given.
func Unite(planes [][]Word, tuples [][]Span, conj string, path Path) (Track, error) {
	if len(planes) == 0 {
		return nil, errors.New("linearize: no planes to unite")
	}
	if len(tuples) < 2 {
		path = Plain
	}
	var t Track
	from := make([]int, len(planes))
	ends := make([]Span, len(planes))
	for k, plane := range planes {
		ends[k] = Span{len(plane), len(plane)}
	}
	for n, tuple := range append(slices.Clip(tuples), ends) {
		if len(tuple) != len(planes) {
			return nil, fmt.Errorf("linearize: tuple %d has %d spans for %d planes", n, len(tuple), len(planes))
		}
		pair := &Pair{Conj: conj, Path: path, Follows: path != Plain && n > 0}
		var shared []Word
		said := map[string]bool{}
		for k, s := range tuple {
			if s.Start < from[k] || s.End > len(planes[k]) || s.Start >= s.End && n < len(tuples) {
				return nil, fmt.Errorf("linearize: tuple %d is empty or out of place in plane %d", n, k)
			}
			before := planes[k][from[k]:s.Start]
			if k == 0 {
				shared = before
			} else if !sameTexts(before, shared) {
				return nil, fmt.Errorf("linearize: planes 0 and %d differ outside the tuples", k)
			}
			member := planes[k][s.Start:s.End]
			if key := strings.Join(Texts(member), "\x00"); path != Plain || !said[key] {
				said[key], pair.Members = true, append(pair.Members, Line(member))
			}
			from[k] = s.End
		}
		t = append(t, Line(shared)...)
		if len(pair.Members) == 1 || n == len(tuples) {
			t = append(t, pair.Members[0]...)
		} else {
			t = append(t, Step{Pair: pair})
		}
	}
	return t, nil
}

func sameTexts(a, b []Word) bool {
	return slices.EqualFunc(a, b, func(a, b Word) bool { return a.Text == b.Text })
}

// Planes yields the simple sentences. The leftmost pair varies slowest.
func (t Track) Planes() iter.Seq[[]Word] {
	return func(yield func([]Word) bool) { t.planes(yield) }
}

func (t Track) planes(yield func([]Word) bool) bool {
	lead := t.firstPair()
	if lead < 0 {
		return yield(t.First())
	}
	for k := range t[lead].Pair.Members {
		if !t.Choose(lead, k).planes(yield) {
			return false
		}
	}
	return true
}

func (t Track) firstPair() int {
	return slices.IndexFunc(t, func(s Step) bool { return s.Pair != nil })
}

// Count returns the number of planes without listing them, or math.MaxInt32 if
// there are more.
func (t Track) Count() int {
	const most = math.MaxInt32
	total := int64(1)
	for lead, step := range t {
		if step.Pair == nil || step.Pair.Follows {
			continue
		}
		sum, inStep := int64(0), t.InStep(lead)
		for k := range step.Pair.Members {
			product := int64(1)
			for _, i := range inStep {
				product = min(product*int64(t[i].Pair.Members[k].Count()), most)
			}
			sum = min(sum+product, most)
		}
		total = min(total*sum, most)
	}
	return int(total)
}

// A Formula says how planes combine. It is the plane with the index Plane or,
// if Pair is set, one branch for each member of that pair.
type Formula struct {
	Plane    int
	Pair     *Pair
	Branches []Formula
}

// Formula returns how the Planes combine, the leftmost pair outermost. It is as
// large as they are many, so check Count first.
func (t Track) Formula() Formula {
	next := 0
	return t.formula(&next)
}

func (t Track) formula(next *int) Formula {
	lead := t.firstPair()
	if lead < 0 {
		*next++
		return Formula{Plane: *next - 1}
	}
	f := Formula{Pair: t[lead].Pair}
	for k := range f.Pair.Members {
		f.Branches = append(f.Branches, t.Choose(lead, k).formula(next))
	}
	return f
}

// String prints f with | for "or" and & for every other conjunction: (0 | 1) & 2.
func (f Formula) String() string {
	if f.Pair == nil {
		return strconv.Itoa(f.Plane)
	}
	parts := make([]string, len(f.Branches))
	for i, branch := range f.Branches {
		parts[i] = branch.String()
		if branch.Pair != nil && branch.operator() != f.operator() {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	return strings.Join(parts, f.operator())
}

func (f Formula) operator() string {
	if conj := strings.ToLower(f.Pair.Conj); conj == "or" || conj == "and/or" {
		return " | "
	}
	return " & "
}
