// Package rpm holds reduced phrase markers (Lasnik & Kupin 1977) and their
// unions (Goodall 1984), as Fong & Berwick (1985) use them.
//
// A marker is a set of strings: a sentence, and for each of its phrases the
// sentence with that phrase replaced by its category.
//
//	{S, Alice.saw.Bill, NP.saw.Bill, Alice.V.Bill, Alice.VP, Alice.saw.NP}
//
// The structure of a conjoined sentence is the set union of the markers of its
// simple sentences, its planes.
package rpm

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	mapset "github.com/deckarep/golang-set/v2"
)

// A Marker is a set of strings: one sentence's marker, or a union of several.
// It never changes, and is safe for concurrent use.
type Marker struct {
	planes []*Marker // what a union was made from

	// A union answers from its planes' sets until all its members are wanted.
	members   mapset.Set[String]
	gathering sync.Once

	// A marker of one sentence is also indexed by position.
	words   []string
	phrases []Phrase
}

// A Phrase gives the words [Start, End) of a sentence a category.
type Phrase struct {
	Category   string
	Start, End int
}

// New returns the set of the members, which need not be a valid marker.
func New(members ...String) *Marker {
	m := &Marker{members: mapset.NewThreadUnsafeSet(members...)}
	var sentences []String
	for member := range mapset.Elements(m.members) {
		if member.Terminal() {
			sentences = append(sentences, member)
		}
	}
	if len(sentences) == 1 {
		m.index(sentences[0])
	}
	return m
}

// index reads the phrases of the sentence off the members.
func (m *Marker) index(sentence String) {
	m.words = slices.Collect(sentence.spellings())
	for _, member := range m.Members() {
		before, category, after, _ := member.Cut()
		if words, ok := sentence.between(before, after); ok && category != "" && words != "" {
			start := before.length()
			m.phrases = append(m.phrases, Phrase{category.String(), start, start + words.length()})
		}
	}
	slices.SortStableFunc(m.phrases, outermostFirst)
}

func outermostFirst(a, b Phrase) int { return cmp.Or(a.Start-b.Start, b.End-a.End) }

// FromPhrases returns the marker of a sentence. A phrase that covers no words,
// such as a trace, or that lies outside them, has no monostring and is left out.
func FromPhrases(words []string, phrases []Phrase) *Marker {
	m := &Marker{
		members: mapset.NewThreadUnsafeSetWithSize[String](len(phrases) + 1),
		words:   slices.Clone(words),
		phrases: make([]Phrase, 0, len(phrases)),
	}
	var b strings.Builder // one buffer holds every member
	size := 0
	for _, word := range words {
		size += len(word) + 2
	}
	b.Grow((len(phrases) + 1) * (size + 4))
	offsets := make([]int, len(words)+1)
	for i, word := range words {
		writeSymbol(&b, wordByte, word)
		offsets[i+1] = b.Len()
	}
	sentence := b.String()
	m.members.Add(String(sentence))
	for _, p := range phrases {
		if p.Start < 0 || p.Start >= p.End || p.End > len(words) {
			continue
		}
		from := b.Len()
		b.WriteString(sentence[:offsets[p.Start]])
		writeSymbol(&b, categoryByte, p.Category)
		b.WriteString(sentence[offsets[p.End]:])
		if m.members.Add(String(b.String()[from:])) {
			m.phrases = append(m.phrases, p)
		}
	}
	slices.SortStableFunc(m.phrases, outermostFirst)
	return m
}

// Union returns the set union of the markers.
func Union(markers ...*Marker) *Marker {
	if len(markers) == 1 {
		return markers[0]
	}
	u := &Marker{planes: make([]*Marker, 0, len(markers))}
	for _, m := range markers {
		if m.planes == nil {
			u.planes = append(u.planes, m)
		} else {
			u.planes = append(u.planes, m.planes...)
		}
	}
	return u
}

// set returns all the members.
func (m *Marker) set() mapset.Set[String] {
	if m.planes != nil {
		m.gathering.Do(func() {
			m.members = mapset.NewThreadUnsafeSet[String]()
			for _, plane := range m.planes {
				m.members.Append(plane.members.ToSlice()...)
			}
		})
	}
	return m.members
}

// Planes returns the markers that a union was made from, in order, or else m
// alone. The caller must not change the slice.
func (m *Marker) Planes() []*Marker {
	if m.planes == nil {
		return []*Marker{m}
	}
	return m.planes
}

// Contains reports whether s is a member.
func (m *Marker) Contains(s String) bool {
	if m.planes == nil {
		return m.members.ContainsOne(s)
	}
	return slices.ContainsFunc(m.planes, func(p *Marker) bool { return p.Contains(s) })
}

// Shares reports whether s is a member that every plane put there. The union of
// "John sang loudly" and "John sang a carol" contains John.sang.NP, but shares
// only John.VP and S.
func (m *Marker) Shares(s String) bool {
	return m.Contains(s) && !slices.ContainsFunc(m.planes, func(p *Marker) bool { return !p.Contains(s) })
}

// Members returns the members, sorted by their dotted form.
func (m *Marker) Members() []String {
	members := m.set().ToSlice()
	dotted := make(map[String]string, len(members))
	for _, member := range members {
		dotted[member] = member.String()
	}
	slices.SortFunc(members, func(a, b String) int {
		return cmp.Or(cmp.Compare(dotted[a], dotted[b]), cmp.Compare(a, b))
	})
	return members
}

// Words returns the sentence of a marker that has just one. A union has none of
// its own: see Planes. The caller must not change the slice.
func (m *Marker) Words() []string { return m.words }

// Phrases returns the phrases of Words from left to right, outermost first. The
// caller must not change the slice.
func (m *Marker) Phrases() []Phrase { return m.phrases }

// String prints the set as the paper does: {Alice.VP, Alice.left, S}.
func (m *Marker) String() string {
	var dotted []string
	for _, member := range m.Members() {
		dotted = append(dotted, member.String())
	}
	return "{" + strings.Join(dotted, ", ") + "}"
}
