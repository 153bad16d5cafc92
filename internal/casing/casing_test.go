package casing

import (
	"strings"
	"testing"
)

func TestCommon(t *testing.T) {
	for word, want := range map[string]bool{
		"disk": true, "snow": true, "invoices": true,
		"oslo": false, "peter": false, "french": false, "monday": false, "": false, "zzzz": false,
	} {
		if got := Common(word); got != want {
			t.Errorf("Common(%q) = %v, want %v", word, got, want)
		}
	}
}

func TestEveryListedWordIsFound(t *testing.T) {
	for word := range strings.FieldsSeq(common) {
		if !Common(word) {
			t.Fatalf("%q is listed but not found; is the list sorted?", word)
		}
	}
}
