package coordgen_test

import (
	"bufio"
	"compress/gzip"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/testenv"
)

func ExampleEngine_Parse() {
	engine, _ := coordgen.New(coordgen.Config{})
	split, _ := engine.Parse(context.Background(), "Edgar and Yasmin are engineers. Ann or Bob signs the form.", coordgen.ParseOptions{})
	fmt.Println(split.Formula)
	for _, claim := range split.Claims() {
		fmt.Println(claim)
	}
	// Output:
	// 0 & 1 & (2 | 3)
	// Edgar is an engineer.
	// Yasmin is an engineer.
	// Ann signs the form. OR Bob signs the form.
}

func ExampleSplit_Explain() {
	engine, _ := coordgen.New(coordgen.Config{})
	split, _ := engine.Parse(context.Background(), "Ann and Bob met, and left.", coordgen.ParseOptions{})
	fmt.Print(split.Explain())
	// Output:
	// [Ann] and [Bob] [met], and [left].
	//   Ann / Bob: kept whole (collective, "met"): what is said holds of the conjuncts together, not of each
	//   met / left: split: each holds
}

func parseWith(t testing.TB, config coordgen.Config, text string, opts coordgen.ParseOptions) *coordgen.Split {
	t.Helper()
	engine, err := coordgen.New(config)
	if err != nil {
		t.Fatal(err)
	}
	split, err := engine.Parse(context.Background(), text, opts)
	if err != nil {
		t.Fatalf("%.60q: %v", text, err)
	}
	return split
}

func parseText(t testing.TB, text string) *coordgen.Split {
	t.Helper()
	return parseWith(t, coordgen.Config{}, text, coordgen.ParseOptions{})
}

func TestParseJSON(t *testing.T) {
	for text, want := range map[string]string{
		"Ann and Bob met, and left.": `"sentences":["Ann and Bob met.","Ann and Bob left."],"formula":"0 & 1","coordinations":[` +
			`{"cc":[4,7],"conjuncts":[[0,3],[8,11]],"split":false,"reason":"collective"},{"cc":[17,20],"conjuncts":[[12,15],[21,25]],"split":true}]}`,
		"Zoë is here. Léa and Bob left.": `"sentences":["Zoë is here.","Léa left.","Bob left."],"formula":"0 & 1 & 2","coordinations":[` +
			`{"cc":[17,20],"conjuncts":[[13,16],[21,24]],"split":true}]}`,
		"It rained.": `"sentences":["It rained."],"formula":"0","coordinations":[]}`,
		" ":          `"sentences":[],"formula":"","coordinations":[]}`,
	} {
		var got strings.Builder
		encoder := json.NewEncoder(&got)
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(parseText(t, text)); err != nil {
			t.Fatal(err)
		}
		if want = fmt.Sprintf("{\"text\":%q,%s\n", text, want); got.String() != want {
			t.Errorf("\n got %swant %s", got.String(), want)
		}
	}
}

func TestClaims(t *testing.T) {
	for formula, want := range map[string]string{
		"0":                     "a",
		"0 & 1":                 "a; b",
		"(0 | 1) & (2 | 3)":     "a OR b; c OR d",
		"(0 & 1) | (2 & 3)":     "(a AND b) OR (c AND d)",
		"0 & ((1 & 2) | 3)":     "a; (b AND c) OR d",
		"((0 | 1) & 2) | 3 | 9": "((a OR b) AND c) OR d OR 9",
	} {
		split := coordgen.Split{Sentences: []string{"a", "b", "c", "d"}, Formula: formula}
		if got := strings.Join(split.Claims(), "; "); got != want {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}

func TestParseLoose(t *testing.T) {
	const text = "If the disk is full and the backup fails, the job stops."
	if got := parseText(t, text); len(got.Sentences) != 1 || got.Coordinations[0].Reason != "condition" {
		t.Errorf("by default got %+v", got)
	}
	want := []string{"If the disk is full, the job stops.", "If the backup fails, the job stops."}
	if got := parseWith(t, coordgen.Config{}, text, coordgen.ParseOptions{Loose: true}); !slices.Equal(got.Sentences, want) {
		t.Errorf("loosely got %q", got.Sentences)
	}
}

func TestParseAll(t *testing.T) {
	split := parseWith(t, coordgen.Config{}, "She thanked the old men and women.", coordgen.ParseOptions{All: true})
	if len(split.Readings) < 2 || !slices.Equal(split.Readings[0].Sentences, split.Sentences) || slices.Equal(split.Readings[1].Sentences, split.Sentences) {
		t.Errorf("want the best reading and then another, got %d readings", len(split.Readings))
	}
}

func TestParseFilter(t *testing.T) {
	noPears := func(p equiv.Pair) bool { return !slices.Contains(p.Member(1), "pears") }
	split := parseWith(t, coordgen.Config{Filter: noPears}, "Ann and Bob bought apples and pears.", coordgen.ParseOptions{})
	want := []string{"Ann bought apples and pears.", "Bob bought apples and pears."}
	if !slices.Equal(split.Sentences, want) || split.Coordinations[1].Reason != "filter" {
		t.Errorf("got %+v", split)
	}
}

// listTree returns the CoNLL-U of "Al and Al … gave Al and Al … Al and Al …", with n names in each list.
func listTree(n int) string {
	var b strings.Builder
	id, verb := 0, 2*n
	word := func(form, tag string, head int, rel string) {
		id++
		fmt.Fprintf(&b, "%d\t%s\t_\t_\t%s\t_\t%d\t%s\t_\t_\n", id, form, tag, head, rel)
	}
	for _, rel := range []string{"nsubj", "iobj", "obj"} {
		word("Al", "NNP", verb, rel)
		for first, k := id, 1; k < n; k++ {
			word("and", "CC", id+2, "cc")
			word(fmt.Sprint("Bo", k), "NNP", first, "conj")
		}
		if rel == "nsubj" {
			word("gave", "VBD", 0, "root")
		}
	}
	return b.String()
}

func TestParseLimits(t *testing.T) {
	engine, _ := coordgen.New(coordgen.Config{})
	lists := func(n int) *coordgen.Split {
		split, err := engine.ParseCoNLLU(context.Background(), listTree(n), coordgen.ParseOptions{})
		if err != nil {
			t.Fatal(err)
		}
		return split
	}
	if got := len(lists(10).Sentences); got != limit.Planes {
		t.Errorf("at the limit on planes, got %d sentences", got)
	}
	for what, split := range map[string]*coordgen.Split{
		"words":  parseText(t, "Ann and Bob saw "+strings.Repeat("very ", limit.Words)+"old dogs."),
		"planes": lists(11),
	} {
		if !slices.Equal(split.Sentences, []string{split.Text}) || split.Coordinations[0].Reason != "limit" || !strings.Contains(split.Explain(), "limit") {
			t.Errorf("too many %s: got %d sentences and %v", what, len(split.Sentences), split.Coordinations)
		}
	}
	_, err := engine.Parse(context.Background(), strings.Repeat("a", limit.RecordBytes+1), coordgen.ParseOptions{})
	if _, ok := errors.AsType[*limit.Error](err); !ok {
		t.Errorf("a record over the limit gave %v", err)
	}
}

func TestParseCancelled(t *testing.T) {
	engine, _ := coordgen.New(coordgen.Config{})
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := engine.Parse(ctx, "Ann and Bob left.", coordgen.ParseOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestParseCoNLLU(t *testing.T) {
	const tree = "1\tAnn\t_\tPROPN\t_\tNumber=Sing\t4\tnsubj\t_\t_\n" +
		"2\tand\t_\tCCONJ\t_\t_\t3\tcc\t_\t_\n" +
		"3\tBo\t_\tPROPN\t_\tNumber=Sing\t1\tconj\t_\t_\n" +
		"4\tfly\t_\tVERB\t_\tTense=Pres|VerbForm=Fin\t0\troot\t_\t_\n"
	engine, _ := coordgen.New(coordgen.Config{})
	split, err := engine.ParseCoNLLU(context.Background(), tree, coordgen.ParseOptions{})
	if err != nil || !slices.Equal(split.Sentences, []string{"Ann flies", "Bo flies"}) {
		t.Errorf("got %+v, %v", split, err)
	}
	_, err = engine.ParseCoNLLU(context.Background(), tree+"5 oops\n", coordgen.ParseOptions{})
	if fault, ok := errors.AsType[*coordgen.Error](err); !ok || fault.Line != 5 {
		t.Errorf("a bad fifth line gave %v", err)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"Neither Ann nor Bo, respectively, saw pre- and post-war “art,” or not.", "and", "a and", "or , or ( or ) or",
		"Al likes, but Bo hates, both figs and \xff.", "She gave Al tea and Bo milk, nor did he; -4 and -",
	} {
		f.Add(seed, false)
	}
	f.Fuzz(func(t *testing.T, text string, loose bool) {
		split := parseWith(t, coordgen.Config{}, text, coordgen.ParseOptions{Loose: loose})
		if strings.TrimSpace(text) != "" && (len(split.Claims()) == 0 || split.Explain() == "" || slices.Contains(split.Sentences, "")) {
			t.Errorf("something was dropped: %q", split.Sentences)
		}
		for _, c := range split.Coordinations {
			if c.CC[0] >= c.CC[1] || c.CC[1] > utf8.RuneCountInString(text) || c.Split == (c.Reason != "") {
				t.Errorf("bad coordination %+v", c)
			}
		}
	})
}

func BenchmarkParseProse(b *testing.B) {
	file, err := os.Open(testenv.Shared(b, "data/prose/news.txt.gz"))
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	text, err := gzip.NewReader(file)
	if err != nil {
		b.Fatal(err)
	}
	var paragraphs []string
	words := 0
	for lines := bufio.NewScanner(text); len(paragraphs) < 300 && lines.Scan(); {
		paragraphs, words = append(paragraphs, lines.Text()), words+len(strings.Fields(lines.Text()))
	}
	for b.Loop() {
		for _, paragraph := range paragraphs {
			parseText(b, paragraph)
		}
	}
	b.ReportMetric(float64(words*b.N)/b.Elapsed().Seconds(), "words/s")
}
