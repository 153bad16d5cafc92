package ask

import (
	"slices"
)

// A part is one of the questions that a conjoined one asks: "What are the
// capitals of Kenya and Mali?" has two.
type part struct {
	quantifier
	names []*term // the names that set it apart from the others
	words []*term // the same for nouns: "the area and population"
}

func isWh(q quantifier) bool {
	return q.name == "which" || q.name == "how_many" || q.name == "percentage"
}

// parts returns the wh-questions in a form, or nil if it is not made of them.
func (d dictionary) parts(t *term, apart bool) (parts []part) {
	if isAnd(t) || t.Is(";", 2) {
		left, right := d.parts(t.Args[0], apart), d.parts(t.Args[1], apart)
		if left == nil || right == nil {
			return nil
		}
		if len(right) == 1 && !apart && d.absorb(&left[len(left)-1], right[0], t.Name) {
			return left
		}
		return append(left, right...)
	}
	q, ok := quantified(t)
	if !ok || !isWh(q) {
		return nil
	}
	for _, scope := range d.scopes(q, q.scope, apart) {
		q.scope = scope
		parts = append(parts, part{quantifier: q})
	}
	return parts
}

// absorb makes one question of two that came from one wh-phrase. "How many seas
// and oceans are there?" counts them together.
func (d dictionary) absorb(a *part, b part, connective string) bool {
	switch {
	case a.name != b.name || a.x != b.x || numeric(d.guess(a.x, a.restriction)):
		return false
	case a.scope.Equal(b.scope):
		a.restriction = chain(";", []*term{a.restriction, b.restriction})
	case a.restriction.Equal(b.restriction) && !d.gives(b.scope, b.quantifier):
		a.scope = chain(connective, []*term{a.scope, b.scope})
	default:
		return false
	}
	return true
}

// scopes parts a wh-phrase's scope into conjuncts that each have an answer of
// their own. It looks through quantifiers that they share.
func (d dictionary) scopes(wh quantifier, t *term, apart bool) []*term {
	if q, ok := quantified(t); ok && q.number == nil && (q.name == "def" || q.name == "all" || q.name == "each") {
		scopes := d.scopes(wh, q.scope, apart)
		for i, scope := range scopes {
			q.scope = scope
			scopes[i] = q.term()
		}
		return scopes
	}
	all := conjuncts(t)
	if len(all) < 2 {
		return []*term{t}
	}
	alike := !slices.ContainsFunc(all, func(c *term) bool {
		pairs, same := differences(all[0], c)
		return !same || slices.ContainsFunc(pairs, func(p [2]*term) bool { return !isConstant(p[0]) })
	})
	given := !slices.ContainsFunc(all, func(c *term) bool { return !d.gives(c, wh) })
	ranked := !slices.ContainsFunc(all, func(c *term) bool { return !ranks(c) })
	if apart && (alike || ranked) || given && wh.name == "which" && (alike || wh.restriction.Is("true", 0) || numeric(d.guess(wh.x, wh.restriction))) {
		return all
	}
	return []*term{t}
}

// gives reports whether a form says outright what the answer is: "is the capital
// of Kenya", but not "borders Kenya".
func (d dictionary) gives(t *term, wh quantifier) bool {
	if q, ok := quantified(t); ok {
		return d.gives(q.scope, wh)
	}
	if other := equated(t, wh.x); other != nil {
		return isVariable(other)
	}
	if !isAtomic(t) || t.Args[len(t.Args)-1] != wh.x {
		return isAnd(t) && d.gives(t.Args[0], wh) && d.gives(t.Args[1], wh) || d.isOwned(t) && t.Args[0] == wh.x
	}
	return t.Is("degree", 3) || isWhere(wh) || numeric(d.guess(wh.x, wh.restriction))
}

func isWhere(q quantifier) bool { return q.restriction.Is("place", 1) }

// label finds what tells the parts apart, if they differ only in names and in
// nouns for values.
func (d dictionary) label(parts []part) {
	var places []*term // in the first part
	changes := make([]map[*term]*term, len(parts))
	for i := range parts {
		pairs, same := differences(parts[0].term(), parts[i].term())
		if !same {
			return
		}
		changes[i] = map[*term]*term{}
		for _, pair := range pairs {
			if changes[i][pair[0]] = pair[1]; !slices.ContainsFunc(places, func(t *term) bool { return t.Name == pair[0].Name }) {
				places = append(places, pair[0])
			}
		}
	}
	for _, place := range places {
		for i := range parts {
			own := place
			if changed := changes[i][place]; changed != nil {
				own = changed
			}
			if isConstant(own) && (d.IsName(own.Name) || isAmount(own)) || len(own.Args) == 1 && d.labelsAsName(own.Name) {
				parts[i].names = append(parts[i].names, own)
			} else if d.namesValue(own.Name) {
				parts[i].words = append(parts[i].words, own)
			}
		}
	}
	for _, p := range parts {
		if len(p.names) != len(parts[0].names) || len(p.words) != len(parts[0].words) {
			for i := range parts {
				parts[i].names, parts[i].words = nil, nil
			}
			return
		}
	}
}

// labelsAsName reports whether a word picks out a group: African, engineers.
func (d dictionary) labelsAsName(word string) bool { return d.classes(word) != nil || d.IsName(word) }

func (d dictionary) namesValue(word string) bool {
	return word == "total" || word == "average" || word == "greatest" || word == "least" || d.attributes(word) != nil
}
