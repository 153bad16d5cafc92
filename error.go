package coordgen

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/search"
)

// An Error locates a problem in a sentence or a file, and suggests a remedy:
//
//	1:11: unknown word "aple"; the nearest known word is "apple"
type Error struct {
	File      string // empty if the problem is in the sentence
	Line, Col int    // from 1, or 0 if there is no one place; Col counts runes
	Msg, Hint string

	cause error
}

func (e *Error) Error() string {
	place := e.File
	for _, n := range []int{e.Line, e.Col} {
		if n > 0 && place != "" {
			place += ":"
		}
		if n > 0 {
			place += fmt.Sprint(n)
		}
	}
	text := e.Msg
	if place != "" {
		text = place + ": " + text
	}
	if e.Hint != "" {
		text += "; " + e.Hint
	}
	return text
}

// Unwrap returns the error behind e, if there is one.
func (e *Error) Unwrap() error { return e.cause }

// located turns a fault in a grammar, or in the text, into an *Error.
func located(err error, text string) error {
	if g, ok := errors.AsType[*grammar.Error](err); ok {
		return &Error{File: g.File, Line: g.Line, Col: g.Col, Msg: g.Msg, Hint: g.Hint, cause: g.Unwrap()}
	}
	r, ok := errors.AsType[*search.Rejection](err)
	if !ok {
		return err
	}
	return errorAt(text, r.Offset, r.Msg, r.Hint)
}

// errorAt places a fault at a byte of the text, or nowhere if offset is negative.
func errorAt(text string, offset int, msg, hint string) *Error {
	e := &Error{Msg: msg, Hint: hint}
	if offset >= 0 {
		before := text[:offset]
		e.Line = strings.Count(before, "\n") + 1
		e.Col = utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	}
	return e
}
