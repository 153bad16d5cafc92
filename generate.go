package coordgen

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/group"
	"github.com/coordgen/coordgen/internal/join"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/linearize"
)

// GenerateOptions adjust [Engine.Generate] and [Engine.Group]. The zero value
// asks for the most natural faithful sentence, joined by "and".
type GenerateOptions struct {
	// Conj is "and", "or" or "but". Empty means "and".
	Conj string

	// Style is "respectively", "gapping" or "clauses". Sentences that do not
	// allow the style are joined as if it were empty.
	Style string

	// All lists every linearization in Join.Alternatives.
	All bool

	// Loose shares whatever syntax allows, even where the meaning shifts.
	Loose bool

	// NoOxfordComma writes "A, B and C" for "A, B, and C".
	NoOxfordComma bool
}

// Validate reports an unknown Conj or Style.
func (o GenerateOptions) Validate() error {
	switch o.Conj {
	case "", "and", "or", "but":
	default:
		return &Error{Msg: fmt.Sprintf("unknown conjunction %q", o.Conj), Hint: "use and, or or but"}
	}
	switch o.Style {
	case "", join.Respectively, join.Gapping, join.WholeClauses:
		return nil
	}
	return &Error{Msg: fmt.Sprintf("unknown style %q", o.Style), Hint: "use respectively, gapping or clauses"}
}

// A Join is several sentences said as one.
type Join struct {
	Sentences []string `json:"sentences"`
	Text      string   `json:"text"`

	// Covers holds the index in the input of each of Sentences, counting
	// from 0. Only Group sets it.
	Covers []int `json:"covers,omitempty"`

	// Alternatives holds every linearization, best first, if All was set.
	Alternatives []Alternative `json:"alternatives,omitempty"`

	track linearize.Track // of the outermost pair in Text; nil if there is none
}

// An Alternative is one way to join the sentences. It is faithful if it says
// what they say, no more and no less.
type Alternative struct {
	Text     string `json:"text"`
	Faithful bool   `json:"faithful"`
}

// Generate says the sentences as one. A string may hold several sentences.
// Those that no conjunction can link, such as a question and a statement, come
// back side by side.
func (e *Engine) Generate(ctx context.Context, sentences []string, opts GenerateOptions) (*Join, error) {
	var planes []*join.Plane
	for n, text := range sentences {
		for _, r := range sentencesToJoin(text) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			p, err := e.shapes.Read(text[r.Start:r.End])
			if err != nil {
				return nil, fmt.Errorf("sentence %d: %w", n+1, err)
			}
			planes = append(planes, p)
		}
	}
	return e.generate(ctx, sentences, planes, opts, !e.searches())
}

// sentencesToJoin finds the sentences of one input. Where there is speech, a cut
// could part it from its speaker, so the input is taken as given.
func sentencesToJoin(text string) []token.Range {
	if strings.ContainsAny(text, `"“”`) {
		return []token.Range{{End: len(text)}}
	}
	return token.Sentences(text)
}

// GenerateCoNLLU is Generate for sentences that come with their trees, in
// Universal Dependencies' format. Blank lines part the sentences.
func (e *Engine) GenerateCoNLLU(ctx context.Context, conllu string, opts GenerateOptions) (*Join, error) {
	var sentences []string
	var planes []*join.Plane
	var block strings.Builder
	line, first := 0, 1
	for text := range strings.Lines(conllu + "\n\n") {
		if line++; strings.TrimSpace(text) != "" {
			block.WriteString(text)
			continue
		}
		if block.Len() > 0 {
			s, err := readTree(block.String(), first)
			if err != nil {
				return nil, err
			}
			if len(s.Tokens) > limit.Words {
				return nil, &limit.Error{What: "words in a sentence", Most: limit.Words}
			}
			sentences, planes = append(sentences, s.Text), append(planes, join.FromTree(s))
		}
		block.Reset()
		first = line + 1
	}
	return e.generate(ctx, sentences, planes, opts, false)
}

// readTree reads the block of CoNLL-U that starts at the line.
func readTree(block string, line int) (*syntax.Sentence, error) {
	s, err := syntax.ReadCoNLLU(block)
	if fault, ok := errors.AsType[*syntax.LineError](err); ok {
		return nil, &Error{Line: line + fault.Line - 1, Msg: fault.Err.Error(), cause: err}
	}
	return s, err
}

// generate joins the planes. If readBack is set, Parse checks the longer joins.
func (e *Engine) generate(ctx context.Context, sentences []string, planes []*join.Plane, opts GenerateOptions, readBack bool) (*Join, error) {
	j, err := e.joiner(opts)
	if err != nil {
		return nil, err
	}
	if readBack {
		j.Split = func(ctx context.Context, text string) []string {
			if split, err := e.Parse(ctx, text, ParseOptions{OneSentence: true}); err == nil {
				return split.Sentences
			}
			return nil
		}
	}
	if len(join.Distinct(planes)) == 0 {
		return nil, &Error{Msg: "no sentences to join"}
	}
	for _, p := range planes {
		if ok, err := j.Admits(ctx, p); err != nil {
			return nil, err
		} else if !ok {
			return nil, e.refusal(ctx, sentences, p.String())
		}
	}
	results, err := j.Join(ctx, planes, opts.All)
	if err != nil {
		return nil, err
	}
	joined := &Join{Sentences: sentences, Text: results[0].Text, track: results[0].Track}
	for i := 0; opts.All && i < len(results); i++ {
		joined.Alternatives = append(joined.Alternatives, Alternative{results[i].Text, results[i].Faithful})
	}
	return joined, nil
}

// refusal says why the grammar or the recogniser does not take a sentence. The
// Line of the error is the input that holds it.
func (e *Engine) refusal(ctx context.Context, sentences []string, sentence string) error {
	line := 1 + slices.IndexFunc(sentences, func(s string) bool { return strings.TrimSpace(s) == sentence })
	err := e.explain(ctx, sentence)
	if fault, ok := errors.AsType[*Error](err); ok && fault.File == "" && line > 0 {
		fault.Line = line
	}
	if err != nil {
		return err
	}
	return &Error{Line: line, Msg: fmt.Sprintf("%q is not accepted as a simple sentence", sentence)}
}

func (e *Engine) joiner(opts GenerateOptions) (*join.Joiner, error) {
	j := &join.Joiner{
		Conj: opts.Conj, Style: opts.Style, Loose: opts.Loose, NoOxfordComma: opts.NoOxfordComma,
		Filter: e.config.Filter, Recognizer: e.parser(),
	}
	if j.Conj == "" {
		j.Conj = "and"
	}
	return j, opts.Validate()
}

// Group finds the sentences of an unsorted heap that belong together, and joins
// each set. The joins come in order of first appearance. Every sentence that is
// not blank is in exactly one; a sentence that fits no other, or cannot be read,
// is in one of its own.
//
// A set must have something to share, so Style and All do not apply.
func (e *Engine) Group(ctx context.Context, sentences []string, opts GenerateOptions) ([]*Join, error) {
	j, err := e.joiner(opts)
	if err != nil {
		return nil, err
	}
	groups, err := group.Find(ctx, j, sentences)
	if err != nil {
		return nil, err
	}
	joins := make([]*Join, len(groups))
	for n, g := range groups {
		joins[n] = &Join{Sentences: make([]string, len(g.Covers)), Text: g.Text, Covers: g.Covers}
		for k, i := range g.Covers {
			joins[n].Sentences[k] = sentences[i]
		}
	}
	return joins, nil
}
