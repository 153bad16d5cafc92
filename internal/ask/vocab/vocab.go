// Package vocab says what words mean over a set of tables. It finds the tables'
// keys and references, makes words of their names and cells, and adds the words
// of lexicon files. docs/ask.md describes both for users.
package vocab

import (
	"math/big"
	"slices"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/table"
)

// A Vocabulary is the words of some tables. Words are keys, as Key makes them:
// nouns singular, verbs plain. Once the last lexicon is read it is safe for
// concurrent use.
type Vocabulary struct {
	Dict *table.Dict

	// Whole makes averages and percentages drop their fractions.
	Whole bool

	sheets  []*sheet
	kinds   Kinds
	senses  [Preposition + 1]map[string][]*Sense
	forms   map[string][]form // of nouns, verbs and adjectives, by spelling
	written map[word]bool     // by a lexicon, which overrides what the tables suggest
	links   []*Sense
	units   map[string]*Unit

	spellings map[string][]table.Value // the cells that are not spelt as their keys
	aliases   map[string][]table.Value // the names that lexicons give
	longest   map[string]int           // most parts in a key that starts with this part
}

// A Part is a part of speech.
type Part uint8

// The parts of speech that have senses.
const (
	Noun Part = iota
	Verb
	Adjective
	Preposition
)

type word struct {
	part Part
	key  string
}

// A Sense is a relation that a word can stand for. A noun has one argument, the
// thing, or two: an owner and its value, such as a country and its capital.
type Sense struct {
	Kinds []Kinds // of each argument
	Atoms []Atom

	// Tier is 0 for a plain meaning. A higher one is used only where the kinds
	// of a question's words allow no lower one.
	Tier int

	// Order, if set, makes the word compare its two arguments by the number
	// that the relation gives each: "north of" by latitude.
	Order query.Order

	Slots  []string // of a verb: the preposition of each argument after the subject, "" for the object
	Unit   *Unit    // of the last argument, if it is a number
	Counts bool     // the number is how many there are of the noun: "points"
	Row    int      // a further variable that tells apart rows with equal arguments, or 0

	// Guess names the columns of a sense that the tables only suggest. Where two
	// such senses fit the same words, the question is ambiguous.
	Guess string

	// Indirect marks a link that does not make its first argument a member of its
	// second: from a department to an employee, or between two cells of a row.
	Indirect bool

	pairs map[[2]*Kind]bool // of a chain: the kinds that it does tie together
	only  []string          // of a link: the prepositions that may stand for it, if not all
}

// An Atom asks for a row. Its variables are numbered: first a sense's
// arguments, then those that only join atoms.
type Atom struct {
	Table   string
	Columns []*table.Column
	Vars    []int
}

// A Unit is a multiple of a base unit. Plain numbers have the base "".
type Unit struct {
	Base   string
	Factor *big.Rat
}

// A Kind is a sort of thing: the rows of a table, or the values of a column that
// refers to no table.
type Kind struct {
	Name    string
	sheet   *sheet   // for rows
	columns []*field // for values
}

// The kinds that every vocabulary has.
var (
	Number = &Kind{Name: "number"}
	Date   = &Kind{Name: "date"}
)

// Kinds is a set of kinds.
type Kinds []*Kind

// Meets reports whether k and other have a kind in common.
func (k Kinds) Meets(other Kinds) bool {
	for _, kind := range k {
		if slices.Contains(other, kind) {
			return true
		}
	}
	return false
}

// Common returns the kinds in both k and other. It is k itself if k loses none.
func (k Kinds) Common(other Kinds) Kinds {
	outside := func(kind *Kind) bool { return !slices.Contains(other, kind) }
	if !slices.ContainsFunc(k, outside) {
		return k
	}
	return slices.DeleteFunc(slices.Clone(k), outside)
}

// With returns the kinds in either k or other.
func (k Kinds) With(other Kinds) Kinds {
	if len(k) == 0 {
		return other
	}
	k = slices.Clip(k)
	for _, kind := range other {
		if !slices.Contains(k, kind) {
			k = append(k, kind)
		}
	}
	return k
}

// Measures reports whether k holds nothing but numbers and dates.
func (k Kinds) Measures() bool {
	return !slices.ContainsFunc(k, func(kind *Kind) bool { return kind != Number && kind != Date })
}

// Has reports whether v is a thing of this kind.
func (k *Kind) Has(v table.Value) bool {
	if k.sheet != nil {
		return k.sheet.key.Has(v)
	}
	return slices.ContainsFunc(k.columns, func(f *field) bool {
		return f.Has(v) && !slices.ContainsFunc(f.kinds, func(to *Kind) bool { return to.sheet != nil && to.Has(v) })
	})
}

// Has reports whether v may be a thing of one of these kinds.
func (k Kinds) Has(v table.Value) bool {
	return slices.ContainsFunc(k, func(kind *Kind) bool { return kind == Number || kind == Date || kind.Has(v) })
}

// IsRow reports whether the things of this kind are the rows of a table.
func (k *Kind) IsRow() bool { return k.sheet != nil }

// Label returns the value by which people know a thing of one of these kinds:
// the name of customer 17.
func (k Kinds) Label(v table.Value) table.Value {
	for _, kind := range k {
		if s := kind.sheet; s != nil && s.label != nil {
			if rows := s.key.Rows(v); len(rows) > 0 && s.label.Cells[rows[0]] != table.Blank {
				return s.label.Cells[rows[0]]
			}
		}
	}
	return v
}

// Anything returns every kind.
func (v *Vocabulary) Anything() Kinds { return v.kinds }

// Senses returns the meanings of a word.
func (v *Vocabulary) Senses(part Part, key string) []*Sense { return v.senses[part][key] }

// Written reports whether a lexicon defines the word.
func (v *Vocabulary) Written(part Part, key string) bool { return v.written[word{part, key}] }

func (v *Vocabulary) add(part Part, key string, senses ...*Sense) {
	if key != "" && len(senses) > 0 {
		v.senses[part][key] = append(v.senses[part][key], senses...)
		v.addForms(part, key)
	}
}

// relation returns the sense whose arguments are these fields of one row.
func relation(s *sheet, fields ...*field) *Sense {
	sense := &Sense{Atoms: []Atom{{Table: s.name}}, Unit: fields[len(fields)-1].unit}
	atom := &sense.Atoms[0]
	for i, f := range fields {
		sense.Kinds = append(sense.Kinds, f.kinds)
		atom.Columns, atom.Vars = append(atom.Columns, f.Column), append(atom.Vars, i)
	}
	if fields[len(fields)-1].kinds.Measures() && !slices.Contains(fields, s.key) {
		sense.Row = len(fields)
		atom.Columns, atom.Vars = append(atom.Columns, s.key.Column), append(atom.Vars, sense.Row)
	}
	return sense
}

// Ties reports whether a relation may hold between things of these kinds. Countries
// are in places, and places include countries, but no country is in a country.
func (s *Sense) Ties(first, second Kinds) bool {
	for pair := range s.pairs {
		if slices.Contains(first, pair[0]) && slices.Contains(second, pair[1]) {
			return true
		}
	}
	return s.pairs == nil
}

// Variables returns how many variables the atoms use.
func (s *Sense) Variables() int {
	n := len(s.Kinds)
	for _, a := range s.Atoms {
		n = max(n, slices.Max(a.Vars)+1)
	}
	return n
}

// renumbered returns a copy of the atoms with each variable i replaced by to(i).
func (s *Sense) renumbered(to func(int) int) []Atom {
	atoms := slices.Clone(s.Atoms)
	for i := range atoms {
		atoms[i].Vars = slices.Clone(atoms[i].Vars)
		for j, v := range atoms[i].Vars {
			atoms[i].Vars[j] = to(v)
		}
	}
	return atoms
}

// reversed returns a two-place sense with its arguments exchanged.
func (s *Sense) reversed() *Sense {
	r := *s
	r.Kinds, r.Unit, r.pairs = []Kinds{s.Kinds[1], s.Kinds[0]}, nil, nil
	r.Atoms = s.renumbered(func(i int) int {
		if i < 2 {
			return 1 - i
		}
		return i
	})
	return &r
}

// then joins two two-place senses: from s's first argument to next's second.
func (s *Sense) then(next *Sense) *Sense {
	middle := s.Variables()
	first := s.renumbered(func(i int) int {
		if i == 1 {
			return middle
		}
		return i
	})
	second := next.renumbered(func(i int) int {
		if i == 1 {
			return 1
		}
		return middle + i
	})
	joined := &Sense{Kinds: []Kinds{s.Kinds[0], next.Kinds[1]}, Atoms: append(first, second...), Unit: next.Unit}
	if next.Kinds[1].Measures() {
		joined.Row = middle + next.Row
	}
	return joined
}
