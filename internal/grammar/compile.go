package grammar

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/semantics"
)

// A compiler turns one clause into instructions. It works from right to left,
// so that each is made knowing the one that follows it.
type compiler struct {
	*loader
	src       *source
	variables int32
	uses      []int // of each variable, while its clause is the last one read
	inRule    bool
	modular   bool
	reads     bool  // the body has a terminal or a non-terminal
	condition int32 // the slot of the enclosing condition, or noCondition
}

const noCondition = -1

func (c *compiler) fail(t *term, msg, hint string) {
	if c.err == nil {
		c.err = c.src.errorAt(t.at, msg, hint)
	}
}

// clause compiles Head :- Body, or a fact if body is nil.
func (c *compiler) clause(head, body *term) *clause {
	switch {
	case !head.callable():
		c.fail(head, "a clause must start with a name", "a word with a capital is a variable")
	case head.is("->", 2), head.is(":", 2), head.is("=", 2), head.is("-", 2):
		c.fail(head, "this is neither a rule nor a fact", "a rule's arrow is -->")
	case head.is(",", 2), head.is(";", 2), head.is("|", 2), head.is("...", 2):
		c.fail(head, "this is neither a rule nor a fact", "a rule needs -->, and each fact ends with a full stop")
	case head.is(semantics.Cons, 2):
		c.fail(head, "a list is no clause", "the full stop before it may be a slip for a comma")
	case head.is("conjunction", 3) && body == nil:
		c.checkConjunction(&head.args[1], &head.args[2])
	}
	var code *instruction
	if body != nil {
		code = c.goal(body, &instruction{op: opReturn})
	}
	compiled := newClause(*head, c.variables)
	compiled.body = code
	return compiled
}

func (c *compiler) checkConjunction(label, item *term) {
	const hint = "conjunction(or, conj(or), P*Q-(P;Q)) is the usual one"
	if !label.callable() {
		c.fail(label, "a conjunction's label needs a name", hint)
	}
	if !item.is("-", 2) || !item.args[0].is("*", 2) || !item.args[0].args[0].isVariable() || !item.args[0].args[1].isVariable() {
		c.fail(item, "a conjunction's item is P*Q-Form", hint)
	}
}

// rule compiles Left: Item --> Body, or Left => Body.
func (c *compiler) rule(left, body *term) *clause {
	c.inRule = true
	item, explicit := c.noItem, left.is(":", 2)
	if explicit {
		left, item = &left.args[0], &left.args[1]
		if !item.isVariable() && !item.is("-", 2) {
			c.fail(item, "a semantic item is Operator-Form", "l-man(X) conjoins man(X) on the left")
		}
	}
	c.hasItems = c.hasItems || explicit
	head, pushes := c.leftSide(left)
	code := c.body(body, &instruction{op: opReturn, rest: c.symbols.atom(semantics.Nil)})
	compiled := newClause(*head, c.variables)
	compiled.body, compiled.item, compiled.pushes = code, item, pushes
	compiled.rule, compiled.modular, compiled.empty = true, c.modular, code.op == opReturn
	if code.op == opWord {
		compiled.first = code.term.sym
	}
	if compiled.first == nil {
		compiled.memo = c.newMemo()
	}
	if c.reads || explicit {
		compiled.kind = frameNode
	}
	return compiled
}

// leftSide parts a rule's head from the symbols that it extraposes.
func (c *compiler) leftSide(left *term) (head *term, pushes []extraposed) {
	adjacent := false
	for more := true; more; {
		t := left
		if more = left.is(",", 2) || left.is("...", 2); more {
			t = &left.args[0]
		}
		switch {
		case head == nil:
			if head = t; !t.callable() || isTerminals(t) || t.is("{}", 1) {
				c.fail(t, "a rule must start with a non-terminal", "start its name with a small letter")
			}
		case isTerminals(t):
			for _, word := range c.words(t) {
				pushes = append(pushes, extraposed{word, true, adjacent})
				adjacent = true
			}
		case t.callable():
			nonterminal(t.sym).extraposed = true
			pushes = append(pushes, extraposed{t, false, adjacent})
		default:
			c.fail(t, "expected a non-terminal or a [word]", "")
		}
		if more {
			adjacent, left = left.is(",", 2), &left.args[1]
		}
	}
	return head, pushes
}

func isTerminals(t *term) bool {
	return t.text || t.is(semantics.Cons, 2) || t.is(semantics.Nil, 0) || t.is("+", 1)
}

// words returns the terminals of [the,W], +W or "the end". They are spelt as
// input arrives: in small letters, with digits as atoms.
func (c *compiler) words(t *term) []*term {
	var words []*term
	switch {
	case t.text:
		for word := range strings.FieldsSeq(t.sym.name) {
			words = append(words, c.symbols.atom(word))
		}
	case t.is("+", 1):
		words = []*term{&t.args[0]}
	default:
		var tail *term
		if words, tail = t.elements(); !tail.is(semantics.Nil, 0) {
			c.fail(tail, "a list of words cannot have an open end", "list each word: [A,B]")
		}
	}
	for i, word := range words {
		if len(word.args) > 0 {
			c.fail(word, "a terminal is one word", "quote a word that has a hyphen: 'ice-cream'")
		} else if word.isVariable() && c.usedOnce(word) {
			c.fail(word, "this is a variable, so it matches any word", "write the word in small letters, or [_] for any")
		} else if !word.isVariable() {
			words[i] = c.symbols.atom(strings.ToLower(word.sym.name))
		}
	}
	return words
}

// usedOnce reports whether a variable has a name, yet occurs nowhere else: [John].
func (c *compiler) usedOnce(variable *term) bool {
	return c.uses != nil && c.uses[variable.slot] == 1 && c.src.text[variable.at] != '_'
}

// body compiles the right side of a rule.
func (c *compiler) body(t *term, next *instruction) *instruction {
	switch {
	case t.is(",", 2), t.is(":", 2):
		return c.body(&t.args[0], c.body(&t.args[1], next))
	case t.is("nil", 0) && c.modular:
		return next
	case isTerminals(t):
		for _, word := range slices.Backward(c.words(t)) {
			c.reads = true
			written := c.symbols.list([]term{*word}, *c.symbols.atom(semantics.Nil))
			next = c.starts(&written, &instruction{op: opWord, term: word, next: next}, next)
		}
		return next
	}
	return c.starts(t, c.element(t, next), next)
}

// starts marks in as the first instruction of the symbol t.
func (c *compiler) starts(t *term, in, next *instruction) *instruction {
	rest := term{sym: c.cons, args: []term{*t, *c.symbols.atom(semantics.Nil)}}
	if next.rest != nil {
		rest.args[1] = *next.rest
	}
	if in != next {
		in.rest = &rest
	}
	return in
}

func (c *compiler) element(t *term, next *instruction) *instruction {
	if in := c.control(t, next, c.body); in != nil {
		return in
	}
	switch {
	case t.isVariable():
		c.fail(t, "a variable cannot stand for a phrase", "write [W] to read a word, and start a non-terminal with a small letter")
	case !t.callable():
		c.fail(t, "a number cannot stand for a phrase", "put a word in square brackets")
	case t.is("{}", 1), t.is("$", 1):
		return c.goal(&t.args[0], next)
	case t.is("-", 2) && c.modular:
		c.reads, c.hasItems = true, true
		return &instruction{op: opItem, term: t, next: next}
	case t.is("%", 1) && c.modular:
		return &instruction{op: opShift, next: c.element(&t.args[0], next)}
	case t.is("%", 2) && c.modular:
		return &instruction{op: opShift, term: &t.args[0], next: c.element(&t.args[1], next)}
	default:
		c.reads = true
		return c.calls(&instruction{op: opPhrase, memo: c.newMemo(), term: t, procedure: nonterminal(t.sym), next: next})
	}
	return next
}

func (c *compiler) goal(t *term, next *instruction) *instruction {
	if in := c.control(t, next, c.goal); in != nil {
		return in
	}
	switch {
	case t.is(",", 2), t.is("&", 2):
		return c.goal(&t.args[0], c.goal(&t.args[1], next))
	case t.is("once", 1):
		return c.ifThenElse(&t.args[0], next, &instruction{op: opFail}, c.goal)
	case t.is("true", 0):
		return next
	case t.isVariable():
		return &instruction{op: opCall, term: t, next: next}
	case !t.callable():
		c.fail(t, "a number is no goal", "")
		return next
	}
	return c.calls(&instruction{op: opGoal, term: t, procedure: predicate(t.sym), next: next})
}

func (c *compiler) newMemo() int32 {
	c.memos++
	return c.memos - 1
}

// calls remembers a call, to be linked once every file is read.
func (c *compiler) calls(in *instruction) *instruction {
	c.sites = append(c.sites, callSite{in, c.src, c.inRule})
	return in
}

// A part compiles a part of a rule's body or of a clause's.
type part func(t *term, next *instruction) *instruction

// control compiles what rules and clauses share, and returns nil for the rest.
func (c *compiler) control(t *term, next *instruction, compile part) *instruction {
	switch {
	case t.is("!", 0), t.is("/", 0):
		if c.condition != noCondition {
			return &instruction{op: opLocal, slot: c.condition, next: next}
		}
		return &instruction{op: opCut, next: next}
	case t.is(";", 2), t.is("|", 2):
		first, other := &t.args[0], compile(&t.args[1], next)
		if first.is("->", 2) {
			return c.ifThenElse(&first.args[0], compile(&first.args[1], next), other, compile)
		}
		return &instruction{op: opEither, memo: c.newMemo(), next: compile(first, next), other: other}
	case t.is("->", 2):
		return c.ifThenElse(&t.args[0], compile(&t.args[1], next), &instruction{op: opFail}, compile)
	case t.is(`\+`, 1):
		reads := c.reads
		defer func() { c.reads = reads }()
		return c.ifThenElse(&t.args[0], &instruction{op: opFail}, next, compile)
	}
	return nil
}

func (c *compiler) ifThenElse(condition *term, then, other *instruction, compile part) *instruction {
	outer, slot := c.condition, c.variables
	c.variables++
	c.condition = slot
	test := compile(condition, &instruction{op: opThen, slot: slot, next: then})
	c.condition = outer
	return &instruction{op: opIf, memo: c.newMemo(), slot: slot, next: test, other: other}
}

func predicate(s *symbol) *procedure {
	if s.predicate == nil {
		s.predicate = &procedure{sym: s}
	}
	return s.predicate
}

func nonterminal(s *symbol) *procedure {
	if s.nonterminal == nil {
		s.nonterminal = &procedure{sym: s}
	}
	return s.nonterminal
}
