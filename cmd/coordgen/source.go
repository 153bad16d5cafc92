package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen/internal/input"
)

// A source is the arguments, a file or standard input.
type source struct {
	name    string // empty for the arguments
	table   *input.Table
	records iter.Seq[input.Record]
}

// eachSource calls use with each source of records in turn. A file that cannot
// be read is reported, and the others are still used.
func (c *console) eachSource(ctx *cli.Context, shape input.Options, out *output, use func(source) error) error {
	paths, args := ctx.StringSlice("file"), ctx.Args().Slice()
	shape.Format = input.Format(strings.Replace(ctx.String("from"), "tsv", "csv", 1))
	shape.Column, shape.Encoding = ctx.String("column"), ctx.String("encoding")
	shape.Notice = out.notice
	if shape.Encoding != "" {
		if err := input.CheckEncoding(shape.Encoding); err != nil {
			return err
		}
	}
	if len(args) > 0 && !slices.Equal(args, []string{"-"}) {
		if len(paths) > 0 || shape.Column != "" || !slices.Contains([]input.Format{"", input.Text, input.Lines}, shape.Format) {
			return errors.New("arguments are sentences; to read files, give each with --file and no arguments")
		}
		return use(c.arguments(args, shape))
	}
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	for _, path := range paths {
		err := c.readFile(path, shape, out, use)
		if unreadable, ok := errors.AsType[*input.Error](err); ok {
			out.fail(statusUnusable, unreadable.Error())
		} else if err != nil {
			return err
		}
	}
	return nil
}

func (c *console) arguments(args []string, shape input.Options) source {
	var records []input.Record
	group := input.Record{Line: 1}
	for i, arg := range args {
		if info, err := os.Stat(arg); err == nil && info.Mode().IsRegular() {
			c.warn("taking %q as a sentence; to read that file, use --file", arg)
		}
		records = append(records, input.Record{Line: i + 1, Text: arg, OneSentence: shape.Format == input.Lines})
		if several := input.Sentences(arg); len(several) > 1 && shape.Format != input.Lines {
			group.Sentences = append(group.Sentences, several...)
		} else {
			group.Sentences = append(group.Sentences, arg)
		}
	}
	if shape.Groups {
		records = []input.Record{group}
	}
	return source{records: slices.Values(records)}
}

func (c *console) readFile(path string, opts input.Options, out *output, use func(source) error) error {
	file := c.in
	opts.Name = "stdin"
	if path != "-" {
		f, err := os.Open(path)
		if err != nil {
			return input.FileError(path, err)
		}
		defer f.Close()
		file, opts.Name = f, path
	}
	if opts.Column != "" {
		opts.Format = cmp.Or(opts.Format, input.CSV)
	}
	if opts.Typed = isTerminal(file); opts.Typed {
		fmt.Fprintln(c.err, waitingFor(opts))
	} else {
		file = out.watch(file, opts.Name)
		defer out.unwatch()
	}
	reader, err := input.NewReader(file, opts)
	if err != nil {
		return err
	}
	if err := use(source{opts.Name, reader.Table, reader.Records()}); err != nil {
		return err
	}
	return reader.Err()
}

// waitingFor tells a person at a terminal what to type.
func waitingFor(opts input.Options) string {
	what, end := "a sentence a line", "Ctrl-D"
	switch {
	case opts.Format != "" && opts.Format != input.Text && opts.Format != input.Lines:
		what = string(opts.Format)
	case opts.Groups:
		what += ", and a blank line after each group"
	}
	if runtime.GOOS == "windows" {
		end = "Ctrl-Z"
	}
	return fmt.Sprintf("Waiting for standard input: type %s. %s ends it; --help shows other ways.", what, end)
}

// sizeOf returns the bytes in a regular file, or -1.
func sizeOf(r io.Reader) int64 {
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
			return info.Size()
		}
	}
	return -1
}
