package semantics

import (
	"fmt"
	"slices"
)

// maxSize bounds the symbols that translation or simplification visits. Each
// conjoined noun phrase doubles what is in its scope.
const maxSize = 2_000_000

var errSize = fmt.Errorf("the formula would be too large: over the limit of %d symbols", maxSize)

// Translate returns the logical form of a reshaped tree, by the 1983 paper's
// rules 1 to 10. Daughters modify their mother from right to left, each as its
// operator says:
//
//	l-P         P & the mother's form
//	r-P         the mother's form & P
//	@P-Q        Q, with the mother's form for P
//	P/Q-R       @P-R, with the mother's form for Q
//	P*Q-R       R, with the mother for P and the last daughter for Q
//	subst(X)-V  no change, but X stands for V
//	id-P        no change
//
// Unlike the 1983 program, it keeps a mother's own predicate inside her conjunct.
func Translate(reshaped *Node) (*Term, error) {
	var t translator
	form := t.modify(t.node(reshaped), item{op: New("l"), form: truth}).form
	for _, s := range t.substitutions {
		form = t.replace(form, s[0], s[1])
	}
	if t.err != nil {
		return nil, t.err
	}
	return form, nil
}

var truth = New("true")

// An item is Operator-Form. With conjuncts set, op is P*Q, and they wait to fill
// those holes until it is known what they modify.
type item struct {
	op, form  *Term
	conjuncts *[2]item
}

type translator struct {
	substitutions [][2]*Term
	visited       int
	err           error
}

func (t *translator) node(n *Node) item {
	if n.operator() == nil {
		t.fail(fmt.Errorf("the item of %s is %s, which is not Operator-Form", n.Label, n.Item))
		return item{op: New("id"), form: truth}
	}
	own, kids := item{op: n.Item.Args[0], form: n.Item.Args[1]}, n.Kids
	if n.IsConj() {
		own.conjuncts = &[2]item{1: t.node(kids[len(kids)-1])}
		kids = kids[:len(kids)-1]
	}
	for i := len(kids) - 1; i >= 0; i-- {
		switch modifier := t.node(kids[i]); {
		case n.IsConj(): // an earlier daughter wraps the whole conjunction
			own.form = t.modify(modifier, item{op: own.op, form: own.form}).form
		case kids[i].IsConj():
			own = conjoin(own, modifier)
		default:
			if bareVerbs(kids[i]) {
				slices.Reverse(modifier.conjuncts[:])
			}
			own = t.modifyLeft(modifier, own)
		}
	}
	return own
}

// bareVerbs finds the one place where the paper prints conjuncts out of text
// order: "saw and heard" is heard(X,Y)&saw(X,Y).
func bareVerbs(n *Node) bool {
	if !n.Label.Is("verb", 2) || len(n.Kids) != 1 || !n.Kids[0].IsConj() {
		return false
	}
	conj := n.Kids[0]
	return additive(conj) && conj.Item.Args[1].Name == "&" && len(conj.Kids[0].Kids) == 0
}

// conjoin makes the mother the left conjunct. If she is conjoined already, by a
// later daughter, the new conjunction nests inside that one.
func conjoin(mother, conj item) item {
	if mother.conjuncts != nil {
		mother.conjuncts[0] = conjoin(mother.conjuncts[0], conj)
		return mother
	}
	conj.conjuncts[0] = mother
	return conj
}

// modifyLeft applies a daughter that stands before the conjunctions, if any.
func (t *translator) modifyLeft(modifier, mother item) item {
	if mother.conjuncts == nil {
		return t.modify(modifier, mother)
	}
	mother.conjuncts[0] = t.modifyLeft(modifier, mother.conjuncts[0])
	return mother
}

func (t *translator) modify(modifier, mother item) item {
	op := modifier.op
	switch {
	case modifier.conjuncts != nil:
		return t.distribute(modifier, mother)
	case op.Is("l", 0):
		mother.form = and(modifier.form, mother.form)
	case op.Is("r", 0):
		mother.form = and(mother.form, modifier.form)
	case op.Is("@", 1):
		mother.form = t.replace(modifier.form, op.Args[0], mother.form)
	case op.Is("/", 2):
		mother = item{op: New("@", op.Args[0]), form: t.replace(modifier.form, op.Args[1], mother.form)}
	case op.Is("subst", 1):
		t.substitutions = append(t.substitutions, [2]*Term{op.Args[0], modifier.form})
	case !op.Is("id", 0):
		t.fail(fmt.Errorf("%s is not an operator; use l, r, @P, P/Q, subst(X) or id", op))
	}
	return mother
}

// distribute lets each conjunct modify the mother: "a man and a woman laughed"
// has laughed twice. Predicates are joined first, so that "neither red nor blue
// car" is still a car.
func (t *translator) distribute(conj, mother item) item {
	if op := conj.predicates(); op != nil && !mother.form.Is("true", 0) {
		return t.modify(t.distribute(conj, item{op: op, form: truth}), mother)
	}
	left, right := t.modify(conj.conjuncts[0], mother), t.modify(conj.conjuncts[1], mother)
	if left.op != right.op && left.op.Is("@", 1) && right.op.Is("@", 1) { // "a or the man" has one scope
		right.form = t.replace(right.form, right.op.Args[0], left.op.Args[0])
	}
	left.form = conj.form.Substitute(func(v *Term) *Term {
		switch v {
		case conj.op.Args[0]:
			return left.form
		case conj.op.Args[1]:
			return right.form
		}
		return v
	})
	return left
}

// predicates returns the operator, l or r, if every conjunct has one of those.
func (it item) predicates() *Term {
	switch {
	case it.conjuncts == nil && (it.op.Is("l", 0) || it.op.Is("r", 0)):
		return it.op
	case it.conjuncts == nil || it.conjuncts[1].predicates() == nil:
		return nil
	}
	return it.conjuncts[0].predicates()
}

func and(p, q *Term) *Term {
	switch {
	case p.Is("true", 0):
		return q
	case q.Is("true", 0):
		return p
	}
	return New("&", p, q)
}

// replace returns form with value in the place of the variable v.
func (t *translator) replace(form, v, value *Term) *Term {
	if t.visited++; t.visited > maxSize {
		t.fail(errSize)
		return form
	}
	if form == v {
		return value
	}
	return form.MapArgs(func(arg *Term) *Term { return t.replace(arg, v, value) })
}

func (t *translator) fail(err error) {
	if t.err == nil {
		t.err = err
	}
}

// Form reshapes a tree, translates it and simplifies the result.
func (r *Rules) Form(tree *Node) (*Term, error) {
	form, err := Translate(r.Reshape(tree))
	if err != nil {
		return nil, err
	}
	return Simplify(form)
}
