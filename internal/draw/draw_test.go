package draw

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/sebdah/goldie/v2"

	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/semantics"
)

// track builds a track of strings, which are words, and pairs.
func track(parts ...any) linearize.Track {
	var t linearize.Track
	for _, part := range parts {
		if p, ok := part.(linearize.Pair); ok {
			t = append(t, linearize.Step{Pair: &p})
		} else {
			t = append(t, linearize.Line(linearize.Number(strings.Fields(part.(string))))...)
		}
	}
	return t
}

func pair(conj string, members ...string) linearize.Pair {
	p := linearize.Pair{Conj: conj}
	for _, member := range members {
		p.Members = append(p.Members, track(member))
	}
	return p
}

func on(path linearize.Path, follows bool, p linearize.Pair) linearize.Pair {
	p.Path, p.Follows = path, follows
	return p
}

func picture(t linearize.Track) string {
	var simple []string
	for plane := range t.Planes() {
		simple = append(simple, spell(linearize.Texts(plane)))
	}
	words, _ := t.Linearize(linearize.Style{})
	return Tracks(t, spell(linearize.Texts(words)), simple)
}

func TestTracks(t *testing.T) {
	either := pair("or", "Ann", "Bob")
	either.Correlative = "either"
	nested := linearize.Pair{Conj: "but", Members: []linearize.Track{track("read", pair("and", "the plan", "the budget")), track("did n't sign")}}
	for name, tr := range map[string]linearize.Track{
		"cross":        track(pair("and", "John", "Mary"), "liked", pair("and", "ice-cream", "chocolate"), "."),
		"respectively": track(on(linearize.Respectively, false, pair("and", "John", "Mary")), "liked", on(linearize.Respectively, true, pair("and", "ice-cream", "chocolate"))),
		"gapping":      track(on(linearize.Gapping, false, pair("and", "Bill", "Jack")), "designs", on(linearize.Gapping, true, pair("and", "cars", "aeroplanes"))),
		"nested":       track(either, nested, "before the long meeting that the new chair had called for Monday"),
		"many":         track(pair("and", "the fox", "the hound", "the horse"), "went to", pair("or", "market", "town", "sea")),
	} {
		goldie.New(t, goldie.WithNameSuffix(".svg")).Assert(t, name, []byte(picture(tr)))
	}
}

func node(label, item *semantics.Term, kids ...*semantics.Node) *semantics.Node {
	return &semantics.Node{Label: label, Item: item, Kids: kids}
}

func sampleTree(word string) *semantics.Node {
	term, x, p, q := semantics.New, semantics.NewVariable(), semantics.NewVariable(), semantics.NewVariable()
	left := func(form *semantics.Term) *semantics.Term { return term("-", term("l"), form) }
	return node(term("sent"), left(term("true")),
		node(term("noun", x), left(term(word, x)),
			node(term("conj", term("and")), term("-", term("*", p, q), term("&", p, q)), node(term("noun", x), left(term("dog", x))))),
		node(term("verb", x), left(term("ran", x))))
}

func TestTree(t *testing.T) {
	for _, as := range []string{"brackets", "dot", "svg"} {
		got, err := Tree(sampleTree("cat"), as)
		if err != nil {
			t.Fatal(err)
		}
		goldie.New(t, goldie.WithNameSuffix("."+as)).Assert(t, "tree", []byte(got))
	}
	if _, err := Tree(sampleTree("cat"), "png"); err == nil {
		t.Error("drew a png")
	}
}

func TestTextStaysText(t *testing.T) {
	const word = "</text><script>\"%v\x01&"
	tree, _ := Tree(sampleTree(word), "svg")
	for _, svg := range []string{picture(track(word, pair(word, word, "b"))), tree} {
		for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
			token, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				break
			} else if err != nil {
				t.Fatal(err)
			}
			if e, ok := token.(xml.StartElement); ok && !slices.Contains(strings.Fields("svg title style rect g path text circle"), e.Name.Local) {
				t.Errorf("the words made a <%s>", e.Name.Local)
			}
		}
	}
	dot, _ := Tree(sampleTree(`a"];x[URL="\N`), "dot")
	if bare := strings.NewReplacer(`\\`, "", `\"`, "").Replace(dot); strings.Count(bare, `"`) != 2*strings.Count(bare, "[label=") {
		t.Errorf("a word escaped its label:\n%s", dot)
	}
}
