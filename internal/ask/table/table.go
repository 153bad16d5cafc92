package table

import (
	"iter"
	"slices"
	"strings"
	"sync"
)

// A Table is a relation: columns of equal length.
type Table struct {
	Name    string
	Columns []*Column
}

// A Column holds one cell of every row. Its cells must not change once any of
// its methods has been called.
type Column struct {
	Name  string
	Cells []Value
	Key   bool // it identifies the rows by design, and is not just unique by chance

	once  sync.Once
	index index
}

// New returns a table with no rows.
func New(name string, columns ...string) *Table {
	t := &Table{Name: name}
	for _, column := range columns {
		t.Columns = append(t.Columns, &Column{Name: column})
	}
	return t
}

// Len is the number of rows.
func (t *Table) Len() int { return len(t.Columns[0].Cells) }

// Add appends a row, with a value for each column.
func (t *Table) Add(row ...Value) {
	for i, c := range t.Columns {
		c.Cells = append(c.Cells, row[i])
	}
}

// RowKeys returns a column that tells n rows apart, for a table in which
// nothing else does. Its values print as "row 1", "row 2" and so on.
func (d *Dict) RowKeys(n int) *Column {
	c := &Column{Name: "row", Cells: make([]Value, n)}
	for i := range c.Cells {
		c.Cells[i] = d.add(entry{number: float64(i + 1), places: row})
	}
	return c
}

// A Type is what all the filled cells of a column are.
type Type uint8

// The types of column.
const (
	Texts Type = iota
	Numbers
	Dates
)

// Settle finds the type of a column that has just been read. Among numbers or
// dates, a mark such as "N/A" becomes blank; among texts it may be Namibia.
func (d *Dict) Settle(c *Column) Type {
	var numbers, dates bool
	for _, v := range c.Cells {
		switch {
		case d.IsNumber(v):
			numbers = true
		case d.IsDate(v):
			dates = true
		case !meansBlank(d.Text(v)):
			return Texts
		}
	}
	if numbers == dates {
		return Texts
	}
	for i, v := range c.Cells {
		if d.entry(v).places == notNumber {
			c.Cells[i] = Blank
		}
	}
	if dates {
		return Dates
	}
	return Numbers
}

func meansBlank(text string) bool {
	return slices.Contains([]string{"", "-", "?", "na", "n/a", "#n/a", "nan", "null", "none", "unknown"}, strings.ToLower(text))
}

// An index lists the rows of each value, side by side in one array.
type index struct {
	values []Value // distinct, by first appearance
	starts []int32 // values[i] has rows[starts[i]:starts[i+1]]
	rows   []int32

	// A value's place in values, plus one, is in an array where the column's
	// values lie close together, and otherwise in a map.
	low    Value
	dense  []int32
	sparse map[Value]int32
}

func (x *index) place(v Value) int32 {
	if x.sparse != nil {
		return x.sparse[v]
	}
	if i := int(v - x.low); i >= 0 && i < len(x.dense) {
		return x.dense[i]
	}
	return 0
}

func (x *index) build(cells []Value) {
	if len(cells) > 0 {
		x.low = slices.Min(cells)
		if span := int(slices.Max(cells)-x.low) + 1; span <= 8*len(cells)+4096 {
			x.dense = make([]int32, span)
		} else {
			x.sparse = map[Value]int32{}
		}
	}
	x.starts = []int32{0}
	for _, v := range cells {
		if v != Blank {
			place := x.enter(v)
			x.starts[place]++
		}
	}
	for i := range x.values {
		x.starts[i+1] += x.starts[i]
	}
	x.rows = make([]int32, x.starts[len(x.values)])
	next := slices.Clone(x.starts)
	for row, v := range cells {
		if v != Blank {
			i := x.place(v) - 1
			x.rows[next[i]] = int32(row)
			next[i]++
		}
	}
}

func (x *index) enter(v Value) int32 {
	if place := x.place(v); place != 0 {
		return place
	}
	x.values, x.starts = append(x.values, v), append(x.starts, 0)
	place := int32(len(x.values))
	if x.sparse != nil {
		x.sparse[v] = place
	} else {
		x.dense[v-x.low] = place
	}
	return place
}

func (c *Column) indexed() *index {
	c.once.Do(func() { c.index.build(c.Cells) })
	return &c.index
}

// Rows returns the rows that hold v.
func (c *Column) Rows(v Value) []int32 {
	x := c.indexed()
	place := x.place(v)
	if place == 0 {
		return nil
	}
	if len(x.values) == len(x.rows) { // each has one row, so starts need not be read
		return x.rows[place-1 : place]
	}
	return x.rows[x.starts[place-1]:x.starts[place]]
}

// Filled returns the rows that are not blank.
func (c *Column) Filled() []int32 { return c.indexed().rows }

// Has reports whether some row holds v.
func (c *Column) Has(v Value) bool { return c.indexed().place(v) != 0 }

// Values yields each value of the column once.
func (c *Column) Values() iter.Seq[Value] { return slices.Values(c.indexed().values) }

// Distinct is the number of different values in the column.
func (c *Column) Distinct() int { return len(c.indexed().values) }

// Unique reports whether every row has a value of its own.
func (c *Column) Unique() bool { return c.Distinct() == len(c.Cells) }
