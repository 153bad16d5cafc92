// Coordgen joins simple English sentences, splits conjoined ones, gives their
// logical form and answers questions from tables. Run coordgen --help.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"golang.org/x/term"
)

// Exit statuses.
const (
	statusDone        = 0
	statusRejected    = 1 // some record failed
	statusUnusable    = 2 // wrong usage or unreadable input
	statusInterrupted = 130
)

// A console is the process's view of its standard streams.
type console struct {
	in       io.Reader
	out, err io.Writer
	status   int
	serving  chan struct{} // closed by serve, which takes its own time to stop
}

func main() {
	// The collector runs whenever the heap has doubled, which for a stream of
	// small records is hundreds of times a second. These untouched pages cost
	// no memory themselves, and space the collections out.
	floor := make([]byte, 24<<20)

	// A closed pipe is then an error from Write, and the recogniser is stopped properly.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	c := &console{in: os.Stdin, out: os.Stdout, err: os.Stderr, serving: make(chan struct{})}
	context.AfterFunc(ctx, func() {
		stop() // a second signal kills
		select {
		case <-c.serving:
		case <-time.After(300 * time.Millisecond): // stuck in a read or a write
			os.Exit(statusInterrupted)
		}
	})
	status := c.run(ctx, os.Args[1:])
	runtime.KeepAlive(floor)
	os.Exit(status)
}

// run runs the command line and returns the exit status.
func (c *console) run(ctx context.Context, args []string) (status int) {
	defer func() {
		if p := recover(); p != nil {
			c.warn("internal error (%v); please report it with this command", p)
			status = statusUnusable
		}
	}()
	app := c.app()
	err := app.RunContext(ctx, flagsFirst(app, args))
	switch {
	case err == nil, isClosedPipe(err):
		return c.status
	case ctx.Err() != nil:
		return statusInterrupted
	}
	c.warn("%v", err)
	return statusUnusable
}

func (c *console) warn(format string, args ...any) {
	fmt.Fprintf(c.err, "coordgen: "+format+"\n", args...)
}

func isClosedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}

func isTerminal(stream any) bool {
	f, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}
