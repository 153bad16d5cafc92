package main

import (
	"bufio"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/tools/internal/corpus"
)

// A token is a line of CoNLL-U, with its dependents.
type token struct {
	form, lemma, class, tag, relation string
	head                              int
	kids                              []*token
}

var openClasses = map[string]int{"NOUN": noun, "VERB": verb, "ADJ": adjective, "ADV": adverb}

func (e evidence) readTreebank(path string) error {
	text, err := corpus.Gunzip(path)
	if err != nil {
		return err
	}
	var sentence []*token
	lines := bufio.NewScanner(strings.NewReader(text))
	for lines.Scan() {
		f := strings.Split(lines.Text(), "\t")
		if len(f) == 10 && !strings.ContainsAny(f[0], "-.") {
			sentence = append(sentence, &token{
				form: strings.ToLower(f[1]), lemma: strings.ToLower(f[2]),
				class: f[3], tag: f[4], head: number(f[6], 10), relation: f[7],
			})
		} else if lines.Text() == "" {
			e.addSentence(sentence)
			sentence = nil
		}
	}
	return lines.Err()
}

func (e evidence) addSentence(sentence []*token) {
	for _, t := range sentence {
		if t.head > 0 {
			sentence[t.head-1].kids = append(sentence[t.head-1].kids, t)
		}
	}
	for _, t := range sentence {
		e.addToken(t)
	}
}

func (e evidence) addToken(t *token) {
	switch t.class {
	case "PROPN":
		e.of(t.form).proper++
	case "ADP", "AUX", "CCONJ", "DET", "NUM", "PART", "PRON", "SCONJ":
		e.of(t.form).closed++
	}
	class, open := openClasses[t.class]
	if !open {
		return
	}
	w := e.of(t.lemma)
	w.seen[class]++
	if t.tag == "VBN" || t.tag == "VBG" || t.tag == "VBD" {
		e.of(t.form).participle++
	}
	if class == noun && t.relation == "compound" {
		e.of(t.form).modifier++
	}
	if t.tag == "NN" && slices.Contains([]string{"obj", "nsubj", "obl", "nmod"}, t.relation) {
		w.singular++
		if t.kid("det", "nmod:poss", "nummod") == nil {
			w.bare++
		}
	}
	if class == verb {
		w.addVerbUse(t)
	}
}

// addVerbUse counts a verb's frame. Passives, relatives and conjuncts are left
// out, since their objects stand elsewhere.
func (w *word) addVerbUse(t *token) {
	passive := t.tag == "VBN" && (t.kid("aux") == nil || t.kid("aux:pass") != nil)
	if passive || t.kid("conj", "compound:prt") != nil || strings.HasPrefix(t.relation, "acl") || t.relation == "amod" || t.relation == "parataxis" {
		return
	}
	w.active++
	object, open := t.kid("obj", "iobj"), t.kid("xcomp")
	infinitive := open != nil && open.kid("mark") != nil
	switch {
	case t.kid("ccomp") != nil:
		w.uses["c"]++
	case infinitive && object != nil:
		w.uses["o"]++
	case infinitive:
		w.uses["f"]++
	case open != nil && object != nil:
		w.uses["k"]++
	case open != nil && open.tag == "VBG":
		w.uses["g"]++
	case open != nil:
		w.uses["l"]++
	case object == nil && t.kid("obl") != nil:
		w.uses["p"]++
	case object == nil:
		w.uses["i"]++
	default:
		w.uses["t"]++
		if oblique := t.kid("obl"); oblique != nil && oblique.kid("case") != nil {
			w.uses[oblique.kid("case").lemma]++
		}
	}
}

// kid returns the first dependent with one of the relations, or nil.
func (t *token) kid(relations ...string) *token {
	for _, kid := range t.kids {
		if slices.Contains(relations, kid.relation) {
			return kid
		}
	}
	return nil
}
