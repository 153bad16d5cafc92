package faithful

import (
	"slices"

	"github.com/coordgen/coordgen/internal/site"
)

const (
	negators = "not n't never no none nobody nothing nowhere neither nor without cannot"

	// Words that deny what follows them, so that "or" there means each.
	deniers = "deny lack forbid prohibit ban refuse unable absence"

	// Words under which less follows than was said.
	weakeners = "few rarely seldom hardly scarcely barely"
)

// negation finds what negates the site. Under one negator an "or" splits into
// separate claims, as "not (A or B)" gives "not A"; anything else stays whole.
func (j *judge) negation() (negator int, v Verdict) {
	c := j.c
	negator = site.None
	for i := range c.Start() {
		if !c.Sees(i) || c.Signal(i) || !j.negates(i) {
			continue
		}
		if negator != site.None || c.Conj != "or" && c.Conj != "nor" || j.Is(i, weakeners) || j.Signal(i) {
			return site.None, Keep(Negation, i)
		}
		negator = i
	}
	if cue := j.swallowedNegator(); cue != site.None && negator == site.None {
		return site.None, Keep(Negation, cue)
	}
	for _, d := range j.Sites {
		if d != c && j.deniedBy(d) &&
			(j.Predicate(c) == site.None || c.Conj != "and") {
			return site.None, Keep(Negation, d.ConjAt.Start)
		}
	}
	if c.Conj == "nor" && negator == site.None && c.Correlative == "" && c.Kind != site.Clause {
		return site.None, Keep(Negation, c.ConjAt.Start)
	}
	return negator, Verdict{}
}

// negates reports whether token i, before the site, is a negator with the site in its scope.
func (j *judge) negates(i int) bool {
	switch {
	case j.c.Conj != "or" && !j.Is(i, negators) && !j.Is(i, weakeners):
		return false
	case j.Word(i) == "few" && j.Is(i-1, "a the first last past next"), j.Says(i, "not only, not just, no doubt, no matter"),
		j.Word(i) == "no" && j.Mark(i+1):
		return false
	case j.Find(i, j.c.Start(), func(k int) bool {
		return j.Word(k) == ";" || j.Word(k) == "," && j.Word(k+1) == "so" || j.clauses() && j.Is(k, ": —")
	}) != site.None:
		return false
	case j.Word(i) == "without":
		return j.Above(j.Head(i), j.anchor)
	case j.Is(i, negators), j.Is(i, weakeners):
		return j.Above(j.clauseOf(i), j.anchor)
	case j.c.Conj == "or" && j.Above(i, j.anchor) && j.Predicate(j.c) != i:
		return site.Among(j.Lemma(i), deniers) || j.Says(i, "negative for, free of, free from") ||
			j.Lemma(i) == "fail" && j.Word(i+1) == "to"
	}
	return false
}

// clauseOf returns the head of the smallest clause or aside that holds a word.
func (j *judge) clauseOf(i int) int {
	for range j.Tokens {
		rel := j.Rel(i)
		if j.Head(i) == site.None || site.Among(rel, "ccomp xcomp advcl acl csubj parataxis appos discourse") ||
			rel == "conj" && j.Verb(i) || rel == "amod" && !j.Is(i, "few no only") {
			break
		}
		i = j.Head(i)
	}
	return i
}

// swallowedNegator finds a negator in the first conjunct that may reach over the
// rest, whatever the parser thought: "must [not drink] and [drive]".
func (j *judge) swallowedNegator() int {
	c := j.c
	last := len(c.Heads) - 1
	isNegator := func(i int) bool { return j.Is(i, negators) && !j.Signal(i) }
	cue := j.Find(c.Start(), c.Conjuncts[0].End, isNegator)
	if cue == site.None || c.Conj == "but" || c.Conj == "nor" || c.Kind == site.Gapped && c.Conj == "and" && cue < c.Gap.Start {
		return site.None
	}
	independent := j.KindOf(c, last) == site.Clause ||
		site.In(j.Tensed(c.Heads[last]), c.Last()) && j.Tag(j.Tensed(c.Heads[last])) != "VBP" ||
		j.Be(c.Last().Start) || j.Find(c.Last().Start, c.End(), isNegator) != site.None
	if c.Conj == "and" && (independent ||
		c.Kind == site.Noun && j.Word(cue) == "no" && j.Kid(c.Heads[last], "det nummod") != site.None) ||
		c.Conj == "or" && c.Kind == site.Clause && independent {
		return site.None
	}
	return cue
}

// deniedBy reports whether another site negates a plane that this one is in.
func (j *judge) deniedBy(d *site.Site) bool {
	if k := d.Member(j.c.Start()); k != site.None && d.Member(j.c.ConjAt.Start) == k {
		return d.Denied[k]
	}
	return slices.Contains(d.Denied, true) && j.c.Sees(d.Start())
}
