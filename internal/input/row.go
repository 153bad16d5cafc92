package input

import (
	"errors"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
)

// Rows are cut here and not by encoding/csv, which either rejects a cell like
//
//	"Stop," she said
//
// or, with LazyQuotes, lets it swallow the rows below without a word.

var errOpenQuote = errors.New(`a quotation mark opens a cell and is never closed; write it twice ("") inside a quoted cell`)

// noDelimiter stands for the delimiter of a table with one column, in which a
// comma is only a comma. No line holds one.
const noDelimiter = '\n'

// readRow cuts the row that starts with the line first, taking further lines
// from r while a quoted cell is open. After an error they are put back.
func readRow(r *lineReader, first line, delimiter byte, width int) ([]string, error) {
	if first.cut {
		return nil, ErrTooLong
	}
	cells := make([]string, 0, width)
	rest := first.text
	for {
		cell, after, open := cutCell(rest, delimiter)
		if open {
			var ok bool
			if cell, after, ok = closeCell(r, cell, delimiter); !ok {
				return nil, errOpenQuote
			}
		}
		cells = append(cells, trim(cell))
		if after == "" {
			return cells, nil
		}
		rest = after[1:]
	}
}

// cutCell cuts the first cell from s; after is empty or starts with the
// delimiter. If the cell's quotation mark is still open, cell is what follows it.
func cutCell(s string, delimiter byte) (cell, after string, open bool) {
	if body, quoted := strings.CutPrefix(strings.TrimLeft(s, " "), `"`); quoted {
		end := closingQuote(body)
		if end < 0 {
			return body, "", true
		}
		if after, ok := endsCell(body[end+1:], delimiter); ok {
			return unescape(body[:end]), after, false
		}
		// The marks belong to the text, and so does any delimiter between them.
		quotation := len(s) - len(body) + end
		if i := strings.IndexByte(s[quotation:], delimiter); i >= 0 {
			return s[:quotation+i], s[quotation+i:], false
		}
		return s, "", false
	}
	if i := strings.IndexByte(s, delimiter); i >= 0 {
		return s[:i], s[i:], false
	}
	return s, "", false
}

// closeCell reads on to the end of a quoted cell that holds line breaks.
func closeCell(r *lineReader, start string, delimiter byte) (cell, after string, ok bool) {
	var taken []line
	parts := []string{start}
	for size := len(start); size <= limit.RecordBytes; {
		l, more := r.next()
		if !more {
			break
		}
		taken = append(taken, l)
		if end := closingQuote(l.text); end >= 0 && !l.cut {
			if after, ok = endsCell(l.text[end+1:], delimiter); !ok {
				break
			}
			return unescape(strings.Join(append(parts, l.text[:end]), "\n")), after, true
		}
		if l.cut {
			break
		}
		parts = append(parts, l.text)
		size += len(l.text) + 1
	}
	r.putBack(taken)
	return "", "", false
}

// closingQuote finds the first quotation mark that is not doubled, or returns -1.
func closingQuote(s string) int {
	for i := 0; ; i += 2 {
		n := strings.IndexByte(s[i:], '"')
		if n < 0 {
			return -1
		}
		if i += n; !strings.HasPrefix(s[i+1:], `"`) {
			return i
		}
	}
}

func endsCell(s string, delimiter byte) (after string, ok bool) {
	after = strings.TrimLeft(s, " ")
	return after, after == "" || after[0] == delimiter
}

func unescape(s string) string { return strings.ReplaceAll(s, `""`, `"`) }

// filled counts the cells that hold something.
func filled(cells []string) int {
	n := 0
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}
