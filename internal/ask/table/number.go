package table

import (
	"math"
	"math/big"
	"strings"
	"time"
)

// Numeral reads a number as spreadsheets write it, and returns its sign, digits
// and point alone: "-$1,200.50" is "-1200.50" and "12%" is "12". A code such as
// "007" is not a number.
func Numeral(text string) (digits string, ok bool) {
	sign := ""
	if rest, negative := strings.CutPrefix(text, "-"); negative {
		sign, text = "-", rest
	}
	if text == "" || text[0] < '0' || text[0] > '9' {
		for _, mark := range []string{"+", "$", "€", "£", "¥"} {
			text = strings.TrimPrefix(text, mark)
		}
	}
	whole, fraction, point := strings.Cut(strings.TrimSuffix(text, "%"), ".")
	if whole == "" && point {
		whole = "0"
	}
	whole = ungroup(whole)
	if !allDigits(whole) || point && !allDigits(fraction) || len(whole) > 1 && whole[0] == '0' || len(text) > 200 {
		return "", false
	}
	if point {
		return sign + whole + "." + fraction, true
	}
	return sign + whole, true
}

// ungroup drops commas if they set off thousands.
func ungroup(whole string) string {
	first := strings.IndexByte(whole, ',')
	if first < 1 || first > 3 || (len(whole)-first)%4 != 0 {
		return whole
	}
	for i := first; i < len(whole); i++ {
		if (whole[i] == ',') != ((i-first)%4 == 0) {
			return whole
		}
	}
	return strings.ReplaceAll(whole, ",", "")
}

func allDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}

func readDate(text string) (float64, bool) {
	if len(text) != len(time.DateOnly) || text[4] != '-' {
		return 0, false
	}
	t, err := time.Parse(time.DateOnly, text)
	return float64(t.Year()*10000 + int(t.Month())*100 + t.Day()), err == nil
}

// A Sum adds numbers exactly. It keeps one machine integer for each length of
// fraction, so that a million prices need no big arithmetic.
type Sum struct {
	scaled [exactDigits]int64
	rest   big.Rat
}

// Add adds the number v.
func (s *Sum) Add(d *Dict, v Value) {
	e := d.entry(v)
	if e.places < 0 {
		s.rest.Add(&s.rest, d.Exact(v))
		return
	}
	n := &s.scaled[e.places]
	*n += int64(math.Round(e.number * math.Pow10(int(e.places))))
	if max(*n, -*n) > math.MaxInt64/2 {
		s.carry(int(e.places))
	}
}

func (s *Sum) carry(places int) {
	if n := s.scaled[places]; n != 0 {
		s.rest.Add(&s.rest, big.NewRat(n, int64(math.Pow10(places))))
		s.scaled[places] = 0
	}
}

// Total returns the sum so far.
func (s *Sum) Total() *big.Rat {
	for places := range s.scaled {
		s.carry(places)
	}
	return new(big.Rat).Set(&s.rest)
}
