package vocab

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/inflect"
)

// A form is one reading of a spelling: "flows" is the verb flow, in shape s.
// Shapes have the names that the english grammar gives them.
type form struct {
	word
	shape string
}

// Degrees are the adjectives that suit any number: "a high price".
var Degrees = map[string]query.Order{
	"many": query.Greater, "large": query.Greater, "big": query.Greater, "great": query.Greater, "high": query.Greater,
	"long": query.Greater, "short": query.Less, "small": query.Less, "low": query.Less,
}

// Commands are the verbs that ask for their object: "List the rivers".
var Commands = strings.Fields("list name show give find tell")

// plainUnits may follow a number that is compared with a column of no stated unit.
var plainUnits = strings.Fields("year dollar euro pound percent degree")

// addOwnWords adds the words that mean the same over any tables.
func (v *Vocabulary) addOwnWords() {
	for _, verb := range append(strings.Fields("have exceed equal contain include lie belong exist"), Commands...) {
		v.addForms(Verb, verb)
	}
	for adjective := range Degrees {
		if adjective != "many" {
			v.addForms(Adjective, adjective)
		}
	}
	for _, noun := range []string{"thing", "number"} {
		v.addForms(Noun, noun)
	}
	for _, phrase := range strings.Fields("located_in situated_in found_in based_in equal_to other_than except besides apart_from") {
		v.addForms(Preposition, phrase)
	}
}

func (v *Vocabulary) addForms(part Part, key string) {
	add := func(shape string, spellings ...string) {
		for _, spelling := range spellings {
			if f := (form{word{part, key}, shape}); !slices.Contains(v.forms[spelling], f) {
				v.forms[spelling] = append(v.forms[spelling], f)
				v.notePhrase(spelling)
			}
		}
	}
	switch part {
	case Noun:
		add("sg", key)
		add("pl", plural(key))
		if key == "person" {
			add("pl", "people", "persons")
		}
	case Verb:
		add("base", key)
		add("s", inflect.Verb(key, "VBZ"))
		add("past", inflect.Verb(key, "VBD"))
		add("participle", inflect.Verb(key, "VBN"))
		add("ing", inflect.Verb(key, "VBG"))
	case Adjective:
		add("positive", key)
		if comparative, superlative := degrees(key); comparative != "" {
			add("comparative", comparative)
			add("superlative", superlative)
		}
	case Preposition:
		add("", key)
	}
}

// degrees returns the forms in -er and -est of an adjective short enough for them.
func degrees(adjective string) (comparative, superlative string) {
	if forms, ok := map[string][2]string{"good": {"better", "best"}, "bad": {"worse", "worst"}, "far": {"farther", "farthest"}}[adjective]; ok {
		return forms[0], forms[1]
	}
	n := len(adjective)
	if n < 3 || n > 7 || strings.Contains(adjective, "_") {
		return "", ""
	}
	vowel := func(i int) bool { return i >= 0 && strings.IndexByte("aeiou", adjective[i]) >= 0 }
	stem := strings.TrimSuffix(adjective, "e")
	switch last := adjective[n-1]; {
	case last == 'y' && !vowel(n-2):
		stem = adjective[:n-1] + "i"
	case n <= 4 && !vowel(n-1) && vowel(n-2) && !vowel(n-3) && last != 'w' && last != 'y':
		stem += string(last)
	}
	return stem + "er", stem + "est"
}

// Lemma returns the word of which a spelling is a form, or "".
func (v *Vocabulary) Lemma(part Part, spelling, shape string) string {
	for _, f := range v.forms[spelling] {
		if f.part == part && f.shape == shape {
			return f.key
		}
	}
	return ""
}

// Lemmas returns every word of which a spelling may be a form.
func (v *Vocabulary) Lemmas(spelling string) []string {
	lemmas := []string{singular(spelling)}
	for _, f := range v.forms[spelling] {
		lemmas = append(lemmas, f.key)
	}
	return lemmas
}

// Category returns the cell value that a plural stands for: "engineer" for
// "engineers". It is "" unless some column that is no table's key holds it.
func (v *Vocabulary) Category(word string) string {
	key := singular(word)
	if v.forms[word] == nil && slices.ContainsFunc(v.plainNames(key), func(n Name) bool { return n.Tier == valueName }) {
		return key
	}
	return ""
}

// IsPlainUnit reports whether a word is a unit that needs no conversion.
func IsPlainUnit(word string) bool { return slices.Contains(plainUnits, singular(word)) }
