package input

import (
	"os"
	"path/filepath"
	"testing"
)

func TestReadSource(t *testing.T) {
	for saved, want := range map[string]string{
		"a\nb\n": "a\nb\n", "\ufeffa\r\nb\r\n": "a\nb\n", "a\rb\r": "a\nb\n",
		"\xff\xfea\x00\n\x00b\x00\n\x00": "a\nb\n", "%PDF-1.4\n": "",
	} {
		path := filepath.Join(t.TempDir(), "grammar.pl")
		if err := os.WriteFile(path, []byte(saved), 0o644); err != nil {
			t.Fatal(err)
		}
		if got, err := ReadSource(path); got != want || (err != nil) != (want == "") {
			t.Errorf("%q reads as %q, %v", saved, got, err)
		}
	}
}
