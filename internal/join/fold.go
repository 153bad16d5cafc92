package join

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/linearize"
)

// views yields the wordings under which the planes may run together.
func (j *Joiner) views(planes []*Plane, conj string) iter.Seq[*view] {
	return func(yield func(*view) bool) {
		if v := hostView(planes, conj); v != nil && !yield(v.unite()) {
			return
		}
		manner := careful
		if j.Loose {
			manner = careless
		}
		if v := subjectView(planes, conj, manner); v != nil && !yield(v.unite()) {
			return
		}
		yield(newView(planes, conj).unite())
	}
}

// pairs yields the joins of a view at one pair, narrowest first.
func (j *Joiner) pairs(v *view) iter.Seq[option] {
	return func(yield func(option) bool) {
		for tuple := range equiv.Candidates(v.union) {
			c := pair{v, tuple}
			if !c.cutsClean() || tuple[0] == v.planes[0].whole() {
				continue
			}
			o := option{view: v, tuples: [][]span{tuple}, conj: v.conj, correlative: v.correlative, level: c.level()}
			natural := o.level != 0
			if !natural && j.Recognizer != nil {
				o.level = c.levelByLaw()
			}
			if o.level == 0 || !j.allows(o) {
				continue
			}
			conj := c.conjunction()
			o.faithful = v.faithful && conj != "" && (natural || o.level < stilted) && !(o.level == stilted && c.sharesIndefiniteObject())
			if o.faithful && conj != o.conj && v.subjects != nil && v.hosts == nil {
				o.faithful = false // the verb has agreed with the other conjunction
			} else if o.faithful && conj != o.conj {
				turned := o
				turned.conj, o.faithful = conj, false
				if !j.Loose && !yield(turned) {
					return
				}
			}
			if !yield(o) {
				return
			}
		}
	}
}

// levelByLaw ranks a pair that the model would not choose but that a grammar or
// a recogniser, which has the last word on syntax, may allow.
func (c pair) levelByLaw() Level {
	if !c.leavesAgreement() {
		return 0
	}
	if c.law != nil && c.members[0].End == c.planes[0].Len() && !c.are("VP") {
		if _, like := equiv.Like(c.law, c.members); like && !c.some((*Plane).strandsModifier) {
			return Predicates
		}
	}
	return stilted
}

// leavesAgreement reports whether the pair is in the planes as they were
// written, and is no subject, for which they would need rewording.
func (c pair) leavesAgreement() bool {
	return c.subjects == nil && c.hosts == nil && !c.some(func(p *Plane, s span) bool {
		return p.precedesVerb(s) || slices.ContainsFunc(p.tops(s), func(i int) bool {
			return p.isSubject(i) && !within(s, p.words[i].head) || p.isSubject(p.words[i].head) && p.words[i].head > i
		})
	})
}

func (c pair) sharesIndefiniteObject() bool {
	p := c.planes[0]
	return p.sharesIndefinite(c.members[0], p.root(), false)
}

// conjunction returns the conjunction that is faithful in every plane, or "".
func (c pair) conjunction() string {
	asked, conj := c.conj, ""
	if c.turned {
		asked = "and"
	}
	for k := range c.planes {
		s := c.members[k]
		if c.hosts != nil {
			s = c.planes[k].extent(c.hosts[k])
		}
		own := c.planes[k].conjunction(s, asked, c.subjects != nil)
		if k > 0 && own != conj {
			return ""
		}
		conj = own
	}
	return conj
}

// allows applies the grammar's strict test and the caller's filter.
func (j *Joiner) allows(o option) bool {
	if o.law != nil && !equiv.Strict(o.law, o.tuples...) {
		return false
	}
	return !slices.ContainsFunc(o.tuples, func(tuple []span) bool { return !j.Filter.Allows(o.union, tuple) })
}

// allowsClauses applies the caller's filter to whole clauses, which need no other test.
func (j *Joiner) allowsClauses(o option) bool {
	return j.Filter == nil || j.Filter.Allows(o.unite().union, o.tuples[0])
}

// recognises applies the basic test to a join at several pairs: a member of one
// plane must do in the other. At one pair, the planes themselves prove that.
func (j *Joiner) recognises(ctx context.Context, o option, planes []*Plane) (bool, error) {
	if j.Recognizer == nil || o.law != nil {
		return true, nil
	}
	last, p := o.tuples[len(o.tuples)-1], o.planes[0]
	tail := p.Len() - last[0].End
	own := planes[0].texts()
	for k := 1; k < len(o.planes) && len(own) == p.Len(); k++ {
		crossed := slices.Concat(own[:last[0].Start], o.planes[k].texts()[last[k].Start:last[k].End], own[len(own)-tail:])
		if ok, err := j.Recognizer.Recognize(ctx, planes[0].spoken(crossed)); !ok || err != nil {
			return false, err
		}
	}
	return true, nil
}

// best returns the most natural faithful join that shares something, and repeats
// no more than the level.
func (j *Joiner) best(planes []*Plane, conj string, most Level) (best option, found bool) {
	if !kindred(planes) {
		return best, false
	}
	for v := range j.views(planes, conj) {
		for o := range j.pairs(v) {
			if (o.faithful || j.Loose) && o.level <= most {
				if !found || better(o, best) < 0 {
					best, found = o, true
				}
				break
			}
		}
		if found && best.width() == 1 {
			break
		}
	}
	return best, found
}

func better(a, b option) int { return cmp.Or(cmp.Compare(a.level, b.level), a.width()-b.width()) }

// kindred reports whether the planes can be parts of one sentence.
func kindred(planes []*Plane) bool {
	lead, mood := planes[0].lead, planes[0].mood()
	return !slices.ContainsFunc(planes[1:], func(p *Plane) bool { return p.lead != lead || p.mood() != mood })
}

// clauses returns the join that shares nothing.
func clauses(planes []*Plane, conj string) option {
	tuple := make([]span, len(planes))
	for k, p := range planes {
		tuple[k] = p.whole()
	}
	o := option{view: newView(planes, conj), tuples: [][]span{tuple}, path: linearize.Plain, conj: conj, level: Clauses, faithful: true}
	first := planes[0]
	// "Do not run, and walk" forbids both, and "Save your work, and the server restarts" is a promise.
	if conj == "and" && first.mood() == ordering && slices.ContainsFunc(planes, func(p *Plane) bool {
		return p.mood() != ordering || first.negates(first.root()) && !p.negates(p.root())
	}) {
		o.conj = ""
	}
	if last := planes[len(planes)-1].at(0); last.lower == conj || conj == "and" && last.lower == "but" {
		o.conj = "" // it has its own
	}
	return o
}
