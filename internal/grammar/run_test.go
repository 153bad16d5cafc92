package grammar

import (
	"strings"
	"sync"
	"testing"

	"github.com/coordgen/coordgen/internal/testenv"
	"github.com/coordgen/coordgen/semantics"
)

func TestBundledGrammarGivesThePapersTrees(t *testing.T) {
	ours, theirs := mustLoad(t, "dahl-mccord"), mustLoad(t, testenv.Shared(t, "peers/msg-grammar.pl"))
	for _, sentence := range []string{
		"each man ate an apple",
		"john finally drove the red car through a window",
		"the man that mary saw gave an apple to each friend of bill",
		"the woman to whom john gave a book laughed",
	} {
		got, want := analyses(t, ours, sentence), analyses(t, theirs, sentence)
		if len(got) != 1 || len(want) != 1 {
			t.Fatalf("%s: %d and %d analyses, want one each", sentence, len(got), len(want))
		}
		if got, want := asTerm(got[0]).String(), asTerm(want[0]).String(); got != want {
			t.Errorf("%s:\n got %s\nwant %s", sentence, got, want)
		}
	}
}

func TestFigure2(t *testing.T) {
	trees := analyses(t, mustLoad(t, testenv.Shared(t, "peers/fig1-grammar.pl")), "each man saw a woman")
	want := "n(sent,l-true,n(nounph(_1),l-true,n(det(_1),_2/_3-each(_1,_3,_2)),n(noun(_1),l-man(_1)))," +
		"n(verbph(_1),l-true,n(verb(_1,_4),l-saw(_1,_4))," +
		"n(nounph(_4),l-true,n(det(_4),_5/_6-exists(_4,_6,_5)),n(noun(_4),l-woman(_4)))))"
	if got := asTerm(trees[0]).String(); got != want {
		t.Errorf("got %s", got)
	}
}

func TestConcurrentRuns(t *testing.T) {
	g := mustLoad(t, "dahl-mccord")
	sentence := "john saw " + strings.Repeat("the man that saw ", 8) + "mary"
	want := analyses(t, mustLoad(t, "dahl-mccord"), sentence)[0].String()
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			for range 20 {
				r, got := g.Start(t.Context(), Sentence{}), ""
				r.Recognize([]string{"wug"}, 0)
				r.Parse(strings.Fields(sentence), 0, func(n *semantics.Node) bool { got = n.String(); return false })
				if r.Release(); got != want || !g.Knows("saw") {
					t.Errorf("got\n%s", got)
				}
			}
		})
	}
	wg.Wait()
}

func BenchmarkPlane(b *testing.B) {
	g := mustLoad(b, "dahl-mccord")
	words := strings.Fields("each man gave an apple to john")
	b.Run("Parse", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			r := g.Start(b.Context(), Sentence{})
			r.Parse(words, 0, func(*semantics.Node) bool { return false })
			r.Release()
		}
	})
	b.Run("Recognize", func(b *testing.B) {
		for b.Loop() {
			r := g.Start(b.Context(), Sentence{})
			r.Recognize(words, 0)
			r.Release()
		}
	})
}
