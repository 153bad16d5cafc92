// Package anaphora links "the file" to "a file" in the condition of a rule:
//
//	If a user owns a file, the user may delete the file.
//	A user may delete a file if the user owns the file.
//	Every user who owns a file may delete the file.
//
// All speak of every user and every file of theirs, and not of one fixed file.
// Pronouns are left alone, since "it" may be anything.
package anaphora

import (
	"slices"

	"github.com/coordgen/coordgen/semantics"
)

type term = semantics.Term

// A grammar writes main_clause(P) for a clause that comes before its "if", since
// only then can "the file" in the condition take up "a file" in P.
const mainClause = "main_clause"

// Resolve returns the form with such descriptions replaced by their variables,
// whose quantifiers have become universal and outscope the rule.
func Resolve(t *term) *term {
	switch {
	case t.Is(mainClause, 1):
		return Resolve(t.Args[0])
	case t.Is("if", 2) && t.Args[1].Is(mainClause, 1):
		if a := antecedent(t.Args[1], t.Args[0], true); a != nil {
			return a.each(semantics.New("if", a.later, a.rest))
		}
	case t.Is("if", 2):
		if a := antecedent(t.Args[0], t.Args[1], false); a != nil {
			return a.each(implies(a.rest, a.later))
		}
	case quantifier(t, "each", "every", "all") && t.Args[1].Is("&", 2):
		noun, relative := t.Args[1].Args[0], t.Args[1].Args[1]
		if a := antecedent(relative, t.Args[2], false); a != nil {
			return semantics.New(t.Name, t.Args[0], Resolve(noun), a.each(implies(a.rest, a.later)))
		}
	}
	return t.MapArgs(Resolve)
}

// An indefinite is exists(V,Within,…), taken out of the earlier part of a rule.
type indefinite struct {
	v, within *term
	rest      *term // the earlier part without it
	later     *term // the later part, with v for its descriptions
}

func (a *indefinite) each(rule *term) *term {
	return semantics.New("each", a.v, Resolve(a.within), Resolve(rule))
}

var modals = []string{"can", "could", "may", "might", "must", "shall", "should", "will", "would", mainClause}

// antecedent finds the first indefinite in earlier that later takes up. It looks
// under a negation only in a main clause: "may not open a file if the file is locked".
func antecedent(earlier, later *term, main bool) *indefinite {
	var open []int // the arguments to look in
	switch {
	case quantifier(earlier, "exists"):
		// Conjuncts reuse their variables, and this one's scope is about to grow.
		v := semantics.NewVariable()
		renamed := earlier.Replace(earlier.Args[0], v)
		if linked := link(later, v, renamed.Args[1]); linked != later {
			return &indefinite{v, renamed.Args[1], renamed.Args[2], linked}
		}
		open = []int{2}
	case quantifier(earlier, "def"):
		open = []int{2}
	case earlier.Is("&", 2):
		open = []int{0, 1}
	case len(earlier.Args) == 1 && (slices.Contains(modals, earlier.Name) || main && earlier.Name == "not"):
		open = []int{0}
	}
	for _, i := range open {
		a := antecedent(earlier.Args[i], later, main)
		if a == nil || i == 2 && a.within.Contains(earlier.Args[0]) {
			continue
		}
		args := slices.Clone(earlier.Args)
		for args[i] = a.rest; i+1 < len(args); i++ { // "a fan stops and Ann sees the fan"
			args[i+1] = link(args[i+1], a.v, a.within)
		}
		a.rest = semantics.New(earlier.Name, args...)
		return a
	}
	return nil
}

func implies(condition, result *term) *term {
	if condition.Is("true", 0) { // if there is a file
		return result
	}
	return semantics.New("if", condition, result)
}

// link puts v for each description in t that says nothing which known does not:
// "the file" and "the old file" after "an old file".
func link(t, v, known *term) *term {
	if quantifier(t, "def") {
		facts := conjuncts(known)
		news := slices.ContainsFunc(conjuncts(t.Args[1].Replace(t.Args[0], v)), func(said *term) bool {
			return !slices.ContainsFunc(facts, said.Equal)
		})
		if !news {
			return link(t.Args[2].Replace(t.Args[0], v), v, known)
		}
	}
	return t.MapArgs(func(arg *term) *term { return link(arg, v, known) })
}

func quantifier(t *term, names ...string) bool {
	return len(t.Args) == 3 && t.Args[0].Kind == semantics.Variable && len(t.Args[1].Args) > 0 && slices.Contains(names, t.Name)
}

func conjuncts(t *term) []*term {
	if t.Is("&", 2) {
		return append(conjuncts(t.Args[0]), conjuncts(t.Args[1])...)
	}
	return []*term{t}
}
