package coordgen_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"testing"

	"github.com/coordgen/coordgen"
)

func ExampleFacts_Ask() {
	ctx := context.Background()
	facts, err := coordgen.OpenFacts(ctx, []string{"examples/ask"}, []string{"examples/ask/staff.lexicon"})
	if err != nil {
		log.Fatal(err)
	}
	for _, question := range []string{
		"Who works on Atlas and Comet?",
		"What are the budgets of Sales and Support?",
		"What is the total budget of Sales and Support?",
		"Who works in Lisbno?",
	} {
		if answer, err := facts.Ask(ctx, question); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(answer.Answer)
		}
	}
	// Output:
	// Chen Wei, Dara Novak
	// Sales:400000, Support:120000
	// 520000
	// 1:14: unknown word "Lisbno"; did you mean "Lisbon"?
}

func TestOpenFactsLocatesFaults(t *testing.T) {
	dir := t.TempDir()
	write := func(name, text string) string {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	good := write("pets.csv", "name,age\nRex,3\n")
	ragged := write("toys.csv", "name,price\nball,1\nrope,2,3,4\nbone,3\n")
	lexicon := write("pets.lexicon", "\nadjective old = more pets.aeg\n")
	absent := filepath.Join(dir, "absent.csv")
	empty := t.TempDir()
	for _, c := range []struct {
		tables, lexicons []string
		want             coordgen.Error
	}{
		{[]string{ragged}, nil, coordgen.Error{File: ragged, Line: 3}},
		{[]string{good}, []string{lexicon}, coordgen.Error{File: lexicon, Line: 2, Col: 27}},
		{[]string{absent}, nil, coordgen.Error{File: absent}},
		{[]string{good}, []string{absent}, coordgen.Error{File: absent}},
		{[]string{good, good}, nil, coordgen.Error{File: good}},
		{[]string{empty}, nil, coordgen.Error{File: empty}},
	} {
		_, err := coordgen.OpenFacts(context.Background(), c.tables, c.lexicons)
		var got *coordgen.Error
		if !errors.As(err, &got) || got.File != c.want.File || got.Line != c.want.Line || got.Col != c.want.Col {
			t.Errorf("%v %v: got %v, want a fault at %s:%d:%d", c.tables, c.lexicons, err, c.want.File, c.want.Line, c.want.Col)
		}
	}
}
