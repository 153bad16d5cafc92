package input

import (
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
)

// isBreak recognises the zero Record, with which a reader marks the end of a paragraph.
func (r Record) isBreak() bool { return r.Line == 0 }

func withoutBreaks(records iter.Seq[Record]) iter.Seq[Record] {
	return func(yield func(Record) bool) {
		for record := range records {
			if !record.isBreak() && !yield(record) {
				return
			}
		}
	}
}

var errLongGroup = fmt.Errorf("%w; end each group with a blank line, or use --group", ErrTooLong)

// groups gathers the sentences of each paragraph. A heading stands alone.
func groups(records iter.Seq[Record], heap bool) iter.Seq[Record] {
	return func(yield func(Record) bool) {
		var group Record
		size := 0
		flush := func() bool {
			done := group
			group, size = Record{}, 0
			return done.Sentences == nil || yield(done)
		}
		for record := range records {
			if heap || record.isBreak() || record.Verbatim || record.Err != nil {
				if record.Text != "" {
					record.Text, record.Sentences = "", []string{record.Text}
				}
				if !flush() || !record.isBreak() && !yield(record) {
					return
				}
				continue
			}
			if size+len(record.Text) > limit.RecordBytes {
				if group.Err = errLongGroup; !flush() {
					return
				}
				group.Err = errLongGroup
			}
			if group.Sentences == nil {
				group.Line, group.Trees = record.Line, record.Trees
			}
			group.Sentences = append(group.Sentences, record.Text)
			size += len(record.Text)
		}
		flush()
	}
}

// sentenceLines yields each line as one sentence.
func (r *Reader) sentenceLines(yield func(Record) bool) {
	for l, ok := r.lines.whole(); ok; l, ok = r.lines.whole() {
		var record Record
		if l.cut {
			record = tooLong(l.number, l.text)
		} else if text := trim(l.text); text != "" {
			record = Record{Line: l.number, Text: text, OneSentence: true}
		}
		if !yield(record) {
			return
		}
	}
}

// objects yields each line of JSON.
func (r *Reader) objects(yield func(Record) bool) {
	for l, ok := r.lines.whole(); ok; l, ok = r.lines.whole() {
		text := trim(l.text)
		if l.number == 1 && text == "[" {
			r.lines.err = &Error{File: r.opts.Name, Msg: "this is one JSON array, not an object a line; convert it with jq -c '.[]'"}
			return
		}
		if text == "" {
			continue
		}
		record := Object([]byte(text), r.opts)
		if record.Line = l.number; l.cut {
			record = tooLong(l.number, text)
		}
		if !yield(record) {
			return
		}
	}
}

// Object reads one JSON record: its "id", and its "text" or, for a group, its
// "sentences" and "conj".
func Object(data []byte, opts Options) Record {
	if len(data) > limit.RecordBytes {
		return tooLong(0, string(data))
	}
	// A struct would match "Text" and "ID" too, which are other keys.
	var fields map[string]json.RawMessage
	err := json.Unmarshal(data, &fields)
	record := Record{ID: fields["id"]}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		err = fmt.Errorf("not JSON at byte %d: %w", syntax.Offset, err)
	} else if fields == nil {
		err = errors.New("not a JSON object")
	} else if !opts.Groups {
		err = field(fields, "text", "a string", &record.Text)
	} else if opts.TextIsGroup && !has(fields, "sentences") {
		var text string
		err = field(fields, "text", "a string", &text)
		record.Sentences = Sentences(text)
	} else if err = field(fields, "sentences", "a list of strings", &record.Sentences); err == nil && has(fields, "conj") {
		err = field(fields, "conj", "a string", &record.Conj)
	}
	if err != nil {
		return Record{ID: record.ID, Err: err, Raw: string(data)}
	}
	return record
}

func has(fields map[string]json.RawMessage, key string) bool {
	return fields[key] != nil && string(fields[key]) != "null"
}

func field(fields map[string]json.RawMessage, key, kind string, into any) error {
	if !has(fields, key) {
		return fmt.Errorf("the object has no %q", key)
	}
	if json.Unmarshal(fields[key], into) != nil {
		return fmt.Errorf("%q must be %s", key, kind)
	}
	return nil
}

// blocks yields each sentence of CoNLL-U, with a break before each new paragraph.
func (r *Reader) blocks(yield func(Record) bool) {
	var block strings.Builder
	start, words, over := 0, false, false
	flush := func() bool {
		record := Record{Line: start, Text: block.String(), Trees: true, OneSentence: true}
		if over {
			record = tooLong(start, record.Text)
		}
		wanted := words || over // comments alone are no sentence
		block.Reset()
		start, words, over = 0, false, false
		return !wanted || yield(record)
	}
	for l, ok := r.lines.whole(); ok; l, ok = r.lines.whole() {
		text := trim(l.text)
		if text == "" {
			if !flush() {
				return
			}
			continue
		}
		if start == 0 {
			start = l.number
		}
		comment, isComment := strings.CutPrefix(text, "#")
		if comment = trim(comment); isComment && (strings.HasPrefix(comment, "newpar") || strings.HasPrefix(comment, "newdoc")) && !yield(Record{}) {
			return
		}
		words = words || !isComment
		if !over {
			block.WriteString(text + "\n")
			over = l.cut || block.Len() > limit.RecordBytes
		}
	}
	flush()
}
