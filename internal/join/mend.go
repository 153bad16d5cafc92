package join

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/model"
	"github.com/coordgen/coordgen/internal/syntax"
)

// analyse parses a shape. Short sentences give a tagger little to go on, and it
// may take one for a noun phrase: "The drug reduced pain". What is to be joined
// is most likely a sentence, so each word that could be the verb is then tried
// with an unmistakable verb in its place.
func analyse(shape string) []syntax.Token {
	tokens := model.Analyze(shape).Tokens
	for i, tries := 0, 0; i < len(tokens) && tries < maxVerbTries && !isSentence(tokens); i++ {
		verb := verbFor(tokens, i)
		if verb == "" {
			continue
		}
		tries++
		probe := model.Analyze(shape[:tokens[i].Start] + verb + shape[tokens[i].End:]).Tokens
		if len(probe) == len(tokens) && probe[i].Head < 0 && isSentence(probe) {
			for n := range tokens {
				tokens[n].Tag, tokens[n].Rel, tokens[n].Head = probe[n].Tag, probe[n].Rel, probe[n].Head
			}
		}
	}
	findSubjectOfQuestion(tokens)
	trustRelations(tokens)
	return tokens
}

const maxVerbTries = 2

// isSentence reports whether the root has a subject and a tense, or is a command.
func isSentence(tokens []syntax.Token) bool {
	root := slices.IndexFunc(tokens, func(t syntax.Token) bool { return t.Head < 0 })
	if root < 0 {
		return false
	}
	subject, tense := false, (&word{tag: tokens[root].Tag}).isFinite()
	for _, t := range tokens {
		if t.Head == root {
			subject = subject || strings.Contains(t.Rel, "subj") || t.Rel == "expl"
			tense = tense || t.Rel == "cop" || strings.HasPrefix(t.Rel, "aux")
		}
	}
	return subject && tense || !subject && tokens[root].Tag == "VB"
}

// verbFor returns a verb of the tense that token i would have, or "" if that
// cannot be the main verb. The -s of "Network issues on db1" is a plural's, so
// a present tense needs more proof than a past.
func verbFor(tokens []syntax.Token, i int) string {
	if i == 0 { // Grease the tin.
		if mayCommand(tokens) {
			return "Take"
		}
		return ""
	}
	lower, before := strings.ToLower(tokens[i].Text), tokens[i-1]
	if !looksFinite(lower) || tokens[i].Text != lower && isTitleCase(tokens[i].Text) || auxiliaries[lower] || !isWord(before.Text) ||
		determiners[strings.ToLower(before.Text)] || before.Tag == "IN" || before.Tag == "TO" {
		return ""
	}
	next := syntax.Token{Tag: "."}
	if i+1 < len(tokens) {
		next = tokens[i+1]
	}
	object := isWord(next.Text) && next.Tag != "IN" && next.Tag != "TO" && next.Tag != "RP" && next.Tag != "RB" || hasDigit(next.Text)
	first := strings.ToLower(tokens[0].Text)
	switch {
	case !endsInS(lower) && object:
		return "took"
	case !endsInS(lower):
		return "went"
	case !determiners[first] && before.Tag != "NNP" && before.Text != someName && !determiners[strings.ToLower(next.Text)]:
		return ""
	case object:
		return "requires"
	}
	return "goes"
}

// findSubjectOfQuestion mends "Is [the wallet in the car]?", which has no predicate.
func findSubjectOfQuestion(tokens []syntax.Token) {
	if len(tokens) == 0 || tokens[0].Rel != "cop" || isSentence(tokens) {
		return
	}
	noun := tokens[0].Head
	place := slices.IndexFunc(tokens, func(t syntax.Token) bool { return t.Head == noun && t.Rel == "nmod" })
	if place > noun && noun >= 0 && tokens[noun].Head < 0 {
		tokens[place].Head, tokens[place].Rel = -1, "root"
		tokens[noun].Head, tokens[noun].Rel = place, "nsubj"
		tokens[0].Head = place
	}
}

// commands are verbs that open an instruction even with no "the" after them: "Tap Privacy".
var commands = setOf(`add call choose click close enable disable enter install open press reboot remove restart run save
		select tap type use visit`)

func mayCommand(tokens []syntax.Token) bool {
	verb, next := strings.ToLower(tokens[0].Text), "."
	if len(tokens) > 1 {
		next = tokens[1].Text
	}
	return commands[verb] || inflect.IsVerb(verb) && (determiners[next] || next == "up" || next == "off" || next == "out")
}

// trustRelations corrects the tag of a rare word by the use that the tree makes of it.
func trustRelations(tokens []syntax.Token) {
	for i, t := range tokens {
		if t.Tag == "VBG" && t.Head > i && strings.Contains(t.Rel, "subj") && !slices.ContainsFunc(tokens, func(d syntax.Token) bool { return d.Head == i }) {
			tokens[i].Tag, tokens[i].Rel = "NN", "nsubj" // Swimming is fun.
		}
		if t.Tag == "NNS" && t.Rel == "nsubj" && t.Head > i && tokens[t.Head].Tag == "VBZ" && isTitleCase(t.Text) {
			tokens[i].Tag = "NNP" // Lars sings.
		}
		if t.Tag == "RB" && t.Head == i-1 && i > 0 && strings.HasPrefix(tokens[i-1].Tag, "VB") && !couldBeAdverb(strings.ToLower(t.Text)) {
			tokens[i].Rel, t.Rel = "obj", "obj" // eats clover
		}
		used := t.Rel == "obj" || t.Rel == "nsubj" || i > 0 && tokens[i-1].Head == i && tokens[i-1].Rel == "case"
		if used && (t.Tag == "RB" || t.Tag == "JJ" || t.Tag == "JJR" || t.Tag == "RBR" || t.Tag == "FW" || t.Tag == "UH") {
			tokens[i].Tag = "NN"
		}
	}
}

// flatAdverbs are the common adverbs that no ending gives away.
var flatAdverbs = setOf(`about above abroad across again ahead alike almost alone along aloud already also always anew anymore anyway apart
	around ashore aside away back before behind below best better by close deep direct down downhill downtown earlier east else enough even
	ever far fast faster fine first forever forth free further hard harder here high home however in indeed indoors inside instead just last
	late later least left less little live long longer loud louder low more most much n't n’t near nearby never next north not now off
	offline often on once online only out outdoors outside over overnight overseas quite rather right since so solo sometimes soon south
	still straight then there though through tight today together too twice under up uphill very well west worse wrong yet`)

func couldBeAdverb(lower string) bool {
	return flatAdverbs[lower] || !isWord(lower) || slices.ContainsFunc([]string{"ly", "ward", "wards", "wise", "where", "stairs", "ways", "wide"},
		func(ending string) bool { return strings.HasSuffix(lower, ending) })
}
