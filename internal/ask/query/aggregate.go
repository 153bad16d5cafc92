package query

import (
	"math/big"
	"slices"

	"github.com/coordgen/coordgen/internal/ask/table"
)

// A seen remembers the values that some variables have had together.
type seen struct {
	m    *machine
	vars []Var

	bits  []uint64      // for one variable
	added []table.Value // to clear bits quickly

	tuples map[string]struct{} // for more
	key    []byte
}

func (m *machine) newSeen(vars []Var) *seen { return &seen{m: m, vars: vars} }

// add records the variables' present values, and reports whether they are new.
func (s *seen) add() bool {
	if len(s.vars) != 1 {
		return s.addTuple()
	}
	v := s.m.env[s.vars[0]]
	word, bit := int(v/64), uint64(1)<<(v%64)
	if word >= len(s.bits) {
		s.bits = append(s.bits, make([]uint64, s.m.dict.Len()/64+1-len(s.bits))...)
	}
	if s.bits[word]&bit != 0 {
		return false
	}
	s.bits[word] |= bit
	s.added = append(s.added, v)
	return true
}

func (s *seen) addTuple() bool {
	s.key = s.m.key(s.key[:0], s.vars)
	if _, ok := s.tuples[string(s.key)]; ok {
		return false
	}
	if s.tuples == nil {
		s.tuples = map[string]struct{}{}
	}
	s.tuples[string(s.key)] = struct{}{}
	return true
}

func (s *seen) clear() {
	for _, v := range s.added {
		s.bits[v/64] = 0
	}
	s.added, s.tuples = s.added[:0], nil
}

// tally compiles a count, a total or an average.
func (m *machine) tally(s step) func() table.Value {
	over := s.Args[1:]
	if s.Op != Count {
		over = s.Args[2:]
	}
	var count int
	var sum table.Sum
	distinct := m.newSeen(over)
	search := m.compile(s.bodies[0], func() bool {
		if distinct.add() {
			if count++; s.Op != Count {
				sum.Add(m.dict, m.env[s.Args[1]])
			}
		}
		return false
	})
	return func() table.Value {
		count, sum = 0, table.Sum{}
		distinct.clear()
		search()
		switch s.Op {
		case Count:
			return m.dict.Integer(count)
		case Total:
			return m.dict.Number(sum.Total())
		}
		return m.divide(sum.Total(), big.NewRat(int64(count), 1), s.Whole)
	}
}

// A score is a thing and the number by which it is ranked.
type score struct{ thing, by table.Value }

// best compiles a superlative.
func (m *machine) best(s step) func() []table.Value {
	order := func(a, b score) int {
		if s.Order == Greater {
			a, b = b, a
		}
		return m.dict.Compare(a.by, b.by)
	}
	var scores []score
	search := m.compile(s.bodies[0], func() bool {
		next := score{m.env[s.Args[0]], m.env[s.Args[1]]}
		if s.To == 1 && len(scores) > 0 { // keep only the leaders
			if c := order(next, scores[0]); c > 0 {
				return false
			} else if c < 0 {
				scores = scores[:0]
			}
		}
		scores = append(scores, next)
		return false
	})
	distinct := m.newSeen(s.Args[:1])
	return func() []table.Value {
		scores = scores[:0]
		search()
		slices.SortFunc(scores, order)
		distinct.clear()
		scores = slices.DeleteFunc(scores, func(next score) bool {
			m.env[s.Args[0]] = next.thing
			return !distinct.add()
		})
		return ranked(scores, s.From, s.To, order)
	}
}

// ranked returns the things in places from to to, with all that tie with them.
func ranked(scores []score, from, to int, order func(a, b score) int) (things []table.Value) {
	if from > len(scores) {
		return nil
	}
	first, last := scores[from-1], scores[min(to, len(scores))-1]
	for _, s := range scores {
		if order(s, first) >= 0 && order(s, last) <= 0 {
			things = append(things, s.thing)
		}
	}
	return things
}
