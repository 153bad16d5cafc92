package ask

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/ask/vocab"
)

// An Answer is a table of results. A yes, a no or a number is one row of one cell.
type Answer struct {
	Columns []string
	Rows    [][]string

	reading *reading
	members []table.Value // of the last column, as keys
	kinds   vocab.Kinds
}

// String returns the rows on one line: "kenya:nairobi, mali:bamako", or "none".
func (a *Answer) String() string {
	if len(a.Rows) == 0 {
		return "none"
	}
	var line strings.Builder
	for i, row := range a.Rows {
		if i > 0 {
			line.WriteString(", ")
		}
		line.WriteString(strings.Join(row, ":"))
	}
	return line.String()
}

// Explain returns the question's logical form and its plans.
func (a *Answer) Explain() string {
	text := "formula:\n  " + a.reading.form.String() + "\nplan:\n"
	if a.reading.denied {
		return text + "  no: the thing named is of another kind\n"
	}
	for _, q := range a.reading.queries {
		for line := range strings.Lines(q.plan.String()) {
			text += "  " + line
		}
	}
	return text
}

func (r *reading) answer(ctx context.Context) (*Answer, error) {
	a := &Answer{reading: r, Columns: []string{"answer"}}
	var all [][]table.Value
	for _, q := range r.queries {
		rows, err := r.run(ctx, q)
		if err != nil {
			return nil, err
		}
		if r.yesNo && rows != nil {
			a.Rows = [][]string{{"yes"}}
			return a, nil
		}
		if !r.yesNo {
			if rows = a.take(q, rows); all == nil {
				all = rows
			} else {
				all = append(all, rows...)
			}
		}
	}
	if r.yesNo {
		a.Rows = [][]string{{"no"}}
		return a, nil
	}
	if all == nil && r.instead != nil {
		other, err := r.instead()
		if err != nil {
			return nil, err
		}
		return other.answer(ctx)
	}
	a.fill(all)
	return a, nil
}

// run runs a query. It believes an empty result only if what the question takes
// for granted is so.
func (r *reading) run(ctx context.Context, q *planned) ([][]table.Value, error) {
	rows, err := q.plan.Run(ctx)
	if err != nil {
		return nil, err
	}
	zero := len(rows) == 1 && len(rows[0]) == 1 && r.dict.Text(rows[0][0]) == "0"
	if rows != nil && !zero && !q.denies {
		return rows, nil
	}
	if err := r.check(ctx, q.presumed, false); err != nil {
		return nil, err
	}
	if rows == nil && q.missing != "" {
		return nil, errors.New(q.missing)
	}
	return rows, nil
}

// check returns an error for the first presumption, soft or hard, that fails.
func (r *reading) check(ctx context.Context, presumed []presumption, soft bool) error {
	for _, p := range presumed {
		if p.soft != soft {
			continue
		}
		q, err := r.whether(ctx, p.form)
		if err != nil {
			continue // the phrase makes sense only in its place
		}
		if found, err := q.plan.Run(ctx); err != nil {
			return err
		} else if found == nil {
			return errors.New(p.problem)
		}
	}
	return nil
}

// take returns a query's rows as they are shown, each followed by the key of its
// answer, which keeps apart two people of one name.
func (a *Answer) take(q *planned, rows [][]table.Value) [][]table.Value {
	a.Columns = nil
	for _, label := range q.labels {
		a.Columns = append(a.Columns, label.heading)
	}
	for _, c := range q.columns {
		a.Columns = append(a.Columns, c.heading)
	}
	if slices.ContainsFunc(q.labels, func(label cell) bool { return label.heading == "what" }) {
		a.Columns[len(a.Columns)-1] = "value"
	}
	a.kinds = a.kinds.With(q.answerKinds())
	width := len(a.Columns) + 1
	cells := make([]table.Value, 0, width*len(rows))
	for i, row := range rows {
		for _, label := range q.labels {
			if label.heading != "what" {
				cells = append(cells, label.value)
			}
		}
		last := len(row) - 1
		for j, v := range row[:last] {
			cells = append(cells, q.columns[j].kinds.Label(v))
		}
		for _, label := range q.labels {
			if label.heading == "what" {
				cells = append(cells, label.value)
			}
		}
		cells = append(cells, q.columns[last].kinds.Label(row[last]), row[last])
		rows[i] = cells[len(cells)-width:]
	}
	return rows
}

// fill sorts the rows and spells them. A key that only repeats its answer is left
// out: "the names of the employees".
func (a *Answer) fill(rows [][]table.Value) {
	dict := a.reading.dict
	dict.Sort(rows)
	rows = slices.CompactFunc(rows, slices.Equal)
	repeats := len(a.Columns) == 2 && len(rows) > 0 && !slices.ContainsFunc(rows, func(row []table.Value) bool { return len(row) != 3 || row[0] != row[1] })
	repeats = repeats && strings.HasSuffix(a.Columns[1], "name") || repeats && a.Columns[1] == "title"
	if repeats {
		a.Columns = a.Columns[1:]
	}
	a.Rows, a.members = make([][]string, 0, len(rows)), make([]table.Value, 0, len(rows))
	texts := make([]string, 0, len(rows)*len(a.Columns))
	for _, row := range rows {
		a.members = append(a.members, row[len(row)-1])
		if row = row[:len(row)-1]; repeats {
			row = row[1:]
		}
		for _, v := range row {
			texts = append(texts, dict.Text(v))
		}
		a.Rows = append(a.Rows, slices.Clip(texts[len(texts)-len(row):]))
	}
}
