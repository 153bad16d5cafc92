package semantics_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/semantics"
)

func readForm(t *testing.T, text string) *semantics.Term {
	t.Helper()
	g, err := grammar.Read("form", "s --> []. form(("+text+")).", grammar.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g.Facts("form", 1)[0].Args[0]
}

func ExampleFormat() {
	x := semantics.NewVariable()
	form := semantics.New("each", x, semantics.New("man", x), semantics.New("laughed", x))
	for _, notation := range []string{"prolog", "unicode", "latex"} {
		text, _ := semantics.Format(form, notation)
		fmt.Println(text)
	}
	// Output:
	// each(_1,man(_1),laughed(_1))
	// ∀x (man(x) → laughed(x))
	// \forall x\, (\textrm{man}(x) \rightarrow \textrm{laughed}(x))
}

func TestFormat(t *testing.T) {
	digests := regexp.MustCompile(`[0-9a-f]{12}`)
	for _, c := range []struct{ notation, form, want string }{
		{"unicode", "a(j)&(b(j);c(j))&d(j)", "a(j) ∧ (b(j) ∨ c(j)) ∧ d(j)"},
		{"unicode", "if(if(a(j),b(j)),not(c(j)&d(j)))", "(a(j) → b(j)) → ¬(c(j) ∧ d(j))"},
		{"unicode", "not(exists(X,dog(X),true))", "¬∃x dog(x)"},
		{"unicode", "def(X,dog(X),number(2,Y,cat(Y),saw(X,Y)))", "[ιx: dog(x)] ∃≥2 y (cat(y) ∧ saw(x, y))"},
		{"unicode", "most(X,dog(X),can(barks(X)))", "[most x: dog(x)] can(barks(x))"},
		{"unicode", "only(X,cat(X),purrs(X))", "∀x (purrs(x) → cat(x))"},
		{"unicode", "exists(X,dog(X),saw(X,x)&saw(X,'a ∧ b'))", `∃x (dog(x) ∧ saw(x, "x") ∧ saw(x, "a ∧ b"))`},
		{"unicode", "exists(X,dog(X),exists(X,ann,bob))", "∃x (dog(x) ∧ exists(x, ann, bob))"},
		{"latex", `costs(r_d,'$5}\\x')`, `\textrm{costs}(\textrm{r\_d}, \textrm{\$5\}\textbackslash{}x})`},
		{"tptp", "each(X,man(X),exists(Y,saw(Y),saw(X,Y)))",
			"fof(sentence_#, axiom, ![X1]: ('man/1'(X1) => ?[X2]: ('saw/1'(X2) & 'saw/2'(X1,X2))))."},
		{"tptp", "whether(def(X,dog(X),barked(X)))",
			"fof(the_#, axiom, 'dog/1'('the~dog')). fof(question_#, conjecture, 'barked/1'('the~dog'))."},
		{"tptp", "said(ann,exists(X,dog(X),saw(X,zoë)))",
			"fof(sentence_#, axiom, 'said/2'(ann,'exists.3'('x~1','dog.1'('x~1'),'saw.2'('x~1','zo%C3%AB'))))."},
		{"tptp", "met(group(mary,john))", "fof(sentence_#, axiom, 'met/1'('group.2'(john,mary)))."},
		{"smtlib", "whether(exceeds(pi,3))", "(push 1) (declare-sort Thing 0) (declare-fun exceeds/2 (Thing Thing) Bool)" +
			" (declare-fun pi.0 () Thing) (declare-fun |3.0| () Thing) (assert (not (exceeds/2 pi.0 |3.0|))) (check-sat) (pop 1)"},
	} {
		got, err := semantics.Format(readForm(t, c.form), c.notation)
		if got = digests.ReplaceAllString(got, "#"); err != nil || got != c.want {
			t.Errorf("%s as %s:\n got %s, %v\nwant %s", c.form, c.notation, got, err, c.want)
		}
	}
}

func TestFormatRefuses(t *testing.T) {
	for _, c := range []struct{ notation, form, want string }{
		{"json", "a(b)", "unknown notation"},
		{"tptp", "which(X,dog(X),barks(X))", "wh-question"},
		{"tptp", "whether(a(b))&whether(c(d))", "one question"},
		{"smtlib", "command(leaves(you))", "command"},
		{"smtlib", "barks(X)", "nothing binds"},
		{"tptp", "number(500,X,dog(X),barks(X))", "up to 20"},
		{"tptp", "exactly(20,X,a(X),exactly(20,Y,b(Y),exactly(20,Z,c(Z),d(X,Y,Z))))", "too large"},
	} {
		if got, err := semantics.Format(readForm(t, c.form), c.notation); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s as %s: got %.80s, %v; want an error about %q", c.form, c.notation, got, err, c.want)
		}
	}
}
