// Package task answers one record at a time, and writes the answer as JSON.
// The command and the HTTP API share it, so that they cannot disagree.
package task

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/coordgen/coordgen/internal/input"
)

// A Func answers a record with a value that marshals as a JSON object.
type Func[T any] func(context.Context, input.Record) (T, error)

// Do answers the record, unless it could not be read. A panic fails this
// record alone.
func (f Func[T]) Do(ctx context.Context, r input.Record) (answer T, err error) {
	if r.Err != nil {
		return answer, r.Err
	}
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("internal error (%v); please report it with this input", p)
		}
	}()
	return f(ctx, r)
}

// A Field is a key and value to add to an answer.
type Field struct {
	Key   string
	Value any
}

// An Explained is an answer that JSON gives one more field.
type Explained struct {
	Answer      any
	Explanation string
}

// A failure keeps the input that failed.
type failure struct {
	Text      *string  `json:"text,omitempty"`
	Sentences []string `json:"sentences,omitzero"`
	Input     string   `json:"input,omitempty"` // what could not be read as a record
	Error     string   `json:"error"`
}

// JSON returns one line: the record's id, the answer or else err, and the fields.
func JSON(r input.Record, answer any, err error, fields ...Field) []byte {
	if err != nil {
		f := failure{Sentences: r.Sentences, Input: r.Raw, Error: err.Error()}
		if r.Sentences == nil && r.Raw == "" {
			f.Text = &r.Text
		}
		answer = f
	} else if e, ok := answer.(Explained); ok {
		answer, fields = e.Answer, append(fields, Field{"explanation", strings.TrimRight(e.Explanation, "\n")})
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	// Encoding cannot fail: answers hold only strings, integers and lists of them.
	encode := func(v any) {
		encoder.Encode(v)
		out.Truncate(out.Len() - len("\n"))
	}
	if r.ID != nil {
		out.WriteString(`{"id":`)
		encode(r.ID)
	}
	opening := out.Len()
	encode(answer)
	if r.ID != nil {
		out.Bytes()[opening] = ','
	}
	out.Truncate(out.Len() - len("}"))
	for _, field := range fields {
		out.WriteString(`,"` + field.Key + `":`)
		encode(field.Value)
	}
	out.WriteString("}\n")
	return out.Bytes()
}
