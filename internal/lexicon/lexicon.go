// Package lexicon is the open vocabulary of the english grammar: the nouns,
// verbs, adjectives and adverbs of WordNet, ranked by how they are used, and
// guesses for the words that it lacks.
//
// tools/lexicon builds the table. Its sources are credited in SOURCES.md.
package lexicon

import (
	"slices"
	"strings"
	"unicode"

	"github.com/coordgen/coordgen/internal/casing"
	"github.com/coordgen/coordgen/internal/faithful"
	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/semantics"
)

type rows = [][]*semantics.Term

// Predicates returns the tables that the english grammar calls. Each example
// is one solution.
func Predicates() []grammar.Foreign {
	return []grammar.Foreign{
		{Name: "lex_noun", Arity: 4, Solve: forms(noun)},              // (mice, mouse, pl, main)
		{Name: "lex_verb", Arity: 4, Solve: forms(verb)},              // (saw, see, past, main)
		{Name: "lex_adjective", Arity: 4, Solve: forms(adjective)},    // (larger, large, comparative, main)
		{Name: "lex_adverb", Arity: 2, Solve: adverbs},                // (loudly, main)
		{Name: "lex_noun_kind", Arity: 2, Solve: nounKinds},           // (water, mass)
		{Name: "lex_adjective_kind", Arity: 2, Solve: adjectiveKinds}, // (similar, collective)
		{Name: "lex_tenses", Arity: 3, Solve: tenses},                 // (see, sees, saw)
		{Name: "lex_frame", Arity: 3, Solve: frames},                  // (put, prep(on), main)
		{Name: "lex_name", Arity: 2, Solve: names},                    // (smith, surname)
		{Name: "lex_number", Arity: 2, Solve: numbers},                // ('two hundred', 200)
		{Name: "lex_class", Arity: 2, Solve: classes},                 // (saw, verb)
	}
}

func row(atoms ...string) []*semantics.Term {
	terms := make([]*semantics.Term, len(atoms))
	for i, atom := range atoms {
		terms[i] = semantics.New(atom)
	}
	return terms
}

// those returns a row for each name that holds.
func those(names []string, holds ...bool) rows {
	var found rows
	for i, name := range names {
		if holds[i] {
			found = append(found, row(name))
		}
	}
	return found
}

func forms(class byte) func(string) rows {
	return func(word string) rows {
		var found rows
		for _, r := range analyze(word) {
			if r.class == class {
				found = append(found, row(r.lemma, r.form, r.use))
			}
		}
		return found
	}
}

func adverbs(word string) rows {
	for _, r := range analyze(word) {
		if r.class == adverb {
			return rows{row(r.use)}
		}
	}
	return nil
}

func nounKinds(lemma string) rows {
	has := func(letter string) bool { return strings.Contains(find(lemma).letters(noun), letter) }
	return those([]string{"mass", "bare", "modifier", "animate", "thing", "unit", "collective", "grouping"},
		has("m") || inflect.Mass(lemma), has("b"), find(lemma).marked("c"), has("a"), has("t"), has("u"),
		faithful.Is(lemma, faithful.Friend), faithful.Is(lemma, faithful.Group))
}

func adjectiveKinds(lemma string) rows {
	return those([]string{"collective"}, faithful.Is(lemma, faithful.Alike))
}

func tenses(lemma string) rows {
	return rows{row(inflect.Verb(lemma, "VBZ"), inflect.Verb(lemma, "VBD"))}
}

var frameNames = map[rune]string{
	'i': "intransitive", 't': "transitive", 'd': "ditransitive", 'c': "clause", 'f': "infinitive",
	'o': "object_infinitive", 'g': "gerund", 'l': "linking", 'k': "object_predicate", 'm': "motion",
}

func frames(lemma string) rows {
	letters, prepositions, _ := strings.Cut(find(lemma).letters(verb), ",")
	if letters == "" {
		letters = "itDCFm" // an unknown verb
	}
	var found rows
	for _, letter := range letters {
		use := useMain
		if unicode.IsUpper(letter) {
			use = useRare
		}
		found = append(found, row(frameNames[unicode.ToLower(letter)], use))
	}
	// Nearly any verb can lose its object: "the user authenticates".
	if !strings.ContainsAny(letters, "iI") {
		found = append(found, row(frameNames['i'], useUnlisted))
	}
	for preposition := range strings.FieldsFuncSeq(prepositions, unicode.IsPunct) {
		found = append(found, []*semantics.Term{semantics.New("prep", semantics.New(preposition)), semantics.New(useMain)})
	}
	for _, group := range those([]string{"collective", "combining"},
		faithful.Is(lemma, faithful.Meet|faithful.Mix), faithful.Is(lemma, faithful.Mix)) {
		found = append(found, append(group, semantics.New(useMain)))
	}
	return found
}

// names says what speaks for and against taking a word as a name.
//
//	certain  it needs no capital: "paris", "x1"
//	likely   it is a name if nothing in the sentence has a capital: "john", "bao"
//	surname  it may end a name: "Smith"
//	common   a capital at the start of a sentence is no reason: "Dogs", "Water"
func names(word string) rows {
	e := find(word)
	listed := slices.DeleteFunc(analyze(word), func(r reading) bool { return r.level < 0 })
	proper := e.marked("p")
	common := !proper && slices.ContainsFunc(listed, func(r reading) bool {
		kind := func(letters string) bool { return strings.ContainsAny(find(r.lemma).letters(noun), letters) }
		switch r.form {
		case "sg": // "Water", but "Baker"
			return r.level >= attested && kind("m") || r.level >= 2*attested && !kind("a")
		case "pl": // "Penguins", but "Miles" and "Nils"
			return !e.marked("s") && !kind("u") && (len(r.lemma) > len("nil") || kind("at") || r.level >= attested/2)
		}
		return r.level >= attested && (r.use == useMain || r.form == "ing")
	})
	_, number := numeral(word)
	unknown := len(listed) == 0 && !number && !e.marked("f") && word != "n't" && !strings.HasPrefix(word, "'") &&
		strings.ContainsFunc(word, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
	code := unknown && !spelled(word)
	return those([]string{"certain", "likely", "surname", "common"},
		code || proper && len(listed) == 0, proper || unknown, e.marked("s"), common || e.marked("f") || unknown && casing.Common(word))
}

// attested is the level of a word that the sources show in use a few times.
const attested = 8

func numbers(text string) rows {
	if value, ok := numeral(text); ok {
		return rows{{{Kind: semantics.Number, Name: value}}}
	}
	return nil
}

var classNames = map[byte]string{noun: "noun", verb: "verb", adjective: "adjective", adverb: "adverb"}

// classes gives the classes that a word is often in, commonest first.
func classes(word string) rows {
	var found rows
	for _, r := range analyze(word) {
		name := classNames[r.class]
		often := r.use == useMain || r.use == useUsual || r.use == useGuess
		if often && !slices.ContainsFunc(found, func(known []*semantics.Term) bool { return known[0].Name == name }) {
			found = append(found, row(name))
		}
	}
	return found
}
