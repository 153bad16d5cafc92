package kernel

import (
	"runtime"

	"golang.org/x/sys/cpu"
)

// accelerated lists the sets that this processor can run, fastest first.
func accelerated() []set {
	if cpu.ARM64.HasASIMDDP || runtime.GOOS == "darwin" { // every Apple chip has SDOT
		return []set{{"neon", panelNEON, cellNEON, dotsNEON}}
	}
	return nil
}

//go:noescape
func panelNEON(out []float32, stride int, x []int8, width int, weights []byte, scales []float32, sums []int32)

//go:noescape
func cellNEON(h []int8, c, gates []float32)

//go:noescape
func dotsNEON(out, query, keys []float32, stride int)
