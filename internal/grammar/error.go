package grammar

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// An Error locates a fault in a grammar and suggests a remedy:
//
//	pets.pl:3:14: no rule defines nuon/1; did you mean noun/1?
type Error struct {
	File      string
	Line, Col int // from 1, and 0 if the fault is in no one place; Col counts runes
	Msg, Hint string

	cause error
}

func (e *Error) Error() string {
	text := e.File
	if e.Line > 0 {
		text += fmt.Sprintf(":%d:%d", e.Line, e.Col)
	}
	text += ": " + e.Msg
	if e.Hint != "" {
		text += "; " + e.Hint
	}
	return text
}

// Unwrap returns the *limit.Error or file system error behind e, if any.
func (e *Error) Unwrap() error { return e.cause }

// A source is the text of one file.
type source struct {
	name, text string
}

func (s *source) errorAt(offset int32, msg, hint string) *Error {
	before := s.text[:offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return &Error{
		File: s.name,
		Line: strings.Count(before, "\n") + 1,
		Col:  utf8.RuneCountInString(line) + 1,
		Msg:  msg,
		Hint: hint,
	}
}
