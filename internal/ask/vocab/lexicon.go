package vocab

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/spell"
)

// An Error locates a fault in a lexicon and suggests a remedy.
type Error struct {
	File      string
	Line, Col int // from 1; Col counts runes
	Msg, Hint string
}

func (e *Error) Error() string {
	text := fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Col, e.Msg)
	if e.Hint != "" {
		text += "; " + e.Hint
	}
	return text
}

// A lexeme is a mark, a quotation, or a run of words between those.
type lexeme struct {
	kind byte // the mark, '"', 'w' for a word, or 0 at the end of the line
	text string
	col  int
}

// A line is one line of a lexicon, as it is being read.
type line struct {
	file    string
	number  int
	lexemes []lexeme
}

const marks = "=,()+"

// lex cuts a line, which a # ends. A full stop is part of a word: 0.5, St. John.
func (l *line) lex(text string) error {
	col := 1
	for text != "" && text[0] != '#' {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case unicode.IsSpace(r):
		case strings.ContainsRune(marks, r):
			l.lexemes = append(l.lexemes, lexeme{text[0], text[:1], col})
		case r == '"':
			quoted, _, closed := strings.Cut(text[1:], `"`)
			if !closed {
				return l.fault(lexeme{col: col}, "the quotation is not closed", "")
			}
			l.lexemes, size = append(l.lexemes, lexeme{'"', quoted, col}), len(quoted)+2
		default:
			size = strings.IndexFunc(text+" ", func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(marks+`"#`, r) })
			l.lexemes = append(l.lexemes, lexeme{'w', text[:size], col})
		}
		col += utf8.RuneCountInString(text[:size])
		text = text[size:]
	}
	l.lexemes = append(l.lexemes, lexeme{col: col})
	return nil
}

func (l *line) peek() lexeme { return l.lexemes[0] }

func (l *line) next() lexeme {
	x := l.lexemes[0]
	if x.kind != 0 {
		l.lexemes = l.lexemes[1:]
	}
	return x
}

// accept passes a mark or a keyword, if it comes next.
func (l *line) accept(text string) bool {
	if x := l.peek(); x.kind == '"' || x.text != text {
		return false
	}
	l.next()
	return true
}

func (l *line) expect(mark string) error {
	if !l.accept(mark) {
		return l.expected(fmt.Sprintf("%q", mark))
	}
	return nil
}

// phrase reads a quotation, or words up to a mark or one of the keywords.
func (l *line) phrase(what string, keywords ...string) (lexeme, error) {
	if x := l.peek(); x.kind != '"' && x.kind != 'w' || Key(x.text) == "" {
		return x, l.expected(what)
	}
	x := l.next()
	for x.kind == 'w' && l.peek().kind == 'w' && !slices.Contains(keywords, l.peek().text) {
		x.text += " " + l.next().text
	}
	return x, nil
}

// phrases reads the words that a line defines, and the "=" after them.
func (l *line) phrases() (words []lexeme, err error) {
	for more := true; more; more = l.accept(",") {
		word, err := l.phrase("a word")
		if err != nil {
			return nil, err
		}
		words = append(words, word)
	}
	return words, l.expect("=")
}

func (l *line) fault(at lexeme, msg, hint string) *Error {
	return &Error{l.file, l.number, at.col, msg, hint}
}

func (l *line) expected(what string) *Error {
	found := "the end of the line"
	if x := l.peek(); x.kind != 0 {
		found = fmt.Sprintf("%q", x.text)
	}
	return l.fault(l.peek(), "expected "+what+", found "+found, "")
}

func (l *line) unknown(at lexeme, what string, known []string) *Error {
	return l.fault(at, fmt.Sprintf("%s %q", what, at.text), didYouMean(spell.Nearest(Key(at.text), slices.Values(known))))
}

func didYouMean(word string) string {
	if word == "" {
		return ""
	}
	return fmt.Sprintf("did you mean %q?", word)
}
