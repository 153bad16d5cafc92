package ask

import (
	"slices"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/semantics"
)

// count returns how many things meet a quantifier's restriction and scope. Where
// a column already counts them, as "points" does, its numbers are added up.
func (b *builder) count(q quantifier, s *scope) (*variable, *cond) {
	x, inner := b.bind(q, s)
	x.plural = true
	n := b.variable(numbers)
	if !numeric(x.guess) {
		return n, tally(query.Count, n, x, append(b.restriction(x, q, inner), b.build(q.scope, inner)...))
	}
	x.row = b.variable(nil)
	b.denies = true // a total of nothing may be a value that is missing
	body := append(b.restriction(x, q, inner), b.build(q.scope, inner)...)
	if x.owner == nil || !x.counts() {
		b.fail("%q is a number, not things to count; ask for its total, or count what has it", spoken(x.noun))
	}
	return n, tally(query.Total, n, x, body)
}

// counts reports whether a number says how many there are of its own noun.
func (v *variable) counts() bool {
	return v.measures != nil && !slices.ContainsFunc(v.measures, func(o option) bool { return !o.Counts })
}

// percentage returns the share of a quantifier's restriction that meets its scope.
func (b *builder) percentage(q quantifier, s *scope, whole bool) (*variable, []*cond) {
	part, some := b.count(q, s)
	q.scope = truth
	total, every := b.count(q, s)
	n := b.variable(numbers)
	return n, []*cond{some, every, {op: percent, vars: []*variable{n, part, total}, whole: whole}}
}

// numberOf builds "the number of countries", if that is what a form says of x.
func (b *builder) numberOf(t *term, s *scope) ([]*cond, bool) {
	things, ok := quantified(t)
	if !ok || !things.scope.Is("number", 2) || things.scope.Args[1] != things.x || b.attributes("number") != nil && things.name == "def" {
		return nil, false
	}
	x, _ := b.argument(things.scope.Args[0], s)
	things.scope = truth
	n, count := b.count(things, s)
	return []*cond{count, equal(x, n)}, true
}

// aggregate builds a total or an average. If a holder has it, as in "continents
// with a total area over 5", it is of the holder's own things.
func (b *builder) aggregate(t *term, s *scope, holder *variable) []*cond {
	result, _ := b.argument(t.Args[1], s)
	inside, tests := b.partTests(t.Args[1], t.Args[2], holder != nil)
	if counted := find(inside, func(t *term) bool { return t.Is("number", 2) }); counted != nil && counted.Args[0] == t.Args[1] {
		if things, ok := quantified(inside); ok && numeric(b.guess(things.x, things.restriction)) { // "number of pages" is "pages"
			return b.aggregate(semantics.New(t.Name, t.Args[0], t.Args[1], things.restriction.Replace(things.x, t.Args[1])), s, holder)
		}
		if t.Args[0].Name != "total" || holder != nil {
			return b.fail("an average needs a column of numbers")
		}
		return b.build(t.Args[2], s)
	}
	x := b.variable(nil)
	x.guess, x.phrase, x.row = b.guess(t.Args[1], inside), result.phrase, b.variable(nil)
	inner := s.with(t.Args[1], x)
	if holder != nil {
		at := semantics.NewVariable()
		inside, inner = b.giveOwner(inside, t.Args[1], at), inner.with(at, holder)
	}
	b.summaries++
	x.plural = result.plural
	body := b.build(inside, inner)
	b.summaries--
	if !numeric(x.guess) || x.owner == nil {
		return b.fail("only a column of numbers has a %s; one cell of text, such as \"12 kg\", makes a column text", t.Args[0].Name)
	}
	b.presumeValues(t, inside)
	result.noun, result.start = t.Args[0].Name+"_"+x.noun, numbers
	sum := tally(query.Total, result, x, body)
	if t.Args[0].Name == "average" {
		sum.tally, sum.whole = query.Average, b.Whole
	}
	return append(b.build(tests, s), sum)
}

// presumeValues notes that a total of no numbers at all is not zero.
func (b *builder) presumeValues(t, inside *term) {
	if x := t.Args[1]; closed(inside, x) && find(inside, func(t *term) bool { return t.Is("each", 3) }) == nil {
		some := quantifier{name: "exists", x: x, restriction: semantics.New("aggregate", semantics.New("average"), x, inside), scope: truth}
		b.presumed = append(b.presumed, presumption{some.term(), "the tables give no numbers to take the " + t.Args[0].Name + " of", false})
	}
}

// partTests takes from a held aggregate's restriction what is said of the result:
// in "a total area over 5" it is the total that is over 5.
func (b *builder) partTests(x, restriction *term, held bool) (inside, tests *term) {
	if !held {
		return restriction, truth
	}
	var kept, moved []*term
	for _, c := range conjuncts(restriction) {
		owned := find(c, func(t *term) bool { return b.isOwned(t) && t.Args[0] == x })
		switch {
		case owned != nil:
			kept = append(kept, semantics.New(owned.Name, x))
			moved = append(moved, c.Replace(owned, semantics.New("=", x, owned.Args[1])))
		case find(c, func(t *term) bool { return b.isComparison(t) && slices.Contains(t.Args, x) && b.ordering(t) == nil }) != nil:
			moved = append(moved, c)
		default:
			kept = append(kept, c)
		}
	}
	return and(kept...), and(moved...)
}

// giveOwner makes area(X) into area(X,Owner).
func (b *builder) giveOwner(t, x, owner *term) *term {
	noun := find(t, func(t *term) bool { return len(t.Args) == 1 && t.Args[0] == x && b.attributes(t.Name) != nil })
	if noun == nil {
		return t
	}
	return t.Replace(noun, semantics.New(noun.Name, x, owner))
}
