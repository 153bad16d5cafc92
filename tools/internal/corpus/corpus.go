// Package corpus reads the compressed treebanks and prose for the tools.
package corpus

import (
	"compress/gzip"
	"fmt"
	"io"
	"os"
)

// Gunzip returns the text of a gzip file.
func Gunzip(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	r, err := gzip.NewReader(file)
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	text, err := io.ReadAll(r)
	return string(text), err
}
