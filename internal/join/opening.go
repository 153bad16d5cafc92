package join

import (
	"strings"

	"github.com/coordgen/coordgen/internal/casing"
	"github.com/coordgen/coordgen/internal/inflect"
)

// lowerOpening spells the first word as it would be further on in a sentence.
func (p *Plane) lowerOpening() {
	w := &p.words[0]
	p.capital = isCapital(w.text)
	stem, _, _ := strings.Cut(w.lower, "-")
	common := casing.Common(stem) || w.lower == "a" || stem == "e"
	switch next := p.at(1); {
	case !p.capital && common && !isCode(w.text):
		w.opening = strings.ToUpper(w.text[:1]) + w.text[1:]
		return
	case !isTitleCase(w.text) || w.lower == "i" || isCode(w.text) || p.shouts():
		return
	case p.isLabel(0):
	case !w.isNoun() && w.tag != "JJ":
	case !common:
		return
	case isTitleCase(next.text) && next.lower != "i" && (next.head == 0 || w.head > 0 && next.isNoun()):
		return // New Delhi
	case w.tag == "NNP" && w.rel != "compound" && (givenNames[w.lower] || hasDigit(next.text)):
		return // Rose, Windows 11
	}
	w.text, w.opening = w.lower, w.text
}

// givenNames are common words that people, firms and products are also called.
var givenNames = setOf(`amber angel apple art autumn baker basil bell bill bishop brook brown buck bud bush carol carter chase
	cherry chip chrome clay cliff cook crystal daisy dale dawn dean dell don drew earl edge eve excel faith fern ford fox frank
	gene ginger go grace grant gray green guy harry hazel heather hill holly honey hope hunter iris ivy jack jade jasmine jay joy
	june kit king lance lee lily mark marks mason matt max may miles miller misty nick norm olive oracle outlook page pat pearl penny
	pepper pierce poppy python ray reed rich rob robin rocky rose ruby rune rust sage sally sandy shell sky slack smith stone stripe
	sue summer swift target teams victor violet wade ward white will willow windows wolf wood word young zoom`)

// settleNames keeps the capital of a first word that another sentence shows to
// be a name, by giving it one in the middle.
func settleNames(planes []*Plane) {
	names := map[string]bool{}
	for _, p := range planes {
		for i := 1; i < p.Len(); i++ {
			if w := p.at(i); !w.bound && !w.quoted && !p.at(i+1).bound && !isPause(p.at(i-1)) && isTitleCase(w.text) {
				names[w.text] = true
			}
		}
	}
	for _, p := range planes {
		if w := p.at(0); p.capital && names[w.opening] && w.isNoun() {
			w.text, w.opening = w.opening, ""
		}
	}
}

func (p *Plane) opensWithName() bool {
	w := p.at(0)
	return w.isNoun() && w.opening == "" && isTitleCase(w.text) && isWord(w.text)
}

// mayOpenWithName reports whether the first word, though a common one, is
// probably a name if it stands beside one: "Gus and Hope".
func (p *Plane) mayOpenWithName(level Level) bool {
	w := p.at(0)
	return p.capital && w.opening != "" && w.isNoun() && !w.isPlural() && p.isSubject(0) && p.extent(0).End == 1 &&
		(givenNames[w.lower] || len(w.lower) <= len("jo") || level == Phrases && !inflect.Mass(w.lower))
}
