package inflect

import (
	"strings"
	"unicode"
)

// Article returns "a" or "an", whichever goes before the text by its sound:
// an hour, a user, an MRI, a NATO base, an 11-year-old.
func Article(text string) string {
	text = strings.TrimLeftFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if text != "" && vowelSound(text) {
		return "an"
	}
	return "a"
}

func vowelSound(text string) bool {
	if digits := leading(text, func(r rune) bool { return unicode.IsDigit(r) || r == ',' }); digits != "" {
		plain := strings.ReplaceAll(digits, ",", "")
		eleven := hasPrefix(plain, "11", "18") && (len(plain)%3 == 2 || len(digits) == 4)
		return eleven || plain[0] == '8'
	}
	word := leading(text, unicode.IsLetter)
	lower := strings.ToLower(word)
	switch {
	case speltOut(word):
		return strings.IndexByte("aefhilmnorsx", lower[0]) >= 0
	case hasPrefix(lower, "hour", "honest", "honor", "honour", "heir", "é", "è", "à", "â", "ä", "ö", "å", "á", "í", "ó"):
		return true
	case lower == "one" || lower == "once" || hasPrefix(lower, "eu", "ewe", "ouija", "unanim", "unary", "ukr"):
		return false
	case hasPrefix(lower, "uni"):
		return hasPrefix(lower, "unim", "unin", "unid", "unir", "unis") &&
			!hasPrefix(lower, "unidir", "unidim", "unimod", "unise", "uniso")
	case len(lower) > 2 && lower[0] == 'u' && isVowel(lower[2]): // use, utility, urine; but unable, upend
		return lower[1] == 'n' || lower[1] == 'p'
	}
	return isVowel(lower[0])
}

// speltOut guesses whether a word is said letter by letter: FBI, mRNA and
// the x of x-ray are, NASA is not.
func speltOut(word string) bool {
	if word == "" || word[0] > unicode.MaxASCII {
		return false
	}
	lower := strings.ToLower(word)
	if len(word) == 1 || word[1:] != strings.ToUpper(word[1:]) {
		return len(word) == 1 || !strings.ContainsAny(lower, "aeiouy")
	}
	sayable := isVowel(lower[1]) || hasPrefix(lower, "sc", "sh", "sm", "sp", "st", "sw", "fl", "fr") && len(lower) > 2 &&
		isVowel(lower[2])
	return len(word) <= 3 || !sayable && !isVowel(lower[0]) || lower[0] == 'u'
}

func leading(text string, in func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, in))]
}
