package grammar

import (
	"embed"
	"errors"
	"io/fs"
	"strconv"
	"strings"

	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/semantics"
)

//go:embed bundled
var bundled embed.FS

//go:embed library.pl
var library string

// Options add to a grammar. Their clauses are tried before its own: first
// Extra, then the Lexicons in order.
type Options struct {
	Lexicons []string // files
	Foreign  []Foreign
	Extra    string // clauses
}

// A Foreign predicate is a table kept in Go. Solve gets the first argument, an
// atom, and returns the other arguments of each solution. Answers are cached,
// so it must always give the same ones. They follow those of any clauses that
// the grammar has for the predicate.
type Foreign struct {
	Name  string
	Arity int
	Solve func(first string) [][]*semantics.Term
}

// Load reads a bundled grammar, or else the file of that name. Its errors are
// of type *Error.
func Load(nameOrFile string, opts Options) (*Grammar, error) {
	sources, err := grammarSources(nameOrFile)
	if err != nil {
		return nil, err
	}
	return build(nameOrFile, sources, opts)
}

// Read is Load for a grammar that is already in memory.
func Read(name, text string, opts Options) (*Grammar, error) {
	return build(name, []*source{{name, text}}, opts)
}

// grammarSources returns a grammar's files. A bundled one may be a folder.
func grammarSources(name string) ([]*source, error) {
	var sources []*source
	if !strings.ContainsAny(name, `/\.*?[`) {
		for _, pattern := range []string{name + ".pl", name + "/*.pl"} {
			paths, _ := fs.Glob(bundled, "bundled/"+pattern) // name holds no pattern, so this one is sound
			for _, path := range paths {
				text, err := bundled.ReadFile(path)
				if err != nil {
					return nil, err
				}
				sources = append(sources, &source{strings.TrimPrefix(path, "bundled/"), string(text)})
			}
		}
	}
	if sources != nil {
		return sources, nil
	}
	src, err := readFile(name)
	if err != nil {
		if errors.Is(err, fs.ErrNotExist) {
			err.Hint = "the bundled grammars are english and dahl-mccord"
		}
		return nil, err
	}
	return []*source{src}, nil
}

func readFile(path string) (*source, *Error) {
	text, err := input.ReadSource(path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return nil, &Error{File: path, Msg: err.Error(), cause: err}
	}
	return &source{path, text}, nil
}

// A loader gathers the clauses of several files into a grammar.
type loader struct {
	*Grammar
	operators *operators
	sites     []callSite
	written   []writtenRule
	onePass   bool
	err       *Error
}

type callSite struct {
	*instruction
	src    *source
	inRule bool
}

func build(name string, sources []*source, opts Options) (*Grammar, error) {
	g := &Grammar{name: name, patience: patience, symbols: symbolTable{own: map[symbolKey]*symbol{}}}
	noItem := g.symbols.compound("-", *g.symbols.atom("l"), *g.symbols.atom("true"))
	g.noItem, g.cons = &noItem, g.symbols.functor(semantics.Cons, 2)
	l := &loader{Grammar: g, operators: newOperators()}

	// The grammar is read first, for its operators, and tried last.
	own := l.read(sources...)
	first := l.read(&source{"extra clauses", opts.Extra})
	for _, path := range opts.Lexicons {
		src, err := readFile(path)
		if err != nil {
			return nil, err
		}
		first = append(first, l.read(src)...)
	}
	if l.err != nil {
		return nil, l.err
	}
	if l.finish(first, own, opts.Foreign); l.err != nil {
		return nil, l.err
	}
	return g, nil
}

func (l *loader) read(sources ...*source) []*clause {
	var clauses []*clause
	for _, src := range sources {
		r := newReader(src, &l.symbols, l.operators)
		for l.err == nil {
			t, ok := r.clause()
			if !ok {
				l.err = r.err
				break
			}
			c := compiler{loader: l, src: src, variables: int32(len(r.uses)), uses: r.uses, condition: noCondition}
			if compiled := c.statement(&t); compiled != nil {
				compiled.src = src
				clauses = append(clauses, compiled)
			}
			if l.memos > limit.GrammarSymbols {
				c.fail(&t, (&limit.Error{What: "rules and calls in a grammar", Most: limit.GrammarSymbols}).Error(), "")
			}
		}
	}
	return clauses
}

// statement compiles a rule or clause, or obeys a directive and returns nil.
func (c *compiler) statement(t *term) *clause {
	switch {
	case t.is("-->", 2), t.is("=>", 2):
		c.modular = t.is("=>", 2)
		c.written = append(c.written, writtenRule{*c, &t.args[0], &t.args[1]})
		return c.rule(&t.args[0], &t.args[1])
	case t.is(":-", 2), t.is("<-", 2):
		return c.clause(&t.args[0], &t.args[1])
	case t.is(":-", 1), t.is("?-", 1):
		c.directive(&t.args[0])
		return nil
	case t.is("endRules", 0):
		return nil
	}
	return c.clause(t, nil)
}

func (c *compiler) directive(t *term) {
	switch {
	case t.is("readRules", 0), t.is("discontiguous", 1):
	case t.is("one_pass", 0):
		c.onePass = true
	case t.is("dynamic", 1):
		c.declare(&t.args[0])
	case t.is("op", 3):
		c.declareOperators(&t.args[0], &t.args[1], &t.args[2])
	default:
		c.fail(t, "a grammar cannot run commands", "the directives are op, dynamic, discontiguous, one_pass and readRules")
	}
}

// declare lets name/2 and name//2 be called though they have no clauses.
func (c *compiler) declare(t *term) {
	switch {
	case t.is(",", 2), t.is(semantics.Cons, 2):
		c.declare(&t.args[0])
		c.declare(&t.args[1])
		return
	case t.is(semantics.Nil, 0):
		return
	case (t.is("/", 2) || t.is("//", 2)) && t.args[0].callable():
		if arity, ok := smallInteger(&t.args[1], mostArguments); ok {
			procedureOf(c.symbols.functor(t.args[0].sym.name, arity), t.is("//", 2)).declared = true
			return
		}
	}
	c.fail(t, "expected name/arity", "")
}

func procedureOf(s *symbol, rule bool) *procedure {
	if rule {
		return nonterminal(s)
	}
	return predicate(s)
}

func (c *compiler) declareOperators(priority, kind, names *term) {
	n, ok := smallInteger(priority, topPriority)
	if !ok || n == 0 {
		c.fail(priority, "an operator's priority is from 1 to 1200", "")
	}
	list, _ := names.elements()
	if list == nil {
		list = []*term{names}
	}
	for _, name := range list {
		if !name.callable() || len(name.args) > 0 || name.is(",", 0) {
			c.fail(name, "this cannot be an operator", "")
		} else if !kind.callable() || !c.operators.declare(n, kind.sym.name, name.sym.name) {
			c.fail(kind, "an operator's type is xfx, xfy, yfx, fx or fy", "")
		}
	}
}

func smallInteger(t *term, most int) (int, bool) {
	if t.isVariable() || !t.sym.number {
		return 0, false
	}
	n, err := strconv.Atoi(t.sym.name)
	return n, err == nil && 0 <= n && n <= most
}
