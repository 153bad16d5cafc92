package grammar

import (
	"strconv"

	"github.com/coordgen/coordgen/semantics"
)

// A symbol is an atom, a number or the functor of a compound. Each is made
// once, so symbols are compared as pointers.
type symbol struct {
	symbolKey
	hash        uint64
	predicate   *procedure // what {name(…)} calls
	nonterminal *procedure // what name(…) stands for in a rule
	term        term       // the symbol as a term, with variables from 0 for any arguments
}

type symbolKey struct {
	name   string
	arity  int32
	number bool
}

func (s *symbol) isAtom() bool { return s.arity == 0 && !s.number }

// String gives name/arity.
func (s *symbol) String() string { return s.name + "/" + strconv.Itoa(int(s.arity)) }

// A symbolTable makes symbols. A run has its own, over the grammar's, for the
// words that the grammar does not mention.
type symbolTable struct {
	own, inherited map[symbolKey]*symbol
}

func (st *symbolTable) intern(key symbolKey) *symbol {
	if s := st.inherited[key]; s != nil {
		return s
	}
	s := st.own[key]
	if s == nil {
		s = &symbol{symbolKey: key, hash: mix(uint64(len(st.inherited)+len(st.own)), 1<<63)}
		if key.arity > 0 {
			s.term = term{sym: s, args: numbered(key.arity)}
		} else {
			s.term = term{sym: s, ground: &semantics.Term{Name: key.name}, size: 1}
			if key.number {
				s.term.ground.Kind = semantics.Number
			}
		}
		st.own[key] = s
	}
	return s
}

// numbered returns the variables numbered 0 to n-1. The usual few are shared.
func numbered(n int32) []term {
	if int(n) <= len(fewVariables) {
		return fewVariables[:n:n]
	}
	all := make([]term, n)
	for i := range all {
		all[i].slot = int32(i)
	}
	return all
}

var fewVariables = [...]term{{}, {slot: 1}, {slot: 2}, {slot: 3}, {slot: 4}, {slot: 5}, {slot: 6}, {slot: 7}}

func (st *symbolTable) functor(name string, arity int) *symbol {
	return st.intern(symbolKey{name: name, arity: int32(arity)})
}

func (st *symbolTable) atom(name string) *term { return &st.functor(name, 0).term }

func (st *symbolTable) number(digits string) *term {
	return &st.intern(symbolKey{name: digits, number: true}).term
}

// compound returns name(args...), or an atom if there are no args.
func (st *symbolTable) compound(name string, args ...term) term {
	if len(args) == 0 {
		return *st.atom(name)
	}
	t := term{sym: st.functor(name, len(args)), args: args, at: args[0].at, size: 1}
	for i := range args {
		if args[i].ground == nil {
			return t
		}
	}
	t.ground = semantics.New(name, make([]*semantics.Term, len(args))...)
	for i := range args {
		t.ground.Args[i] = args[i].ground
		t.size += args[i].size
	}
	return t
}

func (st *symbolTable) list(items []term, tail term) term {
	for i := len(items) - 1; i >= 0; i-- {
		tail = st.compound(semantics.Cons, items[i], tail)
	}
	return tail
}

// adopt turns a caller's term into ours, numbering its variables by their
// place in the list, which it extends.
func (st *symbolTable) adopt(t *semantics.Term, variables *[]*semantics.Term) term {
	switch t.Kind {
	case semantics.Number:
		return *st.number(t.Name)
	case semantics.Variable:
		for slot, v := range *variables {
			if v == t {
				return term{slot: int32(slot)}
			}
		}
		*variables = append(*variables, t)
		return term{slot: int32(len(*variables) - 1)}
	}
	if len(t.Args) == 0 {
		return *st.atom(t.Name)
	}
	adopted := term{sym: st.functor(t.Name, len(t.Args)), args: make([]term, len(t.Args)), size: 1}
	ground := true
	for i, arg := range t.Args {
		adopted.args[i] = st.adopt(arg, variables)
		adopted.size += adopted.args[i].size
		ground = ground && adopted.args[i].ground != nil
	}
	if ground {
		adopted.ground = t
	}
	return adopted
}

// A term is a piece of a clause as it was written. Using a clause copies none
// of it: a term is paired with the place of its variables instead (see value).
type term struct {
	sym    *symbol // nil in a variable
	args   []term
	ground *semantics.Term // the term as callers see it, if it has no variables
	size   int32           // the symbols in ground
	slot   int32           // a variable's number within its clause
	at     int32           // the offset in its file

	// fresh marks a part of a head none of whose variables occurs further
	// left. Binding it cannot make a cycle, so the occurs check is skipped.
	fresh bool

	text bool // an atom written in double quotes
}

func (t *term) isVariable() bool { return t.sym == nil }

// callable reports whether t could name a predicate or a non-terminal.
func (t *term) callable() bool { return t.sym != nil && !t.sym.number }

func (t *term) is(name string, arity int) bool {
	return len(t.args) == arity && t.callable() && t.sym.name == name
}

// walk visits t and its parts, each before its arguments.
func (t *term) walk(visit func(*term)) {
	visit(t)
	for i := range t.args {
		t.args[i].walk(visit)
	}
}

// elements returns the members of a list, and what it ends in.
func (t *term) elements() (items []*term, tail *term) {
	for ; t.is(semantics.Cons, 2); t = &t.args[1] {
		items = append(items, &t.args[0])
	}
	return items, t
}

// markFresh sets fresh throughout a head. firstSeen holds, for each variable,
// the position at which it was first met, counting from 1. The result is the
// earliest such position among the variables of t.
func (t *term) markFresh(firstSeen []int32, position *int32) int32 {
	*position++
	own := *position
	earliest := own
	if t.isVariable() {
		if firstSeen[t.slot] == 0 {
			firstSeen[t.slot] = own
		}
		earliest = firstSeen[t.slot]
	}
	if t.ground == nil {
		for i := range t.args {
			earliest = min(earliest, t.args[i].markFresh(firstSeen, position))
		}
	}
	t.fresh = earliest == own
	return earliest
}
