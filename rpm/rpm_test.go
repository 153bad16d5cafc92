package rpm_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/coordgen/coordgen/internal/testenv"
	"github.com/coordgen/coordgen/rpm"
)

// str reads the paper's dotted form, in which a category is all capitals.
func str(dotted string) (s rpm.String) {
	for symbol := range strings.SplitSeq(dotted, ".") {
		if symbol == strings.ToUpper(symbol) {
			s += rpm.Category(symbol)
		} else {
			s += rpm.Words(symbol)
		}
	}
	return s
}

func set(members string) *rpm.Marker {
	var all []rpm.String
	for _, member := range strings.Fields(members) {
		all = append(all, str(member))
	}
	return rpm.New(all...)
}

const figure3 = "S Alice.saw.Bill NP.saw.Bill Alice.V.Bill Alice.VP Alice.saw.NP"

func TestFigure2(t *testing.T) {
	m := set(figure3)
	relations := map[string]func(a, b rpm.String) bool{"isa": m.IsA, "dominates": m.Dominates, "precedes": m.Precedes}
	for _, c := range []struct {
		claim string
		want  bool
	}{
		{"saw.Bill isa Alice.VP", true},
		{"Alice isa NP.saw.Bill", true},
		{"Alice.saw.Bill isa S", true},
		{"saw isa Alice.VP", false},
		{"Bill isa NP.saw.Bill", false},
		{"Bill isa Alice.saw.PP", false}, // no member
		{"S dominates Alice.VP", true},
		{"Alice.VP dominates Alice.V.Bill", true},
		{"Alice.VP dominates Alice.saw.Bill", true},
		{"Alice.VP dominates Alice.VP", false},
		{"Alice.VP dominates NP.saw.Bill", false},
		{"Alice.V.Bill dominates Alice.VP", false},
		{"NP.saw.Bill precedes Alice.VP", true},
		{"Alice.V.Bill precedes Alice.saw.NP", true},
		{"Alice.VP precedes NP.saw.Bill", false},
		{"Alice.VP precedes Alice.saw.NP", false},
		{"NP.saw.Bill precedes Alice.saw.Bill", false},
	} {
		f := strings.Fields(c.claim)
		if got := relations[f[1]](str(f[0]), str(f[2])); got != c.want {
			t.Errorf("%s is %v", c.claim, got)
		}
	}
}

func TestValid(t *testing.T) {
	for members, want := range map[string]bool{
		figure3:                       true,
		"S Alice.left":                true,
		"Alice.left NP.left":          false, // no root
		"S NP.left":                   false, // no sentence
		"S Alice.left Bill.left":      false,
		"S Alice.left NP.VP":          false, // no monostring
		figure3 + " X.Bill":           false, // overlaps the VP
		"S Alice.left NP.left N.left": true,
	} {
		if got := set(members).Valid(); got != want {
			t.Errorf("Valid(%s) = %v", members, got)
		}
	}
}

func TestFigure3(t *testing.T) {
	tree, err := set(figure3).Tree()
	if want := "(S (NP Alice) (VP (V saw) (NP Bill)))"; err != nil || tree.String() != want {
		t.Fatalf("Tree() = %v, %v; want %s", tree, err, want)
	}
	if got := rpm.FromTree(tree); !slices.Equal(got.Members(), set(figure3).Members()) {
		t.Errorf("FromTree = %v", got)
	}
	if _, err := set(figure3 + " X.Bill").Tree(); err == nil {
		t.Error("overlapping phrases make a tree")
	}
}

func TestFigure4(t *testing.T) {
	u := rpm.Union(set(figure3), set(strings.ReplaceAll(figure3, "Alice", "Mary")))
	if !u.Equivalent(str("Alice"), str("Mary")) || !u.Equivalent(str("Alice.saw"), str("Mary.saw")) || u.Equivalent(str("Alice"), str("Bill")) {
		t.Error("Alice is equivalent to Mary, and not to Bill")
	}
	vp, verb := str("Alice.VP"), str("Mary.V.Bill")
	if u.Dominates(vp, verb) || !u.EDominates(vp, verb) || u.EDominates(verb, vp) {
		t.Error("one plane's VP e-dominates the other's V, and no more")
	}
}

// The union that Goodall's extended definitions wrongly let through.
func TestFigure5(t *testing.T) {
	u := rpm.Union(
		set("S John.sang.loudly John.V.loudly John.VP John.sang.AP NP.sang.loudly"),
		set("S John.sang.a.carol John.V.a.carol John.VP John.sang.NP NP.sang.a.carol"))
	if got := len(u.Members()); got != 10 || u.Valid() {
		t.Errorf("the union has %d members, and Valid is %v", got, u.Valid())
	}
	for _, pair := range [][2]string{{"John.V.loudly", "John.V.a.carol"}, {"NP.sang.loudly", "NP.sang.a.carol"}} {
		a, b := str(pair[0]), str(pair[1])
		if u.Dominates(a, b) || u.Dominates(b, a) || u.EDominates(a, b) || u.EDominates(b, a) {
			t.Errorf("one of %v dominates the other", pair)
		}
		if !u.EPrecedes(a, b) {
			t.Errorf("%v are not in e-precedence", pair)
		}
	}
	if !u.Equivalent(str("John.sang.loudly"), str("John.sang.a.carol")) {
		t.Error("the sentences are not equivalent")
	}
	if !u.Shares(str("John.VP")) || u.Shares(str("John.sang.NP")) || !u.Contains(str("John.sang.NP")) {
		t.Error("the planes share the VP, and only one has the NP")
	}
}

var awkwardWords = rapid.SampledFrom([]string{"S", "NP", "a", "b", "a.b", "3.14", "", "\x00", "\x02NP", "\x030", "é"})

func drawTree(t *rapid.T, depth int, next *int) rpm.Tree {
	*next++
	tree := rpm.Tree{Label: fmt.Sprint("C", *next)}
	for range rapid.IntRange(1, 3).Draw(t, "kids") {
		if depth > 0 && rapid.Bool().Draw(t, "phrase") {
			tree.Kids = append(tree.Kids, drawTree(t, depth-1, next))
		} else {
			tree.Kids = append(tree.Kids, rpm.Tree{Label: awkwardWords.Draw(t, "word")})
		}
	}
	return tree
}

func TestTreesComeBack(t *testing.T) {
	testenv.Seeded(t, func(t *rapid.T) {
		want := drawTree(t, 3, new(int))
		m := rpm.FromTree(want)
		if got, err := m.Tree(); err != nil || got.String() != want.String() {
			t.Fatalf("%q came back as %q, %v", want, got, err)
		}
		if again := rpm.New(m.Members()...); !slices.Equal(again.Words(), m.Words()) || len(again.Phrases()) != len(m.Phrases()) {
			t.Fatalf("the members of %q do not give its words and phrases", want)
		}
	})
}

func ExampleUnion() {
	marker := func(name string) *rpm.Marker {
		return rpm.FromPhrases([]string{name, "left"}, []rpm.Phrase{
			{Category: "S", Start: 0, End: 2}, {Category: "NP", Start: 0, End: 1}, {Category: "VP", Start: 1, End: 2},
		})
	}
	union := rpm.Union(marker("Alice"), marker("Bob"))
	fmt.Println(union)
	fmt.Println(union.Equivalent(rpm.Words("Alice"), rpm.Words("Bob")))
	// Output:
	// {Alice.VP, Alice.left, Bob.VP, Bob.left, NP.left, S}
	// true
}
