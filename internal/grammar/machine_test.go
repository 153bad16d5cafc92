package grammar

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/semantics"
)

// labels returns the root label of each analysis.
func labels(t *testing.T, g *Grammar, sentence string) string {
	t.Helper()
	var all []string
	for _, tree := range analyses(t, g, sentence) {
		all = append(all, tree.Label.String())
	}
	return strings.Join(all, " ")
}

func TestGoals(t *testing.T) {
	for _, c := range [][2]string{
		{"member(X, [a,b,c])", "a b c"},
		{"member(X, [a,b,c]), !", "a"},
		{"member(X, [a,b,c]), X \\= b", "a c"},
		{"member(X, [a,b]) ; X = c", "a b c"},
		{"member(X, [a,b]) -> true ; X = c", "a"},
		{"fail -> X = a ; member(X, [b,c])", "b c"},
		{"member(X, [a,b]), (member(Y, [1,2]), !, Y > 1 -> fail ; true)", "a b"},
		{"member(X, [a,b]), \\+ X = a", "b"},
		{"\\+ \\+ X = a", "_1"},
		{"X = f(X)", ""},
		{"X = f(Y), Y = g(X)", ""},
		{"same(X, f(X))", ""},
		{"wraps(X, X)", ""},
		{"X = f(A,B), A \\== B, A = B, A == B", "f(_1,_1)"},
		{"member(X, [_, a, 1, f(a)]), atomic(X)", "a 1"},
		{"member(X, [_, a, 1, f(a)]), atom(X)", "a"},
		{"member(X, [_, a, 1, 1.5]), nonvar(X), integer(X)", "1"},
		{"X =.. [saw, a, B]", "saw(a,_1)"},
		{"saw(a, B) =.. X", "[saw,a,_1]"},
		{"functor(X, f, 2), arg(2, X, b)", "f(_1,b)"},
		{"atom_concat(walk, s, X) ; atom_concat(X, ed, talked)", "walks talk"},
		{"member(A, ['12', '2.5', twelve, '1e9']), atom_number(A, N), X is N * 2 + 1", "25 6"},
		{"X is 7 mod 3 - 7 // 2", "-2"},
		{"append(X, _, [a])", "[] [a]"},
		{"reverse([a,b], L), length(L, N), X = L-N", "[b,a]-2"},
		{"G = (member(X, [a,b,c]), \\+ X = b), call(G)", "a c"},
		{"memberchk(f(X, b), [a, f(a, a), f(c, b), f(d, b)])", "c"},
		{"memberchk(X, [a,b]), \\+ memberchk(X, [b,c])", "a"},
		{"X = [a|_], memberchk(b, X)", "[a,b|_1]"},
		{"once(member(X, [a,b]))", "a"},
	} {
		g := mustRead(t, "s(X) --> {"+c[0]+"}. same(X, X). wraps(X, f(X)).")
		want := ""
		for answer := range strings.FieldsSeq(c[1]) {
			want += " s(" + answer + ")"
		}
		if got := labels(t, g, ""); got != strings.TrimSpace(want) {
			t.Errorf("%s: got %q, want %q", c[0], got, c[1])
		}
	}
}

func TestRules(t *testing.T) {
	for _, c := range [][3]string{
		{"s(1) --> [a], !. s(2) --> [a].", "a", "s(1)"},
		{"s(1) --> !, [b]. s(2) --> [a].", "a", ""},
		{"s(X) --> ([a], {X=1} | [_], {X=2}), [b].", "a b", "s(1) s(2)"},
		{"s(W) --> \\+ [a], [W].", "a", ""},
		{"s(W) --> \\+ [a], [W].", "b", "s(b)"},
		{`s --> "The end", [3].`, "the end 3", "s"},
		{"s --> t, [is], [not]. t, [is, not] --> [aint].", "aint", "s"},
		{"s --> t, [b], [x]. t, [x] --> [a].", "a b", ""},
		{"s --> t, [b], [x]. t ... [x] --> [a].", "a b", "s"},
		{"s --> t, u. t ... [x] --> []. u --> [x].", "", "s"},
		{"s --> t. t ... u --> [a].", "a", ""},
		{"s(X) --> [a], {member(X, [b])}. member(own, _).", "a", "s(own)"},
		{":- op(700, xfx, is_a). s(W is_a word) --> [W].", "a", "s(is_a(a,word))"},
		{"s(W) --> [W], {name(W)}. name('Mary').", "mary", "s('Mary')"},
		{"np --> [a]. s --> np, [b].", "a b", "s"},
		{"text --> s, [b]. s --> [a].", "a b", "text"},
		{":- dynamic p/1. s --> [W], {\\+ p(W)}.", "a", "s"},
	} {
		if got := labels(t, mustRead(t, c[0]), c[1]); got != c[2] {
			t.Errorf("%s on %q: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestRunawayGrammarsEnd(t *testing.T) {
	for _, c := range [][2]string{
		{"s --> np, [v].\nnp --> [n].\nnp --> np, [p].", "3:1: np is left-recursive"},
		{"s --> a.\na --> b, [x].\nb --> c, a.\nc --> [].", "is left-recursive"},
		{"s --> [n], {p}.\np :- p.", "2:1: p/0 calls itself without end"},
		{"s --> [n], {p(_), fail}.\np(z).\np(s(N)) :- p(N).", "3:1: p/1 calls itself without end"},
		{"s --> [n], {G = call(G), G ; length(_, _), fail}.", "1:1: over the limit"},
		{"s --> [n], {d,d,d,d,d,d,d,d,d,d,d,d, fail}.\nd :- member(_, [1,2,3,4,5,6,7,8,9]).", "over the limit of 20000000 steps"},
		{"s --> [n], {e(40)}.\ne(0) :- !.\ne(N) :- M is N-1, e(M), e(M).", "e/1 calls itself"},
		{"s --> [n], {p(a)}.\np(A) :- atom_concat(A, A, B), p(B).", "2:1: over the limit of 10000 bytes in an atom"},
		{"s(T) --> [n,n], {t(40, T)}.\nt(0, _) :- !.\nt(N, f(T,T)) :- M is N-1, t(M, T).", "1:1: over the limit of 10000 symbols in a term"},
		{"s --> [n], {X is 1/0}.", "1:1: a division by zero"},
		{"s --> [W], {X is W+1}.", "1:1: n is not a number"},
		{"s --> [W], {W}.", "1:1: no clause defines n/0"},
	} {
		r := mustRead(t, c[0]).Start(t.Context(), Sentence{})
		_, err := r.Parse([]string{"n", "n"}, 0, func(*semantics.Node) bool { return true })
		r.Release()
		if _, ok := errors.AsType[*Error](err); !ok || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%q:\n got %v\nwant %s", c[0], err, c[1])
		}
		if _, limited := errors.AsType[*limit.Error](err); strings.Contains(c[1], "limit") && !limited {
			t.Errorf("%q: %v is no limit error", c[0], err)
		}
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	r := mustRead(t, "s --> {length(_, _)}, [a].").Start(ctx, Sentence{})
	defer r.Release()
	_, err := r.Parse([]string{"a"}, 0, func(*semantics.Node) bool { cancel(); return true })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestWhereReadingStops(t *testing.T) {
	r := mustLoad(t, "dahl-mccord").Start(t.Context(), Sentence{})
	defer r.Release()
	for _, c := range []struct {
		sentence string
		at       int
		viable   bool
		expected string
	}{
		{"the laughed man", 1, false, "noun adj"},
		{"john gave a book", 4, true, `rel_mk "to"`},
		{"john laughed mary", 2, false, EndOfSentence},
		{"wug", 0, false, "nounph det"},
	} {
		words := strings.Fields(c.sentence)
		ok, stop, err := r.Recognize(words, 0)
		viable, _ := r.Viable(words, 0)
		expected := strings.Join(r.Expected(words), " ")
		if ok || err != nil || stop.At != c.at || viable != c.viable || expected != c.expected {
			t.Errorf("%s: %v, %v, at %d, viable %v, expected %s", c.sentence, ok, err, stop.At, viable, expected)
		}
	}
}

func TestExpectedUsesDescriptions(t *testing.T) {
	r := mustRead(t, `
		s --> name ; pronoun ; helper ; [the].
		name --> [ann] | [W], {cased(W)}.
		pronoun --> [W], {W = she}.
		helper --> [W], {W = x}.
		description(name, 'a noun phrase'). description(pronoun, 'a noun phrase').`).Start(t.Context(), Sentence{})
	defer r.Release()
	if got, want := r.Expected([]string{"wug"}), []string{"a noun phrase", `"ann"`, `"the"`}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSpecialGoals(t *testing.T) {
	g := mustRead(t, `
		s(Name, Mark) --> name(X, Name), tail(X), {final(Mark)}.
		name(X, Name) --> [W], {initial(W), cased(W, Name), rare, has(X, sg)}.
		tail(X) --> {wants(X, pl), fail}.
		tail(X) --> {wants(X, sg)}.`)
	r := g.Start(t.Context(), Sentence{Cased: map[string]string{"ann": "Ann"}, First: "ann", Final: "?"})
	defer r.Release()
	if ok, stop, _ := r.Recognize([]string{"ann"}, 0); ok || !stop.Rare || !g.UsesRare() {
		t.Errorf("with no rare rule allowed: %v, %+v", ok, stop)
	}
	var got string
	r.Parse([]string{"ann"}, 1, func(n *semantics.Node) bool {
		got += semantics.New("t", n.Label, semantics.New("root", n.Notes...), semantics.New("kid", n.Kids[0].Notes...)).String()
		return true
	})
	if want := "t(s('Ann','?'),root(wants(_1,sg)),kid(has(_1,sg)))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAddedClausesComeFirst(t *testing.T) {
	lexicon := filepath.Join(t.TempDir(), "words.pl")
	if err := os.WriteFile(lexicon, []byte("\ufeffn(dog, lexicon).\r\nother --> [x].\r\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	table := Foreign{"n", 2, func(word string) [][]*semantics.Term {
		if word != "dog" && word != "cat" {
			return nil
		}
		return [][]*semantics.Term{{semantics.New("table", semantics.NewVariable())}}
	}}
	g, err := Read("g.pl", "s(From) --> [W], {n(W, From)}. n(dog, own).",
		Options{Lexicons: []string{lexicon}, Extra: "n(dog, extra).", Foreign: []Foreign{table}})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := labels(t, g, "dog"), "s(extra) s(lexicon) s(own) s(table(_1))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if !g.Knows("cat") || g.Knows("own") || !g.Defines("n", 2) || g.Defines("member", 2) || len(g.Facts("n", 2)) != 3 {
		t.Error("Knows, Defines or Facts is wrong")
	}
}

func TestSolveInsideParse(t *testing.T) {
	r := mustRead(t, "s(X, _) --> [X]. s(b, _) --> [_]. pair(a, 1, _). pair(a, 2, _). pair(b, 3, _).").Start(t.Context(), Sentence{})
	defer r.Release()
	var got []string
	r.Parse([]string{"a"}, 0, func(n *semantics.Node) bool {
		goal := semantics.New("pair", n.Label.Args[0], semantics.NewVariable(), n.Label.Args[1])
		return r.Solve(goal, func(instance *semantics.Term) bool {
			got = append(got, instance.String())
			return instance.Args[2] == goal.Args[2]
		}) == nil
	})
	if want := []string{"pair(a,1,_1)", "pair(a,2,_1)", "pair(b,3,_1)"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestVocabulary(t *testing.T) {
	g := mustRead(t, `
		s --> [the], [N], {noun(N, _, Slot)}, comp(Slot), [V], {member(V, [sang])}.
		comp(pobj(P)) --> [P].
		noun(W, animate, S) :- person(W, S).
		person(friend, pobj(of)).`)
	if got, want := slices.Collect(g.Vocabulary()), []string{"friend", "of", "sang", "the"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestLongPlane(t *testing.T) {
	sentence := "john saw " + strings.Repeat("the man that saw ", 240) + "mary"
	if trees := analyses(t, mustLoad(t, "dahl-mccord"), sentence); len(trees) != 1 || trees[0].End != 963 {
		t.Errorf("%d analyses", len(trees))
	}
}
