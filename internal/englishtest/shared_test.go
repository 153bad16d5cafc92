package englishtest

import (
	"encoding/json"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/testenv"
)

func TestJudgments(t *testing.T) {
	e, err := coordgen.New(coordgen.Config{Grammar: "english"})
	if err != nil {
		t.Fatal(err)
	}
	for file, least := range map[string]float64{"judge-figure-1": 1, "judge-suites": 0.88} {
		cases := readLines[struct {
			Text       string
			Acceptable bool
		}](t, "cases/"+file+".jsonl")
		var misses []string
		for _, c := range cases {
			if _, err := e.Parse(t.Context(), c.Text, coordgen.ParseOptions{}); (err == nil) != c.Acceptable {
				misses = append(misses, c.Text)
			}
		}
		if right := 1 - float64(len(misses))/float64(len(cases)); right < least {
			t.Errorf("%s: %.3f right, want %.2f; missed %q", file, right, least, misses)
		}
	}
}

type logicCase struct {
	Text, Got string
	Accept    []string // none if the sentence is ill-formed
}

func TestOpenWords(t *testing.T) {
	cases := readLines[logicCase](t, "cases/logic-open-words.jsonl")
	if misses := wrongMeanings(t, cases); float64(len(misses)) > 0.03*float64(len(cases)) {
		t.Errorf("missed %v", misses)
	}
}

func TestAppendixMeansTheSame(t *testing.T) {
	text, err := os.ReadFile(testenv.Shared(t, "cases/appendix.json"))
	if err != nil {
		t.Fatal(err)
	}
	var appendix struct {
		Examples []struct{ Sentence, Logic string }
	}
	if err := json.Unmarshal(text, &appendix); err != nil || len(appendix.Examples) != 11 {
		t.Fatalf("%d examples, %v", len(appendix.Examples), err)
	}
	var cases []logicCase
	for _, example := range appendix.Examples {
		cases = append(cases, logicCase{Text: example.Sentence, Accept: []string{example.Logic}})
	}
	if misses := wrongMeanings(t, cases); misses != nil {
		t.Errorf("missed %v", misses)
	}
}

// The shared scorer compares forms on random models. This prints the index of each miss.
const compare = `
import json, sys
from formula import equivalent
for i, c in enumerate(json.load(sys.stdin)):
    if not (any(equivalent(c["Got"], form) for form in c["Accept"]) if c["Accept"] else not c["Got"]):
        print(i)`

func wrongMeanings(t *testing.T, cases []logicCase) (misses []logicCase) {
	t.Helper()
	for i, c := range cases {
		if form, err := engine(t).Logic(t.Context(), c.Text, coordgen.LogicOptions{}); err == nil {
			cases[i].Got = form.Logic
		}
	}
	input, err := json.Marshal(cases)
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), testenv.Program(t, "python3"), "-B", "-c", compare)
	command.Dir, command.Stdin = testenv.Shared(t, "tools"), strings.NewReader(string(input))
	out, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.FieldsSeq(string(out)) {
		i, err := strconv.Atoi(line)
		if err != nil {
			t.Fatal(err)
		}
		misses = append(misses, cases[i])
	}
	return misses
}
