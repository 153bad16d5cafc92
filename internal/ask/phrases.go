package ask

import (
	"math/big"
	"slices"

	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/semantics"
)

// countedPhrases gives a plainer form to phrases that speak of a number of things.
//
//	the three largest N       all(X,ranked(1,3,greatest(…)),S)
//	the largest number of N   the_most(X,N,S)
//	(which of them) is larger compared(greatest(large,X,true))
func countedPhrases(t *term) *term {
	if t.Is("&", 2) {
		all, _ := quantified(t.Args[0])
		count, _ := quantified(t.Args[1])
		if all.name == "all" && count.name == "exactly" && count.x == all.x && count.scope.Is("true", 0) {
			if all.name = "the"; isRanking(all.restriction) {
				all.name, all.restriction = "all", semantics.New("ranked", one, count.number, all.restriction)
			} else {
				all.number = count.number
			}
			return all.term()
		}
	}
	q, ok := quantified(t)
	if ok && q.name == "exists" && q.restriction.Is("true", 0) && len(q.scope.Args) == 3 && q.scope.Args[2] == q.x && superlatives[q.scope.Name] != "" {
		return semantics.New("compared", semantics.New(superlatives[q.scope.Name], q.scope.Args[0], q.scope.Args[1], truth))
	}
	if !ok || len(q.restriction.Args) != 3 || !isRanking(q.restriction) {
		return t
	}
	things, ok := quantified(q.restriction.Args[2])
	order := direction(q.restriction, vocab.Degrees[q.restriction.Args[0].Name])
	if !ok || !things.scope.Is("number", 2) || order == 0 {
		return t
	}
	things.name, things.scope = mostOrFewest[order], q.scope.Replace(q.x, things.x)
	return things.term()
}

var one = &term{Kind: semantics.Number, Name: "1"}

// asQuestion turns "List the rivers" into "What are the rivers?", and returns any
// other form as it is.
func (d dictionary) asQuestion(t *term) *term {
	if t.Is("&", 2) {
		return t.MapArgs(d.asQuestion)
	}
	if !t.Is("command", 1) {
		return t
	}
	asked := semantics.NewVariable()
	var ask func(*term) *term
	ask = func(t *term) *term {
		if isAtomic(t) && len(t.Args) > 1 && t.Args[0].Is("you", 0) && slices.Contains(vocab.Commands, d.Lemma(vocab.Verb, t.Name, "s")) &&
			(len(t.Args) == 2 || t.Args[2].Is("i", 0) || t.Args[2].Is("we", 0)) {
			return semantics.New("=", asked, t.Args[1])
		}
		return t.MapArgs(ask)
	}
	return semantics.New("which", asked, truth, ask(t.Args[0]))
}

var superlatives = map[string]string{"more": "greatest", "less": "least"}

// ranges spells out "between" and "each other", and parts a verb from a preposition that only
// compares its object: "earns above 500".
func (d *distributor) ranges(t *term) *term {
	last := t.Args[len(t.Args)-1]
	if last.Is("each_other", 0) && t.Args[0].Name == "group" {
		return reciprocal(t)
	}
	if lemma, slots := d.verb(t); lemma != "" && len(slots) == 1 && (numberOrders[slots[0]] != 0 || slots[0] == "between") && d.relations(t) == nil {
		n := semantics.NewVariable()
		test := d.ranges(semantics.New(slots[0], n, last))
		return semantics.New("exists", n, and(semantics.New("much", n), test), semantics.New(t.Name[:len(t.Name)-len(slots[0])-1], t.Args[0], n))
	}
	if !t.Is("between", 2) || !last.Is("group", 2) {
		return t
	}
	low, high := d.sharedScale(last.Args[0], last.Args[1]), last.Args[1]
	outside := func(word string, bound *term) *term {
		return semantics.New("not", semantics.New(word, t.Args[0], bound))
	}
	return and(outside("below", low), outside("above", high))
}

// sharedScale gives the lower bound of "between 2 and 5 million miles" the scale
// and the unit that only the upper one has.
func (d *distributor) sharedScale(low, high *term) *term {
	if low.Kind != semantics.Number {
		return low
	}
	if high.Is("measure", 2) {
		return semantics.New("measure", d.sharedScale(low, high.Args[0]), high.Args[1])
	}
	n, _ := new(big.Rat).SetString(low.Name)
	upper, _ := new(big.Rat).SetString(high.Name)
	if d.scale == nil || n == nil || upper == nil || n.Mul(n, d.scale).Cmp(upper) > 0 {
		return low
	}
	return &term{Kind: semantics.Number, Name: n.RatString()}
}

// hoist takes from a superlative's scope the conjuncts that are not about it, so
// that they can say among what it ranks. "The larger population" is the largest.
func hoist(q quantifier) (before []*term, rest quantifier) {
	if q.name != "def" && q.name != "exists" {
		return nil, q
	}
	if all := conjuncts(q.restriction); q.name == "def" && len(all) > 1 && all[0].Is("compared", 1) {
		ranking := all[0].Args[0]
		q.restriction, before = semantics.New(ranking.Name, ranking.Args[0], q.x, and(all[1:]...)), []*term{}
	}
	if notSummary(q.restriction) {
		return nil, q
	}
	var about []*term
	for _, c := range conjuncts(q.scope) {
		if c.Contains(q.x) {
			about = append(about, c)
		} else {
			before = append(before, c)
		}
	}
	q.scope = and(about...)
	return before, q
}

// resolveAny reads "any" as "every" where it is compared with and not denied:
// "larger than any country". Elsewhere it is "some".
func (d dictionary) resolveAny(t *term, denied bool) *term {
	denied = denied != t.Is("not", 1)
	t = t.MapArgs(func(arg *term) *term { return d.resolveAny(arg, denied) })
	q, ok := quantified(t)
	if !ok || q.name != "any" {
		return t
	}
	if q.name = "exists"; !denied && find(q.scope, func(t *term) bool { return d.isComparison(t) && t.Args[len(t.Args)-1] == q.x }) != nil {
		q.name = "every"
	}
	return q.term()
}

// reciprocal says a predicate of every two members of its subject.
func reciprocal(t *term) *term {
	var pairs []*term
	for _, x := range t.Args[0].Args {
		for _, y := range t.Args[0].Args {
			if x != y {
				pairs = append(pairs, t.Replace(t.Args[0], x).Replace(t.Args[len(t.Args)-1], y))
			}
		}
	}
	return and(pairs...)
}
