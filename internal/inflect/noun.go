package inflect

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

// Each line is a singular and a plural that the rules would miss. A third
// field, "<", marks a plural that is understood but never made: "brethren".
//
//go:embed nouns.txt
var nounTable string

type nounForms struct{ plural, singular map[string]string }

var nouns = sync.OnceValue(func() nounForms {
	forms := nounForms{map[string]string{}, map[string]string{}}
	for line := range strings.Lines(nounTable) {
		f := strings.Fields(line)
		if len(f) == 2 {
			forms.plural[f[0]] = f[1]
		}
		if _, taken := forms.singular[f[1]]; !taken {
			forms.singular[f[1]] = f[0]
		}
	}
	return forms
})

//go:embed mass.txt
var massTable string

var mass = sync.OnceValue(func() []string { return strings.Fields(massTable) })

// Mass reports whether a noun is almost never counted: homework, luggage.
func Mass(noun string) bool {
	_, found := slices.BinarySearch(mass(), strings.ToLower(noun))
	return found
}

// Plural returns the plural of a singular noun.
func Plural(noun string) string {
	if before, head, after, ok := compound(noun); ok {
		return before + Plural(head) + after
	}
	lower := strings.ToLower(noun)
	if noun == strings.ToUpper(noun) { // CPUs, 747s
		return noun + "s"
	}
	form, ok := nouns().plural[lower]
	if !ok {
		form = RegularPlural(lower)
	}
	return recase(form, noun, lower)
}

// Singular returns the singular of a plural noun. A word that does not look
// like a plural comes back as it is.
func Singular(noun string) string {
	if before, head, after, ok := compound(noun); ok {
		return before + Singular(head) + after
	}
	lower := strings.ToLower(noun)
	if stem, ok := strings.CutSuffix(noun, "s"); ok && len(stem) > 1 && stem == strings.ToUpper(stem) {
		return stem
	}
	form, ok := nouns().singular[lower]
	if !ok {
		form = RegularSingular(lower)
	}
	return recase(form, noun, lower)
}

// RegularPlural is Plural by rule alone, for a word in lower case.
func RegularPlural(noun string) string {
	switch {
	case hasSuffix(noun, "sis"):
		return noun[:len(noun)-2] + "es"
	case hasSuffix(noun, "man"):
		return noun[:len(noun)-2] + "en"
	}
	return addS(noun)
}

// RegularSingular is Singular by rule alone, for a word in lower case.
func RegularSingular(noun string) string {
	switch {
	case hasSuffix(noun, "yses"):
		return noun[:len(noun)-2] + "is"
	case hasSuffix(noun, "men"):
		return noun[:len(noun)-2] + "an"
	}
	return dropS(noun)
}

// compound finds the part of a hyphenated noun that inflects: the first of
// "sister-in-law", the last of "co-author".
func compound(noun string) (before, head, after string, ok bool) {
	for _, tail := range []string{"-in-", "-of-", "-at-"} {
		if i := strings.Index(noun, tail); i > 0 {
			return "", noun[:i], noun[i:], true
		}
	}
	i := strings.LastIndexAny(noun, "- ")
	if i < 0 || i == len(noun)-1 || hasSuffix(noun, "-ups", "-up") {
		return "", "", "", false
	}
	return noun[:i+1], noun[i+1:], "", true
}
