package web

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/task"
)

var onOff = []string{"true", "false"}

// parameters lists every value that a query may hold. None is free text, so a
// request cannot name a file or a program.
var parameters = map[string][]string{
	"from":            {"text", "lines", "jsonl", "conllu"},
	"grammar":         {"english", "dahl-mccord"},
	"conj":            task.Conjunctions,
	"style":           task.Styles,
	"all":             onOff,
	"loose":           onOff,
	"explain":         onOff,
	"reshaped":        onOff,
	"no-oxford-comma": onOff,
}

// A route is a command. Its query parameters are the command's flags.
type route struct {
	shape  input.Options
	takes  []string // of parameters
	as     []string // the values of one more, "as"
	answer func(*server, *coordgen.Engine, query) task.Func[any]
}

var routes = map[string]route{
	"parse": {
		takes: []string{"from", "grammar", "all", "loose", "explain"},
		answer: func(_ *server, e *coordgen.Engine, q query) task.Func[any] {
			return explained(q, task.Parse(e, coordgen.ParseOptions{All: q.on("all"), Loose: q.on("loose")}))
		},
	},
	"generate": {
		shape: input.Options{Groups: true},
		takes: []string{"from", "grammar", "all", "loose", "conj", "style", "no-oxford-comma"},
		answer: func(_ *server, e *coordgen.Engine, q query) task.Func[any] {
			return untyped(task.Generate(e, coordgen.GenerateOptions{
				Conj: q.Get("conj"), Style: q.Get("style"), All: q.on("all"), Loose: q.on("loose"), NoOxfordComma: q.on("no-oxford-comma"),
			}))
		},
	},
	"logic": {
		takes: []string{"from", "grammar", "all"},
		as:    task.LogicNotations,
		answer: func(_ *server, e *coordgen.Engine, q query) task.Func[any] {
			return untyped(task.Logic(e, coordgen.LogicOptions{All: q.on("all"), As: q.as()}))
		},
	},
	"tree": {
		takes: []string{"from", "grammar", "all", "reshaped"},
		as:    task.TreeNotations,
		answer: func(_ *server, e *coordgen.Engine, q query) task.Func[any] {
			return untyped(task.Tree(e, coordgen.TreeOptions{All: q.on("all"), Reshaped: q.on("reshaped"), As: q.as()}))
		},
	},
	"rpm": {
		shape: input.Options{Groups: true, TextIsGroup: true},
		takes: []string{"from", "grammar", "loose", "conj", "style"},
		as:    task.UnionNotations,
		answer: func(_ *server, e *coordgen.Engine, q query) task.Func[any] {
			return untyped(task.RPM(e, coordgen.RPMOptions{As: q.as(), Loose: q.on("loose"), Conj: q.Get("conj"), Style: q.Get("style")}))
		},
	},
	"ask": {
		takes: []string{"from", "explain"},
		answer: func(s *server, _ *coordgen.Engine, q query) task.Func[any] {
			if s.Facts == nil {
				return nil
			}
			return explained(q, task.OnText(s.Facts.Ask))
		},
	},
}

func untyped[T any](f task.Func[T]) task.Func[any] {
	return func(ctx context.Context, r input.Record) (any, error) { return f(ctx, r) }
}

// explained adds the answer's explanation, if the query asks for it.
func explained[T interface{ Explain() string }](q query, f task.Func[T]) task.Func[any] {
	return func(ctx context.Context, r input.Record) (any, error) {
		answer, err := f(ctx, r)
		if err != nil || !q.on("explain") {
			return answer, err
		}
		return task.Explained{Answer: answer, Explanation: answer.Explain()}, nil
	}
}

type query struct{ url.Values }

// on takes a bare "?all" for true.
func (q query) on(name string) bool { return q.Has(name) && q.Get(name) != "false" }

func (q query) as() string { return task.Notation(q.Get("as")) }

// accepted returns the route's parameters with their values.
func (r route) accepted() map[string][]string {
	accepted := map[string][]string{}
	for _, name := range r.takes {
		accepted[name] = parameters[name]
	}
	if r.as != nil {
		accepted["as"] = r.as
	}
	return accepted
}

func (r route) readQuery(raw string) (query, error) {
	values, err := url.ParseQuery(raw)
	if err != nil {
		return query{}, errors.New("the query is malformed")
	}
	accepted := r.accepted()
	for _, name := range slices.Sorted(maps.Keys(values)) {
		allowed, known := accepted[name]
		if !known {
			return query{}, fmt.Errorf("unknown parameter %q; this route takes %s", name, strings.Join(slices.Sorted(maps.Keys(accepted)), ", "))
		}
		if value := values.Get(name); !slices.Contains(allowed, value) && (value != "" || !slices.Equal(allowed, onOff)) {
			return query{}, fmt.Errorf("%s must be one of %s", name, strings.Join(allowed, ", "))
		}
	}
	return query{values}, nil
}
