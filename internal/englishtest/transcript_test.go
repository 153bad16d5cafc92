package englishtest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/coordgen/coordgen"
	"github.com/sebdah/goldie/v2"
)

// With no files to read, New cannot fail.
var plainEngine, _ = coordgen.New(coordgen.Config{})

func engine(t testing.TB, lexicons ...string) *coordgen.Engine {
	t.Helper()
	if lexicons == nil {
		return plainEngine
	}
	e, err := coordgen.New(coordgen.Config{Lexicons: lexicons})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// A transcript has a sentence on a line and its form, indented, on the next.
// A starred sentence must be rejected. To add a case, add the sentence, run
// "go test -update", and check the form. The words of testdata/NAME.pl, if
// there is one, are added for NAME.txt.
func TestTranscripts(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txt") // the pattern is sound
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".txt")
		t.Run(name, func(t *testing.T) {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			lexicons, _ := filepath.Glob("testdata/" + name + ".pl")
			got := transcribe(t, engine(t, lexicons...), string(text))
			goldie.New(t, goldie.WithNameSuffix(".txt")).Assert(t, name, []byte(got))
		})
	}
}

func transcribe(t *testing.T, e *coordgen.Engine, text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		if strings.HasPrefix(line, "\t") {
			continue
		}
		out.WriteString(line)
		sentence, starred := strings.CutPrefix(strings.TrimSpace(line), "*")
		if sentence == "" || strings.HasPrefix(sentence, "#") {
			continue
		}
		switch form, err := e.Logic(t.Context(), sentence, coordgen.LogicOptions{}); {
		case err == nil && starred:
			t.Errorf("*%s was accepted as %s", sentence, form.Logic)
		case err == nil:
			out.WriteString("\t" + form.Logic + "\n")
		case !starred:
			t.Errorf("%s: %v", sentence, err)
		}
	}
	return out.String()
}
