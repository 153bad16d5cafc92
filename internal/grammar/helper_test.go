package grammar

import (
	"strings"
	"testing"

	"github.com/coordgen/coordgen/semantics"
)

func mustLoad(t testing.TB, name string) *Grammar {
	t.Helper()
	g, err := Load(name, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func mustRead(t testing.TB, text string) *Grammar {
	t.Helper()
	g, err := Read("test.pl", text, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// asTerm turns a tree into n(Label,Item,Daughters...), so that it prints on a line.
func asTerm(n *semantics.Node) *semantics.Term {
	t := semantics.New("n", n.Label, n.Item)
	for _, kid := range n.Kids {
		t.Args = append(t.Args, asTerm(kid))
	}
	return t
}

// analyses returns every tree of a sentence.
func analyses(t testing.TB, g *Grammar, sentence string) []*semantics.Node {
	t.Helper()
	r := g.Start(t.Context(), Sentence{})
	defer r.Release()
	var trees []*semantics.Node
	if _, err := r.Parse(strings.Fields(sentence), 0, func(n *semantics.Node) bool {
		trees = append(trees, n)
		return true
	}); err != nil {
		t.Fatal(err)
	}
	return trees
}
