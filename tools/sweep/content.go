package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/site"
)

// What splitting and joining may add or drop: conjunctions and their signals,
// the marks of agreement and case, and do-support.
const functionWords = `and or but nor yet else both either neither all each alike also not only just merely simply rather instead as well
	respectively a an do does did don doesn didn cannot can am is are was were isn aren wasn weren has have hasn haven s t m re ve ll d will won couldn could wouldn would shouldn should hadn had
	i me myself he him she her we us they them this these that those`

// sameContent reports a content word that is in one text and not the other, in any inflection.
func sameContent(before, after string) error {
	a, b := words(before), words(after)
	if word := missing(a, b); word != "" {
		return fmt.Errorf("lost %q: %.300s", word, after)
	}
	if word := missing(b, a); word != "" {
		return fmt.Errorf("invented %q: %.300s", word, after)
	}
	return nil
}

func words(text string) []string {
	all := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) })
	slices.Sort(all)
	return slices.Compact(all)
}

func forms(word string) []string {
	return []string{word, inflect.Singular(word), inflect.Lemma(word, "VBZ"), inflect.Lemma(word, "VBD")}
}

// missing returns a content word of from that is not in to.
func missing(from, to []string) string {
	for _, word := range from {
		if _, found := slices.BinarySearch(to, word); found || site.Among(word, functionWords) {
			continue
		}
		inflected := func(other string) bool {
			return slices.ContainsFunc(forms(other), func(form string) bool { return slices.Contains(forms(word), form) })
		}
		if !slices.ContainsFunc(to, inflected) && !grafted(word, from, to) {
			return word
		}
	}
	return ""
}

// grafted allows for "pre- and postnatal", where "pre" becomes "prenatal".
func grafted(word string, from, to []string) bool {
	completes := func(whole, prefix string, models []string) bool {
		rest, ok := strings.CutPrefix(whole, prefix)
		return ok && len(rest) > 2 && slices.ContainsFunc(models, func(model string) bool {
			return model != whole &&
				strings.HasSuffix(model, rest)
		})
	}
	return slices.ContainsFunc(to, func(other string) bool { return completes(other, word, from) || completes(word, other, to) })
}
