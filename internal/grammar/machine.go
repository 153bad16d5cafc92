package grammar

import (
	"math"
	"slices"
)

// A machine searches for the analyses of one plane or the proofs of one goal.
// Its stacks only grow as it goes forward, and backtracking cuts them back, so
// at a solution the frames are the derivation, in order.
type machine struct {
	*Run
	state
	start     *instruction
	words     []*word
	allowance int32 // of rare rules

	cells   []value
	trail   []int32 // the cells that have been bound
	frames  []frame
	gaps    []gap
	choices []choice

	fuel int // steps until the budget and the context are next checked
	stop Stop
	err  error

	atEnd    *instruction // what follows when a word is wanted and none is left
	expected *expectation

	demon     bool
	carryOn   bool         // the demon has had its turn before this instruction
	suspended []suspension // by the frame of the right conjunct

	lastConjunction int32 // the position after it

	building bool         // trees are wanted
	patience int          // the failures left before the search starts again with tables
	repeats  int          // the analyses that it gave before that
	found    int          // grows whenever the search gets to an analysis
	wording  []*word      // a copy of the words and their end, for tables to keep
	leads    map[lead]int // to the ending that succeeded
	records  []attempt
	hash     uint64

	exporter
}

// state is where the machine stands.
type state struct {
	frame, env int32
	pos        int32 // the next word
	gap        int32 // the top of the extraposition list, or 0
	rare       int32 // the uses of rare that are left
	conjunct   int32 // the frame of the demon's innermost open conjunction, or 0

	attempts, attempt int32 // the newest, and the innermost that is being recorded
	probe             int32 // the number of choices up to the oldest replay, or 0
}

// A frame is a clause in use, or something that a body added to the tree.
type frame struct {
	call       *instruction // in the caller's body
	clause     *clause
	env        int32
	caller     int32
	owner      int32 // its parent in the tree: the caller, unless the demon has been at work
	choices    int32 // how many a cut leaves
	start, end int32
	stalled    int32 // the calls around it since a word was read
	kind       frameKind
}

type frameKind uint8

const (
	frameHidden frameKind = iota // what it holds goes to its owner
	frameNode
	frameNote // env is the cell that holds the note
	frameItem
	frameShift
)

// A gap is an entry of the extraposition list.
type gap struct {
	*extraposed
	env, below int32
	words      bool // it, or an entry below it, is a terminal
}

// A choice is a way that is still to be tried.
type choice struct {
	in      *instruction
	clauses []*clause
	state
	cells, trail, frames, gaps int32
	phrase                     int32 // the frame that the demon is to try
	kind                       choiceKind
}

type choiceKind uint8

const (
	chooseBranch  choiceKind = iota // go on at in
	chooseClauses                   // call in with the clauses that are left
	chooseGap                       // find in on the extraposition list
	chooseToKeep                    // the tables' choices
	chooseToReplay
	chooseToDerive
	chooseToConjoin // the demon's choices, in the order that it tries them
	chooseToWiden
	chooseToMerge
	chooseToCarryOn
)

// reset readies the machine for a search whose goal has so many variables.
func (m *machine) reset(variables int) {
	m.words, m.allowance, m.stop, m.err = m.words[:0], 0, Stop{}, nil
	m.atEnd, m.expected, m.building = nil, nil, false
	m.demon, m.lastConjunction = false, 0
	m.patience, m.repeats, m.found, m.wording = math.MaxInt, 0, 0, nil
	if len(m.leads) > 0 {
		clear(m.leads)
	}
	m.rewind(variables)
}

func (m *machine) rewind(variables int) {
	m.state = state{rare: m.allowance}
	m.cells, m.trail, m.choices = m.cells[:0], m.trail[:0], m.choices[:0]
	m.frames = append(m.frames[:0], frame{})
	m.gaps = append(m.gaps[:0], gap{})
	m.allocate(int32(variables))
}

// solve runs to the next solution, from in or, if that is nil, from the last
// choice. Each step returns the instruction that follows, or nil if it fails.
func (m *machine) solve(in *instruction) bool {
	for {
		if in == nil {
			if len(m.choices) == 0 || m.err != nil {
				return false
			}
			in = m.backtrack()
			continue
		}
		if m.demon && in.rest != nil && m.interrupts(in) {
			in = nil
			continue
		}
		switch in.op {
		case opWord:
			in = m.word(in)
		case opPhrase:
			if m.tabling(in) {
				in = m.tabled(in)
			} else {
				in = m.phrase(in)
			}
		case opEnded:
			in = m.ended(in)
		case opGoal:
			if m.tabling(in) {
				in = m.tabled(in)
			} else {
				in = m.call(in, in.procedure, value{in.term, m.env})
			}
		case opBuiltin:
			in = in.after(in.procedure.builtin(m, value{in.term, m.env}))
		case opReturn:
			in = m.leave()
		case opSuffice:
			return true
		case opAccept:
			if in = nil; m.finished() && m.isNew() {
				return true
			}
		default:
			in = m.control(in)
		}
	}
}

func (in *instruction) after(succeeded bool) *instruction {
	if succeeded {
		return in.next
	}
	return nil
}

func (m *machine) control(in *instruction) *instruction {
	switch in.op {
	case opCall:
		return m.callVariable(in)
	case opIf:
		m.cells[m.env+in.slot].env = int32(len(m.choices))
		m.choose(chooseBranch, in.other)
	case opEither:
		m.choose(chooseBranch, in.other)
	case opThen:
		return m.cut(in, m.cells[m.env+in.slot].env)
	case opLocal:
		return m.cut(in, m.cells[m.env+in.slot].env+1)
	case opCut:
		return m.cut(in, m.frames[m.frame].choices)
	case opFail:
		return nil
	case opItem:
		m.record(frameItem, in, m.env)
	case opShift:
		m.record(frameShift, in, m.env)
	}
	return in.next
}

func (m *machine) cut(in *instruction, choices int32) *instruction {
	if choices < m.probe {
		return m.confirm() // there would be no going back to derive it afterwards
	}
	m.choices = m.choices[:min(int(choices), len(m.choices))]
	return in.next
}

// record adds something to the tree under the current frame.
func (m *machine) record(kind frameKind, in *instruction, env int32) {
	m.frames = append(m.frames, frame{kind: kind, call: in, env: env, owner: m.frame, start: m.pos, end: m.pos})
}

func (m *machine) choose(kind choiceKind, in *instruction) *choice {
	c := push(&m.choices)
	c.kind, c.in, c.state = kind, in, m.state
	c.cells, c.trail = int32(len(m.cells)), int32(len(m.trail))
	c.frames, c.gaps = int32(len(m.frames)), int32(len(m.gaps))
	return c
}

// push lengthens a stack by an entry, which still holds whatever it last did.
func push[T any](stack *[]T) *T {
	n := len(*stack)
	if n == cap(*stack) {
		*stack = slices.Grow(*stack, n+32)
	}
	*stack = (*stack)[:n+1]
	return &(*stack)[n]
}

func (m *machine) backtrack() *instruction {
	if m.patience--; m.patience == -1 {
		return m.restart()
	}
	c := &m.choices[len(m.choices)-1]
	m.choices = m.choices[:len(m.choices)-1]
	m.undo(c.trail)
	m.state = c.state
	m.cells, m.frames, m.gaps = m.cells[:c.cells], m.frames[:c.frames], m.gaps[:c.gaps]
	if !m.spend(1) {
		return nil
	}
	switch c.kind {
	case chooseClauses:
		return m.retry(c.in, c.clauses)
	case chooseGap:
		return m.fillGap(c.in)
	case chooseToKeep:
		m.keep(&m.records[m.attempts])
		m.passOn(&m.records[m.attempts])
		return nil
	case chooseToReplay:
		return m.replay(c.in)
	case chooseToDerive:
		return m.derive(c.in, 0)
	case chooseToConjoin:
		return m.conjoin(c.in, c.phrase)
	case chooseToWiden:
		return m.widen(c.in, c.phrase)
	case chooseToMerge:
		return m.merge(c.in)
	case chooseToCarryOn:
		m.carryOn = true
	}
	return c.in
}
