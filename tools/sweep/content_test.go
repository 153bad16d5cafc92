package main

import "testing"

func TestSameContent(t *testing.T) {
	for _, c := range []struct {
		before, after string
		same          bool
	}{
		{"Ann and Bo are nurses.", "Ann is a nurse. Bo is a nurse.", true},
		{"Neither Al nor Bo went.", "Al did not go. Bo did not go.", true},
		{"pre- and postnatal care", "prenatal care postnatal care", true},
		{"Ann and Bo left early.", "Ann left. Bo left.", false},
		{"Ann left.", "Ann left early.", false},
	} {
		if err := sameContent(c.before, c.after); (err == nil) != c.same {
			t.Errorf("%q to %q: %v", c.before, c.after, err)
		}
	}
}
