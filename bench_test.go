package coordgen_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/testenv"
)

// These are for profiling; tools/bench measures beside the peers.

// BenchmarkFigure19 times the sentences of Fong & Berwick's table. The eighth is
// ungrammatical, so its time is that of a rejection.
func BenchmarkFigure19(b *testing.B) {
	text, err := os.ReadFile(testenv.Shared(b, "peers/fig19.txt"))
	if err != nil {
		b.Fatal(err)
	}
	union := open(b, coordgen.Config{Grammar: "dahl-mccord"})
	demon := open(b, coordgen.Config{Grammar: "dahl-mccord", FrontEnd: "msg"})
	for n, sentence := range strings.Split(strings.TrimSpace(string(text)), "\n") {
		run := func(name string, do func() error) {
			b.Run(fmt.Sprintf("%s/%d", name, n+1), func(b *testing.B) { expect(b, n+1 != 8, do) })
		}
		run("logic", func() error { return second(union.Logic(b.Context(), sentence, coordgen.LogicOptions{})) })
		run("demon", func() error { return second(demon.Logic(b.Context(), sentence, coordgen.LogicOptions{})) })
		run("parse", func() error {
			return second(union.Parse(b.Context(), sentence, coordgen.ParseOptions{OneSentence: true}))
		})
	}
}

func BenchmarkChains(b *testing.B) {
	for _, grammar := range []string{"dahl-mccord", "english"} {
		e := open(b, coordgen.Config{Grammar: grammar})
		for _, c := range chains {
			for _, last := range []string{"", " the"} {
				name := grammar + "/" + c.name + map[string]string{"": "/accept", " the": "/reject"}[last]
				b.Run(name, func(b *testing.B) {
					expect(b, last == "", func() error { return second(e.Logic(b.Context(), c.sentence+last, coordgen.LogicOptions{})) })
				})
			}
		}
	}
}

func expect(b *testing.B, accepted bool, do func() error) {
	b.ReportAllocs()
	for b.Loop() {
		if err := do(); (err == nil) != accepted {
			b.Fatalf("accepted is not %v: %v", accepted, err)
		}
	}
}

func second[T any](_ T, err error) error { return err }
