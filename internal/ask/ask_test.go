package ask

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/sebdah/goldie/v2"
	"pgregory.net/rapid"

	"github.com/coordgen/coordgen/internal/testenv"
)

func local(path string) string { return filepath.Join(testenv.Root(), filepath.FromSlash(path)) }

func open(t testing.TB, tables string, lexicons ...string) *Facts {
	t.Helper()
	f, err := Open(context.Background(), []string{tables}, lexicons)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func world(t testing.TB) *Facts {
	return open(t, testenv.Shared(t, "data/world"), local("testdata/ask/world.lexicon"))
}

func staff(t testing.TB) *Facts {
	return open(t, local("examples/ask"), local("examples/ask/staff.lexicon"))
}

func say(f *Facts, question string) string {
	a, err := f.Ask(context.Background(), question)
	if err != nil {
		return "error: " + err.Error()
	}
	return a.String()
}

// TestTranscripts runs the files of lines "question => answer". An answer that
// starts with "error" need only be the start of the message.
func TestTranscripts(t *testing.T) {
	for name, facts := range map[string]func(testing.TB) *Facts{
		"world": world,
		"staff": staff,
		"shop":  func(t testing.TB) *Facts { return open(t, local("testdata/ask/shop")) },
		"films": func(t testing.TB) *Facts { return open(t, local("testdata/ask/films/films.csv")) },
	} {
		t.Run(name, func(t *testing.T) {
			f := facts(t)
			text, err := os.ReadFile(local("testdata/ask/" + name + ".txt"))
			if err != nil {
				t.Fatal(err)
			}
			for line := range strings.Lines(string(text)) {
				if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
					continue
				}
				question, want, _ := strings.Cut(line, " => ")
				if got := say(f, question); got != want && !(strings.HasPrefix(want, "error") && strings.HasPrefix(got, want)) {
					t.Errorf("%s\n got %s\nwant %s", question, got, want)
				}
			}
		})
	}
}

type sharedCase struct{ Kind, Text, Answer string }

func sharedCases(t testing.TB) (cases []sharedCase) {
	text, err := os.ReadFile(testenv.Shared(t, "cases/ask.jsonl"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		var c sharedCase
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	return cases
}

func TestSharedCasesConcurrently(t *testing.T) {
	f := world(t)
	var group sync.WaitGroup
	for _, c := range sharedCases(t) {
		group.Go(func() {
			if got := say(f, c.Text); got != c.Answer {
				t.Errorf("%s\n got %s\nwant %s", c.Text, got, c.Answer)
			}
		})
	}
	group.Wait()
}

func TestExplain(t *testing.T) {
	f := staff(t)
	var out strings.Builder
	for _, question := range []string{
		"Who works on Atlas but not on Beacon?",
		"Is there an engineer who works on Comet and a department in Oslo?",
		"What is the average salary in each department?",
		"Which team has the most employees?",
		"What are the salaries of Ben Ruiz and Jo Banda?",
		"Who earns over 100000 or works in Nairobi?",
	} {
		a, err := f.Ask(context.Background(), question)
		if err != nil {
			t.Fatalf("%s: %v", question, err)
		}
		out.WriteString(question + "\n" + a.Explain() + strings.Join(a.Columns, " | ") + "\n\n")
	}
	goldie.New(t, goldie.WithFixtureDir(local("testdata/ask"))).Assert(t, "explain", []byte(out.String()))
}

func TestCancelled(t *testing.T) {
	f := staff(t)
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := f.Ask(ctx, "Who works on Atlas?"); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}

// Without pruning, each relative clause would multiply the paths by five or so.
func TestLongChainIsLinear(t *testing.T) {
	question := "How many countries border " + strings.Repeat("a country that borders ", 25) + "Panama?"
	if got := say(world(t), question); got != "23" {
		t.Errorf("got %s, want the 23 countries of mainland America", got)
	}
}

func FuzzAsk(f *testing.F) {
	facts := staff(f)
	text, err := os.ReadFile(local("testdata/ask/staff.txt"))
	if err != nil {
		f.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		question, _, _ := strings.Cut(line, " => ")
		f.Add(question)
	}
	f.Fuzz(func(t *testing.T, question string) {
		if len(question) > 200 {
			t.Skip()
		}
		a, err := facts.Ask(context.Background(), question)
		var located *Error
		if errors.As(err, &located) && located.Offset > len(question) {
			t.Errorf("the error is at %d, past the end", located.Offset)
		}
		if err == nil && (a.String() == "" || a.Explain() == "") {
			t.Error("the answer is empty")
		}
	})
}

// TestSplicedQuestions joins the start of one question to the end of another,
// which gives forms that nobody would think of writing.
func TestSplicedQuestions(t *testing.T) {
	f := staff(t)
	text, err := os.ReadFile(local("testdata/ask/staff.txt"))
	if err != nil {
		t.Fatal(err)
	}
	var questions [][]string
	for line := range strings.Lines(string(text)) {
		question, _, _ := strings.Cut(line, "? => ")
		questions = append(questions, strings.Fields(question))
	}
	testenv.Seeded(t, func(t *rapid.T) {
		start, end := rapid.SampledFrom(questions).Draw(t, "start"), rapid.SampledFrom(questions).Draw(t, "end")
		start, end = start[:rapid.IntRange(1, len(start)).Draw(t, "i")], end[rapid.IntRange(1, len(end)).Draw(t, "j"):]
		question := strings.Join(slices.Concat(start, end), " ")
		if first := say(f, question); first != say(f, question) {
			t.Fatalf("%s has two answers", question)
		}
	})
}
