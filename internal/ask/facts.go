// Package ask answers English questions from tables.
//
// The english grammar reads a question, with the tables' words as its lexicon,
// and gives logical forms best first. The first whose words fit the kinds of
// thing that they are said of becomes a query, which is planned and run:
//
//	form → distribute → parts → build (conds) → kinds → emit (goals) → plan → run
package ask

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/search"
	"github.com/coordgen/coordgen/semantics"
)

//go:embed tables.pl
var leanings string

// Facts are tables and their words, ready for questions from any number of
// goroutines.
type Facts struct {
	dictionary
	reader        *search.Reader
	functionWords map[string]bool
	numeral       func(string) [][]*term
}

// Open reads tables from files and folders, and then lexicons for them.
func Open(ctx context.Context, paths, lexicons []string) (*Facts, error) {
	words, err := vocab.Load(ctx, paths)
	if err != nil {
		return nil, err
	}
	f, err := newFacts(ctx, words)
	if err != nil {
		return nil, err
	}
	for _, file := range lexicons {
		text, err := input.ReadSource(file)
		if err != nil {
			return nil, input.FileError(file, err)
		}
		if err := f.define(ctx, file, text); err != nil {
			return nil, err
		}
	}
	return f, ctx.Err()
}

func newFacts(ctx context.Context, words *vocab.Vocabulary) (*Facts, error) {
	f := &Facts{dictionary: dictionary{words}, functionWords: map[string]bool{}}
	if err := f.loadGrammar(); err != nil {
		return nil, err
	}
	g := f.reader.Grammar()
	run := g.Start(ctx, grammar.Sentence{})
	defer run.Release()
	for _, word := range append(slices.Collect(g.Vocabulary()), "and", "or", "but", "nor", "respectively", "well") {
		if err := run.Solve(semantics.New("table_function_word", semantics.New(word)), func(*term) bool {
			f.functionWords[word] = true
			return false
		}); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// loadGrammar starts afresh, since a grammar remembers the words that it has looked up.
func (f *Facts) loadGrammar() (err error) {
	predicates := f.Predicates(f.isFunction)
	f.numeral = predicates[slices.IndexFunc(predicates, func(p grammar.Foreign) bool { return p.Name == "lex_number" })].Solve
	if f.reader, err = search.Load("english", grammar.Options{Extra: leanings, Foreign: predicates}); err == nil {
		f.reader.Exhaustive = true
	}
	return err
}

func (f *Facts) isFunction(word string) bool { return f.functionWords[word] || f.numeral(word) != nil }

func (f *Facts) define(ctx context.Context, file, text string) error {
	described := false
	describe := func(phrase string) ([]table.Value, vocab.Kinds, error) {
		described = true
		a, err := f.Ask(ctx, "what are the "+strings.TrimPrefix(strings.TrimPrefix(phrase, "the "), "The "))
		if err != nil {
			return nil, nil, err
		}
		if len(a.Columns) != 1 || a.kinds.Measures() {
			return nil, nil, errors.New("the phrase must describe things, not numbers or pairs")
		}
		return a.members, a.kinds, nil
	}
	if err := f.Define(file, text, describe); err != nil || !described {
		return err
	}
	return f.loadGrammar()
}

// An Error says why a question has no answer.
type Error struct {
	Offset    int // in the question, in bytes, or -1
	Msg, Hint string
}

func (e *Error) Error() string {
	if e.Hint == "" {
		return e.Msg
	}
	return e.Msg + "; " + e.Hint
}

// refusef returns an error that ends the search for a reading. The reading makes
// sense, so a later one that the tables could answer would be a misreading.
func refusef(format string, args ...any) error {
	return &Error{Offset: -1, Msg: fmt.Sprintf(format, args...)}
}

// Ask answers a question.
func (f *Facts) Ask(ctx context.Context, text string) (*Answer, error) {
	if len(text) > limit.RecordBytes {
		return nil, &limit.Error{What: "bytes in a question", Most: limit.RecordBytes}
	}
	q, err := f.scan(text)
	if err != nil {
		return nil, err
	}
	chosen, err := f.choose(ctx, q)
	if err != nil {
		return nil, err
	}
	return chosen.answer(ctx)
}

// choose returns the first reading that the tables can make sense of. A doubtful
// one, or one that is plainly false, waits in case a better follows.
func (f *Facts) choose(ctx context.Context, q *question) (chosen *reading, err error) {
	var failure error
	var waiting *reading
	tried := 0
	err = f.reader.ReadWords(ctx, q.keys(), "?", func(candidate *search.Reading) bool {
		form, err := candidate.Form()
		if err != nil {
			return true
		}
		r, err := f.interpret(ctx, q, form)
		var refusal *Error
		switch {
		case err == nil && (r.denied || r.doubtful):
			if waiting == nil || waiting.denied && !r.denied {
				waiting = r
			}
		case err == nil:
			chosen = r
			return false
		case errors.As(err, &refusal):
			failure, waiting = err, nil
			return false
		case err != nil && (failure == nil || telling(err) > telling(failure)):
			failure = err
		}
		tried++
		return tried < limit.Readings
	})
	switch {
	case chosen != nil:
		return chosen, nil
	case err != nil:
		return nil, q.explain(err)
	case waiting != nil:
		return waiting, nil
	case failure == nil:
		failure = errNotQuestion
	}
	return nil, failure
}

var errNotQuestion = errors.New("this is not a question; start with a word such as which, how many, is or does")

// telling ranks the errors of failed readings by how much they tell a user.
func telling(err error) int {
	var m *mismatch
	var odd *misreading
	switch {
	case errors.Is(err, errNotQuestion), errors.As(err, &odd):
		return 0
	case errors.As(err, &m):
		return 2
	}
	return 1
}

func (f *Facts) nearest(key string) string {
	return f.Nearest(key, slices.Collect(maps.Keys(f.functionWords)))
}
