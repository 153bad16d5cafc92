package grammar

import (
	"context"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/semantics"
)

// A Sentence is what the words of its planes no longer show.
type Sentence struct {
	Cased map[string]string // the spelling of each word that had a capital, by its small letters
	First string            // the first word, in small letters
	Final string            // the final mark, if any
}

// A Run parses the planes of one sentence under one budget. It is for one
// goroutine, but its methods may be called from inside each other's yield.
type Run struct {
	grammar  *Grammar
	ctx      context.Context
	sentence Sentence
	steps    int
	tables   tables

	machines []*machine // one for each search that is under way
	busy     int

	// These outlive the sentence: the next will share many of its words.
	symbols symbolTable
	known   map[string]*word
	end     *word
	rows    map[tableKey][]*clause
}

// A Run is not kept for another sentence once it holds more than this.
const (
	remembered   = 20_000 // symbols, table rows or entries of a stack
	outlookBytes = 8 << 20
)

// Start begins the work on a sentence. Release the Run when it is done.
func (g *Grammar) Start(ctx context.Context, s Sentence) *Run {
	r, _ := g.runs.Get().(*Run)
	if r == nil {
		r = &Run{
			grammar: g,
			symbols: symbolTable{own: map[symbolKey]*symbol{}, inherited: g.symbols.own},
			known:   map[string]*word{},
			end:     &word{outlooks: make([]outlook, g.memos)},
			rows:    map[tableKey][]*clause{},
		}
	}
	r.ctx, r.sentence, r.steps = ctx, s, 0
	return r
}

// Release ends the Run. The trees and terms that it gave stay valid.
func (r *Run) Release() {
	if max(len(r.symbols.own), len(r.rows), r.tables.size()/8) > remembered || len(r.known)*int(r.grammar.memos) > outlookBytes {
		return
	}
	for _, m := range r.machines {
		if max(cap(m.cells), cap(m.frames), cap(m.choices), cap(m.records)) > remembered {
			return
		}
		m.fuel = 0
		m.dropSlabs()
	}
	r.tables.forget()
	r.ctx, r.sentence, r.busy = nil, Sentence{}, 0
	r.grammar.runs.Put(r)
}

// Stop says how far a search got.
type Stop struct {
	// At is the furthest word that was looked at. Nothing after it had any
	// effect. If it is len(words), the words may be the start of a sentence.
	At int

	// Rare reports that a rule was refused for being rare. If none was,
	// allowing more changes nothing.
	Rare bool
}

func (r *Run) acquire(variables int) *machine {
	if r.busy == len(r.machines) {
		r.machines = append(r.machines, &machine{Run: r, records: make([]attempt, 1), leads: map[lead]int{}})
	}
	m := r.machines[r.busy]
	r.busy++
	m.reset(variables)
	return m
}

func (r *Run) free() { r.busy-- }

// reading returns a machine that is about to parse words.
func (r *Run) reading(start *instruction, words []string, rare int) *machine {
	m := r.acquire(len(start.term.args))
	m.start = start
	m.allowance, m.patience = int32(max(0, min(rare, limit.Words))), r.grammar.patience
	if m.rare = m.allowance; r.tables.wanted {
		m.patience = -1
	}
	for _, text := range words {
		m.words = append(m.words, r.lookUp(text))
	}
	return m
}

func (r *Run) lookUp(text string) *word {
	w := r.known[text]
	if w == nil {
		text = strings.Clone(text) // or the cache would hold on to the whole record
		w = &word{term: r.grammar.capitalised[text], outlooks: make([]outlook, r.grammar.memos)}
		if w.term == nil {
			w.term = r.symbols.atom(text)
		}
		r.known[text] = w
	}
	return w
}

// Parse yields the analyses of words in rule order, each using at most so many
// rare rules. Every tree has variables of its own.
func (r *Run) Parse(words []string, rare int, yield func(*semantics.Node) bool) (Stop, error) {
	m := r.reading(r.grammar.start, words, rare)
	defer r.free()
	return m.trees(yield)
}

func (m *machine) trees(yield func(*semantics.Node) bool) (Stop, error) {
	m.building = true
	for in := m.start; m.solve(in); in = nil {
		if tree := m.tree(); m.err != nil || !yield(tree) {
			break
		}
	}
	return m.stop, m.err
}

// Recognize reports whether words have an analysis, and builds no tree.
func (r *Run) Recognize(words []string, rare int) (bool, Stop, error) {
	m := r.reading(r.grammar.start, words, rare)
	defer r.free()
	ok := m.solve(m.start)
	return ok, m.stop, m.err
}

// Viable reports whether words are a sentence, or reading them all leaves some
// rule wanting another.
func (r *Run) Viable(words []string, rare int) (bool, error) {
	m := r.reading(r.grammar.start, words, rare)
	defer r.free()
	m.atEnd = &suffice
	ok := m.solve(m.start)
	return ok, m.err
}

// Solve yields the instances of goal that the grammar's clauses prove. A
// variable that a proof leaves unbound stays the same variable. A predicate
// that the grammar lacks has no instances.
func (r *Run) Solve(goal *semantics.Term, yield func(*semantics.Term) bool) error {
	var variables []*semantics.Term
	t := r.symbols.adopt(goal, &variables)
	if !t.is(",", 2) && (t.isVariable() || !t.sym.predicate.defined()) {
		return nil
	}
	m := r.acquire(len(variables))
	defer r.free()
	for in := (&instruction{op: opCall, term: &t, next: &accept}); m.solve(in); in = nil {
		if instance := m.instance(&t, variables); m.err != nil || !yield(instance) {
			break
		}
	}
	return m.err
}

var accept, suffice = instruction{op: opAccept}, instruction{op: opSuffice}

type tableKey struct {
	*procedure
	first *symbol
}

// foreignClauses returns the clauses of p for one first argument: the
// grammar's own, and then the rows of its table as facts.
func (r *Run) foreignClauses(p *procedure, first *symbol) []*clause {
	if first == nil || len(first.name) == 0 || first.arity > 0 {
		return p.candidates(first)
	}
	clauses, ok := r.rows[tableKey{p, first}]
	if ok {
		return clauses
	}
	clauses = slices.Clip(p.candidates(first))
	for _, row := range p.foreign.Solve(first.name) {
		var variables []*semantics.Term
		head := term{sym: p.sym, args: make([]term, p.sym.arity)}
		head.args[0] = first.term
		for i := range head.args[1:] {
			head.args[i+1] = r.symbols.adopt(row[i], &variables)
		}
		clauses = append(clauses, newClause(head, int32(len(variables))))
	}
	r.rows[tableKey{p, first}] = clauses
	return clauses
}
