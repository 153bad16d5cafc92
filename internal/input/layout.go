package input

import (
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
)

// sampleSize is how many lines decide a table's layout.
const sampleSize = 100

// A layout is a guess at how a table is written.
type layout struct {
	delimiter byte
	header    []string
	firstLine int     // of the data
	fit       float64 // the share of the rows that have the header's width
	named     bool    // the header has the column that was asked for
}

// sampleLines returns the first lines, and leaves them to be read again.
func sampleLines(r *lineReader) []line {
	var sample []line
	for size := 0; len(sample) < sampleSize && size < limit.RecordBytes; {
		l, ok := r.next()
		if !ok {
			break
		}
		sample = append(sample, l)
		size += len(l.text)
	}
	r.putBack(sample)
	return sample
}

// detectLayout tries each delimiter, and takes the one under which the rows
// best match a header. Failing all, the table has one column.
func detectLayout(sample []line, opts Options) layout {
	delimiters := []byte{'\t', ',', ';', '|'}
	if len(sample) > 0 {
		// Excel's own hint.
		if d, ok := strings.CutPrefix(strings.Trim(sample[0].text, `"`), "sep="); ok && len(d) == 1 {
			delimiters, sample = []byte{d[0]}, sample[1:]
		}
	}
	best := singleColumn(sampleRows(sample, noDelimiter), opts.Column)
	for _, d := range delimiters {
		if l := severalColumns(sampleRows(sample, d), d, opts.Column); l.beats(best) {
			best = l
		}
	}
	if ext := strings.ToLower(filepath.Ext(opts.Name)); best.delimiter == noDelimiter && (ext == ".tsv" || ext == ".tab") {
		best.delimiter = '\t'
	}
	return best
}

func (l layout) beats(other layout) bool {
	switch {
	case l.header == nil:
		return false
	case l.named != other.named:
		return l.named
	case l.fit != other.fit:
		return l.fit > other.fit
	}
	return len(l.header) > len(other.header)
}

// A sampleRow is a row that is not empty.
type sampleRow struct {
	Row
	next int // the line after it
}

func sampleRows(sample []line, delimiter byte) []sampleRow {
	r := &lineReader{err: io.EOF}
	r.putBack(sample)
	var rows []sampleRow
	for l, ok := r.whole(); ok; l, ok = r.whole() {
		if cells, err := readRow(r, l, delimiter, 0); err == nil && filled(cells) > 0 {
			next := sample[len(sample)-1].number + 1
			if n := len(r.ahead); n > 0 {
				next = r.ahead[n-1].number
			}
			rows = append(rows, sampleRow{Row{l.number, cells}, next})
		}
	}
	return rows
}

// titleRows is how far down a header is looked for.
const titleRows = 10

// namedRow finds the row that has the wanted column's name, or returns -1.
func namedRow(rows []sampleRow, want string) int {
	if _, err := strconv.Atoi(want); err == nil {
		return -1
	}
	return slices.IndexFunc(rows[:min(len(rows), titleRows)], func(row sampleRow) bool {
		return slices.ContainsFunc(row.Cells, func(cell string) bool { return cell != "" && isWanted(cell, want) })
	})
}

func singleColumn(rows []sampleRow, want string) layout {
	if len(rows) == 0 {
		return layout{delimiter: noDelimiter, header: []string{""}}
	}
	at := namedRow(rows, want)
	l := headedBy(rows[max(at, 0)], noDelimiter, 1)
	l.named = at >= 0
	if at == 0 {
		l.fit = 1
	}
	return l
}

// severalColumns finds the header among rows: the one with the wanted name,
// or else the first that is about as full as the rows below.
func severalColumns(rows []sampleRow, delimiter byte, want string) layout {
	width := usual(rows, func(cells []string) int { return len(cells) })
	fullness := usual(rows, filled)
	at := namedRow(rows, want)
	named := at >= 0 && len(rows[at].Cells) > 1
	if !named {
		at = slices.IndexFunc(rows[:min(len(rows), titleRows)], func(row sampleRow) bool {
			return 2*filled(row.Cells) > fullness && (len(row.Cells) >= width || filled(row.Cells) >= fullness)
		})
	}
	if at < 0 || len(rows[at].Cells) < 2 || !named && width < 2 {
		return layout{}
	}
	if !named && at+1 < len(rows) && (isTitle(rows[at], rows[at+1], width) || groupsColumns(rows[at:])) {
		at++
	}
	header, data := rows[at], rows[at+1:]
	if !named && isProse(header.Cells, delimiter) {
		return layout{}
	}
	fitting, used := 1, len(header.Cells)
	for used > 1 && header.Cells[used-1] == "" && !columnUsed(data, used-1) {
		used-- // a delimiter at the end of each line
	}
	for _, row := range data {
		if len(row.Cells) == len(header.Cells) || len(row.Cells) == used {
			fitting++
		}
	}
	l := headedBy(header, delimiter, used)
	l.named, l.fit = named, float64(fitting)/float64(len(data)+1)
	if !named && at > 0 && l.fit < 0.5 {
		return layout{}
	}
	return l
}

// isTitle recognises a title with a comma in it: "Sales, by region".
func isTitle(row, below sampleRow, width int) bool {
	return len(row.Cells) > width && filled(row.Cells) > width && len(below.Cells) == width && below.Line > row.next
}

// groupsColumns recognises merged cells above the real header, which is full
// and, unlike the row under it, has no number:
//
//	Details,,Pay
//	name,city,salary
//	Ann,Oslo,900
func groupsColumns(rows []sampleRow) bool {
	hasNumber := func(row sampleRow) bool {
		return slices.ContainsFunc(row.Cells, func(cell string) bool { return cell != "" && strings.Trim(cell, "-.,0123456789") == "" })
	}
	return len(rows) > 2 && slices.Contains(rows[0].Cells[1:], "") &&
		filled(rows[1].Cells) == len(rows[0].Cells) && !hasNumber(rows[1]) && hasNumber(rows[2])
}

// isProse recognises one sentence cut at its commas: "Ann, Bob and Cy left."
func isProse(cells []string, delimiter byte) bool {
	last := cells[len(cells)-1]
	return delimiter != '\t' && isSentence(last) && !strings.ContainsAny(cells[0], "0123456789") &&
		(startsLower(last) || len(cells) == 2 && !isSentence(cells[0]))
}

func isSentence(cell string) bool {
	return endsInStop(cell) && strings.Count(cell, " ") >= 2 && !strings.HasSuffix(cell, "?")
}

// headedBy takes row as the header, unless it holds a sentence: then there is none.
func headedBy(row sampleRow, delimiter byte, width int) layout {
	if slices.ContainsFunc(row.Cells, isSentence) {
		return layout{delimiter: delimiter, header: make([]string, width), firstLine: row.Line}
	}
	return layout{delimiter: delimiter, header: row.Cells[:width], firstLine: row.next}
}

func columnUsed(rows []sampleRow, column int) bool {
	return slices.ContainsFunc(rows, func(row sampleRow) bool { return column < len(row.Cells) && row.Cells[column] != "" })
}

// usual returns the commonest measure of the rows; of equals, the greatest.
func usual(rows []sampleRow, measure func([]string) int) int {
	counts := map[int]int{}
	best := 0
	for _, row := range rows {
		n := measure(row.Cells)
		if counts[n]++; counts[n] > counts[best] || counts[n] == counts[best] && n > best {
			best = n
		}
	}
	return best
}
