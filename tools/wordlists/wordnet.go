package main

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// Two of the lexicographer's files.
const placeFile, personFile = 15, 18

// A synset is one meaning, with the words that have it.
type synset struct {
	words    []string
	file     int      // the lexicographer's file
	hyponyms []string // offsets
	frames   []string // a verb's, by number: "08" is "Somebody ----s something"
	gloss    string
}

// A partOfSpeech is WordNet's nouns, verbs, adjectives or adverbs.
type partOfSpeech struct {
	senses     map[string][]string // offsets, commonest first
	synsets    map[string]synset
	exceptions map[string][]string // a lemma's irregular forms
}

type wordNet struct{ noun, verb, adj, adv partOfSpeech }

func readWordNet(dir string) (*wordNet, error) {
	var net wordNet
	for name, pos := range map[string]*partOfSpeech{"noun": &net.noun, "verb": &net.verb, "adj": &net.adj, "adv": &net.adv} {
		*pos = partOfSpeech{map[string][]string{}, map[string]synset{}, map[string][]string{}}
		for file, read := range map[string]func(string){"index." + name: pos.readIndex, "data." + name: pos.readSynset, name + ".exc": pos.readException} {
			text, err := os.ReadFile(filepath.Join(dir, file))
			if err != nil {
				return nil, err
			}
			for line := range strings.Lines(string(text)) {
				if line[0] != ' ' { // the licence is indented
					read(line)
				}
			}
		}
	}
	return &net, nil
}

// plain reports whether a word is made of small letters alone.
func plain(word string) bool {
	return len(word) > 1 && strings.Trim(word, "abcdefghijklmnopqrstuvwxyz") == ""
}

func (p *partOfSpeech) readIndex(line string) {
	if f := strings.Fields(line); plain(f[0]) {
		n, _ := strconv.Atoi(f[2])
		p.senses[f[0]] = f[len(f)-n:]
	}
}

func (p *partOfSpeech) readException(line string) {
	f := strings.Fields(line)
	for _, lemma := range f[1:] {
		if plain(lemma) && plain(f[0]) && lemma != f[0] {
			p.exceptions[lemma] = append(p.exceptions[lemma], f[0])
		}
	}
}

func (p *partOfSpeech) readSynset(line string) {
	data, gloss, _ := strings.Cut(line, " | ")
	f := strings.Fields(data)
	s := synset{gloss: gloss}
	s.file, _ = strconv.Atoi(f[1])
	n, _ := strconv.ParseInt(f[3], 16, 0)
	for i := range int(n) {
		word, _, _ := strings.Cut(f[4+2*i], "(")
		s.words = append(s.words, word)
	}
	for i, field := range f {
		if field == "~" {
			s.hyponyms = append(s.hyponyms, f[i+1])
		} else if field == "+" && len(f[i+1]) == len("08") {
			s.frames = append(s.frames, f[i+1])
		}
	}
	p.synsets[f[0]] = s
}
