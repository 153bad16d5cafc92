package msgcompat

import (
	"slices"

	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/semantics"
)

// A definite clause grammar has no semantic items. It builds its logical form
// in the last argument of the start symbol, so the union has only the planes'
// finished forms to go on. The connective is put where the conjunct's own part
// of the form lies:
//
//	every cat sleeps     every(X,cat(X),sleeps(X))
//	every cat squeaks    every(X,cat(X),squeaks(X))
//	… sleeps or squeaks  every(X,cat(X),(sleeps(X);squeaks(X)))

// ArgumentForm returns the form of a track under a grammar whose start symbol
// has arguments, from each plane's first analysis. It is nil if one has none.
func (g *Grammar) ArgumentForm(t linearize.Track) *semantics.Term {
	base := g.Analysis(t.First(), 0)
	if base == nil {
		return nil
	}
	form := base.Tree.Label.Args[len(base.Tree.Label.Args)-1]
	lead, place := -1, []int(nil)
	for i, step := range t {
		if step.Pair != nil && !step.Pair.Follows {
			if own := g.placeOf(t, i, base.Tree, form); lead < 0 || len(own) < len(place) {
				lead, place = i, own
			}
		}
	}
	if lead < 0 {
		return form
	}
	forms := make([]*semantics.Term, len(t[lead].Pair.Members))
	for k := range forms {
		if forms[k] = g.ArgumentForm(t.Choose(lead, k)); forms[k] == nil {
			return nil
		}
	}
	return g.connectAt(t[lead].Pair, forms, place, make([]links, len(forms)))
}

// placeOf returns the argument numbers that lead, in form, to the meaning of the
// pair at t[lead]: the largest argument of the lowest phrase around its first member.
func (g *Grammar) placeOf(t linearize.Track, lead int, tree *semantics.Node, form *semantics.Term) []int {
	first := member{spans: spansOf(t, lead, 0)}
	for _, n := range slices.Backward(pathTo(tree, first.extent())) {
		if additive(t[lead].Pair) && slices.Contains(g.Nouns, n.Label.Name) {
			continue // "every cat and dog" is not about things that are both
		}
		if place, ok := highest(n.Label, form); ok {
			return place
		}
	}
	return nil
}

// highest locates the argument of t that stands highest in form. One that is
// not there may wrap one that is: X^sleeps(X).
func highest(t, form *semantics.Term) (best []int, found bool) {
	for _, arg := range t.Args {
		if len(arg.Args) == 0 {
			continue
		}
		place, ok := locate(arg, form)
		if !ok {
			place, ok = highest(arg, form)
		}
		if ok && (!found || len(place) < len(best)) {
			best, found = place, true
		}
	}
	return best, found
}

func locate(part, whole *semantics.Term) ([]int, bool) {
	if part.Equal(whole) {
		return nil, true
	}
	for i, arg := range whole.Args {
		if place, ok := locate(part, arg); ok {
			return slices.Insert(place, 0, i), true
		}
	}
	return nil, false
}

// connectAt joins the forms at a place, or above it where they stop being alike.
func (g *Grammar) connectAt(pair *linearize.Pair, forms []*semantics.Term, place []int, linked []links) *semantics.Term {
	if len(place) > 0 && alikeBut(place[0], forms, linked) {
		parts := make([]*semantics.Term, len(forms))
		for k, form := range forms {
			parts[k] = form.Args[place[0]]
		}
		joined := semantics.New(forms[0].Name, forms[0].Args...)
		joined.Args[place[0]] = g.connectAt(pair, parts, place[1:], linked)
		return joined
	}
	b, last := builder{Grammar: g}, len(forms)-1
	joined := forms[last].Substitute(linked[last].renamed)
	for k := last - 1; k >= 0; k-- {
		left, right := forms[k], joined
		if k > 0 {
			left = left.Substitute(linked[k].renamed)
		}
		item := b.conjunction(&site{pair: pair}, k == last-1).Item
		joined = item.Args[1].Substitute(func(v *semantics.Term) *semantics.Term {
			if at := slices.Index(item.Args[0].Args, v); at >= 0 {
				return []*semantics.Term{left, right}[at]
			}
			return v
		})
	}
	return joined
}

// alikeBut reports whether the forms differ only in one argument, and if so
// links the variables of the others.
func alikeBut(argument int, forms []*semantics.Term, linked []links) bool {
	first, extended := forms[0], slices.Clone(linked)
	for k, form := range forms {
		if argument >= len(first.Args) || !form.Is(first.Name, len(first.Args)) {
			return false
		}
		for i := range form.Args {
			if i != argument && !extended[k].terms(first.Args[i], form.Args[i]) {
				return false
			}
		}
	}
	copy(linked, extended)
	return true
}
