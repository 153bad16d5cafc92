package input

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A proseLine is a line of text with its marks taken off.
type proseLine struct {
	line
	kind   lineKind
	label  string // "2." or "(b)"
	marked string // the text with its bullet or label
	width  int    // as written, in letters
}

type lineKind int

const (
	plain    lineKind = iota
	item              // starts with a bullet or a label
	verbatim          // a heading, code or a table's row
	rule              // "-----", which may underline a heading
	blank
)

var listLabel = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:\d{1,3}(?:\.\d{1,3})*[.)]|\((?:\d{1,3}|[a-zA-Z]|[ivx]{1,4})\)|(?:[a-z]|[ivx]{2,4})[.)]|[A-Z]\))[\s\x{A0}]`)
})

// classify takes the marks of plain-text and Markdown layout off a line.
func classify(l line) proseLine {
	p := proseLine{line: l, width: utf8.RuneCountInString(strings.TrimRight(l.text, " \t"))}
	p.text = trim(l.text)
	for p.text == ">" || strings.HasPrefix(p.text, "> ") || strings.HasPrefix(p.text, ">> ") {
		p.text = trim(p.text[1:])
	}
	p.marked = p.text
	first, size := utf8.DecodeRuneInString(p.text)
	second, _ := utf8.DecodeRuneInString(p.text[size:])
	switch {
	case p.text == "":
		p.kind = blank
	case len(p.text) >= 3 && strings.Trim(p.text, "-=_* ") == "":
		p.kind = rule
	case first == '#' && strings.HasPrefix(strings.TrimLeft(p.text, "#"), " "):
		p.kind, p.text = verbatim, trim(strings.TrimLeft(p.text, "#"))
	case first == '|' && strings.HasSuffix(p.text, "|"):
		p.kind = verbatim
	case strings.ContainsRune("•◦▪▫‣●○■□➢\uF0B7", first) && len(p.text) > size,
		strings.ContainsRune("-*+–·", first) && unicode.IsSpace(second):
		p.kind, p.text = item, trim(p.text[size:])
		for _, box := range []string{"[ ] ", "[x] ", "[X] "} {
			p.text = strings.TrimPrefix(p.text, box)
		}
	case strings.ContainsAny(p.text[:min(len(p.text), 16)], ".)"):
		if label := listLabel().FindString(p.text); label != "" {
			p.kind, p.label, p.text = item, trim(label), trim(p.text[len(label):])
		}
	}
	return p
}

func isFence(text string) bool {
	return (strings.HasPrefix(text, "```") || strings.HasPrefix(text, "~~~")) && !strings.Contains(strings.TrimLeft(text, "`"), "`")
}

// endsInStop looks past closing quotation marks and brackets.
func endsInStop(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, `"'”’»)]*_`))
	return strings.ContainsRune(".!?…。！？", last)
}

func startsLower(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, `"'“‘([`))
	return unicode.IsLower(first)
}

func firstWord(text string) string {
	word, _, _ := strings.Cut(text, " ")
	return word
}

func lastWord(text string) string { return text[strings.LastIndexByte(text, ' ')+1:] }
