// Package kernel is the model's arithmetic, in AVX-512, AVX2, NEON and plain
// Go. All four give the same bits: products of matrices are taken in integers,
// and floats are combined in one order and never fused. That is why the Go code
// wraps each product in float32(), which forbids a fused multiply-add.
package kernel

import "math"

const (
	// Panel is how many outputs of a Matrix are stored together.
	Panel = 64
	// Key is the length of the vectors that Dots takes.
	Key = 64
)

// A set is one implementation of the three kernels. The exported wrappers
// check the bounds that assembly relies on.
type set struct {
	name  string
	panel func(out []float32, stride int, x []int8, width int, weights []byte, scales []float32, sums []int32)
	cell  func(h []int8, c, gates []float32)
	dots  func(out, query, keys []float32, stride int)
}

var (
	portable = set{"portable", panelGo, cellGo, dotsGo}
	active   = append(accelerated(), portable)[0]
)

// A Matrix maps vectors of int8 to vectors of float32.
type Matrix struct {
	In, Out int
	weights []byte
	scales  []float32
	sums    []int32 // -128 times each output's weights, for processors that multiply unsigned by signed
}

// NewMatrix wraps weights laid out as [output/Panel][input/4][output%Panel][input%4],
// with one scale for each output. They are signed, and within ±63 so that
// AVX2's 16-bit sums cannot saturate.
func NewMatrix(weights []byte, scales []float32) *Matrix {
	m := &Matrix{len(weights) / len(scales), len(scales), weights, scales, make([]int32, len(scales))}
	// The product with a row of ones sums the weights, at the speed of assembly.
	// With sums still zero, an unsigned kernel adds the product with 128s to it.
	ones, unit := make([]int8, 2*m.In), *m
	for i := range m.In {
		ones[i] = 1
	}
	unit.scales = make([]float32, m.Out)
	for i := range unit.scales {
		unit.scales[i] = 1
	}
	products := make([]float32, 2*m.Out)
	unit.MulAdd(products, m.Out, ones)
	for i := range m.sums {
		m.sums[i] = -128 * int32(products[i]-products[m.Out+i])
	}
	return m
}

// MulAdd multiplies each row of x, and adds the result to the row of out that
// starts at a multiple of stride.
func (m *Matrix) MulAdd(out []float32, stride int, x []int8) {
	rows := len(x) / m.In
	_ = out[(rows-1)*stride+m.Out-1]
	for o := 0; o < m.Out; o += Panel {
		active.panel(out[o:], stride, x[:rows*m.In], m.In, m.weights[o*m.In:(o+Panel)*m.In], m.scales[o:o+Panel], m.sums[o:o+Panel])
	}
}

// Cell takes one step of an LSTM whose size is a multiple of 8. It updates the
// memory c and writes the output, times 127, to h. The gates come in the order
// input, forget, candidate, output; all but the candidate are already halved,
// since sigmoid(x) = (1 + tanh(x/2)) / 2.
func Cell(h []int8, c, gates []float32) { active.cell(h[:len(c)], c, gates[:4*len(c)]) }

// Dots sets out[i] to the product of query with the key at keys[i*stride].
func Dots(out, query, keys []float32, stride int) {
	if len(out) > 0 {
		active.dots(out, query[:Key], keys[:(len(out)-1)*stride+Key], stride)
	}
}

func panelGo(out []float32, stride int, x []int8, width int, weights []byte, scales []float32, _ []int32) {
	for row := range len(x) / width {
		var sums [Panel]int32
		for k := 0; k < width; k += 4 {
			in, block := (*[4]int8)(x[row*width+k:]), (*[4 * Panel]byte)(weights[k*Panel:])
			a, b, c, d := int32(in[0]), int32(in[1]), int32(in[2]), int32(in[3])
			for o := range Panel {
				sums[o] += a*int32(int8(block[4*o])) + b*int32(int8(block[4*o+1])) + c*int32(int8(block[4*o+2])) + d*int32(int8(block[4*o+3]))
			}
		}
		for o, sum := range sums {
			out[row*stride+o] += float32(float32(sum) * scales[o])
		}
	}
}

// tanhLimit is where the approximation to tanh reaches 1.
const tanhLimit = 3.6467

// constants are those of Cell, in the order in which the assembly loads them.
var constants = [...]float32{tanhLimit, -tanhLimit, 105, 945, 15, 420, 0.5, 127}

// tanh is the [5/4] Padé approximant, good to 0.0014.
func tanh(x float32) float32 {
	x = max(min(x, constants[0]), constants[1])
	square := float32(x * x)
	above := float32((square+105)*square) + 945
	below := float32((float32(square*15)+420)*square) + 945
	return float32(above*x) / below
}

func cellGo(h []int8, c, gates []float32) {
	n := len(c)
	gate := func(x float32) float32 { return float32(tanh(x)*0.5) + 0.5 }
	for i := range c {
		c[i] = float32(gate(gates[n+i])*c[i]) + float32(gate(gates[i])*tanh(gates[2*n+i]))
		h[i] = int8(math.RoundToEven(float64(float32(gate(gates[3*n+i])*tanh(c[i])) * 127)))
	}
}

func dotsGo(out, query, keys []float32, stride int) {
	for i := range out {
		key := keys[i*stride:][:Key]
		var lane [8]float32
		for k, q := range query[:Key] {
			lane[k%8] += float32(q * key[k])
		}
		out[i] = ((lane[0] + lane[4]) + (lane[1] + lane[5])) + ((lane[2] + lane[6]) + (lane[3] + lane[7]))
	}
}
