package grammar_test

import (
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/lexicon"
	"github.com/coordgen/coordgen/semantics"
)

func english(tb testing.TB) *grammar.Grammar {
	tb.Helper()
	g, err := grammar.Load("english", grammar.Options{Foreign: lexicon.Predicates()})
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

var longPlanes = []string{
	"the old farmer who lives in the village gave a small brown dog to the daughter of his friend yesterday",
	"every engineer on the team must review the design documents that the manager sent to the customer before the meeting",
	"every student who passed the exam received a certificate from the school in the small village near the old river",
	"the man saw the woman with the telescope in the park near the river on the hill behind the house",
}

func BenchmarkLoadEnglish(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		english(b)
	}
}

// A plane is hardest to reject when only its last word is wrong.
func BenchmarkEnglishPlane(b *testing.B) {
	g := english(b)
	for _, c := range []struct {
		name, ending string
		rare         int
	}{{"accepted", "", 0}, {"rejected", " the", 0}, {"rejected with rare rules", " the", 2}} {
		for _, plane := range longPlanes {
			words := strings.Fields(plane + c.ending)
			b.Run(c.name+"/"+words[1], func(b *testing.B) {
				for b.Loop() {
					r, found := g.Start(b.Context(), grammar.Sentence{}), false
					_, err := r.Parse(words, c.rare, func(*semantics.Node) bool { found = true; return false })
					if r.Release(); found != (c.ending == "") || err != nil {
						b.Fatal(found, err)
					}
				}
			})
		}
	}
}
