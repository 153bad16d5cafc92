package limit

const (
	// GrammarBytes bounds a grammar or lexicon file. A lexicon of 100,000
	// words is about 4 MB.
	GrammarBytes = 8 << 20

	// GrammarSymbols bounds the rules and the calls in them, not counting facts
	// and rules that start by spelling a word. Each costs a byte for every
	// word of the input.
	GrammarSymbols = 100_000

	// ClauseTokens bounds one rule or clause, and with it the depth of every
	// term that a grammar file holds.
	ClauseTokens = 20_000

	// GrammarSteps bounds the rules and clauses tried on all the planes of one
	// sentence: about a second's work.
	GrammarSteps = 20_000_000

	// GrammarDepth bounds the calls that nest without reading a word, and the
	// depth of a term that they build. Only a loop gets near it.
	GrammarDepth = 10_000

	// GrammarCells bounds the variables, calls and choices that one analysis
	// holds, and so keeps it to some tens of megabytes.
	GrammarCells = 500_000

	// TermSize bounds the symbols in a term that a grammar builds, and the
	// bytes in an atom. Sharing lets thirty steps describe a billion.
	TermSize = 10_000
)
