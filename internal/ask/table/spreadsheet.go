package table

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
)

// Tidy undoes what a spreadsheet adds to a table that has just been read: numbers
// in its own notations, and a last row of totals, which would be counted twice.
// A file whose cells are not parted by commas may have decimal commas.
func (d *Dict) Tidy(t *Table, decimalCommas bool) {
	for _, c := range t.Columns {
		if decimalCommas {
			d.respell(c, withPoint)
		}
		d.respell(c, withoutExponent)
	}
	if d.endsInTotals(t) {
		for _, c := range t.Columns {
			c.Cells = c.Cells[:len(c.Cells)-1]
		}
	}
}

// respell rewrites a column's cells if that makes numbers of them all, and they
// were not. So "1,200" is 1.2 only beside a cell such as "3,5".
func (d *Dict) respell(c *Column, rewrite func(string) string) {
	stray := func(v Value) bool { return !d.IsNumber(v) && !meansBlank(d.Text(v)) }
	fails := func(v Value) bool {
		_, ok := Numeral(rewrite(d.Text(v)))
		return !ok && !meansBlank(d.Text(v))
	}
	if !slices.ContainsFunc(c.Cells, stray) || slices.ContainsFunc(c.Cells, fails) {
		return
	}
	for i, v := range c.Cells {
		c.Cells[i] = d.Intern(rewrite(d.Text(v)))
	}
}

// withPoint turns "1.234,5" into "1,234.5".
var withPoint = strings.NewReplacer(",", ".", ".", ",").Replace

var scientific = regexp.MustCompile(`^-?\d(\.\d{1,20})?[eE][-+]\d\d?$`)

// withoutExponent turns "1.2E+03" into "1200". A code such as "1E5" stays.
func withoutExponent(text string) string {
	if !strings.ContainsAny(text, "eE") || !scientific.MatchString(text) {
		return text
	}
	n, _ := new(big.Rat).SetString(text)
	places, _ := n.FloatPrec()
	return n.FloatString(places)
}

// endsInTotals reports whether the last row is called "Total" and has no other
// text, or has a number that is the sum of those above it. A firm may be called so too.
func (d *Dict) endsInTotals(t *Table) bool {
	last := t.Len() - 1
	if last < 2 {
		return false
	}
	var called, adds, blank, other bool
	for _, c := range t.Columns {
		switch v := c.Cells[last]; {
		case d.IsNumber(v):
		case slices.Contains([]string{"total", "totals", "grand total", "sum"}, strings.ToLower(strings.TrimSuffix(d.Text(v), ":"))):
			called = true
		case meansBlank(d.Text(v)):
			blank = true
		default:
			other = true
		}
	}
	for _, c := range t.Columns {
		if !called || !d.IsNumber(c.Cells[last]) {
			continue
		}
		var sum Sum
		for _, v := range c.Cells[:last] {
			if d.IsNumber(v) {
				sum.Add(d, v)
			}
		}
		adds = adds || sum.Total().Cmp(d.Exact(c.Cells[last])) == 0
	}
	return called && (adds || blank && !other)
}
