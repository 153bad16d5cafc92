// Package query plans and runs queries over tables. A query is a conjunction
// of goals, as in Chat-80: the planner orders the goals by cost and marks the
// groups that need only one solution, and the evaluator searches depth first.
package query

import (
	"math/big"
	"math/bits"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/limit"
)

// A Var is a variable. A constant is a variable that is bound from the start.
type Var int

// Vars hands out the variables of one or more queries.
type Vars struct {
	Dict   *table.Dict
	values []table.Value // Blank but for constants
}

// New returns an unbound variable.
func (s *Vars) New() Var { return s.Const(table.Blank) }

// Const returns a variable that is bound to v.
func (s *Vars) Const(v table.Value) Var {
	s.values = append(s.values, v)
	return Var(len(s.values) - 1)
}

// Value returns what a constant is bound to, and Blank for any other variable.
func (s *Vars) Value(v Var) table.Value { return s.values[v] }

// A Goal is a condition on variables. Those that occur nowhere outside it are
// its own, and existential.
type Goal struct {
	Op   Op
	Args []Var

	Table    string          // Scan: the name to show
	Columns  []*table.Column // Scan: one for each argument
	Values   []table.Value   // OneOf
	Order    Order           // Compare, Best
	Factor   *big.Rat        // Scale; in Compare, if set, it multiplies Y
	Whole    bool            // Average, Percent: drop the fraction
	From, To int             // Best: the ranks wanted, from 1
	Bodies   [][]*Goal       // Or has one for each alternative; Not, Once and the aggregates have one
}

// An Op says what a goal means. Its comment names the goal's arguments.
type Op uint8

// The goals.
const (
	Scan    Op = iota // a row has these values in these columns
	OneOf             // X: it is one of Values; with none, the goal fails
	Same              // X, Y
	Compare           // X, Y: numbers or dates in this Order
	Scale             // Y, X: Y is X times Factor
	Percent           // P, X, Y: X is P per cent of Y
	Or
	Not
	Once    // the body has a solution; only the planner makes these
	Count   // N, X...: the body has N distinct solutions for X...
	Total   // T, V, X...: V adds up to T over the distinct solutions for X...
	Average // as Total; it fails if there is no solution
	Best    // X, V: among the body's solutions X ranks as wanted by V; ties share a rank
)

// An Order is a set of the outcomes of a comparison.
type Order uint8

// The outcomes.
const (
	Less Order = 1 << iota
	Equal
	Greater
)

// Reverse returns the order that holds when the operands change places.
func (o Order) Reverse() Order { return o&Equal | o&Less<<2 | o&Greater>>2 }

func (o Order) holds(comparison int) bool { return o&(Less<<(comparison+1)) != 0 }

// A set is a set of variables.
type set [limit.QueryVariables / 64]uint64

func setOf(vars ...Var) (s set) {
	for _, v := range vars {
		s[v/64] |= 1 << (v % 64)
	}
	return s
}

func (s set) has(v Var) bool { return s[v/64]&(1<<(v%64)) != 0 }

func (s set) empty() bool { return s == set{} }

func (s set) or(t set) set {
	for i := range s {
		s[i] |= t[i]
	}
	return s
}

func (s set) and(t set) set {
	for i := range s {
		s[i] &= t[i]
	}
	return s
}

func (s set) minus(t set) set {
	for i := range s {
		s[i] &^= t[i]
	}
	return s
}

func (s set) list() (vars []Var) {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			vars = append(vars, Var(64*i+bits.TrailingZeros64(word)))
		}
	}
	return vars
}

// mentions returns every variable in the goals, however deep.
func mentions(goals ...*Goal) (s set) {
	for _, g := range goals {
		s = s.or(setOf(g.Args...))
		for _, body := range g.Bodies {
			s = s.or(mentions(body...))
		}
	}
	return s
}
