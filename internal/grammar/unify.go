package grammar

import "github.com/coordgen/coordgen/internal/limit"

// A value is a term in use: the term as written, and where its clause's
// variables start among the machine's cells. A cell with no term is unbound.
type value struct {
	*term
	env int32
}

func (v value) arg(i int) value { return value{&v.args[i], v.env} }
func (v value) address() int32  { return v.env + v.slot }

// resolve follows bindings to an unbound variable or to something else.
func (m *machine) resolve(v value) value {
	for v.sym == nil {
		bound := m.cells[v.address()]
		if bound.term == nil {
			break
		}
		v = bound
	}
	return v
}

// allocate returns the place of n new unbound variables.
func (m *machine) allocate(n int32) int32 {
	env := len(m.cells)
	if env+int(n) > cap(m.cells) {
		m.growCells(n)
	}
	m.cells = m.cells[:env+int(n)]
	clear(m.cells[env:])
	return int32(env)
}

func (m *machine) growCells(n int32) {
	m.cells = append(make([]value, 0, 2*len(m.cells)+int(n)+128), m.cells...)
	m.checkMemory()
}

func (m *machine) bind(variable, to value) {
	m.cells[variable.address()] = to
	m.trail = append(m.trail, variable.address())
}

// undo unbinds what was bound since the trail was this long.
func (m *machine) undo(trail int32) {
	for _, address := range m.trail[trail:] {
		m.cells[address].term = nil
	}
	m.trail = m.trail[:trail]
}

// match unifies the arguments of a head, whose variables are new, with a goal's.
func (m *machine) match(head, goal value) bool {
	patterns := head.args
	args := goal.args[:len(patterns)]
	for i := range patterns {
		pattern, v := value{&patterns[i], head.env}, m.resolve(value{&args[i], goal.env})
		switch {
		case pattern.sym == nil:
			if pattern.fresh {
				m.cells[pattern.address()] = v
			} else if !m.unify(pattern, v, 0) {
				return false
			}
		case v.sym == nil:
			if !pattern.fresh && m.occurs(v.address(), pattern, 0) {
				return false
			}
			m.bind(v, pattern)
		case v.sym != pattern.sym, len(pattern.args) > 0 && !m.match(pattern, v):
			return false
		}
	}
	return true
}

func (m *machine) unify(a, b value, depth int) bool {
	for {
		a, b = m.resolve(a), m.resolve(b)
		switch {
		case a.sym == nil && b.sym == nil:
			// The younger points to the older, which keeps chains short.
			if a.address() < b.address() {
				m.bind(b, a)
			} else if a.address() > b.address() {
				m.bind(a, b)
			}
			return true
		case a.sym == nil || b.sym == nil:
			if b.sym == nil {
				a, b = b, a
			}
			if b.ground == nil && m.occurs(a.address(), b, depth) {
				return false
			}
			m.bind(a, b)
			return true
		case a.sym != b.sym:
			return false
		case len(a.args) == 0 || a == b:
			return true
		case !m.descend(a, depth):
			return false
		}
		last := len(a.args) - 1
		for i := range last {
			if !m.unify(a.arg(i), b.arg(i), depth+1) {
				return false
			}
		}
		a, b = a.arg(last), b.arg(last)
	}
}

// occurs reports whether binding the variable at address to v would make a
// cycle. It also says so when the search has to stop.
func (m *machine) occurs(address int32, v value, depth int) bool {
	for {
		v = m.resolve(v)
		switch {
		case v.sym == nil:
			return v.address() == address
		case v.ground != nil:
			return false
		case !m.descend(v, depth):
			return true
		}
		last := len(v.args) - 1
		for i := range last {
			if m.occurs(address, v.arg(i), depth+1) {
				return true
			}
		}
		v = v.arg(last)
	}
}

// descend pays for looking inside a term, since sharing can make it vast.
func (m *machine) descend(v value, depth int) bool {
	if depth > limit.GrammarDepth {
		return m.exceed("levels in a term", limit.GrammarDepth)
	}
	return m.spend(1 + len(v.args)/4)
}

// unifiable reports whether a and b unify, and if so whether that would bind
// anything. It leaves them as they were.
func (m *machine) unifiable(a, b value) (unifies, binds bool) {
	trail := int32(len(m.trail))
	unifies = m.unify(a, b, 0)
	binds = int32(len(m.trail)) > trail
	m.undo(trail)
	return unifies, binds
}
