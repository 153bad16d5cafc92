package englishtest

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/coordgen/coordgen"
)

// BenchmarkTwentyWords reports the median and the slowest time for sentences of
// about twenty words, apart for those that the grammar reads and those it does
// not. Each sentence counts with its best run, so a busy machine matters less.
func BenchmarkTwentyWords(b *testing.B) {
	text, err := os.ReadFile("testdata/long.txt")
	if err != nil {
		b.Fatal(err)
	}
	e := engine(b)
	for _, name := range []string{"accepted", "rejected"} {
		b.Run(name, func(b *testing.B) {
			best := map[string]float64{}
			for b.Loop() {
				for line := range strings.Lines(string(text)) {
					sentence, starred := strings.CutPrefix(line, "*")
					if strings.ContainsAny(line[:1], "#\t\n") || starred != (name == "rejected") {
						continue
					}
					start := time.Now()
					if _, err := e.Logic(b.Context(), sentence, coordgen.LogicOptions{}); (err != nil) != starred {
						b.Fatalf("%s: %v", line, err)
					}
					if ms := time.Since(start).Seconds() * 1000; best[line] == 0 || ms < best[line] {
						best[line] = ms
					}
				}
			}
			times := slices.Sorted(maps.Values(best))
			b.ReportMetric(times[len(times)/2], "median-ms")
			b.ReportMetric(times[len(times)-1], "slowest-ms")
		})
	}
}
