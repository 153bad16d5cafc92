package equiv_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/rpm"
)

func bare(sentences ...string) *rpm.Marker {
	var markers []*rpm.Marker
	for _, s := range sentences {
		markers = append(markers, equiv.Bare(strings.Fields(s)))
	}
	return rpm.Union(markers...)
}

// show prints tuples as "Alice/Mary; tea/milk".
func show(union *rpm.Marker, tuples ...[]equiv.Span) string {
	var all []string
	for _, tuple := range tuples {
		var members []string
		for k, s := range tuple {
			members = append(members, strings.Join(union.Planes()[k].Words()[s.Start:s.End], " "))
		}
		all = append(all, strings.Join(members, "/"))
	}
	return strings.Join(all, "; ")
}

func TestFigure16(t *testing.T) {
	u := bare("Alice saw Bill", "Mary saw Bill")
	tuples := slices.Collect(equiv.Candidates(u))
	if got := show(u, tuples...); got != "Alice/Mary; Alice saw/Mary saw; Alice saw Bill/Mary saw Bill" {
		t.Errorf("the candidates are %s", got)
	}
	for _, tuple := range tuples {
		x, y, _ := strings.Cut(show(u, tuple), "/")
		if !u.Equivalent(rpm.Words(strings.Fields(x)...), rpm.Words(strings.Fields(y)...)) {
			t.Errorf("%s and %s are not equivalent in the union", x, y)
		}
	}
}

func TestMinimalAndDifferences(t *testing.T) {
	for _, c := range []struct{ sentences, minimal, differences string }{
		{"Alice saw Bill|Mary saw Bill", "Alice/Mary", "Alice/Mary"},
		{"I saw a man|I saw a woman|I saw a dog", "man/woman/dog", "man/woman/dog"},
		{"John liked tea|Mary liked milk", "", "John/Mary; tea/milk"},
		{"I saw a car|I saw a red car", "a/a red", "car/red car"},
		{"Ann left|Ann left early", "left/left early", "left/left early"},
		{"Ann left|Bob left early", "", "Ann left/Bob left early"},
		{"Ann left|Ann left", "", ""},
		{"it rained|we stayed in", "", "it rained/we stayed in"},
	} {
		u := bare(strings.Split(c.sentences, "|")...)
		if got := show(u, equiv.Minimal(u)); got != c.minimal {
			t.Errorf("%s: the minimal pair is %q", c.sentences, got)
		}
		if got := show(u, equiv.Differences(u)...); got != c.differences {
			t.Errorf("%s: the differences are %q", c.sentences, got)
		}
	}
}

// marked reads labelled brackets in which < and > enclose the members.
func marked(brackets string) (*rpm.Marker, []equiv.Span) {
	var words []string
	var phrases []rpm.Phrase
	var open []int
	var members []equiv.Span
	for _, item := range strings.Fields(strings.NewReplacer(")", " ) ", "<", " < ", ">", " > ").Replace(brackets)) {
		switch {
		case item[0] == '(':
			open, phrases = append(open, len(phrases)), append(phrases, rpm.Phrase{Category: item[1:], Start: len(words)})
		case item == ")":
			phrases[open[len(open)-1]].End, open = len(words), open[:len(open)-1]
		case item == "<":
			members = append(members, equiv.Span{Start: len(words)})
		case item == ">":
			members[len(members)-1].End = len(words)
		default:
			words = append(words, item)
		}
	}
	return rpm.FromPhrases(words, phrases), members
}

func unite(a, b string) (*rpm.Marker, [][]equiv.Span) {
	x, xs := marked(a)
	y, ys := marked(b)
	var tuples [][]equiv.Span
	for i := range xs {
		tuples = append(tuples, []equiv.Span{xs[i], ys[i]})
	}
	return rpm.Union(x, y), tuples
}

func TestStrict(t *testing.T) {
	for _, c := range []struct {
		name, a, b string
		want       bool
	}{
		{"like phrases", "(S (NP John) (VP (V ate) <(NP an apple)>))", "(S (NP John) (VP (V ate) <(NP pears)>))", true},
		{"unlike phrases", "(S (NP John) (VP (V sang) <(AP loudly)>))", "(S (NP John) (VP (V sang) <(NP a carol)>))", false},
		{"right node raising", "(S <(NP John) (VP (V likes)> (NP bananas)))", "(S <(NP I) (VP (V hate)> (NP bananas)))", true},
		{"raising out of a noun phrase",
			"(S <(NP John) (VP (V saw) (NP (D a)> (N pear))))", "(S <(NP Mary) (VP (V saw) (NP (D the) (A red)> (N pear))))", true},
		{"a cluster", "(S (NP I) (VP (V gave) <(NP Ann) (NP a book)>))", "(S (NP I) (VP (V gave) <(NP Bob) (NP pens)>))", true},
		{"unlike clusters", "(S (NP I) (VP (V gave) <(NP Ann) (NP books)>))", "(S (NP I) (VP (V gave) <(NP pens) (PP to Bob)>))", false},
		{"a cut phrase", "(S (NP the <man) (VP left>))", "(S (NP the <woman) (VP stayed>))", false},
		{"unlike contexts", "(S (NP I) (VP (V saw) (NP her <(N duck)>)))", "(S (NP I) (VP (V saw) (NP her) <(N swim)>))", false},
		{"shared words read otherwise",
			"(S <(NP Ann)> (VP (V saw) (NP her duck)))", "(S <(NP Bob)> (VP (V saw) (NP her) (VP duck)))", false},
		{"gapping", "(S <(NP Bill)> (VP (V designs) <(NP cars)>))", "(S <(NP Jack)> (VP (V designs) <(NP big planes)>))", true},
		{"gapping unlike", "(S <(NP Bill)> (VP (V sang) <(NP carols)>))", "(S <(NP Jack)> (VP (V sang) <(AP loudly)>))", false},
	} {
		if u, tuples := unite(c.a, c.b); equiv.Strict(u, tuples...) != c.want {
			t.Errorf("%s: Strict is %v", c.name, !c.want)
		}
	}
}

func TestWiden(t *testing.T) {
	u, tuples := unite("(S (NP I) (VP (V saw) (NP a <(N man)>)))", "(S (NP I) (VP (V saw) (NP a <(N woman)>)))")
	want := "man/woman; a man/a woman; saw a man/saw a woman; I saw a man/I saw a woman"
	if got := show(u, slices.Collect(equiv.Widen(u, tuples[0]))...); got != want {
		t.Errorf("got %s", got)
	}
}

type short struct{}

func (short) Recognize(_ context.Context, words []string) (bool, error) { return len(words) < 3, nil }

func TestARecognizerGivesBareMarkers(t *testing.T) {
	if m, err := equiv.Marker(t.Context(), short{}, []string{"Ann", "left"}); err != nil || m.String() != "{Ann.left, S}" {
		t.Errorf("got %v, %v", m, err)
	}
	if m, err := equiv.Marker(t.Context(), short{}, []string{"left", "left", "left"}); m != nil || err != nil {
		t.Errorf("a rejected sentence gives %v, %v", m, err)
	}
}

func ExampleFilter() {
	union := rpm.Union(equiv.Bare([]string{"Ann", "took", "offence"}), equiv.Bare([]string{"Ann", "took", "tea"}))
	var noZeugma equiv.Filter = func(p equiv.Pair) bool {
		return (p.Member(0)[0] == "offence") == (p.Member(1)[0] == "offence")
	}
	pair := equiv.Minimal(union)
	fmt.Println(pair, noZeugma.Allows(union, pair))
	// Output: [{2 3} {2 3}] false
}
