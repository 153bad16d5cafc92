// Package table holds fact tables in memory: by column, with every cell
// interned as a small integer and every column indexed on demand.
package table

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// A Value stands for a cell's text. Equal texts have equal values.
type Value int32

// Blank is the value of an empty cell. It matches nothing, not even itself.
const Blank Value = 0

// A Dict gives values their texts and numbers. One that is no longer added to
// is safe for concurrent use.
type Dict struct {
	base    *Dict // what this one extends, or nil
	first   Value // the value of entries[0]
	entries []entry
	values  map[string]Value
	exact   map[Value]*big.Rat // computed numbers, whose texts may be rounded
}

type entry struct {
	text   string
	number float64 // nearest to the true number; a date is yyyymmdd
	places int8    // digits after the point, or one of the marks below
}

const (
	notNumber int8 = -1 - iota
	date
	row  // a row that has no key of its own
	long // too many digits for number to be exact
)

// exactDigits is how many decimal digits always survive in a float64.
const exactDigits = 15

// NewDict returns a dictionary that holds only Blank.
func NewDict() *Dict {
	return &Dict{entries: []entry{{places: notNumber}}, values: map[string]Value{"": Blank}}
}

// Extend returns a dictionary for the values that one question computes. It
// sees d's values and leaves d unchanged.
func (d *Dict) Extend() *Dict { return &Dict{base: d, first: Value(d.Len())} }

// Len is one more than the greatest value.
func (d *Dict) Len() int { return int(d.first) + len(d.entries) }

func (d *Dict) entry(v Value) *entry {
	for v < d.first {
		d = d.base
	}
	return &d.entries[v-d.first]
}

func (d *Dict) add(e entry) Value {
	d.entries = append(d.entries, e)
	return Value(d.Len() - 1)
}

// Find returns the value of a text, if it has one.
func (d *Dict) Find(text string) (Value, bool) {
	v, ok := d.values[text]
	if !ok && d.base != nil {
		return d.base.Find(text)
	}
	return v, ok
}

// Intern returns the value of a text, adding it if it is new.
func (d *Dict) Intern(text string) Value {
	if v, ok := d.Find(text); ok {
		return v
	}
	if d.values == nil {
		d.values = map[string]Value{}
	}
	e := read(strings.Clone(text))
	v := d.add(e)
	d.values[e.text] = v
	return v
}

// read classifies a cell.
func read(text string) entry {
	if n, ok := readDate(text); ok {
		return entry{text, n, date}
	}
	digits, ok := Numeral(text)
	if !ok {
		return entry{text: text, places: notNumber}
	}
	n, _ := strconv.ParseFloat(digits, 64)
	if len(digits) > exactDigits {
		return entry{text, n, long}
	}
	_, fraction, _ := strings.Cut(digits, ".")
	return entry{text, n, int8(len(fraction))}
}

// Text returns a value as the tables spell it.
func (d *Dict) Text(v Value) string {
	e := d.entry(v)
	if e.places == row {
		return "row " + strconv.Itoa(int(e.number))
	}
	return e.text
}

// IsNumber reports whether v is a number.
func (d *Dict) IsNumber(v Value) bool {
	places := d.entry(v).places
	return places >= 0 || places == long
}

// IsText reports whether v is neither a number nor a date, nor a row's own key.
func (d *Dict) IsText(v Value) bool { return d.entry(v).places == notNumber }

// IsDate reports whether v is a date such as 2024-03-15.
func (d *Dict) IsDate(v Value) bool { return d.entry(v).places == date }

// Year returns the year of a date.
func (d *Dict) Year(v Value) Value { return d.Integer(int(d.entry(v).number) / 10000) }

// Integer returns the value of n.
func (d *Dict) Integer(n int) Value { return d.Intern(strconv.Itoa(n)) }

// roundedPlaces is where a decimal that never ends, such as a third, is cut.
const roundedPlaces = 6

// Number returns a value for n, which must not be changed afterwards.
func (d *Dict) Number(n *big.Rat) Value {
	places, ends := n.FloatPrec()
	if ends {
		return d.Intern(n.FloatString(places))
	}
	near, _ := n.Float64()
	zeros := max(0, -int(math.Floor(math.Log10(math.Abs(near))))-1)
	v := d.add(entry{n.FloatString(roundedPlaces + min(zeros, 100)), near, long})
	if d.exact == nil {
		d.exact = map[Value]*big.Rat{}
	}
	d.exact[v] = n
	return v
}

// Exact returns the number that v stands for.
func (d *Dict) Exact(v Value) *big.Rat {
	if n, ok := d.exact[v]; ok {
		return new(big.Rat).Set(n)
	}
	e := d.entry(v)
	if e.places == 0 || e.places == date || e.places == row {
		return new(big.Rat).SetInt64(int64(e.number))
	}
	digits, _ := Numeral(e.text)
	n, ok := new(big.Rat).SetString(digits)
	if !ok {
		return new(big.Rat)
	}
	return n
}

// Compare orders two numbers, or two dates, exactly.
func (d *Dict) Compare(a, b Value) int {
	x, y := d.entry(a), d.entry(b)
	switch {
	case x.number < y.number:
		return -1
	case x.number > y.number:
		return 1
	case a == b || x.places != long && y.places != long:
		return 0
	}
	return d.Exact(a).Cmp(d.Exact(b))
}

// Sort sorts rows as answers are. It first reduces each row to a number that settles
// most comparisons, as a large answer's values are scattered in memory.
func (d *Dict) Sort(rows [][]Value) {
	type keyed struct {
		key uint64
		row []Value
	}
	all := make([]keyed, len(rows))
	for i, row := range rows {
		all[i] = keyed{d.entry(row[0]).sortKey(), row}
	}
	slices.SortFunc(all, func(a, b keyed) int {
		if a.key != b.key {
			return cmp.Compare(a.key, b.key)
		}
		return slices.CompareFunc(a.row, b.row, d.order)
	})
	for i := range all {
		rows[i] = all[i].row
	}
}

func (e *entry) sortKey() uint64 {
	const top = 1 << 63
	if e.places == notNumber {
		var start [8]byte
		copy(start[:], e.text)
		return top | binary.BigEndian.Uint64(start[:])>>1
	}
	if e.number < 0 {
		return ^math.Float64bits(e.number) >> 1
	}
	return (top | math.Float64bits(e.number)) >> 1
}

// order is the order of answers: numbers by size, then texts by code point.
func (d *Dict) order(a, b Value) int {
	if a == b {
		return 0
	}
	x, y := d.entry(a), d.entry(b)
	switch {
	case x.places == notNumber && y.places == notNumber:
	case x.places == notNumber:
		return 1
	case y.places == notNumber:
		return -1
	case d.Compare(a, b) != 0:
		return d.Compare(a, b)
	}
	return strings.Compare(x.text, y.text)
}
