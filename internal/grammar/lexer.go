package grammar

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	tokenEOF      tokenKind = iota // also what follows an error
	tokenStop                      // the full stop that ends a clause
	tokenName                      // noun, -->, !
	tokenQuoted                    // 'ice-cream', which is never an operator
	tokenText                      // "ice cream"
	tokenVariable                  // X
	tokenNumber                    // 3, 2.5
	tokenMark                      // ( ) [ ] { } , |
)

type token struct {
	kind    tokenKind
	text    string
	at, end int32
}

func (t token) isMark(mark string) bool { return t.kind == tokenMark && t.text == mark }

func (t token) String() string {
	switch t.kind {
	case tokenEOF:
		return "the end of the file"
	case tokenStop:
		return "the full stop"
	}
	return fmt.Sprintf("%q", t.text)
}

// A lexer cuts a file into Prolog's tokens. It keeps the first error, and from
// then on reports the end of the file.
type lexer struct {
	*source
	offset  int
	nesting int  // open brackets
	modular bool // inside a => rule, where %name is a shift and no comment
	err     *Error
}

const symbolChars = `+-*/\^<>=~:.?@#&$`

func (l *lexer) fail(at int32, msg, hint string) {
	if l.err == nil {
		l.err = l.errorAt(at, msg, hint)
	}
	l.offset = len(l.text)
}

func (l *lexer) next() token {
	l.skipLayout()
	at := int32(l.offset)
	kind, text := l.scan()
	if l.err != nil {
		kind = tokenEOF
	}
	if kind == tokenStop {
		l.modular = false
	} else if kind == tokenName && text == "=>" && l.nesting == 0 {
		l.modular = true
	}
	return token{kind, text, at, int32(l.offset)}
}

func (l *lexer) skipLayout() {
	for {
		l.run(unicode.IsSpace)
		rest := l.text[l.offset:]
		switch {
		case strings.HasPrefix(rest, "%") && !(l.modular && startsWith(rest[1:], unicode.IsLower)):
			l.run(func(r rune) bool { return r != '\n' })
		case strings.HasPrefix(rest, "/*"):
			end := strings.Index(rest[2:], "*/")
			if end < 0 {
				l.fail(int32(l.offset), "this comment never ends", "close it with */")
				return
			}
			l.offset += end + len("/**/")
		default:
			return
		}
	}
}

func (l *lexer) scan() (tokenKind, string) {
	r, size := utf8.DecodeRuneInString(l.text[l.offset:])
	switch {
	case size == 0:
		return tokenEOF, ""
	case isDigit(r):
		return tokenNumber, l.number()
	case r == '_' || unicode.IsUpper(r):
		return tokenVariable, l.run(isNameChar)
	case unicode.IsLetter(r):
		return tokenName, l.run(isNameChar)
	case r == '\'':
		return tokenQuoted, l.quoted('\'')
	case r == '"':
		return tokenText, l.quoted('"')
	case r == '(' || r == '[' || r == '{':
		l.nesting++
		return tokenMark, l.take(1)
	case r == ')' || r == ']' || r == '}':
		l.nesting--
		return tokenMark, l.take(1)
	case r == ',' || r == '|':
		return tokenMark, l.take(1)
	case r == '!' || r == ';' || r == '%':
		return tokenName, l.take(1)
	case isSymbolChar(r):
		return l.symbols()
	}
	l.fail(int32(l.offset), fmt.Sprintf("unexpected character %q", r), characterHint(r))
	return tokenEOF, ""
}

func characterHint(r rune) string {
	switch r {
	case '→', '⟶', '–', '—':
		return "a rule's arrow is -->"
	case '…':
		return "write three full stops"
	case '‘', '’', '“', '”', '`':
		return "quote with a plain '"
	}
	if r == utf8.RuneError || unicode.IsControl(r) {
		return "a grammar is text in UTF-8"
	}
	return "put it in single quotes"
}

// symbols reads a run such as --> or =.. , or a full stop. The papers set
// their operators tight, so :$ and /: are two tokens each.
func (l *lexer) symbols() (tokenKind, string) {
	start := l.offset
	run := l.run(isSymbolChar)
	if comment := strings.Index(run, "/*"); comment > 0 {
		run = run[:comment]
	}
	if len(run) > 1 && (run[0] == ':' && strings.IndexByte("+$@/", run[1]) >= 0 ||
		run[0] == '/' && strings.IndexByte(":.", run[1]) >= 0) {
		run = run[:1]
	}
	l.offset = start + len(run)
	// In brackets a full stop may build a list, as McCord writes: np.det.nil.
	if run == "." && (l.nesting <= 0 || !startsWith(l.text[l.offset:], isNameChar)) {
		return tokenStop, run
	}
	return tokenName, run
}

func (l *lexer) number() string {
	start := l.offset
	l.run(isDigit)
	if rest := l.text[l.offset:]; strings.HasPrefix(rest, ".") && startsWith(rest[1:], isDigit) {
		l.offset++
		l.run(isDigit)
	}
	return l.text[start:l.offset]
}

var escapes = map[byte]byte{'n': '\n', 't': '\t', '\\': '\\', '\'': '\'', '"': '"'}

// quoted reads up to the closing quote. A quote inside is doubled or escaped.
func (l *lexer) quoted(quote byte) string {
	var name []byte
	for i := l.offset + 1; i < len(l.text) && l.text[i] != '\n'; i++ {
		c, following := l.text[i], byte(0)
		if i+1 < len(l.text) {
			following = l.text[i+1]
		}
		switch {
		case c == quote && following != quote:
			l.offset = i + 1
			return string(name)
		case c == quote:
			i++
		case c == '\\':
			if c = escapes[following]; c == 0 {
				l.fail(int32(i), "unknown escape", `write \\ for a backslash`)
				return ""
			}
			i++
		}
		name = append(name, c)
	}
	l.fail(int32(l.offset), "this quote is not closed on its line", `a word with an apostrophe is written "n't"`)
	return ""
}

func (l *lexer) take(n int) string {
	l.offset += n
	return l.text[l.offset-n : l.offset]
}

func (l *lexer) run(belongs func(rune) bool) string {
	rest := l.text[l.offset:]
	for i, r := range rest {
		if !belongs(r) {
			return l.take(i)
		}
	}
	return l.take(len(rest))
}

func startsWith(s string, class func(rune) bool) bool {
	r, size := utf8.DecodeRuneInString(s)
	return size > 0 && class(r)
}

func isDigit(r rune) bool      { return '0' <= r && r <= '9' }
func isSymbolChar(r rune) bool { return strings.ContainsRune(symbolChars, r) }

func isNameChar(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || r >= utf8.RuneSelf && unicode.IsMark(r)
}
