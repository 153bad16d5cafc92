package input

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// A Table is a CSV or TSV file, read a row at a time. Its delimiter is
// detected; a title above the header and empty rows are passed over, and the
// space around each cell is trimmed.
type Table struct {
	// Header names every column; one with no name is "column3".
	Header []string

	delimiter byte
	lines     *lineReader
	empty     bool // the file has no rows, nor even a header
}

// A Row has exactly one cell for each column.
type Row struct {
	Line  int
	Cells []string
}

// NewTable reads a table's header. Of opts it uses Name, Encoding and Notice.
func NewTable(r io.Reader, opts Options) (*Table, error) {
	lines, err := newLineReader(r, opts)
	if err != nil {
		return nil, err
	}
	return newTable(lines, opts), nil
}

func newTable(lines *lineReader, opts Options) *Table {
	shape := detectLayout(sampleLines(lines), opts)
	t := &Table{Header: shape.header, delimiter: shape.delimiter, lines: lines, empty: shape.firstLine == 0}
	for {
		l, ok := lines.next()
		if !ok {
			break
		}
		if l.number >= shape.firstLine {
			lines.putBack([]line{l})
			break
		}
	}
	for i, name := range t.Header {
		if name == "" {
			t.Header[i] = "column" + strconv.Itoa(i+1)
		}
	}
	return t
}

// Delimiter returns the character between cells.
func (t *Table) Delimiter() rune {
	if t.delimiter == noDelimiter {
		return ','
	}
	return rune(t.delimiter)
}

// Next returns the next row, or io.EOF. Any other error is an *Error; if it
// has a Line, only that row is bad and reading can go on.
func (t *Table) Next() (Row, error) {
	row, _, err := t.next()
	if err != nil && row.Line > 0 {
		return Row{}, &Error{File: t.lines.name, Line: row.Line, Msg: err.Error()}
	}
	return row, err
}

// next also returns the row's first line as it was written.
func (t *Table) next() (row Row, raw string, err error) {
	width := len(t.Header)
	for {
		l, ok := t.lines.whole()
		if !ok {
			return Row{}, "", t.lines.err
		}
		cells, err := readRow(t.lines, l, t.delimiter, width)
		switch {
		case err != nil:
			return Row{Line: l.number}, l.text, err
		case filled(cells) == 0, isFence(l.text), width > 1 && slices.Equal(cells, t.Header):
			continue // concatenated exports repeat their header
		case len(cells) > width && filled(cells[width:]) > 0:
			return Row{Line: l.number}, l.text, fmt.Errorf(
				"%d cells, but the header has %d; put quotation marks around a cell that holds %q", len(cells), width, t.Delimiter())
		}
		for len(cells) < width {
			cells = append(cells, "")
		}
		return Row{Line: l.number, Cells: cells[:width]}, l.text, nil
	}
}

// textNames are the headers that mark the column to read when none is asked for.
var textNames = []string{"text", "sentence", "sentences", "question"}

// textColumn finds the column that holds the sentences.
func (t *Table) textColumn(want string) (int, error) {
	fail := func(problem string) (int, error) {
		return 0, &Error{File: t.lines.name, Msg: fmt.Sprintf("%s; give --column with one of: %s", problem, strings.Join(t.Header, ", "))}
	}
	if t.empty || want == "" && len(t.Header) == 1 {
		return 0, nil
	}
	var found []int
	for i, name := range t.Header {
		if isWanted(name, want) {
			found = append(found, i)
		}
	}
	n, err := strconv.Atoi(want)
	switch {
	case len(found) == 1:
		return found[0], nil
	case err == nil && 1 <= n && n <= len(t.Header):
		return n - 1, nil
	case want == "":
		return fail("cannot tell which column holds the text")
	case len(found) > 1:
		return 0, &Error{File: t.lines.name, Msg: fmt.Sprintf(
			"columns %d and %d are both named %q; give --column a number", found[0]+1, found[1]+1, want)}
	}
	return fail(fmt.Sprintf("no column %q", want))
}

// isWanted compares a header with the column asked for, ignoring case and spacing.
func isWanted(name, want string) bool {
	fold := func(s string) string {
		return strings.ToLower(strings.Join(strings.Fields(strings.ReplaceAll(s, "_", " ")), " "))
	}
	if want == "" {
		return slices.Contains(textNames, fold(name))
	}
	return fold(name) == fold(want)
}

// cells yields a record for each row.
func (r *Reader) cells(yield func(Record) bool) {
	for {
		row, raw, err := r.Table.next()
		record := Record{Line: row.Line, Cells: row.Cells}
		switch {
		case row.Line == 0:
			return
		case errors.Is(err, ErrTooLong):
			record = tooLong(row.Line, raw)
		case err != nil:
			record.Err, record.Raw = err, raw
		case r.opts.Groups:
			record.Sentences = Sentences(row.Cells[r.column])
		default:
			record.Text = unwrap(row.Cells[r.column])
		}
		if !yield(record) {
			return
		}
	}
}
