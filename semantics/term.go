package semantics

import "slices"

// A Term is a variable, a number, an atom or a compound, as in Prolog. Terms
// are never changed once built, and two variables are the same variable only
// if they are the same pointer.
type Term struct {
	Kind Kind
	Name string  // the functor, or the digits of a number
	Args []*Term // none in an atom
}

// Kind tells the sorts of term apart.
type Kind uint8

// The sorts of term.
const (
	Compound Kind = iota // an atom is a compound with no arguments
	Variable
	Number
)

// Lists are built from these functors: [a] is Cons(a, Nil).
const (
	Cons = "[|]"
	Nil  = "[]"
)

// New returns the compound name(args...), or an atom if there are no args.
func New(name string, args ...*Term) *Term {
	if len(args) == 0 || len(args) > 4 {
		return &Term{Name: name, Args: append([]*Term(nil), args...)}
	}
	both := new(struct { // one allocation in place of two
		term Term
		args [4]*Term
	})
	both.term = Term{Name: name, Args: append(both.args[:0:len(args)], args...)}
	return &both.term
}

// NewVariable returns a variable that is distinct from every other.
func NewVariable() *Term { return &Term{Kind: Variable} }

// Is reports whether t is a compound or atom with this functor and arity.
func (t *Term) Is(name string, arity int) bool {
	return len(t.Args) == arity && t.Kind == Compound && t.Name == name
}

// Equal reports whether t and u are alike, with the very same variables.
func (t *Term) Equal(u *Term) bool {
	if t == u {
		return true
	}
	return t.Kind != Variable && t.Kind == u.Kind && t.Name == u.Name &&
		slices.EqualFunc(t.Args, u.Args, (*Term).Equal)
}

// Contains reports whether the variable v occurs in t.
func (t *Term) Contains(v *Term) bool {
	if t == v {
		return true
	}
	for _, arg := range t.Args {
		if arg.Contains(v) {
			return true
		}
	}
	return false
}

// Substitute returns t with each variable v replaced by value(v), which may be
// v itself. The result shares with t whatever did not change.
func (t *Term) Substitute(value func(v *Term) *Term) *Term {
	if t.Kind == Variable {
		return value(t)
	}
	return t.MapArgs(func(arg *Term) *Term { return arg.Substitute(value) })
}

// MapArgs returns t with f applied to its arguments, or t itself if none changes.
func (t *Term) MapArgs(f func(*Term) *Term) *Term {
	changed := t
	for i, arg := range t.Args {
		if next := f(arg); next != arg {
			if changed == t {
				changed = New(t.Name, t.Args...)
			}
			changed.Args[i] = next
		}
	}
	return changed
}

// Replace returns t with value wherever it has v, a variable or that very subterm.
func (t *Term) Replace(v, value *Term) *Term {
	if t == v {
		return value
	}
	return t.MapArgs(func(arg *Term) *Term { return arg.Replace(v, value) })
}
