package ask

import (
	"math/big"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/vocab"
)

// A cond is a condition whose words may still have several senses. A logical
// form is built into conds, kinds choose among their senses, and what is left
// is emitted as the goals of a query.
type cond struct {
	op      op
	vars    []*variable
	word    string // for messages
	options []option
	names   []vocab.Name
	bodies  [][]*cond

	order    query.Order
	from, to int
	tally    query.Op
	whole    bool // an average or percentage drops its fraction
	unsaid   bool // no phrase describes the owner, the first variable
}

// An op says what a cond means. They are emitted in this order.
type op uint8

const (
	named    op = iota // X goes by one of the names
	related            // the variables are in one of the options
	all                // the one body holds
	first              // the first body that the kinds allow
	tallied            // N, X: N counts, totals or averages the X of the body
	best               // X, V: X ranks as wanted by V in the body
	percent            // P, X, Y
	anyOf              // some body holds
	same               // X, Y
	compared           // X, Y
	negated            // the body does not hold
)

// A variable stands for a thing, a name or a number in one place of a form.
type variable struct {
	id    int
	start vocab.Kinds // what it may be before any word is heard
	guess vocab.Kinds // by its nouns, or nil
	noun  string

	name    string   // if it stands for one
	amount  *big.Rat // if it stands for a number, which unit may qualify
	plural  bool
	related bool // something is said of it that the tables must hold

	// What makes it the value of something: a country's capital or area.
	owner    *variable
	measures []option  // for a number, the senses that give it
	implicit bool      // its noun came with no owner
	unsaid   bool      // it is an owner that no phrase describes
	row      *variable // set if the number is added up, to tell its sources apart
	answer   *variable // for what is asked: the thing that it is said to be

	phrase     *phrase // the noun phrase that binds it
	restricted bool    // its restriction has been built

	// Set while emitting.
	slot    query.Var
	placed  bool
	sourced bool // some goal gives it its values, in this unit
	unit    *vocab.Unit
	rowed   bool      // its owner alone does not tell its sources apart
	like    *variable // it takes its values from this one
}

// A phrase is a quantifier in its place in a form.
type phrase struct {
	quantifier
	outer *scope
}

// A scope gives the variables of a form their meanings, innermost first. A form
// may use one variable for several quantifiers.
type scope struct {
	term  *term
	v     *variable
	outer *scope
}

func (s *scope) with(t *term, v *variable) *scope { return &scope{t, v, s} }

func (s *scope) lookup(t *term) *variable {
	for ; s != nil; s = s.outer {
		if s.term == t {
			return s.v
		}
	}
	return nil
}

func relate(word string, options []option, vars ...*variable) *cond {
	return &cond{op: related, word: word, options: options, vars: vars}
}

func equal(x, y *variable) *cond { return &cond{op: same, vars: []*variable{x, y}} }

func compare(x *variable, order query.Order, y *variable) *cond {
	return &cond{op: compared, order: order, vars: []*variable{x, y}}
}

func not(body ...*cond) *cond { return &cond{op: negated, bodies: [][]*cond{body}} }

func firstOf(bodies ...[]*cond) *cond { return &cond{op: first, bodies: bodies} }

func tally(op query.Op, result, x *variable, body []*cond) *cond {
	return &cond{op: tallied, tally: op, vars: []*variable{result, x}, bodies: [][]*cond{body}}
}
