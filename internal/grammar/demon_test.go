package grammar

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/testenv"
	"github.com/coordgen/coordgen/semantics"
)

// conjoined makes sentences of the appendix's language with a few conjunctions.
type conjoined struct {
	*rand.Rand
	conjunctions int
}

func (c *conjoined) pick(words string) string {
	list := strings.Fields(words)
	return list[c.IntN(len(list))]
}

func (c *conjoined) some(part func() string) string {
	if c.conjunctions == 0 || c.IntN(5) > 0 {
		return part()
	}
	c.conjunctions--
	return part() + " " + c.pick("and and or but") + " " + c.some(part)
}

func (c *conjoined) word(words string) string { return c.some(func() string { return c.pick(words) }) }

func (c *conjoined) nounPhrase() string {
	return c.some(func() string {
		switch c.IntN(10) {
		case 0, 1, 2:
			return c.pick("john mary bill")
		case 3:
			return "the " + c.word("man woman") + " that " + c.verbPhrase()
		case 4:
			return "a car that " + c.some(c.lackingObject)
		case 5:
			return "each friend " + c.some(func() string { return "of " + c.pick("john mary") })
		case 6:
			return "a " + c.word("red blue glass") + " " + c.word("car table")
		}
		return c.pick("a the each") + " " + c.word("man pear book train")
	})
}

func (c *conjoined) lackingObject() string { return c.pick("john mary") + " " + c.word("saw heard") }

func (c *conjoined) verbPhrase() string {
	return c.some(func() string {
		switch c.IntN(5) {
		case 0:
			return "laughed"
		case 1:
			return "gave " + c.some(func() string { return "a book to " + c.nounPhrase() })
		case 2:
			return "finally ate " + c.nounPhrase()
		}
		return c.word("saw heard ate") + " " + c.nounPhrase()
	})
}

func (c *conjoined) sentence() string {
	c.conjunctions = 3
	return c.some(func() string {
		if c.IntN(6) == 0 {
			return c.some(c.lackingObject) + " " + c.nounPhrase()
		}
		return c.nounPhrase() + " " + c.verbPhrase()
	})
}

func askProlog(t *testing.T, mode string, sentences []string) []string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, "swipl"), testenv.Shared(t, "peers/msg.pl"), mode)
	cmd.Stdin = strings.NewReader(strings.Join(sentences, "\n") + "\n")
	out, err := cmd.Output()
	answers := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if err != nil || len(answers) != len(sentences) {
		t.Fatalf("msg.pl gave %d answers to %d sentences: %v", len(answers), len(sentences), err)
	}
	return answers
}

func demonTrees(t *testing.T, g *Grammar, sentence string) []*semantics.Node {
	t.Helper()
	r := g.Start(t.Context(), Sentence{})
	defer r.Release()
	var trees []*semantics.Node
	if _, err := r.Demon(strings.Fields(sentence), 0, func(n *semantics.Node) bool {
		trees = append(trees, n)
		return true
	}); err != nil {
		t.Fatalf("%s: %v", sentence, err)
	}
	return trees
}

func TestDemonAgreesWithThe1983Program(t *testing.T) {
	c := conjoined{Rand: rand.New(rand.NewPCG(1983, 1))}
	var sentences []string
	for len(sentences) < 200 {
		if s := c.sentence(); c.conjunctions < 3 && strings.Count(s, " ") < 14 {
			sentences = append(sentences, s)
		}
	}
	firsts, counts := askProlog(t, "tree", sentences), askProlog(t, "count", sentences)
	g, parsed := mustLoad(t, "dahl-mccord"), 0
	for i, sentence := range sentences {
		trees, first := demonTrees(t, g, sentence), "no"
		if len(trees) > 0 {
			first = trees[0].String()
			parsed++
		}
		if want := strings.ReplaceAll(firsts[i], "\t", "\n"); first != want {
			t.Errorf("%s:\n%s\nwant\n%s", sentence, first, want)
		}
		if strconv.Itoa(len(trees)) != counts[i] {
			t.Errorf("%s: %d analyses, want %s", sentence, len(trees), counts[i])
		}
	}
	if parsed < len(sentences)/2 {
		t.Errorf("only %d of %d sentences have a tree to compare", parsed, len(sentences))
	}
}

func spans(n *semantics.Node) string {
	text := fmt.Sprintf("%s:%d-%d", n.Label.Name, n.Start, n.End)
	for _, kid := range n.Kids {
		text += " " + spans(kid)
	}
	return text
}

func TestDemonSpans(t *testing.T) {
	got := spans(demonTrees(t, mustLoad(t, "dahl-mccord"), "john saw and mary heard bill")[0])
	want := "sent:0-6 nounph:0-1 verbph:1-2 verb:1-2 conj:2-6 sent:3-6 nounph:3-4 verbph:4-6 verb:4-5 comps:5-6 comp:5-6 nounph:5-6"
	if got != want {
		t.Errorf("got %s", got)
	}
}
