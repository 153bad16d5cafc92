package main

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/task"
)

func (c *console) generateCommand() *cli.Command {
	return &cli.Command{
		Name:      "generate",
		Aliases:   []string{"join"},
		Usage:     "Join simple sentences into a conjoined one",
		ArgsUsage: "[SENTENCE...]",
		Description: `The arguments are one group. In a file, a blank line ends a group; --group finds
the groups by itself. The result says what its inputs say, no more and no less.

Examples:
  coordgen generate "Alice is late." "Bob is late."
  coordgen generate --conj or "You can pay by card." "You can pay by cheque."
  coordgen generate --style gapping "Bill designs cars." "Jack designs planes."
  coordgen generate --group --file alerts.txt`,
		Flags: slices.Concat(joinFlags(), []cli.Flag{
			switchFlag("no-oxford-comma", `write "A, B and C"`),
			switchFlag("group", "find the sentences that belong together in an unsorted heap"),
			switchFlag("all", "list every linearization, best first, each marked faithful or not"),
			switchFlag("loose", "share whatever syntax allows, even where the meaning shifts"),
		}, inputFlags(), grammarFlags(builtInModel)),
		Action: func(ctx *cli.Context) error {
			opts := coordgen.GenerateOptions{
				Conj: ctx.String("conj"), Style: ctx.String("style"),
				All: ctx.Bool("all"), Loose: ctx.Bool("loose"), NoOxfordComma: ctx.Bool("no-oxford-comma"),
			}
			return withEngine(ctx, func(e *coordgen.Engine) error {
				if ctx.Bool("group") {
					return c.group(ctx, e, opts)
				}
				return stream(c, ctx, job[*coordgen.Join]{
					shape:  input.Options{Groups: true},
					answer: task.Generate(e, opts),
					lines:  linearizations,
					spaced: opts.All,
					column: "joined",
				})
			})
		},
	}
}

func joinFlags() []cli.Flag {
	return []cli.Flag{
		choiceFlag("conj", "join with `WORD`", "and"),
		choiceFlag("style", "prefer `STYLE`", "the most natural"),
	}
}

func linearizations(j *coordgen.Join) []string {
	if len(j.Alternatives) == 0 {
		return []string{j.Text}
	}
	var lines []string
	for _, a := range j.Alternatives {
		mark := "\t(faithful)"
		if !a.Faithful {
			mark = "\t(not faithful)"
		}
		lines = append(lines, a.Text+mark)
	}
	return lines
}

// A heap is all the sentences of the input, with the id of the record of each.
type heap struct {
	sentences []string
	ids       map[int]json.RawMessage
}

// group reads everything, and prints the groups in order of first appearance.
func (c *console) group(ctx *cli.Context, e *coordgen.Engine, opts coordgen.GenerateOptions) error {
	out := c.output()
	h, err := c.readHeap(ctx, out)
	if err != nil || len(h.sentences) == 0 {
		return cmp.Or(err, out.buffer.Flush())
	}
	joins, err := task.Func[[]*coordgen.Join](func(ctx context.Context, _ input.Record) ([]*coordgen.Join, error) {
		return e.Group(ctx, h.sentences, opts)
	}).Do(ctx.Context, input.Record{})
	if err != nil {
		return err
	}
	for _, join := range joins {
		r := result{text: []byte(strings.Join(linearizations(join), "\n") + "\n"), spaced: opts.All}
		if ctx.Bool("json") {
			r = result{text: task.JSON(input.Record{}, join, nil, h.idsOf(join)...)}
		}
		if err := out.emit(r); err != nil {
			return err
		}
	}
	return out.buffer.Flush()
}

func (c *console) readHeap(ctx *cli.Context, out *output) (heap, error) {
	h := heap{ids: map[int]json.RawMessage{}}
	err := c.eachSource(ctx, input.Options{Groups: true, TextIsGroup: true, Heap: true}, out, func(src source) error {
		for r := range src.records {
			plain, err := task.Plain(r)
			if err = cmp.Or(r.Err, err); err != nil {
				failed := result{message: locate(src, r, err)}
				if ctx.Bool("json") {
					failed.text = task.JSON(r, nil, err)
				}
				if err := out.emit(failed); err != nil {
					return err
				}
				continue
			}
			for _, sentence := range plain.Sentences {
				if r.ID != nil {
					h.ids[len(h.sentences)] = r.ID
				}
				h.sentences = append(h.sentences, sentence)
			}
		}
		return ctx.Err()
	})
	return h, err
}

func (h heap) idsOf(join *coordgen.Join) []task.Field {
	if len(h.ids) == 0 {
		return nil
	}
	ids := make([]json.RawMessage, len(join.Covers))
	for i, at := range join.Covers {
		ids[i] = h.ids[at]
	}
	return []task.Field{{Key: "ids", Value: ids}}
}
