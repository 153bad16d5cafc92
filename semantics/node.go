package semantics

// A Node is a node of a modifier structure tree: a phrase, what it means by
// itself, and the phrases that modify it.
type Node struct {
	Label *Term // the non-terminal with its arguments: nounph(X,def)
	Item  *Term // the semantic item, Operator-Form: l-man(X)
	Kids  []*Node

	// Start and End bound the words that the phrase covers. A trace covers none.
	Start, End int

	// Notes are what a grammar's rule said about the phrase beyond its
	// meaning, such as the agreement that it has or wants.
	Notes []*Term
}
