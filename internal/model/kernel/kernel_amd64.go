package kernel

import "golang.org/x/sys/cpu"

// accelerated lists the sets that this processor can run, fastest first.
func accelerated() (sets []set) {
	if cpu.X86.HasAVX2 && cpu.X86.HasAVX512VNNI {
		sets = append(sets, set{"avx512", panelVNNI, cellAVX2, dotsAVX2})
	}
	if cpu.X86.HasAVX2 {
		sets = append(sets, set{"avx2", panelAVX2, cellAVX2, dotsAVX2})
	}
	return sets
}

//go:noescape
func panelVNNI(out []float32, stride int, x []int8, width int, weights []byte, scales []float32, sums []int32)

//go:noescape
func panelAVX2(out []float32, stride int, x []int8, width int, weights []byte, scales []float32, sums []int32)

//go:noescape
func cellAVX2(h []int8, c, gates []float32)

//go:noescape
func dotsAVX2(out, query, keys []float32, stride int)
