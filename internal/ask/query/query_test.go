package query

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/coordgen/coordgen/internal/ask/table"
)

// numbers returns a way to scan a column of 1 to n.
func numbers(n int) (*Vars, func(Var) *Goal) {
	vars, c := &Vars{Dict: table.NewDict()}, &table.Column{Name: "n"}
	for i := range n {
		c.Cells = append(c.Cells, vars.Dict.Integer(i+1))
	}
	return vars, func(v Var) *Goal {
		return &Goal{Op: Scan, Table: "numbers", Columns: []*table.Column{c}, Args: []Var{v}}
	}
}

func TestIndependentGroupsRunOnce(t *testing.T) {
	vars, scan := numbers(10_000)
	goals := []*Goal{scan(vars.New()), scan(vars.New()), scan(vars.New()), scan(vars.New())} // 10¹⁶ as a product
	plan, err := vars.Plan(context.Background(), goals, goals[3].Args[0])
	if err != nil {
		t.Fatal(err)
	}
	if rows, err := plan.Run(context.Background()); err != nil || len(rows) != 10_000 {
		t.Errorf("got %d rows and %v", len(rows), err)
	}
}

func TestTestsWaitForTheirVariables(t *testing.T) {
	vars, scan := numbers(3)
	x, two := vars.New(), vars.Const(vars.Dict.Integer(2))
	notLess := &Goal{Op: Not, Bodies: [][]*Goal{{{Op: Compare, Order: Less, Args: []Var{x, two}}}}}
	if _, err := vars.Plan(context.Background(), []*Goal{notLess}, x); !errors.Is(err, ErrUnbound) {
		t.Errorf("with nothing to bind the variable, got %v", err)
	}
	plan, err := vars.Plan(context.Background(), []*Goal{notLess, scan(x)}, x)
	if want := "find A where\n  numbers(n: A)\n  not\n    A < 2\n"; err != nil || plan.String() != want {
		t.Errorf("got %v and %v, want\n%s", plan, err, want)
	}
}

func TestRunStopsWhenCancelled(t *testing.T) {
	vars, scan := numbers(100_000)
	x, y := vars.New(), vars.New()
	less, greater := &Goal{Op: Compare, Order: Less, Args: []Var{x, y}}, &Goal{Op: Compare, Order: Greater, Args: []Var{x, y}}
	plan, err := vars.Plan(context.Background(), []*Goal{scan(x), scan(y), less, greater})
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Millisecond)
	defer cancel()
	if _, err := plan.Run(ctx); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}
