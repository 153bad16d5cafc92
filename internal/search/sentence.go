package search

import (
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/grammar"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/linearize"
)

// A sentence is the input as a grammar sees it.
type sentence struct {
	grammar.Sentence
	words  []string       // in lower case, without the final mark
	tokens []syntax.Token // as written; nil if only words were given
}

func tokenize(text string) (*sentence, error) {
	if len(text) > limit.RecordBytes {
		return nil, &limit.Error{What: "bytes in a record", Most: limit.RecordBytes}
	}
	return fromTokens(token.Words(text))
}

func fromTokens(tokens []syntax.Token) (*sentence, error) {
	words, final := make([]string, len(tokens)), ""
	var cased map[string]string
	for i, t := range tokens {
		spelling := strings.ReplaceAll(t.Text, "’", "'")
		if words[i] = strings.ToLower(spelling); words[i] != spelling {
			if cased == nil {
				cased = map[string]string{}
			}
			cased[words[i]] = spelling
		}
	}
	for len(words) > 0 && strings.Trim(words[len(words)-1], ".?!…") == "" {
		final, words = words[len(words)-1], words[:len(words)-1]
	}
	if len(final) > 1 {
		final = strings.ReplaceAll(final, "…", ".")[:1]
	}
	s, err := newSentence(words, final)
	if err == nil {
		s.Cased, s.tokens = cased, tokens
	}
	return s, err
}

func newSentence(words []string, final string) (*sentence, error) {
	joints := 0
	for _, word := range words {
		if word == "," || linearize.IsConjunction(word) {
			joints++
		}
	}
	switch {
	case len(words) == 0:
		return nil, &Rejection{Word: -1, Offset: -1, Msg: "there is no sentence"}
	case len(words) > limit.Words:
		return nil, &limit.Error{What: "words in a sentence", Most: limit.Words}
	case joints > limit.Conjunctions:
		return nil, &limit.Error{What: "conjunctions and commas in a sentence", Most: limit.Conjunctions}
	}
	return &sentence{Sentence: grammar.Sentence{Final: final, First: words[0]}, words: words}, nil
}

// written returns a word as the user spelled it.
func (s *sentence) written(at int) string {
	if s.tokens == nil {
		return s.words[at]
	}
	return s.tokens[at].Text
}

func (s *sentence) spelled(words []linearize.Word) []string {
	texts := make([]string, len(words))
	for i, word := range words {
		texts[i] = s.written(word.At)
	}
	return texts
}

// quote returns the words for a message, shortened in the middle if they are many.
func (s *sentence) quote(words []linearize.Word) string {
	parts := s.spelled(words)
	if n := len(parts); n > 30 {
		parts = slices.Replace(parts, 12, n-12, "…")
	}
	return `"` + strings.NewReplacer(" ,", ",", " n't", "n't", " 's", "'s").Replace(strings.Join(parts, " ")) + `"`
}

// licensed reports whether every "nor" has a negative before it: *"Ann nor Bob sang".
func (s *sentence) licensed(r linearize.Reading) bool {
	return !slices.ContainsFunc(r.Coordinations, func(c linearize.Coordination) bool {
		return c.Conj == "nor" && !s.negated(c.ConjAt.Start)
	})
}

func (s *sentence) negated(at int) bool {
	return slices.ContainsFunc(s.words[:at], func(word string) bool {
		return slices.Contains([]string{"neither", "not", "n't", "never", "no", "nobody", "nothing", "none"}, word)
	})
}
