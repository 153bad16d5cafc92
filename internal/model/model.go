// Package model is the built-in English parser. One pass of a small network
// over a sentence gives its tags, its dependency tree and the conjuncts of each
// conjunction. tools/train makes the weights, and docs/model.md describes them.
package model

import (
	"cmp"
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
)

var passes = sync.Pool{New: func() any { return &pass{weights: english()} }}

// Analyze parses one sentence. It is safe for concurrent use, and gives the
// same result on every processor. Text of more than limit.Tokens tokens is only
// cut up: it gets a flat tree and no coordinations.
func Analyze(text string) *syntax.Sentence {
	s, _ := analyze(text, 0)
	return s
}

// Readings yields the analyses of a sentence, which differ in their
// coordinations, with the probability of each. The first is that of Analyze and
// the likeliest; each costs as much as it does.
func Readings(text string) iter.Seq2[*syntax.Sentence, float64] {
	return func(yield func(*syntax.Sentence, float64) bool) {
		for rank := 0; ; rank++ {
			if s, probability := analyze(text, rank); probability == 0 || !yield(s, probability) {
				return
			}
		}
	}
}

// analyze returns the reading of the given rank, with probability 0 if there are not so many.
func analyze(text string, rank int) (*syntax.Sentence, float64) {
	s := &syntax.Sentence{Text: text, Tokens: token.Words(text)}
	if len(s.Tokens) == 0 || len(s.Tokens) > limit.Tokens {
		flatten(s.Tokens)
		return s, float64(1 - min(rank, 1))
	}
	p := passes.Get().(*pass)
	defer passes.Put(p)
	forms := make([]string, len(s.Tokens))
	for i, t := range s.Tokens {
		forms[i] = familiar(t.Text)
	}
	var probability float64
	if joints := p.asWellAs(s.Tokens, forms); len(joints) > 0 {
		probability = p.parseWithAnd(s, forms, joints, rank)
	} else {
		probability = p.parse(s, forms, rank)
	}
	enclose(s)
	return s, probability
}

// parse fills in s, whose tokens the network reads as forms.
func (p *pass) parse(s *syntax.Sentence, forms []string, rank int) (probability float64) {
	p.encode(forms)
	if all := p.bracketings(p.separators()); rank < len(all) {
		s.Coordinations, probability = p.coordinations(all, rank)
	}
	p.label(s.Tokens, s.Coordinations)
	return probability
}

// familiar swaps a rare conjunction for the common one that works like it.
func familiar(form string) string {
	switch {
	case form == "&":
		return "and"
	case strings.EqualFold(form, "and/or"):
		return form[len("and/"):]
	}
	return form
}

func flatten(tokens []syntax.Token) {
	for i := range tokens {
		t := &tokens[i]
		t.Tag, t.Head, t.Rel = "FW", 0, "dep"
		if i == 0 {
			t.Head, t.Rel = -1, "root"
		}
	}
}

// enclose gives conjuncts the brackets and quotation marks at their edges. It
// takes outer lists first, so that an inner one can stay within its conjunct.
func enclose(s *syntax.Sentence) {
	outerFirst := slices.SortedStableFunc(slices.Values(s.Coordinations), func(a, b syntax.Coordination) int {
		return cmp.Or(extent(a).Start-extent(b).Start, extent(b).End-extent(a).End)
	})
	for n, list := range outerFirst {
		room, whole := syntax.Span{End: len(s.Tokens)}, extent(list)
		for _, other := range outerFirst[:n] {
			for _, c := range other.Conjuncts {
				if c.End <= whole.Start {
					room.Start = max(room.Start, c.End)
				} else if c.Start <= whole.Start {
					room = syntax.Span{Start: max(room.Start, c.Start), End: min(room.End, c.End)}
				}
			}
		}
		for i, c := range list.Conjuncts {
			own := room
			if i > 0 {
				own.Start = list.Conjuncts[i-1].End
			}
			list.Conjuncts[i] = s.Balance(c, between(own, c, list.Conjunctions))
		}
	}
}

// between narrows room to the conjunctions on either side of c.
func between(room, c syntax.Span, conjunctions []syntax.Span) syntax.Span {
	for _, conjunction := range conjunctions {
		if conjunction.End <= c.Start {
			room.Start = max(room.Start, conjunction.End)
		} else {
			room.End = min(room.End, conjunction.Start)
		}
	}
	return room
}

func extent(c syntax.Coordination) syntax.Span {
	return syntax.Span{Start: c.Conjuncts[0].Start, End: c.Conjuncts[len(c.Conjuncts)-1].End}
}
