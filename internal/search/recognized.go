package search

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/linearize"
)

// patience is how many questions a recogniser gets once some reading is in hand.
const patience = 200

// Recognized returns the readings whose planes a yes/no recogniser accepts. That
// is the basic test, and it lets through "The committee reviewed the budget plan",
// so the readings are ranked by how parallel the tags of their conjuncts are, and
// by whether the tagger saw the same conjuncts.
func Recognized(ctx context.Context, r equiv.Recognizer, filter equiv.Filter, tagged *syntax.Sentence) ([]linearize.Reading, error) {
	s, err := fromTokens(tagged.Tokens)
	if err != nil {
		return nil, err
	}
	a := &asker{ctx: ctx, recognizer: r, sentence: s, guesses: tagged.Coordinations, answers: map[string]bool{}}
	search := linearize.Reader{
		Accepts: a.accepts, Starts: a.starts, Ends: a.ends, Gaps: a.gaps,
		Equivalent: func(x, y []linearize.Word, tuples [][]linearize.Span) bool { return s.allowed(filter, x, y, tuples) },
	}
	search.Read(s.words, func(reading linearize.Reading) bool {
		if s.licensed(reading) {
			a.found = append(a.found, reading)
		}
		return len(a.found) < 10*limit.Readings
	})
	if a.err != nil {
		return nil, a.err
	}
	if len(a.found) == 0 {
		if r := s.dangling(); r != nil {
			return nil, r
		}
		return nil, s.reject(-1, "the recogniser accepts neither the sentence nor any way to split it", "")
	}
	slices.SortStableFunc(a.found, func(x, y linearize.Reading) int { return cmp.Compare(a.score(y), a.score(x)) })
	return a.found, nil
}

// An asker puts a search's questions to a recogniser, each once.
type asker struct {
	*sentence
	ctx        context.Context
	recognizer equiv.Recognizer
	guesses    []syntax.Coordination
	answers    map[string]bool
	found      []linearize.Reading
	err        error
}

func (a *asker) accepts(plane []linearize.Word) bool {
	words := a.spelled(plane)
	if a.ask(words) {
		return true
	}
	for i, word := range plane {
		if !a.finite(word) || a.tokens[word.At].Tag == "VBD" && word.Text != "was" && word.Text != "were" || !a.mayDisagree(plane, i) {
			continue
		}
		for _, form := range otherForms(word.Text) {
			if a.ask(slices.Replace(slices.Clone(words), i, i+1, form)) {
				return true
			}
		}
	}
	return false
}

// ask sends the words with the input's capital and final mark.
func (a *asker) ask(words []string) bool {
	words = slices.Clone(words)
	if a.written(0) != a.words[0] {
		words[0] = inflect.Capital(words[0])
	}
	if a.Final != "" {
		words = append(words, a.Final)
	}
	key := strings.Join(words, " ")
	answer, known := a.answers[key]
	switch {
	case known || a.err != nil || len(a.found) > 0 && len(a.answers) >= patience:
	case len(a.answers) == limit.SearchPlanes:
		a.err = &limit.Error{What: "simple sentences tried for one sentence", Most: limit.SearchPlanes}
	default:
		answer, a.err = a.recognizer.Recognize(a.ctx, words)
		a.answers[key] = answer
	}
	return answer
}

func (a *asker) finite(w linearize.Word) bool {
	return slices.Contains([]string{"VBD", "VBP", "VBZ", "MD"}, a.tokens[w.At].Tag)
}

func (a *asker) starts(left, right []linearize.Word) []int {
	return bestFirst(len(left), func(start int) float64 {
		best := a.parallel(left[start:], right[:1])
		for end := 2; end <= min(len(right), 2*(len(left)-start)+2); end++ {
			best = max(best, a.parallel(left[start:], right[:end]))
		}
		return best
	})
}

func (a *asker) ends(left, plane []linearize.Word, start int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, n := range bestFirst(len(plane)-start, func(n int) float64 { return a.parallel(left[start:], plane[start:start+n+1]) }) {
			if !yield(start + n + 1) {
				return
			}
		}
	}
}

// bestFirst returns 0 to n-1 by falling score.
func bestFirst(n int, score func(int) float64) []int {
	order, scores := make([]int, n), make([]float64, n)
	for i := range order {
		order[i], scores[i] = i, score(i)
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(scores[j], scores[i]) })
	return order
}

// gaps offers the first finite verb of a sentence, with the verbs that follow it.
func (a *asker) gaps(left, _ []linearize.Word) []linearize.Gap {
	verb := slices.IndexFunc(left, a.finite)
	end := verb + 1
	for end < len(left) && strings.HasPrefix(a.tokens[left[end].At].Tag, "VB") {
		end++
	}
	if verb < 1 || end == len(left) || !a.accepts(left) {
		return nil
	}
	return []linearize.Gap{{Span: linearize.Span{Start: verb, End: end}}}
}
