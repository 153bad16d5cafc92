package coordgen_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/testenv"
)

func ExampleEngine_Generate() {
	engine, err := coordgen.New(coordgen.Config{})
	if err != nil {
		log.Fatal(err)
	}
	join, err := engine.Generate(context.Background(), []string{"Hana is a pilot.", "Oscar is a pilot."}, coordgen.GenerateOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(join.Text)
	// Output: Hana and Oscar are pilots.
}

func ExampleEngine_Group() {
	engine, err := coordgen.New(coordgen.Config{})
	if err != nil {
		log.Fatal(err)
	}
	joins, err := engine.Group(context.Background(), []string{
		"Order #4812 has shipped.",
		"db1.example.com is unreachable.",
		"Order #4977 has shipped.",
		"db2.example.com is unreachable.",
	}, coordgen.GenerateOptions{})
	if err != nil {
		log.Fatal(err)
	}
	for _, join := range joins {
		fmt.Println(join.Covers, join.Text)
	}
	// Output:
	// [0 2] Orders #4812 and #4977 have shipped.
	// [1 3] db1.example.com and db2.example.com are unreachable.
}

func wantJoin(t *testing.T, engine *coordgen.Engine, opts coordgen.GenerateOptions, want string, sentences ...string) {
	t.Helper()
	join, err := engine.Generate(t.Context(), sentences, opts)
	if err != nil || join.Text != want {
		t.Errorf("Generate(%q) = %+v, %v; want %q", sentences, join, err, want)
	}
}

func TestGenerateOptions(t *testing.T) {
	engine := open(t, coordgen.Config{})
	three := []string{"Ada is here.", "Ben is here.", "Cleo is here."}
	wantJoin(t, engine, coordgen.GenerateOptions{}, "Ada, Ben, and Cleo are here.", three...)
	wantJoin(t, engine, coordgen.GenerateOptions{NoOxfordComma: true}, "Ada, Ben and Cleo are here.", three...)
	wantJoin(t, engine, coordgen.GenerateOptions{Conj: "or"}, "Ada, Ben, or Cleo is here.", three...)
	wantJoin(t, engine, coordgen.GenerateOptions{}, "Ada and Ben are here.", "Ada is here. Ben is here.", " ")
}

func TestGenerateRefuses(t *testing.T) {
	engine := open(t, coordgen.Config{})
	for want, c := range map[string]struct {
		sentences []string
		opts      coordgen.GenerateOptions
	}{
		"no sentences":         {[]string{"", "  "}, coordgen.GenerateOptions{}},
		`conjunction "nor"`:    {[]string{"Ann left."}, coordgen.GenerateOptions{Conj: "nor"}},
		`style "haiku"`:        {[]string{"Ann left."}, coordgen.GenerateOptions{Style: "haiku"}},
		"sentence 2: over the": {[]string{"Ann left.", strings.Repeat("very ", limit.Words+1)}, coordgen.GenerateOptions{}},
	} {
		if _, err := engine.Generate(t.Context(), c.sentences, c.opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestGenerateHonoursCancellation(t *testing.T) {
	engine := open(t, coordgen.Config{})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	sentences := []string{"Ann left.", "Bob left."}
	if _, err := engine.Generate(ctx, sentences, coordgen.GenerateOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("Generate: got %v", err)
	}
	if _, err := engine.Group(ctx, sentences, coordgen.GenerateOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("Group: got %v", err)
	}
}

func TestGenerateConcurrently(t *testing.T) {
	engine := open(t, coordgen.Config{})
	var all sync.WaitGroup
	for n := range 8 {
		all.Go(func() {
			a, b := fmt.Sprintf("web-%d", n), fmt.Sprintf("db-%d", n)
			wantJoin(t, engine, coordgen.GenerateOptions{}, a+" and "+b+" are down.", a+" is down.", b+" is down.")
		})
	}
	all.Wait()
}

func TestGenerateExtendsAList(t *testing.T) {
	engine := open(t, coordgen.Config{})
	wantJoin(t, engine, coordgen.GenerateOptions{}, "Ann, Bob, and Cy are late.", "Ann and Bob are late.", "Cy is late.")
	wantJoin(t, engine, coordgen.GenerateOptions{}, "Ann and Bob met, and Ann and Cy met.", "Ann and Bob met.", "Ann and Cy met.")
}

func TestGenerateHonoursFilter(t *testing.T) {
	noTea := func(p equiv.Pair) bool { return !slices.Equal(p.Member(0), []string{"tea"}) }
	wantJoin(t, open(t, coordgen.Config{Filter: noTea}), coordgen.GenerateOptions{},
		"Ann likes tea and likes gossip.", "Ann likes tea.", "Ann likes gossip.")
	nothing := func(equiv.Pair) bool { return false }
	wantJoin(t, open(t, coordgen.Config{Filter: nothing}), coordgen.GenerateOptions{},
		"Ann likes tea; Ann likes gossip.", "Ann likes tea.", "Ann likes gossip.")
}

func TestGenerateCoNLLU(t *testing.T) {
	// No tagger would guess these verbs, so the result must come from the trees.
	tree := func(name string) string {
		return "1\t" + name + "\t_\tPROPN\tNNP\t_\t2\tnsubj\t_\t_\n2\tzorbs\t_\tVERB\tVBZ\t_\t0\troot\t_\t_\n3\tblicks\t_\tNOUN\tNNS\t_\t2\tobj\t_\t_\n"
	}
	engine := open(t, coordgen.Config{})
	join, err := engine.GenerateCoNLLU(t.Context(), tree("Ann")+"\n"+tree("Bob"), coordgen.GenerateOptions{})
	if want := "Ann and Bob zorb blicks"; err != nil || join.Text != want || len(join.Sentences) != 2 {
		t.Errorf("got %+v, %v; want %q", join, err, want)
	}
	_, err = engine.GenerateCoNLLU(t.Context(), tree("Ann")+"\n1\tBob\n", coordgen.GenerateOptions{})
	if located, ok := errors.AsType[*coordgen.Error](err); !ok || located.Line != 5 {
		t.Errorf("got %v, want an error at line 5", err)
	}
}

func TestGenerateWithLinkGrammar(t *testing.T) {
	testenv.Program(t, "link-parser")
	engine := open(t, coordgen.Config{Recognizer: []string{testenv.Shared(t, "tools/link-grammar-recognizer")}})
	wantJoin(t, engine, coordgen.GenerateOptions{}, "The storm closed the port and delayed the flights.",
		"The storm closed the port.", "The storm delayed the flights.")
	wantJoin(t, engine, coordgen.GenerateOptions{Style: "respectively"}, "John and Mary like tea and coffee, respectively.",
		"John likes tea.", "Mary likes coffee.")
	if _, err := engine.Generate(t.Context(), []string{"The storm closed the port.", "The the of delayed."}, coordgen.GenerateOptions{}); err == nil {
		t.Error("a sentence that the recogniser rejects was joined")
	}
}

const likingGrammar = "testdata/join/liking.pl"

// The example of Fong & Berwick's Figure 6, there and back.
func TestFigure6(t *testing.T) {
	engine := open(t, coordgen.Config{Grammar: likingGrammar})
	sentences := []string{"John liked ice-cream", "Mary liked chocolate"}
	join, err := engine.Generate(t.Context(), sentences, coordgen.GenerateOptions{All: true})
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []coordgen.Alternative{
		{Text: "John and Mary liked ice-cream and chocolate", Faithful: false},
		{Text: "John and Mary liked ice-cream and chocolate, respectively", Faithful: true},
		{Text: "John liked ice-cream, and Mary chocolate", Faithful: true},
		{Text: "John liked ice-cream, and Mary liked chocolate", Faithful: true},
	} {
		if !slices.Contains(join.Alternatives, want) {
			t.Errorf("%v lacks %v", join.Alternatives, want)
		}
		// The cross product also says what the inputs did not.
		if !splitsInto(t, engine, want.Text, sentences, want.Faithful) {
			t.Errorf("%q does not split back", want.Text)
		}
	}
}

// splitsInto reports whether a reading of text has the sentences and, if exactly
// is set, no others.
func splitsInto(t testing.TB, engine *coordgen.Engine, text string, sentences []string, exactly bool) bool {
	split, err := engine.Parse(t.Context(), text, coordgen.ParseOptions{All: true})
	if err != nil {
		return false
	}
	for _, reading := range split.Readings {
		lacks := func(s string) bool { return !slices.Contains(reading.Sentences, s) }
		if !slices.ContainsFunc(sentences, lacks) && (!exactly || len(reading.Sentences) == len(sentences)) {
			return true
		}
	}
	return false
}

func TestJoinsSplitBack(t *testing.T) {
	engine := open(t, coordgen.Config{Grammar: likingGrammar})
	sentence := rapid.StringMatching(`(John|Mary|Bill) (liked|bought|hated) (ice-cream|chocolate|the cake)\.`)
	testenv.Seeded(t, func(rt *rapid.T) {
		sentences := rapid.SliceOfNDistinct(sentence, 2, 4, rapid.ID).Draw(rt, "sentences")
		style := rapid.SampledFrom([]string{"", "respectively", "gapping", "clauses"}).Draw(rt, "style")
		join, err := engine.Generate(t.Context(), sentences, coordgen.GenerateOptions{Style: style})
		if err != nil || !splitsInto(t, engine, join.Text, sentences, true) {
			rt.Fatalf("%q: %+v, %v", sentences, join, err)
		}
	})
}

func TestGrammarRulesOnPairs(t *testing.T) {
	engine := open(t, coordgen.Config{Grammar: likingGrammar})
	// The model takes both objects for noun phrases. The grammar does not.
	wantJoin(t, engine, coordgen.GenerateOptions{}, "John liked chocolate and liked music.", "John liked chocolate.", "John liked music.")
	_, err := engine.Generate(t.Context(), []string{"John liked chocolate.", "Mary liked choclate."}, coordgen.GenerateOptions{})
	if fault, ok := errors.AsType[*coordgen.Error](err); !ok || fault.Line != 2 || fault.Col != 12 {
		t.Errorf("got %v, want an error at 2:12", err)
	}
}

func BenchmarkGenerate(b *testing.B) {
	engine := open(b, coordgen.Config{})
	for b.Loop() {
		if _, err := engine.Generate(b.Context(), []string{"The cat is late.", "The dog is late."}, coordgen.GenerateOptions{}); err != nil {
			b.Fatal(err)
		}
	}
}
