package grammar

import (
	"fmt"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/semantics"
)

// A reader reads the clauses of one file, by operator precedence.
type reader struct {
	lexer
	symbols   *symbolTable
	operators *operators

	token, previous token
	tokens          int              // read in this clause
	slots           map[string]int32 // of this clause's named variables
	uses            []int            // of each variable
}

// A setting says how the marks that have two uses are read at some place.
type setting struct {
	argument bool // a comma or bar ends the term
	data     bool // a colon is tight
}

func newReader(src *source, symbols *symbolTable, ops *operators) *reader {
	r := &reader{lexer: lexer{source: src}, symbols: symbols, operators: ops, slots: map[string]int32{}}
	r.advance()
	return r
}

// clause reads the next clause, and reports false at the end or on an error.
func (r *reader) clause() (term, bool) {
	if r.token.kind == tokenEOF {
		return term{}, false
	}
	clear(r.slots)
	r.tokens, r.uses = 0, r.uses[:0]
	t := r.term(topPriority, setting{})
	if r.token.kind != tokenStop {
		r.unexpected("an operator or a full stop")
	}
	if r.err != nil {
		return term{}, false
	}
	r.advance()
	return t, true
}

func (r *reader) advance() {
	if r.tokens++; r.tokens > limit.ClauseTokens {
		r.fail(r.token.at, (&limit.Error{What: "tokens in a clause", Most: limit.ClauseTokens}).Error(), "")
	}
	r.previous, r.token = r.token, r.next()
}

func (r *reader) accept(mark string) bool {
	found := r.token.isMark(mark)
	if found {
		r.advance()
	}
	return found
}

func (r *reader) term(most int, in setting) term {
	left, priority := r.operand(most, in)
	for {
		op, ok := r.infix(in)
		if !ok || op.priority > most || op.left < priority {
			return left
		}
		name := r.token.text
		switch name {
		case ":-", "<-":
			in.data = true
		case ".":
			name = semantics.Cons
		}
		r.advance()
		left, priority = r.symbols.compound(name, left, r.term(op.right, in)), op.priority
	}
}

// infix returns the operator that the current token is, if it is one here.
func (r *reader) infix(in setting) (operator, bool) {
	if r.token.kind != tokenName && (r.token.kind != tokenMark || in.argument) {
		return operator{}, false
	}
	if r.token.text == ":" {
		if in.data {
			return tightColon, true
		}
		return looseColon, true
	}
	op, ok := r.operators.infix[r.token.text]
	return op, ok
}

func (r *reader) operand(most int, in setting) (t term, priority int) {
	first := r.token
	if first.kind == tokenEOF || first.kind == tokenStop || first.kind == tokenMark && !opens(first) {
		r.unexpected("a term")
		return term{}, 0
	}
	r.advance()
	switch first.kind {
	case tokenVariable:
		t = r.variable(first)
	case tokenNumber:
		t = *r.symbols.number(first.text)
	case tokenText:
		t = *r.symbols.atom(first.text)
		t.text = true
	case tokenMark:
		t = r.bracketed(first, in)
	default:
		t, priority = r.named(first, most, in)
	}
	t.at = first.at
	return t, priority
}

func opens(t token) bool { return t.kind == tokenMark && strings.Contains("([{", t.text) }

// touching reports whether no space parts the current token from the last.
func (r *reader) touching() bool { return r.token.at == r.previous.end }

func (r *reader) variable(name token) term {
	if r.token.isMark("(") && r.touching() {
		r.fail(name.at, name.text+" is a variable, so it takes no arguments", "start a name with a small letter")
	}
	slot, seen := r.slots[name.text]
	if !seen || name.text == "_" {
		slot = int32(len(r.uses))
		r.slots[name.text], r.uses = slot, append(r.uses, 0)
	}
	r.uses[slot]++
	return term{slot: slot}
}

// named reads what starts with a name: a compound, a negative number, a prefix
// operator with its operand, or an atom.
func (r *reader) named(name token, most int, in setting) (term, int) {
	if open := r.token; r.touching() && r.accept("(") {
		args := r.arguments()
		r.close(open, ")")
		return r.symbols.compound(name.text, args...), 0
	}
	if name.kind == tokenName && name.text == "-" && r.token.kind == tokenNumber && r.touching() {
		r.advance()
		return *r.symbols.number("-" + r.previous.text), 0
	}
	if op, ok := r.operators.prefix[name.text]; ok && name.kind == tokenName && r.startsOperand() {
		return r.symbols.compound(name.text, r.term(min(op.right, most), in)), min(op.priority, most)
	}
	return *r.symbols.atom(name.text), 0
}

func (r *reader) startsOperand() bool {
	switch r.token.kind {
	case tokenEOF, tokenStop:
		return false
	case tokenMark:
		return opens(r.token)
	case tokenName:
		_, infix := r.operators.infix[r.token.text]
		_, prefix := r.operators.prefix[r.token.text]
		return prefix || !infix
	}
	return true
}

func (r *reader) bracketed(open token, in setting) (t term) {
	switch open.text {
	case "(":
		t = r.term(topPriority, setting{data: in.data})
		r.close(open, ")")
	case "{":
		t = r.symbols.compound("{}", r.term(topPriority, setting{data: true}))
		r.close(open, "}")
	default:
		t = *r.symbols.atom(semantics.Nil)
		if !r.token.isMark("]") {
			items := r.arguments()
			if r.accept("|") {
				t = r.argument()
			}
			t = r.symbols.list(items, t)
		}
		r.close(open, "]")
	}
	return t
}

func (r *reader) argument() term { return r.term(topPriority, setting{argument: true, data: true}) }

func (r *reader) arguments() []term {
	var few [8]term
	args := append(few[:0], r.argument())
	for r.accept(",") {
		args = append(args, r.argument())
	}
	return append([]term(nil), args...)
}

func (r *reader) close(open token, mark string) {
	if r.accept(mark) || r.err != nil {
		return
	}
	if r.token.kind == tokenStop || r.token.kind == tokenEOF {
		r.fail(open.at, fmt.Sprintf("this %q is not closed before %v", open.text, r.token), fmt.Sprintf("add %q", mark))
	}
	r.unexpected(fmt.Sprintf("a comma or %q", mark))
}

// unexpected reports the current token, with a guess at the slip behind it.
func (r *reader) unexpected(wanted string) {
	if r.err != nil {
		return
	}
	at, hint := r.token.at, ""
	_, isOperator := r.operators.infix[r.token.text]
	switch found := r.token; {
	case wanted == "a term":
		if r.previous.isMark(",") {
			hint = "remove the comma before it"
		} else if r.previous.text == "-->" {
			hint = "an empty rule is written with []"
		}
	case r.previous.text == "#" || r.previous.text == "//":
		at, hint = r.previous.at, "a comment starts with %"
	case found.kind == tokenVariable && r.previous.kind == tokenVariable:
		hint = "a rule is written in small letters, with commas: s --> np, vp."
	case found.kind == tokenEOF, r.nesting == 0 && found.kind != tokenMark && r.text[at-1] == '\n':
		at, hint = r.previous.end, "end the clause with a full stop"
	case r.nesting == 0 && found.kind != tokenMark && !isOperator && strings.Contains(r.text[r.previous.end:at], "\n"):
		at, hint = r.previous.end, "add a full stop or a comma"
	case found.isMark("(") && r.previous.kind == tokenName:
		hint = "remove the space before the bracket"
	case found.kind == tokenMark && !opens(found):
		hint = "check that the brackets match"
	case isOperator && found.kind == tokenName && r.operators.infix[found.text].priority == topPriority:
		hint = "the clause before this one may lack its full stop"
	case isOperator && found.kind == tokenName:
		hint = "add brackets to show what it joins"
	case found.kind == tokenName && startsWith(found.text, isSymbolChar):
		hint = "it is no operator; a rule's arrow is --> and a comment starts with %"
	default:
		hint = "a comma may be missing"
	}
	r.fail(at, fmt.Sprintf("expected %s, found %v", wanted, r.token), hint)
}
