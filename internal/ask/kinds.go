package ask

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/internal/inflect"
)

// A typing holds the kinds that each variable may still have.
type typing []vocab.Kinds

// A mismatch is a word that cannot be said of the kinds of thing that it is
// said of. Most readings end in one, so its message is made only on demand.
type mismatch struct {
	c     *cond
	kinds []vocab.Kinds
	any   vocab.Kinds

	counted bool // it is inside a count, which is then not zero but senseless
}

// plainlyFalse reports whether err is only a thing not being of a class. The
// tables can tell that Paris is no river, but not whether it borders one.
func plainlyFalse(err error) bool {
	m, ok := err.(*mismatch)
	if !ok || m.counted {
		return false
	}
	if m.c.op == same {
		return m.c.word == "" && !numeric(m.kinds[0]) && !numeric(m.kinds[1])
	}
	return m.c.op == related && len(m.kinds) == 1
}

// droppable reports whether an alternative or a negation that fails so can be
// passed over. "Borders France but not the Danube" does not mean "is not the Danube".
func droppable(err error) bool {
	if !plainlyFalse(err) {
		return false
	}
	c := err.(*mismatch).c
	return c.op == related || c.vars[0].name != ""
}

func (m *mismatch) namesThing() bool {
	return slices.ContainsFunc(m.c.vars, func(v *variable) bool { return v.name != "" })
}

func (m *mismatch) Error() string {
	things := make([]string, len(m.kinds))
	for i, kinds := range m.kinds {
		things[i] = m.thing(m.c.vars[i], kinds)
	}
	word := spoken(m.c.word)
	switch {
	case m.c.op == compared:
		return things[0] + " cannot be compared with " + things[1]
	case m.c.op == same && word != "":
		return "the tables give no " + word + " for " + things[1]
	case m.c.op == same:
		return things[0] + " is never " + things[1]
	case len(things) == 1:
		return fmt.Sprintf("%q is not said of %s in the tables", word, things[0])
	case m.c.vars[1].owner == m.c.vars[0] && m.c.vars[1].noun == m.c.word:
		return "the tables give no " + word + " for " + things[0]
	case m.c.vars[1].owner == m.c.vars[0] && numeric(m.kinds[1]):
		return fmt.Sprintf("the tables have no measure of %q for %s", word, things[0])
	}
	return fmt.Sprintf("the tables do not relate %s to %s by %q", things[0], strings.Join(things[1:], " and "), word)
}

func (m *mismatch) thing(v *variable, kinds vocab.Kinds) string {
	name := v.noun
	switch {
	case v.name != "":
		return fmt.Sprintf("the %s %q", spoken(kinds[0].Name), spoken(v.name))
	case len(kinds) == len(m.any):
		return "anything"
	case name == "" || v.amount != nil:
		name = kinds[0].Name
	}
	return indefinite(name)
}

func indefinite(noun string) string { return inflect.Article(spoken(noun)) + " " + spoken(noun) }

// A typer narrows kinds, and so chooses senses.
type typer struct{ anything vocab.Kinds }

// narrow removes kinds that some cond rules out, until none is left to remove.
func (t typer) narrow(conds []*cond, kinds typing) error {
	for size := -1; size != kinds.size(); {
		size = kinds.size()
		for _, c := range conds {
			if err := t.narrowOne(c, kinds); err != nil {
				return err
			}
		}
	}
	return nil
}

func (k typing) size() (n int) {
	for _, kinds := range k {
		n += len(kinds)
	}
	return n
}

func (t typer) narrowOne(c *cond, kinds typing) error {
	switch c.op {
	case all, best:
		return t.narrow(c.bodies[0], kinds)
	case tallied:
		err := t.narrow(c.bodies[0], kinds)
		if m, ok := err.(*mismatch); ok {
			m.counted = true
		}
		return err
	case first, anyOf:
		return t.narrowAlternatives(c, kinds)
	case negated, percent:
		return nil
	}
	narrowed := make([]vocab.Kinds, 0, 4)
	for i, v := range c.vars {
		if narrowed = append(narrowed, kinds[v.id].Common(c.allows(i, kinds))); len(narrowed[i]) == 0 {
			return t.mismatch(c, kinds)
		}
	}
	for i, v := range c.vars {
		kinds[v.id] = narrowed[i]
	}
	return nil
}

func (t typer) mismatch(c *cond, kinds typing) error {
	m := &mismatch{c: c, any: t.anything}
	for _, v := range c.vars {
		m.kinds = append(m.kinds, kinds[v.id])
	}
	return m
}

// allows returns the kinds that a simple cond lets one of its variables have.
func (c *cond) allows(i int, kinds typing) (allowed vocab.Kinds) {
	switch c.op {
	case named:
		for _, name := range c.names {
			allowed = append(allowed, name.Kind)
		}
	case related:
		for _, o := range c.options {
			if c.fits(o, kinds) {
				allowed = allowed.With(o.kinds(i))
			}
		}
	case compared:
		return kinds[c.vars[1-i].id].Common(ordered)
	case same:
		return kinds[c.vars[1-i].id]
	}
	return allowed
}

var ordered = vocab.Kinds{vocab.Number, vocab.Date}

func (c *cond) fits(o option, kinds typing) bool {
	for i, v := range c.vars {
		if !o.kinds(i).Meets(kinds[v.id]) {
			return false
		}
	}
	return true
}

// narrowAlternatives keeps the kinds that any alternative allows. One that is
// plainly false drops out, but "or" with one that makes no sense makes none.
func (t typer) narrowAlternatives(c *cond, kinds typing) (failure error) {
	var union typing
	for _, body := range c.bodies {
		own := slices.Clone(kinds)
		switch err := t.narrow(body, own); {
		case err != nil && c.op == anyOf && !droppable(err):
			return err
		case err != nil && (failure == nil || plainlyFalse(failure) && !plainlyFalse(err)):
			failure = err
		case err == nil && union == nil:
			union = own
		case err == nil:
			for i := range union {
				if len(union[i]) < len(kinds[i]) {
					union[i] = union[i].With(own[i])
				}
			}
		}
	}
	if union == nil {
		return failure
	}
	copy(kinds, union)
	return nil
}

// settle narrows, and then makes each choice that is left: names first, as "the
// Niger" is the river only where the country will not do.
func (t typer) settle(conds []*cond, kinds typing) error {
	if err := t.narrow(conds, kinds); err != nil {
		return err
	}
	for _, op := range []op{named, first, related} {
		if err := t.choose(op, conds, conds, kinds); err != nil {
			return err
		}
	}
	return nil
}

func (t typer) choose(op op, conds, whole []*cond, kinds typing) error {
	for _, c := range conds {
		if c.op == op && t.chooseOne(c, kinds) {
			if err := t.narrow(whole, kinds); err != nil {
				return err
			}
		}
		if c.op == all || c.op == best || c.op == tallied {
			if err := t.choose(op, c.bodies[0], whole, kinds); err != nil {
				return err
			}
		}
	}
	return nil
}

// chooseOne keeps a cond's best senses, and reports whether it dropped any that fit.
func (t typer) chooseOne(c *cond, kinds typing) bool {
	switch c.op {
	case named:
		c.names = slices.DeleteFunc(c.names, func(n vocab.Name) bool { return !slices.Contains(kinds[c.vars[0].id], n.Kind) })
		fitting := len(c.names)
		tier := slices.MinFunc(c.names, func(a, b vocab.Name) int { return a.Tier - b.Tier }).Tier
		c.names = slices.DeleteFunc(c.names, func(n vocab.Name) bool { return n.Tier > tier })
		return len(c.names) < fitting
	case first:
		i := slices.IndexFunc(c.bodies, func(body []*cond) bool { return t.narrow(body, slices.Clone(kinds)) == nil })
		choices := len(c.bodies)
		c.op, c.bodies = all, c.bodies[max(0, i):][:1]
		return choices > 1
	}
	fitting := slices.DeleteFunc(slices.Clone(c.options), func(o option) bool { return !c.fits(o, kinds) })
	n := len(fitting)
	c.options = lowestTier(fitting)
	if c.ownerUnsaid() && len(c.options) > 1 && c.options[0].Guess == "" { // a lexicon's first line is the usual sense
		c.options = c.options[:1]
	}
	return len(c.options) < n
}

// ownerUnsaid reports whether a cond gives the number of some thing that no
// phrase describes, as in "the average population in Europe".
func (c *cond) ownerUnsaid() bool {
	if len(c.vars) != 2 {
		return false
	}
	x := c.vars[1]
	return numeric(x.guess) && (c.unsaid || x.owner == c.vars[0] && x.owner.unsaid)
}

func lowestTier(found []option) []option {
	if len(found) < 2 {
		return found
	}
	tier := slices.MinFunc(found, func(a, b option) int { return a.tier - b.tier }).tier
	return slices.DeleteFunc(found, func(o option) bool { return o.tier > tier })
}

// ambiguity returns an error if the tables suggest two senses for the same things.
func (c *cond) ambiguity(kinds typing) error {
	for i, a := range c.options {
		for _, b := range c.options[:i] {
			overlap := a.Guess != "" && b.Guess != ""
			for j, v := range c.vars {
				overlap = overlap && (a.kinds(j).Common(kinds[v.id]).Meets(b.kinds(j)) || j == 0 && c.ownerUnsaid())
			}
			if overlap && a.Guess == b.Guess {
				return refusef("%q could go either way along %s; use the column's name", spoken(c.word), a.Guess)
			}
			if overlap {
				return refusef("%q could mean %s or %s; use the name of the table or column, or define the word in a lexicon", spoken(c.word), b.Guess, a.Guess)
			}
		}
	}
	return nil
}
