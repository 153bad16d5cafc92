package grammar

import (
	"fmt"

	"github.com/coordgen/coordgen/internal/limit"
)

// ration is the number of steps between two looks at the budget and the context.
const ration = 2048

// spend takes steps from the budget, and reports whether the search may go on.
func (m *machine) spend(steps int) bool {
	m.fuel -= steps
	return m.fuel >= 0 || m.refuel()
}

func (m *machine) refuel() bool {
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.checkMemory(); m.err != nil {
		return false
	}
	if m.steps += ration - m.fuel; m.steps > limit.GrammarSteps {
		return m.exceed("steps for a sentence", limit.GrammarSteps)
	}
	m.fuel = ration
	return true
}

func (m *machine) checkMemory() {
	if max(len(m.cells), len(m.frames), len(m.choices), len(m.gaps), len(m.symbols.own), int(m.attempts)) > limit.GrammarCells {
		m.exceed("variables, calls or choices in an analysis", limit.GrammarCells)
	}
}

// fail ends the search with an error at the clause that is running. It
// returns false, as a goal that fails does.
func (m *machine) fail(msg, hint string) bool {
	return m.abort(m.errorHere(msg, hint))
}

func (m *machine) abort(err error) bool {
	if m.err == nil {
		m.err = err
	}
	m.fuel = -1
	return false
}

func (m *machine) errorHere(msg, hint string) *Error {
	for f := &m.frames[m.frame]; f.clause != nil; f = &m.frames[f.caller] {
		if f.clause.src != nil {
			return f.clause.src.errorAt(f.clause.head.at, msg, hint)
		}
	}
	return &Error{File: m.grammar.name, Msg: msg, Hint: hint}
}

// exceed ends the search at a limit, and blames the loop behind it if it finds one.
func (m *machine) exceed(what string, most int) bool {
	if m.err != nil {
		return m.abort(m.err)
	}
	cause := &limit.Error{What: what, Most: most}
	err := m.errorHere(cause.Error(), "")
	switch c := m.looping(); {
	case c == nil:
	case c.rule:
		err = c.src.errorAt(c.head.at,
			fmt.Sprintf("%s is left-recursive: it calls itself without reading a word", c.head.sym.name),
			"start the rule with something that reads one; coordination needs no rule")
	default:
		err = c.src.errorAt(c.head.at, fmt.Sprintf("%v calls itself without end", c.head.sym), "")
	}
	err.cause = cause
	return m.abort(err)
}

// looping returns the clause that is most often its own caller's caller at one
// word, if that is more often than any sentence needs.
func (m *machine) looping() *clause {
	type use struct {
		*clause
		start int32
	}
	var worst *clause
	most, uses := 20, map[use]int{}
	for f := &m.frames[m.frame]; f.clause != nil; f = &m.frames[f.caller] {
		u := use{f.clause, f.start}
		if uses[u]++; u.src != nil && uses[u] > most {
			worst, most = u.clause, uses[u]
		}
	}
	return worst
}
