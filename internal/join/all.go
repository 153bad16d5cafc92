package join

import (
	"context"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
)

// alternatives returns first, and after it the other joins, the faithful ones first.
func (j *Joiner) alternatives(ctx context.Context, planes []*Plane, first Result) ([]Result, error) {
	options, err := j.allowedInStep(ctx, planes)
	if err != nil {
		return nil, err
	}
	if whole := clauses(planes, j.Conj); j.allowsClauses(whole) {
		options = append(options, whole)
	}
	if kindred(planes) {
		strict := *j
		strict.Loose = false
		views := slices.Collect(strict.views(planes, j.Conj))
		if v := subjectView(planes, j.Conj, careless); v != nil {
			views = append(views, v.unite())
		}
		for _, v := range views {
			for o := range strict.pairs(v) {
				options = append(options, o)
				if o.correlative = correlative(o); o.correlative != "" {
					options = append(options, o)
				}
			}
		}
	}
	slices.SortStableFunc(options, func(a, b option) int {
		switch {
		case a.faithful == b.faithful:
			return better(a, b)
		case a.faithful:
			return -1
		}
		return 1
	})
	results := []Result{first}
	for _, o := range options {
		p, err := j.readOut(o)
		if err != nil {
			return nil, err
		}
		p.capital = planes[0].capital
		if text := p.String(); !slices.ContainsFunc(results, func(r Result) bool { return r.Text == text }) {
			results = append(results, Result{text, o.faithful, p.track})
		}
		if len(results) == limit.Readings || ctx.Err() != nil {
			break
		}
	}
	return results, ctx.Err()
}

// correlative returns the "both" or "either" that may announce a pair of phrases.
func correlative(o option) string {
	p := o.planes[0]
	floated := p.holds(p.whole(), func(w *word) bool { return w.rel == "advmod" && universals.has(w) })
	if len(o.planes) != 2 || o.level != Phrases || !o.faithful || o.correlative != "" || o.hosts != nil || floated ||
		o.conj == "and" && p.holds(p.whole(), negators.has) || strings.HasPrefix(p.at(o.tuples[0][0].Start).tag, "W") {
		return ""
	}
	return map[string]string{"and": "both", "or": "either"}[o.conj]
}
