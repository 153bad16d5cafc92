package semantics

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A prover writes a problem's formulas, numbering their variables.
type prover struct {
	strings.Builder
	variables []*Term
}

func (w *prover) variable(v *Term) string {
	if !slices.Contains(w.variables, v) {
		w.variables = append(w.variables, v)
	}
	return "X" + strconv.Itoa(slices.Index(w.variables, v)+1)
}

// tptp writes a line of annotated formulas. Each is named after its content, so
// lines can be put together in one file.
func (p *problem) tptp() string {
	annotated := func(prefix, role string, formula *Term) string {
		var w prover
		w.tptp(formula)
		return fmt.Sprintf("fof(%s_%s, %s, %s).", prefix, digest(w.String()), role, w.String())
	}
	var parts []string
	for _, axiom := range p.axioms {
		parts = append(parts, annotated("the", "axiom", axiom))
	}
	if p.asked {
		return strings.Join(append(parts, annotated("question", "conjecture", p.claim)), " ")
	}
	return strings.Join(append(parts, annotated("sentence", "axiom", p.claim)), " ")
}

var tptpSigns = map[string]string{folAnd: " & ", folOr: " | ", folIf: " => ", folEqual: " = ", folAll: "!", folSome: "?"}

func (w *prover) tptp(t *Term) {
	list := func(separator string) {
		for i, arg := range t.Args {
			w.WriteString([]string{"(", separator}[min(i, 1)])
			w.tptp(arg)
		}
		w.WriteByte(')')
	}
	switch {
	case t.Kind == Variable:
		w.WriteString(w.variable(t))
	case t.Name == folTrue:
		w.WriteString("$true")
	case t.Name == folNot:
		w.WriteString("~ ")
		w.tptp(t.Args[0])
	case t.Name == folAll || t.Name == folSome:
		w.WriteString(tptpSigns[t.Name] + "[" + w.variable(t.Args[0]) + "]: ")
		w.tptp(t.Args[1])
	case tptpSigns[t.Name] != "":
		list(tptpSigns[t.Name])
	default:
		if bare(t.Name) {
			w.WriteString(t.Name)
		} else {
			w.WriteString("'" + t.Name + "'")
		}
		if len(t.Args) > 0 {
			list(",")
		}
	}
}

// smtlib writes a script on one line that leaves the solver as it found it. A
// question is denied, so that unsat means yes.
func (p *problem) smtlib() string {
	var w prover
	w.WriteString("(push 1) (declare-sort Thing 0)")
	for _, s := range p.symbols {
		sort := "Thing"
		if s.predicate {
			sort = "Bool"
		}
		fmt.Fprintf(&w, " (declare-fun %s (%s) %s)", smtSymbol(s.name), strings.TrimSpace(strings.Repeat("Thing ", s.arity)), sort)
	}
	claim := p.claim
	if p.asked {
		claim = New(folNot, claim)
	}
	for _, formula := range append(slices.Clip(p.axioms), claim) {
		w.WriteString(" (assert ")
		w.smtlib(formula)
		w.WriteByte(')')
	}
	return w.String() + " (check-sat) (pop 1)"
}

func (w *prover) smtlib(t *Term) {
	if t.Kind == Variable {
		w.WriteString(w.variable(t))
		return
	}
	name, logical := strings.CutPrefix(t.Name, ":")
	if !logical {
		name = smtSymbol(name)
	}
	args := t.Args
	if t.Name == folAll || t.Name == folSome {
		name, args = name+" (("+w.variable(args[0])+" Thing))", args[1:]
	}
	if len(args) == 0 {
		w.WriteString(name)
		return
	}
	w.WriteString("(" + name)
	for _, arg := range args {
		w.WriteByte(' ')
		w.smtlib(arg)
	}
	w.WriteByte(')')
}

// smtSymbol gives a constant its arity too, since solvers own "pi" and "let".
func smtSymbol(name string) string {
	if !strings.ContainsAny(name, "/.") {
		name += ".0"
	}
	if name[0] < 'A' { // a digit may not begin a plain symbol
		return "|" + name + "|"
	}
	return name
}
