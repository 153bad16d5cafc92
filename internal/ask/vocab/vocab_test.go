package vocab

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/testenv"
)

func TestKey(t *testing.T) {
	for text, want := range map[string]string{
		"São Paulo": "sao_paulo", "sao-paulo": "sao_paulo", "upper_volta": "upper_volta", "R&D": "r_and_d",
		"O'Neil": "o_neil", "C++": "c++", "#12": "12", "_x_": "x", "東京": "東京", "?": "",
	} {
		if got := Key(text); got != want {
			t.Errorf("Key(%q) = %q, want %q", text, got, want)
		}
	}
}

// FuzzDefine checks that any lexicon is either refused at a place inside it, or
// gives senses whose every argument some atom binds.
func FuzzDefine(f *testing.F) {
	dir := filepath.Join(testenv.Root(), "examples", "ask")
	text, err := os.ReadFile(filepath.Join(dir, "staff.lexicon"))
	if err != nil {
		f.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		f.Add(line)
	}
	f.Add("verb earn = employees(name, salary, role = agent) in euros\nunit k = 1000 euros\nnumbers = whole")
	f.Add("preposition in = employees(name, manager)+ then employees.department\nadjective rich = less salary or more budget")
	f.Fuzz(func(t *testing.T, text string) {
		v, err := Load(context.Background(), []string{dir})
		if err != nil {
			t.Fatal(err)
		}
		err = v.Define("x", text, func(string) ([]table.Value, Kinds, error) { return nil, v.Anything(), nil })
		var located *Error
		if err != nil && (!errors.As(err, &located) || located.Line > 1+strings.Count(text, "\n") || located.Col < 1 || located.Col > len(text)+1) {
			t.Fatalf("the error is not in the text: %v", err)
		}
		for w := range v.written {
			for _, s := range v.Senses(w.part, w.key) {
				bound := map[int]bool{}
				for _, atom := range s.Atoms {
					for _, i := range atom.Vars {
						bound[i] = true
					}
				}
				for i := range s.Kinds {
					if !bound[i] || len(s.Kinds[i]) == 0 {
						t.Fatalf("argument %d of %q has no column or no kind", i, w.key)
					}
				}
			}
		}
	})
}
