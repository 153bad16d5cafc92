package input

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// narrowest is the least width at which anyone wraps prose for lack of room.
const narrowest = 30

// A wrapping says of a run of lines how they were broken: by the margin, in
// the middle of sentences, or by the writer, one sentence to a line.
type wrapping struct {
	lines   []proseLine
	margin  int  // the widest line
	wrapped bool // some break is plainly inside a sentence
}

func newWrapping(lines []proseLine) wrapping {
	w := wrapping{lines: lines}
	capitals := !startsLower(lines[0].text) // a small letter then cannot start a sentence
	for i, l := range lines {
		w.margin = max(w.margin, l.width)
		capitals = capitals || strings.Contains(l.text, ". ")
		if i > 0 && lines[i].kind == plain && !endsInStop(lines[i-1].text) {
			w.wrapped = w.wrapped || dangles(lines[i-1].text) || startsLower(l.text) && capitals && w.stopsSoon(i)
		}
	}
	w.restoreLoneItem()
	return w
}

// restoreLoneItem takes back a dash or a "(2)" that only the margin put at the
// start of a line: a list has several items, or follows a stop.
func (w wrapping) restoreLoneItem() {
	isItem := func(l proseLine) bool { return l.kind == item }
	i := slices.IndexFunc(w.lines, isItem)
	if i < 1 || !w.wrapped || !w.full(i-1) || slices.ContainsFunc(w.lines[i+1:], isItem) {
		return
	}
	if above := w.lines[i-1].text; !endsInStop(above) && !strings.HasSuffix(above, ":") {
		w.lines[i].kind, w.lines[i].text, w.lines[i].label = plain, w.lines[i].marked, ""
	}
}

// continues reports whether line i carries on from the line above.
func (w wrapping) continues(i int) bool {
	above, l := w.lines[i-1], w.lines[i]
	switch {
	case above.cut:
		return true
	case l.kind != plain || above.kind == verbatim:
		return false
	case isOpenQuotation(above.text) && w.full(i-1):
		return true
	case endsInStop(above.text):
		// The sentence splitter has the last word on "U.S." and the like.
		return isTitleAbbreviation(lastWord(above.text)) || w.wrapped && w.full(i-1)
	case dangles(above.text) || opensWithConjunction(l.text):
		return true
	case startsLower(l.text):
		if w.full(i - 1) {
			return w.wrapped || w.stopsSoon(i) || !startsLower(above.text) && above.width >= 2*narrowest
		}
		return w.wrapped && w.stopsSoon(i)
	case strings.HasSuffix(above.text, ":") && !w.wrapped:
		return false
	}
	// Before a capital only the margin tells a wrapped line from a heading.
	return w.full(i-1) && w.stopsSoon(i) && (w.wrapped || !isHeadline(above.text) && !opensSentence(l.text))
}

// full reports whether the word after line i would have run past the margin.
// The slack allows for a proportional font.
func (w wrapping) full(i int) bool {
	width := w.lines[i].width + 1 + utf8.RuneCountInString(firstWord(w.lines[i+1].text))
	return width > w.margin*85/100 && (w.wrapped || width > narrowest*4/3)
}

// stopsSoon reports whether a sentence ends within a long sentence's reach of
// line i. Lines with no stops at all are a list.
func (w wrapping) stopsSoon(i int) bool {
	const reach = 12
	for j, l := range w.lines[i:min(len(w.lines), i+reach)] {
		if j > 0 && l.kind != plain {
			break
		}
		if endsInStop(l.text) || strings.HasSuffix(l.text, ":") || strings.HasSuffix(l.text, ";") || strings.Contains(l.text, ". ") {
			return true
		}
	}
	return false
}

// dangles reports whether no sentence could end as text does.
func dangles(text string) bool {
	word := lastWord(text)
	if strings.HasSuffix(word, ",") || isHyphenated(word) {
		return true
	}
	switch word { // not "Plan A", nor the state "OR"
	case "a", "or", "is", "are", "was", "were", "to", "for", "with", "by", "from", "at", "as":
		return word == "a" || word == "or" || len(text) >= narrowest*2
	}
	switch strings.ToLower(word) {
	case "the", "an", "and", "but", "nor", "of", "than", "its", "their", "our", "your", "my", "every", "whose", "&":
		return true
	}
	return false
}

func opensWithConjunction(text string) bool {
	word := firstWord(text)
	return word == "and" || word == "or" || word == "but" || word == "nor"
}

// opensSentence recognises a capital that is not a name's.
func opensSentence(text string) bool {
	switch firstWord(text) {
	case "The", "A", "An", "This", "These", "That", "There", "It", "He", "She", "We", "They", "You", "Your", "Our", "If", "When", "In", "All", "Please":
		return true
	}
	return false
}

func isOpenQuotation(text string) bool {
	return strings.Count(text, "“") > strings.Count(text, "”") || strings.HasPrefix(text, `"`) && strings.Count(text, `"`) == 1
}

func isHyphenated(word string) bool {
	stem, ok := strings.CutSuffix(word, "-")
	last, _ := utf8.DecodeLastRuneInString(stem)
	return ok && (unicode.IsLetter(last) || unicode.IsDigit(last))
}

func isTitleAbbreviation(word string) bool {
	switch strings.ToLower(strings.TrimLeft(word, `("“`)) {
	case "mr.", "mrs.", "dr.", "prof.", "e.g.", "i.e.", "vs.", "cf.":
		return true
	}
	return word == "Ms."
}

// isHeadline recognises Title Case, but not ALL CAPS, in which whole files are written.
func isHeadline(text string) bool {
	for word := range strings.FieldsSeq(text) {
		if len(word) > len("with") && startsLower(word) {
			return false
		}
	}
	return strings.ToUpper(text) != text && !strings.Contains(text, ", ") && !strings.Contains(text, ". ")
}

// glue returns what stands for the line break between two parts of a
// sentence: nothing in "well-|known", a space in "pre-|and post-war".
func glue(above, below string) string {
	if isHyphenated(lastWord(above)) && !opensWithConjunction(below) && firstWord(below) != "to" {
		return ""
	}
	return " "
}

// introducesList recognises a short heading such as "Open alerts:".
func (w wrapping) introducesList(i int) bool {
	const mostWords = 4
	l := w.lines[i]
	return i == 0 && l.kind == plain && strings.HasSuffix(l.text, ":") && strings.Count(l.text, " ") < mostWords &&
		len(w.lines) > 1 && !w.continues(1)
}
