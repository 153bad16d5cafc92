package grammar

import (
	_ "embed"
	"slices"

	"github.com/coordgen/coordgen/semantics"
)

// In McCord's one-pass mode there is no tree: the logical form is built while
// parsing. As in his compiler, each rule is rewritten. Its non-terminals get
// three more arguments (the label of the strong phrase that they are in, and
// its items before and after them), and a strong rule ends by calling semant.
//
//	det => +D: $dt(D,Sem): Q/P-Sem.
//
//	'$det'(_,In,Out) --> [D], {dt(D,Sem)}, {Items = [Q/P-Sem]}, {semant(det,Items,In,Out)}.

//go:embed onepass.pl
var onePassLibrary string

// OnePass reports whether the grammar asks, by :- one_pass, for Run.Forms.
func (g *Grammar) OnePass() bool { return g.onePassStart != nil }

// Forms yields the logical forms of a simple sentence, not yet simplified, and
// builds no tree. It is only for a grammar that is OnePass.
func (r *Run) Forms(words []string, rare int, yield func(*semantics.Term) bool) error {
	m := r.reading(r.grammar.onePassStart, words, rare)
	defer r.free()
	m.building = true
	for in := m.start; m.solve(in); in = nil {
		if form := m.instance(&firstSlot, nil); m.err != nil || !yield(form) {
			break
		}
	}
	return m.err
}

// A writtenRule is a rule as it was read.
type writtenRule struct {
	compiler
	left, body *term
}

// compileOnePass adds the one-pass twin of each rule.
func (l *loader) compileOnePass(start *symbol) {
	l.add(l.read(&source{"one-pass library", onePassLibrary}))
	for _, rule := range l.written {
		t := threader{compiler: rule.compiler}
		t.uses = nil
		left, body := t.rule(rule.left, rule.body)
		twin := t.compiler.rule(&left, &body)
		twin.src = rule.src
		l.add([]*clause{twin})
	}

	// '$start'(Form) --> '$sent'(…, _, [], Items), {'$whole'(Items, Form)}.
	t := threader{compiler: compiler{loader: l, src: &source{}, variables: start.arity, condition: noCondition}}
	form := t.fresh()
	t.label = t.fresh()
	phrase, items := t.thread(&start.term, *l.symbols.atom(semantics.Nil))
	left, body := l.symbols.compound("$", form), t.then(phrase, "$whole", items, form)
	l.add([]*clause{t.compiler.rule(&left, &body)})
	l.onePassStart = l.starter(left.sym)
}

// A threader rewrites one rule for the one-pass mode.
type threader struct {
	compiler
	label term
}

func (t *threader) fresh() term {
	t.variables++
	return term{slot: t.variables - 1}
}

func (t *threader) twin(phrase *term, more ...term) term {
	twin := t.symbols.compound("$"+phrase.sym.name, slices.Concat(phrase.args, more)...)
	twin.at = phrase.at
	if p := phrase.sym.nonterminal; p != nil && p.declared {
		nonterminal(twin.sym).declared = true
	}
	return twin
}

// then returns (before, {name(args...)}).
func (t *threader) then(before term, name string, args ...term) term {
	return t.symbols.compound(",", before, t.symbols.compound("{}", t.symbols.compound(name, args...)))
}

func (t *threader) rule(left, body *term) (term, term) {
	var item *term
	if left.is(":", 2) {
		left, item = &left.args[0], &left.args[1]
	}
	head := left
	if left.is(",", 2) || left.is("...", 2) {
		head = &left.args[0]
	}
	outer, in, out := t.fresh(), t.fresh(), t.fresh()
	weak, start := t.weak[head.sym.name], in
	if t.label = outer; !weak {
		t.label, start = *head, *t.symbols.atom(semantics.Nil)
	}
	threaded, items := t.thread(body, start)
	if item != nil {
		items = t.symbols.compound(semantics.Cons, *item, items)
	}
	if weak {
		threaded = t.then(threaded, "$same", items, out)
	} else {
		threaded = t.then(threaded, "$semant", t.label, items, in, out)
	}
	twin := t.twin(head, outer, in, out)
	if head != left {
		twin = t.symbols.compound(left.sym.name, twin, t.extraposed(&left.args[1]))
	}
	return twin, threaded
}

// extraposed rewrites the rest of a left side, whose phrases add no items.
func (t *threader) extraposed(rest *term) term {
	switch {
	case rest.is(",", 2), rest.is("...", 2):
		return t.symbols.compound(rest.sym.name, t.extraposed(&rest.args[0]), t.extraposed(&rest.args[1]))
	case isTerminals(rest):
		return *rest
	}
	items := t.fresh()
	return t.twin(rest, t.fresh(), items, items)
}

// thread rewrites a body, given the items before it, last first. It also
// returns the items after it.
func (t *threader) thread(body *term, in term) (threaded, out term) {
	nothing := *t.symbols.atom(semantics.Nil)
	switch {
	case isTerminals(body), body.is("{}", 1), body.is("$", 1), body.is("!", 0), body.is("/", 0), body.is("nil", 0) && t.modular:
		return *body, in
	case body.is(",", 2), body.is(":", 2), body.is("->", 2):
		first, between := t.thread(&body.args[0], in)
		second, out := t.thread(&body.args[1], between)
		return t.symbols.compound(body.sym.name, first, second), out
	case body.is(";", 2), body.is("|", 2):
		out = t.fresh()
		return t.symbols.compound(";", t.branch(&body.args[0], in, out), t.branch(&body.args[1], in, out)), out
	case body.is(`\+`, 1):
		denied, _ := t.thread(&body.args[0], in)
		return t.symbols.compound(`\+`, denied), in
	}
	switch out = t.fresh(); {
	case body.is("-", 2) && t.modular:
		return t.then(nothing, "$same", t.symbols.compound(semantics.Cons, *body, in), out), out
	case (body.is("%", 1) || body.is("%", 2)) && t.modular:
		features := body.args[:len(body.args)-1]
		shift := t.then(nothing, "$shift", t.label, t.symbols.list(features, nothing), in, out)
		rest, out := t.thread(&body.args[len(body.args)-1], out)
		return t.symbols.compound(",", shift, rest), out
	}
	return t.twin(body, t.label, in, out), out
}

// branch threads one alternative, so that it ends with the same items as the other.
func (t *threader) branch(body *term, in, out term) term {
	threaded, items := t.thread(body, in)
	if threaded.is("->", 2) {
		return t.symbols.compound("->", threaded.args[0], t.then(threaded.args[1], "$same", items, out))
	}
	return t.then(threaded, "$same", items, out)
}
