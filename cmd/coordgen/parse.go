package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/task"
)

func (c *console) parseCommand() *cli.Command {
	return &cli.Command{
		Name:      "parse",
		Aliases:   []string{"split"},
		Usage:     "Split conjoined sentences into simple ones",
		ArgsUsage: "[TEXT...]",
		Description: `Each line printed is a claim that follows from the input, so alternatives share
a line. A sentence that cannot be split safely comes back whole.

Examples:
  coordgen parse "John likes but I hate bananas."
  coordgen parse --explain "Ann and Bob met, and left."
  coordgen parse --file contract.txt
  coordgen parse --file requirements.csv --column statement > atomic.csv
  coordgen parse --from jsonl --json < records.jsonl`,
		Flags: slices.Concat([]cli.Flag{
			switchFlag("explain", "show the conjuncts, and why each coordination was split or kept"),
			switchFlag("all", "list every reading, best first"),
			switchFlag("loose", "split wherever syntax allows, even where the meaning shifts"),
		}, inputFlags(), grammarFlags(builtInModel)),
		Action: func(ctx *cli.Context) error {
			opts := coordgen.ParseOptions{All: ctx.Bool("all"), Loose: ctx.Bool("loose")}
			return withEngine(ctx, func(e *coordgen.Engine) error {
				return stream(c, ctx, job[*coordgen.Split]{
					answer:  task.Parse(e, opts),
					lines:   claims,
					spaced:  opts.All,
					column:  "claim",
					explain: (*coordgen.Split).Explain,
				})
			})
		},
	}
}

// claims parts the readings, if there are several, by blank lines.
func claims(s *coordgen.Split) []string {
	if len(s.Readings) == 0 {
		return s.Claims()
	}
	var lines []string
	for _, reading := range s.Readings {
		lines = append(append(lines, ""), reading.Claims()...)
	}
	return lines[1:]
}
