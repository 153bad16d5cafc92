package grammar

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/semantics"
)

// randomGrammar writes an ambiguous grammar that uses everything a table or the
// lookahead has to allow for. A rule calls only later non-terminals until it
// has read a word, so none is left-recursive.
func randomGrammar(rng *rand.Rand) string {
	pick := func(from ...string) string { return from[rng.IntN(len(from))] }
	argument := func() string { return pick("X", "X", "Y", "Y", "_", "_", "1", "2", "f(X)") }
	const phrases = 4
	text := ":- dynamic t//1, close//0.\n"
	for head := range phrases {
		for range 2 + rng.IntN(3) {
			var body []string
			lowest := head + 1
			phrase := func() string {
				if lowest == phrases {
					return "t(X)"
				}
				return fmt.Sprintf("p%d(%s)", lowest+rng.IntN(phrases-lowest), argument())
			}
			for range rng.IntN(4) {
				switch n := rng.IntN(40); {
				case n < 12:
					body, lowest = append(body, pick("[a]", "[a]", "[b]", "[_]", "[W], {w(W,Y)}")), 0
				case n < 32:
					body = append(body, phrase())
				default:
					body = append(body, pick("!", "{rare}", "{rare}", "{rare -> true ; Y = 1}", "{X == Y}", "{var(X)}", "{has(X,Y)}", "{n(X)}", "t(Y)", "close",
						`\+ `+phrase(), "("+phrase()+" ; [b])", "("+phrase()+" -> [a] ; [])", "open, "+phrase()+", close"))
				}
			}
			pushed := ""
			if head > 0 && rng.IntN(8) == 0 {
				pushed = pick("... t(X)", "... t(X)", ", t(1)", "... [c]")
			}
			text += fmt.Sprintf("p%d(%s) %s --> %s.\n", head, argument(), pushed, strings.Join(append(body, "[]"), ", "))
		}
	}
	return text + "open ... close --> []. w(a,1). w(a,2). w(W,Y) :- v(W,Y). v(b,_). v(a,2) :- rare. n(X) :- v(_,X), has(X,n)."
}

// outcome lists the first trees of words, found with a small budget.
func outcome(r *Run, words []string, rare int, demon bool) (trees []string, err error) {
	parse := r.Parse
	if demon {
		parse = r.Demon
	}
	r.steps = limit.GrammarSteps - 20_000
	_, err = parse(words, rare, func(n *semantics.Node) bool {
		trees = append(trees, spans(n)+semantics.New("t", asTerm(n), semantics.New("notes", n.Notes...)).String())
		return len(trees) < 40
	})
	ok, _, again := r.Recognize(words, rare)
	viable, third := r.Viable(words, rare)
	return append(trees, fmt.Sprint(ok, viable)), errors.Join(err, again, third)
}

func TestTablesAndLookaheadChangeNothing(t *testing.T) {
	rng, ambiguous := rand.New(rand.NewPCG(1, 2)), 0
	for range 600 {
		text := randomGrammar(rng)
		plain, quick := mustRead(t, text).Start(t.Context(), Sentence{}), mustRead(t, text).Start(t.Context(), Sentence{})
		plain.grammar.patience, quick.grammar.patience = math.MaxInt, rng.IntN(6)-1
		for _, w := range []*word{plain.lookUp("a"), plain.lookUp("b"), plain.lookUp("and"), plain.end} {
			for i := range w.outlooks {
				w.outlooks[i] = settled | mayDoAnything
			}
		}
		for _, sentence := range []string{"", "a", "a b", "b a a", "a a a a", "a a b a a", "a and a a", "a b and b a a"} {
			words, rare, demon := strings.Fields(sentence), rng.IntN(3), strings.Contains(sentence, "and")
			want, err := outcome(plain, words, rare, demon)
			if err != nil {
				break
			}
			if got, err := outcome(quick, words, rare, demon); err == nil && !slices.Equal(got, want) {
				for len(got) > 1 && len(want) > 1 && got[0] == want[0] {
					got, want = got[1:], want[1:]
				}
				t.Fatalf("%s\n%q:\n got %s\nwant %s", text, sentence, got[0], want[0])
			}
			if len(want) > 3 {
				ambiguous++
			}
		}
	}
	if ambiguous < 600 {
		t.Errorf("only %d sentences were ambiguous", ambiguous)
	}
}

// Callers prune by Stop, so it must hold of every longer plane and every
// larger allowance, whatever the tables have seen before.
func TestStopIsSound(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	sentences := []string{"a b a", "b a", "a", "a b", "a b b", "b a a b", "a a b a", "a a", "b b a", "a b a a"}
	for range 500 {
		text := randomGrammar(rng)
		r := mustRead(t, text).Start(t.Context(), Sentence{})
		r.grammar.patience = 0
		accepts := func(sentence string, rare int) (bool, Stop) {
			r.steps = limit.GrammarSteps - 10_000
			ok, stop, err := r.Recognize(strings.Fields(sentence), rare)
			if err != nil { // an extraposed word has let a rule loop
				return false, Stop{At: len(sentence), Rare: true}
			}
			return ok, stop
		}
		for _, sentence := range sentences {
			ok, stop := accepts(sentence, 0)
			if more, _ := accepts(sentence, 1); !ok && more && !stop.Rare {
				t.Fatalf("%s\n%q needs a rare rule, and none was refused", text, sentence)
			}
			for _, other := range sentences {
				if dead := 2*stop.At + 1; !ok && dead <= len(sentence) && strings.HasPrefix(other, sentence[:dead]) {
					if ok, _ := accepts(other, 0); ok {
						t.Fatalf("%s\n%q stops at %d, yet %q is accepted", text, sentence, stop.At, other)
					}
				}
			}
		}
	}
}

func TestAttachmentIsNotExponential(t *testing.T) {
	r := mustRead(t, `
		s --> np(_), [saw], np(_), pps, [today].
		np(X) --> [the], [X], pps.
		pps --> [in], np(_), pps.
		pps --> [].`).Start(t.Context(), Sentence{})
	defer r.Release()
	for ending, want := range map[string]bool{"today": true, "the": false} {
		found, words := false, strings.Fields("the man saw the dog "+strings.Repeat("in the park ", 60)+ending)
		_, err := r.Parse(words, 0, func(*semantics.Node) bool { found = true; return false })
		if found != want || err != nil {
			t.Errorf("ending in %s: %v, %v", ending, found, err)
		}
	}
}
