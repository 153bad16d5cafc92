package grammar

import "github.com/coordgen/coordgen/internal/limit"

// Plain backtracking takes exponential time over "saw the man with the
// telescope in the park on the hill". Tables make it polynomial, and leave the
// analyses and their order as they were:
//
//   - If a phrase ends as it has before (at the same word, with the same
//     bindings) and what followed failed then, it is not tried again.
//   - Once every way of parsing a phrase has been tried, its endings are kept.
//     The next such call, at the same words in any plane of the sentence, only
//     replays them. That is a probe, which builds no tree, so when one leads to
//     an analysis the machine goes back and derives the phrase properly,
//     knowing which endings are dead.
//
// The goals that rules call are tabled too. They leave nothing in the tree, so
// replaying one is as good as proving it.

// patience is the failures that a search may have before tables are worth their cost.
const patience = 40

// A table holds all that a call can do.
type table struct {
	words   []*word // those that it looks at, which may include the end
	endings []ending
	rare    int32  // the most rare rules that it uses at once
	refused bool   // it wants another, so it would do more if it were allowed more
	other   *table // for the same call before other words
}

// An ending is one way for a call to end.
type ending struct {
	hash      uint64
	values    []term // of the call's variables
	variables int32  // in values
	length    int32  // in words
	rare      int32  // rules used
	pops      int32  // of the extraposition list
	live      bool   // it has led to an analysis, or to a cut
}

// An attempt is a call that is being recorded or replayed.
type attempt struct {
	key     uint64
	free    []int32 // the call's unbound variables
	endings []ending
	table   *table // what is being replayed
	current int    // the ending that the search is following, or -1
	found   int    // machine.found when it began to follow it

	outer             int32 // the attempt that it is inside
	start, reach      int32 // it has looked at the words from start to before reach
	gap, floor        int32 // the top of the extraposition list, and the lowest entry in its key
	allowed, fewest   int32 // the uses of rare that were left at first, and at the least
	shortest, longest int32 // of the endings
	goal              bool
	refused           bool // a rare rule
	whole             bool // endings will tell all that the call can do
}

// tables are what a Run has learnt about its sentence.
type tables struct {
	wanted bool // some search has run out of patience
	byKey  map[uint64]*table

	// Slabs, which the next sentence uses again.
	kept     []table
	endings  []ending
	values   []term
	wordings []*word
}

func (t *tables) forget() {
	if t.wanted {
		clear(t.byKey)
		*t = tables{byKey: t.byKey, kept: t.kept[:0], endings: t.endings[:0], values: t.values[:0], wordings: t.wordings[:0]}
	}
}

func (t *tables) size() int {
	return max(cap(t.kept), cap(t.endings), cap(t.values), cap(t.wordings))
}

// extend takes n entries from the end of a slab. A full slab is replaced and
// not copied, so what it gave out stays where it is.
func extend[T any](slab *[]T, n int) []T {
	used := len(*slab)
	if used+n > cap(*slab) {
		*slab, used = make([]T, 0, 2*cap(*slab)+n+128), 0
	}
	*slab = (*slab)[:used+n]
	return (*slab)[used : used+n : used+n]
}

// restart begins the search again with tables, which are of little use unless
// the outermost calls have them too.
func (m *machine) restart() *instruction {
	m.repeats, m.tables.wanted = m.found, true
	m.rewind(len(m.start.term.args))
	return m.start
}

// tabling reports whether a call is to go through the tables. The demon looks
// at a phrase's callers, so none with a conjunction ahead of it can.
func (m *machine) tabling(in *instruction) bool {
	return m.patience < 0 && in.other != nil && (in.op == opGoal || m.conjunct == 0 && m.pos >= m.lastConjunction)
}

// tabled replays a call if it is known, and otherwise records it.
func (m *machine) tabled(in *instruction) *instruction {
	if m.attempts++; int(m.attempts) == len(m.records) {
		push(&m.records)
	}
	a := &m.records[m.attempts]
	a.outer, a.start, a.reach, a.current = m.attempt, m.pos, m.pos, -1
	a.goal, a.allowed, a.fewest, a.refused = in.op == opGoal, m.rare, m.rare, false
	m.identify(a, in)
	if a.table = m.findTable(a.key); a.table != nil {
		return m.consult(in)
	}
	a.endings, a.whole = a.endings[:0], m.tables.size() < limit.GrammarCells
	a.shortest, a.longest = limit.Words, 0
	m.choose(chooseToKeep, in)
	m.attempt = m.attempts
	return in.other
}

func (m *machine) findTable(key uint64) *table {
	t := m.tables.byKey[key]
	for t != nil && (t.rare > m.rare || t.refused && t.rare < m.rare || !m.continuesWith(t.words)) {
		t = t.other
		m.fuel--
	}
	return t
}

func (m *machine) continuesWith(words []*word) bool {
	for i, w := range words {
		if m.wordAt(int(m.pos)+i) != w {
			return false
		}
	}
	return true
}

// ended is run when a recorded call ends. It fails if that ending is dead.
func (m *machine) ended(in *instruction) *instruction {
	a := &m.records[m.attempt]
	if a.current >= 0 && a.found != m.found {
		a.endings[a.current].live = true
	}
	known := len(a.endings)
	a.current, a.found = m.classify(a), m.found
	// With no choice left inside the call, this is its last ending.
	if top := len(m.choices) - 1; top >= 0 && m.choices[top].kind == chooseToKeep && m.choices[top].attempts == m.attempt {
		m.choices = m.choices[:top]
		m.keep(a)
	}
	m.passOn(a)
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

// passOn tells the attempt around a what a has depended on.
func (m *machine) passOn(a *attempt) {
	outer := &m.records[a.outer]
	outer.fewest, outer.refused = min(outer.fewest, a.fewest), outer.refused || a.refused
	if a.reach > a.start {
		outer.reach = max(outer.reach, a.reach)
	}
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

// keep makes a table of an attempt that has run out of clauses.
func (m *machine) keep(a *attempt) {
	if !a.whole || m.err != nil {
		return
	}
	t := &extend(&m.tables.kept, 1)[0]
	if m.wording == nil {
		m.wording = extend(&m.tables.wordings, len(m.words)+1)
		m.wording[copy(m.wording, m.words)] = m.wordAt(len(m.words))
	}
	t.words, t.endings = m.wording[a.start:a.reach], extend(&m.tables.endings, len(a.endings))
	for i := range t.endings {
		t.endings[i] = a.endings[i]
		t.endings[i].live = false
	}
	if m.tables.byKey == nil {
		m.tables.byKey = map[uint64]*table{}
	}
	t.rare, t.refused, t.other = a.allowed-a.fewest, a.refused, m.tables.byKey[a.key]
	m.tables.byKey[a.key] = t
}
