package model

import (
	"slices"

	"github.com/coordgen/coordgen/internal/model/kernel"
)

// The keys that the network gives each word, kernel.Key floats apiece.
const (
	tagKey       = iota // the score of each tag
	dependentKey        // times a governorKey, the score of an arc
	governorKey
	belowKey // plus an aboveKey, what the relation is read from
	aboveKey
	firstKey // as the start of a conjunct
	lastKey  // as the end of one
	opensKey // times a closesKey, how well that start suits that end
	closesKey
	keysPerWord

	stride = keysPerWord * kernel.Key
)

// A pass holds the working memory for one sentence. It is reused.
type pass struct {
	*weights
	words         []word
	normal, shape []byte
	states, below []int8 // the outputs of the latest layer, and of the one under it
	gates, memory []float32
	keys          []float32
	around        []int8
	summaries     []float32
	grid, scratch []float32
	chart         chart
}

func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// encode reads the words and sets their states and keys.
func (p *pass) encode(forms []string) {
	p.read(forms)
	p.embed()
	for _, layer := range p.layers {
		p.below, p.states = p.states, resize(p.below, len(forms)*p.tokens.In)
		p.sweep(layer[0], 0, 1, 0)
		p.sweep(layer[1], len(forms)-1, -1, p.tokens.In/2)
	}
	p.keys = p.tokens.apply(p.keys, p.states)
}

func (p *pass) embed() {
	width := p.layers[0][0].input.In
	p.states = resize(p.states, len(p.words)*width)
	row := func(n int) []byte { return p.embeddings[n*width:][:width] }
	for i, w := range p.words {
		a, b, c, d, e, f := row(w.rows[0]), row(w.rows[1]), row(w.rows[2]), row(w.rows[3]), row(w.rows[4]), row(w.rows[5])
		g, out := row(bucket('e', []byte{'0' + w.echo})), p.states[i*width:][:width]
		for k := range out {
			sum := int(int8(a[k])) + int(int8(b[k])) + int(int8(c[k])) + int(int8(d[k])) + int(int8(e[k])) + int(int8(f[k])) + int(int8(g[k]))
			out[k] = int8(max(-127, min(127, sum)))
		}
	}
}

// sweep runs one direction of a layer from the word first, and writes its
// outputs at offset in each word's state.
func (p *pass) sweep(l lstm, first, step, offset int) {
	size, width := l.recurrent.In, l.recurrent.Out
	p.gates = l.input.apply(p.gates, p.below)
	p.memory = resize(p.memory, size)
	clear(p.memory)
	var output []int8
	for i := first; 0 <= i && i < len(p.words); i += step {
		gates := p.gates[i*width:]
		if output != nil {
			l.recurrent.MulAdd(gates, width, output)
		}
		output = p.state(i)[offset:][:size]
		kernel.Cell(output, p.memory, gates)
	}
}

func (p *pass) state(word int) []int8 { return p.states[word*p.tokens.In:][:p.tokens.In] }

// key returns the keys from one of a word's onwards, so that kernel.Dots can
// stride on to the same key of the next words.
func (p *pass) key(word, which int) []float32 { return p.keys[word*stride+which*kernel.Key:] }

// apply maps each row of x, and returns the results in buffer's memory.
func (a affine) apply(buffer []float32, x []int8) []float32 {
	out := buffer[:0]
	for range len(x) / a.In {
		out = append(out, a.bias...)
	}
	a.MulAdd(out, a.Out, x)
	return out
}

// apply rectifies x and maps it, and returns the result in buffer's memory.
func (d dense) apply(buffer, x []float32) []float32 {
	for i, v := range x {
		x[i] = max(v, 0)
	}
	n := len(d.bias)
	buffer = resize(buffer, 2*n)
	out, part := buffer[:n], buffer[n:]
	copy(out, d.bias)
	for k := 0; k < len(x); k += kernel.Key {
		kernel.Dots(part, x[k:], d.weights[k:], len(x))
		for i, v := range part {
			out[i] += v
		}
	}
	return out
}

func argmax(scores []float32) int {
	best := 0
	for i, score := range scores {
		if score > scores[best] {
			best = i
		}
	}
	return best
}

// exp is good to 2% where it matters, for -6 < x <= 0. Unlike math.Exp it gives
// the same bits on every processor.
func exp(x float32) float64 {
	if x < -20 {
		return 0
	}
	y := 1 + float64(x)/1024
	for range 10 {
		y = float64(y * y)
	}
	return y
}
