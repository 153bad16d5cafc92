package query

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/limit"
)

// ErrUnbound is the error of a query in which a variable is tested but never
// given a value, as in "what is not a country".
var ErrUnbound = errors.New("the question does not say which things to look among")

// A Plan is a query with its goals in the order in which to run them.
type Plan struct {
	vars   *Vars
	output []Var
	steps  []step
}

// A step is a goal in its place in a plan.
type step struct {
	*Goal
	bound  set // before the step
	shared set // the goal's variables that also occur outside it
	bodies [][]step
	fanOut float64 // solutions expected for each time that it is reached

	// Where the variables bound so far have shrunk to one that still matters,
	// each of its values need pass only once. That keeps "a country that
	// borders a country that borders..." linear.
	distinct []Var
}

// Estimates for goals that have no table to measure. A test always comes before
// a goal that can multiply solutions, and a cheap test before a subquery.
const (
	cheapTest = 0.25
	scanTest  = 0.5
	deepTest  = 0.9
	subquery  = 1.1
)

// Plan orders the goals of a query for the values of the output variables.
func (s *Vars) Plan(ctx context.Context, goals []*Goal, output ...Var) (*Plan, error) {
	if len(s.values) > limit.QueryVariables {
		return nil, &limit.Error{What: "things and values in a question", Most: limit.QueryVariables}
	}
	var bound set
	for v, value := range s.values {
		if value != table.Blank {
			bound = bound.or(setOf(Var(v)))
		}
	}
	p := planner{Vars: s, ctx: ctx, constants: bound, made: map[attempt]step{}}
	steps, ok := p.order(fuse(goals, bound.or(setOf(output...))), bound, setOf(output...))
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if !ok {
		return nil, ErrUnbound
	}
	return &Plan{s, output, steps}, nil
}

type planner struct {
	*Vars
	ctx       context.Context
	constants set
	made      map[attempt]step // so that a nested goal is not planned anew at each turn
}

type attempt struct {
	goal          *Goal
	bound, shared set
}

// order plans a conjunction that must bind the needed variables. It takes the
// cheapest goal that can run, again and again, but first sets aside any group
// of goals that binds nothing needed: one solution of that is enough.
func (p *planner) order(goals []*Goal, bound, needed set) (steps []step, ok bool) {
	left := make([]pending, len(goals))
	for i, g := range goals {
		left[i] = pending{g, mentions(g)}
	}
	entry, live := bound, set{}
	for len(left) > 0 {
		var next step
		if group, rest := independent(left, bound, needed); group != nil && (len(steps) > 0 || rest != nil) {
			next, ok = p.once(group, bound)
			left = rest
		} else {
			var i int
			next, i, ok = p.cheapest(left, bound, needed)
			left = slices.Delete(left, i, i+1)
		}
		if !ok || p.ctx.Err() != nil {
			return nil, false
		}
		bound = bound.or(next.binds())
		before := live.or(next.binds().minus(next.bound))
		live = bound.minus(entry).and(needed.or(varsOf(left)))
		if vars := live.list(); len(vars) == 1 && len(left) > 0 && !before.minus(live).empty() && next.fanOut > 1 {
			next.distinct = vars
		}
		steps = append(steps, next)
	}
	return steps, needed.minus(bound).empty()
}

type pending struct {
	goal *Goal
	vars set
}

func varsOf(goals []pending) (s set) {
	for _, g := range goals {
		s = s.or(g.vars)
	}
	return s
}

// independent finds goals that share their unbound variables with no other goal
// and with nothing that is needed. Plain tests are left to go first.
func independent(goals []pending, bound, needed set) (group, rest []pending) {
	if slices.ContainsFunc(goals, func(g pending) bool { return g.vars.minus(bound).empty() }) {
		return nil, nil
	}
	for _, seed := range goals {
		reach := seed.vars.minus(bound)
		for last := (set{}); reach != last && reach.and(needed).empty(); {
			last = reach
			for _, g := range goals {
				if !g.vars.and(reach).empty() {
					reach = reach.or(g.vars.minus(bound))
				}
			}
		}
		if !reach.and(needed).empty() {
			continue
		}
		for _, g := range goals {
			if g.vars.and(reach).empty() {
				rest = append(rest, g)
			} else {
				group = append(group, g)
			}
		}
		return group, rest
	}
	return nil, nil
}

func (p *planner) once(group []pending, bound set) (step, bool) {
	goals := make([]*Goal, len(group))
	for i, g := range group {
		goals[i] = g.goal
	}
	body, ok := p.order(goals, bound, set{})
	if ok && len(body) == 1 && body[0].Op == Not {
		return body[0], true
	}
	return step{Goal: &Goal{Op: Once}, bound: bound, shared: varsOf(group).and(bound), bodies: [][]step{body}, fanOut: deepTest}, ok
}

func (p *planner) cheapest(goals []pending, bound, needed set) (best step, at int, ok bool) {
	for i, g := range goals {
		shared := g.vars.and(bound.or(needed).or(varsOf(goals[:i])).or(varsOf(goals[i+1:])))
		if s := p.step(g, bound, shared); s.Goal != nil && (!ok || s.fanOut < best.fanOut) {
			best, at, ok = s, i, true
		}
	}
	return best, at, ok
}

// binds returns the variables that have values after a step.
func (s *step) binds() set {
	switch s.Op {
	case Or, Not, Once:
		return s.shared
	case Count, Total, Average, Best:
		return setOf(s.Args[0])
	}
	return setOf(s.Args...)
}

// step plans one goal. It returns the zero step if the goal has to wait.
func (p *planner) step(g pending, bound, shared set) step {
	s := step{Goal: g.goal, bound: bound.and(g.vars), shared: shared}
	if len(s.Bodies) == 0 {
		if s.fanOut = p.estimate(s); math.IsInf(s.fanOut, 1) {
			return step{}
		}
		return s
	}
	key := attempt{s.Goal, s.bound, shared}
	made, ok := p.made[key]
	if !ok {
		made = p.nested(s)
		p.made[key] = made
	}
	return made
}

// estimate returns the fan-out of a simple goal, infinite if it has to wait.
func (p *planner) estimate(s step) float64 {
	test := setOf(s.Args...).minus(s.bound).empty()
	switch {
	case s.Op == Scan && test:
		return scanTest
	case s.Op == Scan:
		return max(1, p.rows(s))
	case test:
		return cheapTest
	case s.Op == OneOf:
		return float64(len(s.Values))
	case s.Op == Same && !s.bound.empty():
		return deepTest
	case s.Op != Same && s.Op != Compare && setOf(s.Args[1:]...).minus(s.bound).empty():
		return 1
	}
	return math.Inf(1)
}

// rows estimates what a scan finds: exactly for a constant, else the mean.
func (p *planner) rows(s step) float64 {
	rows := float64(len(s.Columns[0].Cells))
	for i, c := range s.Columns {
		if v := s.Args[i]; p.constants.has(v) {
			rows = min(rows, float64(len(c.Rows(p.values[v]))))
		} else if s.bound.has(v) {
			rows = min(rows, float64(len(c.Filled()))/float64(max(1, c.Distinct())))
		}
	}
	return rows
}

// nested plans a goal that has bodies. Negations and aggregates wait for the
// variables that they share, as their meaning depends on them.
func (p *planner) nested(s step) step {
	inner, needed := s.bound, set{}
	switch s.Op {
	case Or:
		needed = s.shared
	case Not:
		s.fanOut = deepTest
	case Best:
		inner, needed, s.fanOut = inner.minus(setOf(s.Args[0])), setOf(s.Args...), subquery
	default:
		needed, s.fanOut = setOf(s.Args[1:]...), subquery
	}
	if s.Op != Or && !s.shared.minus(s.bound).minus(setOf(s.Args[:min(1, len(s.Args))]...)).empty() {
		return step{}
	}
	for _, body := range s.Bodies {
		steps, ok := p.order(body, inner, needed)
		if !ok {
			return step{}
		}
		s.bodies = append(s.bodies, steps)
		if s.Op == Or {
			s.fanOut += fanOut(steps)
		}
	}
	if s.Op == Or && s.shared.minus(s.bound).empty() {
		s.fanOut = deepTest
	}
	return s
}

func fanOut(steps []step) float64 {
	product := 1.0
	for _, s := range steps {
		product *= max(1, s.fanOut)
	}
	return product
}
