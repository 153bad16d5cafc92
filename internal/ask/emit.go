package ask

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/ask/vocab"
)

// An emitter turns conds into the goals of a query.
type emitter struct {
	typer
	*vocab.Vocabulary
	vars *query.Vars

	// Comparisons are finished last, when every number's unit is known.
	unfinished map[*query.Goal]*cond
	order      []*query.Goal

	doubtful  bool // some part of the question could never be true
	scaleWord bool // the question says "million" or the like
}

// scope settles the kinds of a conjunction, in place, and emits it.
func (e *emitter) scope(conds []*cond, kinds typing) ([]*query.Goal, error) {
	if err := e.settle(conds, kinds); err != nil {
		return nil, err
	}
	return e.emit(conds, kinds)
}

func (e *emitter) emit(conds []*cond, kinds typing) (goals []*query.Goal, err error) {
	conds = flatten(conds)
	slices.SortStableFunc(conds, func(a, b *cond) int { return int(a.op) - int(b.op) })
	for _, c := range conds {
		more, err := e.cond(c, kinds)
		if err != nil {
			return nil, err
		}
		goals = append(goals, more...)
	}
	return goals, nil
}

func flatten(conds []*cond) (flat []*cond) {
	for _, c := range conds {
		if c.op == all {
			flat = append(flat, flatten(c.bodies[0])...)
		} else {
			flat = append(flat, c)
		}
	}
	return flat
}

func (e *emitter) slot(v *variable) query.Var {
	if !v.placed {
		v.slot, v.placed = e.vars.New(), true
	}
	return v.slot
}

func (e *emitter) slots(vars ...*variable) []query.Var {
	slots := make([]query.Var, len(vars))
	for i, v := range vars {
		slots[i] = e.slot(v)
	}
	return slots
}

func (e *emitter) cond(c *cond, kinds typing) ([]*query.Goal, error) {
	switch c.op {
	case named:
		return e.name(c)
	case related:
		tests := e.testLiterals(c)
		goals, err := e.relation(c, kinds)
		return append(goals, tests...), err
	case tallied, best:
		return e.summary(c, kinds)
	case percent:
		c.vars[0].sourced = true
		return []*query.Goal{{Op: query.Percent, Args: e.slots(c.vars...), Whole: c.whole}}, nil
	case anyOf, negated:
		return e.alternatives(c, kinds)
	}
	if x, y := c.vars[0], c.vars[1]; c.op == same && !numeric(kinds[x.id]) {
		return []*query.Goal{{Op: query.Same, Args: e.slots(x, y)}}, nil
	}
	return []*query.Goal{e.later(c)}, nil
}

// later returns a goal that finish will fill in.
func (e *emitter) later(c *cond) *query.Goal {
	g := &query.Goal{}
	e.unfinished[g], e.order = c, append(e.order, g)
	return g
}

// testLiterals makes "earns 500" into "earns N, and N is 500", as a number may be
// written in many ways and in another unit than its column's.
func (e *emitter) testLiterals(c *cond) (tests []*query.Goal) {
	c.vars = slices.Clone(c.vars)
	for i, v := range c.vars {
		if v.literal() {
			c.vars[i] = &variable{id: v.id}
			tests = append(tests, e.later(equal(c.vars[i], v)))
		}
	}
	return tests
}

func (e *emitter) name(c *cond) ([]*query.Goal, error) {
	v := c.vars[0]
	var values []table.Value
	for _, name := range c.names {
		if other := c.names[0].Kind; name.Kind != other && name.Kind.IsRow() {
			return nil, refusef(`%q is both %s and %s; say "the %s %[1]s"`, spoken(c.word), indefinite(other.Name), indefinite(name.Kind.Name), spoken(other.Name))
		}
		values = append(values, name.Values...)
	}
	slices.Sort(values)
	if values = slices.Compact(values); len(values) == 1 && !v.placed {
		v.slot, v.placed = e.vars.Const(values[0]), true
		return nil, nil
	}
	v.plural = len(values) > 1
	return []*query.Goal{{Op: query.OneOf, Args: e.slots(v), Values: values}}, nil
}

// alternatives emits "or" and "not", whose insides have kinds of their own.
func (e *emitter) alternatives(c *cond, kinds typing) ([]*query.Goal, error) {
	g := &query.Goal{Op: query.Or}
	if c.op == negated {
		g.Op = query.Not
	}
	for _, body := range c.bodies {
		own := slices.Clone(kinds)
		if err := e.narrow(body, own); droppable(err) {
			e.doubtful = true
			continue
		}
		goals, err := e.scope(body, own)
		if err != nil {
			return nil, err
		}
		g.Bodies = append(g.Bodies, goals)
	}
	if g.Bodies == nil && c.op == negated {
		return nil, nil
	}
	return []*query.Goal{g}, nil
}

func (e *emitter) relation(c *cond, kinds typing) ([]*query.Goal, error) {
	if err := c.ambiguity(kinds); err != nil {
		return nil, err
	}
	last := c.vars[len(c.vars)-1]
	e.doubtful = e.doubtful || len(c.vars) == 2 && !slices.ContainsFunc(c.options, func(o option) bool {
		return o.Ties(kinds[c.vars[o.place(0)%2].id], kinds[c.vars[o.place(1)%2].id])
	})
	unit, mixed := c.options[0].Unit, false
	if numeric(kinds[last.id]) {
		if mixed = slices.ContainsFunc(c.options, func(o option) bool { return !sameUnit(o.Unit, unit) }); mixed {
			unit = &vocab.Unit{Base: base(unit), Factor: big.NewRat(1, 1)}
		}
		if err := source(last, unit, c.word); err != nil {
			return nil, err
		}
		if err := e.hasValue(c); err != nil {
			return nil, err
		}
	}
	if err := e.isKnown(c, kinds[last.id]); err != nil {
		return nil, err
	}
	or := &query.Goal{Op: query.Or}
	for _, o := range c.options {
		if mixed && base(o.Unit) != unit.Base {
			return nil, fmt.Errorf("%q is in different units here", spoken(c.word))
		}
		or.Bodies = append(or.Bodies, e.sense(c, o, mixed))
	}
	if len(or.Bodies) == 1 {
		return or.Bodies[0], nil
	}
	return []*query.Goal{or}, nil
}

// sense emits one option. If the options' units are mixed, it gives its number
// in their common base.
func (e *emitter) sense(c *cond, o option, mixed bool) (goals []*query.Goal) {
	slots := make([]query.Var, o.Variables())
	for i := range slots {
		slots[i] = -1
	}
	for i, v := range c.vars {
		slots[o.place(i)] = e.slot(v)
	}
	last, at := c.vars[len(c.vars)-1], o.place(len(c.vars)-1)
	if mixed {
		slots[at] = e.vars.New()
		goals = append(goals, &query.Goal{Op: query.Scale, Args: []query.Var{last.slot, slots[at]}, Factor: factor(o.Unit)})
	}
	if last.row != nil && o.Row != 0 {
		slots[o.Row], last.rowed = e.slot(last.row), true
	} else if last.row != nil && len(c.options) > 1 {
		goals, last.rowed = append(goals, &query.Goal{Op: query.Same, Args: e.slots(last.row, last)}), true
	}
	for _, atom := range o.Atoms {
		g := &query.Goal{Op: query.Scan, Table: atom.Table, Columns: atom.Columns}
		for _, i := range atom.Vars {
			if slots[i] < 0 {
				slots[i] = e.vars.New()
			}
			g.Args = append(g.Args, slots[i])
		}
		goals = append(goals, g)
	}
	return goals
}

// summary emits a count, a total, an average or a superlative.
func (e *emitter) summary(c *cond, kinds typing) ([]*query.Goal, error) {
	body, err := e.emit(c.bodies[0], kinds)
	if err != nil {
		return nil, err
	}
	result, x := c.vars[0], c.vars[1]
	g := &query.Goal{Op: c.tally, Args: e.slots(result, x), Bodies: [][]*query.Goal{body}, Whole: c.whole}
	switch {
	case c.op == best:
		g.Op, g.Order, g.From, g.To = query.Best, c.order, c.from, c.to
		return []*query.Goal{g}, nil
	case c.tally == query.Count:
		return []*query.Goal{g}, source(result, nil, "")
	case slices.Contains(kinds[x.id], vocab.Date):
		return nil, fmt.Errorf("dates cannot be added up")
	}
	if g.Args = append(g.Args, e.slot(x.owner)); x.rowed {
		g.Args = append(g.Args, e.slot(x.row))
	}
	return []*query.Goal{g}, source(result, x.unit, x.noun)
}
