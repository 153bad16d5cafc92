package syntax

import (
	"slices"
	"strings"
)

// pennTag returns XPOS if it is a Penn tag, and otherwise the nearest one to
// UPOS and FEATS.
func pennTag(cols []string) string {
	xpos := cols[colXPOS]
	if wordCategory(xpos) != "X" && len(xpos) <= len("-LRB-") && xpos == strings.ToUpper(xpos) ||
		slices.Contains([]string{"POS", "UH", "SYM", "LS"}, xpos) {
		return xpos
	}
	word, feats := strings.ToLower(cols[colForm]), cols[colFeats]
	has := func(feature string) bool { return strings.Contains(feats, feature) }
	pick := func(condition bool, yes, no string) string {
		if condition {
			return yes
		}
		return no
	}
	degree := pick(has("Degree=Cmp"), "R", pick(has("Degree=Sup"), "S", ""))
	wh := has("PronType=Int") || has("PronType=Rel")
	switch cols[colUPOS] {
	case "NOUN":
		return pick(has("Number=Plur"), "NNS", "NN")
	case "PROPN":
		return pick(has("Number=Plur"), "NNPS", "NNP")
	case "VERB", "AUX":
		return verbTag(word, cols[colUPOS] == "AUX", has)
	case "ADJ":
		return "JJ" + degree
	case "ADV":
		return pick(wh, "WRB", "RB"+degree)
	case "PRON":
		if word == "there" {
			return "EX"
		}
		return pick(wh, "WP", "PRP") + pick(has("Poss=Yes") || cols[colRel] == "nmod:poss", "$", "")
	case "DET":
		return pick(wh, "WDT", "DT")
	case "ADP", "SCONJ":
		return pick(cols[colRel] == "compound:prt", "RP", "IN")
	case "PART":
		return pick(word == "to", "TO", pick(cols[colRel] == "case", "POS", "RB"))
	case "CCONJ":
		return "CC"
	case "NUM":
		return "CD"
	case "INTJ":
		return "UH"
	case "SYM":
		return "SYM"
	case "PUNCT":
		return punctuationTag(word)
	}
	return "FW"
}

func verbTag(word string, auxiliary bool, has func(string) bool) string {
	modals := []string{"can", "ca", "could", "may", "might", "must", "shall", "should", "will", "wo", "would", "'ll", "’ll"}
	switch {
	case auxiliary && slices.Contains(modals, word):
		return "MD"
	case has("VerbForm=Ger"), has("VerbForm=Part") && has("Tense=Pres"):
		return "VBG"
	case has("VerbForm=Part"):
		return "VBN"
	case has("Tense=Past"):
		return "VBD"
	case has("Tense=Pres") && has("Person=3") && !has("Number=Plur"):
		return "VBZ"
	case has("Tense=Pres"):
		return "VBP"
	}
	return "VB"
}

func punctuationTag(mark string) string {
	switch mark {
	case ",":
		return ","
	case ".", "!", "?":
		return "."
	case "(", "[":
		return "-LRB-"
	case ")", "]":
		return "-RRB-"
	case "“", "‘":
		return "``"
	case "”", "’", `"`, "'":
		return "''"
	case "-":
		return "HYPH"
	}
	return ":"
}
