package lexicon

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/inflect"
)

// A reading is one thing that a word can be: "saw" is the past of "see".
type reading struct {
	class byte
	lemma string
	form  string // sg, pl; base, s, past, participle, ing; positive, comparative, superlative
	level int    // of the lemma in this class; -1 if it is not listed there
	use   string
}

// How readily the grammar should take a reading.
const (
	useMain     = "main"     // the word's commonest class
	useUsual    = "usual"    // not far behind
	useMinor    = "minor"    // well behind, but no surprise
	useRare     = "rare"     // a last resort: "man" as a verb
	useGuess    = "guess"    // of a word that is in no table
	useUnlisted = "unlisted" // only if a user's lexicon has the lemma
)

// Distances from a word's commonest class, in levels: two levels halve a count.
const (
	usualWithin = 3
	minorWithin = 10
)

// analyze returns the readings of a word in lower case, likeliest first.
func analyze(word string) []reading {
	if !spelled(word) {
		return nil
	}
	readings := candidates(word)
	best := -1
	for i := range readings {
		r := &readings[i]
		r.level = find(r.lemma).level(r.class)
		best = max(best, r.level)
	}
	own := find(word)
	if own.marked("f") { // "as" is no plural, and "during" no participle
		readings = slices.DeleteFunc(readings, func(r reading) bool {
			return r.level < 0 || r.lemma != word && r.class != verb
		})
	}
	for i := range readings {
		r := &readings[i]
		if r.use = r.rank(best); best < 0 && r.plausible(word) {
			r.use = useGuess
		}
	}
	slices.SortStableFunc(readings, func(a, b reading) int { return b.level - a.level })
	return readings
}

// spelled reports whether a token could be a dictionary's word: "re-run" and
// "24-hour", but not "n't", "x", "x1" or "a.txt".
func spelled(word string) bool {
	for _, r := range word {
		if !unicode.IsLetter(r) && !unicode.IsMark(r) && r != '-' && !(unicode.IsDigit(r) && strings.Contains(word, "-")) {
			return false
		}
	}
	last, size := utf8.DecodeLastRuneInString(word)
	return len(word) > size && !unicode.IsDigit(last) && strings.ContainsFunc(word, unicode.IsLetter)
}

// candidates lists what a word would be if its lemma were in each class.
func candidates(word string) []reading {
	var found []reading
	add := func(class byte, lemma, form string) {
		r := reading{class: class, lemma: lemma, form: form}
		if lemma != "" && !slices.Contains(found, r) {
			found = append(found, r)
		}
	}
	switch singular := inflect.Singular(word); {
	case word == "people":
		add(noun, "person", "pl")
	case singular == word && inflect.Plural(word) == word || slices.Contains(unmarkedPlurals, word):
		add(noun, word, "sg")
		add(noun, word, "pl")
	case singular == word:
		add(noun, word, "sg")
	case onlyLooksPlural(word, singular):
		add(noun, word, "sg")
		add(noun, word, "pl")
	default:
		add(noun, singular, "pl")
	}
	for _, form := range [][2]string{{"VBZ", "s"}, {"VBD", "past"}, {"VBN", "participle"}, {"VBG", "ing"}} {
		for _, lemma := range []string{inflect.Lemma(word, form[0]), word} {
			if inflects(lemma, form[0], word) {
				add(verb, lemma, form[1])
			}
		}
	}
	add(verb, word, "base") // after the past, which "hit" more often is
	for _, base := range gradedFrom(word, "er") {
		add(adjective, base, "comparative")
	}
	for _, base := range gradedFrom(word, "est") {
		add(adjective, base, "superlative")
	}
	add(adjective, word, "positive")
	add(adverb, word, "positive")
	return found
}

var unmarkedPlurals = []string{"cattle", "data", "fish", "personnel", "police", "staff"}

// onlyLooksPlural is true of "physics" and "clothes".
func onlyLooksPlural(word, singular string) bool {
	return find(word).is(noun) && find(word).level(noun) > find(singular).level(noun)+usualWithin
}

// inflects reports whether word is the form of a verb that a Penn tag names. A
// verb may have two: "learnt", "learned"; "travelled", "traveled".
func inflects(lemma, tag, word string) bool {
	switch {
	case lemma == "be":
		return false // the grammar has its own rules for "be"
	case inflect.Verb(lemma, tag) == word:
		return true
	case lemma == word:
		return false
	case tag == "VBG":
		return strings.HasSuffix(word, "ing")
	case tag == "VBZ" || strings.HasSuffix(word, "ing") || strings.HasSuffix(word, "s"):
		return false
	}
	return word != inflect.Verb(lemma, "VBD") && word != inflect.Verb(lemma, "VBN")
}

var irregularDegrees = map[string]string{
	"better": "good", "best": "good", "worse": "bad", "worst": "bad",
	"farther": "far", "farthest": "far", "further": "far", "furthest": "far",
}

// gradedFrom returns the adjectives that a word in "er" or "est" may come from:
// larger, bigger, happier. Of the listed ones, only the commonest.
func gradedFrom(word, ending string) []string {
	if base, ok := irregularDegrees[word]; ok {
		if strings.HasSuffix(word, "st") == (ending == "est") {
			return []string{base}
		}
		return nil
	}
	stem, ok := strings.CutSuffix(word, ending)
	n := len(stem)
	if !ok || n < 3 {
		return nil
	}
	bases := []string{stem, stem + "e"}
	if stem[n-1] == 'i' {
		bases = []string{stem[:n-1] + "y"}
	} else if stem[n-1] == stem[n-2] {
		bases = append(bases, stem[:n-1])
	}
	best := slices.MaxFunc(bases, func(a, b string) int { return find(a).level(adjective) - find(b).level(adjective) })
	if find(best).is(adjective) {
		return []string{best}
	}
	return bases
}

// rank says how a reading compares with the level of the word's commonest.
func (r reading) rank(best int) string {
	behind := best - r.level
	switch {
	case r.level < 0:
		return r.derived()
	case r.class == adjective && strings.Contains(find(r.lemma).letters(adjective), "p"):
		return useRare // "was hired" is a passive
	case r.class == adjective && r.form == "positive" && strings.HasSuffix(r.lemma, "ed") && behind > minorWithin:
		return useRare
	case r.class == noun && find(r.lemma).marked("f"):
		return useRare // "John might"
	case r.class == noun && find(r.lemma).level(adjective) > r.level && r.form == "sg":
		return useRare // "a young and a nervous tenant" has one noun
	case behind == 0:
		return useMain
	case behind <= usualWithin:
		return useUsual
	case r.class == adjective || behind <= minorWithin && r.class != adverb:
		return useMinor
	}
	return useRare
}

// derived ranks a reading that is not listed. Any noun can be made a verb:
// "texted".
func (r reading) derived() string {
	if e := find(r.lemma); r.class == verb && r.form != "base" && r.form != "s" && e.is(noun) {
		return useRare
	}
	return useUnlisted
}

// plausible guesses from its ending whether an unknown word has this reading.
func (r reading) plausible(word string) bool {
	ends := func(endings ...string) bool {
		return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(word, ending) })
	}
	hyphenated := strings.Contains(word, "-")
	switch r.class {
	case noun:
		return !ends("ed", "ly")
	case verb:
		return r.form != "base" || !ends("ed", "ing", "ly") && inflect.Singular(word) == word
	case adjective:
		return r.form == "positive" && (hyphenated || !ends("ed", "ly", "s") || ends("ous", "less"))
	}
	return ends("ly")
}
