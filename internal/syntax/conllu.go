package syntax

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// The columns of a CoNLL-U line.
const (
	colID = iota
	colForm
	colLemma
	colUPOS
	colXPOS
	colFeats
	colHead
	colRel
	colDeps
	colMisc
	columns
)

// A LineError is a fault in a CoNLL-U block.
type LineError struct {
	Line int // from 1, within the block
	Err  error
}

func (e *LineError) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e *LineError) Unwrap() error { return e.Err }

// A block is a CoNLL-U sentence being read.
type block struct {
	text      string // from "# text"
	tokens    []Token
	lines     []int    // of each token
	surfaces  []string // the written words, a contraction being one
	firsts    []int    // the first token of each surface
	spelt     strings.Builder
	multiword int // the last ID of the latest multiword token
}

// ReadCoNLLU reads one sentence in Universal Dependencies' format. Empty nodes
// are passed over. With no "# text" the text is rebuilt from the forms, and
// with no Penn tag in XPOS one is derived from UPOS and FEATS. An error is a
// *LineError.
func ReadCoNLLU(lines string) (*Sentence, error) {
	var b block
	for n, line := range strings.Split(strings.TrimPrefix(lines, "\ufeff"), "\n") {
		if err := b.read(strings.TrimRight(line, "\r"), n+1); err != nil {
			return nil, &LineError{n + 1, err}
		}
	}
	if len(b.tokens) == 0 {
		return nil, &LineError{1, errors.New("the sentence has no word lines")}
	}
	if b.text == "" {
		b.text = strings.TrimSpace(b.spelt.String())
	}
	if err := b.checkTree(); err != nil {
		return nil, err
	}
	if err := b.locate(); err != nil {
		return nil, err
	}
	s := &Sentence{Text: b.text, Tokens: b.tokens}
	s.Coordinations = s.TreeCoordinations()
	return s, nil
}

func (b *block) read(line string, number int) error {
	if comment, ok := strings.CutPrefix(line, "#"); ok || strings.TrimSpace(line) == "" {
		if key, value, _ := strings.Cut(comment, "="); strings.TrimSpace(key) == "text" {
			b.text = strings.TrimSpace(value)
		}
		return nil
	}
	cols := strings.Split(line, "\t")
	if len(cols) != columns {
		return fmt.Errorf("expected %d tab-separated columns, found %d", columns, len(cols))
	}
	if strings.Contains(cols[colID], ".") {
		return nil
	}
	if cols[colForm] = strings.TrimSpace(cols[colForm]); cols[colForm] == "" {
		return errors.New("FORM is empty")
	}
	id := len(b.tokens) + 1
	first, last, multiword := strings.Cut(cols[colID], "-")
	if first != strconv.Itoa(id) {
		return fmt.Errorf("expected ID %d, found %q", id, cols[colID])
	}
	if id > b.multiword {
		b.surfaces, b.firsts = append(b.surfaces, cols[colForm]), append(b.firsts, id-1)
		b.spelt.WriteString(cols[colForm])
		if !strings.Contains(cols[colMisc], "SpaceAfter=No") {
			b.spelt.WriteByte(' ')
		}
	}
	if multiword {
		end, err := strconv.Atoi(last)
		if err != nil || end <= id || id <= b.multiword {
			return fmt.Errorf("%q is not a range of new words", cols[colID])
		}
		b.multiword = end
		return nil
	}
	head, err := strconv.Atoi(cols[colHead])
	if err != nil || head < 0 {
		return fmt.Errorf("HEAD is %q, not a word's ID or 0; the sentence must be parsed", cols[colHead])
	}
	b.tokens = append(b.tokens, Token{Text: cols[colForm], Tag: pennTag(cols), Head: head - 1, Rel: cols[colRel]})
	b.lines = append(b.lines, number)
	return nil
}

func (b *block) errorf(token int, format string, args ...any) error {
	return &LineError{b.lines[token], fmt.Errorf(format, args...)}
}

func (b *block) checkTree() error {
	if last := len(b.tokens) - 1; b.multiword > last+1 {
		return b.errorf(last, "the sentence ends inside a multiword token")
	}
	for i, t := range b.tokens {
		if t.Head >= len(b.tokens) {
			return b.errorf(i, "HEAD is %d, but the sentence has %d words", t.Head+1, len(b.tokens))
		}
	}
	reachedFrom := make([]int, len(b.tokens))
	for i := range b.tokens {
		at := i
		for ; at >= 0 && reachedFrom[at] == 0; at = b.tokens[at].Head {
			reachedFrom[at] = i + 1
		}
		if at >= 0 && reachedFrom[at] == i+1 {
			return b.errorf(at, "the HEADs from %q lead round in a circle", b.tokens[at].Text)
		}
	}
	return nil
}

// locate finds each token in the text.
func (b *block) locate() error {
	at := 0
	firsts := append(b.firsts, len(b.tokens))
	for n, surface := range b.surfaces {
		rest := strings.TrimLeftFunc(b.text[at:], unicode.IsSpace)
		if !strings.HasPrefix(rest, surface) {
			return b.errorf(firsts[n], "expected %q next in \"# text\", found %.20q", surface, rest)
		}
		at = len(b.text) - len(rest)
		if !divide(surface, at, b.tokens[firsts[n]:firsts[n+1]]) {
			return b.errorf(firsts[n], "%q is too short for its words", surface)
		}
		at += len(surface)
	}
	if at < len(b.text) {
		return b.errorf(len(b.tokens)-1, "\"# text\" goes on after the last word: %.20q", b.text[at:])
	}
	return nil
}

// divide shares a written word out among its tokens. It measures from the end,
// so that "won't", given as "will" and "not", still parts as "wo" and "n't".
func divide(surface string, start int, words []Token) bool {
	letters := []int{} // where each begins
	for i := range surface {
		letters = append(letters, i)
	}
	if len(letters) < len(words) {
		return false
	}
	end := len(surface)
	for i := len(words) - 1; i >= 0; i-- {
		keep := 0
		if i > 0 {
			keep = max(i, len(letters)-len([]rune(words[i].Text)))
		}
		from := letters[keep]
		words[i].Text, words[i].Start, words[i].End = surface[from:end], start+from, start+end
		letters, end = letters[:keep], from
	}
	return true
}
