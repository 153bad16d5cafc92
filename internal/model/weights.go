package model

import (
	_ "embed"
	"encoding/binary"
	"math"
	"strings"
	"sync"

	"github.com/coordgen/coordgen/internal/model/kernel"
)

// file is written by tools/train/export.py. The large tables are used where
// they lie, so only the pages that a sentence touches are ever read.
//
//go:embed english.bin
var file []byte

var english = sync.OnceValue(func() *weights { return load(file) })

// weights are the parameters of the network in tools/train/network.py.
type weights struct {
	tags, relations []string
	digests         []uint32 // of the known words, ascending
	embeddings      []byte   // rows of int8: the unknown word, the known words, the buckets
	layers          [][2]lstm
	tokens          affine // a word's state → its keys
	separator       affine // the states of a separator and its neighbours → a summary
	relation, query dense
	distance        []float32 // an arc's bias by its length and direction
	balance         []float32 // a pair's bias by the lengths of its conjuncts: a square
}

// An affine map takes int8 inputs.
type affine struct {
	*kernel.Matrix
	bias []float32
}

// A dense map takes float inputs, and has its weights in a row for each output.
type dense struct{ weights, bias []float32 }

// An lstm is one direction of one layer.
type lstm struct {
	input     affine
	recurrent *kernel.Matrix
}

func load(data []byte) *weights {
	r := reader{data}
	w := &weights{tags: r.names(), relations: r.names()}
	w.digests = decode(r.section(), func(bits uint32) uint32 { return bits })
	w.embeddings = r.section()
	w.layers = make([][2]lstm, r.section()[0])
	for i := range w.layers {
		w.layers[i] = [2]lstm{{r.affine(), r.matrix()}, {r.affine(), r.matrix()}}
	}
	w.tokens, w.separator = r.affine(), r.affine()
	w.relation, w.query = dense{r.floats(), r.floats()}, dense{r.floats(), r.floats()}
	w.distance, w.balance = r.floats(), r.floats()
	return w
}

type reader struct{ rest []byte }

func (r *reader) section() []byte {
	end := 4 + binary.LittleEndian.Uint32(r.rest)
	section := r.rest[4:end]
	r.rest = r.rest[end:]
	return section
}

func (r *reader) names() []string        { return strings.Fields(string(r.section())) }
func (r *reader) floats() []float32      { return decode(r.section(), math.Float32frombits) }
func (r *reader) matrix() *kernel.Matrix { return kernel.NewMatrix(r.section(), r.floats()) }
func (r *reader) affine() affine         { return affine{r.matrix(), r.floats()} }

func decode[T any](data []byte, from func(uint32) T) []T {
	values := make([]T, len(data)/4)
	for i := range values {
		values[i] = from(binary.LittleEndian.Uint32(data[4*i:]))
	}
	return values
}
