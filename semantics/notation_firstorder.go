package semantics

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// A problem is a form in first-order logic. Its formulas are terms whose
// logical functors are the ones below. Every other functor is a symbol, spelled
// so that no two sorts of thing share a name and none is a prover's own word.
type problem struct {
	axioms []*Term // what the form's definite descriptions pick
	claim  *Term
	asked  bool // the claim is to be proved, not assumed

	bound     []*Term // the variables in scope
	symbols   []symbol
	described []string // the descriptions that have their axioms
	depth     int      // of reified quantifiers
	nodes     int
	err       error
}

// The logical functors. No symbol begins with a colon.
const (
	folAnd, folOr, folIf, folNot = ":and", ":or", ":=>", ":not"
	folAll, folSome              = ":forall", ":exists" // (Variable, Formula)
	folEqual, folTrue            = ":=", ":true"
)

// A count is spelled out with a variable for each thing counted, and a
// superlative says its range twice, so nested ones multiply.
const (
	mostCounted = 20
	mostNodes   = 200_000
)

var errTooLarge = errors.New("its nested counts and superlatives make the formula too large")

// Operators whose first arguments are true if the whole is: "sang in Paris"
// implies "sang", and "left because it rained" both clauses.
var veridical = map[string]int{
	"at": 1, "on": 1, "in": 1, "near": 1, "by": 1, "with": 1, "without": 1, "during": 1, "within": 1,
	"behind": 1, "beside": 1, "inside": 1, "outside": 1, "before": 1, "until": 1, "because_of": 1, "in_order": 1,
	"after": 1, "since": 1, "while": 1, "because": 2, "although": 2, "though": 2, "whereas": 2,
}

// "Must sign and leave" is "must sign" and "must leave". It is not so with "can".
var necessities = []string{"must", "shall", "should", "will", "would"}

func newProblem(form *Term) (*problem, error) {
	p := &problem{}
	if p.asked = form.Is("whether", 1); p.asked {
		form = form.Args[0]
	}
	p.claim = p.formula(form)
	return p, p.err
}

func (p *problem) refuse(err error) *Term {
	if p.err == nil {
		p.err = err
	}
	return New(folTrue)
}

func (p *problem) formula(t *Term) *Term {
	if p.nodes++; p.nodes > mostNodes {
		return p.refuse(errTooLarge)
	}
	if b, ok := asBinder(t); ok {
		return p.quantified(b)
	}
	if sign := signOf(t); sign != "" {
		name := map[string]string{"&": folAnd, ";": folOr, "→": folIf}[sign]
		return folJoin(name, p.formula(t.Args[0]), p.formula(t.Args[1]))
	}
	switch {
	case t.Kind != Compound || t.Name == picked:
		return p.refuse(fmt.Errorf("%s stands where a formula should", t))
	case t.Is("true", 0):
		return New(folTrue)
	case t.Is("not", 1):
		return New(folNot, p.formula(t.Args[0]))
	case t.Is("=", 2):
		return New(folEqual, p.term(t.Args[0]), p.term(t.Args[1]))
	case t.Is("whether", 1):
		return p.refuse(errors.New("a prover takes one question at a time"))
	case t.Is("command", 1) && isFormula(t.Args[0]):
		return p.refuse(errors.New("a command is neither true nor false"))
	case isSuperlative(t):
		return p.superlative(t)
	}
	return p.atom(t)
}

// atom reifies the formulas among a predicate's arguments.
func (p *problem) atom(t *Term) *Term {
	if len(t.Args) > 0 && (veridical[t.Name] == 1 || slices.Contains(necessities, t.Name)) {
		with := func(first *Term) *Term { return New(t.Name, append([]*Term{first}, t.Args[1:]...)...) }
		inner := t.Args[0]
		if b, ok := asBinder(inner); ok && b.name == "def" {
			return p.formula(with(b.scope.Replace(b.variable, p.pick(b))))
		}
		if signOf(inner) == "&" {
			return p.formula(New("&", with(inner.Args[0]), with(inner.Args[1])))
		}
	}
	atom := p.apply(t.Name, true, t.Args)
	for _, arg := range t.Args[:min(veridical[t.Name], len(t.Args))] {
		if isFormula(arg) {
			atom = folJoin(folAnd, p.formula(arg), atom)
		}
	}
	return atom
}

func (p *problem) quantified(b binder) *Term {
	both := New("&", b.within, b.scope)
	switch {
	case b.count != nil:
		return p.counted(b, both)
	case b.name == "exists":
		return p.under(folSome, b.variable, both)
	case slices.Contains(universals, b.name):
		return p.under(folAll, b.variable, New("if", b.within, b.scope))
	case b.name == "only":
		return p.under(folAll, b.variable, New("if", b.scope, b.within))
	case b.name == "def":
		return p.formula(b.scope.Replace(b.variable, p.pick(b)))
	case b.name == "which" || b.name == "how_many" || b.name == "percentage":
		return p.refuse(errors.New("a wh-question is neither true nor false; ask a yes/no question"))
	}
	// "Most dogs bark" is a fact of its own, which implies that some do. "Few" does not.
	fact := p.apply("holds", true, []*Term{New(b.name, b.variable, b.within, b.scope)})
	if b.name == "few" || b.name == "the_fewest" {
		return fact
	}
	return folJoin(folAnd, p.under(folSome, b.variable, both), fact)
}

// under quantifies a form. The variable is renewed, since conjuncts reuse theirs.
func (p *problem) under(quantifier string, v, form *Term) *Term {
	fresh := NewVariable()
	p.bound = append(p.bound, fresh)
	body := p.formula(form.Replace(v, fresh))
	p.bound = p.bound[:len(p.bound)-1]
	return New(quantifier, fresh, body)
}

func (p *problem) counted(b binder, form *Term) *Term {
	n, err := strconv.Atoi(b.count.Name)
	if err != nil || n < 0 || n > mostCounted {
		return p.refuse(fmt.Errorf("it counts %s things, and only whole numbers up to %d are spelled out", b.count.Name, mostCounted))
	}
	atLeast := func(n int) *Term {
		things := make([]*Term, n)
		for i := range things {
			things[i] = NewVariable()
		}
		all := New("true")
		for i, thing := range slices.Backward(things) {
			for _, earlier := range things[:i] {
				all = New("&", New("not", New("=", earlier, thing)), all)
			}
			all = New("exists", thing, form.Replace(b.variable, thing), all)
		}
		return p.formula(all)
	}
	switch b.name {
	case "more_than":
		return atLeast(n + 1)
	case "fewer_than":
		return New(folNot, atLeast(n))
	case "at_most":
		return New(folNot, atLeast(n+1))
	case "exactly":
		return folJoin(folAnd, atLeast(n), New(folNot, atLeast(n+1)))
	}
	return atLeast(n)
}

// superlative says that the largest dog is a dog, and larger than any other.
func (p *problem) superlative(t *Term) *Term {
	adjective, x, within := t.Args[0], t.Args[1], t.Args[2]
	other, than := NewVariable(), map[string]string{"greatest": "more", "least": "less"}[t.Name]
	rivals := New("&", replaceTerm(within, x, other), New("not", New("=", other, x)))
	return p.formula(New("&", within, New("each", other, rivals, New(than, adjective, x, other))))
}

// replaceTerm is replace for any term: "Ann is the tallest" has a name for X.
func replaceTerm(t, old, value *Term) *Term {
	if t.Equal(old) {
		return value
	}
	return t.MapArgs(func(arg *Term) *Term { return replaceTerm(arg, old, value) })
}

// folJoin is New for a connective, less any "true" that adds nothing.
func folJoin(name string, left, right *Term) *Term {
	switch {
	case name != folOr && left.Is(folTrue, 0):
		return right
	case name == folAnd && right.Is(folTrue, 0):
		return left
	}
	return New(name, left, right)
}
