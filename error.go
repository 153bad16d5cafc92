package coordgen

import "fmt"

// An Error locates a problem in a sentence or a file, and suggests a remedy:
//
//	1:11: unknown word "aple"; did you mean "apple"?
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
