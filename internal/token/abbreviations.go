package token

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A shortening says whether a full stop marks an abbreviation, and if so
// whether the sentence may end there too.
type shortening int

const (
	none    shortening = iota
	leading            // something must follow: "Dr.", "e.g.", "Fig. 2"
	closing            // may end a sentence: "Inc.", "U.S.", "etc."
)

// abbreviation classifies a word that stands before a full stop and then rest.
func abbreviation(word, rest string) shortening {
	if len(word) > len("approx") && !strings.Contains(word, ".") {
		return none
	}
	first, size := utf8.DecodeRuneInString(word)
	capital := unicode.IsUpper(first)
	next := skipSpace(rest, 0)
	switch strings.ToLower(word) {
	case "mr", "mrs", "dr", "prof", "messrs", "mme", "mt", "lt", "sgt", "capt", "e.g", "i.e", "cf", "vs", "viz", "approx", "incl", "esp":
		return leading
	case "ms", "gen", "gov", "sen", "rep", "rev", "col", "hon", "pres", "maj", "adm":
		if capital && word[1:] != strings.ToUpper(word[1:]) {
			return leading
		}
	case "no", "nos", "fig", "figs", "eq", "eqs", "vol", "pp", "p", "ch", "sec", "art", "ref", "ca", "c", "para", "ext", "tel",
		"jan", "feb", "mar", "apr", "jun", "jul", "aug", "sep", "sept", "oct", "nov", "dec":
		if digitAt(rest, next) {
			return leading
		}
	case "etc", "inc", "ltd", "co", "corp", "bros", "jr", "sr", "st", "ave", "blvd", "rd", "dept", "al", "ph.d", "v",
		"oz", "lb", "lbs", "ft", "tsp", "tbsp", "spp", "resp":
		return closing
	}
	if capital && size == len(word) || dotted(word) {
		return closing
	}
	return none
}

// dotted recognises "U.S" and "a.m".
func dotted(word string) bool {
	for i, r := range word {
		if i%2 == 0 && !unicode.IsLetter(r) || i%2 == 1 && r != '.' {
			return false
		}
	}
	return len(word) > 2
}

// opensSentences reports whether a capitalised word is more likely to begin a
// sentence than to go on with a name: "in the U.S. They", but "the U.S. Army".
func opensSentences(word string) bool {
	switch word {
	case "The", "A", "An", "This", "That", "These", "Those", "There", "It", "He", "She", "We", "They", "I", "You",
		"His", "Her", "Its", "Our", "Their", "My", "Your", "In", "On", "At", "For", "If", "When", "While", "After", "As",
		"But", "And", "However", "Then", "Thus", "So", "Some", "All", "Both", "Each", "Most", "Many", "What", "Why", "How", "Please":
		return true
	}
	return false
}
