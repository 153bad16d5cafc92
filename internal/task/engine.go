package task

import (
	"context"
	"strings"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/syntax"
)

// Parse splits a record.
func Parse(e *coordgen.Engine, opts coordgen.ParseOptions) Func[*coordgen.Split] {
	return func(ctx context.Context, r input.Record) (*coordgen.Split, error) {
		opts := opts
		opts.OneSentence = r.OneSentence
		switch {
		case r.Verbatim:
			return &coordgen.Split{Text: r.Text, Sentences: []string{r.Text}, Formula: "0", Coordinations: []coordgen.Coordination{}}, nil
		case r.Trees:
			return e.ParseCoNLLU(ctx, r.Text, opts)
		}
		return e.Parse(ctx, r.Text, opts)
	}
}

// Generate joins a record's sentences.
func Generate(e *coordgen.Engine, opts coordgen.GenerateOptions) Func[*coordgen.Join] {
	return func(ctx context.Context, r input.Record) (*coordgen.Join, error) {
		opts := opts
		if r.Conj != "" {
			opts.Conj = r.Conj
		}
		switch {
		case r.Verbatim, r.Cells != nil && len(r.Sentences) == 0:
			return &coordgen.Join{Sentences: r.Sentences, Text: strings.Join(r.Sentences, " ")}, nil
		case r.Trees:
			return e.GenerateCoNLLU(ctx, strings.Join(r.Sentences, "\n"), opts)
		}
		return e.Generate(ctx, r.Sentences, opts)
	}
}

// OnText answers a record by a call that takes its plain text.
func OnText[T any](call func(context.Context, string) (T, error)) Func[T] {
	return func(ctx context.Context, r input.Record) (answer T, err error) {
		if r, err = Plain(r); err != nil {
			return answer, err
		}
		return call(ctx, r.Text)
	}
}

// Plain returns the record with each block of CoNLL-U replaced by its sentence.
func Plain(r input.Record) (input.Record, error) {
	if !r.Trees {
		return r, nil
	}
	var err error
	plain := input.Record{Line: r.Line, OneSentence: r.OneSentence}
	if r.Sentences == nil {
		plain.Text, err = sentenceOf(r.Text)
	}
	for i := 0; i < len(r.Sentences) && err == nil; i++ {
		plain.Sentences = append(plain.Sentences, "")
		plain.Sentences[i], err = sentenceOf(r.Sentences[i])
	}
	return plain, err
}

func sentenceOf(block string) (string, error) {
	s, err := syntax.ReadCoNLLU(block)
	if err != nil {
		return "", err
	}
	return s.Text, nil
}
