package input

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/limit"
)

// ErrTooLong is the fault of a record over the limit.
var ErrTooLong = &limit.Error{What: "bytes in a record", Most: limit.RecordBytes}

// A line is decoded text without its ending.
type line struct {
	text   string
	number int
	cut    bool // it was too long to hold, and the next line is more of it
}

// A lineReader yields lines that end in LF, CRLF or CR, each as soon as it ends.
type lineReader struct {
	name    string
	src     *bufio.Reader
	notice  func(string)
	ahead   []line // put back, the next one last
	buf     []byte
	number  int
	afterCR bool
	err     error
}

func newLineReader(r io.Reader, opts Options) (*lineReader, error) {
	src, err := decode(r, opts.Encoding)
	if err != nil {
		return nil, FileError(opts.Name, err)
	}
	return &lineReader{name: opts.Name, src: src, notice: opts.Notice, number: 1}, nil
}

// FileError names the file once: "a.txt: no such file or directory".
func FileError(name string, err error) error {
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	}
	return &Error{File: name, Msg: err.Error()}
}

// next returns the next line, or a piece of one that is over the limit.
func (r *lineReader) next() (line, bool) {
	if n := len(r.ahead); n > 0 {
		l := r.ahead[n-1]
		r.ahead = r.ahead[:n-1]
		return l, true
	}
	for r.err == nil {
		if r.fill() {
			r.number++
			return r.take(len(r.buf), r.number-1), true
		}
		if len(r.buf) > limit.RecordBytes {
			l := r.take(cutPoint(r.buf), r.number)
			l.cut = true
			return l, true
		}
	}
	if len(r.buf) == 0 {
		return line{}, false
	}
	return r.take(len(r.buf), r.number), true
}

// fill moves what has arrived of the line to buf, and reports whether it ended.
func (r *lineReader) fill() bool {
	if _, err := r.src.Peek(1); err != nil {
		if r.err = err; err != io.EOF {
			r.err = FileError(r.name, err)
		}
		return false
	}
	chunk, _ := r.src.Peek(min(r.src.Buffered(), limit.RecordBytes+1-len(r.buf)))
	if r.afterCR {
		if r.afterCR = false; chunk[0] == '\n' {
			r.src.Discard(1)
			return false
		}
	}
	end := bytes.IndexAny(chunk, "\r\n")
	if end < 0 {
		r.buf = append(r.buf, chunk...)
		r.src.Discard(len(chunk))
		return false
	}
	r.buf = append(r.buf, chunk[:end]...)
	r.afterCR = chunk[end] == '\r'
	r.src.Discard(end + 1)
	return true
}

// cutPoint finds a place near the end of b that is inside no word, or at least no letter.
func cutPoint(b []byte) int {
	if i := bytes.LastIndexByte(b, ' '); i > len(b)/2 {
		return i
	}
	i := len(b) - 1
	for i > len(b)-utf8.UTFMax && !utf8.RuneStart(b[i]) {
		i--
	}
	return i
}

// take makes a line of the first n bytes of buf.
func (r *lineReader) take(n, number int) line {
	var text string
	if utf8.Valid(r.buf[:n]) {
		text = string(r.buf[:n])
	} else {
		text = repair(r.buf[:n])
		if r.notice != nil {
			r.notice(fmt.Sprintf("%s:%d: not UTF-8, so read as Windows-1252; if that is wrong, give --encoding", r.name, number))
			r.notice = nil
		}
	}
	r.buf = r.buf[:copy(r.buf, r.buf[n:])]
	if strings.IndexByte(text, '\x1b') >= 0 {
		text = colourCode().ReplaceAllString(text, "")
	}
	// Concatenated files have byte-order marks inside, and DOS files end in Ctrl-Z.
	return line{text: strings.TrimSuffix(strings.TrimPrefix(text, "\uFEFF"), "\x1a"), number: number}
}

// colourCode matches what a log keeps of a terminal's colours.
var colourCode = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\x1b\[[0-9;]*[mK]`) })

// whole is next for formats that cannot use a piece of a line: it returns the
// first piece, marked as cut, and passes over the rest.
func (r *lineReader) whole() (line, bool) {
	l, ok := r.next()
	for rest := l; rest.cut; {
		rest, _ = r.next()
	}
	return l, ok
}

// putBack makes lines the next to be read.
func (r *lineReader) putBack(lines []line) {
	for _, l := range slices.Backward(lines) {
		r.ahead = append(r.ahead, l)
	}
}

// trim removes space of any kind, visible or not, from both ends.
func trim(s string) string {
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == 0 || r == '\u200B' || r == '\uFEFF' })
}

// tooLong is the record for text over the limit. It keeps the start, to find it by.
func tooLong(number int, text string) Record {
	const shown = 200
	return Record{Line: number, Err: ErrTooLong, Raw: strings.ToValidUTF8(text[:min(len(text), shown)], "") + "…"}
}
