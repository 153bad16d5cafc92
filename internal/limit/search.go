package limit

import "time"

const (
	// Conjunctions bounds the conjunctions and commas of a sentence that a
	// grammar or a recogniser reads, and with them the depth of nesting.
	Conjunctions = 100

	// SearchPlanes bounds the simple sentences that a grammar or recogniser is
	// asked about for one sentence. A chain of 20 conjuncts needs about 200.
	SearchPlanes = 5000

	// UnionWords bounds the words in all the members of a union that is printed.
	// The marker of a 1,000-word sentence has about two million.
	UnionWords = 5_000_000

	// RecognizerWait is how long an outside recogniser has for one answer. Link
	// Grammar loads its dictionary in under a second.
	RecognizerWait = 10 * time.Second
)
