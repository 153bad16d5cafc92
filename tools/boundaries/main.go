// Boundaries prints the conjuncts that the model finds, in the form that
// ../shared/tools/score-boundaries reads. Each line of input is a JSON object
// with a "text".
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"flag"
	"io"
	"log"
	"os"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/model"
	"github.com/coordgen/coordgen/internal/syntax"
)

type record struct {
	Text          string         `json:"text"`
	Coordinations []coordination `json:"coordinations"`
}

// A coordination has its offsets in code points.
type coordination struct {
	Conjunction [2]int   `json:"cc"`
	Conjuncts   [][2]int `json:"conjuncts"`
	Score       float64  `json:"score"`
}

func main() {
	likeness := flag.Float64("likeness", 0, "choose among close readings by their planes, each unlike pair costing this much log probability")
	flag.Parse()
	analyze := model.Analyze
	if *likeness > 0 {
		analyze = func(text string) *syntax.Sentence { return likest(text, *likeness) }
	}
	out := bufio.NewWriter(os.Stdout)
	if err := errors.Join(run(os.Stdin, out, analyze), out.Flush()); err != nil {
		log.Fatal(err)
	}
}

func run(in io.Reader, out io.Writer, analyze func(string) *syntax.Sentence) error {
	decoder, encoder := json.NewDecoder(in), json.NewEncoder(out)
	for decoder.More() {
		var line struct{ Text string }
		if err := decoder.Decode(&line); err != nil {
			return err
		}
		if err := encoder.Encode(describe(analyze(line.Text))); err != nil {
			return err
		}
	}
	return nil
}

func describe(s *syntax.Sentence) record {
	offsets := func(span syntax.Span) [2]int {
		start, end := s.Tokens[span.Start].Start, s.Tokens[span.End-1].End
		return [2]int{utf8.RuneCountInString(s.Text[:start]), utf8.RuneCountInString(s.Text[:end])}
	}
	r := record{Text: s.Text}
	for _, c := range s.Coordinations {
		found := coordination{Conjunction: offsets(c.Conjunctions[len(c.Conjunctions)-1]), Score: c.Score}
		for _, span := range c.Conjuncts {
			found.Conjuncts = append(found.Conjuncts, offsets(span))
		}
		r.Coordinations = append(r.Coordinations, found)
	}
	return r
}
