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
	quantityField  = 23
	stateField     = 26
	substanceField = 27
	timeField      = 28
	bodyField      = 29
	speechField    = 32
	contactField   = 35
	motionField    = 38
)

// entry returns a word's line in the table, less the word itself. The format
// is described in internal/lexicon/table.go.
func (w *word) entry(spelling string) string {
	var fields []string
	letters := [classes]string{w.nounKinds(), w.verbFrames(spelling), w.adjectiveKinds(), ""}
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

func (w *word) nounKinds() string {
	in := func(fields ...int) bool { return slices.Contains(fields, w.field) }
	mass := in(substanceField, attributeField, feelingField, stateField)
	if w.singular >= 3 {
		mass = w.bare*5 >= w.singular*2
	}
	animate := in(personField, animalField)
	return letter("m", mass && !animate) + letter("b", w.bare >= 3 && !mass && !animate) + letter("a", animate) +
		letter("t", in(animalField, artifactField, foodField, plantField)) +
		letter("u", in(quantityField, timeField))
}

func (w *word) adjectiveKinds() string {
	return letter("p", w.participle > w.seen[adjective])
}

// Model-written corrections, for common verbs whose counts mislead: "you know"
// is no intransitive, and "Ann left" is too common to be a last resort.
const (
	keepsObject  = "approach follow help hug kiss know photograph remember scold understand warn"
	dropsObject  = "answer drive leave lose meet open paint pass pay read sign start study teach win write"
	seldomObject = "applaud cheer nod resign shout sing swim wave whisper"
)

func among(words, word string) bool { return slices.Contains(strings.Fields(words), word) }

// verbFrames gives a small letter for a usual frame and a capital for a rare
// one. WordNet's evidence counts as much as a few sentences of a treebank.
func (w *word) verbFrames(lemma string) string {
	const prior = 6
	share := func(frame string) float64 {
		listed := 0.0
		if w.weight > 0 {
			listed = w.frames[frame] / w.weight
		}
		return (float64(w.uses[frame]) + prior*listed) / float64(w.active+prior)
	}
	var out strings.Builder
	for frame := range strings.SplitSeq("i t d c f o g l k", " ") {
		usual := share(frame) >= 0.08
		switch frame {
		case "i": // "saw and heard a man" has one object for both verbs
			usual = share("i") >= 0.3*(share("i")+share("t")) && !among(keepsObject, lemma) ||
				among(dropsObject, lemma) || among(seldomObject, lemma)
		case "t": // "slept or thanked Bo" has not
			noise := w.frames["n"] > w.weight/2 && w.frames["i"] > w.weight/2 && w.frames["s"] < w.weight/5 && w.uses["t"] < 3
			usual = share("t") > 0.35*(share("i")+share("p")+share("t")) && !noise && !among(seldomObject, lemma) ||
				among(keepsObject, lemma)
		case "d", "k":
			usual = false
		}
		if usual {
			out.WriteString(frame)
		} else if w.frames[frame] > 0 || w.uses[frame] >= 2 {
			out.WriteString(strings.ToUpper(frame))
		}
	}
	out.WriteString(letter("m", w.frames["m"] > w.weight/3))
	for preposition := range strings.FieldsSeq("about against as at for from in into of on to with") {
		least := 0.12
		if among("from into to", preposition) { // seldom a mere circumstance, as "in" and "on" are
			least = 0.03
		}
		if w.uses[preposition] >= 2 && share(preposition) >= least || w.frames[preposition] > w.weight/2 {
			out.WriteString("," + preposition)
		}
	}
	return out.String()
}

func letter(s string, holds bool) string {
	if holds {
		return s
	}
	return ""
}
