package ask

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/search"
	"github.com/coordgen/coordgen/internal/spell"
)

// A question is a text cut into the words that the grammar reads.
type question struct {
	text  string
	words []vocab.Word

	// respectively with a single list asks for an answer for each member.
	respectively bool

	top int // the number in "Which three countries are the largest?"
}

func (f *Facts) scan(text string) (*question, error) {
	q := &question{text: text, words: f.Scan(text, f.isFunction)}
	for len(q.words) > 0 && slices.Contains([]string{"?", ".", "!"}, q.written(q.words[len(q.words)-1])) {
		q.words = q.words[:len(q.words)-1]
	}
	switch {
	case len(q.words) == 0:
		return nil, &Error{Offset: -1, Msg: "the question is empty"}
	case len(q.words) > limit.Words:
		return nil, &limit.Error{What: "words in a question", Most: limit.Words}
	}
	if i := slices.IndexFunc(q.words, func(w vocab.Word) bool { return !w.Known }); i >= 0 {
		return nil, f.unknown(q, i)
	}
	if i := q.index("respectively"); i > 0 && q.count("and") == 1 {
		q.respectively = true
		if q.words = slices.Delete(q.words, i, i+1); q.words[i-1].Key == "," {
			q.words = slices.Delete(q.words, i-1, i)
		}
	}
	if len(q.words) > 2 && q.words[1].Key == "n't" && q.index("which", "what", "who") != 0 { // "Isn't it?" is answered as "Is it?" would be
		q.words = slices.Delete(q.words, 1, 2)
	}
	if i := q.index("which", "what") + 1; i > 0 && i+1 < len(q.words) && f.numeral(q.words[i].Key) != nil {
		q.top, _ = strconv.Atoi(f.numeral(q.words[i].Key)[0][0].Name)
		q.words = slices.Delete(q.words, i, i+1)
	}
	f.markCandidates(q)
	return q, nil
}

// markCandidates makes a colon of the comma in "Which is larger, France or Spain?",
// which would otherwise pass for the first of a list.
func (d dictionary) markCandidates(q *question) {
	comma := q.index(",")
	if comma < 1 || q.index("which", "who", "what") != 0 || !q.words[comma-1].Function && d.IsName(q.words[comma-1].Key) {
		return
	}
	graded := func(w vocab.Word) bool {
		return slices.Contains([]string{"more", "less", "most", "least", "fewer", "fewest"}, w.Key) ||
			d.Lemma(vocab.Adjective, w.Key, "comparative")+d.Lemma(vocab.Adjective, w.Key, "superlative") != ""
	}
	other := func(w vocab.Word) bool { return w.Key != "," && w.Key != "or" && w.Key != "the" && !d.IsName(w.Key) }
	if slices.ContainsFunc(q.words[:comma], graded) && !slices.ContainsFunc(q.words[comma:], other) && q.index("or") > comma {
		q.words[comma].Key = ":"
	}
}

// unknown reports a word. With a neighbour it may be nearer to a long name than
// it is to any word: "Upper Volga".
func (f *Facts) unknown(q *question, i int) error {
	w := q.words[i]
	if w.Key == "" {
		return &Error{Offset: w.Start, Msg: fmt.Sprintf("%q has no place in a question", q.written(w)), Hint: "ask one question at a time"}
	}
	near := f.nearest(vocab.Key(w.Key))
	for _, span := range [][2]int{{i, i + 1}, {i - 1, i}, {i - 1, i + 1}, {i, i + 2}, {i - 2, i}} {
		if span[0] < 0 || span[1] >= len(q.words) {
			continue
		}
		long := vocab.Word{Start: q.words[span[0]].Start, End: q.words[span[1]].End}
		typed := vocab.Key(q.written(long))
		whole := f.nearest(typed)
		if spell.Distance(typed, vocab.Key(whole)) <= min(2, spell.Distance(vocab.Key(w.Key), vocab.Key(near))) {
			w, near = long, whole
			break
		}
	}
	return &Error{Offset: w.Start, Msg: fmt.Sprintf("unknown word %q", q.written(w)), Hint: fmt.Sprintf("did you mean %q?", near)}
}

func (q *question) written(w vocab.Word) string { return q.text[w.Start:w.End] }

func (q *question) keys() []string {
	keys := make([]string, len(q.words))
	for i, w := range q.words {
		keys[i] = w.Key
	}
	return keys
}

func (q *question) index(keys ...string) int {
	return slices.IndexFunc(q.words, func(w vocab.Word) bool { return slices.Contains(keys, w.Key) })
}

func (q *question) count(key string) (n int) {
	for _, w := range q.words {
		if w.Key == key {
			n++
		}
	}
	return n
}

var openers = strings.Fields("which what who whose where when how is are was were do does did has have")

// explain puts the grammar's rejection in terms of the words as they were written.
func (q *question) explain(err error) error {
	var r *search.Rejection
	switch {
	case !errors.As(err, &r):
		return err
	case r.Word < 0:
		return &Error{Offset: -1, Msg: r.Msg, Hint: r.Hint}
	case r.Word <= 1 && !slices.Contains(openers, q.words[0].Key):
		return errNotQuestion
	case r.Word >= len(q.words):
		return &Error{Offset: q.words[len(q.words)-1].End, Msg: "the question ends too soon"}
	}
	w := q.words[r.Word]
	return &Error{Offset: w.Start, Msg: fmt.Sprintf("cannot read the question at %q", q.written(w)), Hint: "try simpler wording"}
}

// conjoined returns the nouns and adjectives that stand beside an "and" or a comma.
func (d dictionary) conjoined(q *question) map[string]bool {
	words := map[string]bool{}
	for i, w := range q.words {
		if (w.Key == "and" || w.Key == ",") && i > 0 && i+1 < len(q.words) {
			for _, key := range []string{q.words[i-1].Key, q.words[i+1].Key} {
				words[key], words[d.Lemma(vocab.Noun, key, "pl")], words[d.Category(key)] = true, true, true
			}
		}
	}
	return words
}

// asksForSeveral reports whether the noun of a wh-phrase is plural.
func (d dictionary) asksForSeveral(q *question, noun string) bool {
	return slices.ContainsFunc(q.words, func(w vocab.Word) bool { return w.Key != noun && d.Lemma(vocab.Noun, w.Key, "pl") == noun })
}

// scaleOf returns the last multiplier that a question spells out, or nil.
func (d dictionary) scaleOf(q *question) *big.Rat {
	for _, w := range slices.Backward(q.words) {
		if w.Key == "thousand" || w.Key == "million" || w.Key == "billion" {
			return d.Unit(w.Key).Factor
		}
	}
	return nil
}

// lostWord returns a name, noun, verb or adjective of the question that plays no
// part in a form, or "". Such a form would answer some other question.
func (d dictionary) lostWord(q *question, form *term) string {
	used := map[string]bool{}
	find(form, func(t *term) bool {
		first, _, _ := strings.Cut(t.Name, "_")
		used[t.Name], used[d.Lemma(vocab.Verb, first, "s")], used[d.Lemma(vocab.Preposition, first, "")] = true, true, true
		return false
	})
	for _, w := range q.words {
		if !w.Function && !used[w.Key] && !slices.ContainsFunc(d.Lemmas(w.Key), func(lemma string) bool { return used[lemma] }) {
			return q.written(w)
		}
	}
	return ""
}
