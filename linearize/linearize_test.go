package linearize_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/coordgen/coordgen/internal/testenv"
	"github.com/coordgen/coordgen/linearize"
)

type span = linearize.Span

func words(text string) []linearize.Word { return linearize.Number(strings.Fields(text)) }

func text(words []linearize.Word) string { return strings.Join(linearize.Texts(words), " ") }

func planes(t linearize.Track) (all []string) {
	for plane := range t.Planes() {
		all = append(all, text(plane))
	}
	return all
}

func TestUnite(t *testing.T) {
	figure6 := []string{"John liked ice-cream", "Mary liked chocolate"}
	ends := [][]span{{{0, 1}, {0, 1}}, {{2, 3}, {2, 3}}}
	for _, c := range []struct {
		name   string
		planes []string
		tuples [][]span
		path   linearize.Path
		want   string
	}{
		{"the base case", []string{"", ""}, nil, linearize.Plain, ""},
		{"Figure 6", figure6, ends, linearize.Plain, "John and Mary liked ice-cream and chocolate"},
		{"respectively", figure6, ends, linearize.Respectively, "John and Mary liked ice-cream and chocolate respectively"},
		{"gapping", figure6, ends, linearize.Gapping, "John liked ice-cream and Mary chocolate"},
		{"Figure 13", []string{"likes Mary", "likes Jill"}, [][]span{{{1, 2}, {1, 2}}}, linearize.Plain, "likes Mary and Jill"},
		{"Figure 14", []string{"John likes Mary", "Bill likes Jill"}, ends, linearize.Plain, "John and Bill likes Mary and Jill"},
		{"a list", []string{"a left", "b left", "c left"}, [][]span{{{0, 1}, {0, 1}, {0, 1}}}, linearize.Plain, "a , b , and c left"},
		{"a repeat", []string{"a left", "a left"}, [][]span{{{0, 1}, {0, 1}}}, linearize.Plain, "a left"},
	} {
		var given [][]linearize.Word
		for _, plane := range c.planes {
			given = append(given, words(plane))
		}
		track, err := linearize.Unite(given, c.tuples, "and", c.path)
		if got, _ := track.Linearize(linearize.Style{}); err != nil || text(got) != c.want {
			t.Errorf("%s: got %q, %v", c.name, text(got), err)
		}
	}
}

func TestUniteRefuses(t *testing.T) {
	given := [][]linearize.Word{words("a saw b"), words("c saw d")}
	for name, tuples := range map[string][][]span{
		"a difference left over": {{{0, 1}, {0, 1}}},
		"an empty member":        {{{0, 0}, {0, 3}}},
		"too few spans":          {{{0, 3}}},
		"past the end":           {{{0, 4}, {0, 3}}},
	} {
		if track, err := linearize.Unite(given, tuples, "and", linearize.Plain); err == nil {
			t.Errorf("%s gives %v", name, track)
		}
	}
}

func TestFoldRefuses(t *testing.T) {
	for name, coords := range map[string][]linearize.Coordination{
		"crossing":        {{Conjuncts: []span{{0, 1}, {2, 4}}}, {Conjuncts: []span{{3, 5}, {6, 7}}}},
		"one conjunct":    {{Conjuncts: []span{{0, 1}}}},
		"out of order":    {{Conjuncts: []span{{2, 3}, {0, 1}}}},
		"a lone group":    {{Conjuncts: []span{{0, 1}, {2, 3}}, Group: 1}},
		"unequal lengths": {{Conjuncts: []span{{0, 1}, {1, 2}}, Group: 1}, {Conjuncts: []span{{3, 4}, {4, 5}, {6, 7}}, Group: 1}},
		"a stray hole":    {{Conjuncts: []span{{0, 3}, {4, 6}}, Gap: span{1, 2}, Holes: []int{6}}},
	} {
		if track, err := linearize.Fold(words("a b c d e f g"), coords); err == nil {
			t.Errorf("%s gives %v", name, track)
		}
	}
}

func TestFigure15(t *testing.T) {
	var got []string
	new(linearize.Reader).Read(strings.Fields("John and Bill liked Mary"), func(r linearize.Reading) bool {
		got = append(got, strings.Join(planes(r.Track), " / "))
		return true
	})
	want := []string{"John liked Mary / Bill liked Mary", "John Mary / Bill liked Mary", "John / Bill liked Mary", "John and Bill liked Mary"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

// toy knows the sentences "n v n", in which a word's class is its first letter.
func toy() *linearize.Reader {
	shape := func(words []linearize.Word) (classes string) {
		for _, word := range words {
			classes += strings.Replace(word.Text, "not", "-", 1)[:1]
		}
		return classes
	}
	return &linearize.Reader{
		Accepts: func(plane []linearize.Word) bool { return shape(plane) == "nvn" },
		Viable:  func(prefix []linearize.Word) bool { return strings.HasPrefix("nvn", shape(prefix)) },
		Gaps: func(left, _ []linearize.Word) []linearize.Gap {
			if shape(left) != "nvn" {
				return nil
			}
			return []linearize.Gap{{Span: span{1, 2}}}
		},
	}
}

func TestRead(t *testing.T) {
	for _, c := range []struct{ text, first, formula string }{
		{"n1 v n2", "n1 v n2", "0"},
		{"n1 , n2 , and n3 v n4", "{n1 and n2 and n3} v n4", "0 & 1 & 2"},
		{"n1 , n2 or n3 v n4", "{n1 or n2 or n3} v n4", "0 | 1 | 2"},
		{"n1 and n2 and n3 v n4", "{n1 and n2 and n3} v n4", "0 & 1 & 2"},
		{"n1 and n2 or n3 and n4 v n5", "{{n1 and n2} or {n3 and n4}} v n5", "(0 & 1) | (2 & 3)"},
		{"n1 and n2 v n3 or n4", "{n1 and n2} v {n3 or n4}", "(0 | 1) & (2 | 3)"},
		{"n1 v1 but n2 v2 n3", "{n1 v1 but n2 v2} n3", "0 & 1"},
		{"n1 v1 , but n2 v2 , n3", "{n1 v1 but n2 v2} n3", "0 & 1"},
		{"n1 v n2 but not n3", "n1 v {n2 but not n3}", "0 & 1"},
		{"both n1 and n2 v n3", "{n1 and n2} v n3", "0 & 1"},
		{"n1 neither v1 nor v2 n2", "n1 {v1 nor v2} n2", "0 & 1"},
		{"n1 either v n2 or n3", "n1 v {n2 or n3}", "0 | 1"},
		{"n1 , n2 and n3 all v n4", "{n1 and n2 and n3} v n4", "0 & 1 & 2"},
		{"n1 and n2 v n3 and n4 , respectively", "{n1 and n2} v ={n3 and n4}", "0 & 1"},
		{"n1 and n2 respectively v n3 and n4", "{n1 and n2} v ={n3 and n4}", "0 & 1"},
		{"n1 v n2 and n3 n4", "{n1 and n3} v ={n2 and n4}", "0 & 1"},
		{"n1 v n2 , n3 n4 , and n5 n6", "{n1 and n3 and n5} v ={n2 and n4 and n6}", "0 & 1 & 2"},
		{"and n1 v n2", "", ""},
		{"n1 and v n2", "", ""},
		{"n1 , n2 v n3", "", ""},
		{"n1 and and n2 v n3", "", ""},
		{"either n1 and n2 v n3", "", ""},
		{"n1 and n2 v n3 respectively", "", ""},
		{"n1 and n2 v n3 , n4 and n5 respectively", "", ""},
	} {
		var first, formula string
		toy().Read(strings.Fields(c.text), func(r linearize.Reading) bool {
			first, formula = r.Track.String(), r.Track.Formula().String()
			return false
		})
		if first != c.first || formula != c.formula {
			t.Errorf("%s: got %q, %q; want %q, %q", c.text, first, formula, c.first, c.formula)
		}
	}
}

func TestAChainNeedsFewPlanes(t *testing.T) {
	for last, want := range map[string]bool{"n": true, "v": false} {
		r, asked := toy(), map[string]bool{}
		accepts := r.Accepts
		r.Accepts = func(plane []linearize.Word) bool {
			asked[text(plane)] = true
			return accepts(plane)
		}
		var chain []string
		for i := range 40 {
			chain = append(chain, fmt.Sprintf("n%d v%d n%d and", i, i, i))
		}
		found := false
		r.Read(strings.Fields(strings.Join(chain, " ")+" n v "+last), func(linearize.Reading) bool {
			found = true
			return false
		})
		if found != want || len(asked) > 400 {
			t.Errorf("with a last %s: found is %v after %d planes", last, found, len(asked))
		}
	}
}

func TestCountDoesNotList(t *testing.T) {
	pair := linearize.Step{Pair: &linearize.Pair{Members: []linearize.Track{linearize.Line(words("a")), linearize.Line(words("b"))}}}
	for pairs, want := range map[int]int{10: 1024, 200: 1<<31 - 1} {
		if got := slices.Repeat(linearize.Track{pair}, pairs).Count(); got != want {
			t.Errorf("%d pairs make %d planes", pairs, got)
		}
	}
}

// drawTrack makes a track of any shape, in which no word comes twice.
func drawTrack(t *rapid.T, depth int, next *int) (track linearize.Track) {
	word := func() linearize.Step {
		*next++
		return linearize.Step{Word: linearize.Word{Text: fmt.Sprint("w", *next)}}
	}
	for range rapid.IntRange(1, 2).Draw(t, "steps") {
		if depth == 0 || rapid.Bool().Draw(t, "word") {
			track = append(track, word())
			continue
		}
		lead := linearize.Pair{
			Conj:        rapid.SampledFrom([]string{"and", "or", "as well as"}).Draw(t, "conj"),
			Correlative: rapid.SampledFrom([]string{"", "both"}).Draw(t, "correlative"),
			Path:        linearize.Path(rapid.IntRange(0, 2).Draw(t, "path")),
		}
		follower := linearize.Pair{Conj: lead.Conj, Path: lead.Path, Follows: true}
		for range rapid.IntRange(2, 3).Draw(t, "members") {
			lead.Members = append(lead.Members, drawTrack(t, depth-1, next))
			follower.Members = append(follower.Members, drawTrack(t, 0, next))
		}
		if track = append(track, linearize.Step{Pair: &lead}); lead.Path != linearize.Plain {
			track = append(track, word(), linearize.Step{Pair: &follower})
		}
	}
	return track
}

func TestFoldUndoesLinearize(t *testing.T) {
	testenv.Seeded(t, func(t *rapid.T) {
		track := drawTrack(t, 2, new(int))
		style := linearize.Style{NoSerialComma: rapid.Bool().Draw(t, "comma")}
		said, coords := track.Linearize(style)
		back, err := linearize.Fold(said, coords)
		if err != nil || back.String() != track.String() {
			t.Fatalf("%v, said as %q, came back as %v, %v", track, text(said), back, err)
		}
		if again, _ := back.Linearize(style); text(again) != text(said) {
			t.Fatalf("%q is said again as %q", text(said), text(again))
		}
		if n := len(planes(track)); n != track.Count() {
			t.Fatalf("%v has %d planes, and counts %d", track, n, track.Count())
		}
	})
}

// Sentences are united and said; the search must find them again, and whatever
// it finds must be said in the same words.
func TestReadUndoesUnite(t *testing.T) {
	testenv.Seeded(t, func(t *rapid.T) {
		n := rapid.IntRange(2, 4).Draw(t, "sentences")
		differ := rapid.SampledFrom([][]span{{{0, 1}}, {{1, 2}}, {{2, 3}}, {{0, 2}}, {{1, 3}}, {{0, 3}}, {{0, 1}, {2, 3}}}).Draw(t, "differ")
		given, tuples := make([][]linearize.Word, n), make([][]span, len(differ))
		for k := range given {
			given[k] = words("n v n")
			for i, s := range differ {
				tuples[i] = append(tuples[i], s)
				for at := s.Start; at < s.End; at++ {
					given[k][at].Text += fmt.Sprintf("%d%d", k, at)
				}
			}
		}
		path := linearize.Path(rapid.IntRange(0, 2).Draw(t, "path"))
		track, err := linearize.Unite(given, tuples, "and", path)
		if err != nil {
			t.Fatal(err)
		}
		said, _ := track.Linearize(linearize.Style{})
		content := func(words []linearize.Word) string {
			return strings.NewReplacer(" ,", "", " and", "", " respectively", "").Replace(text(words))
		}
		found := false
		toy().Read(linearize.Texts(said), func(r linearize.Reading) bool {
			if again, _ := r.Track.Linearize(linearize.Style{}); content(again) != content(said) {
				t.Fatalf("%q is read as %v, which says %q", text(said), r.Track, text(again))
			}
			found = found || slices.Equal(planes(r.Track), planes(track))
			return true
		})
		if !found {
			t.Fatalf("%q is never read as %q", text(said), planes(track))
		}
	})
}

func ExampleUnite() {
	sentences := [][]linearize.Word{
		linearize.Number([]string{"John", "liked", "tea"}),
		linearize.Number([]string{"Mary", "liked", "milk"}),
	}
	pairs := [][]linearize.Span{{{0, 1}, {0, 1}}, {{2, 3}, {2, 3}}}
	for _, path := range []linearize.Path{linearize.Plain, linearize.Respectively, linearize.Gapping} {
		track, _ := linearize.Unite(sentences, pairs, "and", path)
		said, _ := track.Linearize(linearize.Style{})
		fmt.Println(linearize.Texts(said), track.Count())
	}
	// Output:
	// [John and Mary liked tea and milk] 4
	// [John and Mary liked tea and milk respectively] 2
	// [John liked tea and Mary milk] 2
}
