package task

// The values that a flag or a query parameter may take.
var (
	Conjunctions   = []string{"and", "or", "but"}
	Styles         = []string{"respectively", "gapping", "clauses"}
	LogicNotations = []string{"text", "prolog", "tptp", "smtlib", "unicode", "latex"}
	TreeNotations  = []string{"text", "brackets", "dot", "svg"}
	UnionNotations = []string{"text", "svg"}
)

// Notation returns a notation's name for the library, to which "text" is the empty default.
func Notation(name string) string {
	if name == "text" {
		return ""
	}
	return name
}
