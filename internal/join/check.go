package join

import (
	"context"
	"slices"

	"github.com/coordgen/coordgen/equiv"
)

const (
	// plainWords is the length up to which a sentence is joined on the strength
	// of its marker alone. A longer one has phrases enough for a reader to
	// attach a conjunct to the wrong one.
	plainWords = 12

	// maxReadBacks bounds the joins that are split again, at an analysis each.
	maxReadBacks = 10
)

// needsCheck reports whether the join should be split again before it is trusted.
// Only a plain "and" can be: the parts of the others are not claims.
func (j *Joiner) needsCheck(o option, planes []*Plane) bool {
	if j.Split == nil || j.Loose || j.Style != "" || o.tuples == nil || o.conj != "and" || len(planes) > maxReadBacks {
		return false
	}
	c := pair{o.view, o.tuples[0]}
	literal := c.every(func(p *Plane, s span) bool { return isCode(p.at(s.End-1).text) && s.End <= s.Start+2 })
	long := slices.ContainsFunc(planes, func(p *Plane) bool { return p.Len() > plainWords })
	// "The signs and the symptoms of flu" may be read as any signs at all.
	sharesOf := o.level == Phrases && o.planes[0].at(c.members[0].End).lower == "of"
	return !literal && planes[0].mood() != asking && (long || sharesOf)
}

// checked returns the first join that splits back into the planes, trying first
// the one chosen. If none does, the fault may be the splitter's, and the choice stands.
func (j *Joiner) checked(ctx context.Context, chosen *Plane, planes []*Plane) (*Plane, error) {
	want := make([]string, len(planes))
	for k, p := range planes {
		want[k] = p.String()
	}
	slices.Sort(want)
	var tried []string
	readsBack := func(p *Plane) bool {
		p.capital = planes[0].capital
		text := p.String()
		if slices.Contains(tried, text) {
			return false
		}
		tried = append(tried, text)
		return slices.Equal(slices.Sorted(slices.Values(j.Split(ctx, text))), want)
	}
	if readsBack(chosen) {
		return chosen, nil
	}
	for _, o := range j.fallbacks(planes) {
		if p, err := j.readOut(o); err != nil || readsBack(p) {
			return p, err
		}
	}
	return chosen, ctx.Err()
}

// fallbacks returns the faithful joins by "and", narrowest first, then whole
// clauses. The splitter will vouch for the syntax, so a pair need not look
// natural in the analysis of each plane alone.
func (j *Joiner) fallbacks(planes []*Plane) []option {
	var options []option
	for v := range j.views(planes, "and") {
		for tuple := range equiv.Candidates(v.union) {
			c := pair{v, tuple}
			if !kindred(planes) || !c.cutsClean() || tuple[0] == v.planes[0].whole() {
				continue
			}
			o := option{view: v, tuples: [][]span{tuple}, conj: v.conj, correlative: v.correlative, level: c.level(), faithful: true}
			if o.level == 0 && c.leavesAgreement() && !c.leaksQuantity() && !c.leaksHelper() && c.every((*Plane).isRunOfPhrases) {
				o.level = Phrases
			}
			if o.level != 0 && o.level < stilted && v.faithful && c.conjunction() == "and" && j.allows(o) {
				options = append(options, o)
			}
		}
	}
	slices.SortStableFunc(options, func(a, b option) int { return a.width() - b.width() })
	options = signposted(options[:min(len(options), maxReadBacks)])
	if whole := clauses(planes, "and"); j.allowsClauses(whole) {
		for _, whole.separator = range []string{",", ";"} {
			options = append(options, whole)
		}
	}
	return options
}

// signposted follows each pair with a form that shows a reader where it lies: with
// "both" before phrases, or with a comma between predicates.
func signposted(options []option) []option {
	var all []option
	for _, o := range options {
		all = append(all, o)
		if both := correlative(o); both != "" && (pair{o.view, o.tuples[0]}).level() == Phrases {
			o.correlative = both
			all = append(all, o)
		} else if o.level == Predicates && len(o.planes) == 2 {
			o.separator = ","
			all = append(all, o)
		}
	}
	return all
}

// isRunOfPhrases reports whether s is a phrase or a few sisters, and so opens
// and closes where phrases do.
func (p *Plane) isRunOfPhrases(s span) bool {
	tops := p.tops(s)
	last := p.at(s.End - 1)
	return len(tops) > 0 && last.rel != "det" && last.rel != "case" && last.rel != "mark" && last.rel != "cc" &&
		!slices.ContainsFunc(tops, func(i int) bool { return p.words[i].head != p.words[tops[0]].head })
}

// extended adds to a list that a plane already has: "Ann and Bob are late" and
// "Cy is late" make one list of three. It returns nil unless the splitter takes
// the list apart and all the parts then fold at one pair, with no word lost.
func (j *Joiner) extended(ctx context.Context, planes []*Plane) *Plane {
	if j.Split == nil || j.Conj != "and" || j.Style != "" {
		return nil
	}
	var reader Reader
	var parts []*Plane
	for _, p := range planes {
		if !p.holds(p.whole(), isConjunction) {
			parts = append(parts, p)
			continue
		} else if p.Len() > 2*plainWords || p.holds(p.whole(), func(w *word) bool { return isConjunction(w) && w.lower != "and" }) {
			return nil
		}
		for _, text := range j.Split(ctx, p.String()) {
			part, err := reader.Read(text)
			if err != nil {
				return nil
			}
			parts = append(parts, part)
		}
	}
	if len(parts) <= len(planes) {
		return nil
	}
	if parts = planesOf(Distinct(parts)); len(parts) < 2 {
		return nil
	}
	o, ok := j.best(parts, "and", Phrases)
	if !ok || !o.faithful || o.conj != "and" {
		return nil
	}
	joined, err := j.readOut(o)
	if err != nil || slices.ContainsFunc(planes, func(p *Plane) bool { return !joined.says(p) }) {
		return nil
	}
	joined.capital = planes[0].capital
	return joined
}

// says reports whether p has every word of other, agreement aside.
func (p *Plane) says(other *Plane) bool {
	return !other.holds(other.whole(), func(w *word) bool {
		return w.lower != "a" && w.lower != "an" && w.lower != "both" && !p.holds(p.whole(), func(own *word) bool {
			return own.lower == w.lower || own.beforeAgreement() == w.beforeAgreement()
		})
	})
}
