package pipeline

import (
	"context"
	"errors"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

func count(n int, read *atomic.Int64) func(func(int) bool) {
	return func(yield func(int) bool) {
		for i := 0; i < n && yield(i); i++ {
			read.Add(1)
		}
	}
}

func stages(weight int, emit func(int) error) Stages[int, int] {
	return Stages[int, int]{
		Weight: func(int) int { return weight },
		Work: func(i int) int {
			time.Sleep(time.Duration(i*7919%13) * 10 * time.Microsecond)
			return i
		},
		Emit: emit,
		Idle: func() error { return nil },
	}
}

func TestConcurrentWorkKeepsItsOrder(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for _, workers := range []int{1, 2, 9} {
			next := 0
			err := Run(t.Context(), count(3000, new(atomic.Int64)), workers, stages(1, func(i int) error {
				if next++; i != next-1 {
					return errors.New("out of order")
				}
				return nil
			}))
			if err != nil || next != 3000 {
				t.Errorf("%d workers: %d items, %v", workers, next, err)
			}
		}
	})
}

func TestSlowOutputHoldsInputBack(t *testing.T) {
	for weight, most := range map[int]int64{1: 5000, 1 << 20: 8, 1 << 30: 1} {
		synctest.Test(t, func(t *testing.T) {
			var read atomic.Int64
			full := errors.New("disk full")
			err := Run(t.Context(), count(1e9, &read), 2, stages(weight, func(int) error {
				time.Sleep(time.Hour)
				return full
			}))
			if !errors.Is(err, full) || read.Load() > most {
				t.Errorf("weight %d: read %d items, then %v", weight, read.Load(), err)
			}
			time.Sleep(time.Second) // the workers finish their batches
		})
	}
}

// A co-process sends nothing more until it has seen the last answer.
func TestEachItemIsFlushedBeforeTheNextIsAwaited(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		flushed, held := make(chan int, 1), 0
		s := stages(1, func(int) error { held++; return nil })
		s.Idle = func() error {
			for ; held > 0; held-- {
				flushed <- 1
			}
			return nil
		}
		seen := 0
		err := Run(t.Context(), func(yield func(int) bool) {
			for i := 0; i < 50 && yield(i); i++ {
				seen += <-flushed
			}
		}, 4, s)
		if err != nil || seen != 50 {
			t.Errorf("%d answers, %v", seen, err)
		}
	})
}

func TestCancelledWhileReading(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := Run(ctx, func(func(int) bool) {
		cancel()
		<-t.Context().Done()
	}, 2, stages(1, nil))
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
