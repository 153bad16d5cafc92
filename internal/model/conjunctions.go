package model

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/syntax"
)

// HasConjunction reports whether Analyze could find a coordination in text. It
// only looks at the spelling, and never loads the model.
func HasConjunction(text string) bool {
	var previous string
	for start := 0; start < len(text); {
		end := start
		for end < len(text) && 'a' <= text[end]|0x20 && text[end]|0x20 <= 'z' {
			end++
		}
		if end == start {
			if text[start] == '&' && !(isAlphanumeric(text, start-1) && isAlphanumeric(text, start+1)) {
				return true
			}
			start++
			continue
		}
		word := text[start:end]
		is := func(other string) bool { return len(word) == len(other) && strings.EqualFold(word, other) }
		if is("and") || is("or") || is("but") || is("nor") || is("as") && strings.EqualFold(previous, "well") {
			return true
		}
		previous, start = word, end
	}
	return false
}

func isAlphanumeric(text string, i int) bool {
	return 0 <= i && i < len(text) && ('a' <= text[i]|0x20 && text[i]|0x20 <= 'z' || '0' <= text[i] && text[i] <= '9')
}

// asWellAs parses s again with "and" for each "as well as" that the tree takes
// for a conjunction, unlike that of "Ann sings as well as Bo does".
func (p *pass) asWellAs(s *syntax.Sentence, forms []string) {
	var found []int
	for i := 1; i+3 < len(forms); i++ {
		if strings.EqualFold(forms[i+1], "well") && strings.EqualFold(forms[i], "as") && strings.EqualFold(forms[i+2], "as") &&
			slices.ContainsFunc(s.Tokens[i:i+3], func(t syntax.Token) bool { return t.Rel == "cc" }) {
			found = append(found, i)
			i += 2
		}
	}
	if found == nil {
		return
	}
	var short []string
	var origin []int // of each word of the shorter sentence, and of its end
	for i := 0; i < len(forms); i++ {
		short, origin = append(short, forms[i]), append(origin, i)
		if slices.Contains(found, i) {
			short[len(short)-1] = "and"
			i += 2
		}
	}
	origin = append(origin, len(forms))
	tokens := make([]syntax.Token, len(short))
	s.Coordinations = p.parse(short, tokens)
	for n, parsed := range tokens {
		t := &s.Tokens[origin[n]]
		t.Tag, t.Head, t.Rel = parsed.Tag, parsed.Head, parsed.Rel
		if t.Head >= 0 {
			t.Head = origin[t.Head]
		}
	}
	for _, i := range found {
		for k, tag := range []string{"RB", "RB", "IN"} {
			t := &s.Tokens[i+k]
			if t.Tag = tag; k > 0 {
				t.Head, t.Rel = i, "fixed"
			}
		}
	}
	for _, list := range s.Coordinations {
		for _, spans := range [][]syntax.Span{list.Conjunctions, list.Conjuncts} {
			for i, span := range spans {
				spans[i] = syntax.Span{Start: origin[span.Start], End: origin[span.End]}
			}
		}
	}
}
