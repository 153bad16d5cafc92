package input

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/token"
)

// window is how many lines of a paragraph are judged together.
const window = 64

// prose yields the sentences of running text, with a break after each paragraph.
func (r *Reader) prose(yield func(Record) bool) {
	p := &paragraph{yield: yield}
	fenced := false
	for !p.stopped {
		l, ok := r.lines.next()
		if !ok {
			break
		}
		next := classify(l)
		switch {
		case isFence(next.text):
			fenced = !fenced
			p.end()
		case next.kind == blank:
			p.end()
		case fenced:
			p.emit(Record{Line: l.number, Text: l.text, Verbatim: true})
		case next.kind == rule:
			if len(p.lines) == 1 && !endsInStop(p.lines[0].text) {
				p.lines[0].kind = verbatim
			}
			p.end()
		default:
			p.add(next)
			if r.opts.Typed {
				p.flush()
			}
		}
	}
	p.flush()
}

// Sentences returns the sentences of a short text, read as prose.
func Sentences(text string) []string {
	sentences := []string{}
	p := &paragraph{yield: func(r Record) bool {
		if r.Text != "" {
			sentences = append(sentences, r.Text)
		}
		return true
	}}
	for s := range strings.Lines(text) {
		if l := classify(line{text: s, number: 1}); l.kind == blank || l.kind == rule {
			p.flush()
		} else {
			p.add(l)
		}
	}
	p.flush()
	return sentences
}

// unwrap puts a cell with line breaks on one line, if its stops keep its sentences apart.
func unwrap(cell string) string {
	if !strings.Contains(cell, "\n") {
		return cell
	}
	var out strings.Builder
	separator := ""
	for _, s := range Sentences(cell) {
		out.WriteString(separator + s)
		if separator = "\n"; endsInStop(s) {
			separator = " "
		}
	}
	return out.String()
}

// A paragraph turns lines into sentences, holding only a window of lines and
// the sentence that is still open.
type paragraph struct {
	yield   func(Record) bool
	stopped bool

	lines []proseLine
	done  int // how many of lines are in text already, and kept for context

	text   strings.Builder // lines joined so far
	starts []lineStart     // where each of them is in text
	label  string
	open   int // bytes that the last cut left, so that an endless sentence is not rescanned at every line
}

type lineStart struct{ offset, number int }

func (p *paragraph) emit(r Record) {
	p.stopped = p.stopped || !p.yield(r)
}

func (p *paragraph) add(l proseLine) {
	p.lines = append(p.lines, l)
	if l.cut {
		p.join(len(p.lines))
	} else if len(p.lines) >= window {
		p.join(window * 3 / 4)
	}
}

// flush yields everything held.
func (p *paragraph) flush() {
	p.join(len(p.lines))
	p.lines, p.done = p.lines[:0], 0
	p.cut(true)
}

func (p *paragraph) end() {
	p.flush()
	p.emit(Record{})
}

// join moves the first n lines to text, yielding sentences as they close.
func (p *paragraph) join(n int) {
	if n == 0 {
		return
	}
	w := newWrapping(p.lines)
	for i := p.done; i < n; i++ {
		l := p.lines[i]
		if i > 0 && w.continues(i) && p.text.Len() > 0 {
			p.text.WriteString(glue(p.lines[i-1].text, l.text))
		} else {
			p.cut(true)
			p.label = l.label
		}
		if l.kind == verbatim || w.introducesList(i) {
			p.emit(Record{Line: l.number, Text: l.text, Verbatim: true})
			continue
		}
		p.starts = append(p.starts, lineStart{p.text.Len(), l.number})
		p.text.WriteString(l.text)
	}
	p.lines, p.done = slices.Delete(p.lines, 0, n-1), 1
	if p.text.Len() > bufferBytes+2*p.open {
		p.cut(false)
	}
}

// cut yields the sentences of text. Unless it is closed, the last may go on, and stays.
func (p *paragraph) cut(closed bool) {
	text, starts := p.text.String(), p.starts
	p.text.Reset()
	p.starts = p.starts[:0]
	sentences := token.Sentences(text)
	for i, s := range sentences {
		for len(starts) > 1 && starts[1].offset <= s.Start {
			starts = starts[1:]
		}
		number := starts[0].number
		switch {
		case s.End-s.Start > limit.RecordBytes:
			p.emit(tooLong(number, text[s.Start:]))
		case !closed && i == len(sentences)-1:
			p.text.WriteString(text[s.Start:])
			p.starts = append(p.starts, lineStart{0, number})
		default:
			p.emit(Record{Line: number, Text: text[s.Start:s.End], OneSentence: true, Label: p.label})
		}
	}
	p.open = p.text.Len()
}
