package vocab

import (
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/inflect"
)

// A Describer returns the things that an English noun phrase describes, by the
// words defined so far.
type Describer func(phrase string) ([]table.Value, Kinds, error)

// A definer reads the definition on one line.
type definer struct {
	*Vocabulary
	*line
	describe Describer
}

var parts = map[string]Part{"noun": Noun, "verb": Verb, "adjective": Adjective, "preposition": Preposition}

// Define adds the words of a lexicon. Its errors are of type *Error.
func (v *Vocabulary) Define(file, text string, describe Describer) error {
	for i, text := range strings.Split(strings.TrimPrefix(text, "\ufeff"), "\n") {
		d := definer{v, &line{file: file, number: i + 1}, describe}
		if err := d.lex(text); err != nil {
			return err
		}
		if err := d.definition(); err != nil {
			return err
		}
		if d.peek().kind != 0 {
			return d.expected("the end of the line")
		}
	}
	return nil
}

func (d definer) definition() error {
	first := d.next()
	part, isPart := parts[first.text]
	switch {
	case first.kind == 0:
		return nil
	case first.text == "numbers":
		return d.numbers()
	case !isPart && first.text != "name" && first.text != "unit":
		return d.unknown(first, "no line starts with", append(slices.Collect(maps.Keys(parts)), "name", "unit", "numbers"))
	}
	words, err := d.phrases()
	switch {
	case err != nil:
		return err
	case first.text == "name":
		return d.names(words)
	case first.text == "unit":
		return d.unitWords(words)
	}
	return d.words(part, words)
}

func (d definer) numbers() error {
	if err := d.expect("="); err != nil {
		return err
	}
	if d.Whole = d.accept("whole"); !d.Whole && !d.accept("exact") {
		return d.expected(`"whole" or "exact"`)
	}
	return nil
}

func (d definer) names(words []lexeme) error {
	cell, err := d.phrase("a name from the tables")
	if err != nil {
		return err
	}
	values := d.cells(Key(cell.text))
	if values == nil {
		return d.fault(cell, "no table holds the name "+quote(cell.text), didYouMean(d.Nearest(Key(cell.text), nil)))
	}
	for _, word := range words {
		key := Key(word.text)
		d.aliases[key] = append(d.aliases[key], values...)
		d.notePhrase(key)
	}
	return nil
}

func quote(text string) string { return `"` + text + `"` }

// unitWords reads "1000 square miles", or a plain number.
func (d definer) unitWords(words []lexeme) error {
	digits, ok := table.Numeral(d.peek().text)
	factor, _ := new(big.Rat).SetString(digits)
	if !ok || factor.Sign() <= 0 {
		return d.expected("a number above zero")
	}
	d.next()
	unit := &Unit{Factor: factor}
	if d.peek().kind != 0 {
		base, err := d.unit()
		if err != nil {
			return err
		}
		unit = &Unit{base.Base, factor.Mul(factor, base.Factor)}
	}
	for _, word := range words {
		d.addUnit(singular(Key(word.text)), unit)
	}
	return nil
}

// unit reads the name of a unit. One that is new is a base of its own.
func (d definer) unit() (*Unit, error) {
	name, err := d.phrase("a unit", "or")
	if err != nil {
		return nil, err
	}
	key := singular(Key(name.text))
	if d.cutUnit("in_" + key); d.units[key] == nil {
		d.addUnit(key, &Unit{key, big.NewRat(1, 1)})
	}
	return d.units[key], nil
}

func (d definer) words(part Part, words []lexeme) error {
	var senses []*Sense
	for more := true; more; more = d.accept("or") {
		meaning, err := d.meaning(part, words[0])
		if err != nil {
			return err
		}
		senses = append(senses, meaning...)
	}
	for _, w := range words {
		for _, sense := range senses {
			if err := d.word(part, w, *sense); err != nil {
				return err
			}
		}
	}
	return nil
}

// word gives a word one more sense, if the sense has the arguments for it.
func (d definer) word(part Part, w lexeme, sense Sense) error {
	key, arguments := Key(w.text), len(sense.Kinds)
	sense.Guess = ""
	switch part {
	case Noun:
		if arguments > 2 || sense.Order != 0 {
			return d.fault(w, "a noun needs one column, or an owner and its value", "")
		}
		sense.Counts = arguments == 2 && sense.Kinds[1].Measures() && singular(key) != key
		key = singular(key)
	case Verb:
		if key, sense.Slots = verbAndSlots(key); arguments == len(sense.Slots)+2 {
			sense.Slots = append([]string{""}, sense.Slots...)
		} else if arguments != len(sense.Slots)+1 {
			return d.fault(w, "a verb needs a column for its subject, for its object if it has one, and for each preposition", "")
		}
	case Adjective:
		if arguments != 1 && sense.Order == 0 {
			return d.fault(w, "an adjective needs one column, a quoted phrase or a scale", `put "more" or "less" before what it measures`)
		}
	case Preposition:
		if arguments != 2 {
			return d.fault(w, "a preposition needs two columns", "")
		}
	}
	d.override(part, key, &sense)
	d.add(part, key, &sense)
	return nil
}

// override drops what the tables suggested for a word that a lexicon now defines.
func (v *Vocabulary) override(part Part, key string, sense *Sense) {
	if w := (word{part, key}); !v.written[w] {
		v.written[w] = true
		v.senses[part][key] = slices.DeleteFunc(slices.Clone(v.senses[part][key]), func(old *Sense) bool {
			return part != Noun || len(old.Kinds) >= len(sense.Kinds)
		})
	}
}

func verbAndSlots(key string) (lemma string, slots []string) {
	words := strings.Split(key, "_")
	if lemma = words[0]; !inflect.IsVerb(lemma) && inflect.IsVerb(inflect.Lemma(lemma, "VBZ")) {
		lemma = inflect.Lemma(lemma, "VBZ")
	}
	return lemma, words[1:]
}

// meaning reads what stands between "=" or "or" and the next "or".
func (d definer) meaning(part Part, word lexeme) ([]*Sense, error) {
	if phrase := d.peek(); phrase.kind == '"' && !d.startsRelation() {
		d.next()
		members, kinds, err := d.describe(phrase.text)
		if err != nil {
			return nil, d.fault(phrase, err.Error(), "")
		}
		return []*Sense{class(Key(word.text), &table.Column{Name: "member", Cells: members}, kinds)}, nil
	}
	if d.accept("more") {
		return d.scale(query.Greater)
	}
	if d.accept("less") {
		return d.scale(query.Less)
	}
	return d.relationOrWord(part)
}

func (d definer) scale(order query.Order) (senses []*Sense, err error) {
	at := d.peek()
	measures, err := d.relationOrWord(Noun)
	for _, measure := range measures {
		if len(measure.Kinds) == 2 && measure.Kinds[1].Measures() {
			senses = append(senses, ordered(measure, order))
		}
	}
	if err == nil && senses == nil {
		err = d.fault(at, "a scale needs a column of numbers or dates", "")
	}
	return senses, err
}

func (d definer) relationOrWord(part Part) ([]*Sense, error) {
	if d.startsRelation() {
		sense, err := d.path()
		if err != nil {
			return nil, err
		}
		return []*Sense{sense}, nil
	}
	other, err := d.phrase("a meaning", "or")
	if err != nil {
		return nil, err
	}
	senses := d.synonym(part, Key(other.text))
	if senses == nil && (part == Verb || part == Preposition) { // verb earn = salary
		senses = slices.DeleteFunc(slices.Clone(d.synonym(Noun, Key(other.text))), func(s *Sense) bool { return len(s.Kinds) != 2 })
	}
	if len(senses) == 0 {
		return nil, d.unknown(other, "nothing so far defines", slices.Collect(maps.Keys(d.senses[part])))
	}
	return senses, nil
}

func (v *Vocabulary) synonym(part Part, key string) []*Sense {
	switch part {
	case Noun:
		return v.senses[Noun][singular(key)]
	case Preposition:
		return v.Relations(key)
	case Verb:
		lemma, slots := verbAndSlots(key)
		var senses []*Sense
		for _, s := range v.senses[Verb][lemma] {
			if slices.Equal(s.Slots, slots) || slices.Equal(s.Slots, append([]string{""}, slots...)) {
				senses = append(senses, s)
			}
		}
		return senses
	}
	return v.senses[part][key]
}
