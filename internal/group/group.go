// Package group finds, in a heap of sentences, those that belong together.
package group

import (
	"context"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/coordgen/coordgen/internal/join"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/token"
)

// A Group is a sentence with the indexes of the inputs that it says, in order.
type Group struct {
	Text   string
	Covers []int
}

// Find returns the fewest readable sentences that say the texts, in order of
// first appearance. Every text that is not blank is in exactly one group; one
// that cannot be read, or holds several sentences, stays as it is.
func Find(ctx context.Context, j *join.Joiner, texts []string) ([]Group, error) {
	var distinct []Group
	seen := make(map[string]int, len(texts))
	for i, text := range texts {
		if text = strings.TrimSpace(text); text == "" {
			continue
		}
		n, ok := seen[text]
		if !ok {
			n, seen[text] = len(distinct), len(distinct)
			distinct = append(distinct, Group{Text: text})
		}
		distinct[n].Covers = append(distinct[n].Covers, i)
	}
	planes, err := read(ctx, j, distinct)
	if err != nil {
		return nil, err
	}
	bounds := join.Bounds{Phrases: limit.GroupPhrases, Predicates: limit.GroupPredicates, Words: limit.GroupWords}
	parts, err := j.Gather(ctx, join.Distinct(planes), bounds)
	if err != nil {
		return nil, err
	}
	var groups []Group
	for n, p := range planes {
		if p == nil {
			groups = append(groups, distinct[n])
		}
	}
	for _, part := range parts {
		g := Group{Text: part.String()}
		for _, n := range part.Covers {
			g.Covers = append(g.Covers, distinct[n].Covers...)
		}
		slices.Sort(g.Covers)
		groups = append(groups, g)
	}
	slices.SortFunc(groups, func(a, b Group) int { return a.Covers[0] - b.Covers[0] })
	return groups, nil
}

// read analyses the texts on every core. The plane of one that must stay alone is nil.
func read(ctx context.Context, j *join.Joiner, texts []Group) ([]*join.Plane, error) {
	var reader join.Reader
	planes := make([]*join.Plane, len(texts))
	workers := runtime.GOMAXPROCS(0)
	all, ctx := errgroup.WithContext(ctx)
	for first := range workers {
		all.Go(func() error {
			for n := first; n < len(texts) && ctx.Err() == nil; n += workers {
				if len(token.Sentences(texts[n].Text)) > 1 {
					continue
				}
				// In a heap, nothing says that two lines mean the same by "it".
				p, err := reader.Read(texts[n].Text)
				if err != nil || p.Refers() {
					continue
				}
				if ok, err := j.Admits(ctx, p); err != nil {
					return err
				} else if ok {
					planes[n] = p
				}
			}
			return ctx.Err()
		})
	}
	return planes, all.Wait()
}
