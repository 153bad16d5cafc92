package join

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type wordSet map[string]bool

func setOf(words string) wordSet {
	set := wordSet{}
	for w := range strings.FieldsSeq(words) {
		set[w] = true
	}
	return set
}

// has reports whether w is in the set and is the writer's own word, not a quoted one.
func (s wordSet) has(w *word) bool { return s[w.lower] && !w.quoted }

var (
	months = setOf(`january february march april may june july august september october november december jan feb mar
		apr jun jul aug sep sept oct nov dec`)
	weekdays = setOf("monday tuesday wednesday thursday friday saturday sunday")
	periods  = setOf(`ms millisecond second sec minute min hour hr day week fortnight month quarter year decade century morning afternoon
		evening night noon midnight dawn dusk today tomorrow yesterday tonight weekend spring summer autumn winter time moment while am pm a.m. p.m.`)

	// labels are the nouns that a number or a code turns into a name: room 4, order #12.
	labels = setOf(`account alarm alert appendix article batch bay bed block branch bug build bus case cell channel chapter check
		claim clause cluster code column commit container contract core customer database device disk dock door drive
		exercise exhibit field figure file flight floor form gate grade group host incident instance interface invoice issue
		item job key lane lesson level line listing locker lot machine meter module node option order package page paragraph
		parcel part partition patient payment phase pipeline platform pod policy port pr printer process pump quarter question
		queue rack record region release replica report request requirement room route row rule sample seat section sensor
		server service shard shipment site slide slot sprint stage station step switch table tank task team fan deployment terminal test thread
		ticket track train transaction truck unit user valve version volume ward warehouse week worker zone`)

	// particles may stand inside a name: Bank of England, Ludwig van Beethoven.
	particles = setOf("of the de da del der den di du la le van von bin al upon &")

	negators  = setOf("not n't n’t nt never")
	negatives = setOf("no nobody none nothing nowhere neither nor without rarely seldom hardly scarcely barely few")
	hedges    = setOf(`almost nearly maybe perhaps probably possibly presumably allegedly apparently reportedly supposedly
		hopefully according sometimes often usually always formerly previously`)
	universals  = setOf("every each all both everyone everybody everything any anyone anybody anything always")
	indefinites = setOf(`a an some another several many most few much more fewer one either other certain various half dozens
		hundreds thousands lots someone somebody something`)
	questionWord = setOf("who whom what which whose")
	conditionals = setOf("if whenever unless")
	auxiliaries  = setOf("am is are was were has have had do does did will would can could may might must shall should")
	reflexives   = map[string]string{
		"myself": "my", "yourself": "your", "himself": "his", "herself": "her", "itself": "its",
		"ourselves": "our", "yourselves": "your", "themselves": "their",
	}
	pronouns = setOf("he she it they him her them his its their this that these those")
)

func isTitleCase(text string) bool {
	first, size := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first) && !strings.ContainsFunc(text[size:], unicode.IsUpper)
}

func isCapital(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first)
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// isNumber is true of 12, 3.5, 1,200 and 10:30.
func isNumber(text string) bool { return hasDigit(text) && strings.Trim(text, "0123456789.,:") == "" }

func isMoney(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.Is(unicode.Sc, first)
}

// isCode is true of what names a thing but is no word: web-01, #4812, /var/log, `nil`.
func isCode(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case !strings.ContainsFunc(text, unicode.IsLetter):
		return first == '#' && hasDigit(text) || hasDigit(text) && strings.Count(text, ".") > 1
	case unicode.IsDigit(first) || isMoney(text):
		return false // 5kg, 3rd, 11-year-old
	}
	inner := strings.TrimSuffix(text, ".")
	return strings.ContainsAny(inner, "0123456789_@#`\\") || first == '/' || strings.HasPrefix(text, "--") ||
		strings.Contains(inner, "://") || strings.Contains(inner, ".") && inner == text && len(text) > len("p.m")
}

// isTime reports whether a noun phrase names a time: Monday, 3 May, 2031, next week.
func (p *Plane) isTime(s span) bool {
	return p.holds(s, func(w *word) bool {
		year := len(w.text) == len("2031") && isNumber(w.text) && w.text >= "1500" && w.text < "2200" && w.rel != "nummod"
		return year || periods[strings.TrimSuffix(w.lower, "s")] && w.rel != "compound" || periods[w.lower] && w.rel != "compound" ||
			weekdays[strings.TrimSuffix(w.lower, "s")] || months[w.lower] && w.text != w.lower ||
			isNumber(w.text) && strings.Contains(w.text, ":")
	})
}
