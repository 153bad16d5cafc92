package grammar

import (
	"math"

	"github.com/coordgen/coordgen/internal/limit"
)

// Plain backtracking takes exponential time over "saw the man with the
// telescope in the park on the hill". Tables make it polynomial, and leave the
// analyses and their order as they were:
//
//   - If a phrase ends as it has before (at the same word, with the same
//     bindings) and what followed failed then, it is not tried again.
//   - Once every way of parsing a phrase has been tried, its endings are kept.
//     The next such call only replays them. That is a probe, which builds no
//     tree, so when one leads to an analysis the machine goes back and derives
//     the phrase properly, knowing which endings are dead.

// patience is the failures that a search may have before tables are worth their cost.
const patience = 40

// An ending is one way for a call to end.
type ending struct {
	hash      uint64
	values    []term // of the call's variables
	variables int32  // in values
	pos, rare int32
	pops      int32 // of the extraposition list
	live      bool  // it has led to an analysis, or to a cut
}

// An attempt is a call of a non-terminal that is being recorded or replayed.
type attempt struct {
	key     uint64
	free    []int32 // the call's unbound variables
	endings []ending
	table   []ending // what is being replayed
	current int      // the ending that the search is following, or -1
	found   int      // machine.found when it began to follow it

	outer      int32 // the attempt that it is inside
	gap, floor int32 // the top of the extraposition list, and the lowest entry in its key
	whole      bool  // endings will tell all that the call can do
}

// A tabler is the part of a machine that keeps tables, for one search.
type tabler struct {
	patience int // the failures left before the search starts again with tables
	repeats  int // the analyses that it gave before that
	found    int // grows whenever the search gets to an analysis
	tabled   map[uint64][]ending
	records  []attempt
	kept     []ending // slabs
	values   []term
	hash     uint64
}

func (t *tabler) forget() {
	t.patience, t.repeats, t.found = math.MaxInt, 0, 0
	t.records = t.records[:min(1, len(t.records))]
	if len(t.tabled) > 0 {
		clear(t.tabled)
	}
	t.kept, t.values = t.kept[:0], t.values[:0]
}

// restart begins the search again with tables, which are of little use unless
// the outermost calls have them too.
func (m *machine) restart() *instruction {
	m.repeats = m.found
	m.rewind(len(m.start.term.args))
	return m.start
}

// tabling reports whether a call is to go through the tables. The demon looks
// at a phrase's callers, so no call with a conjunction ahead of it can.
func (m *machine) tabling(in *instruction) bool {
	return m.patience < 0 && in.other != nil && m.conjunct == 0 && m.pos >= m.lastConjunction
}

// tabledPhrase replays a call if it is known, and otherwise records it.
func (m *machine) tabledPhrase(in *instruction) *instruction {
	m.attempts++
	for int(m.attempts) >= len(m.records) {
		push(&m.records)
	}
	a := &m.records[m.attempts]
	m.identify(a, in)
	table, known := m.tabled[a.key]
	if !known {
		a.endings, a.whole = a.endings[:0], true
		m.choose(chooseToKeep, in)
		return m.derive(in)
	}
	a.table, a.current = table, -1
	return m.replay(in)
}

// identify sets an attempt's key and variables. The extraposition list counts
// down to its first bare marker, such as close, which hides the rest.
func (m *machine) identify(a *attempt, in *instruction) {
	trail := len(m.trail)
	m.hash = mix(uint64(m.pos)<<32|uint64(m.rare), 0)
	m.digest(value{in.term, m.env}, trail, 0)
	a.outer, a.gap = m.attempt, m.gap
	for a.floor = m.gap; a.floor != 0; a.floor = m.gaps[a.floor].below {
		g := &m.gaps[a.floor]
		m.hash = mix(m.hash, g.flavour())
		if m.digest(value{g.term, g.env}, trail, 0); !g.terminal && len(g.term.args) == 0 || !m.spend(1) {
			break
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
// Equal hashes are taken for equal terms: at 64 bits, a search that spends its
// whole budget on new calls has about one chance in ten million of a clash.
func (m *machine) digest(v value, trail, depth int) {
	switch v = m.resolve(v); {
	case v.sym == nil:
		m.hash = mix(m.hash, uint64(len(m.trail)-trail))
		m.bind(v, value{&copied, int32(len(m.trail) - trail)})
	case v.term == &copied:
		m.hash = mix(m.hash, uint64(v.env))
	default:
		m.hash = mix(m.hash, v.sym.hash)
		m.size++
		if len(v.args) > 0 && m.descend(v, depth) {
			for i := range v.args {
				m.digest(v.arg(i), trail, depth+1)
			}
		}
	}
}

func mix(hash, x uint64) uint64 {
	hash = (hash ^ x + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9
	return hash ^ hash>>29
}

// derive parses the newest attempt's phrase by its rules.
func (m *machine) derive(in *instruction) *instruction {
	m.attempt = m.attempts
	m.records[m.attempt].current = -1
	return in.other
}

// ended is run when a recorded phrase ends. It fails if that ending is dead.
func (m *machine) ended(in *instruction) *instruction {
	a := &m.records[m.attempt]
	if a.current >= 0 && a.found != m.found {
		a.endings[a.current].live = true
	}
	known := len(a.endings)
	a.current, a.found = m.classify(a), m.found
	// With no choice left inside the phrase, this is its last ending.
	if top := len(m.choices) - 1; top >= 0 && m.choices[top].kind == chooseToKeep && m.choices[top].attempts == m.attempt {
		m.choices = m.choices[:top]
		m.keep(a)
	}
	m.attempt = a.outer
	switch {
	case a.current < 0 || a.current == known:
		return in.next
	case !a.endings[a.current].live:
		return nil
	case m.probe != 0:
		return m.confirm()
	}
	return in.next
}

// classify finds the present ending among an attempt's, or adds it. It returns
// -1 for one that a table cannot describe.
func (m *machine) classify(a *attempt) int {
	pops, ok := m.popsSince(a)
	if !ok {
		a.whole = false
		return -1
	}
	trail := len(m.trail)
	defer m.undo(int32(trail))
	m.hash, m.size = mix(mix(uint64(m.pos)<<32|uint64(m.rare), 0), uint64(pops)), 0
	for _, address := range a.free {
		m.digest(value{&firstSlot, address}, trail, 0)
	}
	m.fuel -= len(a.endings) / scanned
	for i := range a.endings {
		if a.endings[i].hash == m.hash {
			return i
		}
	}
	e := ending{hash: m.hash, variables: int32(len(m.trail) - trail), pos: m.pos, rare: m.rare, pops: pops}
	if a.whole = a.whole && m.size < limit.TermSize && m.err == nil; a.whole {
		e.values = extend(&m.values, len(a.free))
		for i, address := range a.free {
			m.store(&e.values[i], value{&firstSlot, address})
		}
	}
	a.endings = append(a.endings, e)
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
		*to = term{sym: v.sym, args: extend(&m.values, len(v.args))}
		for i := range v.args {
			m.store(&to.args[i], v.arg(i))
		}
	}
}

// extend takes n entries from the end of a slab. A full slab is replaced and
// not copied, so what it gave out stays where it is.
func extend[T any](slab *[]T, n int) []T {
	used := len(*slab)
	if used+n > cap(*slab) {
		*slab, used = make([]T, 0, 2*cap(*slab)+n+256), 0
	}
	*slab = (*slab)[:used+n]
	return (*slab)[used : used+n : used+n]
}

// uncover notes that an entry has been taken off the extraposition list. A call
// that gets below its key depends on more than the key says.
func (m *machine) uncover(entry int32) {
	for at := m.attempt; at != 0 && m.records[at].gap >= entry; at = m.records[at].outer {
		if m.records[at].floor >= entry {
			m.records[at].whole = false
		}
	}
}

// keep makes a table of an attempt that has run out of rules.
func (m *machine) keep(a *attempt) {
	if !a.whole || m.err != nil {
		return
	}
	table := extend(&m.kept, len(a.endings))
	for i, e := range a.endings {
		table[i], table[i].live = e, false
	}
	if m.tabled == nil {
		m.tabled = map[uint64][]ending{}
	}
	m.tabled[a.key] = table
}

// replay follows the newest attempt's next ending.
func (m *machine) replay(in *instruction) *instruction {
	a := &m.records[m.attempts]
	if a.current++; a.current == len(a.table) {
		return nil
	}
	if first := m.building && m.probe == 0; first || a.current+1 < len(a.table) {
		if m.choose(chooseToReplay, in); first {
			m.probe = int32(len(m.choices))
		}
	}
	e := &a.table[a.current]
	env := m.allocate(e.variables)
	for i, address := range a.free {
		m.bind(value{&firstSlot, address}, value{&e.values[i], env})
	}
	for range e.pops {
		m.gap = m.gaps[m.gap].below
	}
	m.pos, m.rare = e.pos, e.rare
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

// confirm turns the oldest probe into a choice to derive its phrase, and fails into it.
func (m *machine) confirm() *instruction {
	m.found++
	m.choices = m.choices[:m.probe]
	m.choices[m.probe-1].kind = chooseToDerive
	return nil
}

// rederive parses a phrase whose current ending is live and whose earlier ones are dead.
func (m *machine) rederive(in *instruction) *instruction {
	a := &m.records[m.attempts]
	a.endings, a.whole = append(a.endings[:0], a.table[:a.current+1]...), false
	a.endings[a.current].live = true
	return m.derive(in)
}
