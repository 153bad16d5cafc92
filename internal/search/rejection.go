package search

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/spell"
	"github.com/coordgen/coordgen/linearize"
)

// A Rejection says why a sentence has no reading.
type Rejection struct {
	Word      int // the index of the word at fault, len(words) for the end, or -1
	Offset    int // where that is in the text, in bytes, or -1
	Msg, Hint string
	Unknown   bool // the word is not in the grammar
}

func (r *Rejection) Error() string {
	if r.Hint == "" {
		return r.Msg
	}
	return r.Msg + "; " + r.Hint
}

// faults keeps the most telling failure of each kind that a search met.
type faults struct {
	disagreement string
	track        string // that has it
	subject      int    // where the coordination that may be behind it starts

	pair      [2][]linearize.Word
	pairFault string

	// A plane that fails though its fellow was accepted tells more than any other.
	unsoundPlane, likeliest stoppage
}

type stoppage struct {
	plane []linearize.Word
	at    int
}

// reach is how far into the sentence the plane was read.
func (s stoppage) reach() int {
	if s.at < len(s.plane) {
		return s.plane[s.at].At
	}
	return s.plane[len(s.plane)-1].At + 1
}

// stopped keeps the plane that a reader would most likely have meant: the first
// one tried if they come in order of parallelism, or else the one read furthest.
func (j *judge) stopped(plane []linearize.Word, at int) {
	s, best := stoppage{plane, at}, j.faults.likeliest
	gapped := !slices.IsSortedFunc(plane, func(a, b linearize.Word) int { return a.At - b.At })
	if best.plane == nil || !j.classes && !gapped && s.reach()+s.at > best.reach()+best.at {
		j.faults.likeliest = s
	}
}

func (f *faults) unsound(plane []linearize.Word, at int) {
	if f.unsoundPlane.plane == nil || at > f.unsoundPlane.at {
		f.unsoundPlane = stoppage{plane, at}
	}
}

func (f *faults) unlike(a, b []linearize.Word, tuples [][]linearize.Span, fault string) {
	if x, y := tuples[0][0], tuples[0][1]; f.pairFault == "" {
		f.pair, f.pairFault = [2][]linearize.Word{a[x.Start:x.End], b[y.Start:y.End]}, fault
	}
}

func (f *faults) disagree(r *Reading, fault string) {
	if f.disagreement == "" {
		f.track = r.Track.String()
		if f.disagreement, f.subject = fault, -1; len(r.Coordinations) == 1 {
			f.subject = r.Coordinations[0].Conjuncts[0].Start
		}
	}
}

// rejection explains a search that found nothing.
func (j *judge) rejection() error {
	f := &j.faults
	if at := slices.IndexFunc(j.words, j.unknown); at >= 0 {
		r := j.reject(at, fmt.Sprintf("unknown word %q", j.written(at)), "")
		if nearest := spell.Nearest(j.words[at], j.grammar.Vocabulary()); nearest != "" {
			r.Hint = fmt.Sprintf("the nearest known word is %q", nearest)
		}
		r.Unknown = true
		return r
	}
	if r := j.dangling(); r != nil {
		return r
	}
	var r *Rejection
	switch {
	case j.failsEarly():
		r = j.stoppedAt(stoppage{linearize.Number(j.words), 0})
	case f.disagreement != "":
		r = j.reject(f.subject, "agreement or case is wrong: "+f.disagreement, "")
	case f.pairFault != "":
		r = j.unlikePair(f)
	case f.unsoundPlane.plane != nil:
		r = j.stoppedAt(f.unsoundPlane)
	case f.likeliest.plane != nil:
		r = j.stoppedAt(f.likeliest)
	default:
		r = j.stoppedAt(stoppage{linearize.Number(j.words), 0})
	}
	if j.partial {
		r.Msg += " (the search was cut short, and may have missed a reading)"
	}
	return r
}

// failsEarly reports whether reading stops before coordination can matter.
func (j *judge) failsEarly() bool {
	at := slices.IndexFunc(j.words, func(word string) bool {
		return linearize.IsConjunction(word) || linearize.IsSignal(word) && word != "each"
	})
	j.rare = min(j.rare, mostRare)
	return at > 0 && !j.viable(linearize.Number(j.words[:at]))
}

func (j *judge) unknown(word string) bool {
	conjoined := slices.ContainsFunc(j.words, linearize.IsConjunction) || slices.Contains(j.words, "well")
	return !j.grammar.Knows(word) && !linearize.IsConjunction(word) && !(conjoined && linearize.IsSignal(word))
}

// dangling finds a conjunction that lacks a conjunct.
func (s *sentence) dangling() *Rejection {
	for at, word := range s.words {
		if !linearize.IsConjunction(word) {
			continue
		}
		hint := fmt.Sprintf("add a phrase or remove %q", s.written(at))
		switch {
		case at == 0:
			return s.reject(at, fmt.Sprintf("nothing comes before %q", s.written(at)), hint)
		case at == len(s.words)-1 || linearize.IsConjunction(s.words[at+1]):
			return s.reject(at, fmt.Sprintf("nothing follows %q", s.written(at)), hint)
		case word == "nor" && !s.negated(at):
			return s.reject(at, `"nor" has no negative before it`, `add "neither"`)
		}
	}
	return nil
}

func (s *sentence) unlikePair(f *faults) *Rejection {
	return s.reject(f.pair[0][0].At, fmt.Sprintf("%s and %s %s", s.quote(f.pair[0]), s.quote(f.pair[1]), f.pairFault), "")
}

// stoppedAt says where a plane cannot be read on, and what could have come there.
func (j *judge) stoppedAt(s stoppage) *Rejection {
	texts := linearize.Texts(s.plane)
	if _, stop, err := j.run.Recognize(texts, 0); err == nil {
		s.at = stop.At // Expected speaks of the place where the common rules stop
	}
	msg := "the sentence ends too soon"
	if s.at < len(s.plane) {
		msg = fmt.Sprintf("reading stopped at %q", j.written(s.plane[s.at].At))
	}
	if len(s.plane) < len(j.words) {
		msg = fmt.Sprintf("the simple sentence %s is ill-formed: %s", j.quote(s.plane), strings.Replace(msg, "the sentence", "it", 1))
	}
	hint := ""
	if expected := j.run.Expected(texts); len(expected) > 0 {
		const most = 12
		if len(expected) > most {
			expected = append(expected[:most], "…")
		}
		hint = "expected " + strings.Join(expected, ", ")
	}
	return j.reject(s.reach(), msg, hint)
}

func (s *sentence) reject(at int, msg, hint string) *Rejection {
	r := &Rejection{Word: at, Offset: -1, Msg: msg, Hint: hint}
	switch {
	case at < 0 || s.tokens == nil:
	case at < len(s.tokens):
		r.Offset = s.tokens[at].Start
	default:
		r.Offset = s.tokens[at-1].End
	}
	return r
}
