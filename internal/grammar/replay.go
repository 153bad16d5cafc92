package grammar

// replay follows the newest attempt's next ending.
func (m *machine) replay(in *instruction) *instruction {
	a := &m.records[m.attempts]
	if a.current++; a.current == len(a.table.endings) {
		return nil
	}
	if first := m.building && !a.goal && m.probe == 0; first || a.current+1 < len(a.table.endings) {
		if m.choose(chooseToReplay, in); first {
			m.probe = int32(len(m.choices))
		}
	}
	e := &a.table.endings[a.current]
	env := m.allocate(e.variables)
	for i, address := range a.free {
		m.bind(value{&firstSlot, address}, value{&e.values[i], env})
	}
	for range e.pops {
		m.gap = m.gaps[m.gap].below
	}
	m.pos, m.rare = m.pos+e.length, m.rare-e.rare
	return in.next
}

// isNew reports whether the analysis just found has a tree and has not been given before.
func (m *machine) isNew() bool {
	if m.probe != 0 {
		m.confirm()
		return false
	}
	m.found++
	m.repeats--
	return m.repeats < 0
}

// A lead is a table at one word. When a probe succeeds, so have the replays
// after it, and there is no need to probe each of those in turn.
type lead struct {
	*table
	pos int32
}

// confirm turns the oldest probe into a choice to derive its phrase, and fails into it.
func (m *machine) confirm() *instruction {
	m.found++
	m.choices = m.choices[:m.probe]
	probe := &m.choices[m.probe-1]
	probe.kind = chooseToDerive
	for i := probe.attempts + 1; i <= m.attempts; i++ {
		if a := &m.records[i]; a.table != nil && !a.goal {
			m.leads[lead{a.table, a.start}] = a.current
		}
	}
	return nil
}

// consult starts on the newest attempt, which has a table.
func (m *machine) consult(in *instruction) *instruction {
	a := &m.records[m.attempts]
	if n := len(a.table.words); n > 0 {
		m.lookAt(m.pos + int32(n) - 1)
	}
	if a.table.refused {
		m.refuseRare()
	}
	outer := &m.records[m.attempt]
	outer.fewest = min(outer.fewest, m.rare-a.table.rare)
	if len(m.leads) > 0 && m.probe == 0 && !a.goal {
		if live, ok := m.leads[lead{a.table, m.pos}]; ok {
			delete(m.leads, lead{a.table, m.pos})
			a.current = live
			return m.derive(in, live)
		}
	}
	return m.replay(in)
}

// derive parses the newest attempt's phrase by its rules. Its current ending is
// live, and those from firstDead up to that one are dead.
func (m *machine) derive(in *instruction, firstDead int) *instruction {
	a := &m.records[m.attempts]
	a.endings = append(a.endings[:0], a.table.endings[firstDead:a.current+1]...)
	a.endings[len(a.endings)-1].live = true
	a.shortest, a.longest = 0, int32(len(m.words))
	a.table, a.current, a.whole, m.attempt = nil, -1, false, m.attempts
	return in.other
}
