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
// model has no say in the conjuncts. It only tags the words, when that is needed
// to word the planes or to judge whether they follow.
func (e *Engine) searchSplits(ctx context.Context, sentence string, all bool, how split.Options) ([]split.Result, error) {
	how.Filter = nil // the search has applied it
	var results []split.Result
	var tagged *syntax.Sentence
	var fault error
	add := func(r linearize.Reading, plain bool) bool {
		var result split.Result
		if plain {
			untagged := &syntax.Sentence{Text: sentence, Tokens: token.Words(sentence)}
			result, fault = split.Given(ctx, untagged, r.Coordinations, make([]string, len(r.Coordinations)), how)
		} else {
			if tagged == nil {
				tagged = model.Analyze(sentence)
			}
			result, fault = split.Given(ctx, tagged, r.Coordinations, nil, how)
		}
		results = append(results, result)
		return all && fault == nil && len(results) < limit.Readings
	}
	if e.recognizer == nil {
		err := e.readUnion(ctx, sentence, func(r *search.Reading) bool { return add(r.Reading, len(r.Coordinations) == 0 || r.Plain()) })
		return results, cmp.Or(err, fault)
	}
	if !slices.ContainsFunc(token.Words(sentence), func(t syntax.Token) bool { return linearize.IsConjunction(t.Text) }) {
		return []split.Result{split.Whole(&syntax.Sentence{Text: sentence})}, nil
	}
	if split.OverLimit(sentence) {
		return nil, &limit.Error{What: "words in a sentence", Most: limit.Words}
	}
	tagged = model.Analyze(sentence)
	readings, err := search.Recognized(ctx, e.recognizer, e.filter, tagged)
	for i := 0; i < len(readings) && add(readings[i], false); i++ {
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
	if r.Demon, r.OneTree = false, true; err == nil {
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
