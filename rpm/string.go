package rpm

import (
	"iter"
	"strings"
)

// A String is a sequence of words and categories. Strings join with +, and a
// word never equals a category of the same spelling:
//
//	Words("Alice", "saw") + Category("NP")
type String string

// Every symbol is a tag byte, its escaped spelling and an end byte. So a prefix
// or suffix of a String's bytes that is itself a String is made of whole symbols.
const (
	endByte      = 0
	wordByte     = 1
	categoryByte = 2
	escapeByte   = 3
)

// Words returns the terminal string of the words.
func Words(words ...string) String {
	var b strings.Builder
	for _, word := range words {
		writeSymbol(&b, wordByte, word)
	}
	return String(b.String())
}

// Category returns the string of one non-terminal.
func Category(name string) String {
	var b strings.Builder
	writeSymbol(&b, categoryByte, name)
	return String(b.String())
}

// Monostring returns the string of a category between two runs of words.
func Monostring(before []string, category string, after []string) String {
	var b strings.Builder
	b.Grow(8 * (len(before) + 2 + len(after)))
	for _, word := range before {
		writeSymbol(&b, wordByte, word)
	}
	writeSymbol(&b, categoryByte, category)
	for _, word := range after {
		writeSymbol(&b, wordByte, word)
	}
	return String(b.String())
}

func writeSymbol(b *strings.Builder, tag byte, spelling string) {
	b.WriteByte(tag)
	from := 0
	for i := range len(spelling) {
		if c := spelling[i]; c <= escapeByte {
			b.WriteString(spelling[from:i])
			b.WriteByte(escapeByte)
			b.WriteByte('0' + c)
			from = i + 1
		}
	}
	b.WriteString(spelling[from:])
	b.WriteByte(endByte)
}

var unescape = strings.NewReplacer("\x030", "\x00", "\x031", "\x01", "\x032", "\x02", "\x033", "\x03")

// spellings yields the spelling of each symbol.
func (s String) spellings() iter.Seq[string] {
	return func(yield func(string) bool) {
		for symbol := range strings.SplitSeq(string(s), "\x00") {
			if symbol != "" && !yield(unescape.Replace(symbol[1:])) {
				return
			}
		}
	}
}

// String returns the paper's dotted form, "Alice.saw.NP". It is for display:
// a word may itself hold a dot, or be spelled like a category.
func (s String) String() string {
	var dotted []string
	for spelling := range s.spellings() {
		dotted = append(dotted, spelling)
	}
	return strings.Join(dotted, ".")
}

// Terminal reports whether s is made of words alone.
func (s String) Terminal() bool { return strings.IndexByte(string(s), categoryByte) < 0 }

// Cut reports whether s has exactly one category, and if so returns it
// with the words on either side.
func (s String) Cut() (before, category, after String, ok bool) {
	start := strings.IndexByte(string(s), categoryByte)
	if start < 0 {
		return "", "", "", false
	}
	end := start + strings.IndexByte(string(s[start:]), endByte) + 1
	if end == start || !s[end:].Terminal() {
		return "", "", "", false
	}
	return s[:start], s[start:end], s[end:], true
}

// length counts the symbols.
func (s String) length() int { return strings.Count(string(s), "\x00") }

// between returns χ if s is before·χ·after.
func (s String) between(before, after String) (String, bool) {
	rest, ok := strings.CutPrefix(string(s), string(before))
	if !ok {
		return "", false
	}
	rest, ok = strings.CutSuffix(rest, string(after))
	return String(rest), ok
}

// splits yields every way to write s as before·middle·after with a middle of
// one or more words.
func (s String) splits() iter.Seq[[3]String] {
	return func(yield func([3]String) bool) {
		for start := range len(s) {
			if s[start] != wordByte {
				continue
			}
			for end := start; end < len(s) && s[end] != categoryByte; end++ {
				if s[end] == endByte && !yield([3]String{s[:start], s[start : end+1], s[end+1:]}) {
					return
				}
			}
		}
	}
}
