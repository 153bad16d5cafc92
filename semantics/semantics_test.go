package semantics_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/semantics"
)

// read parses a term in the notation of grammars.
func read(t *testing.T, text string) *semantics.Term {
	t.Helper()
	g, err := grammar.Read("term", "s --> [].\nterm(("+text+")).", grammar.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g.Facts("term", 1)[0].Args[0]
}

// tree reads n(Label, Item, Daughter...).
func tree(n *semantics.Term) *semantics.Node {
	node := &semantics.Node{Label: n.Args[0], Item: n.Args[1]}
	for _, kid := range n.Args[2:] {
		node.Kids = append(node.Kids, tree(kid))
	}
	return node
}

func TestEachOperator(t *testing.T) {
	for _, c := range [][2]string{
		{"n(s, l-p, n(a, l-q), n(b, l-r))", "q&r&p"},
		{"n(s, l-p, n(a, r-q))", "p&q"},
		{"n(s, l-p, n(a, @P-not(P)))", "not(p)"},
		{"n(s, l-ran(X), n(np, l-true, n(d, Q/P-each(X,P,Q)), n(noun, l-dog(X))))", "each(_1,dog(_1),ran(_1))"},
		{"n(s, l-ran(X), n(np, subst(X)-tom))", "ran(tom)"},
		{"n(s, l-p, n(a, id-q))", "p"},
		{"n(s, l-p, n(conj, P*Q-(P;Q), n(s, l-q)))", "p;q"},
		{"n(s, l-p, n(conj, P*Q-(P;Q), n(a, @R-not(R)), n(s, l-q)))", "not((p;q))"},
		{"n(s, l-car, n(a, l-red, n(conj, P*Q-(not(P)&not(Q)), n(a, l-blue))))", "not(red)&not(blue)&car"},
		{"n(s, l-p, n(conj, P*Q-(P&Q), n(s, l-q)), n(conj, R*S-(R;S), n(s, l-r)))", "p&q;r"},
		{"n(s, l-p, n(a, x-q))", "x is not an operator; use l, r, @P, P/Q, subst(X) or id"},
		{"n(s, l-p, n(a, q))", "the item of a is q, which is not Operator-Form"},
	} {
		form, err := semantics.Translate(tree(read(t, c[0])))
		if err == nil {
			form, err = semantics.Simplify(form)
		}
		if got := fmt.Sprint(err); err != nil && got != c[1] || err == nil && form.String() != c[1] {
			t.Errorf("%s gives %v, %v; want %s", c[0], form, err, c[1])
		}
	}
}

func TestRanksAreData(t *testing.T) {
	sentence := tree(read(t, `n(s, l-true,
		n(np(X,some), @P-some(X,man(X),P)),
		n(vp, l-true, n(v, l-saw(X,Y)), n(np(Y,all), @Q-all(Y,car(Y),Q)), n(adv, @R-twice(R))))`))
	for rank, want := range map[int]string{
		1: "some(_1,man(_1),all(_2,car(_2),twice(saw(_1,_2))))",
		2: "all(_1,car(_1),some(_2,man(_2),twice(saw(_2,_1))))",
	} {
		rules := semantics.Rules{
			Rises:  []semantics.Rise{{Pattern: read(t, "np(_,all)"), Rank: rank}, {Pattern: read(t, "np(_,_)"), Rank: 1}},
			Floats: []*semantics.Term{semantics.New("adv")},
		}
		before := sentence.String()
		if form, err := semantics.Translate(rules.Reshape(sentence)); err != nil || form.String() != want {
			t.Errorf("with rank %d: %v, %v", rank, form, err)
		}
		if sentence.String() != before {
			t.Fatal("Reshape changed its argument")
		}
	}
}

func TestSimplify(t *testing.T) {
	form, err := semantics.Simplify(read(t, "def(X,X=john,(true&p(X))&def(Y,Y=X,q(Y)&true))"))
	if err != nil || form.String() != "p(john)&q(john)" {
		t.Errorf("got %v, %v", form, err)
	}
	if _, err := semantics.Simplify(read(t, "saw(john,X)&exists(X,car(X),true)")); !errors.Is(err, semantics.ErrUnbound) {
		t.Errorf("a stray variable gives %v", err)
	}
}

func TestDoublingIsRefused(t *testing.T) {
	doubler := "n(a, @P%d-both(P%[1]d,P%[1]d)), "
	var kids strings.Builder
	for i := range 40 {
		fmt.Fprintf(&kids, doubler, i)
	}
	form, err := semantics.Translate(tree(read(t, "n(s, l-true, "+kids.String()+"n(b, l-p))")))
	if err == nil {
		_, err = semantics.Simplify(form)
	}
	if err == nil || !strings.Contains(err.Error(), "too large") {
		t.Errorf("got %v", err)
	}
}

func TestCanonical(t *testing.T) {
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"p&(q&p)", "but(q,p)", true},
		{"exists(X,m(X),p(X))&exists(X,w(X),p(X))", "exists(X,w(X),p(X))&exists(Y,m(Y),p(Y))", true},
		{"def(X,m(X),p(X)&q)", "q&def(X,m(X),p(X))", true},
		{"def(X,m(X),p(X))", "def(X,w(X),p(X))", false},
		{"p&(q;r)", "(p&q);r", false},
		{"each(X,m(X),exists(Y,m(Y),s(X,Y)))", "each(X,m(X),exists(Y,m(Y),s(Y,X)))", false},
	} {
		if same := semantics.Canonical(read(t, c.a)) == semantics.Canonical(read(t, c.b)); same != c.same {
			t.Errorf("%s and %s: same is %v", c.a, c.b, same)
		}
	}
}

func ExampleTranslate() {
	term, x, scope := semantics.New, semantics.NewVariable(), semantics.NewVariable()
	item := func(op, form *semantics.Term) *semantics.Term { return term("-", op, form) }
	tree := &semantics.Node{Label: term("sent"), Item: item(term("l"), term("true")), Kids: []*semantics.Node{
		{Label: term("nounph", x), Item: item(term("@", scope), term("each", x, term("man", x), scope))},
		{Label: term("verb", x), Item: item(term("l"), term("laughed", x))},
	}}
	fmt.Println(semantics.Translate(semantics.DefaultRules().Reshape(tree)))
	// Output: each(_1,man(_1),laughed(_1)) <nil>
}
