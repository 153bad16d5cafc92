package semantics

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// String prints t as the 1983 appendix does: no spaces, & infix, and variables
// numbered by first appearance.
//
//	each(_1,man(_1),laughed(_1))&saw(john,mary)
func (t *Term) String() string {
	var p printer
	p.out.Grow(128)
	p.term(t, topPriority)
	return p.out.String()
}

// A printer remembers its variables, so that the terms of a tree agree.
type printer struct {
	out       strings.Builder
	variables []*Term
}

// Operator priorities are Prolog's: the lower, the tighter.
const (
	topPriority      = 1200
	argumentPriority = 999
	prefixPriority   = 300
)

// infix returns an operator's priority and the most that its operands may have.
func infix(name string) (own, left, right int) {
	switch name {
	case "&":
		return 400, 399, 400
	case "*", "/":
		return 400, 400, 399
	case "-", "+":
		return 500, 500, 499
	case ":":
		return 200, 199, 200
	case "=":
		return 700, 699, 699
	case ";":
		return 1100, 1099, 1100
	}
	return 0, 0, 0
}

func (p *printer) term(t *Term, most int) {
	switch {
	case t.Kind == Variable:
		p.variable(t)
	case t.Kind == Number:
		p.out.WriteString(t.Name)
	case t.Is(Cons, 2):
		p.list(t)
	case t.Is("@", 1):
		p.out.WriteByte('@')
		p.term(t.Args[0], prefixPriority-1)
	case len(t.Args) == 2 && p.operation(t, most):
	default:
		p.atom(t.Name)
		separator := byte('(')
		for _, arg := range t.Args {
			p.out.WriteByte(separator)
			p.term(arg, argumentPriority)
			separator = ','
		}
		if len(t.Args) > 0 {
			p.out.WriteByte(')')
		}
	}
}

// operation prints t infix, and reports false if its functor is no operator.
func (p *printer) operation(t *Term, most int) bool {
	own, left, right := infix(t.Name)
	if own == 0 {
		return false
	}
	if own > most {
		p.out.WriteByte('(')
		defer p.out.WriteByte(')')
	}
	p.term(t.Args[0], left)
	p.out.WriteString(t.Name)
	p.term(t.Args[1], right)
	return true
}

func (p *printer) list(t *Term) {
	for separator := byte('['); t.Is(Cons, 2); separator, t = ',', t.Args[1] {
		p.out.WriteByte(separator)
		p.term(t.Args[0], argumentPriority)
	}
	if !t.Is(Nil, 0) {
		p.out.WriteByte('|')
		p.term(t, argumentPriority)
	}
	p.out.WriteByte(']')
}

func (p *printer) variable(v *Term) {
	n := slices.Index(p.variables, v)
	if n < 0 {
		n = len(p.variables)
		p.variables = append(p.variables, v)
	}
	p.out.WriteByte('_')
	p.out.WriteString(strconv.Itoa(n + 1))
}

var atomEscapes = strings.NewReplacer(`\`, `\\`, `'`, `\'`, "\n", `\n`, "\t", `\t`)

// atom quotes a name that Prolog would misread bare: 'ice-cream', 'X'.
func (p *printer) atom(name string) {
	if name == Nil || bare(name) {
		p.out.WriteString(name)
		return
	}
	p.out.WriteString("'" + atomEscapes.Replace(name) + "'")
}

func bare(name string) bool {
	for i, r := range name {
		if !unicode.IsLower(r) && (i == 0 || r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r)) {
			return false
		}
	}
	return name != ""
}
