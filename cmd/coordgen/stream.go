package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/pipeline"
	"github.com/coordgen/coordgen/internal/task"
)

// A job says how a command answers a record and prints the answer.
type job[T any] struct {
	shape  input.Options // whether a record is a sentence or a group
	answer task.Func[T]

	// sentencesOnly passes over headings, code and empty cells.
	sentencesOnly bool

	lines   func(T) []string // as text, and each as a row of a table
	spaced  bool             // a blank line parts the records
	column  string           // the result's header in a table
	explain func(T) string   // for --explain, if the command has it
}

// stream answers every record of the command's input, in order.
func stream[T any](c *console, ctx *cli.Context, j job[T]) error {
	out := c.output()
	p := printer[T]{job: j, json: ctx.Bool("json"), explaining: j.explain != nil && ctx.Bool("explain")}
	err := c.eachSource(ctx, j.shape, out, func(src source) error {
		if src.table != nil && !p.json {
			if err := out.tableHeader(src.table, j.column); err != nil {
				return err
			}
		}
		return pipeline.Run(ctx.Context, src.records, workers(ctx), pipeline.Stages[input.Record, result]{
			Weight: weight,
			Work:   func(r input.Record) result { return p.result(ctx.Context, src, r) },
			Emit:   out.emit,
			Idle:   out.buffer.Flush,
		})
	})
	return cmp.Or(err, out.buffer.Flush())
}

func workers(ctx *cli.Context) int { return cmp.Or(ctx.Int("jobs"), runtime.GOMAXPROCS(0)) }

func weight(r input.Record) int {
	n := len(r.Text) + len(r.ID) + len(r.Raw)
	for _, list := range [][]string{r.Sentences, r.Cells} {
		for _, s := range list {
			n += len(s)
		}
	}
	return n
}

type printer[T any] struct {
	job[T]
	json, explaining bool
}

// A printed is an answer with its text, which is made under the same guard
// against panics.
type printed struct {
	answer any
	lines  []string
}

func (p printer[T]) result(ctx context.Context, src source, r input.Record) result {
	if p.sentencesOnly && r.Verbatim {
		return result{}
	}
	done, err := task.Func[printed](p.print).Do(ctx, r)
	var res result
	switch {
	case p.json:
		res.text = task.JSON(r, done.answer, err, fields(src, r)...)
	case src.table != nil:
		res.text = tableRows(src.table, r, done.lines, err)
	case len(done.lines) > 0:
		res.text, res.spaced = []byte(strings.Join(done.lines, "\n")+"\n"), p.spaced || p.explaining
	}
	if err != nil {
		res.message = locate(src, r, err)
	}
	return res
}

func (p printer[T]) print(ctx context.Context, r input.Record) (printed, error) {
	if p.sentencesOnly && r.Cells != nil && r.Text == "" && len(r.Sentences) == 0 {
		return printed{answer: map[string]string{"text": ""}}, nil
	}
	answer, err := p.answer(ctx, r)
	switch {
	case err != nil:
		return printed{}, err
	case p.explaining:
		why := strings.TrimRight(p.explain(answer), "\n")
		lines := append([]string{why, ""}, p.lines(answer)...)
		return printed{task.Explained{Answer: answer, Explanation: why}, []string{strings.Join(lines, "\n")}}, nil
	case p.json:
		return printed{answer: answer}, nil
	}
	return printed{answer, p.lines(answer)}, nil
}

// locate words an error with its place in the input:
//
//	notes.txt:3: column 13: unknown word "aple"; did you mean "apple"?
//	  John ate an aple.
//	              ^
func locate(src source, r input.Record, err error) string {
	var msg strings.Builder
	e, located := errors.AsType[*coordgen.Error](err)
	if located = located && e.File == "" && e.Line > 0; located && r.Trees {
		r.Line += e.Line - 1
	}
	if src.name != "" {
		fmt.Fprintf(&msg, "%s:%d: ", src.name, r.Line)
	} else if r.Line > 1 {
		fmt.Fprintf(&msg, "argument %d: ", r.Line)
	}
	if !located {
		return msg.String() + err.Error()
	}
	lines := strings.Split(r.Text, "\n")
	if r.Sentences != nil && !r.Trees {
		lines = r.Sentences
		fmt.Fprintf(&msg, "sentence %d: ", e.Line)
	}
	if e.Col > 0 {
		fmt.Fprintf(&msg, "column %d: ", e.Col)
	}
	msg.WriteString((&coordgen.Error{Msg: e.Msg, Hint: e.Hint}).Error())
	if e.Col > 0 && e.Line <= len(lines) {
		pointAt(&msg, lines[e.Line-1], e.Col)
	}
	return msg.String()
}

// readingsOr returns every reading if --all asked for them, and else the best.
func readingsOr(readings []string, best string) []string {
	if len(readings) == 0 {
		return []string{best}
	}
	return readings
}
