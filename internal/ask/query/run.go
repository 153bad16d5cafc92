package query

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/limit"
)

// A code runs the rest of a search, and returns true to stop it.
type code func() bool

// A machine runs one plan. Since the plan fixes which variables are bound at
// each step, backtracking has nothing to undo.
type machine struct {
	ctx  context.Context
	dict *table.Dict
	env  []table.Value
	rows int // looked at so far
	err  error
}

// Run returns the distinct solutions, in the order found. A plan with no output
// has one empty solution or none.
func (p *Plan) Run(ctx context.Context) ([][]table.Value, error) {
	m := &machine{ctx: ctx, dict: p.vars.Dict, env: slices.Clone(p.vars.values)}
	var cells []table.Value
	found := 0
	seen := m.newSeen(p.output)
	m.compile(p.steps, func() bool {
		if seen.add() {
			for _, v := range p.output {
				cells = append(cells, m.env[v])
			}
			if found++; found > limit.TableRows {
				m.err = &limit.Error{What: "rows in an answer", Most: limit.TableRows}
			}
		}
		return len(p.output) == 0 || m.err != nil
	})()
	if found == 0 || m.err != nil {
		return nil, m.err
	}
	rows, width := make([][]table.Value, found), len(p.output)
	for i := range rows {
		rows[i] = cells[i*width:][:width:width]
	}
	return rows, nil
}

// spend counts rows that are about to be read, and reports whether to give up.
func (m *machine) spend(rows int) bool {
	const checkEvery = 1 << 14
	before := m.rows
	m.rows += rows + 1
	if m.rows/checkEvery != before/checkEvery && m.err == nil {
		if m.err = m.ctx.Err(); m.rows > limit.QueryRows {
			m.err = &limit.Error{What: "rows read for one question", Most: limit.QueryRows}
		}
	}
	return m.err != nil
}

func (m *machine) compile(steps []step, next code) code {
	var filters []*seen
	for _, s := range slices.Backward(steps) {
		if s.distinct != nil {
			filter, rest := m.newSeen(s.distinct), next
			filters = append(filters, filter)
			next = func() bool { return filter.add() && rest() }
		}
		next = m.step(s, next)
	}
	if filters == nil {
		return next
	}
	return func() bool {
		for _, f := range filters {
			f.clear()
		}
		return next()
	}
}

func (m *machine) step(s step, next code) code {
	env := m.env
	switch s.Op {
	case Scan:
		return m.scan(s, next)
	case OneOf:
		return m.each(s, s.Args[0], func() []table.Value { return s.Values }, next)
	case Same:
		to, from := s.Args[0], s.Args[1]
		if !s.bound.has(from) {
			to, from = from, to
		}
		return m.each(s, to, func() []table.Value { return env[from : from+1] }, next)
	case Compare:
		return m.compare(s.Goal, next)
	case Or:
		return m.or(s, next)
	case Not, Once:
		return m.test(s, s.Op == Once, next)
	case Best:
		return m.each(s, s.Args[0], remember(m, m.inputs(s), m.best(s)), next)
	case Count, Total, Average:
		return m.result(s, remember(m, m.inputs(s), m.tally(s)), next)
	}
	return m.result(s, remember(m, s.Args[1:], func() table.Value { return m.compute(s.Goal) }), next)
}

// each gives v each of some values in turn, or checks that it has one of them.
func (m *machine) each(s step, v Var, values func() []table.Value, next code) code {
	if s.bound.has(v) {
		return func() bool {
			have := m.env[v]
			found := slices.Contains(values(), have)
			m.env[v] = have
			return found && next()
		}
	}
	return func() bool {
		for _, value := range values() {
			if m.env[v] = value; next() {
				return true
			}
		}
		return false
	}
}

// result binds or checks a computed number. Blank means that there is none.
func (m *machine) result(s step, value func() table.Value, next code) code {
	v := s.Args[0]
	if s.bound.has(v) {
		return func() bool {
			n := value()
			return n != table.Blank && m.dict.Compare(n, m.env[v]) == 0 && next()
		}
	}
	return func() bool {
		m.env[v] = value()
		return m.env[v] != table.Blank && next()
	}
}

func (m *machine) compare(g *Goal, next code) code {
	x, y := g.Args[0], g.Args[1]
	if g.Factor == nil {
		return func() bool { return g.Order.holds(m.dict.Compare(m.env[x], m.env[y])) && next() }
	}
	scaled := remember(m, g.Args[1:], func() table.Value { return m.compute(g) })
	return func() bool { return g.Order.holds(m.dict.Compare(m.env[x], scaled())) && next() }
}

func (m *machine) compute(g *Goal) table.Value {
	n := m.dict.Exact(m.env[g.Args[1]])
	if g.Op != Percent {
		return m.dict.Number(n.Mul(n, g.Factor))
	}
	return m.divide(n.Mul(n, big.NewRat(100, 1)), m.dict.Exact(m.env[g.Args[2]]), g.Whole)
}

func (m *machine) divide(n, by *big.Rat, whole bool) table.Value {
	if by.Sign() == 0 {
		return table.Blank
	}
	if n.Quo(n, by); whole {
		n.SetInt(new(big.Int).Quo(n.Num(), n.Denom()))
	}
	return m.dict.Number(n)
}

// A slot ties a column to a variable.
type slot struct {
	column *table.Column
	v      Var
}

func (m *machine) scan(s step, next code) code {
	var keys, checks, binds []slot
	bound := s.bound
	for i, v := range s.Args {
		at := slot{s.Columns[i], v}
		switch {
		case s.bound.has(v):
			keys, checks = append(keys, at), append(checks, at)
		case bound.has(v):
			checks = append(checks, at)
		default:
			binds, bound = append(binds, at), bound.or(setOf(v))
		}
	}
	if len(keys) == 1 && len(checks) == 1 {
		checks = nil
	}
	return func() bool {
		rows := m.candidates(s.Columns[0], keys)
		if m.spend(len(rows)) {
			return true
		}
		for _, row := range rows {
			if !m.match(row, binds, checks) {
				continue
			}
			if stop := next(); stop || binds == nil {
				return stop
			}
		}
		return false
	}
}

// candidates returns the shortest list of rows that an index offers.
func (m *machine) candidates(first *table.Column, keys []slot) []int32 {
	if keys == nil {
		return first.Filled()
	}
	rows := keys[0].column.Rows(m.env[keys[0].v])
	for _, key := range keys[1:] {
		if len(rows) > 1 {
			if other := key.column.Rows(m.env[key.v]); len(other) < len(rows) {
				rows = other
			}
		}
	}
	return rows
}

func (m *machine) match(row int32, binds, checks []slot) bool {
	for _, b := range binds {
		if m.env[b.v] = b.column.Cells[row]; m.env[b.v] == table.Blank {
			return false
		}
	}
	for _, c := range checks {
		if c.column.Cells[row] != m.env[c.v] {
			return false
		}
	}
	return true
}

func (m *machine) or(s step, next code) code {
	if s.shared.minus(s.bound).empty() {
		return m.test(s, true, next)
	}
	return m.alternatives(s.bodies, next)
}

func (m *machine) alternatives(bodies [][]step, next code) code {
	branches := make([]code, len(bodies))
	for i, body := range bodies {
		branches[i] = m.compile(body, next)
	}
	return func() bool {
		for _, branch := range branches {
			if branch() {
				return true
			}
		}
		return false
	}
}

// test goes on if the step's bodies have a solution, or if they have none.
func (m *machine) test(s step, want bool, next code) code {
	holds := m.alternatives(s.bodies, func() bool { return true })
	inputs := m.inputs(s)
	if len(inputs) == 0 || len(inputs) == 1 && slices.ContainsFunc(s.bodies[0], step.nests) {
		holds = remember(m, inputs, holds)
	}
	return func() bool {
		found := holds()
		return m.err != nil || found == want && next()
	}
}

func (s step) nests() bool { return s.bodies != nil }

// inputs returns the variables, other than constants, on which a step's bodies depend.
func (m *machine) inputs(s step) []Var {
	inputs := s.shared.and(s.bound)
	if len(s.Args) > 0 {
		inputs = inputs.minus(setOf(s.Args[0]))
	}
	return slices.DeleteFunc(inputs.list(), func(v Var) bool { return m.env[v] != table.Blank })
}

// remember calls f once for each set of values of the inputs.
func remember[T any](m *machine, inputs []Var, f func() T) func() T {
	known := map[string]T{}
	var key []byte
	return func() T {
		key = m.key(key[:0], inputs)
		result, ok := known[string(key)]
		if !ok {
			result = f()
			known[string(key)] = result
		}
		return result
	}
}

func (m *machine) key(key []byte, vars []Var) []byte {
	for _, v := range vars {
		key = binary.LittleEndian.AppendUint32(key, uint32(m.env[v]))
	}
	return key
}
