// Command sweep runs a corpus through Parse, and the results back through
// Generate. It fails if a record panics, is refused, takes over a second, or
// loses or gains a content word. Run it from the repository's top folder:
//
//	go run ./tools/sweep ../shared/data/prose/*.txt.gz
//
// Each line of a file is one record.
package main

import (
	"bufio"
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/tools/internal/corpus"
)

type sweep struct {
	engine                                  *coordgen.Engine
	every                                   int
	records, words, split, planes, failures int
	slowest                                 time.Duration
}

func main() {
	every := flag.Int("every", 1, "take only every `n`th record")
	flag.Parse()
	log.SetFlags(0)
	engine, err := coordgen.New(coordgen.Config{})
	if err != nil || flag.NArg() == 0 || *every < 1 {
		log.Fatal("usage: sweep [-every n] FILE.txt.gz...")
	}
	s := sweep{engine: engine, every: *every}
	for _, path := range flag.Args() {
		if err := s.file(path); err != nil {
			log.Fatalf("%s: %v", path, err)
		}
	}
	fmt.Printf("%d records, %d words; %d sentences split into %d; slowest record %v; %d failures\n",
		s.records, s.words, s.split, s.planes, s.slowest.Round(time.Millisecond), s.failures)
	if s.failures > 0 {
		os.Exit(1)
	}
}

func (s *sweep) file(path string) error {
	text, err := corpus.Gunzip(path)
	if err != nil {
		return err
	}
	lines := bufio.NewScanner(strings.NewReader(text))
	lines.Buffer(nil, limit.RecordBytes)
	for n := 1; lines.Scan(); n++ {
		if n%s.every != 0 {
			continue
		}
		took, err := s.timed(lines.Text())
		if s.slowest = max(s.slowest, took); err == nil && took > time.Second {
			err = fmt.Errorf("took %v", took)
		}
		if err != nil {
			s.failures++
			fmt.Printf("%s:%d: %v\n", path, n, err)
		}
	}
	return lines.Err()
}

// timed gives a slow record two more tries, since the machine may have been busy.
func (s *sweep) timed(text string) (time.Duration, error) {
	start := time.Now()
	err := s.record(text)
	took := time.Since(start)
	for try := 0; try < 2 && took > time.Second/2; try++ {
		uncounted, start := sweep{engine: s.engine}, time.Now()
		err = uncounted.record(text)
		took = min(took, time.Since(start))
	}
	return took, err
}

// record takes a paragraph a sentence at a time, so that a word lost from one
// is not excused by its neighbour.
func (s *sweep) record(text string) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("panic: %v", fault)
		}
	}()
	s.records, s.words = s.records+1, s.words+len(strings.Fields(text))
	var whole strings.Builder
	for _, r := range token.Sentences(text) {
		whole.WriteString(text[r.Start:r.End])
		if err := s.sentence(text[r.Start:r.End]); err != nil {
			return fmt.Errorf("%w\n\tfrom %s", err, text[r.Start:r.End])
		}
	}
	if strings.Join(strings.Fields(whole.String()), "") != strings.Join(strings.Fields(text), "") {
		return fmt.Errorf("its sentences do not add up to it")
	}
	return nil
}

func (s *sweep) sentence(text string) error {
	ctx := context.Background()
	split, err := s.engine.Parse(ctx, text, coordgen.ParseOptions{OneSentence: true})
	if err != nil {
		return fmt.Errorf("parse: %w", err)
	}
	if len(split.Sentences) == 1 && split.Sentences[0] == text {
		return nil
	}
	s.split, s.planes = s.split+1, s.planes+len(split.Sentences)
	simple := strings.Join(split.Sentences, " ")
	if err := sameContent(text, simple); err != nil {
		return fmt.Errorf("parse %w", err)
	}
	var opts coordgen.GenerateOptions
	if !strings.Contains(split.Formula, "&") {
		opts.Conj = "or"
	}
	joined, err := s.engine.Generate(ctx, split.Sentences, opts)
	if err != nil {
		return fmt.Errorf("generate: %w", err)
	}
	if err := sameContent(simple, joined.Text); err != nil {
		return fmt.Errorf("generate %w", err)
	}
	return nil
}
