package query

import (
	"fmt"
	"strings"

	"github.com/coordgen/coordgen/internal/ask/table"
)

// String lists the plan's goals in the order in which they run, with the goals
// inside another indented under it:
//
//	find A where
//	  borders(place: A, neighbour: china)
//	  countries(country: A)
//	  not
//	    borders(place: A, neighbour: india)
func (p *Plan) String() string {
	w := printer{vars: p.vars, names: map[Var]string{}}
	if len(p.output) == 0 {
		w.line(0, "check that")
	} else {
		w.line(0, "find "+w.list(p.output)+" where")
	}
	w.steps(1, p.steps)
	return w.out.String()
}

type printer struct {
	vars  *Vars
	names map[Var]string
	out   strings.Builder
}

func (w *printer) line(depth int, text string) {
	w.out.WriteString(strings.Repeat("  ", depth) + text + "\n")
}

func (w *printer) steps(depth int, steps []step) {
	for _, s := range steps {
		w.line(depth, w.head(s.Goal))
		for i, body := range s.bodies {
			if i > 0 {
				w.line(depth, "or")
			}
			w.steps(depth+1, body)
		}
	}
}

var signs = map[Order]string{
	Less: "<", Equal: "=", Greater: ">", Less | Equal: "<=", Greater | Equal: ">=", Less | Greater: "!=",
}

func (w *printer) head(g *Goal) string {
	args := make([]string, len(g.Args))
	for i, v := range g.Args {
		args[i] = w.name(v)
	}
	switch g.Op {
	case Scan:
		for i, c := range g.Columns {
			args[i] = c.Name + ": " + args[i]
		}
		return g.Table + "(" + strings.Join(args, ", ") + ")"
	case OneOf:
		return w.oneOf(g)
	case Same:
		return args[0] + " = " + args[1]
	case Compare:
		if g.Factor != nil {
			args[1] += " * " + g.Factor.RatString()
		}
		return args[0] + " " + signs[g.Order] + " " + args[1]
	case Scale:
		return args[0] + " = " + args[1] + " * " + g.Factor.RatString()
	case Percent:
		return args[0] + " = 100 * " + args[1] + " / " + args[2]
	case Count:
		return args[0] + " = number of " + strings.Join(args[1:], ", ") + " where"
	case Total:
		return args[0] + " = total of " + args[1] + " over " + strings.Join(args[2:], ", ") + " where"
	case Average:
		return args[0] + " = average of " + args[1] + " over " + strings.Join(args[2:], ", ") + " where"
	case Best:
		return args[0] + " has the " + rank(g) + " " + args[1] + " where"
	}
	return map[Op]string{Or: "either", Not: "not", Once: "once"}[g.Op]
}

func (w *printer) oneOf(g *Goal) string {
	if len(g.Values) == 0 {
		return "false"
	}
	texts := make([]string, len(g.Values))
	for i, v := range g.Values {
		texts[i] = w.vars.Dict.Text(v)
	}
	return w.name(g.Args[0]) + " in {" + strings.Join(texts, ", ") + "}"
}

func rank(g *Goal) string {
	word := map[Order]string{Greater: "greatest", Less: "least"}[g.Order]
	switch {
	case g.To == 1:
		return word
	case g.From == 1:
		return fmt.Sprintf("%d %s", g.To, word)
	}
	return fmt.Sprintf("no. %d %s", g.To, word)
}

func (w *printer) list(vars []Var) string {
	names := make([]string, len(vars))
	for i, v := range vars {
		names[i] = w.name(v)
	}
	return strings.Join(names, ", ")
}

// name gives variables letters by first appearance, and quotes a constant that
// could be taken for one.
func (w *printer) name(v Var) string {
	if value := w.vars.Value(v); value != table.Blank {
		text := w.vars.Dict.Text(value)
		if text[0] >= 'A' && text[0] <= 'Z' || strings.ContainsAny(text, " ,()") {
			return fmt.Sprintf("%q", text)
		}
		return text
	}
	if w.names[v] == "" {
		n := len(w.names)
		w.names[v] = string(rune('A'+n%26)) + strings.Repeat("'", n/26)
	}
	return w.names[v]
}
