package grammar

import "github.com/coordgen/coordgen/semantics"

// The conjunction demon is Dahl & McCord's (1983), after Woods's SYSCONJ. In
//
//	john saw | and mary heard | the train
//
// it suspends the parse at "and", where the verb phrase still wants an object,
// and picks a phrase that is under way (the sentence). It parses another of
// that kind until that one wants just what the first did. The two then merge:
// "the train" is read once, inside the second, and finishes both.

// Demon is Parse for a sentence that still has its conjunctions. Each becomes a
// node, the last daughter of its left conjunct, over its right conjunct.
// The trees are the 1983 program's, in its order, so a conjunct may have no words.
func (r *Run) Demon(words []string, rare int, yield func(*semantics.Node) bool) (Stop, error) {
	m := r.reading(r.grammar.start, words, rare)
	defer r.free()
	m.demon = true
	for i, w := range m.words {
		if r.grammar.conjunctions[w.term.sym] != nil {
			m.lastConjunction = int32(i + 1)
		}
	}
	return m.trees(yield)
}

// A suspension is a parse that waits for its right conjunct.
type suspension struct {
	wants    value // the symbols that were left in the interrupted rule
	phrase   int32 // the frame of the left conjunct
	gap      int32
	conjunct int32 // the suspension that this one is inside
	words    bool  // it, or one that it is inside, has extraposed terminals
}

// interrupts is asked before each symbol of a rule. If a conjunct could start
// or merge here, it leaves those as choices, with carrying on as the last.
func (m *machine) interrupts(in *instruction) bool {
	if m.carryOn {
		m.carryOn = false
		return false
	}
	f := &m.frames[m.frame]
	if f.clause == nil || f.clause.kind != frameNode {
		return false
	}
	starts := m.conjunction() != nil
	merges := m.conjunct != 0 && m.gap == 0 && in.rest.sym == m.suspended[m.conjunct].wants.sym
	// A right conjunct never returns: the only way out of it is to merge.
	stuck := in.op == opReturn && m.frame == m.conjunct
	if !starts && !merges {
		return stuck
	}
	if !stuck {
		m.choose(chooseToCarryOn, in)
	}
	if merges {
		m.choose(chooseToMerge, in)
	}
	if starts {
		m.choose(chooseToConjoin, in).phrase = m.frame
	}
	return true
}

// conjunction returns the label and item of the next word, as a clause's head
// and item, if it is a conjunction.
func (m *machine) conjunction() *clause {
	if int(m.pos) == len(m.words) {
		return nil
	}
	return m.grammar.conjunctions[m.words[m.pos].term.sym]
}

// blindsDemon reports whether a rule might get on without reading the next word.
func (m *machine) blindsDemon() bool { return m.conjunction() != nil || m.suspendsWords() }

func (m *machine) suspendsWords() bool { return m.conjunct != 0 && m.suspended[m.conjunct].words }

// conjoin starts a right conjunct for a phrase that is under way, and leaves
// the phrase around that one as the next to try.
func (m *machine) conjoin(in *instruction, phrase int32) *instruction {
	left := &m.frames[phrase]
	if phrase == 0 || phrase == m.conjunct || len(left.clause.pushes) > 0 {
		return nil
	}
	left.end = m.pos
	m.choose(chooseToWiden, in).phrase = phrase
	wanted, env := left.call, m.frames[left.caller].env
	waiting := suspension{value{in.rest, m.env}, phrase, m.gap, m.conjunct, m.gaps[m.gap].words || m.suspendsWords()}

	conj := m.conjunction()
	m.frames = append(m.frames, frame{
		kind: frameNode, clause: conj, env: m.allocate(conj.variables), owner: phrase, start: m.pos, end: m.pos,
	})
	m.pos++
	m.frames = append(m.frames, frame{
		clause: conj, env: env, caller: m.frame, owner: int32(len(m.frames) - 1), start: m.pos,
	})
	m.frame, m.env, m.gap = int32(len(m.frames)-1), env, 0
	m.conjunct = m.frame
	for int(m.conjunct) >= len(m.suspended) {
		push(&m.suspended)
	}
	m.suspended[m.conjunct] = waiting

	end := &m.grammar.afterConjunct
	rest := &term{sym: m.grammar.cons, args: []term{*wanted.term, *end.rest}}
	return &instruction{op: opPhrase, term: wanted.term, procedure: wanted.procedure, rest: rest, next: end}
}

// widen tries the phrase around one that is done with, if it needs no more words.
func (m *machine) widen(in *instruction, phrase int32) *instruction {
	if f := &m.frames[phrase]; m.mayEnd(f) {
		return m.conjoin(in, f.caller)
	}
	return nil
}

// mayEnd reports whether all that follows f in its caller's rule can be empty,
// and takes the first empty rule for each part.
func (m *machine) mayEnd(f *frame) bool {
	env := m.frames[f.caller].env
	in := f.call.next
	for in.op == opPhrase && m.matchEmpty(in.procedure, value{in.term, env}) {
		in = in.next
	}
	return in.rest != nil && in.rest.is(semantics.Nil, 0)
}

func (m *machine) matchEmpty(p *procedure, goal value) bool {
	m.fuel -= len(p.clauses) / scanned
	for _, c := range p.clauses {
		if c.empty && m.spend(1) {
			trail := int32(len(m.trail))
			if m.match(value{&c.head, m.allocate(c.variables)}, goal) {
				return true
			}
			m.undo(trail)
		}
	}
	return false
}

// merge ends the right conjunct where it wants what the left one did. The rest
// of the current rule stays where it is in the tree, but returns as the left
// conjunct would have.
func (m *machine) merge(in *instruction) *instruction {
	waiting := m.suspended[m.conjunct]
	if !m.unify(value{in.rest, m.env}, waiting.wants, 0) {
		return nil
	}
	for at := m.frame; at != m.conjunct; at = m.frames[at].caller {
		f := &m.frames[at]
		if len(f.clause.pushes) > 0 || !m.mayEnd(f) {
			return nil
		}
		f.end = m.pos
	}
	m.frames[m.conjunct].end = m.pos

	shared := m.frames[waiting.phrase]
	shared.kind, shared.clause, shared.env = frameHidden, m.frames[m.frame].clause, m.env
	shared.owner, shared.choices = m.frame, int32(len(m.choices))
	m.frames = append(m.frames, shared)
	m.frame, m.gap, m.conjunct = int32(len(m.frames)-1), waiting.gap, waiting.conjunct
	return in
}

// extendSpans makes a new tree's nodes cover the conjuncts and shared words under them.
func (m *machine) extendSpans() {
	for i := len(m.frames) - 1; i > 0; i-- {
		n := m.places[m.places[i].host].node
		n.End = max(n.End, int(m.frames[i].end))
		if parent := m.places[m.places[m.frames[i].owner].host].node; parent != nil {
			parent.End = max(parent.End, n.End)
		}
	}
}

// findConjunctions takes each word's first conjunction/3 fact, or the library's default.
func (g *Grammar) findConjunctions() {
	g.afterConjunct = instruction{op: opReturn, rest: g.symbols.atom(semantics.Nil)}
	g.conjunctions = map[*symbol]*clause{}
	for _, name := range []string{"conjunction", "$conjunction"} {
		p := g.predicate(name, 3)
		if p == nil {
			continue
		}
		for _, c := range p.clauses {
			if c.body == nil && c.key != nil && g.conjunctions[c.key] == nil {
				g.conjunctions[c.key] = &clause{head: c.head.args[1], item: &c.head.args[2], variables: c.variables, kind: frameNode}
			}
		}
	}
}
