package coordgen

// ParseOptions adjust how Parse splits.
type ParseOptions struct {
	All         bool // list every reading in Split.Readings
	Loose       bool // split wherever syntax allows, even where meaning shifts
	OneSentence bool // the text is exactly one sentence; do not look for sentence ends
}

// A Split is a text taken apart into simple sentences.
type Split struct {
	Text string `json:"text"`
	// Sentences is flat and in text order: the leftmost coordination varies slowest.
	Sentences []string `json:"sentences"`
	// Formula says how Sentences combine, with &, | and parentheses over their indexes.
	Formula string `json:"formula"`
	// Coordinations lists every one found, split or not.
	Coordinations []Coordination `json:"coordinations"`
	// Readings holds every reading, best first, if ParseOptions.All was set.
	Readings []*Split `json:"readings,omitempty"`
}

// A Coordination is a list of conjuncts in Split.Text. Its offsets are
// half-open and count Unicode code points.
type Coordination struct {
	CC        [2]int   `json:"cc"` // the last conjunction
	Conjuncts [][2]int `json:"conjuncts"`
	Split     bool     `json:"split"`
	Reason    string   `json:"reason,omitempty"` // why it was kept whole
}
