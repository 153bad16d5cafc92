package coordgen_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sebdah/goldie/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/testenv"
)

const appendix = "testdata/appendix"

func open(t testing.TB, config coordgen.Config) *coordgen.Engine {
	t.Helper()
	e, err := coordgen.New(config)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { e.Close() })
	return e
}

func TestAppendix(t *testing.T) {
	ours := map[string]string{"dahl-mccord": "dahl-mccord", "figure-1": appendix + "/figure-1.pl"}
	t.Run("union", func(t *testing.T) { checkAppendix(t, "rpm", ours) })
	t.Run("demon", func(t *testing.T) { checkAppendix(t, "msg", ours) })
	t.Run("the paper's own grammars", func(t *testing.T) {
		checkAppendix(t, "rpm", map[string]string{
			"dahl-mccord": testenv.Shared(t, "peers/msg-grammar.pl"),
			"figure-1":    testenv.Shared(t, "peers/fig1-grammar.pl"),
		})
	})
}

// checkAppendix wants every printed value as the first reading.
func checkAppendix(t *testing.T, frontEnd string, grammars map[string]string) {
	if flag.Lookup("update").Value.String() == "true" {
		t.Skip("these golden files come from the paper")
	}
	index, err := os.ReadFile(appendix + "/sentences.tsv")
	if err != nil {
		t.Fatal(err)
	}
	g := goldie.New(t, goldie.WithFixtureDir(appendix))
	checked := 0
	for line := range strings.Lines(string(index)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		e := open(t, coordgen.Config{Grammar: grammars[fields[1]], FrontEnd: frontEnd})
		files, _ := filepath.Glob(filepath.Join(appendix, fields[0]+".*.golden"))
		for _, file := range files {
			name := strings.TrimSuffix(filepath.Base(file), ".golden")
			t.Run(name, func(t *testing.T) { g.Assert(t, name, []byte(printed(t, e, filepath.Ext(name), fields[2])+"\n")) })
			checked++
		}
	}
	if want := 11 + 6 + 6 + 12; checked != want {
		t.Errorf("checked %d values, and the paper prints %d", checked, want)
	}
}

func printed(t *testing.T, e *coordgen.Engine, kind, sentence string) string {
	if kind == ".logic" {
		f, err := e.Logic(t.Context(), sentence, coordgen.LogicOptions{})
		if err != nil {
			t.Fatal(err)
		}
		return f.Logic
	}
	tree, err := e.Tree(t.Context(), sentence, coordgen.TreeOptions{Reshaped: kind == ".reshaped"})
	if err != nil {
		t.Fatal(err)
	}
	return tree.Tree
}
