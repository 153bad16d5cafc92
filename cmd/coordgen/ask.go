package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/task"
)

func (c *console) askCommand() *cli.Command {
	return &cli.Command{
		Name:      "ask",
		Usage:     "Answer questions from CSV tables",
		ArgsUsage: "[QUESTION...]",
		Description: `Table names, column names and cell values are the words; a lexicon adds more.
With no question on a terminal, it keeps asking. Questions from a file or a pipe
get one line each.

Examples:
  coordgen ask --facts staff.csv "What is the salary of Ann and Bob?"
  coordgen ask --facts world/ --lexicon world.lexicon --explain "Which countries border Chad and Libya?"
  coordgen ask --facts world/`,
		Flags: slices.Concat([]cli.Flag{
			filesFlag("facts", "answer from the CSV file or folder `PATH`"),
			filesFlag("lexicon", "add the synonyms, verbs and adjectives in `FILE`"),
			switchFlag("explain", "show the formula and the plan"),
			&cli.StringFlag{Name: "grammar", Value: "english", Hidden: true},
		}, inputFlags()),
		Action: c.ask,
	}
}

func (c *console) ask(ctx *cli.Context) error {
	if !ctx.IsSet("facts") {
		return errors.New("ask needs tables; give a CSV file or a folder with --facts")
	}
	if ctx.String("grammar") != "english" {
		return errors.New("ask reads questions with the english grammar only; add words with --lexicon")
	}
	facts, err := coordgen.OpenFacts(ctx.Context, ctx.StringSlice("facts"), ctx.StringSlice("lexicon"))
	if err != nil {
		return err
	}
	prompting := !ctx.Args().Present() && !ctx.IsSet("file") && !ctx.IsSet("from") && isTerminal(c.in) && isTerminal(c.out)
	show := func(a *coordgen.Answer) string { return a.Answer }
	if prompting || ctx.Args().Present() {
		show = listOrTable
	}
	j := job[*coordgen.Answer]{
		answer:        task.OnText(facts.Ask),
		sentencesOnly: true,
		lines:         func(a *coordgen.Answer) []string { return []string{show(a)} },
		spaced:        ctx.Args().Present(),
		column:        "answer",
		explain:       (*coordgen.Answer).Explain,
	}
	if prompting {
		return c.prompt(ctx, facts, printer[*coordgen.Answer]{job: j, json: ctx.Bool("json"), explaining: ctx.Bool("explain")})
	}
	return stream(c, ctx, j)
}

func listOrTable(a *coordgen.Answer) string {
	if len(a.Rows) == 0 {
		return a.Answer
	}
	rows := a.Rows
	if len(a.Columns) > 1 {
		rows = append([][]string{a.Columns}, rows...)
	}
	var out strings.Builder
	w := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(w, strings.Join(row, "\t"))
	}
	w.Flush()
	return strings.TrimRight(out.String(), "\n")
}

// prompt answers questions as they are typed, with line editing and history.
func (c *console) prompt(ctx *cli.Context, facts *coordgen.Facts, p printer[*coordgen.Answer]) error {
	fmt.Fprintln(c.out, `Ask a question. "help" lists the tables and their words; "quit" or Ctrl-D ends.`)
	terminal := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{c.in, c.out}, "? ")
	for {
		question, err := readLine(terminal, int(c.in.(*os.File).Fd()))
		switch question = strings.TrimSpace(question); {
		case errors.Is(err, io.EOF):
			fmt.Fprintln(c.out)
			return nil
		case err != nil, question == "quit", question == "exit":
			return err
		case question == "help", question == "?":
			fmt.Fprintln(c.out, strings.TrimRight(facts.Describe(), "\n"))
		case question != "":
			r := p.result(ctx.Context, source{}, input.Record{Line: 1, Text: question})
			if ctx.Err() != nil {
				return ctx.Err()
			}
			if r.message != "" {
				fmt.Fprintln(c.err, r.message)
			}
			c.out.Write(r.text)
		}
	}
}

// readLine has the terminal raw only while a line is edited, so that Ctrl-C
// can interrupt a slow answer.
func readLine(terminal *term.Terminal, fd int) (string, error) {
	state, err := term.MakeRaw(fd)
	if err != nil {
		return "", err
	}
	defer term.Restore(fd, state)
	if width, height, err := term.GetSize(fd); err == nil && width > 0 {
		terminal.SetSize(width, height)
	}
	return terminal.ReadLine()
}
