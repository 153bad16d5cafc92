package linearize

import "strings"

// A Style holds the choices of punctuation.
type Style struct {
	NoSerialComma bool // "A, B and C" in place of "A, B, and C"
}

// Linearize reads the track out as conjoined words, and returns where the
// coordinations lie in them. Fold is its inverse.
//
// It has the paper's three cases: nothing gives nothing, a shared word is said
// once, and a pair is said as its members with a conjunction.
func (t Track) Linearize(style Style) ([]Word, []Coordination) {
	w := writer{style: style}
	w.track(t)
	return w.words, w.coords
}

type writer struct {
	style  Style
	words  []Word
	coords []Coordination
	groups int
}

func (w *writer) track(t Track) {
	group, last := 0, -1 // of the pairs that go respectively
	for i := 0; i < len(t); i++ {
		p := t[i].Pair
		switch {
		case p == nil:
			w.words = append(w.words, t[i].Word)
		case p.Path == Gapping && len(t.InStep(i)) > 1:
			i = w.gapped(t, t.InStep(i))
		case p.Path == Respectively:
			if !p.Follows {
				inStep := t.InStep(i)
				w.groups++
				group, last = w.groups, inStep[len(inStep)-1]
			}
			c := w.pair(p, func(k int) { w.track(p.Members[k]) })
			c.Group = group
			if i == last {
				c.Signals = append(c.Signals, w.insert("respectively").Start)
			}
		default:
			w.pair(p, func(k int) { w.track(p.Members[k]) })
		}
	}
}

// gapped writes the first plane whole, and of the others only their members.
// It returns the last step that it wrote.
func (w *writer) gapped(t Track, inStep []int) int {
	lead, last := inStep[0], inStep[len(inStep)-1]
	var gap Span
	var holes []int
	c := w.pair(t[lead].Pair, func(k int) {
		w.track(t[lead].Pair.Members[k])
		if k > 0 {
			holes = append(holes, len(w.words))
		}
		for n, i := range inStep[1:] {
			if k == 0 {
				start := len(w.words)
				w.track(t[inStep[n]+1 : i])
				if n == 0 {
					gap = Span{start, len(w.words)}
				}
			}
			w.track(t[i].Pair.Members[k])
		}
	})
	c.Gap, c.Holes = gap, holes
	return last
}

// pair writes the conjuncts with what goes between them. The result is valid
// until the next pair is written.
func (w *writer) pair(p *Pair, conjunct func(k int)) *Coordination {
	c := Coordination{Conj: p.Conj, Correlative: p.Correlative}
	for s := w.insert(p.Correlative); s.Start < s.End; s.Start++ {
		c.Signals = append(c.Signals, s.Start)
	}
	for k := range p.Members {
		final := k == len(p.Members)-1
		switch {
		case k == 0:
		case p.Separator != "":
			w.insert(p.Separator)
		case !final || k > 1 && !w.style.NoSerialComma:
			w.insert(",")
		}
		if final {
			c.ConjAt = w.insert(p.Conj)
		}
		start := len(w.words)
		conjunct(k)
		c.Conjuncts = append(c.Conjuncts, Span{start, len(w.words)})
	}
	w.coords = append(w.coords, c)
	return &w.coords[len(w.coords)-1]
}

func (w *writer) insert(phrase string) Span {
	start := len(w.words)
	for text := range strings.FieldsSeq(phrase) {
		w.words = append(w.words, Word{text, Inserted})
	}
	return Span{start, len(w.words)}
}
