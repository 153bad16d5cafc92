package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"
)

func (c *console) completionCommand() *cli.Command {
	return &cli.Command{
		Name:      "completion",
		Usage:     "Print a completion script for bash, zsh or fish",
		ArgsUsage: "SHELL",
		Description: `Examples:
  source <(coordgen completion bash)
  source <(coordgen completion zsh)
  coordgen completion fish | source`,
		Action: func(ctx *cli.Context) error {
			var script string
			var err error
			switch strings.Join(ctx.Args().Slice(), " ") {
			case "bash":
				script = bashCompletion(ctx.App)
			case "zsh":
				script = "autoload -U +X compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n" + bashCompletion(ctx.App)
			case "fish":
				script, err = ctx.App.ToFishCompletion()
			default:
				err = errors.New("name a shell: coordgen completion bash, zsh or fish")
			}
			if err == nil {
				_, err = fmt.Fprint(c.out, script)
			}
			return err
		},
	}
}

// bashCompletion spells the words out, where the library's own script would
// run the half-typed command to find them and knows no flag's values.
func bashCompletion(app *cli.App) string {
	var names []string
	var cases strings.Builder
	for _, command := range app.VisibleCommands() {
		names = append(names, command.Names()...)
		when := func(previous string, words []string) {
			patterns := strings.Join(command.Names(), ":"+previous+"|") + ":" + previous
			fmt.Fprintf(&cases, "    %s) words=%q ;;\n", patterns, strings.Join(words, " "))
		}
		words := []string{"--help"}
		for _, flag := range command.VisibleFlags() {
			name := flag.Names()[0]
			if name != "help" {
				words = append(words, "--"+name)
			}
			if flag.(cli.DocGenerationFlag).TakesValue() {
				when("--"+name, valuesOf(command.Name, name))
			}
		}
		if command.Name == "completion" {
			words = []string{"bash", "zsh", "fish"}
		}
		when("*", words)
	}
	return fmt.Sprintf(`_coordgen() {
  local words=""
  case "${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD-1]}" in
%s  esac
  if [ "$COMP_CWORD" = 1 ]; then words="%s --help --version"; fi
  COMPREPLY=($(compgen -W "$words" -- "${COMP_WORDS[COMP_CWORD]}"))
}
complete -o default -F _coordgen coordgen
`, cases.String(), strings.Join(names, " "))
}

// valuesOf returns the words that may follow a flag. With none, the shell offers files.
func valuesOf(command, flag string) []string {
	if flag == "grammar" {
		return []string{"english", "dahl-mccord"}
	}
	return append(choices[command+" "+flag], choices[flag]...)
}
