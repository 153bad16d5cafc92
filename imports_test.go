package coordgen_test

import (
	"go/build"
	"slices"
	"strings"
	"testing"
)

// The import rules of docs/architecture.md.
func TestImports(t *testing.T) {
	const module = "github.com/coordgen/coordgen"
	for dir, allowed := range map[string][]string{
		"rpm":          nil,
		"linearize":    nil,
		"semantics":    nil,
		"equiv":        {"/rpm"},
		"msgcompat":    {"/rpm", "/linearize", "/equiv", "/semantics"},
		"cmd/coordgen": {"", "/internal"},
	} {
		pkg, err := build.ImportDir(dir, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range pkg.Imports {
			rest, ours := strings.CutPrefix(path, module)
			if strings.HasPrefix(rest, "/internal/") {
				rest = "/internal"
			}
			if path == "C" || ours && !slices.Contains(allowed, rest) {
				t.Errorf("%s imports %s", dir, path)
			}
		}
	}
}
