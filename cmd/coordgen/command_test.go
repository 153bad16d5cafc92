package main

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/input"
)

func runCommand(t *testing.T, stdin string, args ...string) (stdout, stderr string, status int) {
	defer runtime.SetDefaultGOMAXPROCS() // --jobs lowers it
	var out, messages strings.Builder
	c := &console{in: strings.NewReader(stdin), out: &out, err: &messages}
	status = c.run(t.Context(), args)
	return out.String(), messages.String(), status
}

func TestCommands(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, data := range map[string]string{
		"a, b.txt":  "# Tom and Jerry\nAnn and Bob\nleft.\n",
		"rows.csv":  "Report\n\nid;remark\n=1+1;Ann and Bob left.\n2;\n3;a;b\n",
		"deck.pdf":  "%PDF-1.7\n",
		"staff.csv": "name,salary\nAnn,10\nBob,20\n",
	} {
		if err := os.WriteFile(name, []byte(data), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const trees = "1\tAnn\tAnn\tPROPN\tNNP\t_\t2\tnsubj\t_\t_\n2\tleft\tleave\tVERB\tVBD\t_\t0\troot\t_\t_\n\n"
	for _, c := range []struct {
		name, args, stdin string // args are parted by |
		stdout, stderr    string // stderr need only contain its part
		status            int
	}{
		{name: "flags after arguments", args: "join|Ann left.|Bob left.|--conj|or", stdout: "Ann or Bob left.\n"},
		{name: "flags before the command", args: "--conj=or|join|Ann left. Bob left.", stdout: "Ann or Bob left.\n"},
		{name: "odd arguments", args: "split|help|-5 is cold.|--|--json", stdout: "help\n-5 is cold.\n--json\n"},
		{name: "groups", args: "generate", stdin: "Ann left.\nBob left.\n\nIt rained.\n", stdout: "Ann and Bob left.\nIt rained.\n"},
		{name: "no input", args: "generate|--group"},
		{name: "heap", args: "generate|--group|--from|jsonl|--json",
			stdin:  `{"id":"a","text":"Ann left."}` + "\n" + `{"id":"b","sentences":["Bob left."]}`,
			stdout: `{"sentences":["Ann left.","Bob left."],"text":"Ann and Bob left.","covers":[0,1],"ids":["a","b"]}` + "\n"},
		{name: "files and standard input", args: "parse|-f|a, b.txt|--file|-", stdin: "Hi.", stdout: "Tom and Jerry\nAnn left.\nBob left.\nHi.\n"},
		{name: "trees", args: "generate|--from|conllu", stdin: trees + strings.ReplaceAll(trees, "Ann", "Bob"), stdout: "Ann and Bob left\n"},
		{name: "table", args: "parse|--file|rows.csv|--column|Remark", status: 1, stderr: "rows.csv:6: 3 cells",
			stdout: "id;remark;claim;error\n'=1+1;Ann and Bob left.;Ann left.;\n'=1+1;Ann and Bob left.;Bob left.;\n2;;;\n" +
				`"3;a;b";;;"3 cells, but the header has 2; put quotation marks around a cell that holds ';'"` + "\n"},
		{name: "table as JSON", args: "logic|--column|s|--json|--grammar|dahl-mccord", stdin: "n,s\n1,john laughed\n2,\n",
			stdout: `{"text":"john laughed","logic":"laughed(john)","columns":{"n":"1","s":"john laughed"}}` + "\n" + `{"text":"","columns":{"n":"2","s":""}}` + "\n"},
		{name: "a bad record among good", args: "logic|--grammar|dahl-mccord", stdin: "john laughed\njohn ate an aple\nmary laughed\n",
			stdout: "laughed(john)\nlaughed(mary)\n", status: 1, stderr: "\n  john ate an aple\n              ^\n"},
		{name: "a failure keeps its input", args: "generate|--from|jsonl|--json", stdin: `{"id":[1, 2],"sentences":3}`, status: 1, stderr: "stdin:1:",
			stdout: `{"id":[1,2],"input":"{\"id\":[1, 2],\"sentences\":3}","error":"\"sentences\" must be a list of strings"}` + "\n"},
		{name: "a question", args: "ask|--facts|staff.csv|What is the salary of Bob?", stdout: "20\n"},

		{name: "a bad file among good", args: "parse|-f|deck.pdf|-f|none.txt|-f|-", stdin: "Hi.", stdout: "Hi.\n", status: 2,
			stderr: "pdftotext\ncoordgen: none.txt: no such file"},
		{name: "a file as an argument", args: "parse|deck.pdf", stdout: "deck.pdf\n", stderr: "use --file"},
		{name: "files and arguments", args: "parse|Hi.|-f|deck.pdf", status: 2, stderr: "arguments are sentences"},
		{name: "unknown command", args: "pars|--json", status: 2, stderr: "did you mean parse?"},
		{name: "unknown flag", args: "parse|Hi.|--jsn", status: 2, stderr: "did you mean --json?"},
		{name: "unknown value", args: "tree|--as|png|Hi.", status: 2, stderr: "choose one of text, brackets, dot, svg"},
		{name: "missing value", args: "parse|Hi.|--from", status: 2, stderr: "needs an argument: --from"},
		{name: "no workers", args: "parse|--jobs|0", status: 2, stderr: "--jobs must be"},
		{name: "no grammar", args: "logic|--grammar|none.pl|Hi.", status: 2, stderr: "none.pl"},
		{name: "no logic from yes and no", args: "logic|--recognizer|cat|Hi.", status: 2, stderr: "needs a grammar"},
		{name: "no tables", args: "ask|Why?", status: 2, stderr: "--facts"},
	} {
		t.Run(c.name, func(t *testing.T) {
			stdout, stderr, status := runCommand(t, c.stdin, strings.Split(c.args, "|")...)
			if stdout != c.stdout || status != c.status || !strings.Contains(stderr, c.stderr) || c.stderr == "" && stderr != "" {
				t.Errorf("status %d, want %d\nstdout %q\nwant   %q\nstderr %q\nwant   %q", status, c.status, stdout, c.stdout, stderr, c.stderr)
			}
		})
	}
}

func TestConcurrentJobsGiveTheSameOutput(t *testing.T) {
	var text strings.Builder
	for i := range 300 {
		fmt.Fprintf(&text, "Room %d is free. Ann and Bob booked room %d.\n", i, i)
	}
	want, _, _ := runCommand(t, text.String(), "parse", "--jobs", "1")
	if got, _, _ := runCommand(t, text.String(), "parse", "--jobs", "7"); got != want || strings.Count(want, "\n") != 900 {
		t.Errorf("one worker gave %d lines, and seven gave %d", strings.Count(want, "\n"), strings.Count(got, "\n"))
	}
}

func TestPanicFailsOneRecord(t *testing.T) {
	p := printer[int]{json: true, job: job[int]{answer: func(context.Context, input.Record) (int, error) { panic("oops") }}}
	got := p.result(t.Context(), source{name: "a.txt"}, input.Record{Line: 3, Text: "Hi."})
	if !strings.HasPrefix(string(got.text), `{"text":"Hi.","error":"internal error (oops)`) || !strings.HasPrefix(got.message, "a.txt:3: internal error") {
		t.Errorf("got %s and %s", got.text, got.message)
	}
}

// The help's examples that need no file must work.
func TestHelpExamples(t *testing.T) {
	for _, command := range new(console).app().Commands {
		help, _, status := runCommand(t, "", command.Name, "Hi.", "--help")
		if status != statusDone || !strings.Contains(help, "Examples:") {
			t.Errorf("%s --help: status %d\n%s", command.Name, status, help)
		}
		for line := range strings.Lines(command.Description) {
			args, _ := splitCommand(line)
			if len(args) < 3 || args[0] != "coordgen" || args[1] == "serve" || slices.ContainsFunc(args, func(arg string) bool {
				return slices.Contains([]string{"--file", "--facts", "<", "|"}, arg)
			}) {
				continue
			}
			if i := slices.Index(args, ">"); i >= 0 {
				args = args[:i]
			}
			if stdout, stderr, status := runCommand(t, "", args[1:]...); status != statusDone || stdout == "" {
				t.Errorf("%s: status %d: %s", line, status, stderr)
			}
		}
	}
}

func TestSplitCommand(t *testing.T) {
	got, err := splitCommand(` C:\bin\tool  -x "a b"'"' '' $HOME`)
	if want := []string{`C:\bin\tool`, "-x", `a b"`, "", "$HOME"}; !slices.Equal(got, want) || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := splitCommand(`tool "a`); err == nil {
		t.Error("accepted an open quotation")
	}
}
