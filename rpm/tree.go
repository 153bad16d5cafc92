package rpm

import (
	"errors"
	"strings"
)

// A Tree is a phrase structure tree. A node with no Kids is a word.
type Tree struct {
	Label string // a category, or the word
	Kids  []Tree
}

// String prints t in labelled brackets: (S (NP Alice) (VP left)).
func (t Tree) String() string {
	if len(t.Kids) == 0 {
		return t.Label
	}
	parts := []string{t.Label}
	for _, kid := range t.Kids {
		parts = append(parts, kid.String())
	}
	return "(" + strings.Join(parts, " ") + ")"
}

// FromTree returns the marker of a tree.
func FromTree(t Tree) *Marker {
	var words []string
	var phrases []Phrase
	var visit func(Tree)
	visit = func(t Tree) {
		if len(t.Kids) == 0 {
			words = append(words, t.Label)
			return
		}
		i := len(phrases)
		phrases = append(phrases, Phrase{Category: t.Label, Start: len(words)})
		for _, kid := range t.Kids {
			visit(kid)
		}
		phrases[i].End = len(words)
	}
	visit(t)
	return FromPhrases(words, phrases)
}

// Tree returns the tree of a valid marker. A set does not say which of two
// categories of the same words is the higher, so they keep the order of Phrases.
func (m *Marker) Tree() (Tree, error) {
	if len(m.phrases) == 0 || !m.Valid() {
		return Tree{}, errors.New("rpm: the set is not the marker of one tree")
	}
	t, _ := m.subtree(m.phrases)
	return t, nil
}

// subtree builds the first of the phrases, and returns those that lie after it.
func (m *Marker) subtree(phrases []Phrase) (Tree, []Phrase) {
	p, rest := phrases[0], phrases[1:]
	t := Tree{Label: p.Category}
	for at := p.Start; at < p.End; {
		kid, end := Tree{Label: m.words[at]}, at+1
		if len(rest) > 0 && rest[0].Start == at {
			end = rest[0].End
			kid, rest = m.subtree(rest)
		}
		t.Kids, at = append(t.Kids, kid), end
	}
	return t, rest
}
