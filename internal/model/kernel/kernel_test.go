package kernel

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func fill[T any](n int, draw func() T) []T {
	out := make([]T, n)
	for i := range out {
		out[i] = draw()
	}
	return out
}

func use(t testing.TB, s set) {
	before := active
	active = s
	t.Cleanup(func() { active = before })
}

// exercise runs every kernel on the same random numbers, extremes included.
func exercise() (results []float32) {
	rng := rand.New(rand.NewPCG(1, 2))
	float := func() float32 { return float32(rng.IntN(1<<20)-1<<19) / (1 << 16) }
	within := func(limit int) int8 { return int8(max(-limit, min(limit, rng.IntN(4*limit)-2*limit))) }
	const in, out, stride = 40, 2 * Panel, 150
	m := NewMatrix(fill(in*out, func() byte { return byte(within(63)) }), fill(out, float))
	for rows := 1; rows <= 7; rows++ {
		sums := fill(rows*stride, float)
		m.MulAdd(sums, stride, fill(rows*in, func() int8 { return within(127) }))
		dots := make([]float32, rows)
		Dots(dots, fill(Key, float), fill(rows*stride, float), stride)
		h, c := make([]int8, 80*rows), fill(80*rows, float)
		Cell(h, c, fill(4*len(c), float))
		results = slices.Concat(results, sums, dots, c)
		for _, v := range h {
			results = append(results, float32(v))
		}
	}
	return results
}

func TestEverySetGivesTheSameBits(t *testing.T) {
	use(t, portable)
	want := exercise()
	for _, s := range accelerated() {
		t.Run(s.name, func(t *testing.T) {
			use(t, s)
			for i, got := range exercise() {
				if math.Float32bits(got) != math.Float32bits(want[i]) {
					t.Fatalf("result %d is %v, want %v", i, got, want[i])
				}
			}
		})
	}
}

func TestTanh(t *testing.T) {
	for x := -9.0; x < 9; x += 0.01 {
		if got := tanh(float32(x)); math.Abs(float64(got)-math.Tanh(x)) > 0.0014 {
			t.Fatalf("tanh(%v) = %v", x, got)
		}
	}
}

func BenchmarkMulAdd(b *testing.B) {
	const rows, in, out = 30, 320, 640
	for _, s := range append(accelerated(), portable) {
		b.Run(s.name, func(b *testing.B) {
			use(b, s)
			m, x, sums := NewMatrix(make([]byte, in*out), make([]float32, out)), make([]int8, rows*in), make([]float32, rows*out)
			for b.Loop() {
				m.MulAdd(sums, out, x)
			}
			b.ReportMetric(float64(b.N)*2*rows*in*out/float64(b.Elapsed().Nanoseconds()), "GOP/s")
		})
	}
}
