package ask

import (
	"slices"

	"github.com/coordgen/coordgen/semantics"
)

type term = semantics.Term

var truth = semantics.New("true")

// A quantifier is a term that binds a variable: exists(X,R,S), at_least(2,X,R,S).
type quantifier struct {
	name                  string
	number                *term // or nil
	x, restriction, scope *term
}

// quantified takes a quantifier apart. No word of the tables can be taken for
// one, as none has a formula for an argument.
func quantified(t *term) (q quantifier, ok bool) {
	args := t.Args
	if len(args) == 4 {
		q.number, args = args[0], args[1:]
	}
	if len(args) != 3 || args[0].Kind != semantics.Variable || !isFormula(args[1]) || !isFormula(args[2]) {
		return q, false
	}
	q.name, q.x, q.restriction, q.scope = t.Name, args[0], args[1], args[2]
	return q, true
}

func (q quantifier) term() *term {
	if q.number != nil {
		return semantics.New(q.name, q.number, q.x, q.restriction, q.scope)
	}
	return semantics.New(q.name, q.x, q.restriction, q.scope)
}

func isFormula(t *term) bool {
	return t.Is("true", 0) || len(t.Args) > 0 && !t.Is("measure", 2) && t.Name != "group"
}

func isAmount(t *term) bool { return t.Kind == semantics.Number || t.Is("measure", 2) }

func isConstant(t *term) bool { return t.Kind != semantics.Variable && !isFormula(t) }

// isAtomic reports whether t is a predicate of things alone.
func isAtomic(t *term) bool { return len(t.Args) > 0 && !slices.ContainsFunc(t.Args, isFormula) }

func isAnd(t *term) bool { return t.Is("&", 2) || t.Is("but", 2) }

func conjuncts(t *term) []*term {
	if isAnd(t) {
		return append(conjuncts(t.Args[0]), conjuncts(t.Args[1])...)
	}
	if t.Is("true", 0) {
		return nil
	}
	return []*term{t}
}

func and(terms ...*term) *term { return chain("&", terms) }

func chain(connective string, terms []*term) *term {
	switch len(terms) {
	case 0:
		return truth
	case 1:
		return terms[0]
	}
	return semantics.New(connective, terms[0], chain(connective, terms[1:]))
}

// find returns the first part of t, outermost first, that passes the test.
func find(t *term, test func(*term) bool) *term {
	if test(t) {
		return t
	}
	for _, arg := range t.Args {
		if found := find(arg, test); found != nil {
			return found
		}
	}
	return nil
}

func holds(t, part *term) bool { return find(t, func(u *term) bool { return u == part }) != nil }

// equated returns what a term says x is, if it is x=Y or Y=x.
func equated(t, x *term) *term {
	switch {
	case !t.Is("=", 2):
	case t.Args[0] == x:
		return t.Args[1]
	case t.Args[1] == x:
		return t.Args[0]
	}
	return nil
}

// isRanking reports whether t is greatest(Adjective,X,R), least(…) or
// ranked(From,To,…) of one of those.
func isRanking(t *term) bool { return t.Is("greatest", 3) || t.Is("least", 3) || t.Is("ranked", 3) }

func isAggregate(t *term) bool { return t.Is("aggregate", 3) }

// closed reports whether every variable of t is bound inside it, or is listed.
func closed(t *term, bound ...*term) bool {
	if t.Kind == semantics.Variable {
		return slices.Contains(bound, t)
	}
	if q, ok := quantified(t); ok {
		bound = append(slices.Clip(bound), q.x)
	}
	return !slices.ContainsFunc(t.Args, func(arg *term) bool { return !closed(arg, bound...) })
}

// differences lists the places where two terms of one shape have different names
// or words, as pairs. Variables are not compared.
func differences(a, b *term) (pairs [][2]*term, sameShape bool) {
	if len(a.Args) != len(b.Args) || (a.Kind == semantics.Variable) != (b.Kind == semantics.Variable) {
		return nil, false
	}
	if a.Name != b.Name {
		pairs = append(pairs, [2]*term{a, b})
	}
	for i := range a.Args {
		inner, ok := differences(a.Args[i], b.Args[i])
		if !ok {
			return nil, false
		}
		pairs = append(pairs, inner...)
	}
	return pairs, true
}
