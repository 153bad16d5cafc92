package semantics

import "slices"

// Rules say what moves in reshaping, and where to. They hold patterns for
// labels; a variable, in a pattern or a label, matches anything.
type Rules struct {
	// Rises has the phrases that rise towards the root. The first match counts.
	Rises []Rise

	// Barriers are what they stop at, besides conjunctions and the root.
	Barriers []*Term

	// Escapes are the rising phrases that may leave their own conjunct of "and".
	// That is harmless for an existential or a definite, and for nothing else.
	Escapes []*Term

	// Floats go before their sisters, the last one first, and so take scope over
	// them: "sang loudly".
	Floats []*Term
}

// A Rise ranks the phrases that match its Pattern. A higher rank takes wider
// scope, and equals keep their order.
type Rise struct {
	Pattern *Term
	Rank    int
}

// DefaultRules returns the rules of the 1983 paper: noun phrases rise as far as
// a relative clause, traces first, then definites and universals.
func DefaultRules() *Rules {
	nounph := func(class string) *Term { return New("nounph", NewVariable(), New(class)) }
	return &Rules{
		Rises: []Rise{
			{nounph("wh"), 8}, {nounph("def"), 6}, {nounph("all"), 6}, {nounph("indef"), 4},
			{New("nounph", NewVariable(), NewVariable()), 0}, {New("nounph", NewVariable()), 0},
		},
		Barriers: []*Term{New("relative", NewVariable())},
		Escapes:  []*Term{nounph("wh"), nounph("def"), nounph("indef")},
	}
}

// Rising reports whether the node is one that rises.
func (r *Rules) Rising(n *Node) bool { return r.rise(n) != nil }

// Barrier reports whether phrases stop at the node.
func (r *Rules) Barrier(n *Node) bool { return matchesAny(r.Barriers, n) }

func (r *Rules) rise(n *Node) *Rise {
	for i := range r.Rises {
		if matches(r.Rises[i].Pattern, n.Label) {
			return &r.Rises[i]
		}
	}
	return nil
}

func matchesAny(patterns []*Term, n *Node) bool {
	return slices.ContainsFunc(patterns, func(pattern *Term) bool { return matches(pattern, n.Label) })
}

func matches(pattern, t *Term) bool {
	if pattern.Kind == Variable || t.Kind == Variable {
		return true
	}
	return pattern.Name == t.Name && slices.EqualFunc(pattern.Args, t.Args, matches)
}

// fill returns the label with the atoms of the pattern in its open places: a
// trace, nounph(X,_), rises as nounph(X,wh).
func fill(label, pattern *Term) *Term {
	for i, arg := range pattern.Args {
		if label.Args[i].Kind == Variable && arg.Kind != Variable {
			label = New(label.Name, label.Args...)
			label.Args[i] = arg
		}
	}
	return label
}
