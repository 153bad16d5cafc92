// Package coordgen joins simple English sentences, splits conjoined ones, and
// gives their logical form.
//
// One idea does it all (Fong & Berwick 1985): a conjoined sentence is the set
// union of the phrase markers of simple sentences. An [Engine] wires the parts,
// which are the packages rpm, linearize, equiv, msgcompat and semantics.
package coordgen

import (
	"context"
	"errors"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/recognizer"
)

// A Config chooses what knows the simple sentences. In the zero Config, the
// built-in model splits and joins, and the english grammar gives logic.
type Config struct {
	// Grammar is "english", "dahl-mccord" or the path of a logic grammar.
	Grammar string

	// Lexicons are files of clauses that add words to the grammar.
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
	config     Config
	filter     equiv.Filter
	recognizer *recognizer.Program
}

// New returns an Engine. It reads the grammar or starts the recogniser that the
// Config names; what is built in is loaded on first use.
func New(config Config) (*Engine, error) {
	e := &Engine{config: config, filter: config.Filter}
	if len(config.Recognizer) > 0 {
		if config.Grammar != "" {
			return nil, errors.New("choose a grammar or a recogniser, not both")
		}
		var err error
		if e.recognizer, err = recognizer.Start(config.Recognizer, limit.RecognizerWait); err != nil {
			return nil, err
		}
	}
	return e, nil
}

// Close stops the recogniser, if there is one.
func (e *Engine) Close() error {
	if e.recognizer != nil {
		e.recognizer.Close()
	}
	return nil
}

// searches reports whether a grammar or a recogniser stands in for the model.
func (e *Engine) searches() bool { return e.config.Grammar != "" || e.recognizer != nil }

// parser returns what stands in for the model, or nil.
func (e *Engine) parser(context.Context) equiv.Recognizer {
	if e.recognizer != nil {
		return e.recognizer
	}
	return nil
}
