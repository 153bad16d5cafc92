// Package casing tells whether the capital that opens a sentence belongs to
// the word ("Oslo is cold") or only to its place ("Snow is cold").
//
// Its word list is counted from public prose by tools/casing.
package casing

import (
	_ "embed"
	"strings"
)

//go:embed common.txt
var common string // sorted, each word ended by a line feed

// Common reports whether a word, given in lower case, is usually spelled so in
// the middle of a sentence. It is false for names and for unknown words.
func Common(word string) bool {
	singular, plural := strings.CutSuffix(word, "s")
	return listed(word) || plural && len(singular) > len("james") && listed(singular)
}

func listed(word string) bool {
	for list := common; list != ""; {
		start := strings.LastIndexByte(list[:len(list)/2], '\n') + 1
		middle, after, _ := strings.Cut(list[start:], "\n")
		switch {
		case word == middle:
			return true
		case word < middle:
			list = list[:start]
		default:
			list = after
		}
	}
	return false
}
