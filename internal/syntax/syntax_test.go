package syntax

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// conllu expands "Ann/NNP/2/nsubj sang/VBD/0/root".
func conllu(short string) string {
	var b strings.Builder
	for i, word := range strings.Fields(short) {
		f := strings.Split(word, "/")
		fmt.Fprintf(&b, "%d\t%s\t_\t_\t%s\t_\t%s\t%s\t_\t_\n", i+1, f[0], f[1], f[2], f[3])
	}
	return b.String()
}

func read(t *testing.T, block string) *Sentence {
	t.Helper()
	s, err := ReadCoNLLU(block)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func bracket(s *Sentence, phrases []Phrase) string {
	words := make([]string, len(s.Tokens))
	for i, t := range s.Tokens {
		words[i] = t.Text
	}
	for i := len(phrases) - 1; i >= 0; i-- {
		p := phrases[i]
		words[p.Span.Start] = "[" + strings.TrimSpace(p.Category+" "+words[p.Span.Start])
		words[p.Span.End-1] += "]"
	}
	return strings.Join(words, " ")
}

func TestTreeCoordinations(t *testing.T) {
	for tree, want := range map[string]string{
		"the/DT/2/det cat/NN/0/root and/CC/4/cc dog/NN/2/conj":                                                                       "the [cat] and [dog]",
		"both/CC/3/cc:preconj the/DT/3/det cat/NN/0/root and/CC/6/cc a/DT/6/det dog/NN/3/conj":                                       "both [the cat] and [a dog]",
		"Al/NNP/3/nsubj was/VBD/3/cop ill/JJ/0/root and/CC/5/cc left/VBD/3/conj":                                                     "Al [was ill] and [left]",
		"Al/NNP/2/nsubj ate/VBD/0/root and/CC/4/cc drank/VBD/2/conj but/CC/7/cc Bo/NNP/7/nsubj left/VBD/2/conj":                      "[Al [ate] and [drank]] but [Bo left]",
		"tea/NN/0/root (/-LRB-/3/punct hot/JJ/1/amod )/-RRB-/3/punct ,/,/6/punct jam/NN/1/conj ,/,/9/punct or/CC/9/cc ham/NN/1/conj": "[tea ( hot )] , [jam] , or [ham]",
		"Al/NNP/2/nsubj ate/VBD/0/root jam/NN/2/obj and/CC/5/cc Bo/NNP/2/conj ham/NN/5/orphan":                                       "[Al ate jam] and [Bo ham]",
		"gave/VBD/0/root Al/NNP/1/iobj jam/NN/1/obj and/CC/5/cc Bo/NNP/1/conj ham/NN/5/orphan":                                       "gave [Al jam] and [Bo ham]",
		"Al/NNP/2/nsubj wrote/VBD/0/root and/CC/5/cc Bo/NNP/5/nsubj read/VBD/2/conj it/PRP/2/obj":                                    "[Al wrote] and [Bo read] it",
		"But/CC/2/cc Al/NNP/0/root as/RB/6/cc well/RB/3/fixed as/IN/3/fixed Bo/NNP/2/conj":                                           "But [Al] as well as [Bo]",
	} {
		s := read(t, conllu(tree))
		var conjuncts []Phrase
		for _, c := range s.Coordinations {
			for _, span := range c.Conjuncts {
				conjuncts = append(conjuncts, Phrase{Span: span})
			}
		}
		if got := bracket(s, conjuncts); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestPhrases(t *testing.T) {
	for tree, want := range map[string]string{
		"Al/NNP/2/nsubj saw/VBD/0/root the/DT/5/det old/JJ/5/amod dog/NN/2/obj ././2/punct": "[S [S [NP [NOM [N Al]]] [VP [VP [V saw]] [NP [DET the] [NOM [ADJP [A old]] [NOM [N dog]]]]]] [PUNCT .]]",
		"if/IN/5/mark it/PRP/5/nsubj is/VBZ/5/cop in/IN/5/case bed/NN/0/root":               "[S [SBAR [P if] [S [NP [NOM [N it]]] [VP [V is] [PP [P in] [NP [NOM [N bed]]]]]]]]",
	} {
		s := read(t, conllu(tree))
		if got := bracket(s, s.Phrases()); got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	}
}

func within(a, b Span) bool { return b.Start <= a.Start && a.End <= b.End }

// misnested describes the first phrase or conjunct that is empty or crosses another.
func misnested(s *Sentence) string {
	phrases := s.Phrases()
	for i, p := range phrases {
		for _, q := range phrases[i:] {
			if q.Span.Start >= q.Span.End || !within(q.Span, p.Span) && q.Span.Start < p.Span.End {
				return fmt.Sprint("phrases ", p, q)
			}
		}
	}
	extent := func(c Coordination) Span { return Span{c.Conjuncts[0].Start, c.Conjuncts[len(c.Conjuncts)-1].End} }
	holds := func(c, d Coordination) (found bool) {
		for _, span := range c.Conjuncts {
			found = found || within(extent(d), span)
		}
		return found
	}
	all := s.TreeCoordinations()
	for i, c := range all {
		for n, span := range c.Conjuncts {
			if span.Start >= span.End || n > 0 && span.Start < c.Conjuncts[n-1].End {
				return fmt.Sprint("conjuncts ", c)
			}
		}
		for _, d := range all[:i] {
			if extent(d).End > extent(c).Start && !holds(c, d) && !holds(d, c) {
				return fmt.Sprint("coordinations ", c, d)
			}
		}
	}
	return ""
}

func TestAnyTreeNests(t *testing.T) {
	rels := strings.Fields("conj conj conj cc cc punct orphan nsubj obj det case mark aux")
	rapid.Check(t, func(t *rapid.T) {
		s := &Sentence{Tokens: make([]Token, rapid.IntRange(1, 14).Draw(t, "length"))}
		for i := range s.Tokens {
			s.Tokens[i] = Token{
				Text: rapid.SampledFrom([]string{"a", "b", "(", ")"}).Draw(t, "text"),
				Tag:  rapid.SampledFrom([]string{"NN", "VBD"}).Draw(t, "tag"),
				Head: rapid.IntRange(-1, len(s.Tokens)-1).Draw(t, "head"),
				Rel:  rapid.SampledFrom(rels).Draw(t, "rel"),
			}
		}
		if fault := misnested(s); fault != "" {
			t.Fatal(fault)
		}
	})
}

const untagged = "1\tShe\t_\tPRON\t_\t_\t4\tnsubj\t_\t_\r\n" +
	"2-3\twon't\t_\t_\t_\t_\t_\t_\t_\t_\n" +
	"2\twill\t_\tAUX\t_\tVerbForm=Fin\t4\taux\t_\t_\n" +
	"3\tnot\t_\tPART\t_\t_\t4\tadvmod\t_\t_\n" +
	"4\teat\t_\tVERB\t_\tVerbForm=Inf\t0\troot\t_\t_\n" +
	"4.1\teat\t_\tVERB\t_\t_\t_\t_\t4:conj\t_\n" +
	"5\tfigs\t_\tNOUN\t_\tNumber=Plur\t4\tobj\t_\tSpaceAfter=No\n" +
	"6\t.\t_\tPUNCT\t_\t_\t4\tpunct\t_\t_\n"

func TestReadWithoutTextOrPennTags(t *testing.T) {
	s := read(t, untagged)
	got := s.Text
	for _, token := range s.Tokens {
		got += " " + s.Text[token.Start:token.End] + "/" + token.Tag
	}
	if want := "She won't eat figs. She/PRP wo/MD n't/RB eat/VB figs/NNS ./."; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestReadErrors(t *testing.T) {
	for block, want := range map[string]string{
		"# only a comment":                         "line 1: the sentence has no word lines",
		"# c\n1 Hi":                                "line 2: expected 10 tab-separated columns, found 1",
		conllu("a/DT/_/_"):                         `line 1: HEAD is "_"`,
		conllu("a/DT/0/root b/NN/7/dep"):           "line 2: HEAD is 7, but the sentence has 2 words",
		conllu("a/DT/2/det b/NN/1/dep"):            "line 1: the HEADs from \"a\" lead round in a circle",
		strings.Repeat(conllu("a/DT/0/root"), 2):   `line 2: expected ID 2, found "1"`,
		"# text = b\n" + conllu("a/DT/0/root"):     `line 2: expected "a" next in "# text", found "b"`,
		"# text = a b c\n" + conllu("a/DT/0/root"): `line 2: "# text" goes on`,
	} {
		if _, err := ReadCoNLLU(block); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzReadCoNLLU(f *testing.F) {
	f.Add(untagged)
	f.Add("# text = a and b\n" + conllu("a/NN/0/root and/CC/3/cc b/NN/1/conj"))
	f.Fuzz(func(t *testing.T, block string) {
		s, err := ReadCoNLLU(block)
		if err != nil {
			if _, ok := errors.AsType[*LineError](err); !ok {
				t.Fatalf("%v names no line", err)
			}
			return
		}
		for _, token := range s.Tokens {
			if token.Text == "" || token.Text != s.Text[token.Start:token.End] {
				t.Fatalf("%+v is not in %q", token, s.Text)
			}
		}
		if fault := misnested(s); fault != "" {
			t.Fatal(fault)
		}
	})
}
