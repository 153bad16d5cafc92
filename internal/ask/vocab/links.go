package vocab

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
)

// The tiers of links, nearest first.
const (
	direct   = iota // an employee and their department
	twoSteps        // an employee and their department's city
	sameRow         // a customer and a product, in an order
)

// pairedColumns bounds the columns of a table that are linked to each other,
// since the pairs grow with the square.
const pairedColumns = 24

// vague are the prepositions that say only that two things go together.
var vague = strings.Fields("of in at on for from by with to")

// Relations returns what a preposition may mean between two things. Unless a
// lexicon defines it or "of", a vague one stands for any link that the tables hold.
func (v *Vocabulary) Relations(preposition string) []*Sense {
	own := v.senses[Preposition][preposition]
	if own == nil && (preposition == "for" || preposition == "in") && v.Written(Preposition, "of") {
		return v.senses[Preposition]["of"]
	}
	if v.Written(Preposition, preposition) || v.Written(Preposition, "of") || !slices.Contains(vague, preposition) {
		return own
	}
	senses := slices.Clone(own)
	for _, link := range v.links {
		if link.only == nil || slices.Contains(link.only, preposition) {
			senses = append(senses, link)
		}
	}
	return senses
}

func (v *Vocabulary) addLinks() {
	for _, s := range v.sheets {
		things := v.things(s)
		for i, f := range things {
			link := relation(s, s.key, f)
			v.link(link, direct, s.name+"."+f.Name, f.prepositions())
			for _, to := range f.kinds {
				v.linkOnward(link, f, to.sheet)
			}
			for _, other := range things[:min(i, pairedColumns)] {
				guess := s.name + "(" + other.Name + ", " + f.Name + ")"
				v.link(relation(s, other, f), sameRow, guess, f.prepositions())
			}
		}
	}
}

// things returns the columns that tie a row to something else.
func (v *Vocabulary) things(s *sheet) []*field {
	return slices.DeleteFunc(slices.Clone(s.fields), func(f *field) bool {
		return f == s.key || f == s.label || f.kinds.Measures() || v.isFlag(f)
	})
}

func (v *Vocabulary) linkOnward(first *Sense, through *field, to *sheet) {
	if to == nil || first.Kinds[0][0] == to.kind {
		return
	}
	for _, f := range v.things(to) {
		if !f.kinds.Meets(first.Kinds[0]) && !f.kinds.Meets(to.key.kinds) {
			v.link(first.then(relation(to, to.key, f)), twoSteps, first.Guess+" then "+to.name+"."+f.Name, through.prepositions())
		}
	}
}

func (v *Vocabulary) link(s *Sense, tier int, guess string, only []string) {
	s.Tier, s.Guess, s.only = tier, guess, only
	back := s.reversed()
	s.Indirect, back.Indirect = tier == sameRow, true
	if only != nil {
		back.only = []string{"of"}
	}
	v.links = append(v.links, s, back)
}

// prepositions returns the only ones that fit a column whose name has a
// direction, or nil: a flight to Paris is not one whose origin is Paris.
func (f *field) prepositions() []string {
	for part := range strings.SplitSeq(f.noun, "_") {
		switch {
		case part == "origin" || part == "source" || part == "departure" || part == "sender":
			return []string{"from"}
		case part == "destination" || part == "target" || part == "arrival" || part == "recipient":
			return []string{"to", "for"}
		case part != "of" && slices.Contains(prepositions, part):
			return []string{part}
		}
	}
	return nil
}

// Exclusive reports whether the relation ties no thing of the given kinds, as
// its argument from, to two of the others, as its argument to. A city is in one
// country, but a river may be in several.
func (s *Sense) Exclusive(from, to int, things, others Kinds) bool {
	if len(s.Atoms) > 1 {
		return from == 0 && !slices.ContainsFunc(s.Atoms, func(a Atom) bool { return !a.Columns[0].Key })
	}
	atom := s.Atoms[0]
	source, target := atom.Columns[slices.Index(atom.Vars, from)], atom.Columns[slices.Index(atom.Vars, to)]
	if s.pairs == nil { // in a table of pairs, one each would be chance
		return source.Key
	}
	for thing := range source.Values() {
		rows, first := source.Rows(thing), table.Blank
		if len(rows) == 1 || !things.Has(thing) {
			continue
		}
		for _, row := range rows {
			if other := target.Cells[row]; other != first && others.Has(other) {
				if first != table.Blank {
					return false
				}
				first = other
			}
		}
	}
	return true
}

// Overlaps reports whether two classes have a member in common.
func (s *Sense) Overlaps(other *Sense) bool {
	return s.Kinds[0].Meets(other.Kinds[0]) && share(s.Atoms[0].Columns[0], other.Atoms[0].Columns[0]) > 0
}

// Links returns every way in which the tables tie two things together.
func (v *Vocabulary) Links() []*Sense {
	return slices.DeleteFunc(slices.Clone(v.links), func(link *Sense) bool { return link.only != nil })
}
