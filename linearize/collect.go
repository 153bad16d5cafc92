package linearize

import (
	"slices"
	"strings"
)

// A collector turns the tracks that a search finds into distinct readings.
type collector struct {
	words   []Word
	yield   func(Reading) bool
	seen    map[string]bool
	implied []*listing // readings that go respectively without saying so; they come last
}

// offer reports false once the caller wants no more.
func (c *collector) offer(t Track, silent []signal) bool {
	l := &listing{words: c.words}
	l.list(t)
	for _, s := range silent {
		if !l.attach(s) {
			return true
		}
	}
	fresh, more := c.emit(l)
	if fresh && more {
		paired := &listing{coords: slices.Clone(l.coords), tracks: l.tracks}
		if paired.pairOff(len(c.words)) >= 0 {
			c.implied = append(c.implied, paired)
		}
	}
	return more
}

func (c *collector) finish() bool {
	for _, l := range c.implied {
		if _, more := c.emit(l); !more {
			return false
		}
	}
	return true
}

func (c *collector) emit(l *listing) (fresh, more bool) {
	t, err := Fold(c.words, l.coords)
	if err != nil || len(c.seen) > 0 && c.seen[t.String()] {
		return false, true
	}
	if !c.yield(Reading{t, l.coords}) {
		return true, false
	}
	if c.seen == nil {
		c.seen = map[string]bool{}
	}
	c.seen[t.String()] = true
	return true, true
}

// A listing holds the coordinations of a track whose words are At their indexes.
type listing struct {
	words  []Word
	coords []Coordination
	tracks []*Step // for each, the track that it is a step of
}

func (l *listing) list(t Track) {
	for i, step := range t {
		p := step.Pair
		if p == nil {
			continue
		}
		if !p.Follows {
			l.coords, l.tracks = append(l.coords, l.locate(t, i)), append(l.tracks, &t[0])
		}
		for _, member := range p.Members {
			l.list(member)
		}
	}
}

func (l *listing) locate(t Track, lead int) Coordination {
	p, last := t[lead].Pair, lead
	c := Coordination{Conj: p.Conj, Conjuncts: make([]Span, len(p.Members))}
	if p.Path == Gapping {
		last = t.InStep(lead)[1]
		c.Gap = t[lead+1 : last].reach()
	}
	for k, member := range p.Members {
		end := t[last].Pair.Members[k].reach()
		c.Conjuncts[k] = Span{member.reach().Start, end.End}
		if p.Path == Gapping && k > 0 {
			c.Holes = append(c.Holes, end.Start)
		}
	}
	at := find(l.words, c.Conjuncts[len(c.Conjuncts)-2].End, conjoins)
	c.ConjAt = Span{at, at + 1 + strings.Count(c.Conj, " ")}
	return c
}

// reach returns the words from the first that t says to the last.
func (t Track) reach() Span {
	first, last := t[0], t[len(t)-1]
	for first.Pair != nil {
		first = first.Pair.Members[0][0]
	}
	for last.Pair != nil {
		member := last.Pair.Members[len(last.Pair.Members)-1]
		last = member[len(member)-1]
	}
	return Span{first.At, last.At + 1}
}
