package faithful

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/coordgen/coordgen/internal/casing"
	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/site"
	"github.com/coordgen/coordgen/internal/syntax"
)

// Names and idioms with a conjunction, one a line; tools/wordlists derives them.
//
//go:embed phrases.txt
var phraseTable string

// A setPhrase is its words, and how many come before the conjunction.
type setPhrase struct {
	words  []string
	before int
}

// setPhrases is keyed by the word before the conjunction.
var setPhrases = sync.OnceValue(func() map[string][]setPhrase {
	table := make(map[string][]setPhrase, 500)
	for line := range strings.Lines(phraseTable) {
		words := strings.Fields(line)
		for i := 1; i < len(words); i++ {
			if words[i] == "and" || words[i] == "or" {
				table[words[i-1]] = append(table[words[i-1]], setPhrase{words, i})
			}
		}
	}
	return table
})

// SetPhrase reports whether the conjunction at a token is part of a known name or idiom.
func SetPhrase(tokens []syntax.Token, at int) bool {
	if at == 0 {
		return false
	}
	return slices.ContainsFunc(setPhrases()[strings.ToLower(tokens[at-1].Text)], func(p setPhrase) bool {
		start := at - p.before
		return start >= 0 && start+len(p.words) <= len(tokens) &&
			slices.EqualFunc(tokens[start:start+len(p.words)], p.words, func(t syntax.Token, word string) bool { return strings.EqualFold(t.Text, word) })
	})
}

// fixed keeps what only looks like a coordination.
func (j *judge) fixed() Verdict {
	at := j.c.ConjAt.Start
	set := SetPhrase(j.Tokens, at) && (len(j.c.Heads) == 2 || j.Name(at+1) || !j.Noun(at+1)) && !j.c.Apart && j.c.Group == 0
	switch {
	case set && j.Capitalized(j.c.End()-1):
		return Keep(Name, site.None)
	case set:
		return Keep(Idiom, site.None)
	case j.number():
		return Keep(Number, site.None)
	case j.name():
		return Keep(Name, site.None)
	case j.idiom():
		return Keep(Idiom, site.None)
	case !site.Among(j.c.Conj, "and or but nor"):
		return Keep(Comparison, at) // rather than, versus, plus
	}
	return Verdict{}
}

const (
	fractions = "half quarter quarters third thirds fifth fifths eighth eighths tenth tenths 1/2 1/4 3/4 ½"
	units     = `year month week day hour minute second foot inch pound ounce dollar cent stone degree metre meter
		centimetre centimeter mile yard shilling penny euro`
	bounds = `more less fewer older younger over under above below greater higher lower later earlier longer shorter larger
		smaller newer better worse up so thereabouts beyond after before`
)

// number finds "two and a half", "18 or older", "three or four", "an hour and ten minutes".
func (j *judge) number() bool {
	c := j.c
	before, after := c.ConjAt.Start-1, c.ConjAt.End
	numeral := func(i int) bool { return j.Tag(i) == "CD" }
	counted := j.Find(c.Start()-2, c.ConjAt.Start, numeral) != site.None
	switch {
	case c.Conj == "or":
		return j.Is(after, bounds) && (counted || j.Is(after, "so more less")) && (c.Last().End == after+1 || numeral(before)) ||
			numeral(after) && len(c.Heads) == 2 &&
				(c.Kind == site.Modifier || j.Is(after, "two three") && c.Last().End == after+1) ||
			j.Says(after, "equal to") || j.Says(before-1, "equal to")
	case c.Conj != "and" || c.Group != 0:
		return false
	case j.Is(after, "a one two three") && j.Is(after+1, fractions) && j.Word(after+2) != "of",
		j.Is(after, fractions) && numeral(before):
		return true
	case j.Is(before, "hundred thousand million billion") && numeral(after) &&
		!j.Is(c.Last().End-1, "hundred thousand million billion"):
		return true
	case j.Is(after, bounds) && counted && c.Last().End == after+1,
		numeral(before) && j.Is(after, "under over up above below older younger") && !j.Tagged(after+1, "CD DT"):
		return true
	}
	return j.every(func(head int) bool {
		return site.Among(j.Lemma(head), units) &&
			j.Kid(head, "nummod det") != site.None
	}) && j.Lemma(c.Heads[0]) != j.Lemma(c.Heads[1])
}

const institutions = `department ministry office bureau institute institutes academy school college university faculty museum
	commission committee council center centre centers agency administration association society board court division secretary
	minister journal act convention treaty organization organisation federation union foundation company corporation inc inc. ltd
	ltd. co co. corp corp. llp llc sons award prize medal order church hospital service authority railway railroad bank fund program programme`

// name finds "Procter & Gamble", "Crime and Punishment", "the Food and Drug
// Administration": capitals where the words are not names of their own.
func (j *judge) name() bool {
	c := j.c
	before, after := c.ConjAt.Start-1, c.ConjAt.End
	if j.Word(before) == "," {
		before--
	}
	if j.Word(after) == "the" {
		after++
	}
	if !j.Capitalized(before) || !j.Capitalized(after) || j.clauses() || c.Apart || c.Group != 0 || j.shouted() {
		return false
	}
	word := func(i int) bool {
		return (casing.Common(j.Word(i)) || inflect.Mass(j.Word(i)) || abstract(j.Word(i))) &&
			j.Tokens[i].Text != strings.ToUpper(j.Tokens[i].Text)
	}
	owner := j.Head(j.Lead(j.anchor))
	switch {
	case j.Word(c.ConjAt.Start) == "&" || j.Capitalized(c.ConjAt.Start), j.Word(before) == j.Word(after) && c.Last().End == after+1:
		return true
	case c.Conj != "and":
		return false
	case c.Kind == site.Modifier && j.Capitalized(j.anchor):
		return !j.Plural(j.anchor) && (casing.Common(j.Word(j.anchor)) || j.Is(j.anchor, institutions))
	case j.Rel(j.Lead(j.anchor)) == "nmod" && j.Capitalized(owner) && owner != j.First() &&
		(j.Is(owner, institutions) || j.every(word)):
		return true
	case len(c.Heads) == 2 && c.Conjuncts[0].End-c.Start() == 1 && j.Is(c.End()-1, institutions) && c.ConjAt.End == after &&
		c.End()-after <= 2 && j.Word(c.Start()-1) == "the":
		return true
	}
	bare := c.Conjuncts[0].End-c.Start() == 1 && c.Last().End == after+1
	return bare && word(before) && word(after) && len(c.Heads) == 2 && c.Kind != site.Modifier && !j.agreesPlural()
}

// abstract reports whether a word ends as abstract nouns do, and names do not.
func abstract(word string) bool {
	return slices.ContainsFunc([]string{"ility", "tion", "ment", "ness", "ism", "ology", "ship"}, func(ending string) bool { return strings.HasSuffix(word, ending) })
}

// shouted reports whether the text is all in capitals round the site.
func (j *judge) shouted() bool {
	text := j.Text[j.Tokens[j.c.Start()].Start:j.Tokens[j.c.End()-1].End]
	return text == strings.ToUpper(text) && j.Word(j.c.ConjAt.Start) != "&"
}

// agreesPlural reports whether the site is the subject of a verb that does not show it to be one thing.
func (j *judge) agreesPlural() bool {
	verb := j.Tensed(j.Predicate(j.c))
	return verb != site.None && j.Tag(verb) != "VBZ" && j.Word(verb) != "was"
}

// idiom finds "more and more", "try and stop me", "and so on", "whether or not", "all but one".
func (j *judge) idiom() bool {
	c := j.c
	before, after := c.ConjAt.Start-1, c.ConjAt.End
	oneWord := c.Conjuncts[0].End-c.Start() == 1
	switch {
	case j.Word(before) == j.Word(after) && oneWord && len(c.Heads) == 2 && (!j.Noun(before) || c.Last().End == after+1):
		return true
	case j.Says(after, "so on, so forth, the like, vice versa, suchlike, whatnot, what not, what have you, elsewhere, otherwise ., otherwise )") && c.Kind != site.Clause,
		j.Says(after, "vice versa"), c.Conj == "or" &&
			j.Word(after) == "so", j.Is(c.End()-1, "etc etc."), j.Is(c.End()+1, "etc etc.") && j.Word(c.End()) == ",":
		return true
	case c.End()-c.Last().Start <= 2 &&
		j.Is(c.End()-1, "not more all otherwise something whatever anything everything stuff such other another beyond both no"):
		return true
	case j.Name(before) && c.Last().End == after+1 &&
		j.Is(after, "colleagues coworkers co-workers collaborators associates company co. friends family sons others"):
		return true
	case c.Conj == "but" && c.Kind == site.Noun && c.Correlative == "" && !slices.Contains(c.Denied, true) &&
		j.Is(j.Shared(c.Heads[0], "det"), "every all any each no"):
		return true
	case c.Conj == "but":
		return j.Is(before, "all nothing anything everything none nobody anyone everyone anywhere nowhere help choice") ||
			j.Is(before, "some") && j.Word(after) == "not"
	}
	return c.Conj == "and" && (oneWord && j.Is(before, "try go come nice good") && (c.Kind == site.Verb || j.Is(before, "nice")) ||
		j.Says(before-1, "go ahead, went ahead, goes ahead, be sure"))
}

// quoted keeps words that are inside quotation marks. A quotation may have
// begun in an earlier sentence, or go on into the next.
func (j *judge) quoted() Verdict {
	depth, opener := 0, site.None
	for i := range j.Tokens {
		if j.Is(i, "( ) [ ] { }") {
			continue
		}
		side := j.Side(i)
		if i == j.c.ConjAt.Start && depth > 0 {
			return Keep(Quotation, opener)
		}
		if depth == 0 && side < 0 && i > j.c.ConjAt.Start && (j.Is(i, `" ”`) || j.Mark(i-1)) {
			return Keep(Quotation, i)
		}
		if depth = max(depth+side, 0); side > 0 {
			opener = i
		}
	}
	return Verdict{}
}

// asked keeps a question whole, unless it is several questions.
func (j *judge) asked() Verdict {
	mark := j.Find(j.c.End()-1, len(j.Tokens), func(i int) bool { return strings.HasPrefix(j.Word(i), "?") })
	first := j.First()
	inverted := j.Finite(first) && site.Among(j.Rel(first), "aux cop") && j.Kid(j.Head(first), "nsubj") > first &&
		j.Rel(j.Head(first)) == "root"
	if mark == site.None && !inverted && !(j.Tagged(first, "WP WRB") && j.Finite(first+1) && j.Rel(first+1) == "aux") {
		return Verdict{}
	}
	asks := func(span int) bool { return j.Tagged(span, "WP WRB WDT") || j.Finite(span) }
	if j.c.Kind == site.Clause && j.c.Start() == first && asks(first) && asks(j.c.Last().Start) {
		return Verdict{}
	}
	return Keep(Question, mark)
}
