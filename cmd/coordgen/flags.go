package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"unicode"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/task"
)

// choices lists the values of the flags that take one of a few, by command and
// flag or by flag alone. Checking, help and completion all read it.
var choices = map[string][]string{
	"from":      {"text", "lines", "jsonl", "csv", "conllu"},
	"front-end": {"rpm", "msg"},
	"conj":      task.Conjunctions,
	"style":     task.Styles,
	"logic as":  task.LogicNotations,
	"tree as":   task.TreeNotations,
	"rpm as":    task.UnionNotations,
}

// choiceFlag makes the flag for a key of choices.
func choiceFlag(key, usage, byDefault string) cli.Flag {
	name, values := key[strings.LastIndex(key, " ")+1:], choices[key]
	return &cli.StringFlag{
		Name:        name,
		Usage:       usage + ": " + strings.Join(values, ", "),
		DefaultText: byDefault,
		Action: func(_ *cli.Context, value string) error {
			if slices.Contains(values, value) || name == "from" && value == "tsv" {
				return nil
			}
			return fmt.Errorf("--%s cannot be %q; choose one of %s", name, value, strings.Join(values, ", "))
		},
	}
}

func switchFlag(name, usage string) cli.Flag {
	return &cli.BoolFlag{Name: name, Usage: usage, DisableDefaultText: true}
}

func filesFlag(name, usage string, aliases ...string) cli.Flag {
	return &cli.StringSliceFlag{Name: name, Aliases: aliases, Usage: usage + "; repeatable", KeepSpace: true, TakesFile: true}
}

func jobsFlag() cli.Flag {
	return &cli.IntFlag{
		Name: "jobs", Aliases: []string{"j"}, Usage: "use `N` workers", DefaultText: "all cores",
		Action: func(_ *cli.Context, n int) error {
			if n < 1 || n > limit.Jobs {
				return fmt.Errorf("--jobs must be from 1 to %d", limit.Jobs)
			}
			if n < runtime.GOMAXPROCS(0) {
				runtime.GOMAXPROCS(n) // so that it binds the collector and --group as well
			}
			return nil
		},
	}
}

// inputFlags are those of every command that reads records.
func inputFlags() []cli.Flag {
	return []cli.Flag{
		filesFlag("file", "read `PATH`, or - for standard input", "f"),
		choiceFlag("from", "the input's `FORMAT`", "by extension, else text"),
		&cli.StringFlag{Name: "column", Usage: "in a table, read the column `NAME`, or that number from 1", DefaultText: "the one named text"},
		&cli.StringFlag{Name: "encoding", Usage: "decode the input as `NAME`, such as windows-1250", DefaultText: "detected"},
		switchFlag("json", "write one JSON object a line for each record"),
		jobsFlag(),
	}
}

// grammarFlags choose what knows the simple sentences.
func grammarFlags(byDefault string) []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "grammar", Usage: "use the logic grammar `NAME`: english, dahl-mccord or a file", DefaultText: byDefault, TakesFile: true},
		filesFlag("lexicon", "add the words in `FILE` to the grammar"),
		choiceFlag("front-end", "read coordination by set union or by the 1983 demon, `NAME`", "rpm"),
		&cli.StringFlag{Name: "recognizer", Usage: "ask the program `\"CMD ARGS\"`: a sentence a line in, yes or no a line out", Hidden: byDefault != builtInModel},
	}
}

const builtInModel = "the built-in model"

// withEngine runs f with the engine that the grammarFlags ask for.
func withEngine(ctx *cli.Context, f func(*coordgen.Engine) error) error {
	config := coordgen.Config{Grammar: ctx.String("grammar"), Lexicons: ctx.StringSlice("lexicon"), FrontEnd: ctx.String("front-end")}
	if ctx.IsSet("facts") {
		config.Lexicons = nil // they are the tables'
	}
	if ctx.IsSet("recognizer") {
		var err error
		if config.Recognizer, err = splitCommand(ctx.String("recognizer")); err != nil {
			return err
		}
	}
	engine, err := coordgen.New(config)
	if err != nil {
		return err
	}
	defer engine.Close() // a recogniser's faults were reported with the records that met them
	return f(engine)
}

// refuseRecognizer is for the commands that need an analysis.
func refuseRecognizer(ctx *cli.Context) error {
	if ctx.IsSet("recognizer") {
		return fmt.Errorf("%s needs a grammar, and a recogniser says only yes or no; use --grammar", ctx.Command.Name)
	}
	return nil
}

// splitCommand cuts a command at spaces outside quotation marks. Nothing else
// of a shell applies, so a Windows path keeps its backslashes.
func splitCommand(command string) ([]string, error) {
	if info, err := os.Stat(command); err == nil && info.Mode().IsRegular() {
		return []string{command}, nil
	}
	var (
		words  []string
		quote  rune
		inWord bool
	)
	for _, r := range command {
		if quote == 0 && unicode.IsSpace(r) {
			inWord = false
			continue
		}
		if !inWord {
			words, inWord = append(words, ""), true
		}
		switch {
		case quote != 0 && r == quote:
			quote = 0
		case quote == 0 && (r == '"' || r == '\''):
			quote = r
		default:
			words[len(words)-1] += string(r)
		}
	}
	if quote != 0 || len(words) == 0 {
		return nil, errors.New("--recognizer needs a program and its arguments, with every quotation mark closed")
	}
	return words, nil
}
