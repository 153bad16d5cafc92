// Roundtrip splits real sentences at one "and", joins the parts, and splits the
// result again. It reports how often the same parts come back, and how often the
// very sentence:
//
//	go run ./tools/roundtrip ../shared/data/prose/*.txt.gz
package main

import (
	"bufio"
	"context"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/tools/internal/corpus"
)

func main() {
	count := flag.Int("n", 1000, "how many sentences to take")
	seed := flag.Uint64("seed", 1, "which random sample to take")
	verbose := flag.Bool("v", false, "print each miss")
	flag.Parse()

	var sentences []string
	for _, path := range flag.Args() {
		found, err := withAnd(path)
		if err != nil {
			log.Fatal(err)
		}
		sentences = append(sentences, found...)
	}
	rand.New(rand.NewPCG(*seed, 0)).Shuffle(len(sentences), func(i, j int) { sentences[i], sentences[j] = sentences[j], sentences[i] })
	engine, err := coordgen.New(coordgen.Config{})
	if err != nil {
		log.Fatal(err)
	}
	var taken, same, exact int
	for _, sentence := range sentences {
		parts := splitAtOneAnd(engine, sentence)
		if parts == nil {
			continue
		}
		joined, again := roundTrip(engine, parts)
		if joined == sentence {
			exact++
		}
		if slices.Equal(slices.Sorted(slices.Values(parts)), slices.Sorted(slices.Values(again))) {
			same++
		} else if *verbose {
			fmt.Printf("text   %s\nparts  %s\njoined %s\nagain  %s\n\n", sentence, strings.Join(parts, " | "), joined, strings.Join(again, " | "))
		}
		if taken++; taken == *count {
			break
		}
	}
	if taken < *count {
		log.Fatalf(`only %d sentences split at one "and"; name more files of prose`, taken)
	}
	fmt.Printf("%d sentences: the same parts in %.1f%%, the same sentence in %.1f%%\n",
		taken, 100*float64(same)/float64(taken), 100*float64(exact)/float64(taken))
}

// withAnd returns the sentences with an "and" in a gzipped file of paragraphs.
func withAnd(path string) ([]string, error) {
	text, err := corpus.Gunzip(path)
	if err != nil {
		return nil, err
	}
	var sentences []string
	lines := bufio.NewScanner(strings.NewReader(text))
	lines.Buffer(nil, limit.RecordBytes)
	for lines.Scan() {
		paragraph := lines.Text()
		for _, r := range token.Sentences(paragraph) {
			if sentence := paragraph[r.Start:r.End]; strings.Contains(sentence, " and ") {
				sentences = append(sentences, sentence)
			}
		}
	}
	return sentences, lines.Err()
}

// splitAtOneAnd returns the parts of a sentence, if parse splits just one of its
// coordinations and that is an "and".
func splitAtOneAnd(engine *coordgen.Engine, sentence string) []string {
	split, err := engine.Parse(context.Background(), sentence, coordgen.ParseOptions{OneSentence: true})
	if err != nil {
		return nil
	}
	var at []string
	for _, c := range split.Coordinations {
		if c.Split {
			at = append(at, string([]rune(sentence)[c.CC[0]:c.CC[1]]))
		}
	}
	if !slices.Equal(at, []string{"and"}) || len(split.Sentences) < 2 {
		return nil
	}
	return split.Sentences
}

// roundTrip joins the parts and splits the result. An error leaves no parts, so
// it counts as a miss.
func roundTrip(engine *coordgen.Engine, parts []string) (joined string, again []string) {
	join, err := engine.Generate(context.Background(), parts, coordgen.GenerateOptions{})
	if err != nil {
		return err.Error(), nil
	}
	split, err := engine.Parse(context.Background(), join.Text, coordgen.ParseOptions{})
	if err != nil {
		return join.Text, nil
	}
	return join.Text, split.Sentences
}
