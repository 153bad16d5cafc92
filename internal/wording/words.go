package wording

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/site"
	"github.com/coordgen/coordgen/internal/syntax"
)

// Prefixes that are written solid, so that only their partner shows a hyphen: "pre- and postnatal".
const solidPrefixes = "post pre over under inter intra extra micro macro hyper hypo multi mono poly super sub endo exo down up out non anti in"

// A completion is the full spelling of a token.
type completion struct {
	at   int
	text string
}

// completed returns the word of conjunct k that a suspended hyphen cuts short,
// if any, made whole: "pre-" before "post-operative", "-4" after "IL-2". It
// reports false if there is nothing to complete it from.
func completed(s *site.Sentence, c *site.Site, k int) (completion, bool) {
	first, last := c.Conjuncts[k].Start, c.Conjuncts[k].End-1
	if stem := s.Tokens[last].Text; len(stem) > 1 && strings.HasSuffix(stem, "-") && !s.Mark(last) && k < len(c.Conjuncts)-1 {
		for i := c.Last().Start; i < c.End(); i++ {
			if whole := graft(stem, s.Tokens[i].Text); whole != "" {
				for _, t := range s.Tokens[i+1 : c.End()] {
					whole += " " + t.Text
				}
				return completion{last, whole}, true
			}
		}
		return completion{}, s.Word(c.End()) == "-"
	}
	if tail := s.Tokens[first].Text; k > 0 && len(tail) > 1 && tail[0] == '-' && tail[1] != '-' {
		model := s.Tokens[c.Conjuncts[0].End-1].Text
		if cut := strings.LastIndexByte(model, '-'); cut > 0 {
			return completion{first, model[:cut] + tail}, true
		}
	}
	// Some treebanks make the hyphen a token, and then must share what follows it.
	loose := k < len(c.Conjuncts)-1 && s.Word(last+1) == "-" && s.Tokens[last].End == s.Tokens[last+1].Start
	return completion{}, !loose || s.Word(c.End()) == "-"
}

// graft finishes a stem that ends in a hyphen with the end of a model word.
func graft(stem, model string) string {
	parts := strings.Split(model, "-")
	if len(parts) == 1 {
		for prefix := range strings.FieldsSeq(solidPrefixes) {
			if rest, ok := strings.CutPrefix(model, prefix); ok && len(rest) > 2 {
				return strings.TrimSuffix(stem, "-") + rest
			}
		}
		return ""
	}
	cut := 1 // "two-" takes "year-old" from "three-year-old", "LPS-" takes "treated" from "IL-6-treated"
	for cut < len(parts)-1 && (parts[cut] != strings.ToLower(parts[cut]) || strings.ContainsAny(parts[cut], "0123456789") ||
		parts[cut-1] == "non") {
		cut++
	}
	return stem + strings.Join(parts[cut:], "-")
}

func (w *Writer) completeWord(c *site.Site, k int) {
	if whole, _ := completed(w.Sentence, c, k); whole.text != "" && w.has(whole.at) {
		w.text[whole.at] = whole.text
	}
}

// strandedAdverb reports whether conjunct k opens with an adverb that could not
// stand there alone: "visited Rome and then Milan", *"visited then Milan".
func strandedAdverb(s *site.Sentence, c *site.Site, k int) bool {
	first := c.Conjuncts[k].Start
	adverb := s.Is(first, `then later also even perhaps possibly probably maybe sometimes often occasionally eventually finally
		subsequently especially particularly thus therefore hence consequently ultimately now indeed again so yet still`)
	return (adverb || s.Word(first+1) == "," && s.Tag(first) == "RB") && c.Conjuncts[k].End > first+1 &&
		(c.Kind == site.Noun || c.Kind == site.Modifier) && c.Start() > s.First() && !s.Be(c.Start()-1)
}

// adverbHost returns the verb that a stranded adverb may go before, or site.None.
func adverbHost(s *site.Sentence, c *site.Site) int {
	anchor := s.Anchor(c)
	verb := s.Head(anchor)
	if !site.Among(s.Rel(anchor), "obj obl") || !s.Verb(verb) || verb > c.Start() || s.Subject(verb) == site.None ||
		s.Tag(verb-1) == "RB" ||
		slices.ContainsFunc(c.Conjuncts, func(span syntax.Span) bool {
			return s.Word(span.Start+1) == "," &&
				s.Tag(span.Start) == "RB"
		}) {
		return site.None
	}
	return verb
}

func (w *Writer) moveAdverb(c *site.Site, k int) {
	if k > 0 && strandedAdverb(w.Sentence, c, k) {
		w.move(c.Conjuncts[k].Start, adverbHost(w.Sentence, c))
	}
}

// tidy mends punctuation that a quotation has drawn inside its marks:
// `"tea," "jam," and "ham."` has two commas too many and one stop too few.
func (w *Writer) tidy(c *site.Site, k int) {
	end := c.Conjuncts[k].End
	if k == len(c.Conjuncts)-1 || !w.has(end-1) {
		return
	}
	stop := ""
	if w.Side(c.End()-1) < 0 && w.Is(c.End()-2, ". , ! ?") && (c.End() == len(w.Tokens) || w.Word(c.End()-2) == ",") {
		stop = w.Word(c.End() - 2)
	} else if c.End() == len(w.Tokens) && w.Is(c.End()-1, ". ! ?") {
		stop = w.Word(c.End() - 1)
	}
	switch quoted := w.Is(end-1, `" ” ' ’`) && w.Side(end-1) < 0; {
	case quoted && w.Word(end-2) == ",":
		w.text[end-2] = stop
	case quoted && !w.Is(end-2, ". ! ?"):
		w.text[end-1] = stop + w.text[end-1]
	case !quoted:
		w.text[end-1] += stop
	}
}
