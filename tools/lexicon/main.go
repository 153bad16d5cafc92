// Lexicon builds the word table of internal/lexicon from WordNet 3.0 and the
// English training treebanks:
//
//	go run ./tools/lexicon -treebanks ../shared/data/treebanks > internal/lexicon/words.txt
//
// WordNet says what a word can be. Its sense counts and the treebanks say what
// the word usually is, which decides the order of a sentence's readings.
package main

import (
	"bufio"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// The treebanks with corrected tags and lemmas, and with their capitals intact.
var treebanks = []string{"ewt-train.conllu.gz", "gum-train.conllu.gz", "ctetex-all.conllu.gz"}

func main() {
	wordnet := flag.String("wordnet", "/usr/share/wordnet", "WordNet's dictionary `folder`")
	folder := flag.String("treebanks", "../shared/data/treebanks", "the `folder` of the treebanks")
	flag.Parse()
	log.SetFlags(0)

	words := evidence{}
	if err := words.readWordNet(*wordnet); err != nil {
		log.Fatal(err)
	}
	for _, name := range treebanks {
		if err := words.readTreebank(filepath.Join(*folder, name)); err != nil {
			log.Fatal(err)
		}
	}
	out := bufio.NewWriter(os.Stdout)
	for _, spelling := range slices.Sorted(maps.Keys(words)) {
		if entry := words[spelling].entry(spelling); entry != "" && plain(spelling) {
			fmt.Fprintln(out, spelling, entry)
		}
	}
	if err := out.Flush(); err != nil {
		log.Fatal(err)
	}
}

// plain reports whether a word has only letters and hyphens.
func plain(word string) bool {
	for i, r := range word {
		if (r < 'a' || r > 'z') && (r != '-' || i == 0) {
			return false
		}
	}
	return word != ""
}

// The open word classes, in the order of WordNet's own numbers.
const (
	noun = iota
	verb
	adjective
	adverb
	classes
)

// A word holds what the sources say about one lemma.
type word struct {
	// From WordNet.
	senses   [classes]int
	tagged   [classes]int       // occurrences in its sense-tagged corpus
	field    int                // the lexicographer file of the first noun sense
	frames   map[string]float64 // weight of the verb senses that have each frame
	weight   float64            // weight of all verb senses
	instance bool               // names a person or place
	unit     bool               // of measurement, in its first sense
	surname  bool

	// From the treebanks.
	seen           [classes]int
	proper, closed int
	participle     int            // this very form, tagged as a participle
	modifier       int            // this very form, as the first noun of a compound
	singular, bare int            // singular arguments, and those with no determiner
	active         int            // verb uses whose complements are all in view
	uses           map[string]int // frames, and prepositions after an object
}

type evidence map[string]*word

func (e evidence) of(spelling string) *word {
	if e[spelling] == nil {
		e[spelling] = &word{frames: map[string]float64{}, uses: map[string]int{}}
	}
	return e[spelling]
}
