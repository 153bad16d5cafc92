// Tokenize gives the trainer the product's own tokens. For each line of input
// it prints a JSON array: the line's tokens, or with -sentences its sentences.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"flag"
	"log"
	"os"

	"github.com/coordgen/coordgen/internal/token"
)

func main() {
	sentences := flag.Bool("sentences", false, "cut into sentences, not words")
	flag.Parse()
	in, out := bufio.NewScanner(os.Stdin), bufio.NewWriter(os.Stdout)
	in.Buffer(nil, 1<<24)
	encoder := json.NewEncoder(out)
	for in.Scan() {
		if err := encoder.Encode(cut(in.Text(), *sentences)); err != nil {
			log.Fatal(err)
		}
	}
	if err := errors.Join(in.Err(), out.Flush()); err != nil {
		log.Fatal(err)
	}
}

func cut(line string, sentences bool) []string {
	pieces := []string{}
	if sentences {
		for _, r := range token.Sentences(line) {
			pieces = append(pieces, line[r.Start:r.End])
		}
		return pieces
	}
	for _, t := range token.Words(line) {
		pieces = append(pieces, t.Text)
	}
	return pieces
}
