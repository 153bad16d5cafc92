// Command wordlists derives the tables of internal/inflect, internal/site and
// internal/faithful from WordNet 3.0, treebanks and running prose. Run it from
// the repository's top folder:
//
//	go run ./tools/wordlists
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/coordgen/coordgen/tools/internal/corpus"
)

func main() {
	wordnetDir := flag.String("wordnet", "/usr/share/wordnet", "WordNet's dict `folder`")
	dataDir := flag.String("data", "../shared/data", "the `folder` that holds prose and treebanks")
	flag.Parse()
	log.SetFlags(0)
	if err := run(*wordnetDir, *dataDir); err != nil {
		log.Fatal(err)
	}
}

func run(wordnetDir, dataDir string) error {
	net, err := readWordNet(wordnetDir)
	if err != nil {
		return err
	}
	words, err := readProse(filepath.Join(dataDir, "prose"))
	if err != nil {
		return err
	}
	valencies, err := readValencies(filepath.Join(dataDir, "treebanks"))
	if err != nil {
		return err
	}
	counts := map[string]int{}
	for _, word := range words {
		counts[word]++
	}
	transitives, intransitives := verbsByValency(net, valencies)
	for path, lines := range map[string][]string{
		"internal/inflect/nouns.txt":     nounTable(net, counts),
		"internal/inflect/verbs.txt":     verbTable(net, counts),
		"internal/inflect/mass.txt":      massNouns(net, words, counts),
		"internal/faithful/classes.txt":  classTable(net, words, counts),
		"internal/faithful/phrases.txt":  setPhrases(net),
		"internal/site/names.txt":        firstNames(net),
		"internal/site/transitive.txt":   transitives,
		"internal/site/intransitive.txt": intransitives,
	} {
		if err := os.WriteFile(path, []byte(strings.Join(lines, "\n")+"\n"), 0o644); err != nil {
			return err
		}
		fmt.Printf("%s: %d lines\n", path, len(lines))
	}
	return nil
}

// readProse returns the words of a corpus in lower case.
func readProse(dir string) ([]string, error) {
	paths, _ := filepath.Glob(filepath.Join(dir, "*.txt.gz"))
	if len(paths) == 0 {
		return nil, fmt.Errorf("no .txt.gz files in %s", dir)
	}
	var words []string
	for _, path := range paths {
		text, err := corpus.Gunzip(path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		words = append(words, strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })...)
	}
	return words, nil
}
