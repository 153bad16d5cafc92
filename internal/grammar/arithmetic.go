package grammar

import (
	"fmt"
	"math"
	"strconv"
)

// Arithmetic is in float64, which is exact for whole numbers up to 2⁵³: enough
// to add up "two hundred and five".

func (m *machine) is(goal value) bool {
	x, ok := m.evaluate(goal.arg(1), 0)
	return ok && m.equate(goal.arg(0), m.symbols.number(strconv.FormatFloat(x+0, 'f', -1, 64)))
}

func comparisons() map[string]func(x, y float64) bool {
	return map[string]func(x, y float64) bool{
		"<":   func(x, y float64) bool { return x < y },
		">":   func(x, y float64) bool { return x > y },
		"=<":  func(x, y float64) bool { return x <= y },
		">=":  func(x, y float64) bool { return x >= y },
		"=:=": func(x, y float64) bool { return x == y },
		`=\=`: func(x, y float64) bool { return x != y },
	}
}

func comparison(holds func(x, y float64) bool) builtin {
	return func(m *machine, goal value) bool {
		x, y, ok := m.operands(goal, 0)
		return ok && holds(x, y)
	}
}

func (m *machine) operands(v value, depth int) (x, y float64, ok bool) {
	if x, ok = m.evaluate(v.arg(0), depth+1); ok {
		y, ok = m.evaluate(v.arg(1), depth+1)
	}
	return x, y, ok
}

func (m *machine) evaluate(v value, depth int) (float64, bool) {
	switch v = m.resolve(v); {
	case !m.descend(v, depth):
		return 0, false
	case v.sym == nil:
		return 0, m.fail("arithmetic on a variable that has no value", "")
	case v.sym.number:
		x, _ := strconv.ParseFloat(v.sym.name, 64) // out of range gives an infinity
		return m.finite(x)
	case v.is("-", 1):
		x, ok := m.evaluate(v.arg(0), depth+1)
		return -x, ok
	case len(v.args) == 2:
		x, y, ok := m.operands(v, depth)
		if !ok {
			return 0, false
		}
		if z, known := operate(v.sym.name, x, y); known {
			return m.finite(z)
		}
	}
	return 0, m.fail(fmt.Sprintf("%s is not a number", v.sym.name), "atom_number/2 turns a word into one")
}

func (m *machine) finite(x float64) (float64, bool) {
	if math.IsInf(x, 0) || math.IsNaN(x) {
		return 0, m.fail("a division by zero, or a number that is too large", "")
	}
	return x, true
}

func operate(name string, x, y float64) (float64, bool) {
	switch name {
	case "+":
		return x + y, true
	case "-":
		return x - y, true
	case "*":
		return x * y, true
	case "/":
		return x / y, true
	case "//":
		return math.Trunc(x / y), true
	case "mod":
		return x - float64(y*math.Floor(x/y)), true
	case "min":
		return min(x, y), true
	case "max":
		return max(x, y), true
	}
	return 0, false
}
