package coordgen

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/model"
	"github.com/coordgen/coordgen/internal/split"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
)

// ParseOptions adjust how Parse splits.
type ParseOptions struct {
	All         bool // list every reading in Split.Readings
	Loose       bool // split wherever syntax allows, even where meaning shifts
	OneSentence bool // the text is exactly one sentence; do not look for sentence ends
}

// A Split is a text taken apart into simple sentences.
type Split struct {
	Text string `json:"text"`
	// Sentences is flat and in text order: the leftmost coordination varies slowest.
	Sentences []string `json:"sentences"`
	// Formula says how Sentences combine, with &, | and parentheses over their indexes.
	Formula string `json:"formula"`
	// Coordinations lists every one found, split or not.
	Coordinations []Coordination `json:"coordinations"`
	// Readings holds every reading, best first, if ParseOptions.All was set.
	Readings []*Split `json:"readings,omitempty"`

	results []split.Result // one for each sentence of Text
}

// A Coordination is a list of conjuncts in Split.Text. Its offsets are
// half-open and count Unicode code points.
type Coordination struct {
	CC        [2]int   `json:"cc"` // the last conjunction
	Conjuncts [][2]int `json:"conjuncts"`
	Split     bool     `json:"split"`
	Reason    string   `json:"reason,omitempty"` // why it was kept whole
}

// Parse splits each sentence of a text into the simple sentences that follow
// from it. A sentence with nothing to split comes back unchanged.
func (e *Engine) Parse(ctx context.Context, text string, opts ParseOptions) (*Split, error) {
	if len(text) > limit.RecordBytes {
		return nil, &limit.Error{What: "bytes in a record", Most: limit.RecordBytes}
	}
	ranges := sentenceRanges(text, opts.OneSentence)
	readings := make([][]split.Result, len(ranges))
	for i, r := range ranges {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var err error
		if readings[i], err = e.splits(ctx, text[r.Start:r.End], opts); err != nil {
			return nil, err
		}
	}
	return assembleReadings(text, ranges, readings, opts.All), nil
}

// ParseCoNLLU is Parse for one sentence that comes with its tree, in Universal
// Dependencies' format. The model is not used.
func (e *Engine) ParseCoNLLU(ctx context.Context, conllu string, opts ParseOptions) (*Split, error) {
	s, err := readTree(conllu, 1)
	if err != nil {
		return nil, err
	}
	result, err := split.Sentence(ctx, s, split.Options{Loose: opts.Loose, Filter: e.config.Filter})
	if err != nil {
		return nil, err
	}
	return assembleReadings(s.Text, []token.Range{{End: len(s.Text)}}, [][]split.Result{{result}}, opts.All), nil
}

func sentenceRanges(text string, one bool) []token.Range {
	if !one {
		return token.Sentences(text)
	}
	trimmed := strings.TrimSpace(text)
	if trimmed == "" {
		return nil
	}
	start := strings.Index(text, trimmed)
	return []token.Range{{Start: start, End: start + len(trimmed)}}
}

// splits returns the best reading of one sentence, or all of them.
func (e *Engine) splits(ctx context.Context, sentence string, opts ParseOptions) ([]split.Result, error) {
	how := split.Options{Loose: opts.Loose, Filter: e.config.Filter}
	switch {
	case e.searches():
		return e.searchSplits(ctx, sentence, opts.All, how)
	case !model.HasConjunction(sentence):
		return []split.Result{split.Whole(&syntax.Sentence{Text: sentence})}, nil
	case split.OverLimit(sentence):
		return []split.Result{split.TooLong(&syntax.Sentence{Text: sentence, Tokens: token.Words(sentence)})}, nil
	}
	const unlikely = 0.001 // below this a reading is the model's noise
	var results []split.Result
	for analysis, probability := range model.Readings(sentence) {
		if len(results) > 0 && probability < unlikely {
			break
		}
		result, err := split.Sentence(ctx, analysis, how)
		if err != nil {
			return nil, err
		}
		if results = append(results, result); !opts.All || len(results) == limit.Readings {
			break
		}
	}
	return results, nil
}

// assembleReadings makes a Split of each sentence's best reading. The other
// readings of a text differ from that in one sentence each.
func assembleReadings(text string, ranges []token.Range, readings [][]split.Result, all bool) *Split {
	best := make([]split.Result, len(readings))
	for i := range readings {
		best[i] = readings[i][0]
	}
	s := assemble(text, ranges, best)
	if !all {
		return s
	}
	s.Readings = []*Split{assemble(text, ranges, best)}
	for i := range readings {
		for _, other := range readings[i][1:] {
			if len(s.Readings) == limit.Readings {
				return s
			}
			r := assemble(text, ranges, slices.Concat(best[:i], []split.Result{other}, best[i+1:]))
			if !slices.ContainsFunc(s.Readings, func(seen *Split) bool {
				return seen.Formula == r.Formula &&
					slices.Equal(seen.Sentences, r.Sentences)
			}) {
				s.Readings = append(s.Readings, r)
			}
		}
	}
	return s
}

func assemble(text string, ranges []token.Range, results []split.Result) *Split {
	s := &Split{Text: text, Sentences: []string{}, Coordinations: []Coordination{}, results: results}
	var formulas []string
	counted, runes := 0, 0
	for i, r := range results {
		formulas = append(formulas, r.FormulaFrom(len(s.Sentences), len(results) > 1))
		s.Sentences = append(s.Sentences, r.Sentences...)
		runes, counted = runes+utf8.RuneCountInString(text[counted:ranges[i].Start]), ranges[i].Start
		offsets := r.Offsets(runes)
		for _, d := range r.Decisions {
			c := Coordination{CC: offsets(d.ConjAt), Conjuncts: make([][2]int, len(d.Conjuncts)), Split: !d.Keeps(), Reason: string(d.Reason)}
			for k, span := range d.Conjuncts {
				c.Conjuncts[k] = offsets(span)
			}
			s.Coordinations = append(s.Coordinations, c)
		}
	}
	s.Formula = strings.Join(formulas, " & ")
	return s
}

// Claims returns the Sentences as lines that each stand alone. Alternatives
// share a line: "Ann signs. OR Bob signs."
func (s *Split) Claims() []string {
	var claims []string
	var claim strings.Builder
	depth := 0
	flush := func() {
		if text := claim.String(); text != "" {
			claims = append(claims, text)
		}
		claim.Reset()
	}
	grouped := topLevelAnd(s.Formula) // then its outer parentheses only delimit claims
	for _, item := range strings.Fields(strings.NewReplacer("(", "( ", ")", " )").Replace(s.Formula)) {
		if item == ")" {
			depth--
		}
		switch n, err := strconv.Atoi(item); {
		case err == nil && 0 <= n && n < len(s.Sentences):
			claim.WriteString(s.Sentences[n])
		case item == "&" && depth == 0:
			flush()
		case item == "&":
			claim.WriteString(" AND ")
		case item == "|":
			claim.WriteString(" OR ")
		case depth > 0 || !grouped:
			claim.WriteString(item)
		}
		if item == "(" {
			depth++
		}
	}
	flush()
	return claims
}

func topLevelAnd(formula string) bool {
	depth := 0
	for _, r := range formula {
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth--
		case r == '&' && depth == 0:
			return true
		}
	}
	return false
}

// Explain shows a person the conjuncts of each sentence, and why each pair was
// split or kept whole. Its wording may change; programs should read Coordinations.
func (s *Split) Explain() string {
	var b strings.Builder
	for _, r := range s.results {
		b.WriteString(r.Explain())
	}
	return b.String()
}
