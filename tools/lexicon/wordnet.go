package main

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

var classFiles = [classes]string{"noun", "verb", "adj", "adv"}

// frameLetters gives the table's letter for WordNet's numbered sentence
// frames, and the preposition if the frame has one after its object. The letter
// p, for a preposition and no object, only weighs against t; s is for an
// object that is somebody.
var frameLetters = map[int][]string{
	1: {"i"}, 2: {"i"}, 3: {"i"}, 23: {"i"}, 4: {"p"}, 12: {"p"}, 13: {"p"}, 22: {"p"}, 27: {"p"},
	5: {"t", "k"}, 6: {"l"}, 7: {"l"},
	8: {"t"}, 9: {"t", "s"}, 10: {"t", "s"}, 11: {"t"}, 20: {"t"}, 21: {"t"}, 30: {"t"},
	14: {"d"}, 15: {"t", "to"}, 16: {"t", "from"}, 17: {"t", "with"}, 18: {"t", "of"}, 19: {"t", "on"}, 31: {"t", "with"},
	24: {"o"}, 26: {"c"}, 29: {"c"}, 28: {"f"}, 33: {"g"},
}

// A synset is a line of one of WordNet's data files.
type synset struct {
	field    int
	members  []string
	instance bool
	parent   string   // the offset of its first hypernym
	frames   [][2]int // a frame, and the member that has it, or 0 for all
}

func (e evidence) readWordNet(folder string) error {
	counts := map[senseID]int{}
	err := eachLine(filepath.Join(folder, "cntlist.rev"), func(f []string) {
		lemma, key, _ := strings.Cut(f[0], "%")
		class := int(key[0] - '1')
		if class == classes { // a satellite adjective
			class = adjective
		}
		counts[senseID{lemma, class, number(f[1], 10)}] = number(f[2], 10)
	})
	for class := 0; class < classes && err == nil; class++ {
		err = e.readClass(folder, class, counts)
	}
	return err
}

type senseID struct {
	lemma         string
	class, number int
}

func (e evidence) readClass(folder string, class int, counts map[senseID]int) error {
	synsets := map[string]synset{}
	err := eachLine(filepath.Join(folder, "data."+classFiles[class]), func(f []string) {
		synsets[f[0]] = readSynset(f, class)
		e.noteSurnames(synsets[f[0]])
	})
	if err != nil {
		return err
	}
	return eachLine(filepath.Join(folder, "index."+classFiles[class]), func(f []string) {
		for i, offset := range f[len(f)-number(f[2], 10):] {
			if class == noun && i == 0 {
				e.of(f[0]).unit = isUnit(synsets, offset)
			}
			e.of(f[0]).addSense(f[0], class, synsets[offset], counts[senseID{f[0], class, i + 1}])
		}
	})
}

func isUnit(synsets map[string]synset, offset string) bool {
	for ; offset != ""; offset = synsets[offset].parent {
		if name := synsets[offset].members[0]; name == "unit_of_measurement" || name == "time_unit" {
			return true
		}
	}
	return false
}

func readSynset(f []string, class int) synset {
	s := synset{field: number(f[1], 10)}
	at := 4
	for range number(f[3], 16) {
		member, _, _ := strings.Cut(f[at], "(")
		s.members = append(s.members, member)
		at += 2
	}
	pointers := f[at+1 : at+1+4*number(f[at], 10)]
	s.instance = slices.Contains(pointers, "@i")
	if i := slices.Index(pointers, "@"); i >= 0 {
		s.parent = pointers[i+1]
	}
	if at += 1 + len(pointers); class == verb {
		for i := range number(f[at], 10) {
			s.frames = append(s.frames, [2]int{number(f[at+2+3*i], 10), number(f[at+3+3*i], 16)})
		}
	}
	return s
}

// noteSurnames takes "smith" from Adam_Smith.
func (e evidence) noteSurnames(s synset) {
	for _, member := range s.members {
		if i := strings.LastIndexByte(member, '_'); i > 0 && s.instance && s.field == personField {
			e.of(strings.ToLower(member[i+1:])).surname = true
		}
	}
}

func (w *word) addSense(lemma string, class int, s synset, count int) {
	if class == noun && s.instance {
		w.instance = true
		return
	}
	if w.senses[class] == 0 && class == noun {
		w.field = s.field
	}
	w.senses[class]++
	w.tagged[class] += count
	if class != verb {
		return
	}
	// Senses are listed commonest first, which is all there is to go by for most verbs.
	weight := float64(count) + 1/float64(w.senses[verb]*w.senses[verb])
	w.weight += weight
	letters := map[string]bool{}
	if s.field == motionField || s.field == contactField {
		letters["m"] = true
	}
	if s.field == bodyField || s.field == speechField {
		letters["n"] = true // perhaps a noise
	}
	for _, frame := range s.frames {
		if frame[1] == 0 || strings.EqualFold(s.members[frame[1]-1], lemma) {
			for _, letter := range frameLetters[frame[0]] {
				letters[letter] = true
			}
		}
	}
	for letter := range letters {
		w.frames[letter] += weight
	}
}

// eachLine passes the fields of each line, but not the licence at the top.
func eachLine(path string, use func(fields []string)) error {
	text, err := os.ReadFile(path)
	for line := range strings.Lines(string(text)) {
		if !strings.HasPrefix(line, " ") {
			use(strings.Fields(line))
		}
	}
	return err
}

// number reads a field that the file's format says is a number.
func number(digits string, base int) int {
	n, _ := strconv.ParseInt(digits, base, 0)
	return int(n)
}
