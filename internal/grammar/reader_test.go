package grammar

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/coordgen/coordgen/semantics"
)

// canonical prints a term with no operators.
func canonical(t *term) string {
	if t.isVariable() {
		return string(rune('A' + t.slot))
	}
	if len(t.args) == 0 {
		return t.sym.name
	}
	var args []string
	for i := range t.args {
		args = append(args, canonical(&t.args[i]))
	}
	return strings.Replace(t.sym.name, semantics.Cons, ".", 1) + "(" + strings.Join(args, " ") + ")"
}

func TestReader(t *testing.T) {
	for _, c := range [][2]string{
		{"f(X, Y, X, _, _).", "f(A B A C D)"},
		{"a - b - c.", "-(-(a b) c)"},
		{"a & b & c.", "&(a &(b c))"},
		{"Q/P-each(X,P,Q).", "-(/(A B) each(C B A))"},
		{"np: @P-def(P) --> [N], {p(N)}.", "-->(:(np -(@(A) def(A))) ,(.(B []) {}(p(B))))"},
		{"open...close --> [].", "-->(...(open close) [])"},
		{"m...[P],t --> [].", "-->(...(m ,(.(A []) t)) [])"},
		{"[a,b|T].", ".(a .(b A))"},
		{"f((a,b), a;b).", "f(,(a b) ;(a b))"},
		{"p :- X = n:sg, \\+ q.", `:-(p ,(=(A :(n sg)) \+(q)))`},
		{"f(-1, - 1, 2.5, 3-1, -).", "f(-1 -(1) 2.5 -(3 1) -)"},
		{`f('it''s', 'a\'b', "n't", 'X', café).`, "f(it's a'b n't X café)"},
		{"/* a */ f(a, % b\n c). % d", "f(a c)"},
		{"s(np.det.nil).", "s(.(np .(det nil)))"},
		{"det => +D:$dt(D,P):P2/P1-P.", "=>(det :(+(A) :($(dt(A B)) -(/(C D) B))))"},
		{"a => b:/:c | nil.", "=>(a |(:(b :(/ c)) nil))"},
		{"np2 => poss: %np1. %comment", "=>(np2 :(poss %(np1)))"},
		{"np2 => poss: % comment\n F%np1.", "=>(np2 :(poss %(A np1)))"},
	} {
		r := newReader(&source{"test.pl", c[0]}, &symbolTable{own: map[symbolKey]*symbol{}}, newOperators())
		got, ok := r.clause()
		if !ok {
			t.Errorf("%s: %v", c[0], r.err)
		} else if canonical(&got) != c[1] || r.token.kind != tokenEOF {
			t.Errorf("%s: got %s and then %v, want %s", c[0], canonical(&got), r.token, c[1])
		}
	}
}

var mistakes = [][2]string{
	{"s --> np vp.", `1:10: expected an operator or a full stop, found "vp"; a comma may be missing`},
	{"s --> [a]\nt --> [b].", `1:10: expected an operator or a full stop, found "t"; end the clause with a full stop`},
	{"s --> [a]\n  t --> [b].", `1:10: expected an operator or a full stop, found "t"; add a full stop or a comma`},
	{"s --> [a]", `1:10: expected an operator or a full stop, found the end of the file; end the clause with a full stop`},
	{"s --> [a],\nt --> [b].", `2:3: expected an operator or a full stop, found "-->"; the clause before this one may lack its full stop`},
	{"s --> [a], .", `1:12: expected a term, found the full stop; remove the comma before it`},
	{"s --> .", `1:7: expected a term, found the full stop; an empty rule is written with []`},
	{"s --> np(X.", `1:9: this "(" is not closed before the full stop; add ")"`},
	{"s --> [é, b).", `1:12: expected a comma or "]", found ")"; check that the brackets match`},
	{"s --> np (X).", `1:10: expected an operator or a full stop, found "("; remove the space before the bracket`},
	{"s --> [don't].", `1:11: this quote is not closed on its line; a word with an apostrophe is written "n't"`},
	{"s → [a].", `1:3: unexpected character '→'; a rule's arrow is -->`},
	{"s ---> [a].", `1:3: expected an operator or a full stop, found "--->"; it is no operator; a rule's arrow is --> and a comment starts with %`},
	{"s -> [a].", `1:1: this is neither a rule nor a fact; a rule's arrow is -->`},
	{"s -> a, b.", `1:1: this is neither a rule nor a fact; a rule's arrow is -->`},
	{"/* s --> [a].", `1:1: this comment never ends; close it with */`},
	{"# note\ns --> [a].", `1:1: expected an operator or a full stop, found "note"; a comment starts with %`},
	{"S -> NP VP", `1:9: expected an operator or a full stop, found "VP"; a rule is written in small letters, with commas: s --> np, vp.`},
	{"s --> [John].", `1:8: this is a variable, so it matches any word; write the word in small letters, or [_] for any`},
	{"conjunction(and, c, foo).", `1:21: a conjunction's item is P*Q-Form; conjunction(or, conj(or), P*Q-(P;Q)) is the usual one`},
	{"S --> [a].", `1:1: a rule must start with a non-terminal; start its name with a small letter`},
	{"s --> NP.", `1:7: a variable cannot stand for a phrase; write [W] to read a word, and start a non-terminal with a small letter`},
	{"s --> Np(X).", `1:7: Np is a variable, so it takes no arguments; start a name with a small letter`},
	{"s --> [ice-cream].", `1:8: a terminal is one word; quote a word that has a hyphen: 'ice-cream'`},
	{"s: man(X) --> [man].", `1:4: a semantic item is Operator-Form; l-man(X) conjoins man(X) on the left`},
	{"s --> nuon, vreb.\nnoun --> [a].", `1:7: no rule defines nuon/0; did you mean noun/0?`},
	{"s --> noun(_).\nnoun --> [a].", `1:7: no rule defines noun/1; there is noun/0, with another number of arguments`},
	{"s --> dog.", `1:7: no rule defines dog/0; add a rule, or write [dog] for the word`},
	{"s --> [W], n(W).\nn(dog).", `1:12: no rule defines n/1; it is a predicate, so call it in braces`},
	{"s --> {n}.\nn --> [a].", `1:8: no clause defines n/0; it is a non-terminal, so use it outside braces`},
	{"s --> [W], {shell(W)}.", `1:13: no clause defines shell/1; a grammar has no input, output or database`},
	{":- consult(other).", `1:4: a grammar cannot run commands; the directives are op, dynamic, discontiguous, one_pass and readRules`},
	{"n(dog).", ` the grammar has no rules; start with one such as sentence --> noun_phrase, verb_phrase.`},
	{"s --> " + strings.Repeat("(", 30_000), `1:20005: over the limit of 20000 tokens in a clause`},
}

func TestMistakesAreLocated(t *testing.T) {
	for _, c := range mistakes {
		_, err := Read("g.pl", c[0], Options{})
		if err == nil || err.Error() != "g.pl:"+c[1] {
			t.Errorf("%.40q:\n got %v\nwant g.pl:%s", c[0], err, c[1])
		}
	}
}

func TestMissingFile(t *testing.T) {
	_, err := Load("engish", Options{})
	if !errors.Is(err, os.ErrNotExist) || !strings.Contains(err.Error(), "english") {
		t.Errorf("got %v, want a missing file and the bundled grammars' names", err)
	}
}

// FuzzRead holds that any text is refused with a place or makes a grammar that
// can be run.
func FuzzRead(f *testing.F) {
	for _, c := range mistakes[:len(mistakes)-1] {
		f.Add(c[0])
	}
	f.Add("s --> [W], {G = (atom(W), \\+ W == b ; fail), G, X is 1+2, functor(T,f,X), T =.. L, length(L,_)}, (s -> ! ; []).")
	f.Add("strongnonterminals(s.nil). s => +W: l-W: (F%t | nil). t => +_: / : $true.")
	f.Add(":- op(700, xfx, [is_a]). :- dynamic p/1, q//0. s ... [x], t --> q, [a], {has(a is_a b, c)}. t --> \\+ s.")
	examples, _ := filepath.Glob("../../examples/grammars/*.pl")
	for _, path := range append(examples, "bundled/dahl-mccord.pl") {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(text))
	}
	f.Fuzz(func(t *testing.T, text string) {
		g, err := Read("g.pl", text, Options{})
		if err != nil {
			if e, ok := errors.AsType[*Error](err); !ok || e.Line > strings.Count(text, "\n")+1 {
				t.Fatalf("%#v is not located in the text", err)
			}
			return
		}
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		defer cancel()
		r := g.Start(ctx, Sentence{})
		defer r.Release()
		g.Knows("a")
		for _, sentence := range []string{"", "a", "a b a", "john laughed", "a and a", "a man and a woman saw john"} {
			words := strings.Fields(sentence)
			check := func(n *semantics.Node) bool {
				if n.Start != 0 || n.End != len(words) {
					t.Fatalf("a tree of %q covers %d to %d: %v", sentence, n.Start, n.End, asTerm(n))
				}
				return false
			}
			r.Parse(words, 1, check)
			r.Demon(words, 1, check)
		}
	})
}
