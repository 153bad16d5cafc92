package grammar

import (
	"slices"

	"github.com/coordgen/coordgen/semantics"
)

// finish turns the clauses that have been read into a grammar.
func (l *loader) finish(first, own []*clause, foreign []Foreign) {
	l.clauses = append(first, own...)
	l.add(l.clauses)
	l.foreign = slices.Clone(foreign)
	for i, f := range l.foreign {
		predicate(l.symbols.functor(f.Name, f.Arity)).foreign = &l.foreign[i]
	}
	l.addLibrary()
	if l.link(); l.err != nil {
		return
	}
	at := slices.IndexFunc(own, func(c *clause) bool { return c.rule })
	if at < 0 {
		l.err = &Error{File: l.name, Msg: "the grammar has no rules", Hint: "start with one such as sentence --> noun_phrase, verb_phrase."}
		return
	}
	start := l.startSymbol(own[at].head.sym)
	l.start = l.starter(start)
	l.findConjunctions()
	l.findCapitalised()
	l.assumeScope()
	if l.declareStrong(start); l.onePass && l.err == nil {
		l.compileOnePass(start)
		l.link()
	}
	for _, s := range l.symbols.own {
		s.predicate.index()
		s.nonterminal.index()
	}
}

// add files clauses under their heads.
func (l *loader) add(clauses []*clause) {
	for _, c := range clauses {
		p := procedureOf(c.head.sym, c.rule)
		p.clauses = append(p.clauses, c)
	}
}

// addLibrary adds the standard predicates that the grammar has not defined itself.
func (l *loader) addLibrary() {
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
}

func (p *procedure) fromLibrary() bool { return len(p.clauses) > 0 && p.clauses[0].src == nil }

// link checks the calls compiled since it last ran, and fits each to its callee.
func (l *loader) link() {
	var undefined *callSite
	costly := map[*procedure]bool{}
	isCostly := func(p *procedure) bool {
		if _, known := costly[p]; !known {
			costly[p] = slices.ContainsFunc(p.clauses, (*clause).costly)
		}
		return costly[p]
	}
	for i, site := range l.sites {
		switch p := site.procedure; {
		case p.builtin != nil:
			site.op = opBuiltin
			if items, closed := site.alternatives(); closed && site.term.is("memberchk", 2) && allAtoms(items) {
				site.procedure = among(p.sym, items)
			}
			l.usesRare = l.usesRare || site.term.is("rare", 0)
		case site.inRule && isCostly(p):
			twin := *site.instruction
			twin.rest, twin.next = nil, &instruction{op: opEnded, next: site.next}
			site.other = &twin
		case p.defined():
		case undefined == nil || site.src == undefined.src && site.term.at < undefined.term.at:
			undefined = &l.sites[i]
		}
	}
	if l.sites = nil; undefined != nil {
		l.err = l.undefined(*undefined)
	}
}

// startSymbol returns the head of the first rule, unless the grammar was written
// from the bottom up: it has a rule for a sentence, which that head never leads to.
func (l *loader) startSymbol(first *symbol) *symbol {
	isSentence := func(s *symbol) bool { return s.name == "s" || s.name == "sent" || s.name == "sentence" }
	if isSentence(first) {
		return first
	}
	reached := map[*procedure]bool{first.nonterminal: true}
	for pending := []*procedure{first.nonterminal}; len(pending) > 0; pending = pending[1:] {
		for _, c := range pending[0].clauses {
			for in := range c.instructions() {
				if in.op == opPhrase && !reached[in.procedure] {
					reached[in.procedure], pending = true, append(pending, in.procedure)
				}
			}
		}
	}
	for _, c := range l.clauses {
		if c.rule && isSentence(c.head.sym) && !reached[c.head.sym.nonterminal] {
			return c.head.sym
		}
	}
	return first
}

// starter returns the code that parses a whole sentence as start.
func (l *loader) starter(start *symbol) *instruction {
	for _, c := range start.nonterminal.clauses {
		c.kind = frameNode
	}
	end := &instruction{op: opAccept, rest: l.symbols.atom(semantics.Nil)}
	return &instruction{op: opPhrase, term: &start.term, procedure: start.nonterminal, next: end}
}

func allAtoms(terms []*term) bool {
	return !slices.ContainsFunc(terms, func(t *term) bool { return t.isVariable() || len(t.args) > 0 })
}

// costly reports whether a clause calls others, so that a table may save time.
func (c *clause) costly() bool {
	for in := range c.instructions() {
		if in.op == opPhrase || in.op == opGoal && in.procedure.builtin == nil {
			return true
		}
	}
	return false
}
