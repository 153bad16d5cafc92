package coordgen_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/testenv"
)

func ExampleEngine_Logic() {
	engine, _ := coordgen.New(coordgen.Config{})
	f, _ := engine.Logic(context.Background(), "John ate an apple and a pear.", coordgen.LogicOptions{})
	fmt.Println(f.Logic)
	// Output: exists(_1,apple(_1),ate(john,_1))&exists(_1,pear(_1),ate(john,_1))
}

func ExampleEngine_Tree() {
	engine, _ := coordgen.New(coordgen.Config{Grammar: "dahl-mccord"})
	t, _ := engine.Tree(context.Background(), "John and Mary laughed.", coordgen.TreeOptions{})
	fmt.Println(t.Tree)
	// Output:
	// sent l-true
	//   nounph(_1,def) @_2-def(_1,_1=john,_2)
	//     conj(and) _3*_4-_3&_4
	//       nounph(_1,def) @_5-def(_1,_1=mary,_5)
	//   verbph(_1) l-true
	//     verb(_1,[]) l-laughed(_1)
}

func ExampleEngine_RPM() {
	engine, _ := coordgen.New(coordgen.Config{Grammar: "dahl-mccord"})
	u, _ := engine.RPM(context.Background(), []string{"John and Mary laughed."}, coordgen.RPMOptions{})
	fmt.Println(u.Members)
	// Output: [John.laughed John.verb John.verbph Mary.laughed Mary.verb Mary.verbph nounph.laughed sent]
}

func ExampleError() {
	engine, _ := coordgen.New(coordgen.Config{Grammar: "dahl-mccord"})
	_, err := engine.Logic(context.Background(), "John ate an aple.", coordgen.LogicOptions{})
	if e, ok := errors.AsType[*coordgen.Error](err); ok {
		fmt.Println(e.Col, e.Msg)
		fmt.Println(e.Hint)
	}
	// Output:
	// 13 unknown word "aple"
	// the nearest known word is "apple"
}

// Each transcript is named for its grammar.
func TestLogicTranscripts(t *testing.T) {
	for _, grammar := range []string{"dahl-mccord", "english"} {
		text, err := os.ReadFile(filepath.Join("testdata/logic", grammar+".txt"))
		if err != nil {
			t.Fatal(err)
		}
		e := open(t, coordgen.Config{Grammar: grammar})
		lines := strings.Split(string(text), "\n")
		for n, line := range lines {
			want, ok := strings.CutPrefix(line, "\t")
			if !ok {
				continue
			}
			f, err := e.Logic(t.Context(), lines[n-1], coordgen.LogicOptions{})
			if err != nil {
				f = &coordgen.Formula{Logic: "error: " + err.Error()}
			}
			if f.Logic != want {
				t.Errorf("%s.txt:%d: %s\n got %s\nwant %s", grammar, n, lines[n-1], f.Logic, want)
			}
		}
	}
}

func TestAgreementHoldsOfTheWhole(t *testing.T) {
	e := open(t, coordgen.Config{})
	for sentence, good := range map[string]bool{
		"John and Mary like tea.": true, "John and Mary likes tea.": false,
		"Him and me succeed.": true, "She and me succeed.": false,
		"The twins or Bob sings.": true, "John sleeps and sing.": false,
		"The man and woman who sing left.": true, "Ann saw Bob leave.": true,
		"Every customer receive a letter from Ann and an invoice from Bob.": false,
	} {
		if _, err := e.Logic(t.Context(), sentence, coordgen.LogicOptions{}); (err == nil) != good {
			t.Errorf("%s: %v", sentence, err)
		}
	}
}

func TestAllListsMeanings(t *testing.T) {
	e := open(t, coordgen.Config{Grammar: "dahl-mccord"})
	for sentence, want := range map[string][]string{
		"john and mary and bill laughed": {"laughed(john)&laughed(mary)&laughed(bill)"},
		"john and mary or bill laughed":  {"laughed(john)&laughed(mary);laughed(bill)", "laughed(john)&(laughed(mary);laughed(bill))"},
		"john and mary saw bill and john": {
			"saw(john,bill)&saw(john,john)&saw(mary,bill)&saw(mary,john)", "saw(john,bill)&saw(mary,john)",
		},
	} {
		if f, err := e.Logic(t.Context(), sentence, coordgen.LogicOptions{All: true}); err != nil || !slices.Equal(f.Readings, want) {
			t.Errorf("%s: %+v, %v", sentence, f, err)
		}
	}
}

// A generator writes sentences of dahl-mccord with coordination at every level.
type generator struct{ *rapid.T }

func (g generator) one(words ...string) string { return rapid.SampledFrom(words).Draw(g.T, "word") }

func (g generator) conjoined(phrase func() string) string {
	if rapid.IntRange(0, 4).Draw(g.T, "conjoin") < 4 {
		return phrase()
	}
	return phrase() + " " + g.one("and", "or") + " " + phrase()
}

func (g generator) nounPhrase(depth int) string {
	return g.conjoined(func() string {
		if rapid.Bool().Draw(g.T, "name") {
			return g.one("john", "mary", "bill")
		}
		text := g.one("a", "the", "each") + g.one(" ", " ", " red ") + g.conjoined(func() string { return g.one("man", "car", "book", "pear") })
		if depth > 0 && rapid.Bool().Draw(g.T, "relative") {
			text += " that " + g.verbPhrase(depth-1)
		}
		return text
	})
}

func (g generator) verbPhrase(depth int) string {
	return g.conjoined(func() string {
		switch g.one("laughed", "gave", "saw") {
		case "laughed":
			return g.one("", "finally ") + "laughed"
		case "gave":
			return "gave " + g.nounPhrase(0) + " " + g.conjoined(func() string { return "to " + g.nounPhrase(0) })
		}
		return g.conjoined(func() string { return g.one("saw", "heard", "ate") }) + " " + g.nounPhrase(depth)
	})
}

// Any such sentence has a form, with no unbound variable, that says each word.
func TestNoWordIsLostOnTheWayToLogic(t *testing.T) {
	e := open(t, coordgen.Config{Grammar: "dahl-mccord"})
	testenv.Seeded(t, func(t *rapid.T) {
		g := generator{t}
		sentence := g.conjoined(func() string { return g.nounPhrase(1) + " " + g.verbPhrase(1) })
		f, err := e.Logic(context.Background(), sentence, coordgen.LogicOptions{})
		if err != nil {
			t.Fatalf("%s: %v", sentence, err)
		}
		for _, word := range strings.Fields("john mary bill man car book pear red laughed gave saw heard ate finally") {
			if said, meant := strings.Count(sentence, word), strings.Count(f.Logic, word); meant < said || said == 0 && meant > 0 {
				t.Fatalf("%q is %d times in %q and %d times in %s", word, said, sentence, meant, f.Logic)
			}
		}
	})
}

// chains have 20 conjunctions each.
var chains = []struct{ name, sentence string }{
	{"noun-phrases", "john saw a car" + strings.Repeat(" and a red train and the woman and each book and mary", 5)},
	{"verb-phrases", "john laughed" + strings.Repeat(" and saw a car and gave a book to mary and heard each man and ate the pear", 5)},
	{"clauses", "john laughed" + strings.Repeat(" and mary saw a car and each man ate a pear and bill laughed and the woman heard john", 5)},
}

func TestChains(t *testing.T) {
	for _, grammar := range []string{"dahl-mccord", "english"} {
		e := open(t, coordgen.Config{Grammar: grammar})
		for _, c := range chains {
			s, err := e.Parse(t.Context(), c.sentence, coordgen.ParseOptions{Loose: true})
			if err != nil || len(s.Sentences) != 21 {
				t.Errorf("%s, %s: %+v, %v", grammar, c.name, s, err)
			}
			if f, err := e.Logic(t.Context(), c.sentence+" the", coordgen.LogicOptions{}); err == nil {
				t.Errorf("%s, %s: a bad last word gives %s", grammar, c.name, f.Logic)
			}
		}
	}
}

func TestLogicLimits(t *testing.T) {
	e := open(t, coordgen.Config{Grammar: "dahl-mccord"})
	for want, sentence := range map[string]string{
		"words in a sentence":     strings.Repeat("john ", 1001),
		"conjunctions and commas": "john" + strings.Repeat(" and mary", 101) + " laughed",
	} {
		if _, err := e.Logic(t.Context(), sentence, coordgen.LogicOptions{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want the limit on %s, got %v", want, err)
		}
	}
}

func TestLogicHonoursFilterAndCancellation(t *testing.T) {
	var seen []string
	e := open(t, coordgen.Config{Grammar: "dahl-mccord", Filter: func(p equiv.Pair) bool {
		seen = append(p.Member(0), p.Member(1)...)
		return false
	}})
	_, err := e.Logic(t.Context(), "John and Mary laughed.", coordgen.LogicOptions{})
	if want := `1:1: "John" and "Mary" are refused by the filter`; fmt.Sprint(err) != want || !slices.Equal(seen, []string{"John", "Mary"}) {
		t.Errorf("the filter saw %q, and the error is %v", seen, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := e.Logic(ctx, "John laughed.", coordgen.LogicOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancellation: %v", err)
	}
}

func TestLogicIsSafeForConcurrentUse(t *testing.T) {
	e := open(t, coordgen.Config{})
	var wg sync.WaitGroup
	for _, name := range []string{"Ann", "Bob", "Carl", "Dana"} {
		wg.Go(func() {
			for range 20 {
				f, err := e.Logic(t.Context(), name+" sang and danced.", coordgen.LogicOptions{})
				if want := strings.ToLower(fmt.Sprintf("sang(%s)&danced(%[1]s)", name)); err != nil || f.Logic != want {
					t.Errorf("%+v, %v; want %s", f, err, want)
				}
			}
		})
	}
	wg.Wait()
}

func FuzzLogic(f *testing.F) {
	for _, seed := range []string{"john and mary laughed", "both , and or nor respectively", "john saw a car, mary a book, and bill a pear", "as well as"} {
		f.Add(seed)
	}
	e := open(f, coordgen.Config{Grammar: "dahl-mccord"})
	f.Fuzz(func(t *testing.T, text string) {
		if got, err := e.Logic(t.Context(), text, coordgen.LogicOptions{All: true}); err == nil && got.Logic != got.Readings[0] {
			t.Errorf("%q: the first reading is not the form", text)
		}
	})
}
