package linearize

import (
	"iter"
	"math/bits"
	"slices"
	"strings"
)

// A signal is words that tell how to read a coordination, and are in no plane.
type signal struct {
	Span
	kind signalKind
	text string
}

type signalKind uint8

const (
	correlative  signalKind = iota // (both) Ann and Bob
	respectively                   // Ann and Bob got 3 and 5(, respectively)
	floated                        // Ann and Bob (both) left
	closingComma                   // Ann likes, but Bob hates(,) tea
)

// partners has the conjunction that each correlative announces.
var partners = map[string]string{"both": "and", "either": "or", "neither": "nor", "not only": "but"}

// IsSignal reports whether a Reader may leave the word out of every plane.
func IsSignal(word string) bool {
	switch strings.ToLower(word) {
	case "both", "either", "neither", "not", "only", "also", "respectively", "all", "each", "as", "well", ",":
		return true
	}
	return false
}

// doubts is the most signals that are tried both as signals and as plain words.
const doubts = 3

// signalSets yields the sets of words to leave out, likeliest first. "Both"
// before "and" is likely a signal, and "each" after it likely a determiner. An
// unlikely signal is dropped if the first set has passed it as a plain word.
func signalSets(words []Word, passed *int) iter.Seq[[]signal] {
	return func(yield func([]signal) bool) {
		found := findSignals(words)
		slices.SortStableFunc(found, func(a, b signal) int { return int(a.kind) - int(b.kind) })
		for flips := 0; flips <= min(len(found), doubts); flips++ {
			if flips == 1 {
				found = slices.DeleteFunc(found, func(s signal) bool { return s.kind > respectively && s.End <= *passed })
			}
			doubted := min(len(found), doubts)
			for mask := range uint(1) << doubted {
				if bits.OnesCount(mask) != flips {
					continue
				}
				var set []signal
				for i, s := range found {
					if flipped := i < doubted && mask>>i&1 == 1; s.kind <= respectively != flipped {
						set = append(set, s)
					}
				}
				if !yield(set) {
					return
				}
			}
		}
	}
}

func findSignals(words []Word) (found []signal) {
	and, pause := -1, false // the last "and" so far; whether a conjunction followed a comma
	for i, word := range words {
		text := strings.ToLower(word.Text)
		s := Span{i, i + 1}
		if text == "not" && says(words, i+1, "only") {
			text, s.End = "not only", i+2
		}
		switch text {
		case "both", "either", "neither", "not only":
			if slices.ContainsFunc(words[s.End:], func(w Word) bool { return strings.EqualFold(w.Text, partners[text]) }) {
				found = append(found, signal{s, correlative, text})
			}
		case "respectively":
			if says(words, i-1, ",") {
				s.Start--
				if says(words, i+1, ",") {
					s.End++
				}
			}
			found = append(found, signal{s, respectively, text})
		case "and":
			and = i
		case ",":
			if i+1 < len(words) && conjoins(words, i+1) {
				pause = true
			} else if pause && !says(words, i+1, "respectively") && !says(words, i-1, "respectively") {
				found = append(found, signal{s, closingComma, text})
			}
		}
		if (text == "both" || text == "all" || text == "each") && and >= 0 && i > and+1 {
			found = append(found, signal{s, floated, text})
		}
	}
	return found
}

// attach gives the signal to its coordination, and reports whether it has one.
func (l *listing) attach(s signal) bool {
	owner := -1
	switch s.kind {
	case correlative:
		owner = l.announced(s)
	case respectively:
		owner = l.pairOff(s.Start)
	default:
		for i, c := range l.coords {
			gap := s.Start - c.extent().End // an auxiliary may come between: "are both late"
			if gap == 0 && s.kind == closingComma || s.kind == floated && c.Conj == "and" && 0 <= gap && gap <= 1 {
				owner = i
			}
		}
	}
	if owner < 0 {
		return false
	}
	c := &l.coords[owner]
	c.Signals = append(c.Signals, count(s.Start, s.End)...)
	if s.kind == correlative {
		c.Correlative = s.text
	}
	// A conjunct that holds the coordination holds its signal too.
	for inner, i := c.extent(), 0; i < owner; i++ {
		for k := range l.coords[i].Conjuncts {
			if outer := &l.coords[i].Conjuncts[k]; outer.Start <= inner.Start && inner.End <= outer.End {
				if s.End == outer.Start {
					outer.Start = s.Start
				} else if s.Start == outer.End {
					outer.End = s.End
				}
			}
		}
	}
	return true
}

// announced finds the coordination that starts after a correlative. "Either" may
// come early: "Ann either drinks tea or milk".
func (l *listing) announced(s signal) int {
	for i, c := range l.coords {
		conj, _, _ := strings.Cut(c.Conj, " ")
		start := c.extent().Start
		if conj == partners[s.text] && c.Correlative == "" && (start == s.End || s.text == "either" && start > s.End) {
			return i
		}
	}
	return -1
}

// pairOff puts in one Group the last coordination before a word and its sisters
// of the same length. It returns that coordination, or -1.
func (l *listing) pairOff(before int) int {
	free := func(i int) bool {
		c := l.coords[i]
		return c.Conj == "and" && c.Group == 0 && c.Holes == nil
	}
	for last, c := range slices.Backward(l.coords) {
		if !free(last) || c.extent().End > before {
			continue
		}
		var group []int
		for i, sister := range l.coords {
			if free(i) && l.tracks[i] == l.tracks[last] && len(sister.Conjuncts) == len(c.Conjuncts) && (i <= last || len(group) < 2) {
				group = append(group, i)
			}
		}
		if len(group) > 1 {
			for _, i := range group {
				l.coords[i].Group = last + 1
			}
			return last
		}
	}
	return -1
}
