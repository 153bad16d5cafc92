package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/task"
)

func (c *console) logicCommand() *cli.Command {
	return &cli.Command{
		Name:      "logic",
		Usage:     "Give a sentence's logical form",
		ArgsUsage: "[SENTENCE...]",
		Description: `Examples:
  coordgen logic "John ate an apple and a pear."
  coordgen logic --as tptp "Every student reads a book and a paper."
  coordgen logic --all --grammar dahl-mccord "each man saw a woman"`,
		Flags: slices.Concat([]cli.Flag{
			choiceFlag("logic as", "write the form in `NOTATION`", "text"),
			switchFlag("all", "list every distinct meaning, best first"),
		}, inputFlags(), grammarFlags("english")),
		Before: refuseRecognizer,
		Action: func(ctx *cli.Context) error {
			opts := coordgen.LogicOptions{All: ctx.Bool("all"), As: task.Notation(ctx.String("as"))}
			return withEngine(ctx, func(e *coordgen.Engine) error {
				return stream(c, ctx, job[*coordgen.Formula]{
					answer:        task.Logic(e, opts),
					sentencesOnly: true,
					lines:         func(f *coordgen.Formula) []string { return readingsOr(f.Readings, f.Logic) },
					spaced:        opts.All,
					column:        "logic",
				})
			})
		},
	}
}
