package vocab

import (
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
)

// A Word is a word of a question, or several that the tables make one.
type Word struct {
	Key        string // for the grammar
	Start, End int    // in bytes
	Known      bool
	Function   bool // it is one of the grammar's own words, or a number
}

// IsDate reports whether a word is a date such as 2024-03-15.
func IsDate(word string) bool {
	if len(word) != len(time.DateOnly) || word[4] != '-' {
		return false
	}
	_, err := time.Parse(time.DateOnly, word)
	return err == nil
}

// A scanner cuts a question into words.
type scanner struct {
	*Vocabulary
	text       string
	tokens     []syntax.Token
	isFunction func(string) bool
}

// Scan cuts a question into words, always taking the longest that is known, so
// that "Trinidad and Tobago" is one name. A name that is also one of the
// grammar's function words needs a capital or quotation marks, and gets a final
// "_" to tell it apart: "in IN" is in, in_.
func (v *Vocabulary) Scan(text string, isFunction func(string) bool) (words []Word) {
	s := scanner{v, text, token.Words(text), isFunction}
	for len(s.tokens) > 0 {
		key, n, known := s.quoted()
		if n == 0 {
			key, n, known = s.phrase(len(words) == 0)
		}
		words = append(words, Word{key, s.tokens[0].Start, s.tokens[n-1].End, known, isFunction(key)})
		s.tokens = s.tokens[n:]
	}
	s.markNumerals(words)
	return s.joinNouns(s.completeLists(words))
}

var closers = map[string]string{`"`: `"`, "“": "”", "‘": "’"}

func (s *scanner) quoted() (key string, n int, known bool) {
	closer, opens := closers[s.tokens[0].Text]
	if !opens {
		return "", 0, false
	}
	end := slices.IndexFunc(s.tokens[1:], func(t syntax.Token) bool { return t.Text == closer }) + 1
	if end < 2 {
		return "", 0, false
	}
	key = Key(s.text[s.tokens[1].Start:s.tokens[end-1].End])
	return key + "_", end + 1, s.Names(key) != nil
}

func (s *scanner) phrase(initial bool) (key string, n int, known bool) {
	first := s.tokens[0].Text
	lower := strings.ToLower(strings.ReplaceAll(first, "’", "'"))
	key = Key(first)
	head, _, _ := strings.Cut(key, "_")
	for n := min(len(s.tokens), 2*s.longest[head]); n > 1; n-- {
		if long, ok := s.longWord(s.tokens[:n], initial); ok {
			return long, n, true
		}
	}
	if digits, ok := table.Numeral(first); ok {
		return digits, 1, true
	}
	capital := !initial && strings.ToLower(first) != first
	switch {
	case IsDate(first):
		return first, 1, true
	case !s.isFunction(lower):
		return key, 1, s.knows(key)
	case capital && strings.ToUpper(s.text) != s.text && s.Names(key) != nil:
		return key + "_", 1, true
	}
	return lower, 1, true
}

// longWord reports whether several tokens are one word. A comma belongs to a
// name only if the tables have it there too.
func (s *scanner) longWord(tokens []syntax.Token, initial bool) (string, bool) {
	text := s.text[tokens[0].Start:tokens[len(tokens)-1].End]
	if last, _ := utf8.DecodeLastRuneInString(text); !unicode.IsLetter(last) && !unicode.IsDigit(last) && !strings.ContainsRune(".)+#", last) {
		return "", false
	}
	key := Key(text)
	if s.forms[key] != nil || s.units[key] != nil || s.units[strings.TrimSuffix(key, "s")] != nil {
		return key, !strings.Contains(text, ",")
	}
	cells := slices.Concat(s.cells(key), s.aliases[key])
	if cells == nil {
		return key, !strings.Contains(text, ",") && (s.spellings["the_"+key] != nil || strings.HasSuffix(key, "s") && s.Category(key) != "")
	}
	if strings.Contains(text, ",") && !slices.ContainsFunc(cells, func(v table.Value) bool { return strings.Contains(s.Dict.Text(v), ",") }) {
		return "", false
	}
	plain := !slices.ContainsFunc(tokens, func(t syntax.Token) bool { return Key(t.Text) != "" && !s.isFunction(strings.ToLower(t.Text)) })
	return key, !plain || !initial && text != strings.ToLower(text)
}

func (v *Vocabulary) knows(key string) bool {
	return v.forms[key] != nil || v.Names(key) != nil || v.Unit(key) != nil || IsPlainUnit(key) || v.Category(key) != ""
}
