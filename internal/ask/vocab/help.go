package vocab

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/spell"
)

// Nearest returns the known word or name that is closest to a key, as the
// tables spell it. Further words to consider may be given.
func (v *Vocabulary) Nearest(key string, more []string) string {
	near := spell.Nearest(key, func(yield func(string) bool) {
		for _, words := range []iter.Seq[string]{maps.Keys(v.forms), maps.Keys(v.aliases), maps.Keys(v.units), slices.Values(more), v.names()} {
			for word := range words {
				if word != "" && !yield(word) {
					return
				}
			}
		}
	})
	if spell.Distance(key, near) > 1 {
		near = cmp.Or(v.nameWith(key), near)
	}
	if cells := v.spellings[near]; cells != nil && v.forms[near] == nil {
		return v.Dict.Text(cells[0])
	}
	return strings.ReplaceAll(near, "_", " ")
}

// nameWith returns the first name that has a word as a part: j_r_r_tolkien.
func (v *Vocabulary) nameWith(word string) (found string) {
	for name := range v.names() {
		if strings.Contains(name, word) && strings.Contains("_"+name+"_", "_"+word+"_") && (found == "" || name < found) {
			found = name
		}
	}
	return found
}

func (v *Vocabulary) names() iter.Seq[string] {
	return func(yield func(string) bool) {
		for key := range v.spellings {
			if !yield(key) {
				return
			}
		}
		for value := table.Blank + 1; int(value) < v.Dict.Len(); value++ {
			if v.Dict.IsText(value) && isKey(v.Dict.Text(value)) && !yield(v.Dict.Text(value)) {
				return
			}
		}
	}
}

// Describe lists the tables with their columns, and the words that are known.
func (v *Vocabulary) Describe() string {
	var out strings.Builder
	out.WriteString("tables:\n")
	for _, s := range v.sheets {
		names := make([]string, len(s.fields))
		for i, f := range s.fields {
			names[i] = f.Name
		}
		out.WriteString("  " + s.name + "(" + strings.Join(names, ", ") + ")\n")
	}
	for part, title := range []string{Noun: "nouns", Verb: "verbs", Adjective: "adjectives", Preposition: "prepositions"} {
		if words := slices.Sorted(maps.Keys(v.senses[part])); words != nil {
			out.WriteString(title + ":\n" + strings.ReplaceAll(wrap(words), "_", " "))
		}
	}
	return out.String()
}

// wrap lists words on indented lines that fit a terminal.
func wrap(words []string) string {
	const width = 76
	text, line := "", " "
	for _, word := range words {
		if len(line)+len(word) > width && line != " " {
			text, line = text+line+"\n", " "
		}
		line += " " + word + ","
	}
	return text + strings.TrimSuffix(line, ",") + "\n"
}
