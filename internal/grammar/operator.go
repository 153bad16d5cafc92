package grammar

import "strings"

// An operator has a priority and the most that its operands may have. As in
// Prolog, the lower, the tighter.
type operator struct {
	priority, left, right int
}

const topPriority = 1200

// A colon is loose between the parts of a rule (head: item, a: b) and tight
// inside a term (number:plural).
var (
	looseColon = operator{1100, 1099, 1100}
	tightColon = operator{200, 199, 200}
)

// operators holds Prolog's, the papers' and those that a grammar declares.
type operators struct {
	prefix, infix map[string]operator
}

func newOperators() *operators {
	ops := &operators{map[string]operator{}, map[string]operator{}}
	for _, row := range []struct {
		priority    int
		kind, names string
	}{
		{1200, "xfx", "--> => :- <-"},
		{1200, "fx", ":- ?-"},
		{1150, "fx", "dynamic discontiguous"},
		{1105, "xfy", "|"},
		{1100, "xfy", "; :"},
		{1050, "xfy", "->"},
		{1000, "xfy", ", ..."},
		{950, "xfx", "%"},
		{950, "fx", "% $"},
		{900, "fy", `\+`},
		{700, "xfx", `= \= == \== =.. is < > =< >= =:= =\=`},
		{600, "xfy", "."},
		{500, "yfx", "+ -"},
		{400, "yfx", "* / // mod"},
		{400, "xfy", "&"},
		{300, "fx", "@"},
		{200, "xfy", "^"},
		{200, "fy", "+ -"},
	} {
		for name := range strings.FieldsSeq(row.names) {
			ops.declare(row.priority, row.kind, name)
		}
	}
	return ops
}

// declare does what Prolog's op/3 does, and reports whether it knows the kind.
func (ops *operators) declare(priority int, kind, name string) bool {
	below := priority - 1
	switch kind {
	case "xfx":
		ops.infix[name] = operator{priority, below, below}
	case "xfy":
		ops.infix[name] = operator{priority, below, priority}
	case "yfx":
		ops.infix[name] = operator{priority, priority, below}
	case "fx":
		ops.prefix[name] = operator{priority: priority, right: below}
	case "fy":
		ops.prefix[name] = operator{priority: priority, right: priority}
	default:
		return false
	}
	return true
}
