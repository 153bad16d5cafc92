package ask

import (
	"slices"
	"strconv"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/semantics"
)

// numberOrders are the verbs and prepositions that compare two numbers.
var numberOrders = map[string]query.Order{
	"exceeds": query.Greater, "above": query.Greater, "over": query.Greater,
	"below": query.Less, "under": query.Less, "equals": query.Equal, "equal_to": query.Equal,
}

// gradeOrders are the predicates that compare by an adjective: more(large,X,Y).
var gradeOrders = map[string]query.Order{"more": query.Greater, "less": query.Less, "as": query.Greater | query.Equal}

var mostOrFewest = map[query.Order]string{query.Greater: "the_most", query.Less: "the_fewest"}

const anyOrder = query.Less | query.Equal | query.Greater

// A scale is how a word ranks things.
type scale struct {
	word    string
	options []option
	order   query.Order // Greater if having more of the word is having a greater number
}

// scale returns how an adjective ranks x. A number ranks itself.
func (b *builder) scale(adjective string, x *variable) scale {
	s := scale{adjective, scales(b.Senses(vocab.Adjective, adjective)), vocab.Degrees[adjective]}
	if s.order != 0 && numeric(x.guess) {
		return s
	}
	if len(s.options) == 0 {
		b.fail("the tables do not say what %q measures; name the column instead", spoken(adjective))
		return s
	}
	// A greater age is older, but so is a lesser year.
	s.order = s.options[max(0, slices.IndexFunc(s.options, func(o option) bool { return o.Kinds[0].Meets(x.guess) }))].Order
	s.options = slices.DeleteFunc(s.options, func(o option) bool { return o.Order != s.order })
	return s
}

// measure returns the number by which a thing is ranked.
func (b *builder) measure(by scale, x *variable) (*variable, []*cond) {
	if numeric(x.guess) {
		return x, nil
	}
	if by.options == nil {
		return x, b.fail("%q needs numbers to compare", spoken(by.word))
	}
	if p := x.phrase; p != nil && p.name == "def" && x.restricted && closed(p.restriction, p.x) {
		has := quantifier{name: "exists", x: p.x, restriction: p.restriction, scope: semantics.New("degree", semantics.New(by.word), p.x, truthValue)}
		b.presumed = append(b.presumed, presumption{has.term(), "the tables give no number to rank that " + spoken(b.noun(p.quantifier)) + " by", false})
	}
	n := b.variable(vocab.Kinds{vocab.Number, vocab.Date})
	n.owner = x
	return n, []*cond{relate(by.word, by.options, x, n)}
}

// truthValue stands in degree(Word,X,_) for any number at all.
var truthValue = semantics.New("some number")

func (b *builder) comparison(t *term, s *scope, denied bool) []*cond {
	n := len(t.Args)
	x, conds := b.argument(t.Args[n-2], s)
	y, naming := b.argument(t.Args[n-1], s)
	by, order := scale{word: t.Name, options: b.ordering(t)}, numberOrders[t.Name]
	if by.options != nil {
		order = by.options[0].Order
	} else if n == 3 {
		by = b.scale(t.Args[0].Name, x)
		if order = gradeOrders[t.Name]; by.order == query.Less {
			order = order.Reverse()
		}
	}
	if numeric(x.guess) && x.owner != nil && n == 2 && by.options != nil && !x.guess.Meets(by.options[0].Kinds[1].Common(vocab.Kinds{vocab.Date})) {
		x = x.owner // "the total amount after 2020"
	}
	if numeric(x.guess) && x.measures != nil { // "a population larger than India"
		by.options = x.measures
	}
	if denied {
		order ^= anyOrder
	}
	m, first := b.measure(by, x)
	k, second := b.measure(by, y)
	return slices.Concat(conds, naming, first, second, []*cond{compare(m, order, k)})
}

// degree builds "X is D large".
func (b *builder) degree(t *term, s *scope) []*cond {
	x, conds := b.argument(t.Args[1], s)
	by := scale{word: t.Args[0].Name, options: b.ordering(semantics.New(t.Args[0].Name, truth, truth))}
	if by.options == nil {
		by = b.scale(by.word, x)
	}
	n, measured := b.measure(by, x)
	if t.Args[2] == truthValue {
		return append(conds, measured...)
	}
	d, _ := b.argument(t.Args[2], s)
	return slices.Concat(conds, measured, []*cond{b.identity(d, n)})
}

// direction returns which end of a scale a superlative wants.
func direction(t *term, order query.Order) query.Order {
	if t.Name == "least" {
		return order.Reverse()
	}
	return order
}

// places parts ranked(From,To,Superlative), or a plain superlative.
func (b *builder) places(t *term) (from, to int, superlative *term) {
	if t.Name != "ranked" {
		return 1, 1, t
	}
	from, _ = strconv.Atoi(t.Args[0].Name)
	to, _ = strconv.Atoi(t.Args[1].Name)
	if from < 1 || to < from || t.Args[2].Name == "ranked" || !isRanking(t.Args[2]) {
		b.fail("a rank is a whole number from 1")
		return 1, 1, semantics.New("greatest", t.Args...)
	}
	return from, to, t.Args[2]
}

// superlative builds "the largest N", and "is the largest", which ranks its
// subject among the things that the subject's own phrase describes.
func (b *builder) superlative(whole *term, s *scope) []*cond {
	from, to, t := b.places(whole)
	x, conds := b.argument(t.Args[1], s)
	b.summaries++
	defer func() { b.summaries-- }()
	rival, body := x, []*cond(nil)
	if t.Args[2].Is("true", 0) {
		if rival, body = b.rivals(whole, x); body == nil && x == b.asked {
			return b.misread("say among what to look")
		}
		conds = append(conds, equal(x, rival))
	} else {
		body = b.build(t.Args[2], s)
	}
	by := b.scale(t.Args[0].Name, rival)
	rival.restricted = false // so that it is not presumed to have a measure
	n, measured := b.measure(by, rival)
	body = append(body, measured...)
	x.owner, x.implicit = nil, false
	return append(conds, &cond{op: best, vars: []*variable{rival, n}, bodies: [][]*cond{body}, order: direction(t, by.order), from: from, to: to})
}

// compared builds a comparative with no "than". It can only choose among things
// that the question names: "Which is larger, France or Spain?"
func (b *builder) compared(ranking *term, s *scope) []*cond {
	x := s.lookup(ranking.Args[1])
	names := func(c *term) bool {
		return !holds(c, ranking) && find(c, func(t *term) bool {
			other := equated(t, x.phrase.x)
			return other != nil && isConstant(other)
		}) != nil
	}
	if x == nil || x.phrase == nil || !slices.ContainsFunc(conjuncts(and(x.phrase.restriction, x.phrase.scope)), names) {
		return b.fail("%q needs something to compare with", ranking.Args[0].Name)
	}
	return b.superlative(ranking, s)
}

// rivals returns a variable for the things among which x is ranked: those that
// meet its restriction, and whatever the question has said of it so far.
func (b *builder) rivals(ranking *term, x *variable) (*variable, []*cond) {
	rival := b.variable(nil)
	rival.guess = x.guess
	if x.phrase == nil {
		return rival, nil
	}
	b.active = append(b.active, ranking)
	defer func() { b.active = b.active[:len(b.active)-1] }()
	isActive := func(t *term) bool {
		return slices.ContainsFunc(b.active, func(ranking *term) bool { return holds(t, ranking) })
	}
	said := slices.DeleteFunc(conjuncts(x.phrase.restriction), isActive)
	if x == b.asked && x.restricted {
		scope := conjuncts(x.phrase.scope)
		said = append(said, slices.DeleteFunc(scope[:max(0, slices.IndexFunc(scope, isActive))], ranks)...)
	}
	rival.phrase = x.phrase
	conds := b.build(and(said...), x.phrase.outer.with(x.phrase.x, rival))
	rival.phrase, rival.restricted = nil, true
	return rival, conds
}

// ranks reports whether a form holds a superlative.
func ranks(t *term) bool {
	return find(t, func(t *term) bool { return isRanking(t) || t.Is("the_most", 3) || t.Is("the_fewest", 3) }) != nil
}

// relative builds the phrases whose meaning depends on the subject that has them.
// "Which African country has the largest population?" ranks African countries,
// and "Which continents have a total area over 5?" adds up each one's own.
func (b *builder) relative(q quantifier, s *scope) ([]*cond, bool) {
	if !isRanking(q.restriction) && !isAggregate(q.restriction) || !isAtomic(q.scope) || len(q.scope.Args) < 2 {
		return nil, false
	}
	has := q.scope
	lemma, _ := b.verb(has)
	owning := isHaving(has) || lemma == "contain" || lemma != "" && numeric(b.guess(q.x, q.restriction)) && !b.isComparison(has)
	if !owning || has.Args[len(has.Args)-1] != q.x || b.owns(innermost(q.restriction), q.x) && !b.hasAmount(q) {
		return nil, false
	}
	subject, conds := b.argument(has.Args[0], s)
	if isAggregate(q.restriction) {
		x, inner := b.bind(q, s)
		x.phrase.scope = truth
		return append(conds, b.aggregate(q.restriction, inner, subject)...), true
	}
	from, to, t := b.places(q.restriction)
	rival, body := b.rivals(q.restriction, subject)
	x, inner := b.bind(q, s.with(has.Args[0], rival))
	if isAggregate(t.Args[2]) {
		body = append(body, b.aggregate(t.Args[2], inner, rival)...)
	} else {
		body = slices.Concat(body, b.build(t.Args[2], inner), b.build(has, inner))
	}
	by := b.scale(t.Args[0].Name, x)
	n, measured := b.measure(by, x)
	ranked := &cond{op: best, vars: []*variable{rival, n}, bodies: [][]*cond{append(body, measured...)}, order: direction(t, by.order), from: from, to: to}
	return append(conds, equal(subject, rival), ranked), true
}

// innermost returns the restriction inside any superlatives and aggregates.
func innermost(t *term) *term {
	for isRanking(t) || isAggregate(t) {
		t = t.Args[2]
	}
	return t
}

// hasAmount reports whether a noun's "of" gives a number: "a total area of 5".
func (b *builder) hasAmount(q quantifier) bool {
	t := innermost(q.restriction)
	if inner, ok := quantified(t); ok {
		return !b.hasNoun(inner) && numeric(b.guess(inner.x, inner.restriction))
	}
	return len(t.Args) == 2 && isAmount(t.Args[1])
}

// mostOf builds "borders the most countries", which ranks the subject.
func (b *builder) mostOf(t *term, q quantifier, s *scope) []*cond {
	at := b.subject(q, s)
	if at == nil {
		return b.fail(`"the most" needs a subject to rank`)
	}
	subject, conds := b.argument(at, s)
	rival, body := b.rivals(t, subject)
	inner := s.with(at, rival)
	if body == nil { // nothing says who the rivals are, so take those that have any
		body = b.existential(quantifier{name: "exists", x: q.x, restriction: q.restriction, scope: q.scope}, inner)
	}
	n, count := b.count(q, inner)
	order := query.Greater
	if q.name == "the_fewest" {
		order = query.Less
	}
	ranked := &cond{op: best, vars: []*variable{rival, n}, bodies: [][]*cond{append(body, count)}, order: order, from: 1, to: 1}
	return append(conds, equal(subject, rival), ranked)
}

// subject returns what a quantifier's scope is about, beside its own variable:
// the nearest variable that is no key, or else a name.
func (b *builder) subject(q quantifier, s *scope) *term {
	for at := s; at != nil; at = at.outer {
		if at.term != q.x && q.scope.Contains(at.term) && !slices.Contains(b.keys, at.v) {
			return at.term
		}
	}
	return find(q.scope, func(t *term) bool { return isConstant(t) && b.IsName(t.Name) })
}

// countAgainst builds "has more cities than India": more_than_for(india,X,R,S).
func (b *builder) countAgainst(q quantifier, s *scope) []*cond {
	at := b.subject(q, s)
	if at == nil {
		return b.fail(`"more than" needs a subject to compare`)
	}
	other, conds := b.argument(q.number, s)
	own, first := b.count(q, s)
	theirs, second := b.count(q, s.with(at, other))
	return append(conds, first, second, compare(own, counts[q.name[:len(q.name)-len("_for")]], theirs))
}
