// Package grammar reads logic grammars and parses simple sentences with them.
// One reader and one interpreter serve definite clause grammars, Pereira's
// extraposition grammars, Dahl & McCord's modifier structure grammars and
// McCord's modular logic grammars. docs/grammars.md describes the notation.
//
// Parsing is Prolog's: top-down, with backtracking, rules in order. Unlike
// Prolog it has an occurs check, a budget, and no way to reach outside.
package grammar

import (
	"sync"

	"github.com/coordgen/coordgen/semantics"
)

// A Grammar never changes once loaded, and is safe for concurrent use.
type Grammar struct {
	name     string
	symbols  symbolTable
	clauses  []*clause // all but the library's
	foreign  []Foreign
	start    *instruction
	cons     *symbol
	noItem   *term // l-true, the item of a rule that gives none
	patience int
	usesRare bool
	memos    int32 // the outlooks that a word can have

	capitalised   map[string]*term    // 'Mary' by mary, if the grammar has only the first
	conjunctions  map[*symbol]*clause // for the demon
	afterConjunct instruction

	hasItems     bool            // some rule has a semantic item
	modular      bool            // some rule is written with =>
	weak, rising map[string]bool // by the name of the non-terminal
	onePassStart *instruction

	runs sync.Pool

	vocabularyOnce sync.Once
	vocabulary     []string // sorted
}

// UsesRare reports whether any rule is marked as a last resort.
func (g *Grammar) UsesRare() bool { return g.usesRare }

// HasItems reports whether any rule has a semantic item. If none has, the
// grammar builds its logical form, if any, in the start symbol's last argument.
func (g *Grammar) HasItems() bool { return g.hasItems }

// Defines reports whether the grammar has clauses or a Foreign table for a predicate.
func (g *Grammar) Defines(name string, arity int) bool {
	p := g.predicate(name, arity)
	return p != nil && (p.foreign != nil || len(p.clauses) > 0 && !p.fromLibrary())
}

func (g *Grammar) predicate(name string, arity int) *procedure {
	if s := g.symbols.own[symbolKey{name: name, arity: int32(arity)}]; s != nil {
		return s.predicate
	}
	return nil
}

// Facts returns a predicate's clauses that have no body, in order, each with
// variables of its own.
func (g *Grammar) Facts(name string, arity int) []*semantics.Term {
	p := g.predicate(name, arity)
	if p == nil {
		return nil
	}
	var facts []*semantics.Term
	for _, c := range p.clauses {
		if c.body == nil {
			facts = append(facts, c.head.written(make([]semantics.Term, c.variables)))
		}
	}
	return facts
}

// written returns t as it stands in its clause.
func (t *term) written(variables []semantics.Term) *semantics.Term {
	switch {
	case t.ground != nil:
		return t.ground
	case t.isVariable():
		variables[t.slot].Kind = semantics.Variable
		return &variables[t.slot]
	}
	args := make([]*semantics.Term, len(t.args))
	for i := range args {
		args[i] = t.args[i].written(variables)
	}
	return semantics.New(t.sym.name, args...)
}
