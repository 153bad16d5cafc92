package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/task"
)

func (c *console) rpmCommand() *cli.Command {
	return &cli.Command{
		Name:      "rpm",
		Usage:     "Show a sentence's reduced phrase marker, or the union of several",
		ArgsUsage: "[SENTENCE...]",
		Description: `The arguments are one group. The members are printed one a line, sorted, with
dots between their symbols. The picture shows the planes as tracks.

Examples:
  coordgen rpm "Alice saw Bill"
  coordgen rpm "John liked ice-cream" "Mary liked chocolate"
  coordgen rpm --as svg "Bill designs cars and Jack aeroplanes." > tracks.svg`,
		Flags: slices.Concat([]cli.Flag{
			choiceFlag("rpm as", "write the union as `FORMAT`", "text"),
			switchFlag("loose", "part the planes wherever syntax allows"),
		}, joinFlags(), inputFlags(), grammarFlags(builtInModel)),
		Action: func(ctx *cli.Context) error {
			opts := coordgen.RPMOptions{As: task.Notation(ctx.String("as")), Loose: ctx.Bool("loose"), Conj: ctx.String("conj"), Style: ctx.String("style")}
			return withEngine(ctx, func(e *coordgen.Engine) error {
				return stream(c, ctx, job[*coordgen.Union]{
					shape:         input.Options{Groups: true, TextIsGroup: true},
					answer:        task.RPM(e, opts),
					sentencesOnly: true,
					lines: func(u *coordgen.Union) []string {
						if opts.As == "svg" {
							return []string{u.SVG}
						}
						return u.Members
					},
					spaced: true,
					column: "member",
				})
			})
		},
	}
}
