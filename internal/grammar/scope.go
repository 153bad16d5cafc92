package grammar

import (
	"fmt"
	"slices"
	"strings"
)

// The names that a grammar's noun phrases and relative clauses are known by
// when it has no rises/2 facts.
var (
	nounPhraseNames = []string{"np", "noun_phrase", "nounphrase"}
	relativeNames   = []string{"relative", "relclause", "rel_clause", "relative_clause", "rel"}
)

// assumeScope gives rises/2 and barrier/1 facts to a grammar that has none and
// does not use the 1983 paper's names, for which there are defaults already.
func (l *loader) assumeScope() {
	if !l.Defines("rises", 2) && l.definedNames(true)["nounph"] == nil {
		var facts strings.Builder
		barriers := !l.Defines("barrier", 1)
		for _, c := range l.clauses {
			s := c.head.sym
			if !c.rule || c != s.nonterminal.clauses[0] {
				continue
			}
			pattern := s.name
			if s.arity > 0 {
				pattern += "(_" + strings.Repeat(",_", int(s.arity)-1) + ")"
			}
			if slices.Contains(nounPhraseNames, s.name) {
				fmt.Fprintf(&facts, "rises(%s, 0).\n", pattern)
			} else if barriers && slices.Contains(relativeNames, s.name) {
				fmt.Fprintf(&facts, "barrier(%s).\n", pattern)
			}
		}
		l.add(l.read(&source{"assumed facts", facts.String()}))
	}
	l.rising = map[string]bool{"nounph": !l.Defines("rises", 2)}
	for _, fact := range l.Facts("rises", 2) {
		l.rising[fact.Args[0].Name] = true
	}
}
