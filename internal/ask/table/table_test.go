package table

import (
	"math/big"
	"slices"
	"strings"
	"testing"
)

func TestNumeral(t *testing.T) {
	for text, want := range map[string]string{
		"12": "12", "-3.50": "-3.50", "$1,200.50": "1200.50", "-€5": "-5", "12%": "12", ".5": "0.5", "0": "0",
		"007": "", "1,20": "", "1,2345": "", "1.": "", "1e5": "", "12 kg": "", "": "", "-": "", "$": "", "2024-01-05": "",
	} {
		if got, ok := Numeral(text); got != want || ok != (want != "") {
			t.Errorf("Numeral(%q) = %q, %v; want %q", text, got, ok, want)
		}
	}
}

func TestSumIsExact(t *testing.T) {
	for _, c := range []struct {
		cells []string
		times int
		want  string
	}{
		{[]string{"0.1", "0.2"}, 1, "0.3"},
		{[]string{"$19.99", "-0.005", "3"}, 1000, "22985"},
		{[]string{"999999999999999"}, 100_000, "99999999999999900000"},
		{[]string{"9007199254740993", "0.000000000000000001"}, 1, "9007199254740993.000000000000000001"},
	} {
		d := NewDict()
		var sum Sum
		for range c.times {
			for _, cell := range c.cells {
				sum.Add(d, d.Intern(cell))
			}
		}
		if got := d.Text(d.Number(sum.Total())); got != c.want {
			t.Errorf("%d × %v = %s, want %s", c.times, c.cells, got, c.want)
		}
	}
}

func TestCompareIsExact(t *testing.T) {
	d := NewDict().Extend()
	third := d.Number(big.NewRat(1, 3))
	if d.Text(third) != "0.333333" || d.Compare(third, d.Intern("0.333333")) <= 0 {
		t.Errorf("a third prints as %s, and must stay greater than that", d.Text(third))
	}
	if d.Compare(d.Intern("9007199254740993"), d.Intern("9007199254740992")) <= 0 {
		t.Error("numbers that are one float64 must still differ")
	}
	if d.Compare(d.Intern("3.50"), d.Intern("$3.5")) != 0 {
		t.Error("3.50 is $3.5")
	}
}

func TestSettle(t *testing.T) {
	for _, c := range []struct {
		cells  []string
		want   Type
		blanks int
	}{
		{[]string{"1", "N/A", "", "2.5"}, Numbers, 2},
		{[]string{"NA", "ZA"}, Texts, 0},
		{[]string{"2024-02-29", "?"}, Dates, 1},
		{[]string{"2023-02-29"}, Texts, 0},
		{[]string{"1", "many"}, Texts, 0},
	} {
		d, column := NewDict(), &Column{}
		for _, cell := range c.cells {
			column.Cells = append(column.Cells, d.Intern(cell))
		}
		if got := d.Settle(column); got != c.want || len(column.Cells)-len(column.Filled()) != c.blanks {
			t.Errorf("%q: type %d with %d filled", c.cells, got, len(column.Filled()))
		}
	}
}

func TestRows(t *testing.T) {
	for _, far := range []Value{9, 1 << 20} { // an array, then a map
		c := &Column{Cells: []Value{5, far, Blank, 5}}
		if !slices.Equal(c.Rows(5), []int32{0, 3}) || !slices.Equal(c.Rows(far), []int32{1}) ||
			c.Rows(Blank) != nil || c.Has(6) || c.Distinct() != 2 || c.Unique() {
			t.Errorf("wrong index of %v", c.Cells)
		}
	}
}

func TestSort(t *testing.T) {
	d := NewDict()
	want := []string{"-10", "-2.5", "0", "9", "$10", "Zed", "abcdefghb", "abcdefghc", "é"}
	var rows [][]Value
	for _, text := range slices.Backward(want) {
		rows = append(rows, []Value{d.Intern(text)})
	}
	d.Sort(rows)
	for i, row := range rows {
		if d.Text(row[0]) != want[i] {
			t.Errorf("row %d is %s, want %s", i, d.Text(row[0]), want[i])
		}
	}
}

func TestTidy(t *testing.T) {
	for _, c := range [][2]string{
		{"a|1.234,5 b|1,200 c|N/A", "a|1,234.5 b|1.200 c|N/A"},
		{"a|1,200 b|3", "a|1,200 b|3"},
		{"a|1.2E+03 b|5e-02 c|7", "a|1200 b|0.05 c|7"},
		{"a|1E5 b|3,5", "a|1E5 b|3,5"},
		{"a|1 b|2.5 Total:|3.5", "a|1 b|2.5"},
		{"a|x|1 b|y|2.4 Total||3", "a|x|1 b|y|2.4"},
		{"Shell|1 Eni|2 Total|9", "Shell|1 Eni|2 Total|9"},
	} {
		d, rows := NewDict(), strings.Fields(c[0])
		table := New("t", strings.Split(rows[0], "|")...)
		for _, row := range rows {
			for i, cell := range strings.Split(row, "|") {
				table.Columns[i].Cells = append(table.Columns[i].Cells, d.Intern(cell))
			}
		}
		d.Tidy(table, true)
		var got []string
		for row := range table.Len() {
			var cells []string
			for _, column := range table.Columns {
				cells = append(cells, d.Text(column.Cells[row]))
			}
			got = append(got, strings.Join(cells, "|"))
		}
		if strings.Join(got, " ") != c[1] {
			t.Errorf("%s became %s", c[0], got)
		}
	}
}
