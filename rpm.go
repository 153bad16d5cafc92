package coordgen

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/draw"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/model"
	"github.com/coordgen/coordgen/internal/search"
	"github.com/coordgen/coordgen/internal/split"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/rpm"
)

// RPMOptions adjust [Engine.RPM].
type RPMOptions struct {
	// As is "text" or "svg". Empty means "text"; "svg" also sets Union.SVG.
	As string

	// The picture shows what Parse or Generate does with these options.
	Loose       bool
	Conj, Style string
}

// A Union is the set union of the reduced phrase markers of simple sentences.
type Union struct {
	Sentences []string `json:"sentences"`

	// Members is the set in Fong & Berwick's dotted form, sorted: "Alice.saw.NP".
	Members []string `json:"members"`

	// SVG draws the planes as tracks that part at each pair and meet again.
	SVG string `json:"svg,omitempty"`
}

// RPM returns the union of the sentences' markers. A conjoined sentence gives the
// markers of all its planes, whether or not they follow from it.
func (e *Engine) RPM(ctx context.Context, sentences []string, opts RPMOptions) (*Union, error) {
	if opts.As != "" && opts.As != "text" && opts.As != "svg" {
		return nil, &Error{Msg: fmt.Sprintf("unknown format %q", opts.As), Hint: "use text or svg"}
	}
	var each []string
	for _, text := range sentences {
		for _, r := range token.Sentences(text) {
			each = append(each, text[r.Start:r.End])
		}
	}
	if len(each) == 0 {
		return nil, &Error{Msg: "there is no sentence"}
	}
	var markers []*rpm.Marker
	words := 0 // a marker grows with the square of its words
	for _, sentence := range each {
		m, err := e.union(ctx, sentence)
		if err != nil {
			return nil, err
		}
		for _, plane := range m.Planes() {
			words += len(plane.Words()) * len(plane.Phrases())
		}
		if markers = append(markers, m); words > limit.UnionWords {
			return nil, &limit.Error{What: "words in a union", Most: limit.UnionWords}
		}
	}
	u := &Union{Sentences: sentences}
	for _, member := range rpm.Union(markers...).Members() {
		u.Members = append(u.Members, member.String())
	}
	var err error
	if opts.As == "svg" {
		if u.SVG, err = e.picture(ctx, each, opts); err != nil {
			return nil, err
		}
	}
	return u, nil
}

// union returns the union of the planes of one sentence.
func (e *Engine) union(ctx context.Context, sentence string) (u *rpm.Marker, fault error) {
	if split.OverLimit(sentence) {
		return nil, &limit.Error{What: "words in a sentence", Most: limit.Words}
	}
	if e.searches() && e.recognizer == nil {
		err := e.readUnion(ctx, sentence, func(r *search.Reading) bool {
			u, fault = r.Union()
			return false
		})
		return u, cmp.Or(err, located(fault, sentence))
	}
	results, err := e.splits(ctx, sentence, ParseOptions{Loose: true})
	if err != nil {
		return nil, err
	}
	var markers []*rpm.Marker
	words := 0
	for _, plane := range results[0].Sentences {
		m, err := e.marker(ctx, plane, len(results[0].Sentences) > 1)
		if err != nil {
			return nil, err
		}
		if markers, words = append(markers, m), words+len(m.Words())*len(m.Phrases()); words > limit.UnionWords {
			return nil, &limit.Error{What: "words in a union", Most: limit.UnionWords}
		}
	}
	return rpm.Union(markers...), nil
}

// marker returns the marker of a simple sentence, less its final mark. A
// recogniser is asked unless it has vouched for the sentence already.
func (e *Engine) marker(ctx context.Context, sentence string, vouched bool) (*rpm.Marker, error) {
	words := tokenTexts(sentence)
	end := len(words)
	for end > 1 && strings.Trim(words[end-1], ".?!…") == "" {
		end--
	}
	if e.recognizer != nil {
		if !vouched {
			if ok, err := e.recognizer.Recognize(ctx, words); !ok {
				return nil, cmp.Or[error](err, &Error{Msg: fmt.Sprintf("the recogniser does not accept %q", sentence)})
			}
		}
		return equiv.Bare(words[:end]), nil
	}
	var phrases []rpm.Phrase
	for _, p := range model.Analyze(sentence).Phrases() {
		phrases = append(phrases, rpm.Phrase{Category: p.Category, Start: p.Span.Start, End: min(p.Span.End, end)})
	}
	return rpm.FromPhrases(words[:end], phrases), ctx.Err()
}

func tokenTexts(sentence string) (words []string) {
	for _, t := range token.Words(sentence) {
		words = append(words, t.Text)
	}
	return words
}

// picture draws how one sentence splits, or how several join.
func (e *Engine) picture(ctx context.Context, sentences []string, opts RPMOptions) (string, error) {
	var track linearize.Track
	conjoined, simple := sentences[0], sentences
	if len(sentences) == 1 {
		results, err := e.splits(ctx, conjoined, ParseOptions{Loose: opts.Loose})
		if err != nil {
			return "", err
		}
		track, simple = results[0].Track, results[0].Sentences
	} else {
		joined, err := e.Generate(ctx, sentences, GenerateOptions{Conj: opts.Conj, Style: opts.Style, Loose: opts.Loose})
		if err != nil {
			return "", err
		}
		track, conjoined = joined.track, joined.Text
	}
	if len(track) == 0 {
		track = linearize.Line(linearize.Number(tokenTexts(conjoined)))
	}
	return draw.Tracks(track, conjoined, simple), nil
}
