package join

import (
	"strings"

	"github.com/coordgen/coordgen/internal/syntax"
)

// protect binds together the words that no conjunct may part: contractions,
// quotations, asides, names, dates and amounts.
func (p *Plane) protect() {
	for i := range p.words {
		w, before := &p.words[i], p.at(i-1)
		switch {
		case i == 0:
		case w.gap == "" && !isPause(w) && !isPause(before), w.rel == "fixed", w.role() == "flat" && !p.isLabel(i-1):
			w.bound = true
		case isMoney(before.text) && w.tag == "CD", before.tag == "CD" && w.tag == "CD":
			w.bound = true // $5 million
		}
		if end := max(p.nameEnd(i), p.dateEnd(i)); end > i+1 {
			p.bind(span{Start: i, End: end})
		}
	}
}

// bind makes one unit of a name or a date, and one phrase if the tree has it as
// two in the same role.
func (p *Plane) bind(s span) {
	top := p.top(s)
	for i := s.Start + 1; i < s.End; i++ {
		w := &p.words[i]
		if w.bound = true; i > top && w.head == p.words[top].head && w.role() == p.words[top].role() {
			w.head, w.rel = top, "flat"
		}
	}
}

func isPause(w *word) bool {
	return w.text == "," || w.text == ";" || w.text == "—" || w.text == "--"
}

// nameEnd returns the end of the name that starts at word i, or i.
func (p *Plane) nameEnd(i int) int {
	isName := func(w *word) bool { return isCapital(w.text) && (w.isNoun() || w.tag == "JJ") && w.lower != "i" }
	end := i
	for next := i; isName(p.at(next)) && !p.shouts(); {
		end = next + 1
		for next = end; particles[p.at(next).text] && (p.at(next).text != "the" || next > end); {
			next++
		}
		if role := p.at(end - 1).role(); role == "iobj" || p.isLabel(end-1) {
			break // gave Ann Hamlet
		}
	}
	return end
}

// dateEnd returns the end of the date that starts at word i, or i.
func (p *Plane) dateEnd(i int) int {
	isMonth := func(i int) bool { return months[strings.TrimSuffix(p.at(i).lower, ".")] && isCapital(p.at(i).text) }
	isFigure := func(i int) bool { return isNumber(strings.TrimRight(p.at(i).lower, "stndrh")) }
	var end int
	switch {
	case weekdays[p.at(i).lower] && p.at(i+1).text == ",":
		if end = p.dateEnd(i + 2); end == i+2 {
			return i
		}
		return end
	case isMonth(i) && isFigure(i+1), isFigure(i) && isMonth(i+1):
		end = i + 2
	default:
		return i
	}
	if p.at(end).text == "," && len(p.at(end+1).text) == len("2031") && isFigure(end+1) {
		return end + 2
	}
	if isFigure(end) {
		end++
	}
	return end
}

// isLabel reports whether word i is a noun with a number or code: order #12, gate B.
func (p *Plane) isLabel(i int) bool {
	w, next := p.at(i), p.at(i+1)
	return labels.has(w) && w.isNoun() && next.head == i && next.rel == "flat"
}

var closers = map[string]string{`"`: `"`, "“": "”", "‘": "’", "'": "'", "«": "»", "(": ")", "[": "]", "{": "}"}

// enclosures returns the outermost stretches in quotation marks or brackets.
func enclosures(tokens []syntax.Token) []span {
	var found []span
	for i := 0; i < len(tokens); i++ {
		closer, opens := closers[tokens[i].Text]
		if !opens || closer == tokens[i].Text && i > 0 && tokens[i-1].End == tokens[i].Start {
			continue // the twins' room
		}
		for j, depth := i+1, 1; j < len(tokens); j++ {
			if tokens[j].Text == closer {
				depth--
			} else if tokens[j].Text == tokens[i].Text {
				depth++
			}
			if depth == 0 {
				found, i = append(found, span{Start: i, End: j + 1}), j
				break
			}
		}
	}
	return found
}

func isBracket(text string) bool { return text == "(" || text == "[" || text == "{" }
