package main

import (
	"io"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
)

const (
	progressDelay = time.Second // quicker work shows no bar
	progressTick  = 200 * time.Millisecond
)

// A progress counts the bytes read from a file, and shows them as a bar.
type progress struct {
	io.Reader
	read atomic.Int64
	bar  *progressbar.ProgressBar // nil until it is first shown
	stop chan struct{}
}

func (p *progress) Read(b []byte) (int, error) {
	n, err := p.Reader.Read(b)
	p.read.Add(int64(n))
	return n, err
}

func (p *progress) clear() {
	if p != nil && p.bar != nil {
		p.bar.Clear()
	}
}

// watch shows the reading of r on a terminal, unless the results are
// scrolling by there, which is progress enough.
func (o *output) watch(r io.Reader, name string) io.Reader {
	if !isTerminal(o.err) || isTerminal(o.out) {
		return r
	}
	p := &progress{Reader: r, stop: make(chan struct{})}
	o.mu.Lock()
	o.bar = p
	o.mu.Unlock()
	size := sizeOf(r)
	go func() {
		for wait := progressDelay; ; wait = progressTick {
			select {
			case <-p.stop:
				return
			case <-time.After(wait):
				o.show(p, size, filepath.Base(name))
			}
		}
	}()
	return p
}

func (o *output) show(p *progress, size int64, name string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	read := p.read.Load()
	if o.bar != p || read == 0 {
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions64(size,
			progressbar.OptionSetWriter(o.err),
			progressbar.OptionSetDescription(name),
			progressbar.OptionShowBytes(true),
			progressbar.OptionShowCount(),
			progressbar.OptionSetWidth(24),
			progressbar.OptionSetSpinnerChangeInterval(0),
		)
	}
	if size > 0 {
		read = min(read, size-1) // the last records are read before they are done
	}
	p.bar.Set64(read)
}

func (o *output) unwatch() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.bar != nil {
		close(o.bar.stop)
		o.bar.clear()
		o.bar = nil
	}
}
