package join

import (
	"slices"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/linearize"
)

// slots cuts a plane into its verbs and what depends on them.
func (p *Plane) slots() []span {
	root := p.root()
	var slots []span
	for i := 0; i < p.Len(); i = slots[len(slots)-1].End {
		chain := p.chain(i)
		slot := span{Start: i, End: i + 1}
		switch top := chain[max(len(chain)-2, 0)]; {
		case !p.at(root).isVerb() && i > p.finite(root) && p.words[top].role() != "nsubj" && !negators.has(p.at(i)):
			slot.End = p.Len() // is [a large city]
			if rest := p.find(span{Start: root + 1, End: p.Len()}, func(w *word) bool { return w.head == root && w.role() == "obl" }); rest >= 0 && i <= root {
				slot.End = max(p.extent(rest).Start, root+1)
			}
		case top != root:
			slot.End = max(slot.End, p.extent(top).End)
		}
		for p.at(slot.End).bound {
			slot.End++
		}
		slots = append(slots, slot)
	}
	return slots
}

// differences returns the tuples at which the planes differ, if they are built
// alike and differ in like phrases: John/Mary and tea/milk. If tight is set, a
// preposition that all members start with is left out of them.
func (v *view) differences(tight bool) [][]span {
	slots := make([][]span, len(v.planes))
	for k, p := range v.planes {
		if slots[k] = p.slots(); len(slots[k]) != len(slots[0]) {
			return nil
		}
	}
	var tuples [][]span
	for n := range slots[0] {
		c := pair{v, make([]span, len(v.planes))}
		for k := range v.planes {
			c.members[k] = slots[k][n]
		}
		first, s := v.planes[0], c.members[0]
		if c.every(func(p *Plane, m span) bool {
			return slices.EqualFunc(p.words[m.Start:m.End], first.words[s.Start:s.End], func(a, b word) bool { return a.text == b.text })
		}) {
			continue
		}
		if tight && c.every(func(p *Plane, m span) bool {
			return p.at(m.Start).rel == "case" && p.at(m.Start).text == first.at(s.Start).text && m.End > m.Start+1 && !p.at(m.Start+1).bound
		}) {
			for k := range c.members {
				c.members[k].Start++
			}
		}
		if _, like := equiv.Like(v.union, c.members); !like || !c.cutsClean() || c.some(func(p *Plane, m span) bool { return p.holds(m, isConjunction) }) {
			return nil
		}
		tuples = append(tuples, c.members)
	}
	if len(tuples) < 2 {
		return nil
	}
	return tuples
}

// inStep returns the ways to join planes that differ in several places: the
// gapped form, the respectively form and the bare cross product.
func (j *Joiner) inStep(planes []*Plane, conj string) []option {
	var options []option
	if o, ok := gapped(planes, conj); ok {
		options = append(options, o)
	}
	v := subjectView(planes, conj, pairwise)
	if v == nil {
		v = newView(planes, conj)
	} else if p := v.planes[0]; p.words[v.subjects[0]].head != p.root() {
		return options
	}
	tuples := v.unite().differences(true)
	if tuples == nil || conj == "but" || v.subjects == nil && v.planes[0].isSubject(v.planes[0].top(tuples[0][0])) {
		return options
	}
	crossed := option{view: v, tuples: tuples, conj: conj, level: stilted}
	if conj == "and" && v.hasDistinctMembers(tuples) {
		paired := crossed
		paired.path, paired.faithful = linearize.Respectively, v.pairsOff(planes[0], tuples)
		options = append(options, paired)
	}
	return append(options, crossed)
}

// gapped returns "Olga plays chess, and Remy poker". The gap need not agree.
func gapped(planes []*Plane, conj string) (option, bool) {
	v := newView(planes, conj)
	v.own()
	for _, p := range v.planes {
		subject := p.child(p.root(), "nsubj")
		if subject < 0 || !p.agreeVerbs(subject, planes[0].person(max(planes[0].child(planes[0].root(), "nsubj"), 0))) {
			return option{}, false
		}
	}
	tuples := v.unite().differences(false)
	p := v.planes[0]
	if tuples == nil || !p.isSubject(p.top(tuples[0][0])) || tuples[0][0].End == tuples[1][0].Start || p.mood() != telling ||
		slices.ContainsFunc(tuples, func(tuple []span) bool { return p.at(p.top(tuple[0])).isVerb() && p.top(tuple[0]) == p.root() }) {
		return option{}, false
	}
	last := tuples[len(tuples)-1][0]
	return option{view: v, tuples: tuples, path: linearize.Gapping, conj: conj, level: stilted,
		faithful: !p.holds(p.whole(), negators.has) && !p.sharesIndefinite(span{Start: 0, End: last.End}, p.root(), false)}, true
}

// hasDistinctMembers is false of "Ann and Ann like tea and milk, respectively".
func (v *view) hasDistinctMembers(tuples [][]span) bool {
	seen := map[uint64]bool{}
	for k, p := range v.planes {
		seen[p.hash(tuples[0][k])] = true
	}
	return len(seen) == len(v.planes)
}

// pairsOff reports whether "respectively" is all it takes to keep the planes apart.
func (v *view) pairsOff(original *Plane, tuples [][]span) bool {
	p := v.planes[0]
	for i := range p.words {
		shared := !slices.ContainsFunc(tuples, func(tuple []span) bool {
			return p.governs(p.top(tuple[0]), i) && p.top(tuple[0]) != p.root() || within(tuple[0], i)
		})
		if w := &p.words[i]; shared && (negators.has(w) || negatives.has(w) || thirdParty.has(w) || p.isIndefinite(i) && !p.isMeasure(i)) {
			return false
		}
	}
	return !original.holds(original.whole(), func(w *word) bool { return relational.has(w) })
}
