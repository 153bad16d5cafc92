package join

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/coordgen/coordgen/internal/testenv"
	"github.com/coordgen/coordgen/internal/token"
)

type fataler interface {
	Helper()
	Fatal(...any)
}

func read(t fataler, texts []string) []*Plane {
	t.Helper()
	var reader Reader
	planes := make([]*Plane, len(texts))
	for i, text := range texts {
		var err error
		if planes[i], err = reader.Read(text); err != nil {
			t.Fatal(err)
		}
	}
	return planes
}

// TestTranscripts runs testdata/*.txt. A case is a line of sentences and options,
// parted by " | ", and then the indented result. With --all there is a line for
// each result, starred if it is not faithful.
func TestTranscripts(t *testing.T) {
	files, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(files) == 0 {
		t.Fatalf("no transcripts: %v", err)
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		lines := strings.Split(string(text), "\n")
		for n, line := range lines {
			if line == "" || line[0] == '#' || line[0] == '\t' {
				continue
			}
			var want []string
			for i := n + 1; strings.HasPrefix(lines[i], "\t"); i++ {
				want = append(want, lines[i][1:])
			}
			if got := transcribe(t, line); !slices.Equal(got, want) {
				t.Errorf("%s:%d: %s\n got %q\nwant %q", file, n+1, line, got, want)
			}
		}
	}
}

func transcribe(t *testing.T, line string) []string {
	j, all := Joiner{Conj: "and"}, false
	var texts []string
	for field := range strings.SplitSeq(line, " | ") {
		switch field {
		case "--or", "--but":
			j.Conj = field[2:]
		case "--respectively", "--gapping", "--clauses":
			j.Style = field[2:]
		case "--loose":
			j.Loose = true
		case "--all":
			all = true
		default:
			texts = append(texts, field)
		}
	}
	results, err := j.Join(t.Context(), read(t, texts), all)
	if err != nil {
		t.Fatalf("%s: %v", line, err)
	}
	var got []string
	for _, r := range results {
		if all && !r.Faithful {
			r.Text = "*" + r.Text
		}
		got = append(got, r.Text)
	}
	return got
}

func TestLongJoinIsReadBack(t *testing.T) {
	texts := []string{
		"Late last week the new clerk at the town hall sent the contract to the bank.",
		"Late last week the new clerk at the town hall sent the invoice to the bank.",
	}
	for understood, want := range map[string]string{
		"contract and the invoice":      "the contract and the invoice to the bank.",
		"both":                          "both the contract and the invoice to the bank.",
		"nothing that a join would say": "the contract and the invoice to the bank.",
	} {
		j := Joiner{Conj: "and", Split: func(_ context.Context, text string) []string {
			if strings.Contains(text, understood) {
				return texts
			}
			return []string{text}
		}}
		results, err := j.Join(t.Context(), read(t, texts), false)
		if err != nil || !strings.HasSuffix(results[0].Text, "hall sent "+want) {
			t.Errorf("with a splitter that understands %q: got %v, %v", understood, results, err)
		}
	}
}

// TestNothingIsLost joins random sentences. Whatever is shared, every name and
// noun must still be there, and the first result must be marked faithful.
func TestNothingIsLost(t *testing.T) {
	subjects := []string{"Ann", "Bob", "the nurse", "the twins", "I", "somebody", "order #12", "db1.example.com"}
	verbs := []string{"liked", "did not like", "sold", "will sell", "never found"}
	objects := []string{"tea", "a bicycle", "the map", "New Delhi", `"disk is full"`, "three pears", "$20"}
	tails := []string{"", "", " on Monday", " in Leeds"}
	testenv.Seeded(t, func(rt *rapid.T) {
		var texts, content []string
		for range rapid.IntRange(2, 6).Draw(rt, "sentences") {
			pick := func(from []string) string { return rapid.SampledFrom(from).Draw(rt, "word") }
			subject, verb, object, tail := pick(subjects), pick(verbs), pick(objects), pick(tails)
			texts = append(texts, subject+" "+verb+" "+object+tail+".")
			content = append(content, subject[strings.LastIndex(subject, " ")+1:], object, tail[strings.LastIndex(tail, " ")+1:])
		}
		j := Joiner{Conj: rapid.SampledFrom([]string{"and", "or", "but"}).Draw(rt, "conj")}
		results, err := j.Join(t.Context(), read(rt, texts), true)
		if err != nil || !results[0].Faithful {
			rt.Fatalf("%q: %v, %v", texts, results, err)
		}
		for _, word := range content {
			if !strings.Contains(results[0].Text, word) {
				rt.Fatalf("%q lacks %q of %q", results[0].Text, word, texts)
			}
		}
	})
}

// FuzzJoin checks that any texts can be joined, and that no figure is lost.
func FuzzJoin(f *testing.F) {
	f.Add("Order #12 has shipped.", "Order #15 has shipped.", "Is it (really) \"5 to 9\"?")
	f.Add("[WARN] a: b", "...", "Ann's 3 cats don't bite, or do they")
	f.Add("If it rains, we stay.", "If it snows, we stay.", "Ann and Bob each paid $5.")
	f.Fuzz(func(t *testing.T, a, b, c string) {
		texts := []string{a, b, c}
		if len(a)+len(b)+len(c) > 400 {
			t.Skip()
		}
		results, err := (&Joiner{Conj: "and"}).Join(t.Context(), read(t, texts), true)
		if err != nil {
			t.Fatal(err)
		}
		for _, word := range token.Words(strings.Join(texts, "\n")) {
			if strings.Trim(word.Text, "0123456789") == "" && !strings.Contains(results[0].Text, word.Text) {
				t.Errorf("%q lacks %q", results[0].Text, word.Text)
			}
		}
	})
}
