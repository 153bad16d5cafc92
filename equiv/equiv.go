// Package equiv finds and tests equivalent pairs: the strings at which simple
// sentences differ, and which may be conjoined (Fong & Berwick 1985).
//
// Its functions take the union of the sentences' markers, and a tuple: one
// [Span] in each of the union's planes. There are three tests.
//
//   - The basic test, [Candidates] and [Minimal], asks only for the same
//     context in sentences that a [Recognizer] accepts.
//   - The strict test, [Strict], also asks for like phrases, so it needs a [Parser].
//   - A [Filter] is the caller's own.
package equiv

import (
	"context"

	"github.com/coordgen/coordgen/rpm"
)

// A Recognizer says whether words are a simple sentence.
type Recognizer interface {
	Recognize(ctx context.Context, words []string) (bool, error)
}

// A Parser is a Recognizer that also knows the phrases.
type Parser interface {
	Recognizer

	// Parse returns the marker of the likeliest analysis, or nil if there is none.
	Parse(ctx context.Context, words []string) (*rpm.Marker, error)
}

// Marker returns the marker that r gives the words, or nil if r rejects them.
// A mere Recognizer gives the bare marker {S, the words}.
func Marker(ctx context.Context, r Recognizer, words []string) (*rpm.Marker, error) {
	if p, ok := r.(Parser); ok {
		return p.Parse(ctx, words)
	}
	if ok, err := r.Recognize(ctx, words); !ok || err != nil {
		return nil, err
	}
	return Bare(words), nil
}

// Bare returns the marker {S, the words}.
func Bare(words []string) *rpm.Marker {
	return rpm.FromPhrases(words, []rpm.Phrase{{Category: "S", End: len(words)}})
}

// A Span is the half-open range of words [Start, End).
type Span = struct{ Start, End int }

// A Pair is a tuple with the sentences that it was found in.
type Pair struct {
	Planes [][]string
	Spans  []Span // one in each plane
}

// Member returns the words of the pair in plane k.
func (p Pair) Member(k int) []string { return p.Planes[k][p.Spans[k].Start:p.Spans[k].End] }

// A Filter refuses pairs that the other tests allow, on grounds of meaning, say.
// It may be called from several goroutines, and must not change the words.
type Filter func(Pair) bool

// Allows applies f to a tuple of the union. A nil Filter allows everything.
func (f Filter) Allows(union *rpm.Marker, tuple []Span) bool {
	return f == nil || f(Pair{sentences(union), tuple})
}

func sentences(union *rpm.Marker) [][]string {
	planes := union.Planes()
	all := make([][]string, len(planes))
	for k, plane := range planes {
		all[k] = plane.Words()
	}
	return all
}
