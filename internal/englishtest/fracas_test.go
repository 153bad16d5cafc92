package englishtest

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/testenv"
)

// readLines decodes a JSON Lines file of the shared folder.
func readLines[T any](t *testing.T, name string) []T {
	t.Helper()
	text, err := os.ReadFile(testenv.Shared(t, name))
	if err != nil {
		t.Fatal(err)
	}
	var records []T
	for line := range strings.Lines(string(text)) {
		var record T
		if err := json.Unmarshal([]byte(line), &record); err != nil {
			t.Fatal(err)
		}
		records = append(records, record)
	}
	return records
}

type fracasProblem struct {
	ID, Hypothesis, Answer string
	Premises               []string
	Nonstandard            bool // the answer holds on one reading only
}

// answer gives yes, no or unknown, as FraCaS does.
func (f fracasProblem) answer(t *testing.T, p prover) (string, error) {
	if yes, err := p.follows(t, all(f.Premises...), all(f.Hypothesis)); yes || err != nil {
		return "yes", err
	}
	// Only premises that deny the hypothesis make everything follow from both.
	if no, err := p.follows(t, all(append(f.Premises, f.Hypothesis)...), all("Nothing is itself.")); no || err != nil {
		return "no", err
	}
	return "unknown", nil
}

// TestFraCaS prints its report under -v. A problem may be missed, as "unknown"
// or outside the grammar, but nothing may be proved that FraCaS denies.
func TestFraCaS(t *testing.T) {
	problems := readLines[fracasProblem](t, "data/suites/fracas.jsonl")
	withProvers(t, func(t *testing.T, p prover) {
		report := map[string][]string{}
		for _, f := range problems {
			got, err := f.answer(t, p)
			verdict := "wrong"
			switch {
			case err != nil:
				verdict = "outside the grammar"
			case got == f.Answer:
				verdict = "right"
			case got != "unknown" && !f.Nonstandard:
				t.Errorf("problem %s: proved %s, want %s", f.ID, got, f.Answer)
			}
			if f.Nonstandard {
				verdict += ", on one reading"
			}
			report[verdict] = append(report[verdict], f.ID)
		}
		for _, verdict := range []string{"right", "wrong", "outside the grammar"} {
			qualified := report[verdict+", on one reading"]
			t.Logf("%s: %d %v; on one reading: %d %v", verdict, len(report[verdict]), report[verdict], len(qualified), qualified)
		}
		if right := len(report["right"]); right < 5 {
			t.Errorf("%d problems right, fewer than before", right)
		}
	})
}
