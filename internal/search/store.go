package search

import (
	"hash/maphash"
	"slices"
	"sync"

	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/msgcompat"
)

// A plane holds what is known of some words, for each number of rare rules.
type plane struct {
	words  []string
	levels [mostRare + 1]level

	// A plane that fails only for agreement has a twin with another verb form.
	twin *plane
}

type level struct {
	analyses []*msgcompat.Analysis
	done     bool // there are no more
	rarer    bool
	viable   int8 // as a prefix: 1 yes, -1 no, 0 not asked
	stop     int
}

// A store holds the planes of one sentence. Most are asked about once and fail,
// so their memory is used again for the next sentence.
type store struct {
	hashes []uint64 // of the sentence's words
	index  map[uint64]*plane
	planes []plane
	texts  []string
}

var (
	stores = sync.Pool{New: func() any {
		return &store{index: map[uint64]*plane{}, planes: make([]plane, 0, 64), texts: make([]string, 0, 1024)}
	}}
	seed = maphash.MakeSeed()
)

func newStore(words []string) *store {
	s := stores.Get().(*store)
	for _, word := range words {
		s.hashes = append(s.hashes, maphash.String(seed, word))
	}
	return s
}

func (s *store) release() {
	if len(s.index) > cap(s.planes) {
		return // a large map is slow to clear
	}
	clear(s.index)
	clear(s.planes)
	clear(s.texts)
	s.hashes, s.planes, s.texts = s.hashes[:0], s.planes[:0], s.texts[:0]
	stores.Put(s)
}

// find returns the plane that is spelled as the words are.
func (s *store) find(words []linearize.Word) *plane {
	var key uint64
	for _, word := range words {
		key = key*1099511628211 + s.hashes[word.At]
	}
	for ; s.index[key] != nil; key++ {
		if p := s.index[key]; slices.EqualFunc(p.words, words, func(text string, w linearize.Word) bool { return text == w.Text }) {
			return p
		}
	}
	// A full slab is left to the planes that point into it.
	if len(s.planes) == cap(s.planes) {
		s.planes = make([]plane, 0, cap(s.planes))
	}
	if len(s.texts)+len(words) > cap(s.texts) {
		s.texts = make([]string, 0, max(cap(s.texts), len(words)))
	}
	from := len(s.texts)
	for _, word := range words {
		s.texts = append(s.texts, word.Text)
	}
	s.planes = append(s.planes, plane{words: slices.Clip(s.texts[from:])})
	s.index[key] = &s.planes[len(s.planes)-1]
	return s.index[key]
}
