package ask

import (
	"fmt"
	"math/big"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/vocab"
)

func base(u *vocab.Unit) string {
	if u == nil {
		return ""
	}
	return u.Base
}

var unity = big.NewRat(1, 1)

func factor(u *vocab.Unit) *big.Rat {
	if u == nil {
		return unity
	}
	return u.Factor
}

func sameUnit(a, b *vocab.Unit) bool {
	return a == b || base(a) == base(b) && factor(a).Cmp(factor(b)) == 0
}

// source records that a goal gives v its values in a unit.
func source(v *variable, unit *vocab.Unit, word string) error {
	if v.sourced && !sameUnit(v.unit, unit) {
		return fmt.Errorf("%q is in different units here; ask for one sort of thing at a time", spoken(word))
	}
	v.sourced, v.unit = true, unit
	return nil
}

func (v *variable) literal() bool { return v.amount != nil || vocab.IsDate(v.name) }

// origin returns the variable from which v has its values and its unit.
func (v *variable) origin() *variable {
	for v.like != nil {
		v = v.like
	}
	return v
}

// finish fills in the goals that equate or compare numbers.
func (e *emitter) finish() error {
	for _, g := range e.order {
		c := e.unfinished[g]
		x, y := c.vars[0], c.vars[1]
		if x.sourced {
			x, y = y, x
		}
		if c.op == same && !x.sourced && !x.literal() && !y.literal() { // x only passes y on
			if y.origin() != x {
				x.like = y
			}
			*g = query.Goal{Op: query.Same, Args: e.slots(x, y)}
			delete(e.unfinished, g)
		}
	}
	for _, g := range e.order {
		if c := e.unfinished[g]; c != nil {
			if err := e.comparison(g, c); err != nil {
				return err
			}
		}
	}
	return nil
}

func (e *emitter) comparison(g *query.Goal, c *cond) (err error) {
	x, y := c.vars[0], c.vars[1]
	*g = query.Goal{Op: query.Compare, Order: c.order}
	if c.op == same {
		g.Order = query.Equal
	}
	if x.literal() {
		x, y, g.Order = y, x, g.Order.Reverse()
	}
	g.Args = make([]query.Var, 2)
	unit := x.origin().unit
	for i, v := range []*variable{x, y} {
		if !v.literal() {
			g.Args[i] = e.slot(v)
		} else if g.Args[i], err = e.literal(v, unit); err != nil {
			return err
		}
	}
	if other := y.origin().unit; !y.literal() && !sameUnit(unit, other) {
		unstated := (unit == nil || other == nil) && factor(unit).Cmp(factor(other)) == 0
		if base(unit) != base(other) && !unstated {
			return fmt.Errorf("the numbers to compare are in different units")
		}
		g.Factor = new(big.Rat).Quo(factor(other), factor(unit))
	}
	return nil
}

// literal returns a number of the question in the unit of a column. A bare
// number counts ones, or the column's own unit if that is more than a multiple.
func (e *emitter) literal(v *variable, unit *vocab.Unit) (query.Var, error) {
	dict := e.vars.Dict
	if v.amount == nil {
		return e.vars.Const(dict.Intern(v.name)), nil
	}
	n, own := new(big.Rat).Set(v.amount), e.Unit(v.noun)
	switch {
	case v.noun == "" && base(unit) != "" && e.scaleWord && factor(unit).Cmp(unity) != 0:
		return 0, fmt.Errorf("say which unit %s is in", v.amount.RatString())
	case v.noun == "" && base(unit) != "":
	case base(own) == base(unit) && (own != nil || v.noun == ""), base(unit) == "" && vocab.IsPlainUnit(v.noun):
		n.Mul(n, factor(own)).Quo(n, factor(unit))
	default:
		return 0, fmt.Errorf("the column is not measured in %s", spoken(v.noun))
	}
	return e.vars.Const(dict.Number(n)), nil
}
