// Package syntax holds the analysis of one English sentence, whether the
// trained model made it or the user brought it as CoNLL-U.
package syntax

// A Sentence is a text with its tokens, their dependency tree and its
// coordinations.
type Sentence struct {
	Text          string
	Tokens        []Token
	Coordinations []Coordination // in the order of their last conjunction
}

// A Token is a word or a punctuation mark. Contractions are two tokens, as in
// the treebanks: "do" "n't", "Ann" "'s".
type Token struct {
	Text       string // Sentence.Text[Start:End]
	Start, End int    // in bytes
	Tag        string // Penn Treebank; it carries number, person and tense: NNS, VBZ, VBD
	Head       int    // index of the governor, or -1 for the root
	Rel        string // Universal Dependencies v2, with subtype: "nsubj:pass"
}

// A Span is the half-open range of tokens [Start, End).
type Span struct{ Start, End int }

// A Coordination is a list of conjuncts. What they share lies outside them,
// as do a correlative and the commas that part them:
//
//	both the [row] and [column] fields
//
// Two coordinations are disjoint, or one lies inside a conjunct of the other.
type Coordination struct {
	Conjunctions []Span  // two in "A and B and C"; three tokens in "as well as"
	Conjuncts    []Span  // at least two, in text order
	Score        float64 // the parser's confidence in the boundaries, from 0 to 1
}
