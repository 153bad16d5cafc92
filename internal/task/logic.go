package task

import (
	"context"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/input"
)

// Logic gives a record's logical form.
func Logic(e *coordgen.Engine, opts coordgen.LogicOptions) Func[*coordgen.Formula] {
	return OnText(func(ctx context.Context, text string) (*coordgen.Formula, error) { return e.Logic(ctx, text, opts) })
}

// Tree gives a record's tree.
func Tree(e *coordgen.Engine, opts coordgen.TreeOptions) Func[*coordgen.Tree] {
	return OnText(func(ctx context.Context, text string) (*coordgen.Tree, error) { return e.Tree(ctx, text, opts) })
}

// RPM gives the union of a record's markers.
func RPM(e *coordgen.Engine, opts coordgen.RPMOptions) Func[*coordgen.Union] {
	return func(ctx context.Context, r input.Record) (*coordgen.Union, error) {
		r, err := Plain(r)
		if err != nil {
			return nil, err
		}
		return e.RPM(ctx, r.Sentences, opts)
	}
}
