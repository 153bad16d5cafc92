package token

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Range is the bytes [Start, End) of a text.
type Range struct{ Start, End int }

// maxAside is the longest quotation or parenthesis, in bytes, that is kept in
// one piece. A closing mark further off than that may well belong to another.
const maxAside = 500

// Sentences returns the sentences of a paragraph, without the space around
// them. A line break counts as a space. No sentence ends inside a short
// quotation or parenthesis, since its words would then pass for the writer's own.
func Sentences(text string) []Range {
	var sentences []Range
	start := skipSpace(text, 0)
	asideEnd, end := 0, 0
	for i := start; i < len(text); i = skipSpace(text, end) {
		end = tokenEnd(text, i)
		if i >= asideEnd {
			asideEnd = i + asideLen(text, i)
		}
		if last, _ := utf8.DecodeLastRuneInString(text[i:end]); !isStop(last) {
			continue
		}
		stop := Range{i, end}
		end = skip(text, end, func(r rune) bool { return isStop(r) || isCloser(r) })
		end += citationLen(text[end:])
		if end >= asideEnd && endsSentence(text, start, stop, end) {
			sentences = append(sentences, Range{start, end})
			start = skipSpace(text, end)
		}
	}
	if start < end {
		sentences = append(sentences, Range{start, end})
	}
	return sentences
}

func isStop(r rune) bool {
	return r == '.' || r == '!' || r == '?' || r == '…' || r == '。' || r == '！' || r == '？'
}

func isCloser(r rune) bool { return strings.ContainsRune(`"'”’»)]*`, r) }

// asideLen measures the quotation or parenthesis that opens at i.
func asideLen(text string, i int) int {
	var closer string
	r, size := runeAt(text, i)
	switch {
	case r == '(':
		closer = ")"
	case r == '“':
		closer = "”"
	case r == '"' && wordAt(text, i+1):
		closer = `"`
	default:
		return 0
	}
	n := strings.Index(text[i+size:min(len(text), i+maxAside)], closer)
	if n < 0 {
		return 0
	}
	return size + n + len(closer)
}

// citationLen measures the "[12]" of "It rained.[12] We left."
func citationLen(s string) int {
	n := 0
	for strings.HasPrefix(s[n:], "[") {
		end := skip(s, n+1, func(r rune) bool { return unicode.IsDigit(r) || r == ',' || r == '-' })
		if !strings.HasPrefix(s[end:], "]") {
			break
		}
		n = end + 1
	}
	return n
}

// endsSentence decides whether the sentence begun at start ends at end, given
// the token that holds its stop.
func endsSentence(text string, start int, stop Range, end int) bool {
	mark := text[stop.Start:stop.End]
	next := skipSpace(text, end)
	if next == end {
		return mark == "。" || mark == "！" || mark == "？"
	}
	if isListLabel(text[start:stop.End]) {
		return false
	}
	if mark[0] != '.' && strings.HasSuffix(mark, ".") {
		word := text[next:skip(text, next, isWordRune)]
		initial := strings.HasPrefix(text[next+len(word):], ".") // J. A. Smith
		return abbreviation(mark[:len(mark)-1], text[stop.End:]) == closing && opensSentences(word) && !initial
	}
	following, _ := runeAt(text, next)
	if !unicode.IsLower(following) {
		return !strings.ContainsRune(".,;:", following)
	}
	// Before a small letter only a bare stop counts: not `"Why?" she asked`, nor "Yahoo! is".
	first, _ := runeAt(text, start)
	return end == stop.End && (mark == "." || unicode.IsLower(first) && (mark == "?" || mark == "!"))
}

// isListLabel recognises "1.", "2.3." and "b.".
func isListLabel(s string) bool {
	return len(s) <= len("10.10.10.") && strings.Trim(s, "0123456789.") == "" || len(s) == 2 && s[1] == '.'
}
