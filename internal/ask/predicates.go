package ask

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/semantics"
)

// spoken returns a key as words.
func spoken(key string) string { return strings.TrimSpace(strings.ReplaceAll(key, "_", " ")) }

// predicate builds a predicate of things alone.
func (b *builder) predicate(t *term, s *scope) (conds []*cond) {
	if b.isComparison(t) {
		return b.comparison(t, s, false)
	}
	if t.Is("much", 1) { // says only that its variable is a number
		return nil
	}
	if t.Is("degree", 3) {
		return b.degree(t, s)
	}
	vars := make([]*variable, len(t.Args))
	for i, arg := range t.Args {
		v, naming := b.argument(arg, s)
		vars[i], conds = v, append(conds, naming...)
	}
	x, y := vars[0], vars[len(vars)-1]
	switch {
	case t.Is("=", 2) && y.name != "" && x.name == "" && !numeric(y.guess) && !y.guess[0].IsRow():
		return b.described(y.name, x)
	case t.Is("=", 2):
		return append(conds, b.identity(x, y))
	case t.Is("other_than", 2), t.Is("except", 2), t.Is("besides", 2), t.Is("apart_from", 2):
		return append(conds, not(equal(x, y)))
	case t.Is("without", 2):
		return b.fail(`"without" is not understood here; try "with no"`)
	case b.isOwned(t):
		return append(conds, b.owned(t.Name, x, y)...)
	case len(vars) == 1 && !t.Is("exists", 1) && b.relations(t) == nil:
		return append(conds, b.property(t.Name, x)...)
	case t.Is("exists", 1):
		return conds
	case isHaving(t) && y.measures != nil && y.owner != nil:
		return append(conds, b.having(t, x, y)...)
	}
	return append(conds, b.relation(t, vars)...)
}

func (b *builder) identity(x, y *variable) *cond {
	if y == b.asked {
		x, y = y, x
	}
	if x == b.asked && b.negations == 0 {
		x.answer = y
	}
	b.namesAnswer = b.namesAnswer || x == b.asked && y.name != ""
	if b.negations > 0 && y.name != "" && (b.classes(x.noun) != nil || x == b.asked) { // "north of Chad but not Mali"
		b.doubtful = true
	}
	return equal(x, y)
}

// property builds a noun or an adjective.
func (b *builder) property(word string, x *variable) []*cond {
	if classes := b.classes(word); classes != nil {
		if x.noun == "" && b.Senses(vocab.Noun, word) != nil {
			x.noun = word
		}
		return []*cond{relate(word, classes, x)}
	}
	if attributes := b.attributes(word); attributes != nil {
		owner := b.variable(nil)
		c := relate(word, attributes, owner, x)
		if x.owner == nil && x.name == "" && x.amount == nil {
			x.noun, x.owner, x.measures, x.implicit = word, owner, attributes, true
			owner.unsaid = true
		}
		return []*cond{c}
	}
	switch {
	case word == "thing":
		return nil
	case word == "person":
		x.start = b.People()
		return nil
	case b.Senses(vocab.Adjective, word) != nil || vocab.Degrees[word] != 0:
		return b.fail("%q is too vague; compare with something, or ask for the most", word)
	case b.IsName(word):
		return b.described(word, x)
	}
	return b.fail("the tables say nothing of %q", spoken(word))
}

// described builds a cell's value used as a word: "red products", "is an engineer".
// A row's name describes only before a noun: Rome is an Italy city, but not Italy.
func (b *builder) described(word string, x *variable) []*cond {
	value, conds := b.argument(semantics.New(word), nil)
	if x.restricted || x.phrase == nil {
		if rows := b.Names(word); rows[0].Kind.IsRow() {
			return append(conds, b.identity(x, value))
		}
	}
	link := relate("is", options(b.Links(), 2, nil), x, value)
	if x.phrase != nil && !x.restricted && x.guess == nil { // "engineers": the word is the noun itself
		if p := x.phrase; p.name == "def" && isAtomic(p.restriction) && equated(p.scope, p.x) == nil {
			return b.misread("%q is a name here", spoken(word))
		}
		return append(conds, link)
	}
	ways := firstOf([]*cond{b.identity(x, value)}, []*cond{link})
	if x.implicit {
		ways.bodies = append(ways.bodies, []*cond{relate("is", link.options, x.owner, value)})
	}
	return append(conds, ways)
}

// owned builds "the N of Y". Y may be N's owner (the capital of Kenya), be
// linked to it (the cities of Kenya), be linked to its owners (the total area of
// Africa), or give its amount (a population of 2 million).
func (b *builder) owned(noun string, x, y *variable) []*cond {
	attributes := b.attributes(noun)
	if noun == "number" && attributes == nil {
		return b.fail(`"number of" needs things to count`)
	}
	if numeric(y.guess) && numeric(b.nounKinds(noun)) && y.owner == nil {
		y.measures = attributes
		return append(b.property(noun, x), equal(x, y))
	}
	ways, owner := firstOf(), y
	y.related = true
	if attributes != nil {
		ways.bodies = append(ways.bodies, []*cond{relate(noun, attributes, y, x)})
	}
	if classes := b.classes(noun); classes != nil {
		ways.bodies = append(ways.bodies, []*cond{relate(noun, classes, x), relate("of", options(b.Relations("of"), 2, nil), x, y)})
	} else if b.summaries > 0 || x.plural && y.phrase == nil && numeric(x.guess) {
		owner = b.variable(nil)
		ways.bodies = [][]*cond{
			{relate(noun, attributes, y, x), equal(owner, y)},
			{{op: related, word: noun, options: attributes, vars: []*variable{owner, x}, unsaid: true}, relate("of", b.memberships(), owner, y)},
		}
	}
	if x.owner == nil {
		x.noun, x.owner, x.measures = noun, owner, attributes
	}
	return []*cond{ways}
}

// having builds "X has Y" where Y's noun, such as "capital", needs an owner.
func (b *builder) having(t *term, x, y *variable) []*cond {
	if numeric(y.guess) && !y.implicit { // "has the same age as Ann"
		own := b.variable(y.guess)
		return []*cond{relate(y.noun, y.measures, x, own), equal(own, y)}
	}
	if numeric(y.guess) {
		y.owner.unsaid = false
		own := []*cond{{op: same, word: y.noun, vars: []*variable{y.owner, x}}}
		if y.row == nil {
			return own
		}
		return []*cond{firstOf(own, []*cond{relate("of", b.memberships(), y.owner, x)})}
	}
	return []*cond{firstOf([]*cond{relate(y.noun, y.measures, x, y)}, []*cond{relate(t.Name, b.relations(t), x, y)})}
}

// belonging are the prepositions that can pass from a thing to its owner: the
// currencies in Europe are those of the countries in Europe.
var belonging = []string{"in", "of", "for", "from", "at", "per"}

// relation builds a verb or a preposition. Said of a value that has no owner yet,
// a preposition may be about the owner: "the salaries in Sales".
func (b *builder) relation(t *term, vars []*variable) []*cond {
	found := b.relations(t)
	if found == nil {
		return b.fail("the tables say nothing of %q", spoken(t.Name))
	}
	var conds []*cond
	x, y := vars[0], vars[len(vars)-1]
	if x != y && y.owner == nil && numeric(y.guess) && !y.literal() {
		y.owner, y.measures = x, found
	}
	lemma, _ := b.verb(t)
	if lemma != "" && y.implicit && numeric(y.guess) { // "earns a salary of 500"
		conds = append(conds, b.having(t, x, y)...)
	}
	x.related = true
	if lemma != "" || !slices.Contains(belonging, t.Name) && !numeric(x.guess) || x.owner == nil || !x.implicit && (!numeric(x.guess) || x.restricted) {
		return append(conds, relate(t.Name, found, vars...))
	}
	ways := firstOf([]*cond{relate(t.Name, found, x, y)}, []*cond{relate(t.Name, found, x.owner, y)})
	if x.implicit && numeric(x.guess) {
		ways.bodies[0] = []*cond{{op: same, word: x.noun, vars: []*variable{x.owner, y}}}
	}
	return append(conds, ways)
}
