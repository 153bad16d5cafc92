package grammar

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/semantics"
)

// A builtin proves a goal in at most one way.
type builtin func(m *machine, goal value) bool

func builtins() map[symbolKey]builtin {
	all := map[symbolKey]builtin{}
	add := func(name string, arity int32, run builtin) { all[symbolKey{name: name, arity: arity}] = run }
	test := func(name string, holds func(*symbol) bool) {
		add(name, 1, func(m *machine, goal value) bool { return holds(m.key(goal)) })
	}
	relation := func(name string, holds func(unifies, binds bool) bool) {
		add(name, 2, func(m *machine, goal value) bool { return holds(m.unifiable(goal.arg(0), goal.arg(1))) })
	}

	add("true", 0, func(*machine, value) bool { return true })
	add("fail", 0, func(*machine, value) bool { return false })
	add("false", 0, func(*machine, value) bool { return false })
	add("=", 2, func(m *machine, goal value) bool { return m.unify(goal.arg(0), goal.arg(1), 0) })
	relation(`\=`, func(unifies, _ bool) bool { return !unifies })
	relation("==", func(unifies, binds bool) bool { return unifies && !binds })
	relation(`\==`, func(unifies, binds bool) bool { return !unifies || binds })

	test("var", func(s *symbol) bool { return s == nil })
	test("nonvar", func(s *symbol) bool { return s != nil })
	test("atom", func(s *symbol) bool { return s != nil && s.isAtom() })
	test("number", func(s *symbol) bool { return s != nil && s.number })
	test("integer", func(s *symbol) bool { return s != nil && s.number && !strings.Contains(s.name, ".") })
	test("atomic", func(s *symbol) bool { return s != nil && s.arity == 0 })
	test("compound", func(s *symbol) bool { return s != nil && s.arity > 0 })

	add("memberchk", 2, (*machine).memberchk)
	add("=..", 2, (*machine).univ)
	add("functor", 3, (*machine).functor)
	add("arg", 3, (*machine).argument)
	add("atom_number", 2, (*machine).atomNumber)
	add("atom_concat", 3, (*machine).atomConcat)
	add("atom_length", 2, (*machine).atomLength)
	add("is", 2, (*machine).is)
	for name, holds := range comparisons() {
		add(name, 2, comparison(holds))
	}

	add("cased", 1, (*machine).cased)
	add("cased", 2, (*machine).cased)
	add("final", 1, func(m *machine, goal value) bool { return m.equate(goal.arg(0), m.symbols.atom(m.sentence.Final)) })
	add("initial", 1, func(m *machine, goal value) bool { return m.equate(goal.arg(0), m.lookUp(m.sentence.First).term) })
	add("rare", 0, (*machine).useRare)
	add("has", 2, (*machine).note)
	add("wants", 2, (*machine).note)
	add("collective", 1, (*machine).note)
	return all
}

func (m *machine) equate(v value, constant *term) bool { return m.unify(v, value{term: constant}, 0) }

// constant returns the atom or number that is a goal's argument, or nil.
func (m *machine) constant(goal value, i int) *symbol {
	if s := m.resolve(goal.arg(i)).sym; s != nil && s.arity == 0 {
		return s
	}
	return nil
}

func (m *machine) unbound(goal value) bool {
	return m.fail(fmt.Sprintf("%v has too little to go on", goal.sym), "bind its arguments before calling it")
}

func (m *machine) cased(goal value) bool {
	word := m.constant(goal, 0)
	if word == nil {
		return false
	}
	spelling, ok := m.sentence.Cased[strings.ToLower(word.name)]
	return ok && (len(goal.args) == 1 || m.equate(goal.arg(1), m.symbols.atom(strings.Clone(spelling))))
}

func (m *machine) useRare(value) bool {
	if m.rare <= 0 {
		m.refuseRare()
		return false
	}
	m.rare--
	a := &m.records[m.attempt]
	a.fewest = min(a.fewest, m.rare)
	return true
}

func (m *machine) refuseRare() { m.stop.Rare, m.records[m.attempt].refused = true, true }

func (m *machine) note(goal value) bool {
	if a := &m.records[m.attempt]; a.goal {
		a.whole = false // replaying the goal would lose the note
	}
	cell := m.allocate(1)
	m.cells[cell] = goal
	m.record(frameNote, nil, cell)
	return true
}

// callVariable proves a goal that was not known when its clause was compiled.
func (m *machine) callVariable(in *instruction) *instruction {
	goal := m.resolve(value{in.term, m.env})
	switch {
	case goal.is(",", 2), goal.is(";", 2), goal.is("->", 2), goal.is(`\+`, 1):
		return m.callControl(in, goal)
	case !goal.callable():
		m.fail("a variable is called before it stands for a goal", "a word with a capital is a variable")
	case !goal.sym.predicate.defined():
		m.fail(fmt.Sprintf("no clause defines %v", goal.sym), "")
	case goal.sym.predicate.builtin != nil:
		return in.after(goal.sym.predicate.builtin(m, goal))
	default:
		return m.call(in, goal.sym.predicate, goal)
	}
	return nil
}

// callControl hands a goal such as (A, B) to the library's '$control'/1.
func (m *machine) callControl(in *instruction, goal value) *instruction {
	p := m.grammar.predicate("$control", 1)
	// The wrapper has a frame of its own, whose only variable is the goal.
	env := m.allocate(1)
	m.cells[env] = goal
	body := &instruction{op: opGoal, term: &p.sym.term, procedure: p, next: &instruction{op: opReturn}}
	return m.enter(in, &clause{body: body}, env, len(m.choices))
}

func (m *machine) memberchk(goal value) bool {
	wanted, list := m.resolve(goal.arg(0)), m.resolve(goal.arg(1))
	for ; list.sym == m.grammar.cons && m.spend(1); list = m.resolve(list.arg(1)) {
		if item := list.args[0].sym; item != wanted.sym && item != nil && wanted.sym != nil {
			continue
		}
		trail := int32(len(m.trail))
		if m.unify(wanted, list.arg(0), 0) {
			return true
		}
		m.undo(trail)
	}
	return list.sym == nil && m.unify(list, m.build(m.grammar.cons, wanted, value{}), 0)
}

// among is memberchk/2 for a list of atoms that is written in the clause, which
// is how a grammar lists its small classes of words.
func among(functor *symbol, atoms []*term) *procedure {
	set := make(map[*symbol]bool, len(atoms))
	for _, atom := range atoms {
		set[atom.sym] = true
	}
	return &procedure{sym: functor, members: set, builtin: func(m *machine, goal value) bool {
		if wanted := m.key(goal); wanted != nil {
			return set[wanted]
		}
		return m.memberchk(goal)
	}}
}

// build returns functor(args...).
func (m *machine) build(functor *symbol, args ...value) value {
	env := m.allocate(int32(len(args)))
	copy(m.cells[env:], args)
	m.fuel -= len(args) * len(args) / scanned
	return value{&functor.term, env}
}

// univ is f(a,b) =.. [f,a,b].
func (m *machine) univ(goal value) bool {
	if t := m.resolve(goal.arg(0)); t.sym != nil {
		list := value{term: m.symbols.atom(semantics.Nil)}
		for i := len(t.args) - 1; i >= 0; i-- {
			list = m.build(m.grammar.cons, t.arg(i), list)
		}
		return m.unify(goal.arg(1), m.build(m.grammar.cons, m.nameOf(t), list), 0)
	}
	items := make([]value, 0, 8)
	list := m.resolve(goal.arg(1))
	for ; list.sym == m.grammar.cons; list = m.resolve(list.arg(1)) {
		items = append(items, m.resolve(list.arg(0)))
	}
	if len(items) == 0 || items[0].sym == nil || len(items[0].args) > 0 || !list.is(semantics.Nil, 0) {
		return m.unbound(goal)
	}
	if len(items) > mostArguments {
		return m.exceed("arguments in a term", mostArguments)
	}
	if len(items) == 1 {
		return m.unify(goal.arg(0), items[0], 0)
	}
	return m.unify(goal.arg(0), m.build(m.symbols.functor(items[0].sym.name, len(items)-1), items[1:]...), 0)
}

func (m *machine) nameOf(t value) value {
	if len(t.args) == 0 {
		return t
	}
	return value{term: m.symbols.atom(t.sym.name)}
}

// mostArguments bounds the terms that goals make, as each new functor is kept.
const mostArguments = 255

func (m *machine) functor(goal value) bool {
	if t := m.resolve(goal.arg(0)); t.sym != nil {
		return m.unify(goal.arg(1), m.nameOf(t), 0) && m.equate(goal.arg(2), m.symbols.number(strconv.Itoa(len(t.args))))
	}
	name := m.constant(goal, 1)
	arity, ok := smallInteger(m.resolve(goal.arg(2)).term, mostArguments)
	if name == nil || !ok {
		return m.unbound(goal)
	}
	return m.unify(goal.arg(0), m.build(m.symbols.functor(name.name, arity), make([]value, arity)...), 0)
}

func (m *machine) argument(goal value) bool {
	index, t := m.resolve(goal.arg(0)), m.resolve(goal.arg(1))
	if index.sym == nil || t.sym == nil {
		return m.unbound(goal)
	}
	n, ok := smallInteger(index.term, len(t.args))
	return ok && n > 0 && m.unify(goal.arg(2), t.arg(n-1), 0)
}

func (m *machine) atomNumber(goal value) bool {
	if atom := m.constant(goal, 0); atom != nil {
		return isNumeral(atom.name) && m.equate(goal.arg(1), m.symbols.number(atom.name))
	}
	if number := m.constant(goal, 1); number != nil {
		return m.equate(goal.arg(0), m.symbols.atom(number.name))
	}
	return m.unbound(goal)
}

// isNumeral accepts what the reader would take for a number: 12, -3, 2.5.
func isNumeral(s string) bool {
	digits := func(s string) bool { return s != "" && strings.TrimFunc(s, isDigit) == "" }
	whole, fraction, found := strings.Cut(strings.TrimPrefix(s, "-"), ".")
	return digits(whole) && (!found || digits(fraction))
}

// atomConcat joins two atoms, or takes one off either end of a third.
func (m *machine) atomConcat(goal value) bool {
	front, back, whole := m.constant(goal, 0), m.constant(goal, 1), m.constant(goal, 2)
	switch {
	case front != nil && back != nil:
		size := len(front.name) + len(back.name)
		if size > limit.TermSize {
			return m.exceed("bytes in an atom", limit.TermSize)
		}
		return m.spend(size) && m.equate(goal.arg(2), m.symbols.atom(front.name+back.name))
	case whole != nil && front != nil:
		rest, ok := strings.CutPrefix(whole.name, front.name)
		return ok && m.equate(goal.arg(1), m.symbols.atom(rest))
	case whole != nil && back != nil:
		rest, ok := strings.CutSuffix(whole.name, back.name)
		return ok && m.equate(goal.arg(0), m.symbols.atom(rest))
	}
	return m.unbound(goal)
}

func (m *machine) atomLength(goal value) bool {
	atom := m.constant(goal, 0)
	if atom == nil {
		return m.unbound(goal)
	}
	return m.equate(goal.arg(1), m.symbols.number(strconv.Itoa(utf8.RuneCountInString(atom.name))))
}
