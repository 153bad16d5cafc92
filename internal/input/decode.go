package input

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const bufferBytes = 64 << 10

// notText lists the first bytes of files that people take for text.
var notText = []struct{ magic, msg string }{
	{"%PDF-", "this is a PDF file; extract its text first, for example with pdftotext"},
	{"PK\x03\x04", "this is a Word, Excel or other zip file; save it as plain text or CSV"},
	{"\xD0\xCF\x11\xE0", "this is an old Word or Excel file; save it as plain text or CSV"},
	{`{\rtf`, "this is a Rich Text (Word) file; save it as plain text"},
	{"\x1F\x8B", "this is a gzip file; pipe it through gunzip -c"},
	{"\x28\xB5\x2F\xFD", "this is a zstd file; pipe it through zstd -dc"},
	{"\xFD7zXZ", "this is an xz file; pipe it through xz -dc"},
	{"\x89PNG", "this is a PNG image, not text"},
	{"\xFF\xD8\xFF", "this is a JPEG image, not text"},
}

// decode returns r as UTF-8 if it is in UTF-16, UTF-32 or the encoding named.
// Otherwise the bytes are left for repair to judge, a line at a time.
func decode(r io.Reader, name string) (*bufio.Reader, error) {
	raw := bufio.NewReaderSize(r, bufferBytes)
	head, err := firstBytes(raw)
	if err != nil {
		return nil, err
	}
	for _, kind := range notText {
		if bytes.HasPrefix(head, []byte(kind.magic)) {
			return nil, errors.New(kind.msg)
		}
	}
	enc := wideEncoding(head)
	if enc == nil && name != "" {
		if enc, err = namedEncoding(name); err != nil {
			return nil, err
		}
	}
	if enc != nil {
		return bufio.NewReaderSize(enc.NewDecoder().Reader(raw), bufferBytes), nil
	}
	if isBinary(head) {
		return nil, errors.New("this is a binary file, not text")
	}
	return raw, nil
}

// firstBytes peeks at what has arrived. It never waits for more than the
// first line, which may be all that a co-process has sent.
func firstBytes(r *bufio.Reader) ([]byte, error) {
	const enough = 8
	for n := 1; ; n++ {
		head, err := r.Peek(n)
		if err != nil && err != io.EOF {
			return nil, err
		}
		if err != nil || n == enough || bytes.ContainsAny(head, "\r\n") {
			return r.Peek(min(r.Buffered(), 4096))
		}
	}
}

// wideEncoding recognises UTF-16 and UTF-32 by a byte-order mark, and
// unmarked UTF-16 by the zero that pads each Latin letter.
func wideEncoding(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	padded := func(side int) bool { return zeros[side] > len(head)/4 && zeros[1-side] <= zeros[side]/8 }
	marked := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case marked("\xFF\xFE\x00\x00"), marked("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case marked("\xFF\xFE"), marked("\xFE\xFF"), padded(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case padded(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// CheckEncoding reports whether Options.Encoding may have this name.
func CheckEncoding(name string) error {
	_, err := namedEncoding(name)
	return err
}

func namedEncoding(name string) (encoding.Encoding, error) {
	if enc, err := htmlindex.Get(name); err == nil {
		return enc, nil
	}
	if enc, err := ianaindex.IANA.Encoding(name); err == nil && enc != nil {
		return enc, nil
	}
	return nil, fmt.Errorf("unknown encoding %q; try a name such as utf-8, windows-1250, macintosh or cp850", name)
}

// isBinary allows for the odd control character in real text.
func isBinary(head []byte) bool {
	controls := 0
	for _, b := range head {
		if b < ' ' && !strings.ContainsRune("\t\n\v\f\r\x1a\x1b", rune(b)) {
			controls++
		}
	}
	return controls > 3 && controls > len(head)/20
}

// repair reads a line that is not UTF-8 as Windows-1252. In a line that is
// mostly UTF-8, only the stray bytes are read so.
func repair(line []byte) string {
	balance := 0
	for rest := line; len(rest) > 0; {
		r, size := utf8.DecodeRune(rest)
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		rest = rest[size:]
	}
	var out strings.Builder
	for len(line) > 0 {
		r, size := utf8.DecodeRune(line)
		if size == 1 || balance < 0 {
			r, size = charmap.Windows1252.DecodeByte(line[0]), 1
		}
		out.WriteRune(r)
		line = line[size:]
	}
	return out.String()
}
