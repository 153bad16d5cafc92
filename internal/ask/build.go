package ask

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/vocab"
)

// A builder turns the logical form of one question into conds.
type builder struct {
	dictionary
	vars []*variable
	err  error // the first fault; building goes on without effect

	namesAnswer bool // the question itself says what the answer is
	doubtful    bool // people seldom mean such a thing

	asked     *variable // nil in a yes/no question
	negations int       // around what is being built
	summaries int       // aggregates and superlatives around it
	active    []*term   // superlatives being built, which must not restrict themselves

	// "Each" ranges over the whole question, and gives its answers their keys.
	keys   []*variable
	lifted []*cond
	keyOf  map[*term]*variable

	// What the question takes for granted, to be checked before a "no" or
	// "none" is believed.
	presumed []presumption
	denies   bool // a negation could turn a failed presumption into an answer
}

// A presumption is a yes/no question, and what to say if its answer is no.
type presumption struct {
	form    *term
	problem string
	soft    bool // its failure suggests another reading
}

func (b *builder) fail(format string, args ...any) []*cond {
	if b.err == nil {
		b.err = fmt.Errorf(format, args...)
	}
	return nil
}

// misread fails with an error that is shown only if no other reading has one.
func (b *builder) misread(format string, args ...any) []*cond {
	if b.err == nil {
		b.err = &misreading{fmt.Errorf(format, args...)}
	}
	return nil
}

func (b *builder) variable(kinds vocab.Kinds) *variable {
	v := &variable{id: len(b.vars), start: kinds, guess: kinds}
	if kinds == nil {
		v.start = b.Anything()
	}
	b.vars = append(b.vars, v)
	return v
}

var numbers = vocab.Kinds{vocab.Number}

// bind returns the variable of a quantifier, and the scope inside it.
func (b *builder) bind(q quantifier, s *scope) (*variable, *scope) {
	x := b.variable(nil)
	x.guess, x.phrase = b.guess(q.x, q.restriction), &phrase{q, s}
	x.plural = q.name == "all" || q.name == "the"
	return x, s.with(q.x, x)
}

// argument returns the variable for a predicate's argument. A name gets one of
// its own at each use, and the cond that says what it names.
func (b *builder) argument(t *term, s *scope) (*variable, []*cond) {
	if v := s.lookup(t); v != nil {
		return v, nil
	}
	v := b.variable(nil)
	switch {
	case isAmount(t):
		v.start, v.guess = numbers, numbers
		if t.Is("measure", 2) {
			v.noun, t = t.Args[1].Name, t.Args[0]
		}
		if v.amount, _ = new(big.Rat).SetString(t.Name); v.amount == nil {
			return v, b.fail("%s is not a number", t)
		}
	case vocab.IsDate(t.Name):
		v.name, v.start, v.guess = t.Name, vocab.Kinds{vocab.Date}, vocab.Kinds{vocab.Date}
	case isConstant(t) && b.IsName(t.Name):
		v.name, v.guess = t.Name, b.nameKinds(t)
		return v, []*cond{{op: named, vars: []*variable{v}, word: t.Name, names: b.Names(t.Name)}}
	case isConstant(t):
		return v, b.fail("the tables do not say what %q stands for", spoken(t.Name))
	default:
		return v, b.fail("the question is not about the things in the tables")
	}
	return v, nil
}

// build returns the conjunction that a form stands for.
func (b *builder) build(t *term, s *scope) []*cond {
	if b.err != nil || t.Is("true", 0) {
		return nil
	}
	if conds, ok := b.numberOf(t, s); ok {
		return conds
	}
	if q, ok := quantified(t); ok {
		return b.quantifier(t, q, s)
	}
	switch {
	case isAnd(t):
		return append(b.build(t.Args[0], s), b.build(t.Args[1], s)...)
	case t.Is(";", 2):
		return b.disjunction(t, s)
	case t.Is("not", 1):
		return b.negation(t.Args[0], s)
	case t.Is("compared", 1):
		return b.compared(t.Args[0], s)
	case isRanking(t):
		return b.superlative(t, s)
	case isAggregate(t):
		return b.aggregate(t, s, nil)
	case isAtomic(t):
		return b.predicate(t, s)
	}
	return b.misread("the tables cannot tell what %q adds here", spoken(t.Name))
}

func (b *builder) negation(t *term, s *scope) []*cond {
	if b.isComparison(t) { // a missing number is neither more nor not more
		return b.comparison(t, s, true)
	}
	return b.denial(func() []*cond { return b.build(t, s) })
}

func (b *builder) denial(body func() []*cond) []*cond {
	b.negations++
	b.denies = true
	defer func() { b.negations-- }()
	return []*cond{not(body()...)}
}

func disjuncts(t *term) []*term {
	if t.Is(";", 2) {
		return append(disjuncts(t.Args[0]), disjuncts(t.Args[1])...)
	}
	return []*term{t}
}

// disjunction also gives one owner to a value whose alternatives each name their
// own: "the area of Cuba or Haiti".
func (b *builder) disjunction(t *term, s *scope) []*cond {
	or := &cond{op: anyOf}
	owners := map[*variable][]*variable{}
	var ownerless []*variable
	for at := s; at != nil; at = at.outer {
		if at.v.owner == nil {
			ownerless = append(ownerless, at.v)
		}
	}
	for _, alternative := range disjuncts(t) {
		or.bodies = append(or.bodies, b.build(alternative, s))
		for _, v := range ownerless {
			if v.owner != nil {
				owners[v], v.owner, v.implicit = append(owners[v], v.owner), nil, false
			}
		}
	}
	for _, v := range ownerless {
		if len(owners[v]) == len(or.bodies) {
			v.owner = b.variable(nil)
			v.owner.plural = true
			for i, owner := range owners[v] {
				or.bodies[i] = append(or.bodies[i], equal(v.owner, owner))
			}
		}
	}
	return []*cond{or}
}

// restriction builds what a phrase says of its variable.
func (b *builder) restriction(x *variable, q quantifier, s *scope) []*cond {
	conds := b.build(q.restriction, s)
	x.restricted = true
	return conds
}

var counts = map[string]query.Order{
	"number": query.Equal, "exactly": query.Equal, "more_than": query.Greater, "fewer_than": query.Less,
	"at_least": query.Greater | query.Equal, "at_most": query.Less | query.Equal,
}

func (b *builder) quantifier(t *term, q quantifier, s *scope) []*cond {
	if order, ok := counts[q.name]; ok && q.number != nil {
		n, count := b.count(q, s)
		amount, _ := b.argument(q.number, s)
		return []*cond{count, compare(n, order, amount)}
	}
	switch q.name {
	case "exists", "def":
		return b.existential(q, s)
	case "all", "the", "all_of", "every", "each":
		return b.plural(t, q, s)
	case "the_most", "the_fewest":
		return b.mostOf(t, q, s)
	case "more_than_for", "fewer_than_for":
		return b.countAgainst(q, s)
	case "most":
		n, count := b.percentage(q, s, false)
		return append(count, compare(n, query.Greater, b.amount(50)))
	case "only":
		x, inner := b.bind(q, s)
		others := b.denial(func() []*cond { return append(b.build(q.scope, inner), not(b.restriction(x, q, inner)...)) })
		return append(b.existential(q, s), others...)
	case "which", "how_many", "percentage":
		return b.fail("only one thing can be asked at a time")
	}
	return b.fail("%q is too vague; give a number", q.name)
}

func (b *builder) existential(q quantifier, s *scope) []*cond {
	if conds, ok := b.relative(q, s); ok {
		return conds
	}
	x, inner := b.bind(q, s)
	b.presume(q)
	if b.lacksOwner(q) {
		return b.misread("say whose %s is meant", spoken(q.restriction.Name))
	}
	if numeric(x.guess) && !b.hasNoun(q) { // "earns more than Ann": the verb says what to compare
		scope := b.build(q.scope, inner)
		return append(b.restriction(x, q, inner), scope...)
	}
	conds := append(b.restriction(x, q, inner), b.build(q.scope, inner)...)
	if q.name == "exists" && len(q.restriction.Args) == 1 && x.counts() { // to have awards is to have more than 0
		conds = append(conds, compare(x, query.Greater, b.amount(0)))
	}
	return conds
}

// lacksOwner reports whether a phrase is "the population" with nothing to say of what.
func (b *builder) lacksOwner(q quantifier) bool {
	noun := q.restriction
	return q.name == "def" && len(noun.Args) == 1 && b.classes(noun.Name) == nil && b.attributes(noun.Name) != nil &&
		find(q.scope, func(t *term) bool {
			return isAtomic(t) && t.Args[len(t.Args)-1] == q.x && !t.Is("=", 2) && !b.isComparison(t)
		}) == nil
}

func (b *builder) amount(n int64) *variable {
	v := b.variable(numbers)
	v.amount = big.NewRat(n, 1)
	return v
}

func (b *builder) hasNoun(q quantifier) bool {
	return find(q.restriction, func(t *term) bool {
		return isAtomic(t) && t.Args[0] == q.x && (b.Senses(vocab.Noun, t.Name) != nil || t.Name == "number")
	}) != nil
}

// presume notes that a definite phrase must describe something, and have the
// number by which it is compared. "What is the ocean that borders Chad?" may
// have no answer, but "Which countries border it?" has no sense.
func (b *builder) presume(q quantifier) {
	if q.name == "exists" || !closed(q.restriction, q.x) || q.restriction.Is("true", 0) {
		return
	}
	phrase := quantifier{name: "exists", x: q.x, restriction: q.restriction, scope: truth}
	noun := b.noun(q)
	valued := b.classes(noun) == nil && find(q.restriction, func(t *term) bool { return b.isOwned(t) && t.Args[0] == q.x }) != nil
	switch {
	case q.name == "the":
		phrase.name, phrase.number = "exactly", q.number
		b.presumed = slices.Insert(b.presumed, 0, presumption{phrase.term(), "the tables do not hold exactly " + q.number.Name + " of those", false})
		b.denies = true
	case isAggregate(q.restriction):
	case valued:
		b.presumed = append(b.presumed, presumption{phrase.term(), "the tables give no " + spoken(noun) + " for that", false})
	case q.name == "def" && equated(q.scope, q.x) == nil:
		b.presumed = append(b.presumed, presumption{phrase.term(), "the tables hold no such " + spoken(noun), false})
	case q.name == "all" && b.compares(q): // everything is larger than none
		b.presumed = append(b.presumed, presumption{phrase.term(), "the tables hold no such " + spoken(noun), true})
	}
}

// noun returns the head of a phrase.
func (d dictionary) noun(q quantifier) string {
	if t := find(q.restriction, func(t *term) bool {
		return isAtomic(t) && t.Args[0] == q.x && d.Senses(vocab.Noun, t.Name) != nil
	}); t != nil {
		return t.Name
	}
	return "thing"
}
