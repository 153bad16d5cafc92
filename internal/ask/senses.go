package ask

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/semantics"
)

// An option is a sense that a predicate may have.
type option struct {
	*vocab.Sense
	at   []int // for each of the predicate's arguments, the sense's; nil if they agree
	tier int
}

var swapped = []int{1, 0}

func (o option) place(argument int) int {
	if o.at == nil {
		return argument
	}
	return o.at[argument]
}

func (o option) kinds(argument int) vocab.Kinds { return o.Kinds[o.place(argument)] }

// options returns the senses that have so many arguments.
func options(senses []*vocab.Sense, arguments int, at []int) (found []option) {
	for _, s := range senses {
		if len(s.Kinds) == arguments && s.Order == 0 {
			found = append(found, option{s, at, s.Tier})
		}
	}
	return found
}

// scales returns the senses that compare.
func scales(senses []*vocab.Sense) (found []option) {
	for _, s := range senses {
		if s.Order != 0 {
			found = append(found, option{s, nil, s.Tier})
		}
	}
	return found
}

// A dictionary looks up the predicates of a logical form.
type dictionary struct{ *vocab.Vocabulary }

// classes returns the senses of a noun or adjective that has one argument.
func (d dictionary) classes(word string) []option {
	return append(options(d.Senses(vocab.Noun, word), 1, nil), options(d.Senses(vocab.Adjective, word), 1, nil)...)
}

// attributes returns the senses of a noun whose arguments are an owner and a value.
func (d dictionary) attributes(noun string) []option {
	return options(d.Senses(vocab.Noun, noun), 2, nil)
}

// isOwned reports whether t is a noun with its owner: capital(X,kenya).
func (d dictionary) isOwned(t *term) bool {
	return len(t.Args) == 2 && isAtomic(t) && (d.Senses(vocab.Noun, t.Name) != nil || t.Name == "number")
}

// verb parts a predicate such as flows_from_into into its verb and the slots of
// its arguments after the subject. The verb is "" if it is no such predicate.
func (d dictionary) verb(t *term) (lemma string, slots []string) {
	words := strings.Split(t.Name, "_")
	if slots = words[1:]; len(t.Args) == len(slots)+3 { // gives(X,Thing,Receiver)
		slots = append([]string{"", "to"}, slots...)
	} else if len(t.Args) == len(slots)+2 {
		slots = append([]string{""}, slots...)
	}
	if len(t.Args) != len(slots)+1 {
		return "", nil
	}
	return d.Lemma(vocab.Verb, words[0], "s"), slots
}

// verbOptions returns the senses that have these slots. One with more prepositions is a
// last resort: "flows into the Baltic" is "flows from somewhere into" it.
func (d dictionary) verbOptions(lemma string, slots []string) (found []option) {
	for _, s := range d.Senses(vocab.Verb, lemma) {
		at := []int{0}
		for _, slot := range slots {
			if i := slices.Index(s.Slots, slot) + 1; i > 0 && !slices.Contains(at, i) {
				at = append(at, i)
			}
		}
		complete := slices.Contains(s.Slots, "") == slices.Contains(slots, "") && (len(slots) > 0 || len(s.Slots) == 0)
		if len(at) == len(slots)+1 && s.Order == 0 && complete {
			found = append(found, option{s, at, s.Tier + len(s.Slots) - len(slots)})
		}
	}
	return found
}

// plainer gives the preposition that some common words come down to, and whether
// their arguments are the other way round: X has Y if Y is of X.
var plainer = map[string]struct {
	preposition string
	reversed    bool
}{
	"has": {"of", true}, "with": {"of", true}, "contains": {"in", true}, "includes": {"in", true},
	"belongs_to": {"of", false}, "per": {"of", false}, "within": {"in", false}, "inside": {"in", false},
	"lies_in": {"in", false}, "exists_in": {"in", false}, "located_in": {"in", false},
	"situated_in": {"in", false}, "found_in": {"in", false}, "based_in": {"in", false},
}

// relations returns the senses of a verb or preposition.
func (d dictionary) relations(t *term) []option {
	found := d.verbOptions(d.verb(t))
	if len(t.Args) != 2 {
		return found
	}
	plain, isPlain := plainer[t.Name]
	if found == nil && (t.Name != "with" || d.Written(vocab.Preposition, "with")) {
		found = options(d.Relations(t.Name), 2, nil)
	}
	if found == nil && isPlain && plain.reversed {
		return options(d.Relations(plain.preposition), 2, swapped)
	}
	if found == nil && isPlain {
		return options(d.Relations(plain.preposition), 2, nil)
	}
	return found
}

// memberships returns the senses of "of" by which a group has its members' total.
func (d dictionary) memberships() []option {
	return slices.DeleteFunc(options(d.Relations("of"), 2, nil), func(o option) bool { return o.Indirect })
}

func isHaving(t *term) bool { return t.Is("has", 2) || t.Is("with", 2) }

// ordering returns the senses of a verb or preposition that compares.
func (d dictionary) ordering(t *term) []option {
	if len(t.Args) != 2 {
		return nil
	}
	if lemma, _ := d.verb(t); lemma != "" {
		return scales(d.Senses(vocab.Verb, lemma))
	}
	return scales(d.Senses(vocab.Preposition, t.Name))
}

// isComparison reports whether t compares two things.
func (d dictionary) isComparison(t *term) bool {
	_, plain := numberOrders[t.Name]
	_, graded := gradeOrders[t.Name]
	return isAtomic(t) && (plain || graded && len(t.Args) == 3 || d.ordering(t) != nil)
}

// guess returns the kinds that the nouns of a restriction give its variable, or
// nil. It serves the choices that must be made before all kinds are known.
func (d dictionary) guess(x, restriction *term) (kinds vocab.Kinds) {
	var nouns, adjectives vocab.Kinds
	find(restriction, func(t *term) bool {
		switch {
		case isAggregate(t) && t.Args[1] == x, (t.Is("number", 2) || t.Is("much", 1)) && t.Args[0] == x,
			len(t.Args) == 3 && t.Args[0].Is("many", 0) && t.Args[1] == x:
			kinds = vocab.Kinds{vocab.Number}
		case isAtomic(t) && t.Args[0] == x:
			nouns = nouns.With(d.nounKinds(t.Name))
			for _, o := range options(d.Senses(vocab.Adjective, t.Name), 1, nil) {
				adjectives = adjectives.With(o.Kinds[0])
			}
		}
		return kinds != nil
	})
	for _, found := range []vocab.Kinds{kinds, nouns} {
		if found != nil {
			return found
		}
	}
	return adjectives
}

func (d dictionary) nounKinds(noun string) (kinds vocab.Kinds) {
	senses := d.Senses(vocab.Noun, noun)
	found := options(senses, 1, nil)
	if found == nil {
		found = options(senses, 2, nil)
	}
	for _, o := range found {
		kinds = kinds.With(o.Kinds[len(o.Kinds)-1])
	}
	return kinds
}

// nameKinds returns what a constant most likely is.
func (d dictionary) nameKinds(t *term) (kinds vocab.Kinds) {
	switch {
	case isAmount(t):
		return vocab.Kinds{vocab.Number}
	case vocab.IsDate(t.Name):
		return vocab.Kinds{vocab.Date}
	}
	for _, name := range d.Names(t.Name) {
		kinds = append(kinds, name.Kind)
	}
	return kinds
}

func numeric(kinds vocab.Kinds) bool { return kinds != nil && kinds.Measures() }

func isVariable(t *term) bool { return t.Kind == semantics.Variable }
