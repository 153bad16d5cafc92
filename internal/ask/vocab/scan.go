package vocab

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/spell"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
)

// A Word is a word of a question, or several that the tables make one.
type Word struct {
	Key        string // for the grammar
	Start, End int    // in bytes
	Known      bool
	Function   bool // it is one of the grammar's own words, or a number
}

// IsDate reports whether a word is a date such as 2024-03-15.
func IsDate(word string) bool {
	if len(word) != len(time.DateOnly) || word[4] != '-' {
		return false
	}
	_, err := time.Parse(time.DateOnly, word)
	return err == nil
}

// A scanner cuts a question into words.
type scanner struct {
	*Vocabulary
	text       string
	tokens     []syntax.Token
	isFunction func(string) bool
}

// Scan cuts a question into words, always taking the longest that is known, so
// that "Trinidad and Tobago" is one name. A name that is also one of the
// grammar's function words needs a capital or quotation marks, and gets a final
// "_" to tell it apart: "in IN" is in, in_.
func (v *Vocabulary) Scan(text string, isFunction func(string) bool) (words []Word) {
	s := scanner{v, text, token.Words(text), isFunction}
	for len(s.tokens) > 0 {
		key, n, known := s.quoted()
		if n == 0 {
			key, n, known = s.phrase(len(words) == 0)
		}
		words = append(words, Word{key, s.tokens[0].Start, s.tokens[n-1].End, known, isFunction(key)})
		s.tokens = s.tokens[n:]
	}
	s.markNumerals(words)
	return s.joinNouns(words)
}

// beforeAmounts are the words after which a numeral is a number, whatever else it names.
var beforeAmounts = strings.Fields(`than over under above below least most exactly exceed exceeds exceeding
	between before after since in from`)

// markNumerals finds the numerals that are names in a column of text: the book 1984.
func (s *scanner) markNumerals(words []Word) {
	for i, w := range words {
		if _, ok := table.Numeral(w.Key); !ok || i > 0 && slices.Contains(beforeAmounts, words[i-1].Key) ||
			i+1 < len(words) && s.Lemma(Noun, words[i+1].Key, "pl") != "" {
			continue
		}
		if value, ok := s.Dict.Find(w.Key); ok && slices.ContainsFunc(s.sheets, func(sh *sheet) bool {
			return sh.find(func(f *field) bool { return f.typ == table.Texts && f.Has(value) }) != nil
		}) {
			words[i].Key, words[i].Function = w.Key+"_", false
		}
	}
}

var closers = map[string]string{`"`: `"`, "“": "”", "‘": "’"}

func (s *scanner) quoted() (key string, n int, known bool) {
	closer, opens := closers[s.tokens[0].Text]
	if !opens {
		return "", 0, false
	}
	end := slices.IndexFunc(s.tokens[1:], func(t syntax.Token) bool { return t.Text == closer }) + 1
	if end < 2 {
		return "", 0, false
	}
	key = Key(s.text[s.tokens[1].Start:s.tokens[end-1].End])
	return key + "_", end + 1, s.Names(key) != nil
}

func (s *scanner) phrase(initial bool) (key string, n int, known bool) {
	first := s.tokens[0].Text
	lower := strings.ToLower(strings.ReplaceAll(first, "’", "'"))
	key = Key(first)
	head, _, _ := strings.Cut(key, "_")
	for n := min(len(s.tokens), 2*s.longest[head]); n > 1; n-- {
		if long, ok := s.longWord(s.tokens[:n], initial); ok {
			return long, n, true
		}
	}
	if digits, ok := table.Numeral(first); ok {
		return digits, 1, true
	}
	capital := !initial && strings.ToLower(first) != first
	switch {
	case IsDate(first):
		return first, 1, true
	case !s.isFunction(lower):
		return key, 1, s.knows(key)
	case capital && strings.ToUpper(s.text) != s.text && s.Names(key) != nil:
		return key + "_", 1, true
	}
	return lower, 1, true
}

// longWord reports whether several tokens are one word. A comma belongs to a
// name only if the tables have it there too.
func (s *scanner) longWord(tokens []syntax.Token, initial bool) (string, bool) {
	text := s.text[tokens[0].Start:tokens[len(tokens)-1].End]
	if last, _ := utf8.DecodeLastRuneInString(text); !unicode.IsLetter(last) && !unicode.IsDigit(last) && !strings.ContainsRune(".)+#", last) {
		return "", false
	}
	key := Key(text)
	if s.forms[key] != nil || s.units[key] != nil || s.units[strings.TrimSuffix(key, "s")] != nil {
		return key, !strings.Contains(text, ",")
	}
	cells := slices.Concat(s.cells(key), s.aliases[key])
	if cells == nil {
		return key, !strings.Contains(text, ",") && (s.spellings["the_"+key] != nil || strings.HasSuffix(key, "s") && s.Category(key) != "")
	}
	if strings.Contains(text, ",") && !slices.ContainsFunc(cells, func(v table.Value) bool { return strings.Contains(s.Dict.Text(v), ",") }) {
		return "", false
	}
	plain := !slices.ContainsFunc(tokens, func(t syntax.Token) bool { return Key(t.Text) != "" && !s.isFunction(strings.ToLower(t.Text)) })
	return key, !plain || !initial && text != strings.ToLower(text)
}

func (v *Vocabulary) knows(key string) bool {
	return v.forms[key] != nil || v.Names(key) != nil || v.Unit(key) != nil || IsPlainUnit(key) || v.Category(key) != ""
}

// joinNouns makes one name of a name and the noun that says what it is: "the
// river Danube", "the Sales department", "the city of Paris", "order 17".
func (s *scanner) joinNouns(words []Word) []Word {
	for i := 0; i+1 < len(words); i++ {
		if i > 0 && slices.Contains([]string{"which", "what", "whose", "each", "every", "a", "an", "'s"}, words[i-1].Key) {
			continue
		}
		if key, n := s.nounAndName(words[i:]); n > 0 {
			words = slices.Replace(words, i, i+n, Word{key, words[i].Start, words[i+n-1].End, true, false})
		}
	}
	return words
}

func (s *scanner) nounAndName(words []Word) (key string, n int) {
	noun, name, n := words[0].Key, words[1].Key, 2
	switch {
	case s.isClass(noun) && name == "of" && len(words) > 2:
		name, n = words[2].Key, 3
	case s.isClass(noun):
	case s.senses[Noun][name] != nil && s.senses[Verb][name] == nil:
		noun, name = name, noun
	default:
		return "", 0
	}
	_, numeral := table.Numeral(name)
	if s.isFunction(name) && !(numeral && noun == words[0].Key) || s.namesOfNoun(noun, strings.TrimSuffix(name, "_")) == nil {
		return "", 0
	}
	return noun + "_" + strings.TrimSuffix(name, "_"), n
}

// isClass reports whether a singular noun stands for a table's rows.
func (v *Vocabulary) isClass(noun string) bool {
	return slices.ContainsFunc(v.senses[Noun][noun], func(s *Sense) bool { return len(s.Kinds) == 1 })
}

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
			out.WriteString(title + ": " + strings.ReplaceAll(strings.Join(words, ", "), "_", " ") + "\n")
		}
	}
	return out.String()
}
