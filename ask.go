package coordgen

import (
	"context"
	"errors"

	"github.com/coordgen/coordgen/internal/ask"
	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/internal/input"
)

// Facts are tables that answer English questions. They are held in memory, and
// are safe for concurrent use.
type Facts struct{ facts *ask.Facts }

// OpenFacts reads tables from CSV or TSV files, or folders of them. Their names,
// headings and cells become words, and the lexicon files, if any, add more.
// docs/ask.md describes both. A fault in a file is an *Error.
func OpenFacts(ctx context.Context, paths, lexicons []string) (*Facts, error) {
	facts, err := ask.Open(ctx, paths, lexicons)
	var inLexicon *vocab.Error
	var inTable *input.Error
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.As(err, &inLexicon):
		return nil, &Error{File: inLexicon.File, Line: inLexicon.Line, Col: inLexicon.Col, Msg: inLexicon.Msg, Hint: inLexicon.Hint}
	case errors.As(err, &inTable):
		return nil, &Error{File: inTable.File, Line: inTable.Line, Msg: inTable.Msg}
	case err != nil:
		return nil, err
	}
	return &Facts{facts}, nil
}

// An Answer is what the tables say to a question.
type Answer struct {
	Text string `json:"text"` // the question

	// Answer is "yes", "no", a number, "none", or the sorted rows joined by ", ",
	// with ":" between the cells of one: "kenya:nairobi, mali:bamako".
	Answer string `json:"answer"`

	// Rows holds the same as a table, with a heading in Columns for each cell.
	// A yes, a no or a number is one row of one cell, and "none" is no row.
	Columns []string   `json:"-"`
	Rows    [][]string `json:"-"`

	explain func() string
}

// Explain returns the question's logical form and the plan that answered it.
func (a *Answer) Explain() string {
	if a.explain == nil {
		return ""
	}
	return a.explain()
}

// Ask answers one question. A question that the tables cannot answer is an
// *Error, never "no" or "none".
func (f *Facts) Ask(ctx context.Context, question string) (*Answer, error) {
	a, err := f.facts.Ask(ctx, question)
	var located *ask.Error
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.As(err, &located):
		return nil, errorAt(question, located.Offset, located.Msg, located.Hint)
	case err != nil:
		return nil, &Error{Msg: err.Error(), cause: err}
	}
	return &Answer{Text: question, Answer: a.String(), Columns: a.Columns, Rows: a.Rows, explain: a.Explain}, nil
}

// Describe lists the tables with their columns, and the words that questions may use.
func (f *Facts) Describe() string { return f.facts.Describe() }
