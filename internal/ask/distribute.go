package ask

import (
	"math/big"
	"slices"

	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/semantics"
)

// A distributor settles what "and" means where the tables show that it cannot
// be an intersection. Nothing is the capital of both Kenya and Mali, so each has
// its own; no city is in both China and India, so those of either are meant.
type distributor struct {
	dictionary
	asked     []*term         // the variables whose values are the answer
	conjoined map[string]bool // the words beside an "and"
	scale     *big.Rat        // of the last "million" or the like, or nil
	apart     bool            // the question asks for an answer for each name
	both      bool            // the question insists on an intersection
}

// rewrite works from the inside out, so that "the populations of the capitals of
// Kenya and Mali" becomes one phrase for each country.
func (d *distributor) rewrite(t *term) *term {
	if isAtomic(t) {
		return d.ranges(t)
	}
	if q, ok := quantified(t); ok && q.name == "which" {
		d.asked = append(d.asked, q.x)
	}
	t = countedPhrases(t).MapArgs(d.rewrite)
	q, ok := quantified(t)
	if !ok {
		return t
	}
	if summaries := conjuncts(q.restriction); len(summaries) > 1 && !isWh(q) && !slices.ContainsFunc(summaries, notSummary) {
		for i, restriction := range summaries { // the largest and smallest countries
			q.restriction = restriction
			summaries[i] = d.phrase(q)
		}
		return and(summaries...)
	}
	return d.phrase(q)
}

func notSummary(t *term) bool { return !isRanking(t) && !isAggregate(t) }

// phrase rewrites a quantifier whose insides are done.
func (d *distributor) phrase(q quantifier) *term {
	if before, rest := hoist(q); before != nil {
		return and(append(before, d.phrase(rest))...)
	}
	kinds := d.guess(q.x, q.restriction)
	if q.name == "which" || q.name == "how_many" || q.name == "percentage" || q.name == "all" && q.scope.Is("&", 2) {
		q.scope = d.either(q, kinds)
	}
	cases, owned := d.cases(q.x, kinds, q.restriction)
	if cases == nil {
		return q.term()
	}
	if !d.separately(q, owned) {
		q.restriction = merge(cases)
		return q.term()
	}
	for i, restriction := range cases {
		q.restriction = restriction
		cases[i] = q.term()
	}
	return and(cases...)
}

// either joins by "or" the parts of a scope that cannot all be true of one thing.
func (d *distributor) either(q quantifier, kinds vocab.Kinds) *term {
	if d.apart || numeric(kinds) && q.name == "which" {
		return q.scope
	}
	if all := conjuncts(q.scope); q.name == "which" && len(all) > 1 && d.onePerName(q, all[0]) {
		return q.scope
	}
	if cases, _ := d.cases(q.x, kinds, q.scope); cases != nil && (q.name != "all" || !slices.ContainsFunc(conjuncts(q.scope), func(t *term) bool { return !d.identifies(t) })) {
		return chain(";", cases)
	}
	return q.scope
}

// onePerName reports whether a predicate gives its name just one of the things
// asked for: Paris is in one country.
func (d dictionary) onePerName(wh quantifier, t *term) bool {
	name := slices.IndexFunc(t.Args, isConstant)
	return isAtomic(t) && name >= 0 && d.functional(t, name, slices.Index(t.Args, wh.x), d.nameKinds(t.Args[name]), d.guess(wh.x, wh.restriction))
}

// identifies reports whether t says which thing something is: "are London and Paris".
func (d dictionary) identifies(t *term) bool {
	return t.Is("=", 2) || len(t.Args) == 1 && d.classes(t.Name) == nil && d.IsName(t.Name)
}

// separately reports whether a phrase is said of each of its cases in turn,
// and not once of them all together.
func (d *distributor) separately(q quantifier, owned bool) bool {
	other := equated(q.scope, q.x)
	asked := other != nil && slices.Contains(d.asked, other)
	summary := isRanking(q.restriction) || isAggregate(q.restriction)
	if d.apart {
		return true
	}
	switch q.name {
	case "all": // the largest cities in Japan and China
		return summary || owned && (asked || other == nil)
	case "def": // the total area of Cuba and Haiti; the capital of Cuba and Haiti
		return !summary && owned || isRanking(q.restriction) && owned && !numeric(d.guess(q.x, q.restriction))
	case "exists": // rivers in Europe and Asia
		return !summary && !asked && !(d.isOwned(q.scope) && !owned)
	}
	return false
}

// merge joins cases by "or", inside any superlative or aggregate that they share.
func merge(cases []*term) *term {
	first := cases[0]
	if !isRanking(first) && !isAggregate(first) {
		return chain(";", cases)
	}
	inner := make([]*term, len(cases))
	for i, c := range cases {
		inner[i] = c.Args[2]
	}
	return semantics.New(first.Name, first.Args[0], first.Args[1], merge(inner))
}

// cases returns one formula for each of the conjuncts about x that exclude one
// another, or nil. They are owned if each gives x a different owner.
func (d *distributor) cases(x *term, kinds vocab.Kinds, t *term) (cases []*term, owned bool) {
	if isRanking(t) || isAggregate(t) {
		cases, owned = d.cases(x, kinds, t.Args[2])
		for i, c := range cases {
			cases[i] = semantics.New(t.Name, t.Args[0], t.Args[1], c)
		}
		return cases, owned
	}
	all := conjuncts(t)
	rivals, owned := d.rivals(x, kinds, all)
	for _, chosen := range rivals {
		kept := and(slices.DeleteFunc(slices.Clone(all), func(c *term) bool { return c != chosen && slices.Contains(rivals, c) })...)
		if more, _ := d.cases(x, kinds, kept); more != nil && len(cases) < maxCases {
			cases = append(cases, more...)
		} else {
			cases = append(cases, kept)
		}
	}
	return cases, owned
}

// maxCases stops several lists in one phrase from multiplying without end. The
// query's own limit then refuses the question.
const maxCases = 1000

// rivals finds a group of conjuncts that no one x can meet together.
func (d *distributor) rivals(x *term, kinds vocab.Kinds, all []*term) (group []*term, owned bool) {
	if len(all) < 2 {
		return nil, false
	}
	for _, c := range all {
		if d.owns(c, x) {
			group = append(group, c)
		}
	}
	if len(group) > 1 && !d.both {
		return group, true
	}
	for i, first := range all {
		group = []*term{first}
		for _, c := range all[i+1:] {
			if !d.both && d.exclusive(x, kinds, first, c) {
				group = append(group, c)
			}
		}
		if len(group) > 1 {
			return group, false
		}
	}
	return nil, false
}

// owns reports whether t gives x an owner, at once or under the owner's quantifier.
func (d dictionary) owns(t, x *term) bool {
	if q, ok := quantified(t); ok {
		return d.owns(q.scope, x)
	}
	return d.isOwned(t) && t.Args[0] == x
}

// exclusive reports whether a and b say the same of x but for one word or name,
// and the tables let no x have both.
func (d *distributor) exclusive(x *term, kinds vocab.Kinds, a, b *term) bool {
	if !isAtomic(a) || !isAtomic(b) || !slices.Contains(a.Args, x) {
		return false
	}
	pairs, _ := differences(a, b)
	if len(pairs) != 1 || slices.Index(a.Args, x) != slices.Index(b.Args, x) {
		return false
	}
	if pairs[0][0] == a {
		return len(a.Args) == 1 && (d.conjoined[a.Name] || d.conjoined[b.Name]) && d.disjoint(kinds, a.Name, b.Name)
	}
	if d.isComparison(a) {
		return false
	}
	if a.Is("=", 2) || numeric(kinds) {
		return true
	}
	one, other := d.nameKinds(pairs[0][0]), d.nameKinds(pairs[0][1])
	return one.Meets(other) && d.functional(a, slices.Index(a.Args, x), slices.Index(a.Args, pairs[0][0]), kinds, one.Common(other))
}

// functional reports whether a predicate gives each thing at one argument no more
// than one of the others at another.
func (d dictionary) functional(t *term, from, to int, things, others vocab.Kinds) bool {
	if things == nil {
		things = d.Anything()
	}
	if others == nil {
		others = d.Anything()
	}
	if from < 0 || to < 0 {
		return false
	}
	found := lowestTier(slices.DeleteFunc(d.relations(t), func(o option) bool {
		return !o.kinds(from).Meets(things) || !o.kinds(to).Meets(others)
	}))
	return len(found) > 0 && !slices.ContainsFunc(found, func(o option) bool {
		return !o.Exclusive(o.place(from), o.place(to), things, others)
	})
}

// disjoint reports whether two nouns, or two adjectives, are of a sort and yet
// share no member: European and African, engineers and managers.
func (d dictionary) disjoint(kinds vocab.Kinds, a, b string) bool {
	if (d.Senses(vocab.Noun, a) == nil) != (d.Senses(vocab.Noun, b) == nil) {
		return false
	}
	one, other := d.classes(a), d.classes(b)
	if one == nil || other == nil {
		common := d.nameKinds(semantics.New(a)).Common(d.nameKinds(semantics.New(b)))
		link := semantics.New("of", truth, truth)
		return one == nil && other == nil && len(common) > 0 && (common.Meets(kinds) || d.functional(link, 0, 1, kinds, common))
	}
	return !slices.ContainsFunc(one, func(p option) bool {
		return slices.ContainsFunc(other, func(q option) bool { return p.Overlaps(q.Sense) })
	})
}
