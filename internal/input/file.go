package input

import (
	"io"
	"os"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
)

// ReadSource returns the whole of a grammar or lexicon file, in UTF-8 and with
// plain line ends. Its errors do not name the file.
func ReadSource(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	decoded, err := decode(file, "")
	if err != nil {
		return "", err
	}
	text, err := io.ReadAll(io.LimitReader(decoded, limit.GrammarBytes+1))
	if len(text) > limit.GrammarBytes {
		return "", &limit.Error{What: "bytes in a grammar file", Most: limit.GrammarBytes}
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(string(text), "\ufeff")), err
}
