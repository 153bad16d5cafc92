package site

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

// Sorted word lists that tools/wordlists derives.
var (
	//go:embed transitive.txt
	transitiveTable string
	//go:embed intransitive.txt
	intransitiveTable string
	//go:embed names.txt
	nameTable string

	transitives = sync.OnceValue(func() []string { return strings.Fields(transitiveTable) })
)

// transitive reports whether a token is a verb that is seldom used without an object.
func (s *Sentence) transitive(verb int) bool {
	_, found := slices.BinarySearch(transitives(), s.Lemma(verb))
	return found && s.Verb(verb)
}

// intransitive reports whether a token is a verb that seldom has an object.
func (s *Sentence) intransitive(verb int) bool {
	return s.Verb(verb) && Among(s.Lemma(verb), intransitiveTable)
}

func (s *Sentence) firstName(i int) bool { return s.Is(i, nameTable) }
