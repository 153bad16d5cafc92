package split

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/coordgen/coordgen/internal/syntax"
	"github.com/coordgen/coordgen/internal/token"
	"github.com/coordgen/coordgen/linearize"
)

// analysis expands "[ Ann/NNP/4/nsubj ] and/CC/3/cc [ Bo/NNP/1/conj ] left/VBD/0/root".
// Brackets mark the conjuncts of one coordination, rightly or wrongly.
func analysis(t *testing.T, short string, score float64) *syntax.Sentence {
	t.Helper()
	var block strings.Builder
	c := syntax.Coordination{Score: score}
	n := 0
	for word := range strings.FieldsSeq(short) {
		switch f := strings.Split(word, "/"); word {
		case "[":
			c.Conjuncts = append(c.Conjuncts, syntax.Span{Start: n})
		case "]":
			c.Conjuncts[len(c.Conjuncts)-1].End = n
		default:
			if n++; f[3] == "cc" {
				c.Conjunctions = append(c.Conjunctions, syntax.Span{Start: n - 1, End: n})
			}
			fmt.Fprintf(&block, "%d\t%s\t_\t_\t%s\t_\t%s\t%s\t_\t_\n", n, f[0], f[1], f[2], f[3])
		}
	}
	s, err := syntax.ReadCoNLLU(block.String())
	if err != nil {
		t.Fatal(err)
	}
	s.Coordinations = []syntax.Coordination{c}
	return s
}

// outcome is the sentences, or the first reason to keep one whole.
func outcome(t *testing.T, s *syntax.Sentence) string {
	t.Helper()
	r, err := Sentence(context.Background(), s, Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(r.Sentences) == 1 {
		return string(r.Decisions[0].Reason)
	}
	return strings.Join(r.Sentences, " | ")
}

func TestWrongConjunctsAreMendedOrRefused(t *testing.T) {
	for short, want := range map[string]string{
		"Al/NNP/2/nsubj [ designed/VBD/0/root ] and/CC/4/cc [ built/VBD/2/conj bridges/NNS/4/obj ]":                                "Al designed bridges | Al built bridges",
		"Al/NNP/3/nsubj [ has/VBZ/3/aux painted/VBN/0/root it/PRP/3/obj ] and/CC/6/cc [ locked/VBD/3/conj it/PRP/6/obj ]":          "Al has painted it | Al has locked it",
		"Al/NNP/3/nsubj was/VBD/3/cop [ ill/JJ/0/root ] and/CC/5/cc [ went/VBD/3/conj home/RB/5/advmod ]":                          "Al was ill | Al went home",
		"Al/NNP/2/nsubj saw/VBD/0/root the/DT/4/det [ cat/NN/2/obj ] and/CC/7/cc [ a/DT/7/det dog/NN/4/conj ]":                     "Al saw the cat | Al saw a dog",
		"Al/NNP/2/nsubj has/VBZ/0/root [ no/DT/4/det fever/NN/2/obj ] or/CC/6/cc [ rash/NN/4/conj ]":                               "Al has no fever | Al has no rash",
		"Al/NNP/4/nsubj must/MD/4/aux [ not/RB/4/advmod drink/VB/0/root ] and/CC/6/cc [ drive/VB/4/conj ]":                         "negation",
		"Al/NNP/2/nsubj [ sang/VBD/0/root songs/NNS/2/obj ] and/CC/6/cc [ a/DT/6/det carol/NN/3/conj ]":                            "unclear",
		"Al/NNP/2/nsubj saw/VBD/0/root [ Bo/NNP/2/obj ] today/NN/2/obl and/CC/6/cc [ Cy/NNP/3/conj ]":                              "unclear",
		"[ Cuba/NNP/6/nsubj ] and/CC/3/cc [ Trinidad/NNP/1/conj ] and/CC/5/cc [ Tobago/NNP/1/conj ] vote/VBP/0/root":               "Cuba votes | Trinidad and Tobago votes",
		"[ Al/NNP/2/nsubj likes/VBZ/0/root tea/NN/2/obj ] and/CC/5/cc [ me/PRP/2/conj milk/NN/5/orphan ]":                          "Al likes tea | I like milk",
		"Al/NNP/2/nsubj ate/VBD/0/root [ rice/NN/2/obj ] and/CC/5/cc [ Bo/NNP/3/conj the/DT/7/det beans/NNS/5/appos ]":             "Al ate rice | Bo ate the beans",
		"Al/NNP/2/nsubj sells/VBZ/0/root [ cars/NNS/2/obj ] and/CC/6/cc [ Jack/NNP/6/compound vans/NNS/3/conj ]":                   "Al sells cars | Jack sells vans",
		"Al/NNP/2/nsubj sells/VBZ/0/root [ cars/NNS/2/obj ] and/CC/6/cc [ Volvo/NNP/6/compound vans/NNS/3/conj ]":                  "Al sells cars | Al sells Volvo vans",
		"Al/NNP/2/nsubj went/VBD/0/root to/IN/4/case [ Rome/NNP/2/obl ] and/CC/6/cc [ Bo/NNP/4/conj ] to/IN/8/case Oslo/NNP/2/obl": "Al went to Rome | Bo went to Oslo",
		"[ Al/NNP/3/nsubj was/VBD/3/aux killed/VBN/0/root ] and/CC/6/cc [ others/NNS/6/nsubj hurt/VBN/3/conj ]":                    "Al was killed | Others were hurt",
		"Al/NNP/3/nsubj is/VBZ/3/cop [ fond/JJ/0/root of/IN/3/obl ] and/CC/6/cc [ kind/JJ/3/conj to/IN/8/case Bo/NNP/6/obl ]":      "Al is fond of Bo | Al is kind to Bo",
	} {
		if s := analysis(t, short, 1); outcome(t, s) != want {
			t.Errorf("%s: got %q, want %q", s.Text, outcome(t, s), want)
		}
	}
}

func TestLikenessIsEvidence(t *testing.T) {
	const like = "Al/NNP/3/nsubj is/VBZ/3/cop [ tall/JJ/0/root ] and/CC/5/cc [ thin/JJ/3/conj ]"
	const unlike = "Al/NNP/4/nsubj is/VBZ/4/cop [ a/DT/4/det doctor/NN/0/root ] and/CC/6/cc [ proud/JJ/4/conj ]"
	sureIfLike, sureIfUnlike := sureness(6)
	between := (sureIfLike + sureIfUnlike) / 2
	for _, c := range []struct {
		short string
		score float64
		split bool
	}{{like, between, true}, {unlike, between, false}, {unlike, sureIfUnlike, true}, {like, sureIfLike / 2, false}} {
		if s := analysis(t, c.short, c.score); (outcome(t, s) != "unclear") != c.split {
			t.Errorf("%s at %.2f: got %q", s.Text, c.score, outcome(t, s))
		}
	}
}

func TestGivenWithoutTags(t *testing.T) {
	const text = "Both the man and a woman saw an apple or pear."
	s := &syntax.Sentence{Text: text, Tokens: token.Words(text)}
	span := func(start, end int) linearize.Span { return linearize.Span{Start: start, End: end} }
	given := []linearize.Coordination{
		{Conj: "and", ConjAt: span(3, 4), Conjuncts: []linearize.Span{span(1, 3), span(4, 6)}, Signals: []int{0}},
		{Conj: "or", ConjAt: span(9, 10), Conjuncts: []linearize.Span{span(8, 9), span(10, 11)}},
	}
	r, err := Given(context.Background(), s, given, nil, Options{})
	if want := "The man saw an apple. The man saw a pear. A woman saw an apple. A woman saw a pear."; err != nil || strings.Join(r.Sentences, " ") != want {
		t.Errorf("got %q, %v", r.Sentences, err)
	}
	if got := r.Formula.String(); got != "(0 | 1) & (2 | 3)" {
		t.Errorf("got the formula %s", got)
	}
	if r, _ = Given(context.Background(), s, given, []string{"collective", ""}, Options{}); len(r.Sentences) != 2 || r.Decisions[0].Reason != "collective" {
		t.Errorf("keeping the first gave %q", r.Sentences)
	}
}

// Users bring their own trees, and a model's may be anything.
func TestAnyAnalysisGivesSentences(t *testing.T) {
	words := strings.Fields(`and and or but nor , , " ( ) not neither both respectively between pre- -4 a the is are did Ann I met cats if then only all`)
	tags := strings.Fields("NN NNS NNP VB VBZ VBP VBD VBN MD JJ RB IN DT CD PRP CC POS")
	rels := strings.Fields("conj conj conj cc cc nsubj nsubj obj obl nmod det amod compound aux cop case mark orphan xcomp advcl acl punct")
	rapid.Check(t, func(t *rapid.T) {
		for range 100 {
			s := &syntax.Sentence{Tokens: make([]syntax.Token, rapid.IntRange(3, 12).Draw(t, "length"))}
			for i := range s.Tokens {
				word := rapid.SampledFrom(words).Draw(t, "word")
				s.Tokens[i] = syntax.Token{
					Text: word, Start: len(s.Text), End: len(s.Text) + len(word), Tag: rapid.SampledFrom(tags).Draw(t, "tag"),
					Head: rapid.IntRange(-1, len(s.Tokens)-1).Draw(t, "head"), Rel: rapid.SampledFrom(rels).Draw(t, "rel"),
				}
				s.Text += word + " "
			}
			at := rapid.IntRange(1, len(s.Tokens)-2).Draw(t, "conjunction")
			s.Coordinations = append(s.TreeCoordinations(), syntax.Coordination{Score: 0.5, Conjunctions: []syntax.Span{{Start: at, End: at + 1}}, Conjuncts: []syntax.Span{
				{Start: rapid.IntRange(0, at-1).Draw(t, "start"), End: at}, {Start: at + 1, End: rapid.IntRange(at+2, len(s.Tokens)).Draw(t, "end")},
			}})
			r, err := Sentence(context.Background(), s, Options{Loose: rapid.Bool().Draw(t, "loose")})
			if err != nil || len(r.Sentences) != r.Track.Count() || r.Explain() == "" {
				t.Fatalf("%q gave %q, %v", s.Text, r.Sentences, err)
			}
		}
	})
}
