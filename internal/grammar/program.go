package grammar

import "slices"

// A procedure is the rules of a non-terminal or the clauses of a predicate.
type procedure struct {
	sym     *symbol
	clauses []*clause

	byKey, byWord index // by first argument, and by first word

	builtin builtin
	members map[*symbol]bool // if the built-in only asks for one of these
	foreign *Foreign

	declared   bool // by :- dynamic, so it may have no clauses
	extraposed bool // some rule puts it on the extraposition list
}

func (p *procedure) defined() bool {
	return p != nil && (len(p.clauses) > 0 || p.builtin != nil || p.foreign != nil || p.declared || p.extraposed)
}

// candidates returns the clauses among which are all that match a first
// argument with this functor, which is nil if the argument is unbound.
func (p *procedure) candidates(key *symbol) []*clause { return p.byKey.find(key, p.clauses) }

// startingWith returns the rules among which are all that could start at w.
func (p *procedure) startingWith(w *word) []*clause {
	if w.term == nil {
		return p.clauses
	}
	return p.byWord.find(w.term.sym, p.clauses)
}

func (p *procedure) index() {
	if p != nil {
		p.byKey = newIndex(p.clauses, func(c *clause) *symbol { return c.key })
		p.byWord = newIndex(p.clauses, func(c *clause) *symbol { return c.first })
	}
}

// An index narrows a long procedure down. A short one has the zero index.
type index struct {
	keyed map[*symbol][]*clause // with the open ones among them, in order
	open  []*clause             // those that have no key
}

// scanned is the most clauses that are quicker to scan than to look up.
const scanned = 8

func newIndex(clauses []*clause, keyOf func(*clause) *symbol) index {
	if len(clauses) <= scanned {
		return index{}
	}
	x := index{keyed: map[*symbol][]*clause{}}
	for _, c := range clauses {
		if key := keyOf(c); key != nil {
			if x.keyed[key] == nil {
				x.keyed[key] = slices.Clone(x.open)
			}
			x.keyed[key] = append(x.keyed[key], c)
			continue
		}
		// Each key repeats the open clauses, which pays only while they are few.
		if x.open = append(x.open, c); len(x.open) > 4*scanned {
			return index{}
		}
		for key := range x.keyed {
			x.keyed[key] = append(x.keyed[key], c)
		}
	}
	if len(x.open)+scanned > len(clauses) {
		return index{}
	}
	return x
}

func (x *index) find(key *symbol, all []*clause) []*clause {
	if x.keyed == nil || key == nil {
		return all
	}
	if clauses, ok := x.keyed[key]; ok {
		return clauses
	}
	return x.open
}

// A clause is a grammar rule, a Prolog clause or a fact.
type clause struct {
	key       *symbol      // the functor of the first argument, if it has one
	body      *instruction // nil in a fact
	first     *symbol      // the word that a rule starts with, if it spells one out
	memo      int32        // where any other rule's outlook is kept
	variables int32
	kind      frameKind // what it leaves in the tree
	head      term
	item      *term
	pushes    []extraposed // the rest of a rule's left side
	src       *source      // nil in what is not the grammar's own text
	rule      bool
	modular   bool // a rule written with =>
	empty     bool // a rule with nothing but [] for a body
}

func newClause(head term, variables int32) *clause {
	c := &clause{head: head, variables: variables}
	if len(head.args) > 0 {
		c.key = head.args[0].sym
	}
	var few [16]int32
	var position int32
	c.head.markFresh(append(few[:0], make([]int32, variables)...), &position)
	return c
}

// An extraposed symbol is one that a rule leaves for a later rule to find, as
// trace in
//
//	marker ... trace --> [that].
type extraposed struct {
	term     *term
	terminal bool
	adjacent bool // written after a comma: no word may be read before it is found
}

// An instruction is one step of a body.
type instruction struct {
	op        opcode
	slot      int32 // of the variable that remembers a condition's choices
	memo      int32 // where the outlook of a non-terminal or a fork is kept
	term      *term
	procedure *procedure
	next      *instruction
	other     *instruction // the second branch of a fork, or a call's twin that ends in opEnded

	// rest lists the symbols of the rule from here on. It is set where one of
	// them starts, which is where the conjunction demon may step in.
	rest *term
}

type opcode uint8

const (
	opWord    opcode = iota // read a word that unifies with term
	opPhrase                // parse the non-terminal term
	opGoal                  // prove term
	opBuiltin               // prove term, in Go
	opCall                  // prove what the variable term stands for
	opEither                // go on, and on failure take other
	opIf                    // as opEither, remembering the choices so far
	opThen                  // drop the choices made since opIf, its own included
	opLocal                 // a cut inside a condition: opThen, but keeping opIf's own
	opCut                   // drop the choices made since the clause was called
	opFail                  // backtrack
	opItem                  // give the node a logical terminal
	opShift                 // make the node so far its own first daughter
	opEnded                 // note how a tabled call has ended
	opReturn                // end the body
	opSuffice               // end the search: the words are the start of a sentence
	opAccept                // end the analysis
)
