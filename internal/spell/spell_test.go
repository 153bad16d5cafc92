package spell

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	known := slices.Values([]string{"window", "woman", "apple", "ample", "café"})
	for word, want := range map[string]string{
		"wmoan": "woman", "windows": "window", "aple": "ample", "cafe": "café", "apple": "apple",
	} {
		if got := Nearest(word, known); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", word, got, want)
		}
	}
}
