// Package linearize turns simple sentences into a conjoined one, and back
// (Fong & Berwick 1985). It knows words, and no grammar.
//
// Between the two stands a [Track]: the union seen from above, where the simple
// sentences, its planes, run together over shared words and part at each [Pair].
//
//	┌ John ┐       ┌ ice-cream ┐
//	┤      ├ liked ┤           ├
//	└ Mary ┘       └ chocolate ┘
//
// [Unite] makes a track from planes and [Track.Planes] lists them again.
// [Track.Linearize] reads a track out as conjoined words and [Fold] takes them
// back. Where the conjuncts are not known, a [Reader] searches for them.
package linearize

import "strings"

// A Word is a word or a punctuation mark.
type Word struct {
	Text string
	At   int // where it came from, as the caller counts; Inserted if from nowhere
}

// Inserted marks the words that linearization adds: conjunctions and commas.
const Inserted = -1

// Number returns the texts as words that are At their indexes.
func Number(texts []string) []Word {
	words := make([]Word, len(texts))
	for i, text := range texts {
		words[i] = Word{text, i}
	}
	return words
}

// Texts returns the text of each word.
func Texts(words []Word) []string {
	texts := make([]string, len(words))
	for i, word := range words {
		texts[i] = word.Text
	}
	return texts
}

// A Span is the half-open range of words [Start, End).
type Span = struct{ Start, End int }

// A Track is a sequence of shared words and pairs.
type Track []Step

// A Step is a Pair or, if that is nil, a Word.
type Step struct {
	Word
	Pair *Pair
}

// A Pair holds equivalent strings, two or more. Each plane takes one of them.
type Pair struct {
	Conj        string  // "and", "or", "as well as"
	Members     []Track // each may hold pairs of its own
	Correlative string  // "both", "either", "neither", or none

	// Separator, if set, is written between all members, even two. Otherwise
	// only a list of three or more has commas.
	Separator string

	// On a Path other than Plain, pairs of one track go in step: a pair that
	// Follows takes the same member as the last one on its Path that does not.
	Path    Path
	Follows bool

	// Of is the index of the coordination that Fold made the pair from.
	Of int
}

// A Path is a way through the pairs of a track.
type Path uint8

// The paths, for the planes "John liked tea" and "Mary liked milk".
const (
	Plain        Path = iota // John and Mary liked tea and milk
	Respectively             // John and Mary liked tea and milk respectively
	Gapping                  // John liked tea and Mary milk
)

// Line returns the track of words with no pair.
func Line(words []Word) Track {
	t := make(Track, len(words))
	for i, word := range words {
		t[i].Word = word
	}
	return t
}

// InStep returns the indexes of the pair at t[lead] and of those that follow it.
func (t Track) InStep(lead int) []int {
	steps := []int{lead}
	path := t[lead].Pair.Path
	for i := lead + 1; i < len(t) && path != Plain; i++ {
		if p := t[i].Pair; p != nil && p.Path == path {
			if !p.Follows {
				break
			}
			steps = append(steps, i)
		}
	}
	return steps
}

// Choose returns the track of the planes that take member k of the pair at
// t[lead], and of the pairs that follow it.
func (t Track) Choose(lead, k int) Track {
	chosen := make(Track, 0, len(t)+len(t[lead].Pair.Members[k]))
	from := 0
	for _, i := range t.InStep(lead) {
		chosen = append(append(chosen, t[from:i]...), t[i].Pair.Members[k]...)
		from = i + 1
	}
	return append(chosen, t[from:]...)
}

// First returns the plane that takes the first member of every pair.
func (t Track) First() []Word { return t.appendFirst(make([]Word, 0, len(t)+4)) }

func (t Track) appendFirst(words []Word) []Word {
	for _, step := range t {
		if step.Pair == nil {
			words = append(words, step.Word)
		} else {
			words = step.Pair.Members[0].appendFirst(words)
		}
	}
	return words
}

// Width returns the number of words in the First plane.
func (t Track) Width() int {
	n := 0
	for _, step := range t {
		if step.Pair == nil {
			n++
		} else {
			n += step.Pair.Members[0].Width()
		}
	}
	return n
}

// String prints the pairs in braces, and an equals sign before one that follows:
//
//	{John and Mary} liked ={tea and milk}
func (t Track) String() string {
	parts := make([]string, len(t))
	for i, step := range t {
		parts[i] = step.Text
		if p := step.Pair; p != nil {
			members := make([]string, len(p.Members))
			for k, member := range p.Members {
				members[k] = member.String()
			}
			parts[i] = "{" + strings.Join(members, " "+p.Conj+" ") + "}"
			if p.Follows {
				parts[i] = "=" + parts[i]
			}
		}
	}
	return strings.Join(parts, " ")
}
