package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// WordNet's lexicographer files that say something about a word's grammar.
const (
	animalField    = 5
	artifactField  = 6
	attributeField = 7
	feelingField   = 12
	foodField      = 13
	personField    = 18
	plantField     = 20
	stateField     = 26
	substanceField = 27
	bodyField      = 29
	speechField    = 32
	contactField   = 35
	motionField    = 38
)

// entry returns a word's line in the table, less the word itself. The format
// is described in internal/lexicon/table.go.
func (w *word) entry(spelling string) string {
	var fields []string
	letters := [classes]string{w.nounKinds(spelling), w.verbFrames(spelling), w.adjectiveKinds(), ""}
	for class, name := range "nvar" {
		if count := w.count(class, spelling); count > 0 {
			// Half powers of two fit every count into one character.
			level := min(int(2*math.Log2(count*4)), 35)
			fields = append(fields, fmt.Sprintf("%c%c%s", name, "0123456789abcdefghijklmnopqrstuvwxyz"[level], letters[class]))
		}
	}
	if marks := w.marks(); marks != "" {
		fields = append(fields, "="+marks)
	}
	return strings.Join(fields, " ")
}

// count estimates how often the word is of a class, and is 0 if it never is.
func (w *word) count(class int, spelling string) float64 {
	seen := w.seen[class]
	if w.senses[class] == 0 && (seen < 3 || seen*20 < w.open()) {
		return 0 // a slip of the writer or the tagger
	}
	// WordNet has "a" the vitamin and "in" the inch; "can" and "will" are real nouns.
	if w.function() && seen*20 < w.closed && (class > verb || len(spelling) < 3 || w.tagged[class] < 2) {
		return 0
	}
	return float64(seen+w.tagged[class]) + float64(min(w.senses[class], 4))/4
}

func (w *word) open() int { return w.seen[noun] + w.seen[verb] + w.seen[adjective] + w.seen[adverb] }

func (w *word) function() bool { return w.closed >= 3 && w.closed > w.open() && w.closed > w.proper }

func (w *word) marks() string {
	common := w.open() + w.participle
	listed := w.senses != [classes]int{}
	return letter("f", w.function()) +
		letter("p", !w.function() && (w.proper >= 2 && w.proper > 2*common || w.instance && !listed && common == 0)) +
		letter("c", w.modifier >= 3 && !w.function()) +
		letter("s", w.surname && !w.function())
}

func (w *word) nounKinds(lemma string) string {
	in := func(fields ...int) bool { return slices.Contains(fields, w.field) }
	mass := in(substanceField, attributeField, feelingField, stateField)
	if w.singular >= 3 {
		mass = w.bare*5 >= w.singular*2
	}
	animate := in(personField, animalField)
	return letter("m", mass && !animate) + letter("b", w.bare >= 3 && !mass && !animate) + letter("a", animate) +
		letter("t", in(animalField, artifactField, foodField, plantField)) +
		letter("u", w.unit || among("decade degree foot month percent pound week year", lemma))
}

func (w *word) adjectiveKinds() string {
	return letter("p", w.participle > w.seen[adjective])
}

// Model-written corrections, for common verbs whose counts mislead: "you know"
// is no intransitive, and "Ann left" is too common to be a last resort.
const (
	keepsObject  = "approach follow help hug inform kiss know notify photograph remember scold understand wake warn"
	dropsObject  = "answer drive leave lose meet open paint pass pay read sign start study teach win write"
	eitherWay    = "ascend bet blow descend preach"
	seldomObject = "applaud cheer nod resign shout sing swim wave whisper"
)

func among(words, word string) bool { return slices.Contains(strings.Fields(words), word) }

// verbFrames gives a small letter for a usual frame and a capital for a rare
// one, then the prepositions that follow an object.
func (w *word) verbFrames(lemma string) string {
	var out strings.Builder
	for frame := range strings.SplitSeq("i t d c f o g l k", " ") {
		if w.usually(frame, lemma) {
			out.WriteString(frame)
		} else if w.sometimes(frame) {
			out.WriteString(strings.ToUpper(frame))
		}
	}
	out.WriteString(letter("m", w.listed("m") > 1.0/3))
	for preposition := range strings.FieldsSeq("about against as at for from in into of on to with") {
		least := 0.12
		if among("from into to", preposition) { // seldom a mere circumstance, as "in" and "on" are
			least = 0.03
		}
		if w.uses[preposition] >= 2 && w.share(preposition) >= least || w.listed(preposition) > 0.5 {
			out.WriteString("," + preposition)
		}
	}
	return out.String()
}

// listed is the share of a verb's uses, by WordNet, that could have a frame.
func (w *word) listed(frame string) float64 {
	if w.weight == 0 {
		return 0
	}
	return w.frames[frame] / w.weight
}

// share is how often a verb has a frame. WordNet counts as a few sentences.
func (w *word) share(frame string) float64 {
	const prior = 6
	return (float64(w.uses[frame]) + prior*w.listed(frame)) / float64(w.active+prior)
}

func (w *word) usually(frame, lemma string) bool {
	bare, object := w.share("i"), w.share("t")
	switch frame {
	case "i": // not "saw", since "saw and heard a man" has one object for both
		personal := w.listed("s") > 0.5 && w.uses["i"] < 3
		return bare >= 0.3*(bare+object) && !personal && !among(keepsObject, lemma) ||
			among(dropsObject, lemma) || among(seldomObject, lemma)
	case "t": // not "coughed", since "coughed or thanked Bo" has not
		noise := w.listed("n") > 0.5 && w.listed("i") > 0.5 && w.listed("s") < 0.2 && w.uses["t"] < 3
		return object > 0.35*(bare+w.share("p")+object) && !noise && !among(seldomObject, lemma) ||
			among(keepsObject+" "+eitherWay, lemma)
	case "d", "k":
		return false
	}
	return w.share(frame) >= 0.08
}

func (w *word) sometimes(frame string) bool {
	if frame != "t" {
		return w.frames[frame] > 0 || w.uses[frame] >= 2
	}
	// "The tent sleeps six" would let in *"the car that Ann heard and Bob slept".
	if w.listed("n") > 0.5 && w.listed("t") < 0.08 && w.uses["t"] < 3 {
		return false
	}
	return w.uses["t"] >= 2 || w.frames["t"]+w.frames["d"]+w.frames["o"] > 0
}

func letter(s string, holds bool) string {
	if holds {
		return s
	}
	return ""
}
