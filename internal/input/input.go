// Package input reads records from files as people save them: any common
// encoding and line ending, as prose, lines, JSON Lines, tables or CoNLL-U.
// Every reader streams, and holds no more than a few records at a time.
package input

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"strings"
)

// A Format is a way to cut input into records.
type Format string

// The formats, by the names that --from takes.
const (
	Text   Format = "text"
	Lines  Format = "lines"
	JSONL  Format = "jsonl"
	CSV    Format = "csv"
	CoNLLU Format = "conllu"
)

// FormatOf returns the format that a file's extension suggests.
func FormatOf(name string) Format {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".jsonl", ".ndjson", ".json":
		return JSONL
	case ".csv", ".tsv", ".tab":
		return CSV
	case ".conllu", ".conll":
		return CoNLLU
	}
	return Text
}

// Options say how to read one file.
type Options struct {
	Name     string // for messages; its extension is the default Format
	Format   Format
	Encoding string // default: detected
	Column   string // of a table: a name, or a number from 1

	// Groups makes each record a group of sentences, in Record.Sentences.
	Groups bool
	// TextIsGroup lets a JSON object give a group as "text", if it has no "sentences".
	TextIsGroup bool
	// Heap, with Groups, is for a caller that forms its own: paragraphs do not
	// count, and each sentence of prose is a group of one.
	Heap bool
	// Typed means that a person is typing, so no line waits for the next.
	Typed bool
	// Notice, if set, is told once of each guess that could be wrong.
	Notice func(string)
}

// A Record is one unit of work.
type Record struct {
	Line      int // where it starts, from 1
	Text      string
	Sentences []string // in place of Text, with Options.Groups

	Trees       bool   // Text, or each of Sentences, is a block of CoNLL-U
	OneSentence bool   // Text is known to be exactly one sentence
	Verbatim    bool   // a heading, code or a table row in prose: not a sentence
	Label       string // the "2." or "(b)" of a list item

	ID    json.RawMessage // JSON Lines
	Conj  string          // JSON Lines
	Cells []string        // the table's whole row

	// Err is a fault in this record alone, and Raw what could not be read.
	Err error
	Raw string
}

// An Error is a fault in the input.
type Error struct {
	File string
	Line int // from 1, or 0 for the file as a whole
	Msg  string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Msg
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Msg)
}

// A Reader reads the records of one file.
type Reader struct {
	Format Format
	Table  *Table // for CSV

	opts   Options
	lines  *lineReader
	column int
}

// NewReader reads enough of r to know its encoding and, for a table, its header.
func NewReader(r io.Reader, opts Options) (*Reader, error) {
	if opts.Format == "" {
		opts.Format = FormatOf(opts.Name)
	}
	lines, err := newLineReader(r, opts)
	if err != nil {
		return nil, err
	}
	reader := &Reader{Format: opts.Format, opts: opts, lines: lines}
	if opts.Format == CSV {
		reader.Table = newTable(lines, opts)
		if reader.column, err = reader.Table.textColumn(opts.Column); err != nil {
			return nil, err
		}
	}
	return reader, nil
}

// Records yields the records in order. Afterwards, check Err.
func (r *Reader) Records() iter.Seq[Record] {
	var records iter.Seq[Record]
	switch r.Format {
	case JSONL:
		return r.objects
	case CSV:
		return r.cells
	case CoNLLU:
		records = r.blocks
	case Lines:
		records = r.sentenceLines
	default:
		records = r.prose
	}
	if r.opts.Groups {
		return groups(records, r.opts.Heap)
	}
	return withoutBreaks(records)
}

// Err returns what stopped Records before the end of the file.
func (r *Reader) Err() error {
	if errors.Is(r.lines.err, io.EOF) {
		return nil
	}
	return r.lines.err
}
