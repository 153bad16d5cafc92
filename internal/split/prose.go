package split

import (
	"strings"
	"unicode"

	"github.com/coordgen/coordgen/internal/casing"
	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/site"
)

// prose reports whether the text is an English sentence, and if not may return a
// token that shows it. A parser finds conjuncts in anything: in `if a and b:`,
// in a table's row, in the French "or".
func (sp *splitter) prose() (cue int, ok bool) {
	depth, plain, known := 0, 0, 0
	for i, t := range sp.Tokens {
		if sp.Is(i, "( ) [ ]") {
			depth += sp.Side(i)
		}
		columns := i > 0 && strings.Contains(sp.Text[sp.Tokens[i-1].End:t.Start], "\t") && i > sp.First()
		call := sp.Word(i) == "(" && i > 0 && sp.Tokens[i-1].End == t.Start && len(sp.Word(i-1)) > 2 && !sp.Capitalized(i-1) &&
			!sp.Mark(i-1)
		call = call || strings.HasSuffix(t.Text, ")") && strings.Index(t.Text, "(") > 2 && sp.Word(i-1) == ":"
		if columns || depth <= 0 && sp.Is(i, "= == != := => -> && || | { } < >") && sp.Tag(i+1) != "CD" ||
			sp.Is(i, "| { == !=") || call {
			return i, false
		}
		if !strings.ContainsFunc(t.Text, func(r rune) bool { return !unicode.IsLetter(r) || unicode.IsUpper(r) }) && t.Tag != "CC" {
			if plain++; casing.Common(t.Text) || inflect.IsVerb(sp.Lemma(i)) {
				known++
			}
		}
	}
	const fewWords = 2 // below this, the share of known words says nothing
	sentence := sp.Loose || sp.Find(0, len(sp.Tokens), func(i int) bool { return sp.Verb(i) && sp.Tag(i) != "VBG" }) != site.None
	return site.None, sentence && (plain < fewWords || known*3 >= plain)
}
