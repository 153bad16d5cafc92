package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/tools/internal/corpus"
)

// A valency counts a verb's active uses with an object, and with nothing after it.
type valency struct{ object, bare int }

// readValencies counts over the training parts of two treebanks.
func readValencies(dir string) (map[string]valency, error) {
	counts := map[string]valency{}
	for _, name := range []string{"ewt-train.conllu.gz", "gum-train.conllu.gz"} {
		text, err := corpus.Gunzip(filepath.Join(dir, name))
		if err != nil {
			return nil, err
		}
		for block := range strings.SplitSeq(text, "\n\n") {
			countValencies(block, counts)
		}
	}
	return counts, nil
}

func countValencies(block string, counts map[string]valency) {
	const id, lemma, upos, xpos, head, rel = 0, 2, 3, 4, 6, 7
	var rows [][]string
	rels := map[string][]string{}
	for line := range strings.Lines(block) {
		if row := strings.Split(line, "\t"); len(row) > rel {
			rows, rels[row[head]] = append(rows, row), append(rels[row[head]], row[rel])
		}
	}
	for _, row := range rows {
		if row[upos] != "VERB" || row[xpos] == "VBN" || !slices.Contains([]string{"root", "advcl", "ccomp", "xcomp"}, row[rel]) {
			continue
		}
		v := counts[row[lemma]]
		if slices.Contains(rels[row[id]], "obj") {
			v.object++
		} else if !slices.ContainsFunc(rels[row[id]], func(r string) bool {
			return r == "ccomp" || r == "xcomp" ||
				r == "compound:prt" || r == "obl"
		}) {
			v.bare++
		}
		counts[row[lemma]] = v
	}
}

// verbsByValency lists the verbs that are seldom used without an object, and
// those seldom used with one: by the treebanks where they have enough uses, and
// else by WordNet's frames for the commonest sense.
func verbsByValency(net *wordNet, counts map[string]valency) (transitives, intransitives []string) {
	const enough = 8
	for lemma, senses := range net.verb.senses {
		frames := net.verb.synsets[senses[0]].frames
		has := func(numbers ...string) bool {
			return slices.ContainsFunc(frames, func(f string) bool { return slices.Contains(numbers, f) })
		}
		object, bare := has("08", "09", "10", "11"), has("01", "02")
		if v := counts[lemma]; v.object+v.bare >= enough {
			object, bare = 6*v.object > v.bare, 4*v.bare > v.object
		}
		if object && !bare {
			transitives = append(transitives, lemma)
		} else if bare && !object {
			intransitives = append(intransitives, lemma)
		}
	}
	slices.Sort(transitives)
	slices.Sort(intransitives)
	return transitives, intransitives
}
