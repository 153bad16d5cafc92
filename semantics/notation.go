package semantics

import (
	"fmt"
	"slices"
	"strings"
)

// Format writes a logical form in one of these notations:
//
//	prolog   as String does; also what "" means
//	unicode  ∀x (man(x) → laughed(x))
//	latex    the same, for math mode
//	tptp     fof(sentence, axiom, …).
//	smtlib   declarations and an assertion
//
// The last two are first-order logic. What is not first-order in the form is
// reified, and a form for which that would not do, such as a wh-question, is an
// error. A yes/no question becomes the thing to prove. Whatever a word holds,
// it stays one symbol.
func Format(form *Term, notation string) (string, error) {
	switch notation {
	case "", "prolog":
		return form.String(), nil
	case "unicode":
		return display(form, &unicodeSigns), nil
	case "latex":
		return display(form, &latexSigns), nil
	case "tptp", "smtlib":
		p, err := newProblem(form)
		if err != nil {
			return "", fmt.Errorf("cannot write this as %s: %w", notation, err)
		}
		if notation == "tptp" {
			return p.tptp(), nil
		}
		return p.smtlib(), nil
	}
	return "", fmt.Errorf("unknown notation %q; use prolog, tptp, smtlib, unicode or latex", notation)
}

// A binder is a quantifier taken apart: each(X,Range,Scope), or with a number,
// at_least(2,X,Range,Scope).
type binder struct {
	name                    string
	count                   *Term
	variable, within, scope *Term
}

var (
	universals   = []string{"each", "every", "all"}
	plainBinders = append(strings.Fields(`exists def only most many few several the_most the_fewest
		which how_many percentage`), universals...)
	countingBinders = strings.Fields("number exactly at_least at_most more_than fewer_than")
)

// asBinder takes t apart if it is a quantifier. A verb may have the same name
// and arity, but its arguments are not formulas.
func asBinder(t *Term) (binder, bool) {
	b, args := binder{name: t.Name}, t.Args
	switch {
	case len(args) == 4 && args[0].Kind == Number && slices.Contains(countingBinders, t.Name):
		b.count, args = args[0], args[1:]
	case len(args) != 3 || !slices.Contains(plainBinders, t.Name):
		return b, false
	}
	simple := func(t *Term) bool { return len(t.Args) == 0 && !t.Is("true", 0) }
	b.variable, b.within, b.scope = args[0], args[1], args[2]
	return b, b.variable.Kind == Variable && !simple(b.within) && !simple(b.scope)
}

// isFormula tells the argument of said(ann,P) from that of saw(ann,bob).
func isFormula(t *Term) bool {
	return t.Is("true", 0) || len(t.Args) > 0 && t.Name != "group" && t.Name != picked && !t.Is("measure", 2) && !t.Is(Cons, 2)
}

// signOf returns the sign, &, ; or →, that a term's functor amounts to.
func signOf(t *Term) string {
	switch {
	case t.Is("&", 2), t.Is("but", 2):
		return "&"
	case t.Is(";", 2):
		return ";"
	case t.Is("if", 2):
		return "→"
	}
	return ""
}

// isSuperlative reports whether t is greatest(large,X,Range) or least(…).
func isSuperlative(t *Term) bool {
	return (t.Is("greatest", 3) || t.Is("least", 3)) && isFormula(t.Args[2])
}
