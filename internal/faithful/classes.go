package faithful

import (
	_ "embed"
	"strings"
	"sync"
)

// Each line is a word and a class of its; tools/wordlists derives them.
//
//go:embed classes.txt
var classTable string

// A Class is a way in which a word takes conjoined phrases as one group.
type Class uint8

const (
	Meet   Class = 1 << iota // a verb, of its subject when it has no object: "Ann and Bob met"
	Mix                      // a verb, of its object, or else its subject: "mix oil and egg", "oil and egg mix"
	Share                    // a verb, of its subject even with an object: "Ann and Bob share a flat"
	Alike                    // an adjective: "Ann and Bob are similar"
	Friend                   // a plural noun, of what it is said of: "Ann and Bob are friends"
	Group                    // a noun, of what follows "of": "a mixture of sand and lime"
)

var classes = sync.OnceValue(func() map[string]Class {
	names := map[string]Class{"meet": Meet, "mix": Mix, "share": Share, "alike": Alike, "friend": Friend, "group": Group}
	table := make(map[string]Class, 1500)
	for line := range strings.Lines(classTable) {
		word, name, _ := strings.Cut(strings.TrimSpace(line), " ")
		table[word] |= names[name]
	}
	return table
})

// Is reports whether a lemma, in lower case, is in any of the classes given:
// Is("collide", Meet|Mix). The caller knows its part of speech.
func Is(lemma string, class Class) bool {
	table := classes()
	found, ok := table[lemma]
	if !ok { // co-author, harmonise
		found = table[strings.Replace(strings.ReplaceAll(lemma, "-", ""), "ise", "ize", 1)]
	}
	return found&class != 0
}
