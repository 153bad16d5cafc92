package input

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/testenv"
)

// dump reads data and prints its records, parted by " / ".
func dump(data io.Reader, opts Options) string {
	r, err := NewReader(data, opts)
	if err != nil {
		return "fatal " + err.Error()
	}
	var out []string
	for record := range r.Records() {
		s := record.Text + strings.Join(record.Sentences, " + ")
		if record.Verbatim {
			s = "<" + s + ">"
		}
		if record.Label != "" {
			s = "[" + record.Label + "]" + s
		}
		if record.ID != nil {
			s = "#" + string(record.ID) + " " + s
		}
		if record.Err != nil {
			s = fmt.Sprintf("line %d: %v", record.Line, record.Err)
		}
		out = append(out, s)
	}
	if r.Err() != nil {
		out = append(out, "fatal "+r.Err().Error())
	}
	return strings.Join(out, " / ")
}

type readCase struct{ name, data, want string }

func check(t *testing.T, opts Options, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := dump(strings.NewReader(c.data), opts); got != c.want {
				t.Errorf("got  %q\nwant %q", got, c.want)
			}
		})
	}
}

func TestEncodingsAndLineEndings(t *testing.T) {
	const clean = "Zoë said “hi”.\nIt costs €5.\n"
	const want = "Zoë said “hi”. / It costs €5."
	encodings := map[string]encoding.Encoding{
		"utf-8": unicode.UTF8, "utf-8 marked": unicode.UTF8BOM, "windows-1252": charmap.Windows1252,
		"utf-16le marked": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"utf-16be marked": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"utf-16le":        unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"utf-16be":        unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"utf-32le marked": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	}
	for name, enc := range encodings {
		for _, ending := range []string{"\n", "\r\n", "\r"} {
			data, err := enc.NewEncoder().String(strings.ReplaceAll(clean, "\n", ending))
			if err != nil {
				t.Fatal(err)
			}
			for _, r := range []io.Reader{strings.NewReader(data), iotest.OneByteReader(strings.NewReader(data))} {
				if got := dump(r, Options{Format: Lines}); got != want {
					t.Errorf("%s with %q: got %q", name, ending, got)
				}
			}
		}
	}
}

func TestLegacyEncodings(t *testing.T) {
	var notices []string
	note := func(s string) { notices = append(notices, s) }
	if got := dump(strings.NewReader("ok\nZoë’s caf\xe9\nna\xefve\n"), Options{Name: "a", Format: Lines, Notice: note}); got != "ok / Zoë’s café / naïve" {
		t.Errorf("stray bytes: got %q", got)
	}
	if len(notices) != 1 || !strings.HasPrefix(notices[0], "a:2: not UTF-8") {
		t.Errorf("notices: %q", notices)
	}
	if got := dump(strings.NewReader("caf\x8e\n"), Options{Encoding: "macintosh"}); got != "café" {
		t.Errorf("named encoding: got %q", got)
	}
}

func TestFilesThatAreNotText(t *testing.T) {
	for data, want := range map[string]string{
		"%PDF-1.7\n":                      "PDF",
		"PK\x03\x04\x14\x00":              "Word",
		"\xD0\xCF\x11\xE0\xA1\xB1":        "Word",
		`{\rtf1\ansi`:                     "Rich Text",
		"\x1f\x8b\x08":                    "gzip",
		"\x7fELF\x02\x01\x01\x00\x00\x00": "binary",
	} {
		if got := dump(strings.NewReader(data), Options{}); !strings.HasPrefix(got, "fatal") || !strings.Contains(got, want) {
			t.Errorf("%q: got %q, want it to name %s", data, got, want)
		}
	}
}

func TestProse(t *testing.T) {
	check(t, Options{}, []readCase{
		{"empty", "", ""},
		{"a sentence a line", "Ann left.\nBob stayed.", "Ann left. / Bob stayed."},
		{"no stops", "John liked ice-cream\nMary liked chocolate\n", "John liked ice-cream / Mary liked chocolate"},
		{"no capitals", "disk is full on web-01\nbackup failed on db-02\n", "disk is full on web-01 / backup failed on db-02"},
		{"long alerts", "The nightly backup of the orders database failed on host A\nThe nightly backup of the orders database failed on host B\n",
			"The nightly backup of the orders database failed on host A / The nightly backup of the orders database failed on host B"},
		{"one stop missing", "Ann left\nBob stayed.\nCy sang.\n", "Ann left / Bob stayed. / Cy sang."},
		{"longest stop missing", "The committee reviewed the whole budget on Monday\nIt left.\n", "The committee reviewed the whole budget on Monday / It left."},
		{"colours and padding", "\x1b[1;32mAnn left.\x1b[0m\nBob left.\x00\n", "Ann left. / Bob left."},
		{"abbreviation ends a line", "Ann lives in the U.S.\nBob lives in Peru.\n", "Ann lives in the U.S. / Bob lives in Peru."},
		{"wrapped", "The committee reviewed the budget and\napproved the plan. It then\nleft.\n", "The committee reviewed the budget and approved the plan. / It then left."},
		{"wrapped before a name", "After a long debate the committee thanked its chair\nAnn Smith and her deputy.\n",
			"After a long debate the committee thanked its chair Ann Smith and her deputy."},
		{"wrapped after a title", "We met Dr.\nSmith and Bob.\n", "We met Dr. Smith and Bob."},
		{"wrapped at a hyphen", "It is a well-\nknown fact of pre-\nand post-war life.", "It is a well-known fact of pre- and post-war life."},
		{"wrapped capitals", "THE SOFTWARE IS PROVIDED WITHOUT WARRANTY, EXPRESS\nOR IMPLIED, OF ANY KIND.\n", "THE SOFTWARE IS PROVIDED WITHOUT WARRANTY, EXPRESS OR IMPLIED, OF ANY KIND."},
		{"wrapped before a dash", "The committee reviewed the\nbudget of the whole region\n– and approved it.\n", "The committee reviewed the budget of the whole region – and approved it."},
		{"wrapped in a quotation", "“Nobody will come to the station today.\nAnn and Bob left.”\n", "“Nobody will come to the station today. Ann and Bob left.”"},
		{"bare heading", "Background\nThe committee reviewed the budget and\napproved the plan.\n", "Background / The committee reviewed the budget and approved the plan."},
		{"marked headings", "# Terms and Conditions\nAnn left.\n\nWar and Peace\n=====\nBob left.", "<Terms and Conditions> / Ann left. / <War and Peace> / Bob left."},
		{"bullets", "To do:\n- Wash and dry\n  the cups.\n* [x] Eat\n•\u00a0Sleep\n2. Wake up.\n(b) Go", "<To do:> / Wash and dry the cups. / Eat / Sleep / [2.]Wake up. / [(b)]Go"},
		{"not bullets", "-5 is cold.\n1984 was long.\nA. Smith left.\n", "-5 is cold. / 1984 was long. / A. Smith left."},
		{"code and tables", "```go\n  a and b\n```\n| a | b and c |\n", "<  a and b> / <| a | b and c |>"},
		{"quoted mail", "> Ann and\n> Bob left.\n", "Ann and Bob left."},
	})
}

// Wrapping at any usual width must not change the sentences.
func TestWrappingIsUndone(t *testing.T) {
	const text = "On Monday the Federal Reserve raised rates by 0.25 points, and Mr. Powell said that more would follow. " +
		"Markets in London, Paris and New York fell sharply. Was it wise? Analysts at Goldman Sachs and Morgan Stanley disagree about " +
		"what the U.S. economy will do in 2025 and 2026. Nobody knows. "
	long := strings.Repeat(text, 30)
	want := dump(strings.NewReader(long), Options{})
	for width := 24; width <= 120; width++ {
		if got := dump(strings.NewReader(wrapAt(long, width)), Options{}); got != want {
			t.Errorf("width %d: %d sentences, want %d", width, strings.Count(got, " / ")+1, strings.Count(want, " / ")+1)
		}
	}
}

func wrapAt(text string, width int) string {
	var wrapped strings.Builder
	column := 0
	for word := range strings.FieldsSeq(text) {
		n := len([]rune(word))
		if column > 0 && column+n > width {
			wrapped.WriteString("\n")
			column = 0
		}
		wrapped.WriteString(word + " ")
		column += n + 1
	}
	return wrapped.String()
}

func TestRealProseReadsTheSameInAnyLayout(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/prose"), "*.txt.gz"))
	same, total := map[string]int{}, 0
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		text, err := gzip.NewReader(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		for lines, n := bufio.NewScanner(text), 0; n < 4000 && lines.Scan(); n++ {
			if n%10 != 0 {
				continue
			}
			paragraph := strings.Join(strings.Fields(lines.Text()), " ")
			want := Sentences(paragraph)
			total++
			for name, layout := range map[string]string{
				"40 columns": wrapAt(paragraph, 40), "72 columns": wrapAt(paragraph, 72), "a sentence a line": strings.Join(want, "\n"),
			} {
				if slices.Equal(Sentences(layout), want) {
					same[name]++
				}
			}
		}
	}
	t.Logf("of %d paragraphs, the same sentences came from: %v", total, same)
	if len(same) != 3 || slices.Min(slices.Collect(maps.Values(same))) < total*99/100 {
		t.Error("under 99%")
	}
}

func TestGroups(t *testing.T) {
	check(t, Options{Groups: true}, []readCase{
		{"paragraphs", "A ran. B ran.\nC ran.\n\n \nD sat.\n", "A ran. + B ran. + C ran. / D sat."},
		{"heading", "# Alerts\n- A ran.\n- B ran.\n", "<Alerts> / A ran. + B ran."},
	})
	check(t, Options{Groups: true, Format: Lines}, []readCase{{"lines", "A ran. Fast.\nB ran.\n\nC sat.", "A ran. Fast. + B ran. / C sat."}})
	check(t, Options{Groups: true, Format: CSV}, []readCase{{"cells", "id,text\n1,A ran. B ran.\n2,\"C sat\nD sat\"\n", "A ran. + B ran. / C sat + D sat"}})
	check(t, Options{Groups: true, Format: CoNLLU}, []readCase{{"newpar", "# newdoc\n\n1\ta\n\n1\tb\n\n# newpar\n1\tc", "1\ta\n + 1\tb\n / # newpar\n1\tc\n"}})
}

func TestJSONLines(t *testing.T) {
	check(t, Options{Name: "a.jsonl"}, []readCase{
		{"id and other keys", `{"id":12345678901234567890,"Text":1,"text":"A."}` + "\n\n" + `{"text":""}`, "#12345678901234567890 A. / "},
		{"faults", "{oops\n[1]\n{\"text\":3}\n{}\n{\"text\":\"A.\"}", `line 1: not JSON at byte 2: invalid character 'o' looking for beginning of object key string / ` +
			`line 2: not a JSON object / line 3: "text" must be a string / line 4: the object has no "text" / A.`},
		{"array", "[\n{}\n]", "fatal a.jsonl: this is one JSON array, not an object a line; convert it with jq -c '.[]'"},
	})
}

func TestTextColumn(t *testing.T) {
	const want = "Ann, Bob and Cy left. / Di ran."
	check(t, Options{Name: "a.csv"}, []readCase{
		{"commas", "id,text\n1,\"Ann, Bob and Cy left.\"\n2,Di ran.\n", want},
		{"semicolons", "id;Text\n1;Ann, Bob and Cy left.\n2;Di ran.\n", want},
		{"tabs", "id\ttext\n1\tAnn, Bob and Cy left.\n2\tDi ran.\n", want},
		{"Excel's hint", "sep=;\nid;text\n1;Ann, Bob and Cy left.\n2;Di ran.\n", want},
		{"title and empty rows", "Report, May\n,\n\nid, text ,\n1, \"Ann, Bob and Cy left.\" ,\n,,\n2,Di ran.,\n", want},
		{"one column", "remark\nAnn, Bob and Cy left.\nDi ran.\n", want},
		{"no header", "Ann, Bob and Cy left.\nDi ran.\n", want},
		{"wrapped cell", "id,text\n1,\"Ann, Bob and\nCy left.\"\n2,Di ran.\n", want},
		{"bare quotation", "text,id\n\"Stop, thief,\" she said.,1\nIt is 5\" long.,2\n", `"Stop, thief," she said. / It is 5" long.`},
		{"open quotation", "id,text\n1,\"Ann left.\n2,Di ran.\n", "line 2: " + errOpenQuote.Error() + " / Di ran."},
		{"extra cell", "id,text\n1,Ann, Bob left.\n2,Di ran.\n", "line 2: 3 cells, but the header has 2; put quotation marks around a cell that holds ',' / Di ran."},
		{"which column", "a,b\n1,2\n", "fatal a.csv: cannot tell which column holds the text; give --column with one of: a, b"},
	})
	check(t, Options{Name: "a.csv", Column: "2"}, []readCase{
		{"by number", "a,b\n1,Di ran.\n", "Di ran."},
		{"by number, with no header", "1,Di ran far away.\n2,Cy sat.\n", "Di ran far away. / Cy sat."},
	})
}

func TestTableHeader(t *testing.T) {
	for _, data := range []string{
		"city,people,area\nLima,10,3\nQuito,2,\n",
		"Cities\n\ncity,people,area\nLima,10,3\nQuito,2\n",
		"Cities,,\nExported 2024,,\n,,\ncity,people,area\nLima,10,3\nQuito,2,\n",
		"Place,Size,\ncity,people,area\nLima,10,3\nQuito,2,\n",
		"Cities, by size\ncity;people;area\nLima;10;3\n;;\nQuito;2;\n",
		"city,people,area,\nLima,10,3,\ncity,people,area\nQuito,2,,\n",
	} {
		table, err := NewTable(strings.NewReader(data), Options{})
		if err != nil {
			t.Fatal(err)
		}
		got := fmt.Sprint(table.Header)
		for row, err := table.Next(); !errors.Is(err, io.EOF); row, err = table.Next() {
			got += fmt.Sprint(row.Cells, err)
		}
		if want := "[city people area][Lima 10 3] <nil>[Quito 2 ] <nil>"; got != want {
			t.Errorf("%q: got %s", data, got)
		}
	}
}

func TestOverlongInput(t *testing.T) {
	huge := strings.Repeat("é", limit.RecordBytes)
	for _, format := range []Format{Lines, CSV} {
		got := dump(strings.NewReader("text\n"+huge+"\nAnn left.\n"), Options{Format: format})
		if want := "line 2: " + ErrTooLong.Error() + " / Ann left."; !strings.HasSuffix(got, want) {
			t.Errorf("%s: got %.200q", format, got)
		}
	}
	// Prose on one line is as good as any other.
	const n = limit.RecordBytes / 4
	if got := dump(strings.NewReader(strings.Repeat("Ann left. ", n)), Options{}); got != strings.Repeat("Ann left. / ", n-1)+"Ann left." {
		t.Errorf("one long line gave %d sentences, want %d", strings.Count(got, " / ")+1, n)
	}
}

func TestRecordComesBeforeMoreInput(t *testing.T) {
	for _, c := range []struct {
		opts Options
		sent string
	}{
		{Options{Format: Lines}, "Hi\r"},
		{Options{Format: JSONL}, `{"text":"Hi"}` + "\n"},
		{Options{Typed: true}, "Hi\n"},
	} {
		r, w := io.Pipe()
		go io.WriteString(w, c.sent)
		timer := time.AfterFunc(10*time.Second, func() { w.Close() })
		reader, err := NewReader(r, c.opts)
		if err != nil {
			t.Fatal(err)
		}
		for range reader.Records() {
			break
		}
		if !timer.Stop() {
			t.Errorf("%+v waited for more input", c.opts)
		}
	}
}

func TestSafeCell(t *testing.T) {
	for cell, want := range map[string]string{
		"=1+1": "'=1+1", " @SUM(A1)": "' @SUM(A1)", "-2+3": "'-2+3", "+cmd|x": "'+cmd|x", "\t=1": "'\t=1", "-Inf": "'-Inf",
		"-2.5": "-2.5", "-2,5": "-2,5", "a=b": "a=b", "": "",
	} {
		if got := SafeCell(cell); got != want {
			t.Errorf("SafeCell(%q) = %q, want %q", cell, got, want)
		}
	}
}

func FuzzReader(f *testing.F) {
	for _, seed := range []string{"a,text\n1,\"b\n\"\"c\"\n", "# H\n- a and\nb.\n\n1. c", `{"text":"a"}`, "\xff\xfea\x00", "# newpar\n1\ta\n", "sep=;\na;b"} {
		f.Add([]byte(seed), false)
	}
	f.Fuzz(func(t *testing.T, data []byte, groups bool) {
		for _, format := range []Format{Text, Lines, JSONL, CSV, CoNLLU} {
			r, err := NewReader(strings.NewReader(string(data)), Options{Format: format, Groups: groups, Column: "1"})
			if err != nil {
				continue
			}
			var lines []int
			for record := range r.Records() {
				lines = append(lines, record.Line)
				if text := record.Text + strings.Join(record.Sentences, " "); strings.ToValidUTF8(text, "") != text {
					t.Errorf("%s: %q is not UTF-8", format, text)
				}
				if format == CSV && record.Err == nil && len(record.Cells) != len(r.Table.Header) {
					t.Errorf("row %q under header %q", record.Cells, r.Table.Header)
				}
			}
			if !slices.IsSorted(lines) || slices.Contains(lines, 0) {
				t.Errorf("%s: records on lines %v", format, lines)
			}
		}
	})
}
