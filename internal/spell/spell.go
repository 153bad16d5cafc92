// Package spell suggests the known word that a misspelt one stands for.
package spell

import (
	"iter"
	"math"
	"unicode/utf8"
)

// Nearest returns the known word that is the fewest edits away from word, the
// first in the alphabet if several tie, or "" if none is known.
func Nearest(word string, known iter.Seq[string]) string {
	typed := []rune(word)
	best, least := "", math.MaxInt
	for candidate := range known {
		if gap := utf8.RuneCountInString(candidate) - len(typed); max(gap, -gap) > least {
			continue
		}
		if d := distance(typed, []rune(candidate)); d < least || d == least && candidate < best {
			best, least = candidate, d
		}
	}
	return best
}

// distance counts insertions, deletions, replacements and swaps of neighbours.
func distance(a, b []rune) int {
	n := len(b) + 1
	rows := make([]int, 3*n)
	older, old, row := rows[:n], rows[n:2*n], rows[2*n:]
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			replaced := old[j]
			if a[i] != b[j] {
				replaced++
			}
			row[j+1] = min(replaced, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
