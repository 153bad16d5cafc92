// Package inflect changes the form of English words: number for nouns, tense
// and person for verbs, "a" or "an". Results keep the capitals of the word given.
//
// Rules do most of the work. The tables hold what tools/wordlists derives from
// WordNet 3.0 (see LICENSE-wordnet.txt) and from word counts in running prose.
package inflect

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Capital returns word with its first letter in upper case.
func Capital(word string) string {
	r, size := utf8.DecodeRuneInString(word)
	if !unicode.IsLower(r) {
		return word
	}
	return string(unicode.ToUpper(r)) + word[size:]
}

// Like gives form the capitals of model: Like("is", "ARE") is "IS".
func Like(form, model string) string {
	r, size := utf8.DecodeRuneInString(model)
	switch {
	case !unicode.IsUpper(r):
		return form
	case len(model) > size && model == strings.ToUpper(model):
		return strings.ToUpper(form)
	}
	return Capital(form)
}

// recase is Like, but keeps inner capitals too: "iPhones" gives "iPhone".
func recase(form, word, lower string) string {
	if word == lower {
		return form
	}
	same := 0
	for same < min(len(form), len(lower)) && form[same] == lower[same] {
		same++
	}
	if same < 2 || len(word) != len(lower) || word == strings.ToUpper(word) || !utf8.ValidString(form[same:]) {
		return Like(form, word)
	}
	return word[:same] + form[same:]
}

func hasSuffix(word string, suffixes ...string) bool {
	for _, suffix := range suffixes {
		if strings.HasSuffix(word, suffix) {
			return true
		}
	}
	return false
}

func hasPrefix(word string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(word, prefix) {
			return true
		}
	}
	return false
}

func isVowel(b byte) bool { return strings.IndexByte("aeiou", b) >= 0 }

// consonantThen reports whether word ends in a consonant and then last.
func consonantThen(word string, last byte) bool {
	n := len(word)
	return n > 1 && word[n-1] == last && !isVowel(word[n-2])
}

// addS is the spelling rule that plurals and third persons share.
func addS(word string) string {
	switch {
	case hasSuffix(word, "s", "x", "z", "ch", "sh"):
		return word + "es"
	case consonantThen(word, 'y'):
		return word[:len(word)-1] + "ies"
	}
	return word + "s"
}

// dropS undoes addS in the commonest way.
func dropS(word string) string {
	switch {
	case len(word) > 4 && hasSuffix(word, "ies"):
		return word[:len(word)-3] + "y"
	case hasSuffix(word, "sses", "xes", "zzes", "ches", "shes"):
		return word[:len(word)-2]
	case len(word) < 3 || hasSuffix(word, "ss", "us", "is"):
		return word
	}
	return strings.TrimSuffix(word, "s")
}
