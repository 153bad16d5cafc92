package englishtest

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/coordgen/coordgen"
)

var sampleSize = flag.Int("sample", 20, "how many joins, and how many splits, each prover checks")

// Phrases for the slots of a template. Many of them make sharing unsafe.
var phrases = map[string][]string{
	"SUBJ": {"Alice", "Omar", "Keiko", "the pilot", "the old baker", "a nurse", "every clerk", "each judge", "no student", "someone"},
	"NAME": {"Alice", "Omar", "Keiko", "Victor", "Maria"},
	"OBJ":  {"Peter", "Laura", "the teacher", "a farmer", "a lawyer", "every guest", "no doctor"},
	"TOOK": {"admired", "thanked", "blamed", "trusted", "invited"},
	"TAKE": {"admire", "thank", "blame", "trust", "invite"},
	"LEFT": {"laughed", "sneezed", "arrived", "smiled", "vanished"},
	"GOOD": {"tall", "honest", "hungry", "polite", "rich"},
	"CONJ": {"and", "and", "or"},
}

var slot = regexp.MustCompile(`[A-Z]{3,4}`)

// fill gives each slot of a template a phrase that the sentence does not have yet.
func fill(r *rand.Rand, template string) []string {
	used := map[string]bool{}
	var chosen []string
	for _, name := range slot.FindAllString(template, -1) {
		phrase := pick(r, phrases[name])
		for used[phrase] && name != "CONJ" {
			phrase = pick(r, phrases[name])
		}
		used[phrase], chosen = true, append(chosen, phrase)
	}
	return chosen
}

func sentence(template string, chosen []string) string {
	text := slot.ReplaceAllStringFunc(template, func(string) (phrase string) {
		phrase, chosen = chosen[0], chosen[1:]
		return phrase
	})
	return strings.ToUpper(text[:1]) + text[1:] + "."
}

// ambiguous finds "a nurse thanked every guest", which has two scopes, and double
// negatives. A prover would be checking which reading the grammar puts first.
func ambiguous(chosen []string) bool {
	has := func(phrase string) bool { return slices.Contains(chosen, phrase) }
	return has("every guest") && (has("a nurse") || has("someone")) || has("no student") && has("no doctor")
}

func pick(r *rand.Rand, from []string) string { return from[r.IntN(len(from))] }

var simple = []string{
	"SUBJ LEFT", "SUBJ TOOK OBJ", "SUBJ is GOOD", "SUBJ did not TAKE OBJ", "SUBJ must TAKE OBJ",
	"SUBJ was TOOK by OBJ", "SUBJ is not GOOD", "if NAME LEFT, SUBJ TOOK OBJ",
}

func TestJoinsMeanWhatTheirInputsMean(t *testing.T) {
	withProvers(t, func(t *testing.T, p prover) {
		r, shared := rand.New(rand.NewPCG(1985, 1)), 0
		for joins := 0; joins < *sampleSize; {
			template := pick(r, simple)
			first, second := fill(r, template), fill(r, template)
			differing := r.IntN(len(first))
			for i := range first {
				if i != differing && r.IntN(5) > 0 {
					second[i] = first[i]
				}
			}
			if ambiguous(first) || ambiguous(second) {
				continue
			}
			joins++
			conj := pick(r, phrases["CONJ"])
			if strings.Contains(template, "must") {
				conj = "and" // with "or", generate means "must do one or the other", which says less
			}
			texts := []string{sentence(template, first), sentence(template, second)}
			inputs := all(texts...)
			if conj == "or" {
				inputs = side{texts[:1], texts[1:]}
			}
			joined, err := engine(t).Generate(t.Context(), texts, coordgen.GenerateOptions{Conj: conj})
			if err != nil {
				t.Errorf("%q: %v", texts, err)
				continue
			}
			if len(joined.Text) < len(texts[0]+texts[1]) {
				shared++
			}
			for _, way := range [][2]side{{inputs, all(joined.Text)}, {all(joined.Text), inputs}} {
				if ok, err := p.follows(t, way[0], way[1]); !ok {
					t.Errorf("%q do not give %q (%v)", way[0], way[1], err)
				}
			}
		}
		t.Logf("%d joins, %d with shared words", *sampleSize, shared)
		if shared*4 < *sampleSize {
			t.Errorf("only %d of %d joins shared any words, so little was proved", shared, *sampleSize)
		}
	})
}

var conjoined = []string{
	"SUBJ CONJ SUBJ LEFT", "SUBJ TOOK OBJ CONJ OBJ", "SUBJ LEFT CONJ TOOK OBJ", "SUBJ TOOK CONJ TOOK OBJ",
	"SUBJ is GOOD CONJ GOOD", "SUBJ did not TAKE OBJ CONJ OBJ", "SUBJ must TAKE OBJ CONJ OBJ",
	"NAME, NAME CONJ NAME TOOK OBJ", "NAME CONJ NAME TOOK OBJ CONJ OBJ", "SUBJ LEFT, CONJ SUBJ TOOK OBJ",
	"neither NAME nor NAME TOOK OBJ", "if NAME CONJ NAME LEFT, SUBJ LEFT", "every cook who LEFT CONJ LEFT is GOOD",
	"NAME and NAME met and LEFT", "NAME and NAME TOOK OBJ and OBJ, respectively",
}

// alternatives reads a line of parse: "(A. AND B.) OR C."
func alternatives(claim string) (s side) {
	for alternative := range strings.SplitSeq(claim, " OR ") {
		s = append(s, strings.Split(strings.Trim(alternative, "()"), " AND "))
	}
	return s
}

func TestClaimsFollowFromTheirSource(t *testing.T) {
	withProvers(t, func(t *testing.T, p prover) {
		r, proved := rand.New(rand.NewPCG(1985, 2)), 0
		for range *sampleSize {
			template := pick(r, conjoined)
			chosen := fill(r, template)
			for ambiguous(chosen) {
				chosen = fill(r, template)
			}
			source := sentence(template, chosen)
			split, err := engine(t).Parse(t.Context(), source, coordgen.ParseOptions{})
			if err != nil {
				t.Errorf("%s: %v", source, err)
				continue
			}
			for _, claim := range split.Claims() {
				if claim == source {
					continue
				}
				proved++
				if ok, err := p.follows(t, all(source), alternatives(claim)); !ok {
					t.Errorf("%q does not give %q (%v)", source, claim, err)
				}
			}
		}
		t.Logf("%d sentences, %d claims", *sampleSize, proved)
		if proved*2 < *sampleSize {
			t.Errorf("%d sentences gave only %d claims, so little was proved", *sampleSize, proved)
		}
	})
}
