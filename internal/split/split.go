// Package split takes an analysed sentence apart. It decides which
// coordinations to split, folds those into a track, and words its planes.
package split

import (
	"context"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/faithful"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/site"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/wording"
	"github.com/coordgen/coordgen/linearize"
)

// Options adjust a split.
type Options struct {
	Loose  bool // ask only syntax, not whether the planes follow
	Filter equiv.Filter
}

// Sentence splits at the coordinations that a parser found, as far as they can be trusted.
func Sentence(ctx context.Context, analysis *syntax.Sentence, opts Options) (Result, error) {
	if len(analysis.Coordinations) == 0 {
		return Whole(analysis), nil
	}
	if OverLimit(analysis.Text) {
		return TooLong(analysis), nil
	}
	sp := splitter{Sentence: site.Find(analysis, regroup(analysis)), Options: opts}
	cue, prose := sp.prose()
	return sp.run(ctx, func(_ int, c *site.Site) faithful.Verdict {
		if !prose {
			return faithful.Keep(faithful.NotProse, cue)
		}
		return sp.judge(c)
	})
}

// Given splits at coordinations that a grammar or a recogniser has vouched for.
// kept[i] is the reason to keep coordination i whole, or ""; if kept is nil,
// the words decide. Agreement and negation are worded only if the analysis has
// tags and a tree.
func Given(ctx context.Context, analysis *syntax.Sentence, given []linearize.Coordination, kept []string, opts Options) (Result, error) {
	sp := splitter{Sentence: site.Trust(analysis, given), Options: opts}
	return sp.run(ctx, func(i int, c *site.Site) faithful.Verdict {
		switch {
		case kept == nil:
			return sp.judge(c)
		case kept[i] != "":
			return faithful.Keep(faithful.Reason(kept[i]), site.None)
		}
		return faithful.Verdict{Each: c.Conj == "or" && faithful.Judge(sp.Sentence, c).Each}
	})
}

type splitter struct {
	*site.Sentence
	Options
	phrases []syntax.Phrase // found on first use
}

func (sp *splitter) judge(c *site.Site) faithful.Verdict {
	v := faithful.Judge(sp.Sentence, c)
	if sp.Loose {
		return faithful.Verdict{Each: v.Each}
	}
	return v
}

func (sp *splitter) run(ctx context.Context, judge func(int, *site.Site) faithful.Verdict) (Result, error) {
	decisions := make([]Decision, len(sp.Sites))
	for i, c := range sp.Sites {
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
		v := judge(i, c)
		if !v.Keeps() {
			v = sp.vet(c, v)
		}
		decisions[i] = Decision{c, v}
	}
	distrust(decisions)
	spread(decisions)
	r := Result{Analysis: sp.Sentence.Sentence, Decisions: decisions}
	split, track, refusal := sp.fold(decisions)
	if refusal != "" || len(split) == 0 {
		r = Whole(r.Analysis)
		r.Decisions = keepAll(decisions, refusal)
		return r, nil
	}
	r.Track, r.Formula = track, track.Formula()
	writer := wording.New(sp.Sentence, split)
	for plane := range track.Planes() {
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
		r.Sentences = append(r.Sentences, writer.Write(plane))
	}
	return r, nil
}

// vet applies the tests that are not about meaning.
func (sp *splitter) vet(c *site.Site, v faithful.Verdict) faithful.Verdict {
	if c.Doubt != site.None {
		return faithful.Keep(faithful.Unclear, c.Doubt)
	}
	if cue := wording.Obstacle(sp.Sentence, c); cue != site.None {
		return faithful.Keep(faithful.Wording, cue)
	}
	if reason := sp.consult(c); reason != "" {
		return faithful.Keep(reason, site.None)
	}
	return v
}

// distrust keeps all but clauses whole in a sentence that has plainly defeated the parser.
func distrust(decisions []Decision) {
	const tooMany = 2
	unclear := 0
	for _, d := range decisions {
		if d.Reason == faithful.Unclear {
			unclear++
		}
	}
	for i, d := range decisions {
		if unclear >= tooMany && !d.Keeps() && d.Kind != site.Clause {
			decisions[i].Verdict = faithful.Keep(faithful.Unclear, site.None)
		}
	}
}

// spread keeps whole what lies inside a site that stays whole, or is paired with one.
func spread(decisions []Decision) {
	for changed := true; changed; {
		changed = false
		for i, d := range decisions {
			for _, kept := range decisions {
				switch {
				case decisions[i].Keeps() || !kept.Keeps():
				case d.Parent == kept.Site:
					decisions[i].Verdict, changed = faithful.Keep(faithful.Nested, kept.ConjAt.Start), true
				case d.Group != 0 && d.Group == kept.Group:
					decisions[i].Verdict, changed = kept.Verdict, true
				}
			}
		}
	}
}

func keepAll(decisions []Decision, reason faithful.Reason) []Decision {
	for i, d := range decisions {
		if !d.Keeps() {
			decisions[i].Verdict = faithful.Keep(reason, site.None)
		}
	}
	return decisions
}

// fold returns the sites to split and their track, or the reason why there is none.
func (sp *splitter) fold(decisions []Decision) ([]*site.Site, linearize.Track, faithful.Reason) {
	var split []*site.Site
	var coordinations []linearize.Coordination
	for _, d := range decisions {
		if d.Keeps() {
			continue
		}
		c := linearize.Coordination{
			Conj: d.Conj, ConjAt: d.ConjAt, Signals: d.Signals, Correlative: d.Correlative,
			Group: d.Group, Gap: d.Gap, Holes: d.Holes,
		}
		if d.Each {
			c.Conj = "nor"
		}
		for _, span := range d.Conjuncts {
			c.Conjuncts = append(c.Conjuncts, span)
		}
		split, coordinations = append(split, d.Site), append(coordinations, c)
	}
	if len(split) == 0 {
		return nil, nil, ""
	}
	track, err := linearize.Fold(words(sp.Sentence.Sentence), coordinations)
	switch {
	case err != nil: // they cross, or do not pair off
		return nil, nil, faithful.Unclear
	case track.Count() > limit.Planes:
		return nil, nil, faithful.Limit
	}
	return split, track, ""
}

func words(analysis *syntax.Sentence) []linearize.Word {
	all := make([]linearize.Word, len(analysis.Tokens))
	for i, t := range analysis.Tokens {
		all[i] = linearize.Word{Text: t.Text, At: i}
	}
	return all
}
