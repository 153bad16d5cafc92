package msgcompat

import "github.com/coordgen/coordgen/semantics"

// SharedDeterminer is a note on the conj node of "the man and woman", which may
// be two people or one.
const SharedDeterminer = "shared_determiner"

// conjunction returns a conj node for the site, without daughters. The right
// conjunct of any but the last is the rest of the list.
func (b *builder) conjunction(s *site, last bool) *semantics.Node {
	word := s.pair.Conj
	switch {
	case word == "and/or", word == "nor" && s.pair.Correlative == "": // "does not sing nor dance"
		word = "or"
	case word == "but" && s.pair.Correlative != "": // "not only"
		word = "but also"
	}
	var n *semantics.Node
	if own := b.Conjunctions[word]; own != nil && (last || word != "nor") {
		n = new(links).rename(own)
	} else {
		p, q := semantics.NewVariable(), semantics.NewVariable()
		n = &semantics.Node{
			Label: semantics.New("conj", semantics.New(word)),
			Item:  semantics.New("-", semantics.New("*", p, q), connect(word, p, q, last)),
		}
	}
	if s.nouns {
		n.Notes = []*semantics.Term{semantics.New(SharedDeterminer)}
	}
	return n
}

func connect(word string, p, q *semantics.Term, last bool) *semantics.Term {
	if last && (word == "nor" || word == "and not" || word == "but not") {
		q = semantics.New("not", q)
	}
	switch word {
	case "or":
		return semantics.New(";", p, q)
	case "but", "but not":
		return semantics.New("but", p, q)
	case "nor":
		p = semantics.New("not", p)
	}
	return semantics.New("&", p, q)
}
