package grammar

import "github.com/coordgen/coordgen/internal/limit"

// Tables tell calls and endings apart by their hashes. At 64 bits, the chance of
// a clash in the largest table that the limits allow is under one in a hundred
// million, and a hard sentence has a thousandth as many entries.

func mix(hash, x uint64) uint64 {
	hash = (hash ^ x + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9
	return hash ^ hash>>29
}

// identify sets an attempt's key and variables. For a phrase, the next word
// counts, and so does the extraposition list down to its first bare marker,
// such as close, which hides the rest.
func (m *machine) identify(a *attempt, in *instruction) {
	trail := len(m.trail)
	m.hash = mix(uint64(in.op), 0)
	m.digest(value{in.term, m.env}, trail, 0)
	if a.gap, a.floor = m.gap, m.gap; !a.goal {
		if int(m.pos) < len(m.words) {
			m.hash = mix(m.hash, m.words[m.pos].term.sym.hash)
		}
		for ; a.floor != 0; a.floor = m.gaps[a.floor].below {
			g := &m.gaps[a.floor]
			m.hash = mix(m.hash, g.flavour())
			if m.digest(value{g.term, g.env}, trail, 0); !g.terminal && len(g.term.args) == 0 || !m.spend(1) {
				break
			}
		}
	}
	a.key, a.free = m.hash, append(a.free[:0], m.trail[trail:]...)
	m.undo(int32(trail))
}

func (e *extraposed) flavour() (bits uint64) {
	if e.terminal {
		bits = 1
	}
	if e.adjacent {
		bits |= 2
	}
	return bits
}

// digest adds a term to the hash, numbering its variables by binding them.
func (m *machine) digest(v value, trail, depth int) {
	switch v = m.resolve(v); {
	case v.sym == nil:
		m.hash = mix(m.hash, uint64(len(m.trail)-trail))
		m.bind(v, value{&copied, int32(len(m.trail) - trail)})
	case v.term == &copied:
		m.hash = mix(m.hash, uint64(v.env))
	default:
		m.hash = mix(m.hash, v.sym.hash)
		if m.size++; len(v.args) > 0 && m.descend(v, depth) {
			for i := range v.args {
				m.digest(v.arg(i), trail, depth+1)
			}
		}
	}
}

// classify finds the present ending among an attempt's, or adds it. It returns
// -1 for one that a table cannot describe. A goal's endings are always added,
// as each gives an analysis of its own.
func (m *machine) classify(a *attempt) int {
	pops, ok := m.popsSince(a)
	if !ok || a.goal && !a.whole {
		a.whole = false
		return -1
	}
	trail := len(m.trail)
	defer m.undo(int32(trail))
	e := ending{length: m.pos - a.start, rare: a.allowed - m.rare, pops: pops}
	m.hash, m.size = mix(mix(uint64(e.length)<<32|uint64(e.rare), 0), uint64(pops)), 0
	for _, address := range a.free {
		m.digest(value{&firstSlot, address}, trail, 0)
	}
	if !a.goal && a.shortest <= e.length && e.length <= a.longest {
		m.fuel -= len(a.endings) / scanned
		for i := range a.endings {
			if a.endings[i].hash == m.hash {
				return i
			}
		}
	}
	e.hash, e.variables = m.hash, int32(len(m.trail)-trail)
	a.whole = a.whole && m.err == nil && m.size < limit.TermSize && len(a.endings) < limit.TermSize && m.tables.size() < limit.GrammarCells
	if a.whole {
		e.values = extend(&m.tables.values, len(a.free))
		for i, address := range a.free {
			m.store(&e.values[i], value{&firstSlot, address})
		}
	}
	a.endings, a.shortest, a.longest = append(a.endings, e), min(a.shortest, e.length), max(a.longest, e.length)
	return len(a.endings) - 1
}

// popsSince counts the entries that a call took off the extraposition list,
// and reports false if it left any of its own or got below its key.
func (m *machine) popsSince(a *attempt) (pops int32, ok bool) {
	at := a.gap
	for ; at > m.gap; at = m.gaps[at].below {
		pops++
	}
	return pops, at == m.gap && at >= a.floor
}

// store copies a term whose variables digest has numbered.
func (m *machine) store(to *term, v value) {
	switch v = m.resolve(v); {
	case v.term == &copied:
		*to = term{slot: v.env}
	case v.ground != nil:
		*to = *v.term
	default:
		*to = term{sym: v.sym, args: extend(&m.tables.values, len(v.args))}
		for i := range v.args {
			m.store(&to.args[i], v.arg(i))
		}
	}
}
