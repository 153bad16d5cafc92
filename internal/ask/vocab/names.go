package vocab

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/inflect"
)

// Key returns the one word that stands for a text, however it is written:
// "São Paulo" and "sao-paulo" are both sao_paulo.
func Key(text string) string {
	if isKey(text) {
		return text
	}
	var key strings.Builder
	gap := false
	for _, r := range norm.NFD.String(strings.ReplaceAll(text, "&", " and ")) {
		switch {
		case r >= 0x300 && r <= 0x36f: // an accent
		case unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || (r == '+' || r == '#') && !gap && key.Len() > 0:
			if gap && key.Len() > 0 {
				key.WriteByte('_')
			}
			key.WriteRune(unicode.ToLower(r))
			gap = false
		default:
			gap = true
		}
	}
	return key.String()
}

func isKey(text string) bool {
	for i := range len(text) {
		c := text[i]
		inner := c == '_' && i > 0 && i < len(text)-1 && text[i-1] != '_'
		if !inner && (c < 'a' || c > 'z') && (c < '0' || c > '9') {
			return false
		}
	}
	return true
}

// heading is Key for the name of a table or column, which may be in camelCase.
func heading(name string) string {
	var spaced strings.Builder
	last := ' '
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(last) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		last = r
	}
	return Key(spaced.String())
}

func singular(key string) string { return inflectHead(key, inflect.Singular) }

func plural(key string) string { return inflectHead(key, inflect.Plural) }

// inflectHead changes the last word of a noun, or the one before "of":
// circles_of_latitude.
func inflectHead(key string, change func(string) string) string {
	end := strings.Index(key, "_of_")
	if end < 0 {
		end = len(key)
	}
	start := strings.LastIndexByte(key[:end], '_') + 1
	if start == end {
		return key
	}
	return key[:start] + change(key[start:end]) + key[end:]
}

// nameParts bounds the words of a name. A longer cell is prose, and is found
// only when quoted.
const nameParts = 16

// notePhrase records how far to look ahead from the first word of a key.
func (v *Vocabulary) notePhrase(key string) {
	first, _, many := strings.Cut(key, "_")
	if !many {
		return
	}
	if parts := min(nameParts, strings.Count(key, "_")+1); parts > v.longest[first] {
		v.longest[first] = parts
	}
}

// addNames makes every cell of text a name.
func (v *Vocabulary) addNames() {
	for value := table.Blank + 1; int(value) < v.Dict.Len(); value++ {
		if !v.Dict.IsText(value) {
			continue
		}
		text := v.Dict.Text(value)
		key := Key(text)
		if key != text {
			v.spellings[key] = append(v.spellings[key], value)
		}
		v.notePhrase(key)
	}
}

// A Name is one thing that a name may mean.
type Name struct {
	Kind   *Kind
	Values []table.Value // several where rows share a name, or spell it differently
	Tier   int
}

// The tiers of names.
const (
	rowName   = iota // Singapore the country
	valueName        // Singapore the capital, which has no row
	aliasName        // the Niger, for niger_river
)

// Names returns what a word may name. It may hold a noun that says which kind is
// meant: sales_department, river_danube, order_17.
func (v *Vocabulary) Names(word string) []Name {
	key := strings.TrimSuffix(word, "_")
	if names := v.plainNames(key); names != nil {
		return names
	}
	for i, c := range key {
		if c != '_' {
			continue
		}
		if names := v.namesOfNoun(key[:i], key[i+1:]); names != nil {
			return names
		}
		if names := v.namesOfNoun(key[i+1:], key[:i]); names != nil {
			return names
		}
	}
	return nil
}

func (v *Vocabulary) plainNames(key string) []Name {
	names := v.named(v.cells(key), rowName)
	if names == nil {
		names = v.named(v.spellings["the_"+key], rowName)
	}
	return append(names, v.named(v.aliases[key], aliasName)...)
}

// namesOfNoun returns the things of that name which the noun describes.
func (v *Vocabulary) namesOfNoun(noun, key string) (names []Name) {
	var kinds Kinds
	for _, s := range v.senses[Noun][noun] {
		kinds = kinds.With(s.Kinds[len(s.Kinds)-1])
	}
	if kinds == nil {
		return nil
	}
	for _, name := range v.plainNames(key) {
		if slices.Contains(kinds, name.Kind) {
			names = append(names, name)
		}
	}
	return names
}

func (v *Vocabulary) cells(key string) []table.Value {
	values := v.spellings[key]
	if value, ok := v.Dict.Find(key); ok && value != table.Blank {
		values = append(slices.Clip(values), value)
	}
	return values
}

func (v *Vocabulary) named(values []table.Value, tier int) (names []Name) {
	if values == nil {
		return nil
	}
	for _, kind := range v.kinds {
		name := Name{Kind: kind, Tier: tier}
		if kind.sheet == nil {
			name.Tier = max(tier, valueName)
		}
		for _, value := range values {
			name.Values = append(name.Values, kind.called(value)...)
		}
		if name.Values != nil {
			names = append(names, name)
		}
	}
	return names
}

// called returns the things of this kind that go by a value.
func (k *Kind) called(value table.Value) (things []table.Value) {
	if k.Has(value) {
		return []table.Value{value}
	}
	if s := k.sheet; s != nil && s.label != nil {
		for _, row := range s.label.Rows(value) {
			things = append(things, s.key.Cells[row])
		}
	}
	return things
}
