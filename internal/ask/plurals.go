package ask

import "slices"

// universal says that nothing meets the restriction without meeting the scope.
func (b *builder) universal(q quantifier, s *scope) []*cond {
	x, inner := b.bind(q, s)
	b.presume(q)
	b.denies = true
	return []*cond{not(append(b.restriction(x, q, inner), not(b.build(q.scope, inner)...))...)}
}

// plural decides what "the countries", "all countries", "every country" and
// "each country" do. Where they only complete another noun, or are what is asked
// for, they supply their members. Elsewhere they are universal, but for "the
// countries" in a wh-question: "Which rivers flow through the countries in
// Scandinavia?" asks for any.
func (b *builder) plural(t *term, q quantifier, s *scope) []*cond {
	definite := q.name == "all" || q.name == "the"
	other := equated(q.scope, q.x)
	host, completes := b.host(q, s)
	switch {
	case other != nil && (definite || s.lookup(other) == b.asked && b.asked != nil):
		return b.members(q, s)
	case completes && (q.name == "each" || b.distributes(q, host)) && b.liftable(q):
		return b.lift(t, q, s)
	case completes && (definite || b.isOwned(q.scope) || b.apart(q, host)):
		return b.members(q, s)
	case q.name == "each" && b.asked != nil && b.negations == 0 && b.liftable(q):
		return b.lift(t, q, s)
	case definite && (b.asked != nil || b.negations > 0) && !b.compares(q):
		return b.members(q, s)
	}
	return b.universal(q, s)
}

func (b *builder) members(q quantifier, s *scope) []*cond {
	if q.name != "the" {
		q.name = "all"
	}
	return b.existential(q, s)
}

// host returns the variable whose noun phrase a quantifier completes, as "each
// continent" does in "the countries in each continent".
func (b *builder) host(q quantifier, s *scope) (*variable, bool) {
	if !isAtomic(q.scope) || len(q.scope.Args) != 2 || q.scope.Args[1] != q.x || b.isComparison(q.scope) {
		return nil, false
	}
	host := s.lookup(q.scope.Args[0])
	lemma, _ := b.verb(q.scope)
	return host, host != nil && !host.restricted && lemma == ""
}

// distributes reports whether a plural inside a phrase gives it one value for
// each member: "the largest cities of the continents", "a city in every country".
func (b *builder) distributes(q quantifier, host *variable) bool {
	summary := isRanking(host.phrase.restriction) || isAggregate(host.phrase.restriction)
	if q.name == "every" {
		return b.isOwned(q.scope) || b.apart(q, host)
	}
	return summary && host.plural && !host.phrase.restriction.Is("ranked", 3) ||
		q.name == "all_of" && b.asked == nil && !summary && b.apart(q, host)
}

// apart reports whether no one host can be so related to several members.
func (b *builder) apart(q quantifier, host *variable) bool {
	return numeric(host.guess) || b.functional(q.scope, 0, 1, host.guess, b.guess(q.x, q.restriction))
}

func (b *builder) compares(q quantifier) bool {
	return slices.ContainsFunc(conjuncts(q.scope), func(t *term) bool {
		return find(t, func(t *term) bool { return b.isComparison(t) && slices.Contains(t.Args, q.x) }) != nil
	})
}

func (b *builder) liftable(q quantifier) bool { return closed(q.restriction, q.x) }

// lift makes a phrase range over the whole question. It may be met again, when a
// superlative repeats the phrase that holds it.
func (b *builder) lift(t *term, q quantifier, s *scope) []*cond {
	x := b.keyOf[t]
	if x == nil {
		var inner *scope
		x, inner = b.bind(q, nil)
		conds := b.restriction(x, q, inner)
		b.keys, b.lifted, b.keyOf[t] = append(b.keys, x), append(b.lifted, conds...), x
		b.presume(q)
	}
	return b.build(q.scope, s.with(q.x, x))
}
