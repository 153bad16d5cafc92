// Package coordgen joins simple English sentences, splits conjoined ones, and
// gives their logical form.
//
// One idea does it all (Fong & Berwick 1985): a conjoined sentence is the set
// union of the phrase markers of simple sentences. An [Engine] wires the parts,
// which are the packages rpm, linearize, equiv, msgcompat and semantics.
package coordgen

import (
	"cmp"
	"context"
	"fmt"
	"sync"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/join"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/recognizer"
	"github.com/coordgen/coordgen/internal/search"
)

// A Config chooses what knows the simple sentences. In the zero Config, the
// built-in model splits and joins, and the english grammar gives logic.
type Config struct {
	// Grammar is "english", "dahl-mccord" or the path of a logic grammar.
	Grammar string

	// Lexicons are files of clauses that add words to the grammar, which is
	// then english unless another is named.
	Lexicons []string

	// FrontEnd is how a grammar reads coordination: "rpm", the default, by set
	// union, or "msg", by Dahl & McCord's conjunction demon.
	FrontEnd string

	// Recognizer is a program with its arguments, to use in place of a grammar.
	// It reads a sentence a line, and answers "yes" or "no" a line.
	Recognizer []string

	// Filter, if set, may refuse any pair of conjuncts.
	Filter equiv.Filter
}

// An Engine is safe for concurrent use.
type Engine struct {
	shapes join.Reader // remembers the sentences that Generate has analysed

	config     Config
	recognizer *recognizer.Program
	reader     func() (*search.Reader, error) // loads the grammar once
}

// New returns an Engine. It reads the files or starts the recogniser that the
// Config names; what is built in is loaded on first use.
func New(config Config) (*Engine, error) {
	e := &Engine{config: config}
	e.reader = sync.OnceValues(e.loadGrammar)
	var err error
	switch {
	case config.FrontEnd != "" && config.FrontEnd != "rpm" && config.FrontEnd != "msg":
		err = &Error{Msg: fmt.Sprintf("unknown front end %q", config.FrontEnd), Hint: "use rpm or msg"}
	case len(config.Recognizer) > 0 && (config.Grammar != "" || len(config.Lexicons) > 0 || config.FrontEnd == "msg"):
		err = &Error{Msg: "a recogniser takes the place of a grammar, its lexicons and its front end", Hint: "give one or the other"}
	case len(config.Recognizer) > 0:
		e.recognizer, err = recognizer.Start(config.Recognizer, limit.RecognizerWait)
	case e.searches():
		_, err = e.reader()
	}
	if err != nil {
		return nil, err
	}
	return e, nil
}

func (e *Engine) loadGrammar() (*search.Reader, error) {
	if e.recognizer != nil {
		return nil, &Error{Msg: "a recogniser only says yes or no, so it gives no tree or logical form", Hint: "use a grammar"}
	}
	r, err := search.Load(cmp.Or(e.config.Grammar, "english"), grammar.Options{Lexicons: e.config.Lexicons})
	if err != nil {
		return nil, located(err, "")
	}
	r.Filter, r.Demon = e.config.Filter, e.config.FrontEnd == "msg"
	return r, nil
}

// Close stops the recogniser, if there is one.
func (e *Engine) Close() error {
	if e.recognizer != nil {
		e.recognizer.Close()
	}
	return nil
}

// searches reports whether a grammar or a recogniser stands in for the model.
func (e *Engine) searches() bool {
	c := e.config
	return c.Grammar != "" || len(c.Lexicons) > 0 || c.FrontEnd == "msg" || e.recognizer != nil
}

// parser returns what stands in for the model, or nil.
func (e *Engine) parser() equiv.Recognizer {
	if e.recognizer != nil {
		return e.recognizer
	}
	if e.searches() {
		r, _ := e.reader() // New has seen it load
		return r
	}
	return nil
}

// read yields the grammar's readings of a sentence, best first.
func (e *Engine) read(ctx context.Context, text string, yield func(*search.Reading) bool) error {
	r, err := e.reader()
	if err != nil {
		return err
	}
	return located(r.Read(ctx, text, yield), text)
}
