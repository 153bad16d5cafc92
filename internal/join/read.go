package join

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/rpm"
)

// leadIn matches what a log or a list puts before a sentence: a bullet, a time
// stamp, a level, a label with a colon.
var leadIn = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(?:[-*•]|\[[^\]]{1,40}\]:?|\d{4}-\d\d-\d\d[ T][\d:.,]+Z?|\d\d:\d\d:\d\d[\d.,]*|` +
		`ERROR|WARN|WARNING|INFO|CRITICAL|FATAL|DEBUG|ALERT|[^\s"“:]+(?: [^\s"“:]+)?:) +)+`)
})

// A Reader turns texts into planes, and analyses each shape of sentence once.
// The zero Reader is ready, and is safe for concurrent use.
type Reader struct {
	mu     sync.Mutex
	shapes map[string][]syntax.Token
	bytes  int // of the shapes
}

// analyse returns the analysis of a shape. When it holds too many it forgets them all.
func (r *Reader) analyse(shape string) []syntax.Token {
	r.mu.Lock()
	tokens, known := r.shapes[shape]
	r.mu.Unlock()
	if known {
		return tokens
	}
	tokens = analyse(shape)
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.bytes += len(shape); r.shapes == nil || r.bytes > limit.ShapeBytes {
		r.shapes, r.bytes = map[string][]syntax.Token{}, len(shape)
	}
	r.shapes[shape] = tokens
	return tokens
}

// Read analyses one sentence with the model.
func (r *Reader) Read(text string) (*Plane, error) {
	text = strings.TrimSpace(text)
	lead := ""
	if strings.ContainsAny(text, ":[") || !isTitleCase(text[:min(2, len(text))]) {
		lead = leadIn().FindString(text)
	}
	s := &syntax.Sentence{Text: text[len(lead):]}
	s.Tokens = token.Words(s.Text)
	if len(s.Tokens) > limit.Words {
		return nil, &limit.Error{What: "words in a sentence", Most: limit.Words}
	}
	shape, sources := mask(s)
	if masked := r.analyse(shape); len(masked) == len(sources) {
		unmask(s, masked, sources)
	} else {
		s.Tokens = analyse(s.Text)
	}
	p := FromTree(s)
	p.lead = lead
	return p, nil
}

// FromTree returns the plane of an analysed sentence.
func FromTree(s *syntax.Sentence) *Plane {
	p := &Plane{words: make([]word, len(s.Tokens))}
	end := 0
	for i, t := range s.Tokens {
		p.words[i] = word{text: t.Text, lower: strings.ToLower(t.Text), gap: " ", tag: t.Tag, rel: t.Rel, head: t.Head}
		if gap := s.Text[min(end, t.Start):t.Start]; i > 0 && !strings.ContainsAny(gap, "\r\n") {
			p.words[i].gap = gap
		}
		end = t.End
	}
	for _, e := range enclosures(s.Tokens) {
		for i := e.Start; i < e.End; i++ {
			p.words[i].bound, p.words[i].quoted = i > e.Start, true
		}
	}
	p.takeMark()
	if len(p.words) > 0 {
		p.lowerOpening()
		p.protect()
		p.project()
	}
	return p
}

// takeMark moves the final punctuation out of the words.
func (p *Plane) takeMark() {
	drop := func(i int) {
		p.mark = p.words[i].text + p.mark
		p.splice(span{Start: i, End: i + 1}, nil, min(p.words[i].head, i-1))
	}
	for n := len(p.words); n > 1 && strings.Trim(p.words[n-1].text, ".?!…;,") == ""; n-- {
		drop(n - 1)
	}
	n := len(p.words)
	switch last := p.at(n - 1); {
	case p.mark == "" && last.quoted && p.at(n-2).text == "." && strings.ContainsAny(last.text, `"”'’`):
		drop(n - 2)
		p.tucked = true
	case p.mark == "." && len(last.text) > 1 && token.Words(last.text + ". and")[0].Text == last.text+".":
		last.inflect(last.text + ".") // the U.S. and Canada
	}
	for i := range p.words {
		if p.words[i].head == i {
			p.words[i].head = -1
		}
	}
}

// project derives the phrases from the tree.
func (p *Plane) project() {
	s := syntax.Sentence{Tokens: make([]syntax.Token, len(p.words))}
	for i, w := range p.words {
		s.Tokens[i] = syntax.Token{Text: w.text, Tag: w.tag, Head: w.head, Rel: w.rel}
	}
	phrases := s.Phrases()
	p.phrases = make([]rpm.Phrase, 0, len(phrases)+1)
	add := func(category string, start, end int) {
		for p.at(end).bound && p.at(end).quoted && p.at(end).rel == "punct" {
			end++
		}
		for p.at(start).bound && p.at(start-1).quoted && p.at(start-1).rel == "punct" {
			start--
		}
		p.phrases = append(p.phrases, rpm.Phrase{Category: category, Start: start, End: end})
	}
	for _, ph := range phrases {
		add(ph.Category, ph.Span.Start, ph.Span.End)
		// "Books about cats" holds the noun phrase "books", as "the books about cats" holds "the books".
		if ph.Category == "NOM" && !p.is("NP", span(ph.Span)) && !p.modifiedBefore(ph.Head, ph.Span.Start) {
			add("NP", ph.Span.Start, ph.Span.End)
		}
		// After "be", "offline", "locked" and "down" are as good as adjectives.
		if (ph.Category == "ADVP" || ph.Category == "VP" && p.at(ph.Head).tag == "VBN") && ph.Span.End == ph.Head+1 &&
			ph.Span.Start == ph.Head && p.followsBe(ph.Head) {
			add("ADJP", ph.Span.Start, ph.Span.End)
		}
	}
	for i := range p.words {
		if p.isLabel(i) {
			add("LABEL", i+1, p.extent(i+1).End)
		}
	}
}

// modifiedBefore reports whether a noun has a determiner or modifier before word start.
func (p *Plane) modifiedBefore(noun, start int) bool {
	return p.holds(span{End: start}, func(w *word) bool {
		return w.head == noun && (w.rel == "nmod:poss" || slices.Contains([]string{"det", "amod", "compound", "nummod"}, w.role()))
	})
}

func (p *Plane) followsBe(head int) bool {
	return p.holds(span{End: head}, func(w *word) bool { return w.head == head && (w.rel == "cop" || w.rel == "aux:pass") })
}
