package split

import (
	"context"
	"os"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/model"
)

// The files in testdata go through the model, which errs now and then, so each
// has a floor. A false claim is worse than a missed split, and has a higher one.
func TestSentences(t *testing.T) {
	for file, floor := range map[string]float64{"splits.txt": 0.92, "whole.txt": 0.96} {
		text, err := os.ReadFile("testdata/" + file)
		if err != nil {
			t.Fatal(err)
		}
		right, all := 0, 0
		for line := range strings.Lines(string(text)) {
			if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
				continue
			}
			sentence, want, splits := strings.Cut(line, " => ")
			if all++; !splits {
				want = sentence
			}
			if got := claims(t, sentence); got == want {
				right++
			} else {
				t.Logf("%s\n\t got %s\n\twant %s", sentence, got, want)
			}
		}
		if t.Logf("%s: %d of %d", file, right, all); float64(right) < floor*float64(all) {
			t.Errorf("%s is below its floor of %.2f", file, floor)
		}
	}
}

func claims(t *testing.T, sentence string) string {
	t.Helper()
	r, err := Sentence(context.Background(), model.Analyze(sentence), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if strings.Contains(r.Formula.String(), "|") {
		return strings.Join(r.Sentences, " OR ")
	}
	return strings.Join(r.Sentences, " | ")
}

func TestReasons(t *testing.T) {
	for sentence, want := range map[string]string{
		"The car and the truck collided.":                           "collective",
		"The bridge runs between the island and the mainland.":      "relation",
		"The team consists of a doctor and two nurses.":             "sum",
		"She is reading War and Peace.":                             "name",
		"The ferry goes back and forth.":                            "idiom",
		"The film lasts two and a half hours.":                      "number",
		"No student passed algebra and physics.":                    "negation",
		"If the tank is empty and the valve is open, it stops.":     "condition",
		"She went to town to buy a hat and see a film.":             "purpose",
		"Patients with diabetes and hypertension were excluded.":    "restriction",
		"Did Ann and Bob leave?":                                    "question",
		`She shouted "stop and listen".`:                            "quotation",
		"Every pupil speaks French or Spanish.":                     "quantifier",
		"The visitor must show a passport or a licence.":            "modal",
		"I doubt that he likes cats and dogs.":                      "embedded",
		"Lee is taller than Mo and Ned.":                            "comparison",
		"It has two parts: a lid and a base.":                       "apposition",
		"Nina and Omar sold their house.":                           "reference",
		"The doses for men and women were 5 mg and 3 mg every day.": "pairing",
		"x = a or b": "not-prose",
	} {
		if got := outcome(t, model.Analyze(sentence)); got != want {
			t.Errorf("%s: got %q, want %s", sentence, got, want)
		}
	}
}
