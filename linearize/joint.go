package linearize

import (
	"slices"
	"strings"
)

// A joint parts two conjuncts: a conjunction, a comma, or both.
type joint struct {
	conj string // empty for a comma alone
	next int    // the word after it
}

// conjunctions are in the order of trial, so that "not" stays in a plane if it
// can: "is rich but not happy", but "likes tea but not milk".
var conjunctions = [][]string{
	{"but", "also"}, {"and"}, {"or"}, {"but"}, {"nor"}, {"and/or"},
	{"and", "not"}, {"but", "not"}, {"as", "well", "as"},
}

// IsConjunction reports whether a Reader takes the word for a conjunction.
func IsConjunction(word string) bool {
	if len(word) > len("and/or") {
		return false
	}
	return slices.ContainsFunc(conjunctions, func(c []string) bool {
		return len(c) == 1 && len(c[0]) == len(word) && strings.EqualFold(c[0], word)
	})
}

// conjoins reports whether a conjunction starts at a word.
func conjoins(words []Word, at int) bool {
	return IsConjunction(words[at].Text) || len(words[at].Text) == 2 && says(words, at, "as", "well", "as")
}

func isJoint(words []Word, at int) bool { return words[at].Text == "," || conjoins(words, at) }

// find returns the first word from at on that passes a test, or len(words).
func find(words []Word, at int, test func([]Word, int) bool) int {
	for at < len(words) && !test(words, at) {
		at++
	}
	return at
}

// says reports whether the words from at on are the phrase.
func says(words []Word, at int, phrase ...string) bool {
	return at >= 0 && at+len(phrase) <= len(words) &&
		slices.EqualFunc(words[at:at+len(phrase)], phrase, func(w Word, text string) bool { return strings.EqualFold(w.Text, text) })
}

// jointsAt lists the joints that start at a word and have a word on either side.
func jointsAt(words []Word, at int) []joint {
	if at == 0 || isJoint(words, at-1) {
		return nil
	}
	var joints []joint
	add := func(conj string, next int) {
		if next < len(words) && !isJoint(words, next) {
			joints = append(joints, joint{conj, next})
		}
	}
	if words[at].Text == "," {
		at++
		if find(words, at, conjoins) < len(words) {
			add("", at)
		}
	}
	for _, c := range conjunctions {
		if says(words, at, c...) {
			add(strings.Join(c, " "), at+len(c))
		}
	}
	return joints
}

// looseness orders conjunctions as logic does: "A and B or C" is first read as
// "(A and B) or C".
func looseness(conj string) int {
	switch conj {
	case "", "and":
		return 0
	case "or", "nor", "and/or":
		return 1
	}
	return 2
}
