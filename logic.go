package coordgen

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/search"
	"github.com/coordgen/coordgen/semantics"
)

// LogicOptions adjust [Engine.Logic].
type LogicOptions struct {
	// All lists every distinct meaning in Formula.Readings.
	All bool

	// As is "prolog", "tptp", "smtlib", "unicode" or "latex". Empty means the
	// notation of Dahl & McCord's appendix.
	As string
}

// A Formula is a sentence with its logical form.
type Formula struct {
	Text  string `json:"text"`
	Logic string `json:"logic"`

	// Readings holds every distinct meaning, best first, if All was set.
	Readings []string `json:"readings,omitempty"`
}

// Logic returns the logical form of one sentence under the grammar.
func (e *Engine) Logic(ctx context.Context, text string, opts LogicOptions) (*Formula, error) {
	var readings, meanings []string
	var fault error // of the best reading that has no form
	err := e.readForms(ctx, text, func(r *search.Reading) bool {
		form, err := r.Form()
		if errors.Is(err, semantics.ErrUnbound) {
			fault = cmp.Or(fault, err)
			return true
		}
		var printed string
		if err == nil {
			printed, err = semantics.Format(form, opts.As)
		}
		if err != nil { // a later reading may be left out, but must not stand in for this one
			fault = err
			return len(readings) > 0
		}
		if !opts.All {
			readings = append(readings, printed)
			return false
		}
		if meaning := semantics.Canonical(form); !slices.Contains(meanings, meaning) {
			readings, meanings = append(readings, printed), append(meanings, meaning)
		}
		return len(readings) < limit.Readings
	})
	if err != nil || len(readings) == 0 {
		return nil, cmp.Or(err, fault)
	}
	f := &Formula{Text: text, Logic: readings[0]}
	if opts.All {
		f.Readings = readings
	}
	return f, nil
}

// readForms is read for a caller that wants only logical forms.
func (e *Engine) readForms(ctx context.Context, text string, yield func(*search.Reading) bool) error {
	loaded, err := e.reader()
	if err != nil {
		return err
	}
	r := *loaded
	r.FormsOnly = true
	return located(r.Read(ctx, text, yield), text)
}
