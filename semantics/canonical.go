package semantics

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Canonical returns a string that two forms share if they differ only in the
// names of bound variables, the order, grouping or repetition of conjuncts and
// disjuncts, "but" for &, or where a def stands.
// It tells meanings apart from mere derivations.
func Canonical(form *Term) string {
	return new(canonizer).term(form)
}

type canonizer struct {
	names []variableName // those in scope, innermost last
	depth int
}

type variableName struct {
	variable *Term
	name     string
}

func (c *canonizer) term(t *Term) string {
	switch {
	case t.Kind == Variable:
		for _, n := range slices.Backward(c.names) {
			if n.variable == t {
				return n.name
			}
		}
		return "_"
	case t.Is("&", 2), t.Is("but", 2):
		return c.set(t, "&", "but")
	case t.Is(";", 2):
		return c.set(t, ";")
	}
	scope, depth := len(c.names), c.depth
	defer func() { c.names, c.depth = c.names[:scope], depth }()
	if v := binds(t); v != nil {
		c.depth++
		c.names = append(c.names, variableName{v, "_" + strconv.Itoa(c.depth)})
		if t.Is("def", 3) {
			// A definite is named by its description, wherever it stands.
			c.names[scope].name, c.depth = "it", depth
			description := c.term(t.Args[1])
			c.names[scope].name = fmt.Sprintf("the%x", sha256.Sum256([]byte(description)))
			return c.term(t.Args[2])
		}
	}
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		args[i] = c.term(arg)
	}
	return t.Name + "(" + strings.Join(args, ",") + ")"
}

// set prints the operands of nested connectives, sorted and each once.
func (c *canonizer) set(t *Term, connectives ...string) string {
	var operands []string
	for rest := []*Term{t}; len(rest) > 0; rest = rest[1:] {
		if len(rest[0].Args) == 2 && slices.Contains(connectives, rest[0].Name) {
			rest = append(rest, rest[0].Args...)
		} else {
			operands = append(operands, c.term(rest[0]))
		}
	}
	slices.Sort(operands)
	if operands = slices.Compact(operands); len(operands) == 1 {
		return operands[0]
	}
	return connectives[0] + "(" + strings.Join(operands, ",") + ")"
}
