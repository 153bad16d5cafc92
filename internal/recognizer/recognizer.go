// Package recognizer drives an outside program that says whether a sentence is
// grammatical: a sentence a line in, "yes" or "no" a line out.
package recognizer

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"sync"
	"time"
)

// A Program is a running recogniser. It is safe for concurrent use. Once it has
// failed, every question gets the same error.
type Program struct {
	name      string
	patience  time.Duration
	cmd       *exec.Cmd
	questions chan string
	answers   chan string   // closed when the program's output ends
	closed    chan struct{} // closed by Close
	closing   sync.Once
	complaint lastLine

	turn chan struct{} // held by whoever is asking; it guards the fields below
	owed bool          // a question was abandoned, and its answer is still to come
	err  error
}

// Start runs the command, without a shell. The program has so long to answer
// each question.
func Start(command []string, patience time.Duration) (*Program, error) {
	p := &Program{
		name: command[0], patience: patience, cmd: exec.Command(command[0], command[1:]...),
		questions: make(chan string, 1), answers: make(chan string),
		closed: make(chan struct{}), turn: make(chan struct{}, 1),
	}
	p.cmd.Stderr = &p.complaint
	p.cmd.WaitDelay = time.Second // a child of the program may keep its pipes open
	in, errIn := p.cmd.StdinPipe()
	out, errOut := p.cmd.StdoutPipe()
	if err := errors.Join(errIn, errOut, p.cmd.Start()); err != nil {
		return nil, fmt.Errorf("cannot start the recogniser: %w", err)
	}
	go p.write(in)
	go p.read(out)
	return p, nil
}

// write has a goroutine of its own, since a program that stops reading blocks it.
func (p *Program) write(in io.Writer) {
	for {
		select {
		case question := <-p.questions:
			// A broken pipe shows as the end of the output, or as silence.
			_, _ = io.WriteString(in, question+"\n")
		case <-p.closed:
			return
		}
	}
}

func (p *Program) read(out io.Reader) {
	defer close(p.answers)
	for lines := bufio.NewScanner(out); lines.Scan(); {
		select {
		case p.answers <- lines.Text():
		case <-p.closed:
			return
		}
	}
}

// Recognize asks the program about the words, spaced as in writing.
func (p *Program) Recognize(ctx context.Context, words []string) (bool, error) {
	select {
	case p.turn <- struct{}{}:
		defer func() { <-p.turn }()
	case <-ctx.Done():
		return false, ctx.Err()
	}
	if p.err != nil {
		return false, p.err
	}
	if p.owed {
		if _, err := p.await(ctx, "an earlier sentence"); err != nil {
			return false, err
		}
	}
	sentence := line(words)
	p.questions <- sentence
	p.owed = true
	return p.await(ctx, fmt.Sprintf("%.80q", sentence))
}

func (p *Program) await(ctx context.Context, about string) (bool, error) {
	timer := time.NewTimer(p.patience)
	defer timer.Stop()
	select {
	case <-ctx.Done():
		return false, ctx.Err()
	case <-timer.C:
		return false, p.fail("gave no answer to %s within %v; it must flush its output after each line", about, p.patience)
	case answer, alive := <-p.answers:
		p.owed = false
		switch word := strings.ToLower(strings.TrimSpace(answer)); {
		case !alive:
			p.Close()
			return false, p.fail("ended (%v) without an answer to %s%s", p.cmd.ProcessState, about, &p.complaint)
		case word != "yes" && word != "no":
			return false, p.fail("answered %.40q to %s; it must answer yes or no", answer, about)
		default:
			return word == "yes", nil
		}
	}
}

func (p *Program) fail(format string, args ...any) error {
	p.Close()
	p.err = fmt.Errorf("the recogniser %s "+format, append([]any{p.name}, args...)...)
	return p.err
}

// Close stops the program.
func (p *Program) Close() {
	p.closing.Do(func() {
		close(p.closed)
		// Neither error is news: the program had ended, or was killed.
		_ = p.cmd.Process.Kill()
		_ = p.cmd.Wait()
	})
}

// line joins tokens back up: "do" "n't" "go" "." is "don't go."
func line(words []string) string {
	var b strings.Builder
	for i, word := range words {
		plain := strings.ToLower(strings.ReplaceAll(word, "’", "'"))
		clitic := plain == "n't" || len(plain) <= 3 && strings.HasPrefix(plain, "'")
		if i > 0 && !clitic && strings.Trim(word, ".,;:?!)") != "" && words[i-1] != "(" {
			b.WriteByte(' ')
		}
		b.WriteString(strings.Join(strings.Fields(word), " ")) // one question is one line
	}
	return b.String()
}

// lastLine keeps the end of what the program wrote to standard error.
type lastLine struct{ tail []byte }

func (l *lastLine) Write(text []byte) (int, error) {
	l.tail = append(l.tail, text...)
	l.tail = l.tail[max(0, len(l.tail)-300):]
	return len(text), nil
}

func (l *lastLine) String() string {
	text := strings.TrimSpace(string(l.tail))
	if text == "" {
		return ""
	}
	return fmt.Sprintf("; it said %q", text[strings.LastIndexByte(text, '\n')+1:])
}
