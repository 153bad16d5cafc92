package vocab

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
)

// This file finds the names that only their neighbours reveal.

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

// completeLists spells out names whose last word is written only once, as the
// grammar cannot see inside a name: "East and West Germany", "the Black and Red
// Seas", "north and east of".
func (s *scanner) completeLists(words []Word) []Word {
	for at := 1; at+1 < len(words); at++ {
		if words[at].Key != "and" && words[at].Key != "or" {
			continue
		}
		members := listBefore(words, at)
		if _, tail, long := strings.Cut(words[at+1].Key, "_"); long {
			for _, i := range members {
				if whole := words[i].Key + "_" + tail; !s.IsName(words[i].Key) && (s.cells(whole) != nil || s.forms[whole] != nil) {
					words[i].Key, words[i].Known, words[i].Function = whole, true, false
				}
			}
		} else if at+2 < len(words) && s.shareNoun(words, append(members, at+1), s.Lemma(Noun, words[at+2].Key, "pl")) {
			words = slices.Delete(words, at+2, at+3)
		}
	}
	return words
}

// listBefore returns the places of the one-word members that lead up to a conjunction.
func listBefore(words []Word, conjunction int) (members []int) {
	i := conjunction - 1
	if words[i].Key == "," {
		i--
	}
	for ; i >= 0; i -= 2 {
		if members = append(members, i); i == 0 || words[i-1].Key != "," {
			break
		}
	}
	return members
}

// shareNoun makes each member the name of such a thing, if all of them can be.
func (s *scanner) shareNoun(words []Word, members []int, noun string) bool {
	if first := slices.Min(members); !s.isClass(noun) || first == 0 || words[first-1].Key != "the" {
		return false // "Are Paris and Rome cities?"
	}
	keys := make([]string, len(members))
	for n, i := range members {
		if keys[n] = words[i].Key + "_" + noun; s.Names(keys[n]) == nil {
			return false
		}
	}
	for n, i := range members {
		words[i].Key, words[i].Known, words[i].Function = keys[n], true, false
	}
	return true
}
