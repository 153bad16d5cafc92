// Package pipeline does a stream of work on several cores, in order and in
// bounded memory.
package pipeline

import (
	"context"
	"iter"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

const (
	// Items go to a worker in batches of about batchTime's work, because
	// handing over one costs as much as doing an easy one. A batch takes only
	// what has arrived, so no item waits for another.
	batchTime = time.Millisecond
	maxBatch  = 128

	// maxWeight bounds the input in flight, in the units of Stages.Weight.
	maxWeight = 8 << 20
)

// Stages are the steps that each item goes through.
type Stages[In, Out any] struct {
	Weight func(In) int    // about how many bytes the item holds
	Work   func(In) Out    // called concurrently
	Emit   func(Out) error // called in the items' order
	Idle   func() error    // called before Run waits: the time to flush
}

type batch[In, Out any] struct {
	in   []In
	out  []Out
	done chan struct{}
}

// Run sends the items through the stages with the given number of workers. It
// returns at the first error or when ctx ends, even if items is blocked in a read.
func Run[In, Out any](ctx context.Context, items iter.Seq[In], workers int, stages Stages[In, Out]) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	p := &pipeline[In, Out]{
		Stages:  stages,
		room:    semaphore.NewWeighted(maxWeight),
		arrived: make(chan In, 4*maxBatch),
		taking:  make(chan struct{}, 1),
		ordered: make(chan *batch[In, Out], 8*workers),
	}
	go p.read(ctx, items)
	var working sync.WaitGroup
	for range workers {
		working.Go(func() { p.work(ctx) })
	}
	go func() {
		working.Wait()
		close(p.ordered)
	}()
	return p.write(ctx)
}

type pipeline[In, Out any] struct {
	Stages[In, Out]
	room    *semaphore.Weighted
	arrived chan In
	taking  chan struct{} // a lock, held while a batch is filled and queued, which fixes the order
	ordered chan *batch[In, Out]
}

func (p *pipeline[In, Out]) weigh(item In) int64 { return int64(min(p.Weight(item), maxWeight)) }

func (p *pipeline[In, Out]) read(ctx context.Context, items iter.Seq[In]) {
	defer close(p.arrived)
	for item := range items {
		if p.room.Acquire(ctx, p.weigh(item)) != nil {
			return
		}
		select {
		case p.arrived <- item:
		case <-ctx.Done():
			return
		}
	}
}

func (p *pipeline[In, Out]) work(ctx context.Context) {
	for size := 1; ; {
		b := p.take(ctx, size)
		if b == nil {
			return
		}
		start := time.Now()
		b.out = make([]Out, len(b.in))
		for i, item := range b.in {
			b.out[i] = p.Work(item)
		}
		close(b.done)
		each := max(time.Since(start)/time.Duration(len(b.in)), 1)
		size = max(1, min(int(batchTime/each), 2*size, maxBatch))
	}
}

// take waits for one item, and adds those that are ready, up to size.
func (p *pipeline[In, Out]) take(ctx context.Context, size int) *batch[In, Out] {
	p.taking <- struct{}{}
	defer func() { <-p.taking }()
	b := &batch[In, Out]{in: make([]In, 0, size), done: make(chan struct{})}
	select {
	case item, ok := <-p.arrived:
		if !ok {
			return nil
		}
		b.in = append(b.in, item)
	case <-ctx.Done():
		return nil
	}
	for len(b.in) < size && len(p.arrived) > 0 {
		b.in = append(b.in, <-p.arrived)
	}
	select {
	case p.ordered <- b:
		return b
	case <-ctx.Done():
		return nil
	}
}

func (p *pipeline[In, Out]) write(ctx context.Context) error {
	for {
		b, err := receive(ctx, p.ordered, p.Idle)
		if err != nil || b == nil {
			return err
		}
		if _, err := receive(ctx, b.done, p.Idle); err != nil {
			return err
		}
		var weight int64
		for i, out := range b.out {
			if err := p.Emit(out); err != nil {
				return err
			}
			weight += p.weigh(b.in[i])
		}
		p.room.Release(weight)
	}
}

// receive calls idle first if it would have to wait.
func receive[T any](ctx context.Context, c <-chan T, idle func() error) (v T, err error) {
	select {
	case v = <-c:
		return v, ctx.Err()
	default:
	}
	if err := idle(); err != nil {
		return v, err
	}
	select {
	case v = <-c:
	case <-ctx.Done():
	}
	return v, ctx.Err()
}
