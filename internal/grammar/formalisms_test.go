package grammar

import (
	"os"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/semantics"
)

func example(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../examples/grammars/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// The verdicts are the thesis's. A star marks what is rejected.
func TestExtrapositionGrammars(t *testing.T) {
	islands := example(t, "islands.pl")
	violation := "the mouse that the cat that chased likes fish squeaks"
	for text, sentences := range map[string][]string{
		example(t, "anbncn.pl"):  {"", "a b c", "a a b b c c", "*a a b b c", "*a b c a b c", "*a b b c c"},
		example(t, "nesting.pl"): {"nested x y", "*crossed x y"},
		islands:                  {"the mouse that the cat that likes fish chased squeaks", "*" + violation},
		strings.Replace(islands, "open, marker, sentence, close", "marker, sentence", 1): {violation},
	} {
		g := mustRead(t, text)
		for _, sentence := range sentences {
			words, starred := strings.CutPrefix(sentence, "*")
			if rejected := len(analyses(t, g, words)) == 0; rejected != starred {
				t.Errorf("%q: rejected is %v", sentence, rejected)
			}
		}
	}
}

// bothModes returns a sentence's first form by way of a tree, and in one pass.
func bothModes(t *testing.T, g *Grammar, rules *semantics.Rules, sentence string) (twoPass, onePass string) {
	t.Helper()
	form, err := rules.Form(analyses(t, g, sentence)[0])
	if err != nil {
		t.Fatalf("%s: %v", sentence, err)
	}
	r := g.Start(t.Context(), Sentence{})
	defer r.Release()
	if err := r.Forms(strings.Fields(sentence), 0, func(raw *semantics.Term) bool {
		simple, err := semantics.Simplify(raw)
		if err != nil {
			t.Fatalf("%s: %v", sentence, err)
		}
		onePass = simple.String()
		return false
	}); err != nil {
		t.Fatal(err)
	}
	return form.String(), onePass
}

func scopeRules(g *Grammar) *semantics.Rules {
	rules := &semantics.Rules{}
	for _, fact := range g.Facts("rises", 2) {
		rules.Rises = append(rules.Rises, semantics.Rise{Pattern: fact.Args[0]})
	}
	for _, fact := range g.Facts("barrier", 1) {
		rules.Barriers = append(rules.Barriers, fact.Args[0])
	}
	return rules
}

func TestModularGrammar(t *testing.T) {
	g := mustRead(t, ":- one_pass.\n"+example(t, "modular.pl"))
	for _, c := range [][2]string{
		// McCord prints these two.
		{"every man loves a woman", "all(man(_1),ex(woman(_2),love(_1,_2)))"},
		{"every man that lives loves a woman", "all(man(_1)&live(_1),ex(woman(_2),love(_1,_2)))"},

		{"john loves mary", "love(john,mary)"},
		{"a man that sees every woman lives", "ex(man(_1)&all(woman(_2),see(_1,_2)),live(_1))"},
		{"the old man 's dusty hat falls", "def(old(_1)&man(_1),def(of(_2,_1)&dusty(_2)&hat(_2),fall(_2)))"},
		{"john sees every man 's wife 's hat", "all(man(_1),def(of(_2,_1)&wife(_2),def(of(_3,_2)&hat(_3),see(john,_3))))"},
	} {
		if twoPass, onePass := bothModes(t, g, scopeRules(g), c[0]); twoPass != c[1] || onePass != c[1] {
			t.Errorf("%s:\ntwo passes %s\n  one pass %s\n      want %s", c[0], twoPass, onePass, c[1])
		}
	}
}

// A weak phrase's items work on the strong phrase around it.
func TestWeakItemsReachTheStrongPhrase(t *testing.T) {
	g := mustRead(t, `:- one_pass.
		strongnonterminals([np, detp]).
		s => np(X): aux: (+runs -> l-run(X) | +walks: / : l-walk(X)).
		aux => +may: @P-may(P): (+not: @Q-not(Q) | nil).
		np(X) => detp: \+ +dog: +cat: l-cat(X).
		detp => det.
		det => +a: Q/P-ex(P,Q).`)
	want := "ex(cat(_1),may(not(walk(_1))))"
	if twoPass, onePass := bothModes(t, g, scopeRules(g), "a cat may not walks"); twoPass != want || onePass != want {
		t.Errorf("two passes %s, one pass %s, want %s", twoPass, onePass, want)
	}
}

func TestOnePassOverTheAppendixGrammar(t *testing.T) {
	g, err := Load("dahl-mccord", Options{Extra: ":- one_pass."})
	if err != nil {
		t.Fatal(err)
	}
	for _, sentence := range []string{
		"a man saw each train",
		"each friend of a man finally gave a red book to the woman",
		"a friend of each man saw the woman to whom john gave a pear",
	} {
		if twoPass, onePass := bothModes(t, g, semantics.DefaultRules(), sentence); twoPass != onePass {
			t.Errorf("%s:\ntwo passes %s\n  one pass %s", sentence, twoPass, onePass)
		}
	}
}

func TestShiftEmbedsOnTheLeft(t *testing.T) {
	g := mustRead(t, example(t, "modular.pl"))
	got := g.Outline(analyses(t, g, "the old man 's dusty hat falls")[0]).String()
	want := `sent l-true
  np(_1) l-true
    np(_2) l-true
      det _3/_4-def(_4,_3)
      terminal l-old(_2)
      terminal l-man(_2)
    terminal _5/_6-def(_6,_5)
    terminal l-of(_1,_2)
    terminal l-dusty(_1)
    terminal l-hat(_1)
  terminal l-fall(_1)`
	if got != want {
		t.Errorf("got\n%s", got)
	}
}
