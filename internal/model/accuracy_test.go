package model

import (
	"compress/gzip"
	"encoding/json"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/testenv"
)

func treebank(t testing.TB, name string) (sentences []*syntax.Sentence) {
	packed, err := os.Open(testenv.Shared(t, "data/treebanks/"+name+".conllu.gz"))
	if err != nil {
		t.Fatal(err)
	}
	defer packed.Close()
	unpacked, err := gzip.NewReader(packed)
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(unpacked)
	if err != nil {
		t.Fatal(err)
	}
	for block := range strings.SplitSeq(strings.TrimSpace(string(text)), "\n\n") {
		s, err := syntax.ReadCoNLLU(block)
		if err != nil {
			t.Fatal(err)
		}
		sentences = append(sentences, s)
	}
	return sentences
}

// TestTrees counts the words, marks aside, that the treebank cuts as we do. A
// head is right if it overlaps the treebank's: "well-known" for "known".
func TestTrees(t *testing.T) {
	for _, name := range []string{"ewt-dev", "gum-dev"} {
		var words, tags, arcs float64
		for _, gold := range treebank(t, name) {
			s := Analyze(gold.Text)
			checkShape(t, s)
			for _, want := range gold.Tokens {
				at := slices.IndexFunc(s.Tokens, func(w syntax.Token) bool { return w.Start == want.Start && w.End == want.End })
				if at < 0 || want.Rel == "punct" {
					continue
				}
				got := s.Tokens[at]
				words++
				if got.Tag == want.Tag {
					tags++
				}
				if got.Rel == want.Rel && (got.Head < 0 || s.Tokens[got.Head].Start < gold.Tokens[want.Head].End && gold.Tokens[want.Head].Start < s.Tokens[got.Head].End) {
					arcs++
				}
			}
		}
		t.Logf("%s: %.0f words, tags %.3f, labelled arcs %.3f", name, words, tags/words, arcs/words)
		if tags/words < 0.955 || arcs/words < 0.88 {
			t.Errorf("%s: accuracy has fallen", name)
		}
	}
}

type goldList struct {
	Conjuncts   [][2]int
	FirstStarts []int `json:"first_starts"`
}

// is compares the words, since the gold leaves out the marks at a conjunct's edges.
func (g goldList) is(s *syntax.Sentence, c syntax.Coordination) bool {
	runes := []rune(s.Text)
	same := func(span syntax.Span, start, end int) bool {
		found := s.Text[s.Tokens[span.Start].Start:s.Tokens[span.End-1].End]
		return strings.TrimFunc(found, func(r rune) bool { return r == ' ' || isMark(r) }) == string(runes[start:end])
	}
	return slices.EqualFunc(c.Conjuncts, g.Conjuncts, func(span syntax.Span, want [2]int) bool {
		return same(span, want[0], want[1]) ||
			span == c.Conjuncts[0] && slices.ContainsFunc(g.FirstStarts, func(start int) bool { return same(span, start, want[1]) })
	})
}

// TestScoresAreProbabilities checks that of the lists scored p, a share near p is right.
func TestScoresAreProbabilities(t *testing.T) {
	floors := []float64{0, 0.5, 0.7, 0.9, 0.97}
	bands := make([]struct{ lists, scores, right float64 }, len(floors))
	for _, name := range []string{"ewt-penn", "gum", "masc", "genia", "craft"} {
		text, err := os.ReadFile(testenv.Shared(t, "data/boundaries/"+name+"-dev.jsonl"))
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(text)) {
			var gold struct {
				Text          string
				Coordinations []goldList
			}
			if err := json.Unmarshal([]byte(line), &gold); err != nil {
				t.Fatal(err)
			}
			s := Analyze(gold.Text)
			for _, c := range s.Coordinations {
				if word := s.Tokens[closer(c)].Text; word == "&" || strings.EqualFold(word, "as") {
					continue // the gold has none of these
				}
				above, _ := slices.BinarySearch(floors, c.Score)
				band := &bands[above-1]
				band.lists, band.scores = band.lists+1, band.scores+c.Score
				if slices.ContainsFunc(gold.Coordinations, func(g goldList) bool { return g.is(s, c) }) {
					band.right++
				}
			}
		}
	}
	for i, band := range bands {
		score, right := band.scores/band.lists, band.right/band.lists
		t.Logf("over %.2f: %4.0f lists, mean score %.2f, %.2f right", floors[i], band.lists, score, right)
		if math.Abs(score-right) > 0.05 {
			t.Errorf("the scores over %.2f mislead", floors[i])
		}
	}
}

func BenchmarkAnalyze(b *testing.B) {
	sentences := slices.DeleteFunc(treebank(b, "gum-dev"), func(s *syntax.Sentence) bool { return !HasConjunction(s.Text) })
	words := 0
	for i := 0; b.Loop(); i++ {
		text := sentences[i%len(sentences)].Text
		words += strings.Count(text, " ") + 1
		Analyze(text)
	}
	b.ReportMetric(float64(words)/b.Elapsed().Seconds(), "words/s")
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		load(file)
	}
}
