package vocab

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/lexicon"
	"github.com/coordgen/coordgen/semantics"
)

type rows = [][]*semantics.Term

// Predicates returns the open classes of the english grammar, holding this
// vocabulary and no other word. Only numerals stay as they are.
func (v *Vocabulary) Predicates(isFunction func(string) bool) []grammar.Foreign {
	own := map[string]func(string) rows{
		"lex_noun": v.lexNoun, "lex_noun_kind": v.lexNounKind,
		"lex_verb": func(word string) rows { return v.lexForms(Verb, word) }, "lex_tenses": lexTenses, "lex_frame": v.lexFrame,
		"lex_adjective": func(word string) rows { return v.lexAdjective(word, isFunction) },
		"lex_name":      func(word string) rows { return when(!isFunction(word) && v.IsName(word), "certain") },
		"lex_class":     v.lexClass,
	}
	predicates := lexicon.Predicates()
	for i, p := range predicates {
		if solve, ok := own[p.Name]; ok {
			predicates[i].Solve = solve
		} else if p.Name != "lex_number" {
			predicates[i].Solve = func(string) rows { return nil }
		}
	}
	return append(predicates, grammar.Foreign{Name: "table_preposition", Arity: 1, Solve: func(word string) rows {
		return when(v.Lemma(Preposition, word, "") != "" && !isFunction(word))
	}})
}

// when returns one row of atoms, or none.
func when(holds bool, atoms ...string) rows {
	if !holds {
		return nil
	}
	row := make([]*semantics.Term, len(atoms))
	for i, atom := range atoms {
		row[i] = semantics.New(atom)
	}
	return rows{row}
}

// IsName reports whether a word names something in the tables, or is a date.
func (v *Vocabulary) IsName(word string) bool {
	return IsDate(word) || strings.Trim(word, "0123456789.") != "" && v.Names(word) != nil
}

func (v *Vocabulary) lexForms(part Part, word string) (found rows) {
	for _, f := range v.forms[word] {
		found = append(found, when(f.part == part, f.key, f.shape, "main")...)
	}
	return found
}

func (v *Vocabulary) lexNoun(word string) rows {
	if found := v.lexForms(Noun, word); found != nil {
		return found
	}
	key, number := singular(word), "pl"
	if key == word {
		number = "sg"
	}
	return when(v.Unit(word) != nil || IsPlainUnit(word) || v.Category(word) != "", key, number, "main")
}

// lexNounKind lets what a column holds stand with no article: "with status open".
func (v *Vocabulary) lexNounKind(noun string) rows {
	senses := v.senses[Noun][noun]
	return append(
		when(senses == nil && (v.Unit(noun) != nil || IsPlainUnit(noun)), "unit"),
		when(slices.ContainsFunc(senses, func(s *Sense) bool { return len(s.Kinds) == 2 && s.Kinds[1].Measures() }), "mass")...)
}

// lexAdjective lets any name describe: "red products", "the Sales staff".
func (v *Vocabulary) lexAdjective(word string, isFunction func(string) bool) rows {
	if found := v.lexForms(Adjective, word); found != nil {
		return found
	}
	return when(!isFunction(word) && !IsDate(word) && v.IsName(word), word, "positive", "minor")
}

// lexTenses ignores tense, as tables have none.
func lexTenses(verb string) rows {
	present := inflect.Verb(verb, "VBZ")
	return when(true, present, present)
}

func (v *Vocabulary) lexFrame(verb string) (frames rows) {
	bare := verb == "lie" || verb == "belong" || verb == "exist"
	object := !bare && v.Lemma(Verb, verb, "base") != "" && v.senses[Verb][verb] == nil || slices.Contains(Commands, verb)
	for _, s := range v.senses[Verb][verb] {
		object, bare = object || slices.Contains(s.Slots, ""), bare || !slices.Contains(s.Slots, "")
		for _, slot := range s.Slots {
			frames = append(frames, []*semantics.Term{semantics.New("prep", semantics.New(slot)), semantics.New("main")})
		}
	}
	return slices.Concat(when(object, "transitive", "main"), when(bare, "intransitive", "main"), frames)
}

func (v *Vocabulary) lexClass(word string) rows {
	if forms := v.forms[word]; forms != nil {
		return when(true, [...]string{Noun: "noun", Verb: "verb", Adjective: "adjective", Preposition: "preposition"}[forms[0].part])
	}
	return nil
}

// People returns the kinds that "who" may ask for: those named by a word for a
// person, or every kind if there are none.
func (v *Vocabulary) People() (people Kinds) {
	predicates := lexicon.Predicates()
	kindsOf := predicates[slices.IndexFunc(predicates, func(p grammar.Foreign) bool { return p.Name == "lex_noun_kind" })].Solve
	for _, kind := range v.kinds {
		head := kind.Name[strings.LastIndexByte(kind.Name, '_')+1:]
		if head == "staff" || slices.ContainsFunc(kindsOf(head), func(row []*semantics.Term) bool { return row[0].Name == "animate" }) {
			people = append(people, kind)
		}
	}
	if people == nil {
		return v.kinds
	}
	return people
}
