package grammar

import (
	"slices"
	"strconv"
)

// EndOfSentence is how Expected says that the sentence could have ended.
const EndOfSentence = "the end of the sentence"

// An expectation gathers what was tried at one word.
type expectation struct {
	at           int
	kinds, words []string
	end          bool
}

// Expected says what could have come where reading stops, with no rare rule:
// the rules that would have looked a word up, then quoted words, then
// EndOfSentence. A grammar with description/2 facts has only the rules that
// those describe listed, and beside them no more than a few words.
func (r *Run) Expected(words []string) []string {
	r.steps = 0 // the search that failed may have left nothing to explain it with
	_, stop, err := r.Recognize(words, 0)
	if err != nil {
		return nil
	}
	e := r.gather(words, stop.At)
	// If the word itself was wanted, it failed for some other reason, such as a
	// trace that was left over, and its fellows may too.
	doubtful := e.at < len(words) && slices.Contains(e.words, words[e.at])
	all := r.grammar.describe(e.kinds)
	if len(all) > 0 && len(e.words) > fewWords && r.grammar.Defines("description", 2) {
		e.words = nil
	}
	slices.Sort(e.words)
	for _, word := range e.words {
		if doubtful {
			if ok, _ := r.Viable(append(words[:e.at:e.at], word), 0); !ok {
				continue
			}
		}
		all = append(all, strconv.Quote(word))
	}
	if e.end {
		all = append(all, EndOfSentence)
	}
	return all
}

const fewWords = 3

// describe returns what users should call the rules with these names.
func (g *Grammar) describe(names []string) (texts []string) {
	facts := g.Facts("description", 2)
	if facts == nil {
		return names
	}
	for _, name := range names {
		for _, fact := range facts {
			if text := fact.Args[1].Name; fact.Args[0].Name == name && !slices.Contains(texts, text) {
				texts = append(texts, text)
			}
		}
	}
	return texts
}

func (r *Run) gather(words []string, at int) *expectation {
	// A replayed call would not say what it wanted, so this search has its own tables.
	defer func(others tables) { r.tables = others }(r.tables)
	r.tables = tables{}
	m := r.reading(r.grammar.start, words, 0)
	defer r.free()
	m.expected = &expectation{at: at}
	m.solve(m.start)
	return m.expected
}

// expect notes that a word is wanted, or the end if wanted has no term.
func (m *machine) expect(wanted value) {
	e := m.expected
	add := func(list *[]string, s string) {
		if m.fuel -= len(*list) / scanned; !slices.Contains(*list, s) {
			*list = append(*list, s)
		}
	}
	switch {
	case int(m.pos) != e.at:
	case wanted.term == nil:
		e.end = true
	case wanted.isVariable():
		add(&e.kinds, m.frames[m.frame].clause.head.sym.name)
	default:
		add(&e.words, wanted.sym.name)
	}
}
