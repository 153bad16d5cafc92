package semantics

import (
	"errors"
	"slices"
)

// ErrUnbound means that a form uses a variable outside the scope of its quantifier.
var ErrUnbound = errors.New("a phrase is used outside the scope of its quantifier")

// Simplify puts names in the place of their variables, drops true from
// conjunctions, and groups those to the right:
//
//	def(X,X=john,true&laughed(X))  →  laughed(john)
//
// It returns ErrUnbound if a variable is bound in one place and free in another.
func Simplify(form *Term) (*Term, error) {
	var s simplifier
	form = s.term(form)
	if s.visited > maxSize {
		return nil, errSize
	}
	if slices.ContainsFunc(s.free, func(v *Term) bool { return slices.Contains(s.bound, v) }) {
		return nil, ErrUnbound
	}
	return form, nil
}

type simplifier struct {
	scope       [][2]*Term // each variable in scope with its value, innermost last
	bound, free []*Term
	visited     int
}

func (s *simplifier) term(t *Term) *Term {
	if s.visited++; s.visited > maxSize {
		return t
	}
	switch {
	case t.Kind == Variable:
		if value := s.lookUp(t); value != nil {
			return value
		}
		s.free = append(s.free, t)
		return t
	case t.Is("&", 2):
		return chain(s.term(t.Args[0]), s.term(t.Args[1]))
	}
	depth := len(s.scope)
	if t.Is("def", 3) && t.Args[1].Is("=", 2) && t.Args[1].Args[0] == t.Args[0] && t.Args[0].Kind == Variable {
		s.bind(t.Args[0], s.term(t.Args[1].Args[1]))
		t = s.term(t.Args[2])
	} else {
		if v := binds(t); v != nil && s.lookUp(v) == nil {
			s.bind(v, v)
		}
		t = t.MapArgs(s.term)
	}
	s.scope = s.scope[:depth]
	return t
}

func (s *simplifier) lookUp(v *Term) *Term {
	for _, binding := range slices.Backward(s.scope) {
		if binding[0] == v {
			return binding[1]
		}
	}
	return nil
}

func (s *simplifier) bind(v, value *Term) {
	s.scope = append(s.scope, [2]*Term{v, value})
	if !slices.Contains(s.bound, v) {
		s.bound = append(s.bound, v)
	}
}

// binds returns the variable that t seems to quantify. A grammar names its own
// quantifiers, so they are known by shape: a variable, and then only formulas.
func binds(t *Term) *Term {
	for i, arg := range slices.Backward(t.Args) {
		switch {
		case arg.Kind == Variable && i < len(t.Args)-1:
			return arg
		case len(arg.Args) == 0 && !arg.Is("true", 0):
			return nil
		}
	}
	return nil
}

// chain returns p&q grouped to the right.
func chain(p, q *Term) *Term {
	if p.Is("&", 2) {
		return and(p.Args[0], chain(p.Args[1], q))
	}
	return and(p, q)
}
