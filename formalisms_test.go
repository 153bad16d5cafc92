package coordgen_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/coordgen/coordgen"
)

func checkForms(t *testing.T, config coordgen.Config, cases [][2]string) {
	t.Helper()
	e := open(t, config)
	for _, c := range cases {
		f, err := e.Logic(t.Context(), c[0], coordgen.LogicOptions{})
		if err != nil {
			t.Errorf("%s: %v", c[0], err)
		} else if f.Logic != c[1] {
			t.Errorf("%s:\n got %s\nwant %s", c[0], f.Logic, c[1])
		}
	}
}

func TestCoordinationInADefiniteClauseGrammar(t *testing.T) {
	checkForms(t, coordgen.Config{Grammar: "examples/grammars/dcg.pl"}, [][2]string{
		{"Tom sleeps.", "sleeps(tom)"},
		{"Every cat sleeps or chases a mouse.", "every(_1,cat(_1),(sleeps(_1);exists(_2,mouse(_2),chases(_1,_2))))"},
		{"Tom chases and fears a dog.", "exists(_1,dog(_1),chases(tom,_1)&fears(tom,_1))"},
		{"Every cat and dog sleeps.", "every(_1,cat(_1),sleeps(_1))&every(_2,dog(_2),sleeps(_2))"},
		{"Every cat or dog fears Tom or Jerry.", "every(_1,(cat(_1);dog(_1)),(fears(_1,tom);fears(_1,jerry)))"},
		{"Every cat that sleeps and squeaks fears Tom.", "every(_1,cat(_1)&sleeps(_1)&squeaks(_1),fears(_1,tom))"},
		{"Tom chases Jerry and Jerry a dog.", "chases(tom,jerry)&exists(_1,dog(_1),chases(jerry,_1))"},
		{"Tom and Jerry sleep.", "sleeps(tom)&sleeps(jerry)"},
		{"Neither Tom nor Jerry sleeps.", "not(sleeps(tom))&not(sleeps(jerry))"},
		{"Tom, Jerry or a dog squeaks.", "squeaks(tom);squeaks(jerry);exists(_1,dog(_1),squeaks(_1))"},
	})
}

func TestCoordinationUnderLambdas(t *testing.T) {
	path := filepath.Join(t.TempDir(), "lambda.pl")
	const text = `
		s(Form) --> np((X^Scope)^Form), vp(X^Scope).
		np((X^Scope)^all(X,Scope)) --> [everyone].
		vp(X^runs(X)) --> [runs].
		vp(X^sings(X)) --> [sings].`
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	checkForms(t, coordgen.Config{Grammar: path}, [][2]string{{"Everyone runs or sings.", "all(_1,(runs(_1);sings(_1)))"}})
}

func TestCoordinationInAModularGrammar(t *testing.T) {
	onePass := filepath.Join(t.TempDir(), "mode.pl")
	if err := os.WriteFile(onePass, []byte(":- one_pass.\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	cases := [][2]string{
		{"Every man that lives loves a woman.", "all(man(_1)&live(_1),ex(woman(_2),love(_1,_2)))"},
		{"Every man loves a woman and lives.", "all(man(_1),ex(woman(_2),love(_1,_2))&live(_1))"},
		{"John loves and Mary sees a woman.", "ex(woman(_1),love(john,_1)&see(mary,_1))"},
		{"Every man or woman lives.", "all((man(_1);woman(_1)),live(_1))"},
		{"The man's hat or wife falls.", "def(man(_1),def(of(_2,_1)&(hat(_2);wife(_2)),fall(_2)))"},
	}
	checkForms(t, coordgen.Config{Grammar: "examples/grammars/modular.pl"}, cases)
	checkForms(t, coordgen.Config{Grammar: "examples/grammars/modular.pl", Lexicons: []string{onePass}}, cases)
	checkForms(t, coordgen.Config{Grammar: "examples/grammars/modular.pl", FrontEnd: "msg"}, cases[:3])
}

func TestAGrammarWithNoMeanings(t *testing.T) {
	e := open(t, coordgen.Config{Grammar: "examples/grammars/islands.pl"})
	const sentence = "The cat chased the mouse and likes fish."
	split, err := e.Parse(t.Context(), sentence, coordgen.ParseOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Join(split.Claims(), " "); got != "The cat chased the mouse. The cat likes fish." {
		t.Errorf("got %s", got)
	}
	if _, err := e.Logic(t.Context(), sentence, coordgen.LogicOptions{}); err == nil || !strings.Contains(err.Error(), "no logical form") {
		t.Errorf("got %v, want to be told that there is no logical form", err)
	}
}
