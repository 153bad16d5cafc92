package coordgen_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/testenv"
)

func claims(t *testing.T, e *coordgen.Engine, text string) string {
	t.Helper()
	s, err := e.Parse(t.Context(), text, coordgen.ParseOptions{})
	if err != nil {
		return "error"
	}
	return strings.Join(s.Claims(), " / ")
}

func TestParseUnderAGrammar(t *testing.T) {
	e := open(t, coordgen.Config{Grammar: "dahl-mccord"})
	for _, c := range [][2]string{
		{"John saw a and Mary saw the red pear.", "John saw a pear. / Mary saw the red pear."},
		{"john or mary laughed", "john laughed OR mary laughed"},
		{"Each man ate an apple and a pear.", "Each man ate an apple. / Each man ate a pear."},
		{"Each man ate an apple or a pear.", "Each man ate an apple or a pear."},
		{"Each man that laughed and saw Bill ate a pear.", "Each man that laughed and saw Bill ate a pear."},
		{"Neither John nor Mary laughed.", "John did not laugh. / Mary did not laugh."},
		{"John laughed.", "John laughed."},
		{"John laughed Mary.", "error"},
	} {
		if got := claims(t, e, c[0]); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func grammarFile(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "grammar.pl")
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAGrammarThatChecksAgreementItself(t *testing.T) {
	e := open(t, coordgen.Config{Grammar: grammarFile(t, `
		s --> np(N), vp(N).
		np(sg) --> [ann].   np(sg) --> [bob].   np(pl) --> [the, boys].
		vp(sg) --> [sings]. vp(pl) --> [sing].`)})
	for _, c := range [][2]string{
		{"Ann and Bob sing.", "Ann sings. / Bob sings."},
		{"The boys and Ann sing.", "The boys sing. / Ann sings."},
		{"Ann sing.", "error"},
		{"Ann sings and Bob sing.", "error"},
	} {
		if got := claims(t, e, c[0]); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

const likings = `
	s --> np, vp.
	vp --> v, np.
	np --> [W], {member(W, [john, mary, bill, 'ice-cream', chocolate, tea])}.
	v --> [W], {member(W, [liked, wanted, bought])}.`

// takesBack reports whether some reading of the text has just those planes.
func takesBack(e *coordgen.Engine, text string, planes []string) bool {
	s, err := e.Parse(context.Background(), text, coordgen.ParseOptions{All: true, Loose: true})
	return err == nil && slices.ContainsFunc(s.Readings, func(r *coordgen.Split) bool {
		return slices.Equal(slices.Sorted(slices.Values(r.Sentences)), slices.Sorted(slices.Values(planes)))
	})
}

// Every faithful join is split into its inputs, and joining the first reading of
// such a sentence gives the sentence among its alternatives.
func TestRoundTripUnderAGrammar(t *testing.T) {
	e := open(t, coordgen.Config{Grammar: grammarFile(t, likings)})
	sentence := rapid.Custom(func(t *rapid.T) string {
		g := generator{t}
		return fmt.Sprintf("%s %s %s.", g.one("John", "Mary", "Bill"), g.one("liked", "wanted", "bought"), g.one("ice-cream", "chocolate", "tea"))
	})
	alternatives := func(t *rapid.T, planes []string) (faithful []string) {
		joined, err := e.Generate(context.Background(), planes, coordgen.GenerateOptions{All: true})
		if err != nil {
			t.Fatal(err)
		}
		for _, a := range joined.Alternatives {
			if a.Faithful {
				faithful = append(faithful, a.Text)
			}
		}
		return faithful
	}
	testenv.Seeded(t, func(t *rapid.T) {
		planes := rapid.SliceOfNDistinct(sentence, 2, 3, rapid.ID).Draw(t, "planes")
		texts := alternatives(t, planes)
		for _, text := range texts {
			if !takesBack(e, text, planes) {
				t.Fatalf("%q is not split into %q", text, planes)
			}
		}
		s, err := e.Parse(context.Background(), texts[0], coordgen.ParseOptions{})
		if err != nil || !slices.Contains(alternatives(t, s.Sentences), texts[0]) {
			t.Fatalf("%q, split as %+v, is not joined again: %v", texts[0], s, err)
		}
	})
}

func TestParseWithLinkGrammar(t *testing.T) {
	testenv.Program(t, "link-parser")
	testenv.Program(t, "python3")
	e := open(t, coordgen.Config{Recognizer: []string{testenv.Shared(t, "tools/link-grammar-recognizer")}})
	for _, c := range [][2]string{
		{"The committee reviewed the budget and approved the plan.", "The committee reviewed the budget. / The committee approved the plan."},
		{"The budget and the plan look good.", "The budget looks good. / The plan looks good."},
		{"John likes but I hate bananas.", "John likes bananas. / I hate bananas."},
		{"The police arrested the driver but the passenger escaped.", "The police arrested the driver. / The passenger escaped."},
		{"The man opened the door and sat down.", "The man opened the door. / The man sat down."},
		{"She sold apples, pears and plums at the market.", "She sold apples at the market. / She sold pears at the market. / She sold plums at the market."},
	} {
		if got := claims(t, e, c[0]); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
	if u, err := e.RPM(t.Context(), []string{"Ann and Bob left."}, coordgen.RPMOptions{}); err != nil || fmt.Sprint(u.Members) != "[Ann.left Bob.left S]" {
		t.Errorf("the bare union is %+v, %v", u, err)
	}
	if _, err := e.Logic(t.Context(), "Ann left.", coordgen.LogicOptions{}); err == nil || !strings.Contains(err.Error(), "only says yes or no") {
		t.Errorf("logic from a recogniser: %v", err)
	}
}

func TestNewRefuses(t *testing.T) {
	for want, config := range map[string]coordgen.Config{
		"unknown front end":           {FrontEnd: "atn"},
		"takes the place of":          {Grammar: "english", Recognizer: []string{"true"}},
		"cannot start the recogniser": {Recognizer: []string{filepath.Join(t.TempDir(), "absent")}},
		"grammar.pl:2:":               {Grammar: grammarFile(t, "s --> [a].\ns --> [b")},
		"not a whole number":          {Grammar: grammarFile(t, "s --> [a].\nrises(s, high).")},
	} {
		if _, err := coordgen.New(config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}
