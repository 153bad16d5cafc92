package vocab

import (
	"math"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
)

// A sheet is a table, and what its columns turn out to be.
type sheet struct {
	name   string
	noun   string // what one row is
	fields []*field
	key    *field // tells the rows apart; it is not among fields if it was made up
	label  *field // names the rows where the key is only a code, or nil
	kind   *Kind
}

// A field is a column, and the kinds of its values.
type field struct {
	*table.Column
	noun  string // its heading as a word, with no unit
	typ   table.Type
	kinds Kinds
	unit  *Unit
}

func (v *Vocabulary) newSheet(t *table.Table) *sheet {
	s := &sheet{name: t.Name, noun: singular(heading(t.Name))}
	s.kind = &Kind{Name: s.noun, sheet: s}
	for _, c := range t.Columns {
		f := &field{Column: c, noun: heading(c.Name), typ: v.Dict.Settle(c)}
		if f.typ == table.Numbers {
			f.noun, f.unit = v.cutUnit(f.noun)
		}
		s.fields = append(s.fields, f)
	}
	v.addFullNames(s)
	if s.key = s.findKey(); s.key == nil {
		s.key = &field{Column: v.Dict.RowKeys(t.Len())}
	}
	if s.label = s.find(s.isName); s.label == s.key {
		s.label = nil
	}
	if first := s.fields[0]; s.label == nil && s.key.noun == "" && first.typ == table.Dates && first.Unique() {
		s.label = first
	}
	s.key.kinds = Kinds{s.kind}
	return s
}

// addFullNames gives a table of first and last names a column of both.
func (v *Vocabulary) addFullNames(s *sheet) {
	called := func(nouns ...string) *field {
		return s.find(func(f *field) bool { return slices.Contains(nouns, f.noun) })
	}
	first, last := called("first_name", "firstname", "given_name", "forename"), called("last_name", "lastname", "family_name", "surname")
	if first == nil || last == nil || s.find(s.isName) != nil {
		return
	}
	full := &field{Column: &table.Column{Name: "name"}, noun: "name"}
	for row, cell := range first.Cells {
		full.Cells = append(full.Cells, v.Dict.Intern(strings.TrimSpace(v.Dict.Text(cell)+" "+v.Dict.Text(last.Cells[row]))))
	}
	s.fields = append(s.fields, full)
}

func (s *sheet) find(is func(*field) bool) *field {
	if i := slices.IndexFunc(s.fields, is); i >= 0 {
		return s.fields[i]
	}
	return nil
}

// findKey prefers an id, then a name, then a first column of text.
func (s *sheet) findKey() *field {
	first := func(f *field) bool {
		return f == s.fields[0] && (f.typ == table.Texts && !isCode(f.noun) || s.isOwnCode(f))
	}
	for _, is := range []func(*field) bool{s.isOwnID, s.isName, first} {
		if f := s.find(func(f *field) bool { return is(f) && f.Unique() }); f != nil {
			return f
		}
	}
	return nil
}

func (s *sheet) isOwnID(f *field) bool { return f.noun == "id" || f.noun == s.noun+"_id" }

func (s *sheet) isOwnCode(f *field) bool {
	stem := codeStem(f.noun)
	return f.noun == s.noun || isCode(f.noun) && (stem == "" || strings.HasPrefix(s.noun, stem))
}

// isName reports whether a column names its table's rows. A title is a name
// only near the front: further on it is a job title.
func (s *sheet) isName(f *field) bool {
	if f.typ != table.Texts {
		return false
	}
	if f.noun == "title" {
		return f == s.fields[0] || len(s.fields) > 1 && f == s.fields[1] && s.isOwnCode(s.fields[0])
	}
	return slices.Contains([]string{"name", "full_name", s.noun, s.noun + "_name"}, f.noun)
}

func isCode(noun string) bool { return codeStem(noun) != noun }

// codeStem returns what a column is the code of: "customer" for customer_id.
func codeStem(noun string) string {
	for _, suffix := range []string{"id", "code", "key", "no", "number"} {
		if stem, ok := strings.CutSuffix("_"+noun, "_"+suffix); ok {
			return strings.TrimPrefix(stem, "_")
		}
	}
	return noun
}

// findKinds gives every column its kinds.
func (v *Vocabulary) findKinds() {
	v.demoteExtensions()
	for _, s := range v.sheets {
		v.kinds, s.key.Key = append(v.kinds, s.kind), true
	}
	for _, s := range v.sheets {
		for _, f := range s.fields {
			if f != s.key {
				v.classify(s, f)
			}
		}
	}
}

// demoteExtensions finds tables that only say more about another's rows, as
// salaries(employee, amount) does. Their first column is then a reference.
func (v *Vocabulary) demoteExtensions() {
	for _, s := range v.sheets {
		if s.key.noun == "" || s.isName(s.key) || s.isOwnCode(s.key) {
			continue
		}
		extends := func(other *sheet) bool {
			return other != s && other.key.noun != "" && (other.noun == singular(s.key.noun) || share(s.key.Column, other.key.Column) == 1)
		}
		if slices.ContainsFunc(v.sheets, extends) {
			s.key.kinds = nil
			s.key = &field{Column: v.Dict.RowKeys(len(s.key.Cells)), kinds: Kinds{s.kind}}
		}
	}
}

// share returns the part of c's values that are also in other.
func share(c, other *table.Column) float64 {
	n := 0
	for value := range c.Values() {
		if other.Has(value) {
			n++
		}
	}
	return float64(n) / float64(max(1, c.Distinct()))
}

// mostly is the share of a column's values that makes it more than chance that
// they are another column's.
const mostly = 0.8

func (v *Vocabulary) classify(s *sheet, f *field) {
	for _, to := range v.sheets {
		if f != s.label && f.refersTo(s, to) {
			f.kinds = append(f.kinds, to.kind)
		}
	}
	if f.kinds == nil && f != s.label {
		v.followLabels(f)
	}
	switch {
	case f.kinds == nil && f.typ == table.Numbers:
		f.kinds = Kinds{Number}
	case f.kinds == nil && f.typ == table.Dates:
		f.kinds = Kinds{Date}
	case f.kinds == nil || f.typ == table.Texts && f.hasStrangers():
		kind := v.valueKind(f)
		kind.columns = append(kind.columns, f)
		f.kinds = append(f.kinds, kind)
	}
}

// refersTo reports whether a column of s holds keys of another table. Any small
// number is some row's id, so a column of numbers must also be named for it.
func (f *field) refersTo(s, to *sheet) bool {
	stem := singular(codeStem(f.noun))
	named := stem == to.noun || strings.HasSuffix(stem, "_"+to.noun) || to != s && f.noun == to.key.noun && stem != "" && isCode(f.noun)
	switch {
	case to.key.noun == "":
		return false
	case f.typ != table.Texts && !named:
		role := slices.Contains([]string{"manager", "boss", "supervisor", "parent", "reports_to", "mentor"}, codeStem(f.noun))
		return to == s && role && share(f.Column, to.key.Column) == 1
	case to == s: // six capitals have their countries' names
		return share(f.Column, to.key.Column) >= mostly
	}
	// One value among many is chance: Antarctica has neighbours, but not Europe.
	common := math.Round(share(f.Column, to.key.Column) * float64(f.Distinct()))
	return common > 1 || common == 1 && (named || f.Distinct() < 10)
}

// followLabels rewrites a column that gives rows by name to give their keys.
func (v *Vocabulary) followLabels(f *field) {
	for _, to := range v.sheets {
		if f.typ != table.Texts || to.label == nil || !to.label.Unique() || share(f.Column, to.label.Column) < mostly {
			continue
		}
		keys := &table.Column{Name: f.Name, Cells: slices.Clone(f.Cells)}
		for i, cell := range keys.Cells {
			if rows := to.label.Rows(cell); len(rows) > 0 {
				keys.Cells[i] = to.key.Cells[rows[0]]
			}
		}
		f.Column, f.kinds = keys, Kinds{to.kind}
		return
	}
}

// hasStrangers reports whether some value is in none of the tables referred to.
func (f *field) hasStrangers() bool {
	for value := range f.Values() {
		if !slices.ContainsFunc(f.kinds, func(k *Kind) bool { return k.Has(value) }) {
			return true
		}
	}
	return false
}

// valueKind returns the kind that a column shares with those of the same name or
// much the same values, such as a flight's origin and destination.
func (v *Vocabulary) valueKind(f *field) *Kind {
	alike := func(other *field) bool {
		return other.noun == f.noun || !v.isFlag(f) && f.kinds == nil && len(other.kinds) == 1 &&
			max(share(f.Column, other.Column), share(other.Column, f.Column)) >= 0.5
	}
	for _, kind := range v.kinds {
		if slices.ContainsFunc(kind.columns, alike) {
			return kind
		}
	}
	kind := &Kind{Name: singular(f.noun)}
	v.kinds = append(v.kinds, kind)
	return kind
}

var truth = map[string]bool{"yes": true, "y": true, "true": true, "no": false, "n": false, "false": false}

// isFlag reports whether a column says only yes and no.
func (v *Vocabulary) isFlag(f *field) bool {
	for value := range f.Values() {
		if _, ok := truth[strings.ToLower(v.Dict.Text(value))]; !ok {
			return false
		}
	}
	return f.Distinct() > 0
}
