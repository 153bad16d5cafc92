package ask

import (
	"slices"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/ask/vocab"
)

// valuesOf returns what a relation gives a named thing, if that can be looked up
// without running a query.
func (e *emitter) valuesOf(c *cond) (values []table.Value, ok bool) {
	owner := c.vars[0]
	if owner.name == "" || !owner.placed || e.vars.Value(owner.slot) == table.Blank {
		return nil, false
	}
	for _, o := range c.options {
		if o.place(0) != 0 || len(o.Atoms) > 1 || len(o.Kinds) != 2 || o.Atoms[0].Vars[0] != 0 {
			return nil, false
		}
		columns := o.Atoms[0].Columns
		for _, row := range columns[0].Rows(e.vars.Value(owner.slot)) {
			if v := columns[1].Cells[row]; v != table.Blank {
				values = append(values, v)
			}
		}
	}
	return values, true
}

// hasValue returns an error if a named thing lacks the number that is wanted of it.
func (e *emitter) hasValue(c *cond) error {
	if values, ok := e.valuesOf(c); ok && values == nil {
		return refusef("the tables give no %s for %q", spoken(c.options[0].Atoms[0].Columns[1].Name), spoken(c.vars[0].name))
	}
	return nil
}

// isKnown returns an error if a named thing's value is only a name in the tables,
// while the question needs its row: Norway's capital is not among the cities.
func (e *emitter) isKnown(c *cond, needed vocab.Kinds) error {
	if x := c.vars[len(c.vars)-1]; !x.related || x.noun != c.word {
		return nil
	}
	if values, _ := e.valuesOf(c); values != nil && !slices.ContainsFunc(values, needed.Has) {
		return refusef("the tables say no more about %q", e.Dict.Text(values[0]))
	}
	return nil
}
