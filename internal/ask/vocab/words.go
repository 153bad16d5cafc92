package vocab

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/inflect"
)

// scaleWords are the adjectives that a column's name brings with it: those for
// more of it, and those for less.
var scaleWords = map[string][2]string{
	"age": {"old", "young"}, "area": {"large big", "small"}, "size": {"large big", "small"},
	"price": {"expensive costly", "cheap"}, "cost": {"expensive costly", "cheap"},
	"weight": {"heavy", "light"}, "mass": {"heavy massive", "light"},
	"height": {"tall high", "short low"}, "elevation": {"high", "low"}, "altitude": {"high", "low"},
	"length": {"long", "short"}, "duration": {"long", "short"}, "runtime": {"long", "short"}, "distance": {"far distant", "near"},
	"width": {"wide", "narrow"}, "depth": {"deep", "shallow"}, "speed": {"fast", "slow"},
	"population": {"populous", ""}, "temperature": {"hot warm", "cold"}, "rating": {"good", "bad"},
}

// measureVerbs are the verbs that a column's name brings with it.
var measureVerbs = map[string]string{"price": "cost", "salary": "earn", "wage": "earn", "income": "earn", "weight": "weigh"}

// placeNouns name the columns that answer "where".
var placeNouns = strings.Fields(`place location address site city town village county state province region
	country continent office building room warehouse store branch venue`)

// prepositions are those that may end a column's name, as in works_for.
var prepositions = strings.Fields("in into on at to from for with by through of under over about")

// addWords makes words of the names of tables and columns.
func (v *Vocabulary) addWords() {
	for _, s := range v.sheets {
		rows := relation(s, s.key)
		if s.key.noun != "" || len(s.fields) != 2 || !v.addTableVerb(s) {
			v.add(Noun, s.noun, rows)
		}
		if own := singular(s.key.noun); own != s.noun && !isCode(own) && !s.isName(s.key) {
			v.add(Noun, own, rows)
		}
		for _, f := range s.fields {
			v.addColumn(s, f)
		}
	}
	if v.senses[Noun]["place"] == nil {
		v.addPlaces()
	}
}

// addTableVerb makes a verb of a table of pairs: supplies(supplier, part). It
// reports whether the name can only be a verb.
func (v *Vocabulary) addTableVerb(s *sheet) bool {
	return v.addVerb(heading(s.name), relation(s, s.fields...)) && strings.Contains(heading(s.name), "_")
}

// addVerb adds a name such as "borders" or "reports_to", if it starts with a verb.
func (v *Vocabulary) addVerb(name string, sense *Sense) bool {
	first, slot, _ := strings.Cut(name, "_")
	if slot != "" && !slices.Contains(prepositions, slot) {
		return false
	}
	for _, lemma := range []string{first, inflect.Lemma(first, "VBZ"), inflect.Lemma(first, "VBN")} {
		if !inflect.IsVerb(lemma) || slices.Contains([]string{"be", "have", "do"}, lemma) {
			continue
		}
		verb := *sense
		verb.Slots = []string{slot}
		if passive := lemma != first && inflect.Verb(lemma, "VBN") == first; passive && slot == "by" {
			verb = *sense.reversed()
			verb.Slots = []string{""}
		} else if passive && slot != "" {
			v.add(Preposition, name, sense)
		}
		v.add(Verb, lemma, &verb)
		return true
	}
	return false
}

func (v *Vocabulary) addColumn(s *sheet, f *field) {
	if f == s.key {
		v.addKey(s)
		return
	}
	sense := relation(s, s.key, f)
	sense.Guess = s.name + "." + f.Name
	sense.Counts = f.kinds.Measures() && (singular(f.noun) != f.noun || strings.HasPrefix(f.noun, "number_of_"))
	if strings.Contains(f.noun, "_") && v.addVerb(f.noun, sense) {
		v.addTimeOrScale(s, f, sense)
		return
	}
	for _, noun := range s.nouns(f) {
		if isCode(noun) && f.kinds[0].sheet != nil {
			v.add(Noun, noun, v.asCode(s, f))
		} else {
			v.add(Noun, noun, append(v.inSameRow(s, f), sense)...)
		}
	}
	if v.isFlag(f) {
		v.addFlag(s, f)
	}
	if f.typ == table.Numbers && f.kinds.Measures() {
		v.addVerb(f.noun, sense)
	}
	v.addAgent(singular(codeStem(f.noun)), sense)
	v.addTimeOrScale(s, f, sense)
}

func (v *Vocabulary) addTimeOrScale(s *sheet, f *field, sense *Sense) {
	if f.typ == table.Dates || f.kinds.Measures() && v.holdsYears(f) {
		v.addTime(s, f)
	} else if f.kinds.Measures() {
		head := f.noun[strings.LastIndexByte(f.noun, '_')+1:]
		v.addScale(scaleWords[head][0], scaleWords[head][1], sense)
		if verb, ok := measureVerbs[head]; ok {
			v.addVerb(verb, sense)
		}
	}
}

// inSameRow lets a cell belong to another in its row, in a table whose rows are
// not things of their own: the projects of Ben, in assignments(employee, project).
func (v *Vocabulary) inSameRow(s *sheet, f *field) (senses []*Sense) {
	things := v.things(s)
	if s.key.noun != "" || s.label != nil || !slices.Contains(things, f) {
		return nil
	}
	for _, owner := range things[:min(len(things), pairedColumns)] {
		if owner != f {
			sense := relation(s, owner, f)
			sense.Tier, sense.Guess = sameRow, s.name+"("+owner.Name+", "+f.Name+")"
			senses = append(senses, sense)
		}
	}
	return senses
}

// nouns returns the words for a column: customer_id is also "customer", and a
// product's product_price is also its "price".
func (s *sheet) nouns(f *field) []string {
	nouns := []string{heading(f.Name), f.noun, strings.TrimPrefix(f.noun, s.noun+"_"), strings.TrimPrefix(f.noun, "number_of_")}
	if f.kinds[0].sheet != nil {
		nouns = append(nouns, codeStem(f.noun))
	}
	for i, noun := range nouns {
		nouns[i] = singular(noun)
	}
	slices.Sort(nouns)
	return slices.Compact(nouns)
}

// addKey lets a question ask for the id or the name itself.
func (v *Vocabulary) addKey(s *sheet) {
	if s.key.noun != s.noun && (isCode(s.key.noun) || s.isName(s.key)) {
		v.add(Noun, s.key.noun, v.asCode(s, s.key))
	}
}

// asCode returns the sense that gives a key as it is written, not its row.
func (v *Vocabulary) asCode(s *sheet, f *field) *Sense {
	sense := relation(s, s.key, f)
	if f.typ == table.Numbers {
		sense.Kinds[1] = Kinds{Number}
	} else if to := f.kinds[0].sheet; to.label != nil {
		kind := &Kind{Name: f.noun, columns: []*field{{Column: f.Column}}}
		v.kinds, sense.Kinds[1] = append(v.kinds, kind), Kinds{kind}
	}
	return sense
}

// addFlag makes an adjective of a column of yes and no: remote, is_active.
func (v *Vocabulary) addFlag(s *sheet, f *field) {
	yes := &table.Column{Name: s.key.Name}
	for row, value := range f.Cells {
		if truth[strings.ToLower(v.Dict.Text(value))] {
			yes.Cells = append(yes.Cells, s.key.Cells[row])
		}
	}
	v.add(Adjective, strings.TrimPrefix(f.noun, "is_"), class(f.Name, yes, s.key.kinds))
}

func class(name string, members *table.Column, kinds Kinds) *Sense {
	return &Sense{Kinds: []Kinds{kinds}, Atoms: []Atom{{name, []*table.Column{members}, []int{0}}}}
}

// addAgent makes a verb of a column such as manager, director or supplier.
func (v *Vocabulary) addAgent(noun string, sense *Sense) {
	stem, ok := strings.CutSuffix(noun, "er")
	if !ok {
		stem, ok = strings.CutSuffix(noun, "or")
	}
	lemmas := []string{stem + "e", stem, strings.TrimSuffix(stem, "i") + "y"}
	if noun == "author" {
		lemmas = []string{"write"}
	}
	if slices.Contains([]string{"coach", "host", "lead", "mentor", "sponsor"}, noun) {
		stem, lemmas, ok = noun, []string{noun}, true
	}
	if i := slices.IndexFunc(lemmas, inflect.IsVerb); ok && i >= 0 && len(stem) > 2 && !sense.Kinds[1].Measures() {
		verb := sense.reversed()
		verb.Slots = []string{""}
		v.add(Verb, lemmas[i], verb)
	}
}

func (v *Vocabulary) addScale(more, less string, measure *Sense) {
	for _, adjective := range strings.Fields(more) {
		v.add(Adjective, adjective, ordered(measure, query.Greater))
	}
	for _, adjective := range strings.Fields(less) {
		v.add(Adjective, adjective, ordered(measure, query.Less))
	}
}

func ordered(measure *Sense, order query.Order) *Sense {
	sense := *measure
	sense.Order = order
	return &sense
}

// holdsYears reports whether a column is named for a year or an event, and has
// numbers that could be years.
func (v *Vocabulary) holdsYears(f *field) bool {
	if !slices.Contains(strings.Split(f.noun, "_"), "year") && event(f) == "" {
		return false
	}
	for value := range f.Values() {
		if text := v.Dict.Text(value); len(text) != 4 || text < "1000" || text > "2999" {
			return false
		}
	}
	return true
}

// event returns the participle for what a column dates: "hired" for hired,
// hire_date or year_hired.
func event(f *field) string {
	for part := range strings.SplitSeq(f.noun, "_") {
		switch lemma := inflect.Lemma(part, "VBN"); {
		case part == "born" || part == "birth":
			return "born"
		case lemma != part && inflect.IsVerb(lemma):
			return part
		case part != "date" && inflect.IsVerb(part) && part != f.noun:
			return inflect.Verb(part, "VBN")
		}
	}
	return ""
}

// addTime lets a column of dates or years answer "in 2020", "before 2021-03-01"
// and "the newest".
func (v *Vocabulary) addTime(s *sheet, f *field) {
	senses := []*Sense{relation(s, s.key, f)}
	if f.typ == table.Dates {
		senses = append(senses, relation(s, s.key, v.years(f)))
		senses[1].Tier = 1
	}
	prefixes := []string{""}
	if e := event(f); e != "" {
		prefixes = append(prefixes, e+"_")
		v.addForms(Preposition, e)
	}
	for _, sense := range senses {
		sense.Guess = s.name + "." + f.Name
		for _, prefix := range prefixes {
			v.add(Preposition, prefix+"before", ordered(sense, query.Less))
			v.add(Preposition, prefix+"after", ordered(sense, query.Greater))
			v.add(Preposition, prefix+"since", ordered(sense, query.Greater|query.Equal))
		}
		for _, prefix := range prefixes[1:] {
			v.add(Preposition, prefix+"in", sense)
			v.add(Preposition, prefix+"on", sense)
		}
		link := *sense
		link.only = []string{"in", "on", "of", "from"}
		v.links = append(v.links, &link)
	}
	v.addScale("late recent", "early", senses[0])
	if e := event(f); e == "born" {
		v.addScale("young", "old", senses[0])
	} else if s.find(func(f *field) bool { return f.noun == "age" || event(f) == "born" }) == nil {
		v.addScale("new", "old", senses[0])
	}
}

func (v *Vocabulary) years(dates *field) *field {
	years := &table.Column{Name: "year of " + dates.Name, Cells: make([]table.Value, len(dates.Cells))}
	for date := range dates.Values() {
		year := v.Dict.Year(date)
		for _, row := range dates.Rows(date) {
			years.Cells[row] = year
		}
	}
	return &field{Column: years, kinds: Kinds{Number}}
}

func (v *Vocabulary) addPlaces() {
	for _, s := range v.sheets {
		for _, f := range s.fields {
			if slices.Contains(placeNouns, singular(codeStem(f.noun))) || f == s.key && slices.Contains(placeNouns, s.noun) {
				v.add(Noun, "place", relation(s, f))
			}
		}
	}
}
