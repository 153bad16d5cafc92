package grammar

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/coordgen/coordgen/internal/spell"
)

// define files the clauses under their heads, and then adds whatever the
// library and the built-ins have that the grammar does not.
func (l *loader) define(clauses []*clause, foreign []Foreign) {
	l.clauses = clauses
	for _, c := range clauses {
		p := procedureOf(c.head.sym, c.rule)
		p.clauses = append(p.clauses, c)
	}
	l.foreign = slices.Clone(foreign)
	for i, f := range l.foreign {
		predicate(l.symbols.functor(f.Name, f.Arity)).foreign = &l.foreign[i]
	}
	l.operators = newOperators()
	for _, c := range l.read(&source{"library", library}) {
		if p := predicate(c.head.sym); !p.defined() || p.fromLibrary() {
			c.src = nil
			p.clauses = append(p.clauses, c)
		}
	}
	for key, run := range builtins() {
		if p := predicate(l.symbols.intern(key)); !p.defined() {
			p.builtin = run
		}
	}
	for _, s := range l.symbols.own {
		for _, p := range [...]*procedure{s.predicate, s.nonterminal} {
			if p != nil {
				p.byKey = newIndex(p.clauses, func(c *clause) *symbol { return c.key })
				p.byWord = newIndex(p.clauses, func(c *clause) *symbol { return c.first })
			}
		}
	}
}

func (p *procedure) fromLibrary() bool { return len(p.clauses) > 0 && p.clauses[0].src == nil }

// link checks every call and sets the start symbol, the head of the first rule.
func (l *loader) link(own []*clause) {
	var undefined *callSite
	for i, site := range l.sites {
		switch p := site.procedure; {
		case p.builtin != nil:
			site.op = opBuiltin
			if items, closed := site.alternatives(); closed && site.term.is("memberchk", 2) && allAtoms(items) {
				site.procedure = &procedure{sym: p.sym, builtin: among(items)}
			}
			l.usesRare = l.usesRare || site.term.is("rare", 0)
		case site.op == opPhrase && slices.ContainsFunc(p.clauses, (*clause).calls):
			twin := *site.instruction
			twin.rest, twin.next = nil, &instruction{op: opEnded, next: site.next}
			site.other = &twin
		case p.defined():
		case undefined == nil || site.src == undefined.src && site.term.at < undefined.term.at:
			undefined = &l.sites[i]
		}
	}
	if undefined != nil {
		l.err = l.undefined(*undefined)
		return
	}
	first := slices.IndexFunc(own, func(c *clause) bool { return c.rule })
	if first < 0 {
		l.err = &Error{File: l.name, Msg: "the grammar has no rules", Hint: "start with one such as sentence --> noun_phrase, verb_phrase."}
		return
	}
	start := own[first].head.sym
	for _, c := range start.nonterminal.clauses {
		c.kind = frameNode
	}
	l.findConjunctions()
	c := compiler{loader: l}
	goal := skeleton(start)
	l.start = c.body(goal, &instruction{op: opAccept, rest: l.symbols.atom("[]")})
}

func allAtoms(terms []*term) bool {
	return !slices.ContainsFunc(terms, func(t *term) bool { return t.isVariable() || len(t.args) > 0 })
}

// calls reports whether a rule does more than read words.
func (c *clause) calls() bool {
	in := c.body
	for in.op == opWord {
		in = in.next
	}
	return in.op != opReturn
}

// skeleton returns s with a variable for each argument, numbered from 0.
func skeleton(s *symbol) *term {
	if s.arity == 0 {
		return &s.constant
	}
	t := &term{sym: s, args: make([]term, s.arity)}
	for i := range t.args {
		t.args[i].slot = int32(i)
	}
	return t
}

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
			if other := known[s.name]; other == nil || cmp.Less(s.arity, other.arity) {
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
