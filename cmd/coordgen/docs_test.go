package main

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/testenv"
)

var update = flag.Bool("update", false, "write each command's output into the docs")

var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```$")
	hereDocument = regexp.MustCompile(`<<-?\s*['"]?([A-Za-z]+)`)
)

// docsAddress is where the docs expect a server. The test puts its own in that place.
const docsAddress = "localhost:8080"

// TestDocs runs every command in the manual's console blocks, and compares
// what it prints, messages included.
func TestDocs(t *testing.T) {
	pages, _ := filepath.Glob(filepath.Join(testenv.Root(), "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(testenv.Root(), "README.md")) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			data, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			dir := mirror(t)
			actual := consoleBlock.ReplaceAllStringFunc(string(data), func(block string) string {
				transcript := ""
				for _, e := range examples(t, consoleBlock.FindStringSubmatch(block)[1]) {
					transcript += "$ " + e.command + e.check(t, dir)
				}
				return "```console\n" + transcript + "```"
			})
			if *update && actual != string(data) {
				if err := os.WriteFile(page, []byte(actual), 0o644); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

// mirror returns a folder that looks like the repository's top, in which a
// page's commands may make files of their own.
func mirror(t *testing.T) string {
	dir := filepath.Join(t.TempDir(), "main")
	entries, err := os.ReadDir(testenv.Root())
	err = errors.Join(err, os.Mkdir(dir, 0o700), os.Symlink(filepath.Join(testenv.Root(), "..", "shared"), filepath.Join(dir, "..", "shared")))
	for _, entry := range entries {
		err = errors.Join(err, os.Symlink(filepath.Join(testenv.Root(), entry.Name()), filepath.Join(dir, entry.Name())))
	}
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

type example struct{ command, output string }

// examples cuts a block at each "$ ". A command goes on after a backslash or a
// pipe, and to the end of a here-document.
func examples(t *testing.T, block string) []example {
	var list []example
	continued, until := false, ""
	for line := range strings.Lines(block) {
		command, starts := strings.CutPrefix(line, "$ ")
		switch last := len(list) - 1; {
		case until != "":
			if list[last].command += line; strings.TrimSpace(line) == until {
				until = ""
			}
			continue
		case continued:
			list[last].command += line
		case starts:
			list = append(list, example{command: command})
		case last < 0:
			t.Fatalf("a console block must start with a command: %s", line)
		default:
			list[last].output += line
			continue
		}
		continued = strings.HasSuffix(line, "\\\n") || strings.HasSuffix(line, "|\n")
		if m := hereDocument.FindStringSubmatch(line); m != nil {
			until = m[1]
		}
	}
	return list
}

// check runs the example and returns its output, or the page's if it was skipped.
func (e example) check(t *testing.T, dir string) string {
	got := e.output
	t.Run("", func(t *testing.T) {
		command := e.command
		if strings.Contains(command, "../shared") {
			testenv.Shared(t, "")
		}
		for word := range strings.FieldsSeq(command) {
			if program, needed := outsidePrograms[filepath.Base(word)]; needed {
				testenv.Program(t, program)
			}
		}
		if strings.Contains(command, docsAddress) {
			_, address := serveForTest(t)
			command = strings.ReplaceAll(command, docsAddress, address)
		}
		cmd := exec.CommandContext(t.Context(), testenv.Program(t, "bash"), "-c", command)
		cmd.Dir = dir
		cmd.Env = append(os.Environ(), "PATH="+filepath.Dir(install(t))+string(os.PathListSeparator)+os.Getenv("PATH"), "no_proxy=127.0.0.1")
		out, _ := cmd.CombinedOutput() // a page may show a failure
		if got = string(out); got != "" && !strings.HasSuffix(got, "\n") {
			got += "\n"
		}
		// Blank lines may set one example off from the next.
		if strings.TrimRight(got, "\n") == strings.TrimRight(e.output, "\n") {
			got = e.output
		} else if !*update {
			t.Errorf("$ %sprints:\n%sbut the page has:\n%s", e.command, got, e.output)
		}
	})
	return got
}

// outsidePrograms maps a word of a command to what must be installed for it.
var outsidePrograms = map[string]string{
	"curl": "curl", "python3": "python3", "z3": "z3", "eprover": "eprover", "swipl": "swipl", "link-grammar-recognizer": "link-parser",
}
