package vocab

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/limit"
)

// Load reads tables from files, and from the CSV and TSV files of folders. A
// fault in one is an *input.Error: a table with a row missing would give wrong
// answers.
func Load(ctx context.Context, paths []string) (*Vocabulary, error) {
	files, err := tableFiles(paths)
	if err != nil {
		return nil, err
	}
	dict := table.NewDict()
	var tables []*table.Table
	for _, file := range files {
		t, err := readTable(ctx, dict, file)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(tables, func(other *table.Table) bool { return heading(other.Name) == heading(t.Name) }) {
			return nil, &input.Error{File: file, Msg: "another table is also called " + t.Name + "; rename one of the files"}
		}
		tables = append(tables, t)
	}
	return newVocabulary(dict, tables), ctx.Err()
}

func tableFiles(paths []string) (files []string, err error) {
	if len(paths) == 0 {
		return nil, errors.New("no tables to answer from; give a CSV file or a folder of them")
	}
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		entries, err := os.ReadDir(path)
		if err != nil {
			return nil, input.FileError(path, err)
		}
		before := len(files)
		for _, e := range entries {
			if !e.IsDir() && input.FormatOf(e.Name()) == input.CSV && !strings.HasPrefix(e.Name(), ".") {
				files = append(files, filepath.Join(path, e.Name()))
			}
		}
		if len(files) == before {
			return nil, &input.Error{File: path, Msg: "no CSV or TSV file in this folder"}
		}
	}
	return files, nil
}

func readTable(ctx context.Context, dict *table.Dict, path string) (*table.Table, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, input.FileError(path, err)
	}
	defer file.Close()
	rows, err := input.NewTable(file, input.Options{Name: path})
	if err != nil {
		return nil, err
	}
	if len(rows.Header) == 0 {
		return nil, &input.Error{File: path, Msg: "the table has no header row"}
	}
	t := table.New(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), rows.Header...)
	for ctx.Err() == nil {
		row, err := rows.Next()
		if errors.Is(err, io.EOF) {
			dict.Tidy(t, rows.Delimiter() != ',')
			return t, nil
		}
		if err != nil {
			return nil, err
		}
		if t.Len() == limit.TableRows {
			over := limit.Error{What: "rows in a table", Most: limit.TableRows}
			return nil, &input.Error{File: path, Line: row.Line, Msg: over.Error()}
		}
		for i, c := range t.Columns {
			c.Cells = append(c.Cells, dict.Intern(row.Cells[i]))
		}
	}
	return nil, ctx.Err()
}

// newVocabulary makes the vocabulary of tables whose values are in dict.
func newVocabulary(dict *table.Dict, tables []*table.Table) *Vocabulary {
	v := &Vocabulary{
		Dict: dict, kinds: Kinds{Number, Date}, written: map[word]bool{}, units: scales(), forms: map[string][]form{},
		spellings: map[string][]table.Value{}, aliases: map[string][]table.Value{}, longest: map[string]int{},
	}
	for part := range v.senses {
		v.senses[part] = map[string][]*Sense{}
	}
	for _, t := range tables {
		v.sheets = append(v.sheets, v.newSheet(t))
	}
	v.addOwnWords()
	v.findKinds()
	v.addNames()
	v.addWords()
	v.addLinks()
	return v
}
