package lexicon

import (
	_ "embed"
	"strconv"
	"strings"
)

// The table is searched where it lies, so opening it costs nothing. Its lines
// are sorted. Each has a lemma and a field for each class that it can be:
//
//	interview nf vdIt,on
//
// A field is the class (n, v, a, r), a base-36 digit that is twice the binary
// logarithm of its frequency, and letters:
//
//	n  m mass, b bare in idioms ("by car"), a animate, t thing, u unit
//	v  the frames of frameNames, as capitals if rare; then the prepositions
//	   that it takes after an object
//	a  p if the word is more often a participle
//
// A last field, "=", has f for a function word, p for a word that is nearly
// always a proper name, s for a surname, and c for a word that starts compounds.
//
//go:embed words.txt
var table string

// The classes, as the table spells them.
const (
	noun      = 'n'
	verb      = 'v'
	adjective = 'a'
	adverb    = 'r'
	marks     = '='
)

// An entry is a line of the table without its lemma, or "" for no line.
type entry string

func find(lemma string) entry {
	for lines := table; lines != ""; {
		start := strings.LastIndexByte(lines[:len(lines)/2], '\n') + 1
		line, after, _ := strings.Cut(lines[start:], "\n")
		middle, fields, _ := strings.Cut(line, " ")
		switch {
		case lemma == middle:
			return entry(fields)
		case lemma < middle:
			lines = lines[:start]
		default:
			lines = after
		}
	}
	return ""
}

func (e entry) field(class byte) string {
	for field := range strings.SplitSeq(string(e), " ") {
		if field != "" && field[0] == class {
			return field[1:]
		}
	}
	return ""
}

func (e entry) is(class byte) bool { return e.field(class) != "" }

func (e entry) marked(mark string) bool { return strings.Contains(e.field(marks), mark) }

// level returns how frequent the lemma is in a class, or -1 if it is not in it.
func (e entry) level(class byte) int {
	if !e.is(class) {
		return -1
	}
	level, _ := strconv.ParseInt(e.field(class)[:1], 36, 0) // the table is ours
	return int(level)
}

func (e entry) letters(class byte) string {
	if !e.is(class) {
		return ""
	}
	return e.field(class)[1:]
}
