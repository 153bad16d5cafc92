package join

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/rpm"
)

type span = linearize.Span

// A word is a token with what joining needs to know about it.
type word struct {
	text    string // as it stands in the middle of a sentence
	lower   string
	opening string // as it stood at the start of one, if that differs
	gap     string // the white space before it
	tag     string
	rel     string
	head    int
	bound   bool // no conjunct may start here: the "Delhi" of "New Delhi"
	quoted  bool
	made    Level // on a conjunction that joining put there
}

// inflect changes the form of a word.
func (w *word) inflect(text string) {
	w.text, w.lower = text, strings.ToLower(text)
	if w.opening != "" {
		w.opening = inflect.Capital(text)
	}
}

// role returns the relation without its subtype.
func (w *word) role() string {
	role, _, _ := strings.Cut(w.rel, ":")
	return role
}

func (w *word) isVerb() bool   { return strings.HasPrefix(w.tag, "VB") || w.tag == "MD" }
func (w *word) isNoun() bool   { return strings.HasPrefix(w.tag, "NN") }
func (w *word) isPlural() bool { return w.tag == "NNS" || w.tag == "NNPS" }
func (w *word) isFinite() bool {
	return w.tag == "VBZ" || w.tag == "VBP" || w.tag == "VBD" || w.tag == "MD"
}

// A Plane is a sentence ready to be joined. A join is a Plane too, so it can be
// joined again. A Plane never changes once it is settled.
type Plane struct {
	lead    string // a label or time stamp before the sentence: "ERROR: "
	words   []word
	mark    string // the final punctuation
	tucked  bool   // the mark stood inside a closing quotation mark
	capital bool   // the sentence opened with a capital

	phrases []rpm.Phrase // by the model, or by the tree that the user brought
	lawful  []rpm.Phrase // by the grammar, if there is one

	track linearize.Track // what a join was read out from
}

// Len returns the number of words.
func (p *Plane) Len() int { return len(p.words) }

// String returns the sentence as it should be printed.
func (p *Plane) String() string {
	var b strings.Builder
	b.Grow(len(p.lead) + 8*len(p.words))
	b.WriteString(p.lead)
	mark := p.mark
	for i, w := range p.words {
		if i > 0 {
			b.WriteString(w.gap)
		}
		if p.tucked && w.quoted && i == len(p.words)-1 {
			b.WriteString(mark)
			mark = ""
		}
		if i == 0 && p.capital && w.opening != "" {
			w.text = w.opening
		}
		b.WriteString(w.text)
	}
	if mark != "." || !strings.HasSuffix(b.String(), ".") {
		b.WriteString(mark)
	}
	return b.String()
}

// Identity is the same for two planes that say the same in the same words.
func (p *Plane) Identity() string {
	var b strings.Builder
	b.WriteString(p.lead)
	for i, w := range p.words {
		if i == 0 && isTitleCase(w.text) {
			w.text = w.lower
		}
		b.WriteString(w.text)
		b.WriteByte(' ')
	}
	if p.mood() == asking {
		b.WriteByte('?')
	}
	return b.String()
}

func (p *Plane) texts() []string {
	texts := make([]string, len(p.words))
	for i := range p.words {
		texts[i] = p.words[i].text
	}
	return texts
}

var blank = word{head: -1}

// at returns word i, or a blank one, not to be changed, beyond either end.
func (p *Plane) at(i int) *word {
	if i < 0 || i >= len(p.words) {
		return &blank
	}
	return &p.words[i]
}

func (p *Plane) whole() span { return span{End: len(p.words)} }

// segment returns the stretch round s that semicolons, and colons after a verb,
// set off. What lies beyond is another sentence, and has no bearing on s.
func (p *Plane) segment(s span) span {
	segment, verb := p.whole(), false
	for i := range p.words {
		w := &p.words[i]
		verb = verb || w.isFinite()
		switch {
		case w.quoted || w.text != ";" && (w.text != ":" || !verb || !p.holds(span{Start: i, End: p.Len()}, (*word).isFinite)):
		case i < s.Start:
			segment.Start = i + 1
		case i >= s.End:
			return span{Start: segment.Start, End: i}
		}
	}
	return segment
}

func within(s span, i int) bool { return s.Start <= i && i < s.End }

// find returns the first word of s that passes the test, or -1.
func (p *Plane) find(s span, test func(*word) bool) int {
	for i := max(s.Start, 0); i < min(s.End, len(p.words)); i++ {
		if test(&p.words[i]) {
			return i
		}
	}
	return -1
}

func (p *Plane) holds(s span, test func(*word) bool) bool { return p.find(s, test) >= 0 }

// child returns the first dependent of head that has one of the roles, or -1.
func (p *Plane) child(head int, roles ...string) int {
	return p.find(p.whole(), func(w *word) bool { return w.head == head && slices.Contains(roles, w.role()) })
}

func (p *Plane) root() int { return p.find(p.whole(), func(w *word) bool { return w.head < 0 }) }

// chain returns word i and its governors, nearest first.
func (p *Plane) chain(i int) []int {
	chain := make([]int, 0, 8)
	for ; i >= 0 && len(chain) < len(p.words); i = p.words[i].head {
		chain = append(chain, i)
	}
	return chain
}

// governs reports whether head is word i or one of its governors.
func (p *Plane) governs(head, i int) bool {
	for steps := 0; i >= 0 && i != head && steps < len(p.words); steps++ {
		i = p.words[i].head
	}
	return i == head
}

// extent returns the words that head governs, itself among them.
func (p *Plane) extent(head int) span {
	s := span{Start: head, End: head + 1}
	for i := range p.words {
		if p.words[i].rel != "punct" && p.governs(head, i) {
			s = cover(s, span{Start: i, End: i + 1})
		}
	}
	for s.Start > 0 && p.at(s.Start).bound {
		s.Start--
	}
	for p.at(s.End).bound {
		s.End++
	}
	return s
}

func cover(a, b span) span { return span{Start: min(a.Start, b.Start), End: max(a.End, b.End)} }

// tops returns the words of s that depend on nothing in it. A phrase has one.
func (p *Plane) tops(s span) []int {
	var tops []int
	for i := s.Start; i < s.End; i++ {
		if w := &p.words[i]; !within(s, w.head) && w.rel != "punct" {
			tops = append(tops, i)
		}
	}
	return tops
}

// top returns the head of the phrase s.
func (p *Plane) top(s span) int {
	return max(s.Start, p.find(s, func(w *word) bool { return !within(s, w.head) && w.rel != "punct" }))
}

func (p *Plane) is(category string, s span) bool {
	return slices.Contains(p.phrases, rpm.Phrase{Category: category, Start: s.Start, End: s.End})
}

// finite returns the verb that carries the tense of the clause of head, or -1.
func (p *Plane) finite(head int) int {
	if helper := p.child(head, "aux", "cop"); helper >= 0 {
		return helper
	}
	if p.at(head).isVerb() {
		return head
	}
	return -1
}

// A mood is a kind of sentence. Sentences of different moods share nothing.
type mood int

const (
	telling mood = iota
	asking
	ordering
)

func (p *Plane) mood() mood {
	if n := p.Len(); strings.Contains(p.mark, "?") || p.mark == "" && p.at(n-2).text == "?" && !p.at(n-1).quoted {
		return asking
	}
	root := p.root()
	if verb := p.at(p.finite(root)); p.child(root, "nsubj", "csubj", "expl") < 0 && (verb.tag == "VB" || verb.lower == "do") {
		return ordering
	}
	return telling
}

func (p *Plane) clone() *Plane {
	q := *p
	q.words = slices.Clone(p.words)
	return &q
}

// splice puts words in place of s, and renumbers the rest. The heads of the new
// words count in the result. Whatever depended on s then depends on heir.
func (p *Plane) splice(s span, words []word, heir int) {
	grown := len(words) - (s.End - s.Start)
	for i := range p.words {
		if w := &p.words[i]; w.head >= s.End {
			w.head += grown
		} else if w.head >= s.Start {
			w.head = heir
		}
	}
	p.words = slices.Replace(p.words, s.Start, s.End, words...)
	p.phrases, p.lawful = respan(p.phrases, s, grown), respan(p.lawful, s, grown)
}

// respan returns the phrases that outlast a splice, in their new places.
func respan(phrases []rpm.Phrase, s span, grown int) []rpm.Phrase {
	if phrases == nil {
		return nil
	}
	kept := make([]rpm.Phrase, 0, len(phrases))
	for _, ph := range phrases {
		switch {
		case ph.End <= s.Start:
		case ph.Start >= s.End:
			ph.Start, ph.End = ph.Start+grown, ph.End+grown
		case ph.Start <= s.Start && s.End <= ph.End && ph.End+grown > ph.Start:
			ph.End += grown
		default:
			continue
		}
		kept = append(kept, ph)
	}
	return kept
}

// remove drops word i, which has no dependents.
func (p *Plane) remove(i int) { p.splice(span{Start: i, End: i + 1}, nil, -1) }

// insert puts an adverb of head before word i.
func (p *Plane) insert(i int, text string, head int) {
	if head >= i {
		head++
	}
	w := p.newWord(text)
	w.tag, w.rel, w.head = "RB", "advmod", head
	p.splice(span{Start: i, End: i}, []word{w}, -1)
}

// newWord returns a word that no input had, in capitals if p is.
func (p *Plane) newWord(text string) word {
	w := word{text: text, lower: text, gap: " ", tag: "CC", rel: "cc"}
	switch {
	case text == "," || text == ";":
		w.gap, w.tag, w.rel = "", ",", "punct"
	case p.shouts():
		w.text = strings.ToUpper(text)
	default:
		w.opening = strings.ToUpper(text[:1]) + text[1:]
	}
	return w
}

// shouts reports whether the plane is written in capitals.
func (p *Plane) shouts() bool {
	return !p.holds(p.whole(), func(w *word) bool { return w.text != strings.ToUpper(w.text) }) &&
		p.holds(span{Start: 1, End: len(p.words)}, func(w *word) bool { return len(w.text) > 1 && w.text != w.lower })
}
