package semantics

import (
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"
)

// A symbol is a predicate, function or constant of a problem. Its name depends
// on nothing else in the sentence, so the output for several can be combined.
type symbol struct {
	name      string
	arity     int
	predicate bool
}

// picked is the functor of a thing that we have named: picked(Name(Args…)).
// No word can be spelled so.
const picked = "\x00"

func named(name string, args ...*Term) *Term { return New(picked, New(name, args...)) }

// apply returns a user's word applied to arguments.
func (p *problem) apply(word string, predicate bool, args []*Term) *Term {
	return p.symbol(escape(word), predicate, args)
}

// symbol tells a word's uses apart, as provers demand: saw/2 is a predicate,
// saw.2 a function and saw a constant.
func (p *problem) symbol(name string, predicate bool, args []*Term) *Term {
	if predicate {
		name += "/" + strconv.Itoa(len(args))
	} else if len(args) > 0 {
		name += "." + strconv.Itoa(len(args))
	}
	if s := (symbol{name, len(args), predicate}); !slices.Contains(p.symbols, s) {
		p.symbols = append(p.symbols, s)
	}
	terms := make([]*Term, len(args))
	for i, arg := range args {
		terms[i] = p.term(arg)
	}
	return New(name, terms...)
}

// escape leaves letters, digits, _ and -, and writes other bytes as in a URL.
func escape(word string) string {
	if word == "" {
		return "%"
	}
	var out strings.Builder
	for _, c := range []byte(word) {
		if 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c == '_' || c == '-' {
			out.WriteByte(c)
		} else {
			fmt.Fprintf(&out, "%%%02X", c)
		}
	}
	return out.String()
}

// term translates a thing. A formula in the place of a thing is reified: it
// becomes a term of the same shape, with constants for its own variables.
func (p *problem) term(t *Term) *Term {
	p.nodes++
	b, quantified := asBinder(t)
	switch {
	case p.nodes > mostNodes:
		return p.refuse(errTooLarge)
	case t.Kind == Variable && !slices.Contains(p.bound, t):
		return p.refuse(errors.New("it has a variable that nothing binds"))
	case t.Kind == Variable:
		return t
	case t.Is(picked, 1):
		return p.symbol(t.Args[0].Name, false, t.Args[0].Args)
	case quantified && b.name == "def":
		return p.term(b.scope.Replace(b.variable, p.pick(b)))
	case quantified:
		p.depth++
		defer func() { p.depth-- }()
		t = t.Replace(b.variable, named("x~"+strconv.Itoa(p.depth)))
		if slices.Contains(universals, t.Name) {
			t = New("all", t.Args...)
		}
	case signOf(t) != "":
		t = New(map[string]string{"&": "and", ";": "or", "→": "if"}[signOf(t)], t.Args...)
	case t.Name == "group": // Ann and Bob are Bob and Ann
		t = New(t.Name, slices.SortedStableFunc(slices.Values(t.Args), func(a, b *Term) int {
			return strings.Compare(a.String(), b.String())
		})...)
	}
	return p.apply(t.Name, false, t.Args)
}

// pick returns the one fixed thing that a description names, and adds the
// axioms that say it fits. It is a function of the things that the description
// mentions, so "Ann's mother" is an instance of "everyone's mother".
func (p *problem) pick(b binder) *Term {
	var things, holes []*Term
	shape := abstract(b.within, []*Term{b.variable}, func(thing *Term) *Term {
		things, holes = append(things, thing), append(holes, NewVariable())
		return holes[len(holes)-1]
	})
	name := descriptionName(shape, b.variable, holes)
	thing := named(name, things...)

	// "The dog" takes for granted that there is one.
	if !hasVariable(thing) {
		p.describe(thing.String(), b.within.Replace(b.variable, thing))
		return thing
	}
	// "Everyone's dog" does not: it fits where anything does.
	axiom := New("if", New("exists", b.variable, shape, New("true")), shape.Replace(b.variable, named(name, holes...)))
	for _, hole := range slices.Backward(holes) {
		axiom = New("each", hole, New("true"), axiom)
	}
	p.describe(name, axiom)
	return thing
}

func (p *problem) describe(key string, axiom *Term) {
	if !slices.Contains(p.described, key) {
		p.described = append(p.described, key)
		depth := p.depth
		p.depth = 0
		translated := p.formula(axiom)
		p.axioms, p.depth = append(p.axioms, translated), depth
	}
}

// abstract replaces the things that a formula mentions, but not its own variables.
func abstract(t *Term, own []*Term, hole func(thing *Term) *Term) *Term {
	if b, ok := asBinder(t); ok {
		own = append(slices.Clip(own), b.variable)
	}
	return t.MapArgs(func(arg *Term) *Term {
		switch {
		case isFormula(arg):
			return abstract(arg, own, hole)
		case arg.Kind == Number || slices.ContainsFunc(own, arg.Contains):
			return arg
		}
		return hole(arg)
	})
}

// descriptionName is the~dog for a lone noun, and otherwise a word of the
// description with a digest of all of it.
func descriptionName(shape, v *Term, holes []*Term) string {
	if shape.Equal(New(shape.Name, append([]*Term{v}, holes...)...)) {
		return "the~" + escape(shape.Name)
	}
	word := shape
	for len(word.Args) > 0 && isFormula(word.Args[len(word.Args)-1]) {
		word = word.Args[len(word.Args)-1]
	}
	return "the~" + escape(word.Name) + "~" + digest(New("the", v, shape).String())
}

func digest(text string) string {
	hash := fnv.New64a()
	hash.Write([]byte(text))
	return fmt.Sprintf("%012x", hash.Sum64()>>16)
}

// hasVariable reports whether t holds a variable, real or reified.
func hasVariable(t *Term) bool {
	return t.Kind == Variable || strings.HasPrefix(t.Name, "x~") || slices.ContainsFunc(t.Args, hasVariable)
}
