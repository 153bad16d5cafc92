package main

import (
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen/internal/spell"
)

// version is set by the release script. Otherwise Go's own record of the build gives it.
var version string

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok {
		return info.Main.Version
	}
	return version
}

// The library's help spells a repeatable flag twice, which doubles the width of every line.
func init() {
	describe := cli.FlagStringer
	cli.FlagStringer = func(f cli.Flag) string {
		names, usage, _ := strings.Cut(describe(f), "\t")
		names, _, _ = strings.Cut(names, " [ ")
		return names + "\t" + usage
	}
}

func (c *console) app() *cli.App {
	app := &cli.App{
		Name:      "coordgen",
		Usage:     "join simple English sentences, split conjoined ones, and give their logic",
		UsageText: "coordgen COMMAND [FLAGS] [SENTENCE...]",
		Description: `With no sentence, a command reads --file or standard input.

Examples:
  coordgen generate "Alice is late." "Bob is late."
  coordgen parse "John likes but I hate bananas."
  coordgen logic "John ate an apple and a pear."
  coordgen parse --help

Exit status: 0 all done, 1 some record failed, 2 wrong usage or unreadable input.`,
		Version: buildVersion(),
		Commands: []*cli.Command{
			c.generateCommand(),
			c.parseCommand(),
			c.logicCommand(),
			c.treeCommand(),
			c.rpmCommand(),
			c.askCommand(),
			c.serveCommand(),
			c.completionCommand(),
		},
		Action:                    noCommand,
		Writer:                    c.out,
		ErrWriter:                 c.err,
		DisableSliceFlagSeparator: true,
		OnUsageError:              usageError,
		ExitErrHandler:            func(*cli.Context, error) {}, // run chooses the status
	}
	for _, command := range app.Commands {
		command.OnUsageError = usageError
		command.HideHelpCommand = true // "help" may be a sentence
	}
	return app
}

func noCommand(ctx *cli.Context) error {
	if !ctx.Args().Present() {
		ctx.App.Writer = ctx.App.ErrWriter
		return errors.Join(cli.ShowAppHelp(ctx), errors.New("give a command"))
	}
	var names []string
	for _, command := range ctx.App.Commands {
		names = append(names, command.Names()...)
	}
	name := ctx.Args().First()
	return fmt.Errorf("unknown command %q; %ssee coordgen --help", name, suggest(name, "", names))
}

func usageError(ctx *cli.Context, err error, _ bool) error {
	help := "see " + ctx.Command.HelpName + " --help"
	name, unknown := strings.CutPrefix(err.Error(), "flag provided but not defined: -")
	if !unknown {
		return fmt.Errorf("%s; %s", strings.NewReplacer(" -", " --", ": parse error", "").Replace(err.Error()), help)
	}
	var names []string
	for _, flag := range ctx.Command.Flags {
		names = append(names, flag.Names()[0])
	}
	return fmt.Errorf("unknown flag --%s; %s%s", name, suggest(name, "--", names), help)
}

func suggest(word, prefix string, known []string) string {
	if nearest := spell.Nearest(word, slices.Values(known)); nearest != "" {
		return fmt.Sprintf("did you mean %s%s? ", prefix, nearest)
	}
	return ""
}

// flagsFirst orders a command line as the flag parser needs it: the command,
// its flags, then its arguments. "-5 is cold and wet" is an argument, since no
// flag's name holds a space.
func flagsFirst(app *cli.App, args []string) []string {
	var name, flags, sentences []string
	for i := 0; i < len(args); i++ {
		arg := args[i]
		flag, _, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		switch {
		case arg == "--":
			sentences, i = append(sentences, args[i+1:]...), len(args)
		case strings.HasPrefix(arg, "-") && flag != "" && !strings.ContainsAny(flag, " \t\n"):
			known := lookUp(app, flag)
			if known != nil {
				arg = "--" + known.Names()[0] + strings.TrimLeft(arg, "-")[len(flag):] // the parser refuses -f beside --file
			}
			flags = append(flags, arg)
			if hasValue || known == nil || !known.TakesValue() {
				continue
			}
			if i++; i == len(args) {
				return slices.Concat([]string{app.Name}, name, flags) // the parser reports the missing value
			}
			flags = append(flags, args[i])
		case name == nil:
			if app.Command(arg) == nil {
				return append([]string{app.Name}, args[i:]...) // "help", or a mistake
			}
			name = []string{arg}
		default:
			sentences = append(sentences, arg)
		}
	}
	if slices.Contains(flags, "--help") || slices.Contains(flags, "-h") {
		return slices.Concat([]string{app.Name}, name, []string{"--help"})
	}
	return slices.Concat([]string{app.Name}, name, flags, []string{"--"}, sentences)
}

func lookUp(app *cli.App, name string) cli.DocGenerationFlag {
	for _, command := range app.Commands {
		for _, flag := range command.Flags {
			if slices.Contains(flag.Names(), name) {
				return flag.(cli.DocGenerationFlag)
			}
		}
	}
	return nil
}
