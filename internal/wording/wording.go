// Package wording puts the planes of a sentence in good English. It changes
// only what splitting has disturbed; the rest stays byte for byte.
package wording

import (
	"slices"
	"strings"
	"unicode"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/site"
	"github.com/coordgen/coordgen/linearize"
)

// A Writer words the planes of one sentence.
type Writer struct {
	*site.Sentence
	split []*site.Site // outermost first
	order []int        // the plane's tokens
	text  []string     // by token: what the plane says for it, "" if nothing
}

// New returns a Writer for the planes that come of splitting the given sites.
func New(s *site.Sentence, split []*site.Site) *Writer {
	split = slices.Clone(split)
	slices.SortStableFunc(split, func(a, b *site.Site) int { return (b.End() - b.Start()) - (a.End() - a.Start()) })
	return &Writer{Sentence: s, split: split, text: make([]string, len(s.Tokens))}
}

// Obstacle returns a token that stands in the way of wording a site's planes, or site.None.
func Obstacle(s *site.Sentence, c *site.Site) int {
	for k, span := range c.Conjuncts {
		if _, ok := completed(s, c, k); !ok {
			return span.End - 1
		}
		if c.Denied[k] && negatable(s, c, k) == site.None ||
			k > 0 && c.Conj == "nor" && c.Kind == site.Clause && inverted(s, c, k) == site.None {
			return c.ConjAt.Start
		}
		if k > 0 && strandedAdverb(s, c, k) && adverbHost(s, c) == site.None {
			return span.Start
		}
	}
	if c.Correlative == "not only" && c.Kind == site.Clause && s.Finite(c.Start()) {
		return c.Start() // not only did she sing
	}
	return site.None
}

// Write words a plane, whose words are At their tokens.
func (w *Writer) Write(plane []linearize.Word) string {
	clear(w.text)
	w.order = w.order[:0]
	for _, word := range plane {
		w.order, w.text[word.At] = append(w.order, word.At), word.Text
	}
	// Agreement comes before negation, which moves the tense to "do".
	for _, step := range []func(*site.Site, int){w.completeWord, w.agree, w.negate, w.moveAdverb, w.tidy} {
		for _, c := range w.split {
			if k := w.chosen(c); k != site.None {
				step(c, k)
			}
		}
	}
	w.order = slices.DeleteFunc(w.order, func(i int) bool { return w.text[i] == "" })
	w.fixArticles()
	w.fixCapital()
	return w.print()
}

// chosen returns the conjunct of a site that the plane takes, or site.None.
func (w *Writer) chosen(c *site.Site) int {
	for _, i := range w.order {
		if k := c.Member(i); k != site.None && !site.In(i, c.Gap) {
			return k
		}
	}
	return site.None
}

func (w *Writer) has(i int) bool { return i != site.None && i < len(w.text) && w.text[i] != "" }

// move puts token i just before token next.
func (w *Writer) move(i, next int) {
	if w.has(i) && w.has(next) {
		w.order = slices.DeleteFunc(w.order, func(k int) bool { return k == i })
		w.order = slices.Insert(w.order, slices.Index(w.order, next), i)
	}
}

// fixArticles chooses "a" or "an" again where the next word is new.
func (w *Writer) fixArticles() {
	for n := 1; n < len(w.order); n++ {
		if article, next := w.order[n-1], w.order[n]; next != article+1 && w.Is(article, "a an") && w.Tag(article) != "NN" &&
			!w.Name(article) {
			if w.Mark(next) && n+1 < len(w.order) {
				next = w.order[n+1]
			}
			w.text[article] = inflect.Like(inflect.Article(w.text[next]), w.text[article])
		}
	}
}

// fixCapital gives the plane a capital if the sentence had one. A word such as
// "mRNA" or "iOS" keeps its own spelling.
func (w *Writer) fixCapital() {
	first := w.First()
	n := slices.IndexFunc(w.order, func(i int) bool { return i >= first && !w.Mark(i) })
	if n < 0 || first == site.None || w.Tokens[first].Text == w.Word(first) && w.Tag(first) != "CD" {
		return
	}
	opener := w.order[n]
	word, _, _ := strings.Cut(w.text[opener], " ")
	if strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLower(r) && !strings.ContainsRune("-'’", r) }) {
		return
	}
	if w.Capitalized(first) || w.Is(len(w.Tokens)-1, ". ! ?") {
		w.text[opener] = inflect.Capital(w.text[opener])
	}
}

func (w *Writer) print() string {
	var b strings.Builder
	b.Grow(len(w.Text) + len(" does not"))
	for n, i := range w.order {
		if n > 0 {
			before := w.order[n-1]
			if w.Word(i) == "." && before != i-1 && strings.HasSuffix(w.text[before], ".") ||
				w.Word(i) == "," && w.Word(before) == "," {
				continue // "Acme Corp." ends the sentence with its own stop
			}
			b.WriteString(w.space(before, i))
		}
		b.WriteString(w.text[i])
	}
	return b.String()
}

// space returns what goes between two tokens.
func (w *Writer) space(a, b int) string {
	joined := func(i int) bool { return i > 0 && i < len(w.Tokens) && w.Tokens[i-1].End == w.Tokens[i].Start }
	switch {
	case b == a+1:
		return w.Text[w.Tokens[a].End:w.Tokens[b].Start]
	case joined(b) && (w.Mark(b) && w.Side(b) <= 0 || clitic(w.Word(b))),
		joined(a+1) && (w.Side(a) > 0 || w.Is(a, "$ £ € — / -") && b > a):
		return ""
	}
	return " "
}

func clitic(word string) bool { return site.Among(word, "'s 're 've 'll 'd 'm n't") }
