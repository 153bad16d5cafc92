package msgcompat_test

import (
	"fmt"

	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/msgcompat"
	"github.com/coordgen/coordgen/semantics"
)

// analyse is a parser for sentences of a name and a verb.
func analyse(plane []linearize.Word, n int) *msgcompat.Analysis {
	if n > 0 || len(plane) != 2 {
		return nil
	}
	term, x, scope := semantics.New, semantics.NewVariable(), semantics.NewVariable()
	name := term("-", term("@", scope), term("def", x, term("=", x, term(plane[0].Text)), scope))
	return &msgcompat.Analysis{Words: linearize.Texts(plane), Tree: &semantics.Node{
		Label: term("sent"), Item: term("-", term("l"), term("true")), End: 2,
		Kids: []*semantics.Node{
			{Label: term("nounph", x), Item: name, End: 1},
			{Label: term("vp", x), Item: term("-", term("l"), term(plane[1].Text, x)), Start: 1, End: 2},
		},
	}}
}

func ExampleGrammar_Trees() {
	words := linearize.Number([]string{"ann", "sang", "or", "danced"})
	track, _ := linearize.Fold(words, []linearize.Coordination{
		{Conj: "or", Conjuncts: []linearize.Span{{Start: 1, End: 2}, {Start: 3, End: 4}}},
	})
	g := msgcompat.Grammar{Analysis: analyse, Rules: semantics.DefaultRules()}
	for tree := range g.Trees(track) {
		fmt.Println(tree)
	}
	// Output:
	// sent l-true
	//   nounph(_1) @_2-def(_1,_1=ann,_2)
	//   vp(_1) l-sang(_1)
	//     conj(or) _3*_4-(_3;_4)
	//       vp(_1) l-danced(_1)
}
