package coordgen

import (
	"cmp"
	"context"
	"slices"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/model"
	"github.com/coordgen/coordgen/internal/search"
	"github.com/coordgen/coordgen/internal/split"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/linearize"
)

// searchSplits splits a sentence where the grammar or the recogniser allows. The
// model tags the words when that is needed to rank a recogniser's readings, to
// word the planes, or to judge whether they follow.
func (e *Engine) searchSplits(ctx context.Context, sentence string, all bool, how split.Options) ([]split.Result, error) {
	how.Filter = nil // the search has applied it
	var results []split.Result
	var fault error
	var analysis *syntax.Sentence
	tagged := func() *syntax.Sentence {
		if analysis == nil {
			analysis = model.Analyze(sentence)
		}
		return analysis
	}
	add := func(r linearize.Reading, analysis *syntax.Sentence, kept []string) bool {
		var result split.Result
		result, fault = split.Given(ctx, analysis, r.Coordinations, kept, how)
		results = append(results, result)
		return all && fault == nil && len(results) < limit.Readings
	}
	if e.recognizer == nil {
		err := e.readUnion(ctx, sentence, func(r *search.Reading) bool {
			if r.Plain() {
				return add(r.Reading, &syntax.Sentence{Text: sentence, Tokens: r.Tokens()}, make([]string, len(r.Coordinations)))
			}
			return add(r.Reading, tagged(), nil)
		})
		return results, cmp.Or(err, fault)
	}
	if !slices.ContainsFunc(token.Words(sentence), func(t syntax.Token) bool { return linearize.IsConjunction(t.Text) }) {
		return []split.Result{split.Whole(&syntax.Sentence{Text: sentence})}, nil
	}
	if split.OverLimit(sentence) {
		return nil, &limit.Error{What: "words in a sentence", Most: limit.Words}
	}
	readings, err := search.Recognized(ctx, e.recognizer, e.config.Filter, tagged())
	for i := 0; i < len(readings) && add(readings[i], analysis, nil); i++ {
	}
	return results, cmp.Or(located(err, sentence), fault)
}

// readUnion yields one reading for each track. The demon has no tracks, so under
// it a sentence that it accepts is read again by union.
func (e *Engine) readUnion(ctx context.Context, text string, yield func(*search.Reading) bool) error {
	loaded, err := e.reader()
	if err != nil {
		return err
	}
	r := *loaded
	if r.Demon {
		err = r.Read(ctx, text, func(*search.Reading) bool { return false })
	}
	if r.Demon, r.TracksOnly = false, true; err == nil {
		err = r.Read(ctx, text, yield)
	}
	return located(err, text)
}

// explain says why the grammar rejects a sentence. It returns nil if there is no
// grammar, or it does not.
func (e *Engine) explain(ctx context.Context, sentence string) error {
	if e.recognizer != nil {
		return nil
	}
	return e.read(ctx, sentence, func(*search.Reading) bool { return false })
}
