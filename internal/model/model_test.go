package model

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/sebdah/goldie/v2"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/syntax"
)

// Each has its conjuncts in braces.
var bracketed = []string{
	"{Lena} and {Igor} are doctors.",
	"Both {the printer} and {the scanner} are broken.",
	"Ravi neither {smokes} nor {drinks}.",
	"She {likes {apples}, {pears} and {plums}} but {hates figs}.",
	"We invited {Ann} and {Bo} and {Cy}.",
	"If {the pump fails} and {the tank overflows}, the alarm sounds.",
	"The system shall {encrypt}, {compress} and {store} all audit records.",
	"{Open the file} and {click Save}.",
	"Disk full on {db-07} and {db-09}",
	"{RESTART THE ROUTER} AND {CHECK THE CABLES}",
	"{Priya ordered soup} and {Marek a salad}.",
	"The nurse gave {Olga an aspirin} and {Piet a bandage}.",
	"{Hana wrote} and {Jun edited} the final report.",
	"{Oslo} and {Bergen} received {30} and {45} mm of rain, respectively.",
	"We offer {short-} and {long-term} leases.",
	"The tenant shall pay {water} and/or {gas} charges.",
	"Bring {pens} & {paper} to the exam.",
	"The kit includes {a charger} as well as {two cables}.",
	"He did not sing as well as he had hoped.",
	"The supplier shall: {(a) deliver the goods}; {(b) install the software}; and {(c) train the staff}.",
	"Offices are in {Lyon, France}; {Porto, Portugal}; and {Graz, Austria}.",
	"{Ann chose tea}; {Bo, coffee}; and {Cy, milk}.",
	"She read {“Emma”} and {“Dracula”}.",
	"We measured {blood pressure (BP)} and {heart rate (HR)}.",
	"And then it rained.",
}

var unbrace = strings.NewReplacer("{", "", "}", "").Replace

func braces(s *syntax.Sentence) string {
	opens, closes := make([]int, len(s.Tokens)), make([]int, len(s.Tokens))
	for _, c := range s.Coordinations {
		for _, span := range c.Conjuncts {
			opens[span.Start]++
			closes[span.End-1]++
		}
	}
	var b strings.Builder
	from := 0
	for i, t := range s.Tokens {
		b.WriteString(s.Text[from:t.Start] + strings.Repeat("{", opens[i]) + t.Text + strings.Repeat("}", closes[i]))
		from = t.End
	}
	return b.String()
}

func TestConjuncts(t *testing.T) {
	for _, want := range bracketed {
		if got := braces(Analyze(unbrace(want))); got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	}
}

// The scores are given in full, so that any difference between processors shows.
func TestAnalysesAreTheSameEverywhere(t *testing.T) {
	var b strings.Builder
	for _, text := range bracketed {
		s := Analyze(unbrace(text))
		for _, w := range s.Tokens {
			fmt.Fprintf(&b, "%s/%s/%s/%d ", w.Text, w.Tag, w.Rel, w.Head)
		}
		for _, c := range s.Coordinations {
			fmt.Fprint(&b, "| ", c.Score, " ")
		}
		b.WriteString("|\n")
	}
	goldie.New(t).Assert(t, "analyses", []byte(b.String()))
}

func TestConcurrentUse(t *testing.T) {
	var group sync.WaitGroup
	for _, text := range bracketed {
		want := Analyze(unbrace(text))
		group.Go(func() {
			for range 5 {
				if got := Analyze(want.Text); !reflect.DeepEqual(got, want) {
					t.Errorf("got %v, want %v", got, want)
				}
			}
		})
	}
	group.Wait()
}

func TestReadings(t *testing.T) {
	const text = "They hired old men and women."
	var seen []string
	total, previous := 0.0, 1.0
	for s, probability := range Readings(text) {
		if probability > previous || slices.Contains(seen, braces(s)) {
			t.Errorf("%s, with probability %v, comes after %v", braces(s), probability, seen)
		}
		seen, total, previous = append(seen, braces(s)), total+probability, probability
	}
	if seen[0] != braces(Analyze(text)) || total < 0.999 || total > 1.001 {
		t.Errorf("%v have probability %v in all", seen, total)
	}
	for _, want := range []string{"They hired {old men} and {women}.", "They hired old {men} and {women}."} {
		if !slices.Contains(seen, want) {
			t.Errorf("%v lacks %s", seen, want)
		}
	}
}

func TestHasConjunction(t *testing.T) {
	for text, want := range map[string]bool{
		"tea AND milk": true, "tea and/or milk": true, "tea & milk": true, "tea as well\nas milk": true, "(nor I)": true,
		"": false, "Andy ordered butter in Norway": false, "AT&T": false, "It went well.": false,
	} {
		if HasConjunction(text) != want {
			t.Errorf("HasConjunction(%q) = %v", text, !want)
		}
	}
}

func TestLongSentences(t *testing.T) {
	const items = 400
	list := strings.Repeat("apples, olive oil, ", items/2-1) + "figs and plums"
	for _, text := range []string{"Today, we bought " + list + ".", "After the storm, " + list + " were sold."} {
		s := Analyze(text)
		checkShape(t, s)
		if len(s.Coordinations) != 1 || len(s.Coordinations[0].Conjuncts) != items {
			t.Errorf("did not find one list of %d in %.60s", items, braces(s))
		}
	}
	s := Analyze(strings.Repeat("tea and ", limit.Tokens))
	checkShape(t, s)
	if s.Coordinations != nil {
		t.Error("parsed a sentence over the limit")
	}
}

func TestSize(t *testing.T) {
	if len(file) > 15_000_000 {
		t.Errorf("the model is %d bytes", len(file))
	}
}

func FuzzAnalyze(f *testing.F) {
	for _, text := range bracketed {
		f.Add(unbrace(text))
	}
	for _, text := range []string{"", "and", ", and or; & b", `a) and (b "c, or" d) but "e`, "x as well as as well as y .", "猫 and \xff 👍🏽 or İ"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) { checkShape(t, Analyze(text)) })
}

// checkShape holds an analysis to what syntax.Sentence promises.
func checkShape(t *testing.T, s *syntax.Sentence) {
	t.Helper()
	roots := 0
	for i, w := range s.Tokens {
		at := i
		for steps := 0; at >= 0 && steps <= len(s.Tokens); steps++ {
			at = s.Tokens[at].Head
		}
		if at >= 0 || w.Tag == "" || (w.Head < 0) != (w.Rel == "root") {
			t.Fatalf("%q: bad token %+v", s.Text, w)
		}
		if w.Head < 0 {
			roots++
		}
	}
	if roots != min(1, len(s.Tokens)) || len(s.Coordinations) > 0 && !HasConjunction(s.Text) {
		t.Fatalf("%q: %d roots, coordinations %v", s.Text, roots, s.Coordinations)
	}
	for n, c := range s.Coordinations {
		parts := slices.SortedFunc(slices.Values(slices.Concat(c.Conjuncts, c.Conjunctions)), func(a, b syntax.Span) int { return a.Start - b.Start })
		for i, part := range parts {
			if part.Start >= part.End || i > 0 && part.Start < parts[i-1].End || c.Score <= 0 || c.Score > 1 {
				t.Fatalf("%q: bad coordination %v", s.Text, c)
			}
		}
		for _, earlier := range s.Coordinations[:n] {
			if extent(earlier).End > extent(c).Start && !inside(earlier, c) && !inside(c, earlier) {
				t.Fatalf("%q: %v crosses %v", s.Text, earlier, c)
			}
		}
	}
}

func inside(inner, outer syntax.Coordination) bool {
	return slices.ContainsFunc(outer.Conjuncts, func(c syntax.Span) bool {
		return c.Start <= extent(inner).Start && extent(inner).End <= c.End
	})
}
