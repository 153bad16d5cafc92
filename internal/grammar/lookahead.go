package grammar

import (
	"slices"

	"github.com/coordgen/coordgen/semantics"
)

// One word of lookahead spares the search every rule that could only fail. It
// never changes what is found, or in what order: where the answer is not plain
// from the rules, the lexicon and that word, the rule is tried.

// A word is a word of the input, or the end of it, with what has been worked
// out about the rules that might meet it.
type word struct {
	term     *term     // nil at the end
	outlooks []outlook // by memo number
	effort   int       // the clauses looked at to work them out
}

// An outlook says what a rule, or the rest of one, might do at a word.
type outlook uint8

const (
	mayRead outlook = 1 << iota // or do something else that matters, such as cut
	mayPass                     // succeed, reading nothing
	settled
	mayDoAnything = mayRead | mayPass
)

// The lookahead is outside the budget, so past these it gives up and lets rules be tried.
const (
	foresight  = 200     // calls deep
	mostEffort = 200_000 // clauses for one word
)

// ahead returns the next word, or nil if it cannot rule anything out.
func (m *machine) ahead() *word {
	if m.gaps[m.gap].words || m.demon && m.blindsDemon() || m.expected != nil && m.expected.at == int(m.pos) {
		return nil
	}
	return m.wordAt(int(m.pos))
}

// wordAt returns a word or the end, and nil past a prefix, where anything may follow.
func (m *machine) wordAt(pos int) *word {
	switch {
	case pos < len(m.words):
		return m.words[pos]
	case m.atEnd != nil:
		return nil
	}
	return m.end
}

// admits reports whether a rule is worth trying at w.
func (r *Run) admits(w *word, c *clause) bool {
	if c.first != nil {
		return w.term != nil && w.term.sym == c.first
	}
	if known := w.outlooks[c.memo]; known != 0 {
		return known != settled
	}
	return r.ruleOutlook(w, c, 0) != 0
}

// remember works an outlook out once. A rule that meets itself meanwhile is
// told that anything may happen.
func (w *word) remember(memo int32, depth int, work func() outlook) outlook {
	if w.outlooks[memo] == 0 && (depth > foresight || w.effort > mostEffort) {
		return mayDoAnything
	}
	if w.outlooks[memo] == 0 {
		w.outlooks[memo] = settled | mayDoAnything
		w.outlooks[memo] = settled | work()
	}
	return w.outlooks[memo] &^ settled
}

func (r *Run) ruleOutlook(w *word, c *clause, depth int) outlook {
	if c.first != nil {
		if r.admits(w, c) {
			return mayRead
		}
		return 0
	}
	return w.remember(c.memo, depth, func() outlook {
		o := r.bodyOutlook(w, c.body, depth+1)
		if o&mayPass != 0 && slices.ContainsFunc(c.pushes, func(e extraposed) bool { return e.terminal }) {
			return mayDoAnything // the next terminal need not come from the input
		}
		return o
	})
}

func (r *Run) bodyOutlook(w *word, in *instruction, depth int) (o outlook) {
	for ; ; in = in.next {
		switch in.op {
		case opReturn:
			return o | mayPass
		case opFail:
			return o
		case opCut:
			o |= mayRead
		case opEither, opIf:
			return o | w.remember(in.memo, depth, func() outlook {
				return r.bodyOutlook(w, in.next, depth+1) | r.bodyOutlook(w, in.other, depth+1)
			})
		case opWord:
			if r.mayBe(w, in) {
				o |= mayRead
			}
			return o
		case opPhrase:
			inner := w.remember(in.memo, depth, func() outlook { return r.phraseOutlook(w, in, depth+1) })
			if o |= inner & mayRead; inner&mayPass == 0 {
				return o
			}
		}
	}
}

func (r *Run) phraseOutlook(w *word, in *instruction, depth int) (o outlook) {
	if in.procedure.extraposed {
		o = mayPass
	}
	for _, c := range in.procedure.startingWith(w) {
		w.effort++
		if o != mayDoAnything && !clash(in.term, &c.head) {
			o |= r.ruleOutlook(w, c, depth)
		}
	}
	return o
}

// clash reports whether two terms differ at a place where neither has a variable.
func clash(a, b *term) bool {
	if a.sym == nil || b.sym == nil {
		return false
	}
	if a.sym != b.sym {
		return true
	}
	for i := range a.args {
		if clash(&a.args[i], &b.args[i]) {
			return true
		}
	}
	return false
}

// mayBe reports whether a terminal might read w and get past the goals after it.
func (r *Run) mayBe(w *word, terminal *instruction) bool {
	switch {
	case w.term == nil:
		return false
	case terminal.term.isVariable():
		t := trial{Run: r, word: w.term, patience: foresight}
		defer func() { w.effort += foresight - t.patience }()
		return t.mayHold(terminal.next, terminal.term.slot, true)
	}
	return terminal.term.sym == w.term.sym
}

// A trial follows the goals that look a word up, knowing nothing but the word.
type trial struct {
	*Run
	word     *term
	patience int
}

// mayHold reports whether the goals from in on might succeed with the word in
// the variable numbered slot.
func (t *trial) mayHold(in *instruction, slot int32, inRule bool) bool {
	for ; t.patience > 0; in = in.next {
		t.patience--
		switch in.op {
		case opWord, opPhrase, opReturn:
			return true
		case opFail:
			return false
		case opCut:
			if inRule {
				return true
			}
		case opEither, opIf:
			return t.mayHold(in.next, slot, inRule) || t.mayHold(in.other, slot, inRule)
		case opGoal, opBuiltin:
			if args := in.term.args; len(args) > 0 && args[0].isVariable() && args[0].slot == slot && !t.mayProve(in) {
				return false
			}
		}
	}
	return true
}

// mayProve reports whether a goal whose first argument is the word might succeed.
func (t *trial) mayProve(in *instruction) bool {
	p := in.procedure
	if p.members != nil {
		return p.members[t.word.sym]
	}
	if listed, closed := in.alternatives(); closed {
		return slices.ContainsFunc(listed, func(item *term) bool { return !clash(item, t.word) })
	}
	if p.builtin != nil {
		return !in.term.is("atom_number", 2) || isNumeral(t.word.sym.name)
	}
	clauses := p.candidates(t.word.sym)
	if p.foreign != nil {
		clauses = t.foreignClauses(p, t.word.sym)
	}
	t.patience -= len(clauses) / scanned
	for _, c := range clauses {
		if c.key != nil && c.key != t.word.sym || clash(in.term, &c.head) {
			continue
		}
		if c.key != nil || c.body == nil || t.mayHold(c.body, c.head.args[0].slot, false) {
			return true
		}
	}
	return false
}

// alternatives returns what W = the or member(W, [a,an]) lets its first
// argument be, and reports whether in is such a goal.
func (in *instruction) alternatives() ([]*term, bool) {
	switch t := in.term; {
	case in.op == opBuiltin && (t.is("=", 2) || t.is("==", 2)):
		return []*term{&t.args[1]}, true
	case in.op == opBuiltin && t.is("memberchk", 2), in.op == opGoal && t.is("member", 2) && in.procedure.fromLibrary():
		items, tail := t.args[1].elements()
		return items, tail.is(semantics.Nil, 0)
	}
	return nil, false
}
