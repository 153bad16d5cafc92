package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/task"
)

func (c *console) treeCommand() *cli.Command {
	return &cli.Command{
		Name:      "tree",
		Usage:     "Show a sentence's modifier structure tree",
		ArgsUsage: "[SENTENCE...]",
		Description: `Examples:
  coordgen tree "John saw and Mary heard the train."
  coordgen tree --reshaped --grammar dahl-mccord "each man ate an apple and a pear"
  coordgen tree --as svg "John and Mary laughed." > tree.svg`,
		Flags: slices.Concat([]cli.Flag{
			switchFlag("reshaped", "show the tree after reshaping, in the order of scope"),
			choiceFlag("tree as", "write the tree as `FORMAT`", "text"),
			switchFlag("all", "list every tree, best first"),
		}, inputFlags(), grammarFlags("english")),
		Before: refuseRecognizer,
		Action: func(ctx *cli.Context) error {
			opts := coordgen.TreeOptions{All: ctx.Bool("all"), Reshaped: ctx.Bool("reshaped"), As: task.Notation(ctx.String("as"))}
			separator := "\n\n"
			if opts.As == "brackets" {
				separator = "\n"
			}
			return withEngine(ctx, func(e *coordgen.Engine) error {
				return stream(c, ctx, job[*coordgen.Tree]{
					answer:        task.Tree(e, opts),
					sentencesOnly: true,
					lines: func(t *coordgen.Tree) []string {
						return []string{strings.Join(readingsOr(t.Readings, t.Tree), separator)}
					},
					spaced: opts.All || opts.As != "brackets",
					column: "tree",
				})
			})
		},
	}
}
