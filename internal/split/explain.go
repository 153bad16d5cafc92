package split

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/site"
	"github.com/coordgen/coordgen/internal/syntax"
)

// Explain shows a person the conjuncts in their sentence, and what became of each pair:
//
//	[Ann] and [Bob] [met], and [left].
//	  Ann / Bob: kept whole (collective, "met"): what is said holds of …
//	  met / left: split: each holds
func (r Result) Explain() string {
	var b strings.Builder
	b.WriteString(oneLine(r.bracketed()) + "\n")
	if len(r.Decisions) == 0 {
		b.WriteString("  nothing is conjoined\n")
	}
	for _, d := range r.Decisions {
		var members []string
		for _, span := range d.Conjuncts {
			members = append(members, oneLine(r.text(span)))
		}
		if members == nil {
			members = []string{r.text(d.ConjAt)}
		}
		fmt.Fprintf(&b, "  %s: %s\n", strings.Join(members, " / "), r.outcome(d))
	}
	return b.String()
}

func (r Result) outcome(d Decision) string {
	switch {
	case d.Keeps() && d.Cue != site.None:
		return fmt.Sprintf("kept whole (%s, %q): %s", d.Reason, r.Analysis.Tokens[d.Cue].Text, d.Reason.Meaning())
	case d.Keeps():
		return fmt.Sprintf("kept whole (%s): %s", d.Reason, d.Reason.Meaning())
	case d.Group != 0:
		return "split: paired in order, respectively"
	case d.Kind == site.Gapped:
		return fmt.Sprintf("split: gapping, with %q understood again", oneLine(r.text(d.Gap)))
	case d.Each || d.Conj == "nor":
		return "split: each is denied"
	case slices.Contains(d.Denied, true):
		return "split: one is denied"
	case d.Conj == "or":
		return "split: alternatives, at least one holds"
	}
	return "split: each holds"
}

func (r Result) text(span syntax.Span) string {
	return r.Analysis.Text[r.Analysis.Tokens[span.Start].Start:r.Analysis.Tokens[span.End-1].End]
}

func (r Result) bracketed() string {
	opens, closes := make([]int, len(r.Analysis.Tokens)), make([]int, len(r.Analysis.Tokens))
	for _, d := range r.Decisions {
		for _, span := range d.Conjuncts {
			opens[span.Start]++
			closes[span.End-1]++
		}
	}
	var b strings.Builder
	from := 0
	for i, t := range r.Analysis.Tokens {
		b.WriteString(r.Analysis.Text[from:t.Start] + strings.Repeat("[", opens[i]) + t.Text + strings.Repeat("]", closes[i]))
		from = t.End
	}
	return b.String() + r.Analysis.Text[from:]
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
