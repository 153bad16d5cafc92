package inflect

import (
	_ "embed"
	"strings"
	"sync"
)

// Each line is a verb, commonest first, and if the rules would miss them its
// past, past participle and -ing form, then any other forms that occur.
//
//go:embed verbs.txt
var verbTable string

type verbForms struct {
	rank      map[string]int
	irregular map[string][]string // past, past participle, -ing
	lemma     map[string]string   // of the irregular forms
}

var verbs = sync.OnceValue(func() verbForms {
	v := verbForms{make(map[string]int, 9000), make(map[string][]string, 1200), make(map[string]string, 2600)}
	for line := range strings.Lines(verbTable) {
		lemma, rest, irregular := strings.Cut(strings.TrimSpace(line), " ")
		v.rank[lemma] = len(v.rank)
		if !irregular {
			continue
		}
		v.irregular[lemma] = strings.Fields(rest)
		for _, form := range v.irregular[lemma] {
			if _, taken := v.lemma[form]; !taken {
				v.lemma[form] = lemma
			}
		}
	}
	return v
})

// IsVerb reports whether a word is the plain form of a known verb.
func IsVerb(lemma string) bool {
	_, ok := verbs().rank[strings.ToLower(lemma)]
	return ok
}

// Lemma returns a word's dictionary form, in lower case, given its Penn tag:
// "saw" is "see" as VBD and "saw" as VB or NN. Only nouns and verbs change.
func Lemma(word, tag string) string {
	word = strings.ToLower(word)
	switch tag {
	case "NNS", "NNPS":
		return Singular(word)
	case "VB", "VBP", "VBZ", "VBD", "VBN", "VBG":
		return verbLemma(word, tag)
	}
	return word
}

func verbLemma(word, tag string) string {
	switch strings.Replace(word, "’", "'", 1) {
	case "am", "is", "are", "was", "were", "been", "being", "'m", "'re", "'s", "ai":
		return "be"
	case "has", "'ve", "'d":
		return "have"
	}
	if tag == "VB" || tag == "VBP" {
		return word
	}
	if i := strings.LastIndexByte(word, '-'); i > 0 && i < len(word)-1 {
		return word[:i+1] + verbLemma(word[i+1:], tag)
	}
	v := verbs()
	if lemma, ok := v.lemma[word]; ok && tag != "VBZ" {
		return lemma
	}
	best, bestRank := "", len(v.rank)
	for _, stem := range stems(word) {
		if rank, ok := v.rank[stem]; ok && rank < bestRank && inflects(stem, word) {
			best, bestRank = stem, rank
		}
	}
	if best == "" {
		return guessLemma(word)
	}
	return best
}

// stems lists what a regular form might come from.
func stems(word string) []string {
	for _, ending := range []string{"ies", "ied", "ying", "ing", "ed", "es", "s"} {
		if stem, ok := strings.CutSuffix(word, ending); ok {
			return []string{stem, stem + "e", stem + "y", stem + "ie", stem + "i", stem + "ye"}
		}
	}
	return nil
}

func inflects(lemma, form string) bool {
	return form == verbForm(lemma, "VBZ") || form == RegularVerb(lemma, "VBD") || form == verbForm(lemma, "VBG")
}

// guessLemma undoes the rules for a verb that is in no table: "upregulated", "blogged".
func guessLemma(word string) string {
	stem, ok := strings.CutSuffix(word, "ed")
	if !ok {
		stem, ok = strings.CutSuffix(word, "ing")
	}
	n := len(stem)
	switch {
	case !ok || n < 3:
		return dropS(word)
	case hasSuffix(word, "ied"):
		return stem[:n-1] + "y"
	case stem[n-1] == stem[n-2] && !hasSuffix(stem, "l", "s", "f", "z"):
		return stem[:n-1]
	case hasSuffix(stem, "at", "iz", "is", "yz", "ys", "v", "c", "u", "ur", "ut", "od", "id", "ag", "rg", "dg", "os", "rs", "yp", "ar", "ac", "am", "in"),
		consonantThen(stem, 'l') && stem[n-2] != 'l':
		return stem + "e"
	}
	return stem
}

// Verb returns the form of a verb that a Penn tag names: VB, VBP, VBZ, VBD, VBN
// or VBG. For "be" VBP is "are" and VBD "was"; Agree makes the other persons.
func Verb(lemma, tag string) string {
	lower := strings.ToLower(lemma)
	i := strings.LastIndexByte(lower, '-') + 1
	return recase(lower[:i]+verbForm(lower[i:], tag), lemma, lower)
}

func verbForm(lemma, tag string) string {
	switch {
	case lemma == "be" && tag == "VBP":
		return "are"
	case lemma == "be" && tag == "VBZ":
		return "is"
	case lemma == "have" && tag == "VBZ":
		return "has"
	}
	forms := verbs().irregular[lemma]
	if i := strings.Index("VBD VBN VBG", tag); forms != nil && len(tag) == 3 && i >= 0 {
		return forms[i/4]
	}
	if tag == "VBZ" && forms != nil && hasSuffix(forms[2], "zzing") && !hasSuffix(lemma, "zz") {
		return lemma + "zes" // quizzes
	}
	return RegularVerb(lemma, tag)
}

// RegularVerb is Verb by rule alone, for a word in lower case. It doubles no consonant.
func RegularVerb(lemma, tag string) string {
	switch tag {
	case "VBZ":
		if consonantThen(lemma, 'o') {
			return lemma + "es"
		}
		return addS(lemma)
	case "VBD", "VBN":
		if consonantThen(lemma, 'y') {
			return lemma[:len(lemma)-1] + "ied"
		}
		return strings.TrimSuffix(lemma, "e") + "ed"
	case "VBG":
		if stem, ok := strings.CutSuffix(lemma, "ie"); ok {
			return stem + "ying"
		}
		if hasSuffix(lemma, "ee", "oe", "ye") {
			return lemma + "ing"
		}
		return strings.TrimSuffix(lemma, "e") + "ing"
	}
	return lemma
}

// A Person is what a verb can tell about its subject.
type Person int

const (
	Other Person = iota // we, you, they, any plural
	First               // I
	Third               // he, she, it, any singular
)

// Agree returns a finite verb, given with its Penn tag, in the form that a
// subject needs. A contracted verb stays contracted: "'re" may become "'s".
func Agree(verb, tag string, subject Person) string {
	lower := strings.ToLower(verb)
	for _, forms := range agreeing {
		for _, form := range forms {
			if form == lower {
				return Like(forms[subject], verb)
			}
		}
	}
	switch {
	case tag == "VBP" && subject == Third:
		return Verb(verb, "VBZ")
	case tag == "VBZ" && subject != Third:
		return recase(Lemma(verb, tag), verb, lower)
	}
	return verb
}

var agreeing = [...][3]string{
	{"are", "am", "is"}, {"were", "was", "was"}, {"have", "have", "has"}, {"do", "do", "does"},
	{"'re", "'m", "'s"}, {"’re", "’m", "’s"}, {"'ve", "'ve", "'s"}, {"’ve", "’ve", "’s"},
}
