package join

import (
	"slices"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/rpm"
)

// A view is the planes as they must be worded to run together at some pair.
// "Ann is a pilot" and "The twins are pilots" share nothing as they stand, but
// with a conjoined subject both end in "are pilots".
type view struct {
	planes      []*Plane
	subjects    []int // in each plane, the subject that agreement was made for
	hosts       []int // in each plane, the noun made plural for the pair: "orders #1 and #2"
	conj        string
	turned      bool // conj is an "or" that stands for "and"
	correlative string
	faithful    bool

	union *rpm.Marker // of the planes' own phrases
	law   *rpm.Marker // of the grammar's, if there is one
}

func newView(planes []*Plane, conj string) *view {
	return &view{planes: planes, conj: conj, faithful: true}
}

// unite makes the unions, once the wording is final.
func (v *view) unite() *view {
	own := make([]*rpm.Marker, len(v.planes))
	var law []*rpm.Marker
	for k, p := range v.planes {
		texts := p.texts()
		own[k] = rpm.FromPhrases(texts, p.phrases)
		if p.lawful != nil {
			law = append(law, rpm.FromPhrases(texts, p.lawful))
		}
	}
	if v.union = rpm.Union(own...); len(law) == len(own) {
		v.law = rpm.Union(law...)
	}
	return v
}

// own makes the planes the view's to change.
func (v *view) own() {
	v.planes = slices.Clone(v.planes)
	for k, p := range v.planes {
		v.planes[k] = p.clone()
	}
}

// parting returns the first word at which the planes differ, agreement aside.
func parting(planes []*Plane) int {
	for i := range planes[0].words {
		want := planes[0].words[i]
		for _, p := range planes[1:] {
			if w := p.at(i); w.text != want.text && (!auxiliaries.has(w) || plainForm(w) != plainForm(&want)) {
				return i
			}
		}
	}
	return len(planes[0].words)
}

// plainForm returns a word without what agreement adds to it.
func plainForm(w *word) string {
	if w.isVerb() {
		return inflect.Agree(w.lower, w.tag, inflect.Other)
	}
	return w.lower
}

// subjectsAt returns the subject of each plane, if the planes part at word
// at inside subjects that start together.
func subjectsAt(planes []*Plane, at int) []int {
	start := -1
	for _, p := range planes {
		if at >= len(p.words) {
			continue
		}
		for _, i := range p.chain(at) {
			if p.isSubject(i) && start < 0 {
				start = p.extent(i).Start
			}
		}
	}
	if start < 0 {
		return nil
	}
	subjects := make([]int, len(planes))
	for k, p := range planes {
		if start >= len(p.words) {
			return nil
		}
		chain := p.chain(start)
		n := slices.IndexFunc(chain, func(i int) bool { return p.isSubject(i) && p.extent(i).Start == start })
		if n < 0 {
			return nil
		}
		subjects[k] = chain[n]
	}
	return subjects
}

// isSubject reports whether a verb agrees with word i. After "there" it agrees
// with the nearest conjunct alone: "There is a cat and a dog".
func (p *Plane) isSubject(i int) bool {
	w := p.at(i)
	return w.role() == "nsubj" && w.head >= 0 && p.at(p.child(w.head, "expl")).lower != "there"
}

// A manner is how far a view goes to make a predicate fit a conjoined subject.
type manner int

const (
	careful  manner = iota // keep the subjects apart where they would seem a group
	careless               // do not
	pairwise               // "respectively" will keep them apart, each with its own predicate
)

// subjectView words the planes for a conjoined subject, or returns nil.
func subjectView(planes []*Plane, conj string, manner manner) *view {
	v := newView(planes, conj)
	if v.subjects = subjectsAt(planes, parting(planes)); v.subjects == nil || conj == "but" {
		return nil
	}
	if p := planes[0]; manner == careful && conj == "and" && p.conjunction(p.extent(v.subjects[0]), conj, true) == "or" {
		if v.conj, v.turned = "or", true; p.mood() == asking { // If Ann or Bob calls, but *Isn't Ann or Bob here?
			return nil
		}
	}
	v.own()
	v.speakerLast()
	if !v.agree(manner) {
		return nil
	}
	return v
}

// speakerLast makes "Bruno and I" of "I and Bruno".
func (v *view) speakerLast() {
	for k, p := range v.planes {
		if subject := v.subjects[k]; p.words[subject].lower == "i" {
			v.planes = append(slices.Delete(v.planes, k, k+1), p)
			v.subjects = append(slices.Delete(v.subjects, k, k+1), subject)
			return
		}
	}
}

// agree rewords the predicates for the conjoined subject.
func (v *view) agree(manner manner) bool {
	if v.conj == "or" || v.all(func(p *Plane, subject int) bool { return p.countsSingly(subject) }) {
		return v.agreeWithNearest()
	}
	if manner == pairwise {
		return v.all(func(p *Plane, subject int) bool { return p.agreeVerbs(subject, inflect.Other) })
	}
	risk := safe
	if v.ownersAreUncertain() {
		risk = hopeless
	}
	heads := make([]*word, len(v.planes))
	for k, p := range v.planes {
		risk, heads[k] = max(risk, p.risk(v.subjects[k])), &p.words[v.subjects[k]]
	}
	negated := !v.all(func(p *Plane, subject int) bool { return !p.negates(p.words[subject].head) })
	switch {
	case risk == safe:
	case manner == careless || risk == hopeless:
		v.faithful, risk = false, safe
	case negated:
		v.conj, v.correlative = "nor", "neither"
		return len(v.planes) == 2 && v.hosts == nil && v.subjects[0] == v.planes[0].child(v.planes[0].root(), "nsubj") &&
			v.all((*Plane).affirm) && v.agreeWithNearest()
	}
	party := partyOf(heads)
	return v.all(func(p *Plane, subject int) bool {
		if !p.agreeVerbs(subject, inflect.Other) {
			return false
		}
		p.agreePronouns(subject, party, risk != sharesThing)
		if risk != sharesThing && !p.agreeNouns(subject) {
			return false
		}
		switch {
		case risk == sharesThing:
			p.float(subject, "each")
		case risk == actsTogether && len(v.planes) == 2:
			p.float(subject, "both")
		case risk == actsTogether:
			p.float(subject, "all")
		}
		return true
	})
}

func (v *view) all(test func(p *Plane, subject int) bool) bool {
	for k, p := range v.planes {
		if !test(p, v.subjects[k]) {
			return false
		}
	}
	return true
}

// countsSingly is true of subjects that stay singular when conjoined: "Every cat
// and every dog is fed".
func (p *Plane) countsSingly(subject int) bool {
	determiner := p.at(p.child(subject, "det")).lower
	return determiner == "every" || determiner == "each" || determiner == "no" && !p.words[subject].isPlural()
}

// agreeWithNearest follows the subject next to the verb: "The twins or Bo sings",
// "Does Bo or the twins sing?".
func (v *view) agreeWithNearest() bool {
	nearest := len(v.planes) - 1
	if p := v.planes[0]; p.finite(p.words[v.subjects[0]].head) < v.subjects[0] {
		nearest = 0
	}
	person := v.planes[nearest].person(v.subjects[nearest])
	return v.all(func(p *Plane, subject int) bool { return p.agreeVerbs(subject, person) })
}

// hostView words the planes for a pair that tells several things of one kind
// apart, or returns nil:
//
//	orders [#1] and [#2]
//	the capitals of [France] and [Spain]
//	the [name], [email], and [phone] fields
func hostView(planes []*Plane, conj string) *view {
	at := parting(planes)
	v := newView(planes, conj)
	for _, p := range planes {
		host := p.hostOf(at, len(planes))
		if host < 0 || conj != "and" {
			return nil
		}
		v.hosts = append(v.hosts, host)
	}
	v.own()
	if p := planes[0]; p.isSubject(v.hosts[0]) {
		if v.subjects = v.hosts; !v.all((*Plane).isSubject) || !v.agree(careful) {
			return nil
		}
	} else if !p.standsFree(v.hosts[0]) {
		return nil
	}
	for k, p := range v.planes {
		if !p.pluralise(v.hosts[k]) {
			return nil
		}
	}
	return v
}

// standsFree reports whether a noun is no part of a subject or a predicate noun,
// so that nothing agrees with it.
func (p *Plane) standsFree(noun int) bool {
	return !p.isPredicate(noun) || p.child(noun, "case") >= 0
}

// hostOf returns the singular noun that word at helps to identify, or -1.
func (p *Plane) hostOf(at, planes int) int {
	if at >= len(p.words) {
		return -1
	}
	host := -1
	w := &p.words[at]
	switch chain := p.chain(at); {
	case p.isLabel(at - 1):
		host = at - 1
	case planes > 2 && (w.rel == "compound" || w.rel == "amod") && p.at(w.head).tag == "NN" && p.at(at-1).head == w.head && p.at(at-1).lower == "the":
		host = w.head
	default:
		if n := slices.IndexFunc(chain, p.isSubject); n > 0 && chain[n] < at && p.words[chain[n-1]].rel == "nmod" && !isCapital(p.words[chain[n]].text) {
			host = chain[n]
		}
	}
	if determiner := p.at(p.child(host, "det")).lower; host < 0 || p.words[host].isPlural() || determiner != "" && determiner != "the" ||
		determiner == "" && !p.isLabel(host) && p.child(host, "nmod") != p.find(span{End: host}, func(w *word) bool { return w.rel == "nmod:poss" }) {
		return -1
	}
	return host
}
