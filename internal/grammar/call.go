package grammar

import "github.com/coordgen/coordgen/internal/limit"

// word reads a word from the input, or else from the extraposition list.
func (m *machine) word(in *instruction) *instruction {
	if m.gap != 0 {
		if top := &m.gaps[m.gap]; top.terminal {
			m.choose(chooseGap, in)
		}
		if m.gaps[m.gap].adjacent {
			return nil
		}
	}
	m.look()
	wanted := m.resolve(value{in.term, m.env})
	if m.expected != nil {
		m.expect(wanted)
	}
	if int(m.pos) == len(m.words) {
		return m.atEnd
	}
	found := m.words[m.pos].term
	if wanted.sym == nil {
		m.bind(wanted, value{term: found})
	} else if wanted.sym != found.sym {
		return nil
	}
	m.pos++
	return in.next
}

// look records that the outcome depends on the next word.
func (m *machine) look() { m.lookAt(m.pos) }

func (m *machine) lookAt(pos int32) {
	a := &m.records[m.attempt]
	m.stop.At, a.reach = max(m.stop.At, int(pos)), max(a.reach, pos+1)
}

// phrase parses a non-terminal by its rules, or else takes it from the
// extraposition list.
func (m *machine) phrase(in *instruction) *instruction {
	height := len(m.choices)
	if m.offers(in) {
		m.choose(chooseGap, in)
	}
	goal := value{in.term, m.env}
	by := filter{m.key(goal), m.ahead()}
	if by.next != nil && in.procedure.byWord.keyed != nil {
		m.look()
		return m.try(in, goal, by, in.procedure.startingWith(by.next), height)
	}
	return m.try(in, goal, by, in.procedure.candidates(by.key), height)
}

// offers reports whether the extraposition list has in's non-terminal on top.
func (m *machine) offers(in *instruction) bool {
	return m.gap != 0 && m.gaps[m.gap].term.sym == in.term.sym && !m.gaps[m.gap].terminal
}

func (m *machine) fillGap(in *instruction) *instruction {
	top := m.gaps[m.gap]
	m.uncover(m.gap)
	m.gap = top.below
	return in.after(m.unify(value{in.term, m.env}, value{top.term, top.env}, 0))
}

// key returns the functor of a goal's first argument, if it has one.
func (m *machine) key(goal value) *symbol {
	if len(goal.args) == 0 {
		return nil
	}
	return m.resolve(goal.arg(0)).sym
}

func (m *machine) call(in *instruction, p *procedure, goal value) *instruction {
	key := m.key(goal)
	if p.foreign != nil {
		return m.try(in, goal, filter{key: key}, m.foreignClauses(p, key), len(m.choices))
	}
	return m.try(in, goal, filter{key: key}, p.candidates(key), len(m.choices))
}

// retry goes on with the clauses that a call left.
func (m *machine) retry(in *instruction, clauses []*clause) *instruction {
	goal, height := m.resolve(value{in.term, m.env}), len(m.choices)
	by := filter{key: m.key(goal)}
	if in.op == opPhrase {
		if by.next = m.ahead(); m.offers(in) {
			height--
		}
	}
	return m.try(in, goal, by, clauses, height)
}

// try enters the first clause whose head matches, leaving the rest as a choice.
// A cut in it leaves height choices.
func (m *machine) try(in *instruction, goal value, by filter, clauses []*clause, height int) *instruction {
	cells, trail := int32(len(m.cells)), int32(len(m.trail))
	for clauses = m.viable(clauses, by); len(clauses) > 0 && m.spend(1); {
		c := clauses[0]
		clauses = m.viable(clauses[1:], by)
		env := m.allocate(c.variables)
		if !m.match(value{&c.head, env}, goal) {
			m.undo(trail)
			m.cells = m.cells[:cells]
			continue
		}
		if len(clauses) > 0 {
			rest := m.choose(chooseClauses, in)
			rest.clauses, rest.cells, rest.trail = clauses, cells, trail
		}
		if c.body == nil {
			return in.next
		}
		return m.enter(in, c, env, height)
	}
	return nil
}

// A filter is what rules a clause out unseen: the functor of the first argument
// and the next word. Either may be nil.
type filter struct {
	key  *symbol
	next *word
}

// viable drops the leading clauses that plainly cannot succeed.
func (m *machine) viable(clauses []*clause, by filter) []*clause {
	for i, c := range clauses {
		if c.key != by.key && c.key != nil && by.key != nil {
			continue
		}
		if by.next == nil || m.admits(by.next, c) {
			m.fuel -= i / scanned
			return clauses[i:]
		}
		m.look()
	}
	m.fuel -= len(clauses) / scanned
	return nil
}

func (m *machine) enter(in *instruction, c *clause, env int32, height int) *instruction {
	var stalled int32
	if caller := &m.frames[m.frame]; caller.start == m.pos {
		stalled = caller.stalled + 1
	}
	f := push(&m.frames)
	f.call, f.clause, f.kind, f.env = in, c, c.kind, env
	f.caller, f.owner, f.choices = m.frame, m.frame, int32(height)
	f.start, f.stalled = m.pos, stalled
	m.frame, m.env = int32(len(m.frames)-1), env
	if stalled > limit.GrammarDepth {
		m.exceed("nested calls that read no word", limit.GrammarDepth)
		return nil
	}
	return c.body
}

// leave ends a body, and extraposes the rest of its rule's left side.
func (m *machine) leave() *instruction {
	f := &m.frames[m.frame]
	f.end = m.pos
	for i := len(f.clause.pushes) - 1; i >= 0; i-- {
		pushed := &f.clause.pushes[i]
		m.gaps = append(m.gaps, gap{pushed, f.env, m.gap, pushed.terminal || m.gaps[m.gap].words})
		m.gap = int32(len(m.gaps) - 1)
	}
	m.frame, m.env = f.caller, m.frames[f.caller].env
	m.fuel--
	return f.call.next
}

// finished reports whether every word and every extraposed symbol is used.
func (m *machine) finished() bool {
	if m.gap != 0 || m.err != nil {
		return false
	}
	m.look()
	if m.expected != nil {
		m.expect(value{})
	}
	return int(m.pos) == len(m.words)
}
