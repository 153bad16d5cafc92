package join

import (
	"strings"
	"unicode"

	"github.com/coordgen/coordgen/internal/casing"
	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/syntax"
)

// Stand-ins, chosen because any tagger knows them.
const (
	someName   = "Smith"
	someNoun   = "thing"
	someNumber = "12"
)

// mask returns the shape of a sentence: its text with stand-ins for numbers,
// codes, quotations and names. Templated lines then have one shape, and the
// model meets no "db1.example.com". It also returns the tokens that each word
// of the shape stands for.
//
//	Order #4812 for Priya has shipped.  →  Smith for Smith has shipped.
func mask(s *syntax.Sentence) (string, []span) {
	var b strings.Builder
	b.Grow(len(s.Text) + len(someName))
	sources := make([]span, 0, len(s.Tokens))
	quotes := enclosures(s.Tokens)
	for i := 0; i < len(s.Tokens); {
		source, text := span{Start: i, End: i + 1}, standIn(s.Tokens, i)
		if len(quotes) > 0 && quotes[0].Start == i {
			if !isBracket(s.Tokens[i].Text) {
				source, text = quotes[0], someName
			}
			quotes = quotes[1:]
		}
		if namesLabel(s.Tokens, source) {
			text = ""
			sources[len(sources)-1].End = source.End
		} else {
			sources = append(sources, source)
		}
		if i > 0 && text != "" && s.Tokens[i-1].End < s.Tokens[i].Start {
			b.WriteByte(' ')
		}
		if i+1 < len(s.Tokens) && text != "" && namesLabel(s.Tokens, nextUnit(i+1, quotes)) && !hasModifier(s.Tokens, i) {
			text = someName
		}
		b.WriteString(text)
		i = source.End
	}
	return b.String(), sources
}

func nextUnit(i int, quotes []span) span {
	if len(quotes) > 0 && quotes[0].Start == i {
		return quotes[0]
	}
	return span{Start: i, End: i + 1}
}

// hasModifier reports whether a determiner or the like may stand before token i.
func hasModifier(tokens []syntax.Token, i int) bool {
	return i > 0 && (determiners[strings.ToLower(tokens[i-1].Text)] || i == 1 || i > 1 && determiners[strings.ToLower(tokens[i-2].Text)])
}

var (
	articles    = setOf("the my your his its our their")
	determiners = setOf("the a an this that my your his her its our their no every each")

	// verbLabels are labels that are also often verbs, as in "Check db1" and "we order 5".
	verbLabels = setOf(`alert block build check claim commit drive file form group host issue order process queue record
		release report request route run sample switch test track`)

	afterLabel = setOf("in on at to for from of by with about into since and or but")
)

// namesLabel reports whether s is the number or code of a label: the "4" of
// "room 4", but not of "order 4 pizzas".
func namesLabel(tokens []syntax.Token, s span) bool {
	if s.Start == 0 || !labels[strings.ToLower(tokens[s.Start-1].Text)] || isBracket(tokens[s.Start].Text) {
		return false
	}
	text, next, before := tokens[s.Start].Text, ".", ""
	if s.End < len(tokens) {
		next = strings.ToLower(tokens[s.End].Text)
	}
	if s.Start > 1 {
		before = strings.ToLower(tokens[s.Start-2].Text)
	}
	verbNext := auxiliaries[next] || looksFinite(next) && !periods[strings.TrimSuffix(next, "s")]
	verbPlace := before == "" || before == "please" || before == "to" || auxiliaries[before] || negators[before]
	switch {
	case verbPlace && !verbNext && verbLabels[strings.ToLower(tokens[s.Start-1].Text)]:
		return false
	case isNumber(strings.ReplaceAll(text, "-", "")):
		surelyVerb := verbNext && (before == "" || !strings.HasSuffix(next, "s") || auxiliaries[next])
		return !determiners[before] && (surelyVerb || afterLabel[next] || !isWord(next) || adverbial[next])
	case s.End > s.Start+1 || isCode(text) || len(text) == 1 && isCapital(text) && text != "I" && text != "A":
		return true
	case text == "A":
		return verbNext || afterLabel[next] || !isWord(next)
	}
	return isWord(text) && text == strings.ToLower(text) && !casing.Common(text) && text != "a" && !looksFinite(text) && (verbNext || !isWord(next))
}

var adverbial = setOf("today yesterday tomorrow now still also never again only first")

// endsInS reports whether a word could be a verb with the -s of "sings".
func endsInS(lower string) bool {
	return strings.HasSuffix(lower, "s") && lower != "was" && !inflect.IsVerb(lower) && inflect.IsVerb(inflect.Lemma(lower, "VBZ"))
}

// looksFinite reports whether a word could be a verb in the past or with -s.
func looksFinite(lower string) bool {
	for _, tag := range [...]string{"VBZ", "VBD"} {
		if lemma := inflect.Lemma(lower, tag); lemma != lower && inflect.IsVerb(lemma) {
			return true
		}
	}
	return false
}

func isWord(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

// standIn returns the word that stands for token i in the shape.
func standIn(tokens []syntax.Token, i int) string {
	text := tokens[i].Text
	switch lower := strings.ToLower(text); {
	case isCode(text):
		return someName
	case hasDigit(text):
		return maskDigits(text)
	case i > 0 && i+1 < len(tokens) && text == lower && isWord(text) && articles[strings.ToLower(tokens[i-1].Text)] &&
		(auxiliaries[tokens[i+1].Text] || tokens[i+1].Text == "."):
		if inflect.Singular(text) != text { // between "the" and "is" or a full stop, any word is a noun
			return someNoun + "s"
		}
		return someNoun
	case isWord(text) && len(text) > 1 && isTitleCase(text) && !casing.Common(lower) && !months[lower] && !weekdays[lower] &&
		!looksAdjectival(lower) && (i > 0 || !inflect.IsVerb(lower) && !strings.HasSuffix(lower, "s") && !strings.HasSuffix(lower, "ly")):
		return someName
	}
	return text
}

// looksAdjectival is true of Spanish, Chinese and Italian, which may not be nouns.
func looksAdjectival(lower string) bool {
	return len(lower) > len("brian") && (strings.HasSuffix(lower, "ish") || strings.HasSuffix(lower, "ese") ||
		strings.HasSuffix(lower, "an") || strings.HasSuffix(lower, "ic") || strings.HasSuffix(lower, "ing") || lower == "french")
}

// maskDigits puts one number for every other, but keeps 1, which takes a singular.
func maskDigits(text string) string {
	start, end := strings.IndexAny(text, "0123456789"), strings.LastIndexAny(text, "0123456789")+1
	switch digits := text[start:end]; {
	case digits == "1" || strings.ContainsFunc(digits, unicode.IsLetter) && end < len(text):
		return text
	case strings.ContainsFunc(digits, unicode.IsLetter):
		return someName // a hash
	case strings.Contains(digits, ":"):
		return text[:start] + "10:30" + text[end:]
	case len(digits) == len("2031") && digits >= "1500" && digits < "2200":
		return text[:start] + "2005" + text[end:]
	}
	return text[:start] + someNumber + text[end:]
}

// unmask gives the tokens of s the analysis of its shape.
func unmask(s *syntax.Sentence, masked []syntax.Token, sources []span) {
	for m, source := range sources {
		first := &s.Tokens[source.Start]
		first.Tag, first.Rel, first.Head = masked[m].Tag, masked[m].Rel, -1
		if head := masked[m].Head; head >= 0 {
			first.Head = sources[head].Start
		}
		if source.End == source.Start+1 {
			continue
		}
		first.Tag = "NN"
		head := source.Start
		for i := source.Start + 1; i < source.End; i++ {
			s.Tokens[i].Tag, s.Tokens[i].Rel, s.Tokens[i].Head = "NNP", "flat", head
			if i == source.Start+1 && isWord(first.Text) {
				head = i // the rest of a quotation after a label
			}
		}
	}
}
