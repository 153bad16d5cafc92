package grammar

import (
	"fmt"
	"maps"
	"slices"

	"github.com/coordgen/coordgen/internal/spell"
)

// undefined reports a call that nothing answers, with a guess at the slip.
func (l *loader) undefined(site callSite) *Error {
	s, isPhrase := site.term.sym, site.op == opPhrase
	msg := fmt.Sprintf("no clause defines %v", s)
	if isPhrase {
		msg = fmt.Sprintf("no rule defines %v", s)
	}
	known := l.definedNames(isPhrase)
	hint := ""
	switch nearest := spell.Nearest(s.name, maps.Keys(known)); {
	case isPhrase && s.predicate.defined():
		hint = "it is a predicate, so call it in braces"
	case !isPhrase && s.nonterminal.defined():
		hint = "it is a non-terminal, so use it outside braces"
	case nearest == s.name:
		hint = fmt.Sprintf("there is %v, with another number of arguments", known[nearest])
	case isPhrase && site.term.is("-", 2):
		hint = "a semantic item follows the head of a --> rule: noun(X): l-man(X) --> [man]"
	case !isPhrase && slices.Contains(impure, s.name):
		hint = "a grammar has no input, output or database"
	case resembles(s.name, nearest):
		hint = fmt.Sprintf("did you mean %v?", known[nearest])
	case isPhrase && s.arity == 0:
		hint = fmt.Sprintf("add a rule, or write [%s] for the word", s.name)
	case isPhrase:
		hint = "add a rule"
	default:
		hint = fmt.Sprintf("add one, or allow it to have none with :- dynamic %v.", s)
	}
	return site.src.errorAt(site.term.at, msg, hint)
}

// impure names what Prolog programmers most often reach for in vain.
var impure = []string{"write", "writeln", "print", "format", "nl", "read", "open", "shell", "consult", "halt", "assert", "asserta", "assertz", "retract"}

// definedNames returns the non-terminals or the predicates, by name.
func (l *loader) definedNames(rules bool) map[string]*symbol {
	known := map[string]*symbol{}
	for _, s := range l.symbols.own {
		if rules && s.nonterminal.defined() || !rules && s.predicate.defined() {
			if other := known[s.name]; other == nil || s.arity < other.arity {
				known[s.name] = s
			}
		}
	}
	return known
}

// resembles reports whether a could be a slip for b: all but a few of their
// letters are the same.
func resembles(a, b string) bool {
	surplus := map[rune]int{}
	for _, r := range a {
		surplus[r]++
	}
	for _, r := range b {
		surplus[r]--
	}
	different := 0
	for _, n := range surplus {
		different += max(n, -n)
	}
	return b != "" && 3*different <= max(len(a), len(b))+2
}
