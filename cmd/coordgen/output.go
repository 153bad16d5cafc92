package main

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/task"
)

// An output writes results and messages in order, around the progress bar.
type output struct {
	*console
	buffer  *bufio.Writer
	started bool     // some result has been written
	header  []string // of the last table written

	mu  sync.Mutex // guards standard error and bar
	bar *progress
}

func (c *console) output() *output {
	return &output{console: c, buffer: bufio.NewWriterSize(c.out, 64<<10)}
}

// A result is what to print for one record.
type result struct {
	text    []byte
	spaced  bool // set off from the record before by a blank line
	message string
}

func (o *output) emit(r result) error {
	if r.message != "" {
		o.fail(statusRejected, r.message)
	}
	if len(r.text) == 0 {
		return nil
	}
	if r.spaced && o.started {
		o.buffer.WriteByte('\n')
	}
	o.started = true
	_, err := o.buffer.Write(r.text)
	return err
}

// fail prints a message after the results before it, and raises the exit status.
func (o *output) fail(status int, message string) {
	o.buffer.Flush() // an error stays, for the next write to report
	o.status = max(o.status, status)
	o.notice(message)
}

func (o *output) notice(message string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.bar.clear()
	o.warn("%s", message)
}

// tableHeader starts a table of the input's columns, the result and any error.
func (o *output) tableHeader(table *input.Table, column string) error {
	header := slices.Clone(table.Header)
	for _, name := range []string{column, "error"} {
		for slices.ContainsFunc(header, func(taken string) bool { return strings.EqualFold(taken, name) }) {
			name = "coordgen_" + name
		}
		header = append(header, name)
	}
	if slices.Equal(header, o.header) {
		return nil
	}
	o.header = header
	return o.emit(result{text: writeRows(table, [][]string{header}), spaced: true})
}

// tableRows repeats the record's row beside each line of its result.
func tableRows(table *input.Table, r input.Record, lines []string, err error) []byte {
	cells, message := r.Cells, ""
	if cells == nil {
		cells = make([]string, len(table.Header))
		cells[0] = r.Raw
	}
	if err != nil {
		message = err.Error()
	}
	if len(lines) == 0 {
		lines = []string{""}
	}
	var rows [][]string
	for _, line := range lines {
		rows = append(rows, append(slices.Clone(cells), line, message))
	}
	return writeRows(table, rows)
}

func writeRows(table *input.Table, rows [][]string) []byte {
	var out bytes.Buffer
	w := csv.NewWriter(&out)
	w.Comma = table.Delimiter()
	for _, row := range rows {
		safe := make([]string, len(row))
		for i, cell := range row {
			safe[i] = input.SafeCell(cell)
		}
		w.Write(safe) // into memory, so it cannot fail
	}
	w.Flush()
	return out.Bytes()
}

// fields returns what JSON keeps of a record's surroundings.
func fields(src source, r input.Record) []task.Field {
	var fields []task.Field
	if r.Label != "" {
		fields = append(fields, task.Field{Key: "label", Value: r.Label})
	}
	if r.Cells != nil {
		columns := make(map[string]string, len(r.Cells))
		for i, name := range src.table.Header {
			if _, taken := columns[name]; taken {
				name = fmt.Sprintf("%s_%d", name, i+1)
			}
			columns[name] = r.Cells[i]
		}
		fields = append(fields, task.Field{Key: "columns", Value: columns})
	}
	return fields
}

// pointAt shows the part of a line around a column, with a caret under it.
func pointAt(w io.Writer, text string, col int) {
	const reach = 60
	if col > utf8.RuneCountInString(text)+1 {
		return
	}
	runes := []rune(strings.ReplaceAll(text, "\t", " "))
	start := max(0, col-1-reach)
	fmt.Fprintf(w, "\n  %s\n  %*s", string(runes[start:min(len(runes), col+reach)]), col-start, "^")
}
