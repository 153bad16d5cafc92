package lexicon

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"sync"
)

var (
	units = strings.Fields(`zero one two three four five six seven eight nine ten eleven twelve
		thirteen fourteen fifteen sixteen seventeen eighteen nineteen`)
	tens   = strings.Fields("twenty thirty forty fifty sixty seventy eighty ninety")
	scales = map[string]int64{"dozen": 12, "hundred": 100, "thousand": 1e3, "million": 1e6, "billion": 1e9, "trillion": 1e12}
	digits = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^-?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?$`) })
)

// numeral returns the exact decimal value of "1,200", "2.5 million" or "two
// hundred twenty-one".
func numeral(text string) (string, bool) {
	words := strings.Split(text, " ")
	var total, part big.Rat
	room := int64(0) // what may still be added to part: 9 after "twenty"
	for i, word := range words {
		scale, scaled := scales[word]
		small, spelled := smallNumber(word)
		switch {
		case i == 0 && word == "a" && len(words) > 1:
			part.SetInt64(1)
		case i == 0 && word != "" && word[0] <= '9' && digits().MatchString(word):
			part.SetString(strings.ReplaceAll(word, ",", ""))
		case spelled && (i == 0 || 0 < small && small <= room):
			part.Add(&part, big.NewRat(small, 1))
			if room = 0; small >= 20 && small%10 == 0 {
				room = 9
			}
		case scaled && part.Sign() != 0:
			part.Mul(&part, big.NewRat(scale, 1))
			if room = min(scale-1, 99); scale >= 1000 {
				total.Add(&total, &part)
				part.SetInt64(0)
			}
		default:
			return "", false
		}
	}
	places, _ := total.Add(&total, &part).FloatPrec()
	return total.FloatString(places), true
}

// smallNumber reads a word for a number under a hundred.
func smallNumber(word string) (int64, bool) {
	if n := slices.Index(units, word); n >= 0 {
		return int64(n), true
	}
	first, second, hyphenated := strings.Cut(word, "-")
	ten, unit := slices.Index(tens, first), 0
	if hyphenated {
		unit = slices.Index(units[:10], second)
	}
	return int64(20 + 10*ten + unit), ten >= 0 && unit >= 0
}
