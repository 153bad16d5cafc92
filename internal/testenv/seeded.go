package testenv

import (
	"flag"
	"testing"

	"pgregory.net/rapid"
)

// Seeded checks a property on the same random cases in every run, unless
// -rapid.seed asks for others.
func Seeded(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		if err := seed.Value.Set("1985"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}
