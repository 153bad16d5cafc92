package vocab

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/limit"
)

// startsRelation reports whether table.column or table(columns) comes next.
func (d definer) startsRelation() bool {
	x := d.peek()
	return x.kind == 'w' && strings.Contains(x.text, ".") || x.kind != 0 && d.lexemes[1].kind == '('
}

// path reads relations joined by "then", and the unit of the last column.
func (d definer) path() (*Sense, error) {
	sense, err := d.step()
	for err == nil && d.accept("then") {
		at := d.peek()
		var next *Sense
		if next, err = d.step(); err != nil {
			break
		}
		if len(sense.Kinds) != 2 || len(next.Kinds) != 2 {
			return nil, d.fault(at, `"then" joins relations of two columns`, "")
		}
		sense = sense.then(next)
	}
	if at := d.peek(); err == nil && d.accept("in") {
		if !slices.Equal(sense.Kinds[len(sense.Kinds)-1], Kinds{Number}) {
			return nil, d.fault(at, "only a column of numbers has a unit", "")
		}
		sense.Unit, err = d.unit()
	}
	return sense, err
}

// step reads one relation, and a "+" that chains it.
func (d definer) step() (*Sense, error) {
	if !d.startsRelation() {
		return nil, d.expected("table.column or table(column, column)")
	}
	name, column := d.next(), lexeme{}
	if i := strings.LastIndexByte(name.text, '.'); d.peek().kind != '(' {
		column = lexeme{'w', name.text[i+1:], name.col + len([]rune(name.text[:i])) + 1}
		name.text = name.text[:i]
	}
	s, err := d.sheet(name)
	if err != nil {
		return nil, err
	}
	sense, err := d.columns(s, column)
	if at := d.peek(); err == nil && d.accept("+") {
		if len(sense.Kinds) != 2 {
			return nil, d.fault(at, `"+" chains a relation of two columns`, "")
		}
		if sense, err = chain(sense); err != nil {
			return nil, d.fault(at, err.Error(), "")
		}
	}
	return sense, err
}

func (d definer) sheet(name lexeme) (*sheet, error) {
	var names []string
	for _, s := range d.sheets {
		if heading(s.name) == heading(name.text) {
			return s, nil
		}
		names = append(names, s.name)
	}
	return nil, d.unknown(name, "no table is called", names)
}

func (d definer) field(s *sheet, name lexeme) (*field, error) {
	var names []string
	for _, f := range append(slices.Clip(s.fields), s.key) {
		if heading(f.Name) == heading(name.text) {
			return f, nil
		}
		names = append(names, f.Name)
	}
	return nil, d.unknown(name, s.name+" has no column", names)
}

// columns reads a list in brackets, unless a full stop has given the column.
func (d definer) columns(s *sheet, dotted lexeme) (*Sense, error) {
	if dotted.kind != 0 {
		f, err := d.field(s, dotted)
		if err != nil {
			return nil, err
		}
		return relation(s, s.key, f), nil
	}
	open := d.next()
	var fields []*field
	var conditions []condition
	for more := true; more; more = d.accept(",") {
		f, values, err := d.column(s)
		switch {
		case err != nil:
			return nil, err
		case values != nil:
			conditions = append(conditions, condition{f, values})
		case f == s.label: // a row's name stands for the row
			fields = append(fields, s.key)
		default:
			fields = append(fields, f)
		}
	}
	if fields == nil {
		return nil, d.fault(open, "every column here has a fixed value", "name the column that holds the things too")
	}
	return filter(relation(s, fields...), conditions), d.expect(")")
}

// column reads a column's name, and the value that it must have if "=" follows.
func (d definer) column(s *sheet) (f *field, values []table.Value, err error) {
	name, err := d.phrase("a column")
	if err == nil {
		f, err = d.field(s, name)
	}
	if err != nil || !d.accept("=") {
		return f, nil, err
	}
	cell, err := d.phrase("a value")
	if err != nil {
		return nil, nil, err
	}
	exact, _ := d.Dict.Find(cell.text)
	values = []table.Value{exact}
	for _, name := range d.plainNames(Key(cell.text)) {
		values = append(values, name.Values...)
	}
	if values = slices.DeleteFunc(values, func(v table.Value) bool { return !f.Has(v) }); len(values) == 0 {
		return nil, nil, d.fault(cell, "no row has "+quote(cell.text)+" as its "+f.Name, "")
	}
	return f, values, nil
}

type condition struct {
	column *field
	values []table.Value
}

// filter returns a sense of one atom with only the rows that meet the conditions.
func filter(sense *Sense, conditions []condition) *Sense {
	if conditions == nil {
		return sense
	}
	atom := &sense.Atoms[0]
	for i, c := range atom.Columns {
		kept := &table.Column{Name: c.Name}
		for row, cell := range c.Cells {
			if !slices.ContainsFunc(conditions, func(c condition) bool { return !slices.Contains(c.values, c.column.Cells[row]) }) {
				kept.Cells = append(kept.Cells, cell)
			}
		}
		atom.Columns[i] = kept
	}
	for _, c := range conditions {
		atom.Table += "/" + c.column.Name
	}
	return sense
}

// chain returns the pairs that one or more rows of a relation lead between.
func chain(sense *Sense) (*Sense, error) {
	atom := sense.Atoms[0]
	from, to := atom.Columns[0], atom.Columns[1]
	pairs := table.New(atom.Table+"+", from.Name, to.Name)
	reached := map[table.Value]table.Value{} // from which start last
	for start := range from.Values() {
		for queue := []table.Value{start}; len(queue) > 0; queue = queue[1:] {
			for _, row := range from.Rows(queue[0]) {
				if next := to.Cells[row]; next != table.Blank && reached[next] != start {
					reached[next], queue = start, append(queue, next)
					pairs.Add(start, next)
				}
			}
		}
		if pairs.Len() > limit.TableRows {
			return nil, &limit.Error{What: "pairs in a chain", Most: limit.TableRows}
		}
	}
	return &Sense{Kinds: sense.Kinds, Atoms: []Atom{{pairs.Name, pairs.Columns, []int{0, 1}}}, pairs: kindPairs(pairs, sense.Kinds)}, nil
}

func kindPairs(t *table.Table, kinds []Kinds) map[[2]*Kind]bool {
	pairs := map[[2]*Kind]bool{}
	for _, first := range kinds[0] {
		for _, second := range kinds[1] {
			for row := range t.Len() {
				if first.Has(t.Columns[0].Cells[row]) && second.Has(t.Columns[1].Cells[row]) {
					pairs[[2]*Kind{first, second}] = true
					break
				}
			}
		}
	}
	return pairs
}
