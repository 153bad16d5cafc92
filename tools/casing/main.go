// Casing writes internal/casing/common.txt, the words that prose usually
// spells in lower case in the middle of a sentence:
//
//	gzip -dc ../shared/data/prose/*.txt.gz | go run ./tools/casing > internal/casing/common.txt
package main

import (
	"bufio"
	"fmt"
	"log"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/token"
)

// fewest is how often a word must be seen, so that slips of the pen are left out.
const fewest = 2

func main() {
	lower, capital := map[string]int{}, map[string]int{}
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, limit.RecordBytes)
	for lines.Scan() {
		words := token.Words(lines.Text())
		for i := 1; i+1 < len(words); i++ {
			word := strings.ToLower(words[i].Text)
			switch {
			case !isLower(word) || !isLower(words[i-1].Text):
			case word == words[i].Text:
				lower[word]++
			case words[i+1].Text == strings.ToLower(words[i+1].Text):
				capital[word]++ // alone, so not the "New" of "New York"
			}
		}
	}
	if err := lines.Err(); err != nil {
		log.Fatal(err)
	}
	out := bufio.NewWriter(os.Stdout)
	for _, word := range slices.Sorted(maps.Keys(lower)) {
		if lower[word] >= fewest && lower[word] > capital[word] && len(word) > 1 {
			fmt.Fprintln(out, word)
		}
	}
	if err := out.Flush(); err != nil {
		log.Fatal(err)
	}
}

func isLower(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return r < 'a' || r > 'z' })
}
