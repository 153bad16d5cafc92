package lexicon

import (
	"slices"
	"strings"
	"testing"
)

// solutions prints a predicate's rows, less the readings that only a user's
// lexicon can bring in.
func solutions(name, word string) []string {
	var found []string
	for _, p := range Predicates() {
		if p.Name != name {
			continue
		}
		for _, row := range p.Solve(word) {
			var cells []string
			for _, cell := range row {
				cells = append(cells, cell.String())
			}
			if !slices.Contains(cells, useUnlisted) {
				found = append(found, strings.Join(cells, " "))
			}
		}
	}
	return found
}

func TestFirstSolution(t *testing.T) {
	for _, c := range [][3]string{
		{"lex_noun", "mice", "mouse pl main"},
		{"lex_noun", "men", "man pl main"},
		{"lex_noun", "people", "person pl main"},
		{"lex_noun", "physics", "physics sg main"},
		{"lex_noun", "young", "young sg rare"},
		{"lex_noun", "wugs", "wug pl guess"},
		{"lex_noun", "a", ""},
		{"lex_noun", "n't", ""},
		{"lex_verb", "saw", "see past main"},
		{"lex_verb", "forgave", "forgive past main"},
		{"lex_verb", "travelled", "travel past main"},
		{"lex_verb", "blicked", "blick past guess"},
		{"lex_verb", "is", ""},
		{"lex_adjective", "happier", "happy comparative main"},
		{"lex_adjective", "biggest", "big superlative main"},
		{"lex_adjective", "hired", "hired positive rare"},
		{"lex_adverb", "feply", "guess"},
		{"lex_tenses", "fly", "flies flew"},
		{"lex_noun_kind", "water", "mass"},
		{"lex_name", "web-01", "certain"},
		{"lex_name", "bao", "likely"},
		{"lex_name", "dogs", "common"},
		{"lex_number", "1,200", "1200"},
		{"lex_number", "2.5 million", "2500000"},
		{"lex_number", "two thousand three hundred twenty-one", "2321"},
		{"lex_number", "a dozen", "12"},
		{"lex_number", "two three", ""},
		{"lex_number", "million", ""},
	} {
		if got := append(solutions(c[0], c[1]), "")[0]; got != c[2] {
			t.Errorf("%s(%s) = %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestFrames(t *testing.T) {
	for _, c := range [][2]string{
		{"greet", "transitive main"}, {"see", "intransitive rare"}, {"leave", "intransitive main"},
		{"walk", "transitive rare"}, {"put", "prep(on) main"}, {"meet", "collective main"}, {"blick", "transitive main"},
	} {
		if got := solutions("lex_frame", c[0]); !slices.Contains(got, c[1]) {
			t.Errorf("frames of %s = %q, want %q among them", c[0], got, c[1])
		}
	}
}

func TestEveryLineIsFound(t *testing.T) {
	for line := range strings.Lines(table) {
		lemma, fields, _ := strings.Cut(strings.TrimSpace(line), " ")
		if got := find(lemma); got != entry(fields) {
			t.Fatalf("find(%q) = %q, want %q", lemma, got, fields)
		}
	}
}

func FuzzPredicates(f *testing.F) {
	for _, word := range []string{"", "-", "ier", "sses", "a b", "1,0", "é-", "\xff"} {
		f.Add(word)
	}
	f.Fuzz(func(t *testing.T, word string) {
		for _, p := range Predicates() {
			for _, row := range p.Solve(word) {
				if len(row) != p.Arity-1 {
					t.Fatalf("%s(%q) has a row of %d", p.Name, word, len(row))
				}
			}
		}
	})
}
