// Package token cuts English text into sentences and words, with offsets.
// Every byte that is not white space lands in exactly one of them.
//
// Hyphens never part a word: "post-operative" and "web-01" are one token each.
// A suspended hyphen stays on its word, so "pre- and post-operative" is "pre-",
// "and", "post-operative", and "IL-2 and -4" ends in "-4". A hyphen with space
// on both sides, a double hyphen and an em dash are punctuation.
//
// Also whole: "and/or", "db1.example.com", "#4812", "3.5%", "$1,200", "10:30",
// "C++", "file(s)", "--force", paths, URLs, e-mail addresses, and `code in
// backticks`, spaces included. An abbreviation keeps its full stop unless that
// also ends the text: "in the U.S." ends in "U.S" and ".". Contractions are cut
// as in the treebanks: "do" "n't", "Ann" "'s", "can" "not".
package token

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/syntax"
)

// The longest code span and the longest bracket inside a word, in bytes.
// They also keep the search for the closing mark linear.
const (
	maxCode    = 200
	maxBracket = 16
)

// Words returns the tokens of text, with Text, Start and End set.
func Words(text string) []syntax.Token {
	tokens := make([]syntax.Token, 0, len(text)/4+1)
	add := func(start, end int) {
		tokens = append(tokens, syntax.Token{Text: text[start:end], Start: start, End: end})
	}
	last := len(strings.TrimRightFunc(text, unicode.IsSpace))
	for start := skipSpace(text, 0); start < len(text); {
		end := tokenEnd(text, start)
		cut := end - cliticLen(text[start:end])
		if end == last && end-start > 1 && text[end-1] == '.' && text[start] != '.' {
			cut = end - 1
		}
		add(start, cut)
		if cut < end {
			add(cut, end)
		}
		start = skipSpace(text, end)
	}
	return tokens
}

// runeAt returns the rune at i and its size, or a space beyond the text.
func runeAt(text string, i int) (rune, int) {
	if i >= len(text) {
		return ' ', 0
	}
	if text[i] < utf8.RuneSelf {
		return rune(text[i]), 1
	}
	return utf8.DecodeRuneInString(text[i:])
}

func skip(text string, i int, while func(rune) bool) int {
	for i < len(text) {
		r, size := runeAt(text, i)
		if !while(r) {
			break
		}
		i += size
	}
	return i
}

func skipSpace(text string, i int) int { return skip(text, i, unicode.IsSpace) }

func isWordRune(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || '0' <= r && r <= '9' || r == '_'
	}
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) || r == '\u00ad'
}

func wordAt(text string, i int) bool {
	r, _ := runeAt(text, i)
	return isWordRune(r)
}

func digitAt(text string, i int) bool { return i < len(text) && '0' <= text[i] && text[i] <= '9' }

// tokenEnd returns the end of the token at start, contraction included.
func tokenEnd(text string, start int) int {
	rest := text[start:]
	if n := max(codeLen(text, start), urlLen(rest)); n > 0 {
		return start + n
	}
	if body := start + prefixLen(text, start); wordAt(text, body) {
		return wordEnd(text, start, body)
	}
	first, size := runeAt(text, start)
	switch {
	case strings.ContainsRune(".-!?*=`~+#|&/", first), strings.HasPrefix(rest, "''"):
		return skip(text, start, func(r rune) bool { return r == first })
	case unicode.Is(unicode.So, first): // emoji, with their joiners and skin tones
		return skip(text, start, func(r rune) bool {
			return r >= utf8.RuneSelf && unicode.In(r, unicode.So, unicode.Sk, unicode.Mark, unicode.Cf)
		})
	}
	return start + size
}

// codeLen measures a span in backticks. Old-style `quotes' have no such closer.
func codeLen(text string, start int) int {
	if text[start] != '`' {
		return 0
	}
	window := text[start:min(len(text), start+maxCode)]
	body := strings.TrimLeft(window, "`")
	fence := window[:len(window)-len(body)]
	code, _, closed := strings.Cut(body, fence)
	if !closed || strings.TrimSpace(code) != code || strings.Contains(code, "\n") {
		return 0
	}
	return len(code) + 2*len(fence)
}

func urlLen(s string) int {
	scheme := strings.Index(s[:min(len(s), len("postgresql://"))], "://")
	if !strings.HasPrefix(s, "www.") && (scheme < 2 || skip(s, 0, unicode.IsLetter) != scheme) {
		return 0
	}
	depth := 0
	end := skip(s, 0, func(r rune) bool {
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		return depth >= 0 && !unicode.IsSpace(r) && !strings.ContainsRune("\"<>“”—", r)
	})
	return len(strings.TrimRight(s[:end], ".,;:!?'’"))
}

// prefixLen measures the marks that begin "#4812", "$5", "-4", "--force" or "../bin".
func prefixLen(text string, start int) int {
	r, size := runeAt(text, start)
	if isWordRune(r) {
		return 0
	}
	if r == '#' || r == '@' || unicode.Is(unicode.Sc, r) {
		return size
	}
	if before, _ := utf8.DecodeLastRuneInString(text[:start]); start > 0 && !unicode.IsSpace(before) && !strings.ContainsRune("([\"“", before) {
		return 0
	}
	for _, prefix := range []string{"--", "-", "−", "+", "../", "./", "~/.", "~/", "*.", ".", "/", "\\"} {
		if strings.HasPrefix(text[start:], prefix) {
			return len(prefix)
		}
	}
	return 0
}

func wordEnd(text string, start, i int) int {
	for {
		i = skip(text, i, isWordRune)
		n := jointLen(text, i)
		if n == 0 {
			break
		}
		i += n
	}
	if strings.HasPrefix(text[i:], ".") && !strings.HasPrefix(text[i:], "..") && abbreviation(text[start:i], text[i+1:]) != none {
		return i + 1
	}
	return i
}

// jointLen measures the marks at i that belong to the word before them.
func jointLen(text string, i int) int {
	r, size := runeAt(text, i)
	next := i + size
	switch r {
	case '%', '+', '′', '°', '®', '™', '℃', '℉', '/', '\\', '#':
		return size
	case '-', '‐', '‑', '−':
		if after, _ := runeAt(text, next); after != '-' {
			return size
		}
	case '.', '@', '&', '=', '\'', '’', '–', '*', '^', '~', '$':
		if wordAt(text, next) {
			return size
		}
	case ',':
		if digitAt(text, i-1) && digitAt(text, next) {
			return size
		}
	case ':':
		if digitAt(text, next) || strings.HasPrefix(text[next:], "\\") {
			return size
		}
		if strings.HasPrefix(text[next:], ":") && wordAt(text, next+1) {
			return 2
		}
	case '(', '[':
		window := text[i:min(len(text), i+maxBracket)]
		if n := strings.IndexAny(window, ")]"); n > 0 && !strings.ContainsFunc(window[:n], unicode.IsSpace) {
			return n + 1
		}
	}
	return 0
}

// cliticLen measures the second word of a contraction.
func cliticLen(word string) int {
	if at := strings.LastIndexAny(word, "'’"); at > 0 && len(word)-at <= len("’ll") {
		_, size := runeAt(word, at)
		switch strings.ToLower(word[at+size:]) {
		case "s", "re", "ve", "ll", "d", "m":
			return len(word) - at
		case "t":
			if at > 1 && word[at-1]|0x20 == 'n' {
				return len(word) - at + 1
			}
		}
		return 0
	}
	if word[len(word)-1]|0x20 != 't' || len(word) > len("shouldnt") {
		return 0
	}
	switch strings.ToLower(word) {
	case "cannot":
		return len("not")
	case "dont", "doesnt", "didnt", "isnt", "arent", "wasnt", "werent", "hasnt", "havent", "couldnt", "wouldnt", "shouldnt":
		return len("nt")
	}
	return 0
}
