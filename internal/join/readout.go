package join

import (
	"cmp"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/linearize"
)

// An option is one way to join some planes.
type option struct {
	*view
	tuples      [][]span
	path        linearize.Path
	conj        string
	correlative string
	separator   string // if not the usual one
	level       Level
	faithful    bool
}

// width counts the words that the option does not share.
func (o option) width() int {
	width := 0
	for _, tuple := range o.tuples {
		width += tuple[0].End - tuple[0].Start
	}
	return width
}

// track returns the union seen from above. Its words are At their place in the
// planes laid end to end.
func (o option) track() (linearize.Track, error) {
	lines := make([][]linearize.Word, len(o.planes))
	at := 0
	for k, p := range o.planes {
		lines[k] = make([]linearize.Word, len(p.words))
		for i := range p.words {
			lines[k][i] = linearize.Word{Text: p.words[i].text, At: at + i}
		}
		at += len(p.words)
	}
	return linearize.Unite(lines, o.tuples, o.conj, o.path)
}

// readOut linearizes an option.
func (j *Joiner) readOut(o option) (*Plane, error) {
	track, err := o.track()
	if err != nil {
		return nil, err
	}
	for _, step := range track {
		if step.Pair != nil {
			step.Pair.Separator, step.Pair.Correlative = cmp.Or(o.separator, o.usualSeparator()), o.correlative
		}
	}
	said, _ := track.Linearize(linearize.Style{NoSerialComma: j.NoOxfordComma})
	p := o.merge(said)
	p.track = track
	if o.path == linearize.Respectively {
		p.setOffRespectively()
	}
	return p, nil
}

// setOffRespectively puts commas round the word that linearization added.
func (p *Plane) setOffRespectively() {
	i := p.find(p.whole(), func(w *word) bool { return w.made != 0 && w.lower == "respectively" })
	if i >= 0 {
		if i+1 < p.Len() && !isPause(p.at(i+1)) {
			p.insert(i+1, ",", i)
		}
		p.insert(i, ",", i)
	}
}

// takesObject are verbs that would borrow the next verb's object: "ate and washed the dishes".
var takesObject = setOf(`eat drink smoke cook read write paint wash clean pay call help ask answer watch study teach sing
		play drive leave open close start stop finish win lose check save sign visit`)

// usualSeparator returns the mark that parts the members, if commas in a list will not do.
func (o option) usualSeparator() string {
	c, last := pair{o.view, o.tuples[0]}, len(o.planes)-1
	hasComma := func(p *Plane, s span) bool {
		return p.holds(s, func(w *word) bool { return w.text == "," && !w.quoted })
	}
	first, s := o.planes[0], c.members[0]
	switch {
	case o.conj == "" || last > 1 && c.some(hasComma):
		return ";"
	case o.level == Clauses && c.some(func(p *Plane, s span) bool { return p.holds(s, func(w *word) bool { return w.text == ";" }) }):
		return ";"
	case o.level == Clauses && slices.ContainsFunc(o.planes[:last], (*Plane).qualifies) && !o.planes[last].qualifies():
		return ";" // or what follows would seem to be qualified too
	case last > 1:
		return ""
	case o.level == Clauses && c.every((*Plane).isBrief):
		return ""
	case o.level == Clauses || o.path == linearize.Gapping || hasComma(first, s):
		return ","
	case o.level != Predicates || !first.at(first.top(s)).isVerb() && first.child(first.top(s), "cop") < 0:
		return ""
	case s.End == s.Start+1 && takesObject[first.at(s.Start).lemma()] && o.planes[1].child(o.planes[1].top(c.members[1]), "obj") >= 0:
		return ","
	case first.holdsClause(s):
		return "," // "said Bob left, and cried"
	case c.some(func(p *Plane, s span) bool {
		return p.holds(s, func(w *word) bool { return isConjunction(w) && w.made == 0 })
	}):
		return ","
	case first.child(first.top(s), "nsubj") >= s.Start && s.End-s.Start > longPhrase:
		return ","
	}
	return ""
}

// isBrief is true of a plain command, or a phrase with no verb, which needs no
// comma to close it.
func (p *Plane) isBrief(s span) bool {
	return !p.holds(s, func(w *word) bool { return isPause(w) || isConjunction(w) || w.isFinite() || negators.has(w) }) &&
		(p.mood() == ordering || !p.holds(s, (*word).isVerb))
}

// qualifies reports whether the sentence is under a condition, a hedge or a "said".
func (p *Plane) qualifies() bool {
	first := p.at(0)
	return p.mood() != asking && (conditionals.has(first) || waiting.has(first) || hedges.has(first) || p.child(p.root(), "ccomp") > p.root())
}

// merge makes a plane of linearized words: the first plane, with the conjoined
// stretch in place of its own members.
func (o option) merge(said []linearize.Word) *Plane {
	total := 0
	for _, p := range o.planes {
		total += p.Len()
	}
	source := make([]word, 0, total) // the planes end to end
	amongNames := slices.ContainsFunc(o.planes, (*Plane).opensWithName)
	for _, p := range o.planes {
		offset := len(source)
		for _, w := range p.words {
			if w.head >= 0 {
				w.head += offset
			}
			source = append(source, w)
		}
		if amongNames && p.mayOpenWithName(o.level) {
			source[offset].text = source[offset].opening
		}
	}
	p := o.planes[0].clone()
	own := span{Start: o.tuples[0][0].Start, End: o.tuples[len(o.tuples)-1][0].End}
	said = said[own.Start : len(said)-(p.Len()-own.End)]
	place := make(map[int]int, len(said))
	for i, w := range said {
		place[w.At] = own.Start + i
	}
	heir := place[p.top(o.tuples[0][0])]
	words := make([]word, len(said))
	for i, from := range said {
		w := &words[i]
		if from.At == linearize.Inserted {
			*w = p.newWord(from.Text)
			w.head, w.made = heir, o.level
		} else if *w = source[from.At]; w.head >= 0 && place[w.head] > 0 || w.head >= 0 && said[0].At == w.head {
			w.head = place[w.head]
		} else if from.At >= p.Len() {
			w.head, w.rel = heir, "conj"
		} else if w.head >= own.End {
			w.head += len(said) - (own.End - own.Start)
		}
		if w.bound = i > 0; i > 0 && from.At != linearize.Inserted && from.At != said[i-1].At+1 || i > 0 && from.At == 0 {
			w.gap = " "
		}
	}
	last := o.planes[len(o.planes)-1]
	p.tucked = p.tucked && own.End < p.Len() || last.tucked
	p.mark = commonMark(o.planes)
	p.splice(own, words, heir)
	return p
}

// commonMark returns the mark that ends the join. Only if all exclaim does it.
func commonMark(planes []*Plane) string {
	mark := planes[len(planes)-1].mark
	for _, p := range planes {
		if p.mark != mark && !strings.Contains(mark, "?") {
			return "."
		}
	}
	return mark
}
