package coordgen

// GenerateOptions adjust [Engine.Generate] and [Engine.Group]. The zero value
// asks for the most natural faithful sentence, joined by "and".
type GenerateOptions struct {
	// Conj is "and", "or" or "but". Empty means "and".
	Conj string

	// Style is "respectively", "gapping" or "clauses". Sentences that do not
	// allow the style are joined as if it were empty.
	Style string

	// All lists every linearization in Join.Alternatives.
	All bool

	// Loose shares whatever syntax allows, even where the meaning shifts.
	Loose bool

	// NoOxfordComma writes "A, B and C" for "A, B, and C".
	NoOxfordComma bool
}

// A Join is several sentences said as one.
type Join struct {
	Sentences []string `json:"sentences"`
	Text      string   `json:"text"`

	// Covers holds the index in the input of each of Sentences, counting
	// from 0. Only Group sets it.
	Covers []int `json:"covers,omitempty"`

	// Alternatives holds every linearization, best first, if All was set.
	Alternatives []Alternative `json:"alternatives,omitempty"`
}

// An Alternative is one way to join the sentences. It is faithful if it says
// what they say, no more and no less.
type Alternative struct {
	Text     string `json:"text"`
	Faithful bool   `json:"faithful"`
}
