package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/coordgen/coordgen/internal/testenv"
)

// TestMain lets the test binary stand in for the command, under the command's name.
func TestMain(m *testing.M) {
	if filepath.Base(os.Args[0]) == "coordgen" {
		main()
	}
	os.Exit(m.Run())
}

// install returns the path of a program named coordgen.
func install(t *testing.T) string {
	t.Helper()
	self, err := os.Executable()
	path := filepath.Join(t.TempDir(), "coordgen")
	if err = errors.Join(err, os.Symlink(self, path)); err != nil {
		t.Fatal(err)
	}
	return path
}

// A process is the command at the end of three pipes.
type process struct {
	*exec.Cmd
	in       io.WriteCloser
	out, err *bufio.Reader
	outPipe  io.Closer
}

func launch(t *testing.T, args ...string) process {
	t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	cmd := exec.CommandContext(ctx, install(t), args...)
	in, errIn := cmd.StdinPipe()
	out, errOut := cmd.StdoutPipe()
	messages, errMessages := cmd.StderrPipe()
	if err := errors.Join(errIn, errOut, errMessages, cmd.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		cancel()
		cmd.Wait()
	})
	return process{cmd, in, bufio.NewReader(out), bufio.NewReader(messages), out}
}

// expectEnd checks that the process ends with the status, and says no more.
func (p process) expectEnd(t *testing.T, status int) {
	t.Helper()
	messages, _ := io.ReadAll(p.err)
	p.Wait()
	if p.ProcessState.ExitCode() != status || len(messages) > 0 {
		t.Errorf("ended with %v and %q, want status %d and silence", p.ProcessState, messages, status)
	}
}

func TestCoProcess(t *testing.T) {
	for _, c := range []struct{ args, send, want string }{
		{"parse --from lines", "Ann left\n", "Ann left\n"},
		{"generate --from lines", "Ann left.\nBob left.\n\n", "Ann and Bob left.\n"},
		{"logic --from jsonl --json --grammar dahl-mccord", `{"text":"john laughed"}` + "\n", `{"text":"john laughed","logic":"laughed(john)"}` + "\n"},
	} {
		p := launch(t, strings.Fields(c.args)...)
		for range 3 {
			io.WriteString(p.in, c.send)
			if got, err := p.out.ReadString('\n'); got != c.want {
				t.Fatalf("%s: got %q, %v", c.args, got, err)
			}
		}
		p.in.Close()
		p.expectEnd(t, statusDone)
	}
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	p := launch(t, "parse", "--from", "lines")
	p.outPipe.Close()
	io.WriteString(p.in, "Ann and Bob left.\n") // and input stays open
	p.expectEnd(t, statusDone)
}

func TestInterruptEndsQuietly(t *testing.T) {
	p := launch(t, "parse", "--from", "lines")
	io.WriteString(p.in, "Hello.\n")
	p.out.ReadString('\n')
	p.Process.Signal(os.Interrupt)
	p.expectEnd(t, statusInterrupted)
}

// serveForTest starts a server on a free port, and returns its address.
func serveForTest(t *testing.T) (process, string) {
	t.Helper()
	p := launch(t, "serve", "--addr", ":0")
	line, err := p.err.ReadString('\n')
	var address string
	if _, scanErr := fmt.Sscanf(line, "coordgen: serving on http://%s", &address); scanErr != nil {
		t.Fatalf("serve said %q, %v", line, err)
	}
	return p, address
}

func TestServeListensOnLoopbackAndStops(t *testing.T) {
	p, address := serveForTest(t)
	if !strings.HasPrefix(address, "127.0.0.1:") {
		t.Errorf("listens on %s", address)
	}
	p.Process.Signal(os.Interrupt)
	p.expectEnd(t, statusDone)
}

func TestBashCompletion(t *testing.T) {
	for typed, want := range map[string]string{
		"pa":             "parse",
		"split --ex":     "--explain",
		"logic --as t":   "text tptp",
		"tree x --as s":  "svg",
		"parse --file x": "",
	} {
		script := `source <("$0" completion bash); COMP_WORDS=(coordgen "$@"); COMP_CWORD=$#; _coordgen; printf %s "${COMPREPLY[*]}"`
		got, err := exec.Command(testenv.Program(t, "bash"), slices.Concat([]string{"-c", script, install(t)}, strings.Fields(typed))...).CombinedOutput()
		if string(got) != want || err != nil {
			t.Errorf("%q completes to %q, %v; want %q", typed, got, err, want)
		}
	}
}
