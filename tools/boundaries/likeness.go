package main

import (
	"math"
	"slices"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/model"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/rpm"
)

// nearness is how likely a reading must be, beside the best, to be looked at.
const nearness = 0.1

// likest lets the 1985 test choose among the model's close readings: each plane
// is parsed by itself, and the conjuncts should be equivalent in the union.
func likest(text string, penalty float64) *syntax.Sentence {
	var best *syntax.Sentence
	top, floor := math.Inf(-1), 0.0
	for s, probability := range model.Readings(text) {
		score := math.Log(probability)
		if floor = max(floor, nearness*probability); probability < floor || score < top {
			break
		}
		for _, c := range s.Coordinations {
			if !equivalent(s, c) {
				score -= penalty
			}
		}
		if score > top {
			best, top = s, score
		}
	}
	return best
}

func equivalent(s *syntax.Sentence, c syntax.Coordination) bool {
	from, to := s.Tokens[c.Conjuncts[0].Start].Start, s.Tokens[c.Conjuncts[len(c.Conjuncts)-1].End-1].End
	if before := c.Conjuncts[0].Start - 1; before >= 0 && s.Tokens[before].Rel == "cc:preconj" {
		from = s.Tokens[before].Start
	}
	var planes []*rpm.Marker
	var tuple []equiv.Span
	for _, span := range c.Conjuncts {
		member := s.Text[s.Tokens[span.Start].Start:s.Tokens[span.End-1].End]
		plane := model.Analyze(s.Text[:from] + member + s.Text[to:])
		before := func(offset int) int {
			n, _ := slices.BinarySearchFunc(plane.Tokens, offset, func(t syntax.Token, at int) int { return t.Start - at })
			return n
		}
		planes, tuple = append(planes, marker(plane)), append(tuple, equiv.Span{Start: before(from), End: before(from + len(member))})
	}
	union := rpm.Union(planes...)
	if len(union.Planes()) < len(planes) { // "again and again"
		return true
	}
	_, like := equiv.Like(union, tuple)
	return like || equiv.Strict(union, tuple)
}

func marker(s *syntax.Sentence) *rpm.Marker {
	var words []string
	for _, t := range s.Tokens {
		words = append(words, t.Text)
	}
	var phrases []rpm.Phrase
	for _, p := range s.Phrases() {
		phrases = append(phrases, rpm.Phrase{Category: p.Category, Start: p.Span.Start, End: p.Span.End})
	}
	return rpm.FromPhrases(words, phrases)
}
