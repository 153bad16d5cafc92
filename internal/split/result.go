package split

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/faithful"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/site"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/linearize"
)

// A Result is one reading of a sentence.
type Result struct {
	Analysis  *syntax.Sentence
	Track     linearize.Track   // its words are At the analysis' tokens
	Sentences []string          // one for each plane
	Formula   linearize.Formula // over Sentences
	Decisions []Decision
}

// A Decision says what became of a coordination.
type Decision struct {
	*site.Site
	faithful.Verdict
}

// Whole returns the result that leaves a text as it is.
func Whole(analysis *syntax.Sentence) Result {
	return Result{Analysis: analysis, Track: linearize.Line(words(analysis)), Sentences: []string{analysis.Text}}
}

// TooLong is Whole for a sentence over the limit on words, which is not parsed.
// The reason is recorded at its first conjunction.
func TooLong(analysis *syntax.Sentence) Result {
	r := Whole(analysis)
	at := slices.IndexFunc(analysis.Tokens, func(t syntax.Token) bool { return site.Among(t.Text, "and or but nor and/or &") })
	r.Decisions = []Decision{{&site.Site{ConjAt: syntax.Span{Start: max(at, 0), End: max(at, 0) + 1}}, faithful.Keep(faithful.Limit, site.None)}}
	return r
}

// OverLimit reports whether a sentence has too many words, or marks, to be split.
func OverLimit(sentence string) bool {
	return len(sentence) > 2*limit.Words &&
		(len(strings.Fields(sentence)) > limit.Words || len(token.Words(sentence)) > limit.Tokens)
}

// FormulaFrom prints the formula with its planes numbered from first. As one
// operand among others, alternatives get parentheses.
func (r Result) FormulaFrom(first int, operand bool) string {
	text := shifted(r.Formula, first).String()
	if operand && r.Formula.Pair != nil && r.Formula.Pair.Conj == "or" {
		return "(" + text + ")"
	}
	return text
}

func shifted(f linearize.Formula, by int) linearize.Formula {
	if by == 0 {
		return f
	}
	f.Plane, f.Branches = f.Plane+by, slices.Clone(f.Branches)
	for i, branch := range f.Branches {
		f.Branches[i] = shifted(branch, by)
	}
	return f
}

// Offsets returns a function from spans of tokens to offsets in code points,
// for a sentence that starts at base.
func (r Result) Offsets(base int) func(syntax.Span) [2]int {
	text, tokens := r.Analysis.Text, r.Analysis.Tokens
	return func(span syntax.Span) [2]int {
		start, end := tokens[span.Start].Start, tokens[span.End-1].End
		from := base + utf8.RuneCountInString(text[:start])
		return [2]int{from, from + utf8.RuneCountInString(text[start:end])}
	}
}
