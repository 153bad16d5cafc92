package ask

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// benchmarkCases reports the mean time for a question, from text to answer.
func benchmarkCases(b *testing.B, kind string) {
	f := world(b)
	cases := slices.DeleteFunc(sharedCases(b), func(c sharedCase) bool { return c.Kind != kind })
	for b.Loop() {
		for _, c := range cases {
			if got := say(f, c.Text); got != c.Answer {
				b.Fatalf("%s: %s", c.Text, got)
			}
		}
	}
	b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N*len(cases)), "ms/question")
}

func BenchmarkThesis(b *testing.B) { benchmarkCases(b, "appendix-f") }

func BenchmarkCoordination(b *testing.B) { benchmarkCases(b, "coordination") }

// BenchmarkMillion joins a million orders to 100,000 customers.
func BenchmarkMillion(b *testing.B) {
	dir, random := b.TempDir(), rand.New(rand.NewPCG(1, 2))
	var customers, orders strings.Builder
	customers.WriteString("id,name,city,age\n")
	for i := range 100_000 {
		fmt.Fprintf(&customers, "%d,Person %d,%s,%d\n", i+1, i, []string{"Paris", "Oslo", "Lima", "Accra"}[random.IntN(4)], 18+random.IntN(70))
	}
	orders.WriteString("id,customer_id,amount\n")
	for i := range 1_000_000 {
		fmt.Fprintf(&orders, "%d,%d,%.2f\n", i+1, 1+random.IntN(100_000), 1000*random.Float64())
	}
	for name, text := range map[string]string{"customers.csv": customers.String(), "orders.csv": orders.String()} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			b.Fatal(err)
		}
	}
	var f *Facts
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			f = open(b, dir)
		}
	})
	for _, q := range [][2]string{
		{"count", "How many orders have a customer older than 20?"},
		{"total", "What is the total amount of the orders in each city?"},
		{"rank", "Which customer has the highest total amount?"},
		{"list", "Which orders of customers in Paris or Oslo have an amount over 10?"},
	} {
		b.Run(q[0], func(b *testing.B) {
			if f == nil {
				f = open(b, dir)
			}
			for b.Loop() {
				if a, err := f.Ask(context.Background(), q[1]); err != nil || len(a.Rows) == 0 {
					b.Fatal(q[1], err)
				}
			}
		})
	}
}
