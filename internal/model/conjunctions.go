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

// asWellAs finds each "as well as" that is a conjunction, unlike that of "Ann
// sings as well as Bo does". If there is any, that takes a parse.
func (p *pass) asWellAs(tokens []syntax.Token, forms []string) (joints []int) {
	for i := 1; i+3 < len(forms); i++ {
		if strings.EqualFold(forms[i+1], "well") && strings.EqualFold(forms[i], "as") && strings.EqualFold(forms[i+2], "as") {
			joints = append(joints, i)
			i += 2
		}
	}
	if joints == nil {
		return nil
	}
	p.encode(forms)
	p.label(tokens, nil)
	return slices.DeleteFunc(joints, func(i int) bool {
		return !slices.ContainsFunc(tokens[i:i+3], func(t syntax.Token) bool { return t.Rel == "cc" })
	})
}

// parseWithAnd is parse, with "and" read for the three words at each joint.
func (p *pass) parseWithAnd(s *syntax.Sentence, forms []string, joints []int, rank int) float64 {
	var short []string
	var origin []int // of each word of the shorter sentence, and of its end
	for i := 0; i < len(forms); i++ {
		short, origin = append(short, forms[i]), append(origin, i)
		if slices.Contains(joints, i) {
			short[len(short)-1] = "and"
			i += 2
		}
	}
	origin = append(origin, len(forms))
	shorter := syntax.Sentence{Tokens: make([]syntax.Token, len(short))}
	probability := p.parse(&shorter, short, rank)
	s.Coordinations = shorter.Coordinations
	for n, parsed := range shorter.Tokens {
		t := &s.Tokens[origin[n]]
		t.Tag, t.Head, t.Rel = parsed.Tag, parsed.Head, parsed.Rel
		if t.Head >= 0 {
			t.Head = origin[t.Head]
		}
	}
	for _, i := range joints {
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
	return probability
}
