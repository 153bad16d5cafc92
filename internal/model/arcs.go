package model

import (
	"math"

	"github.com/coordgen/coordgen/internal/model/kernel"
	"github.com/coordgen/coordgen/internal/syntax"
)

const (
	// piece bounds the words of one tree, whose search is cubic. A longer
	// sentence gets several, which hang from the first.
	piece = 300
	// straying is what an arc loses for crossing the edge of a conjunct, so that tree and lists tell one story.
	straying = 3
)

// label gives each word its tag, head and relation.
func (p *pass) label(tokens []syntax.Token, lists []syntax.Coordination) {
	root := -1
	for start := 0; start < len(tokens); start += piece {
		part := tokens[start:min(len(tokens), start+piece)]
		p.scoreArcs(start, len(part))
		if len(tokens) <= piece {
			for _, list := range lists {
				p.fence(list)
			}
		}
		for i, head := range p.chart.best() {
			t := &part[i]
			t.Tag = p.tags[argmax(p.key(start+i, tagKey)[:len(p.tags)])]
			switch {
			case head != i:
				t.Head, t.Rel = start+head, p.relationOf(start+i, start+head)
			case root < 0:
				t.Head, t.Rel, root = -1, "root", i
			default:
				t.Head, t.Rel = root, "parataxis"
			}
		}
	}
}

func (p *pass) scoreArcs(start, n int) {
	p.chart.n, p.chart.arcs = n, resize(p.chart.arcs, n*n)
	furthest := len(p.distance) / 2
	for dependent := range n {
		row := p.chart.arcs[dependent*n:][:n]
		kernel.Dots(row, p.key(start+dependent, dependentKey), p.key(start, governorKey), stride)
		for head := range row {
			row[head] += p.distance[furthest+max(-furthest, min(furthest, head-dependent))]
		}
	}
}

// fence discourages the arcs that a list rules out. A later conjunct hangs from
// the first, or from the verb before it in "gave [Bo tea] and [Cy milk]"; and
// it governs nothing but its own words, its separator and what follows the list.
func (p *pass) fence(list syntax.Coordination) {
	n, first := p.chart.n, list.Conjuncts[0]
	for k, c := range list.Conjuncts[1:] {
		for inside := c.Start; inside < c.End; inside++ {
			for outside := range n {
				if outside >= first.End && (outside < c.Start || outside >= c.End) {
					p.chart.arcs[inside*n+outside] -= straying
				}
				if outside < first.Start {
					p.chart.arcs[inside*n+outside] -= straying / 2.0
				}
				if (outside < list.Conjuncts[k].End || outside >= c.End) && p.words[outside].role == plainWord {
					p.chart.arcs[outside*n+inside] -= straying
				}
			}
		}
	}
}

func (p *pass) relationOf(dependent, head int) string {
	var sum [kernel.Key]float32
	above := p.key(head, aboveKey)
	for k, v := range p.key(dependent, belowKey)[:kernel.Key] {
		sum[k] = v + above[k]
	}
	p.grid = append(p.grid[:0], sum[:]...)
	p.scratch = p.relation.apply(p.scratch, p.grid)
	return p.relations[1+argmax(p.scratch[1:])] // the first is "root"
}

// A chart finds the best tree whose arcs do not cross (Eisner 1996).
type chart struct {
	n    int
	arcs []float32 // [dependent*n+head]; the root is its own head
	// At [h*n+e], the best score of the words from h to e, in either order,
	// under h: complete if e can take no more dependents, open if e hangs from h
	// and still can. byEnd is complete turned over, to keep the loops sequential.
	complete, byEnd, open []float32
	heads                 []int
}

func (c *chart) best() []int {
	n := c.n
	c.complete, c.byEnd, c.open = resize(c.complete, n*n), resize(c.byEnd, n*n), resize(c.open, n*n)
	for i := range n {
		c.complete[i*n+i], c.byEnd[i*n+i] = 0, 0
	}
	for width := 1; width < n; width++ {
		for l, r := 0, width; r < n; l, r = l+1, r+1 {
			_, halves := c.meet(l, r)
			c.open[l*n+r], c.open[r*n+l] = halves+c.arcs[r*n+l], halves+c.arcs[l*n+r]
			_, rightward := c.finish(l, r)
			_, leftward := c.finish(r, l)
			c.complete[l*n+r], c.byEnd[r*n+l] = rightward, rightward
			c.complete[r*n+l], c.byEnd[l*n+r] = leftward, leftward
		}
	}
	root, top := 0, float32(math.Inf(-1))
	for i := range n {
		if score := c.complete[i*n] + c.complete[i*n+n-1] + c.arcs[i*n+i]; score > top {
			root, top = i, score
		}
	}
	c.heads = resize(c.heads, n)
	c.heads[root] = root
	c.trace(root, 0)
	c.trace(root, n-1)
	return c.heads
}

// meet returns the last word under l, where the words under l and r meet best.
func (c *chart) meet(l, r int) (int, float32) {
	at, score := bestSum(c.complete[l*c.n+l:l*c.n+r], c.complete[r*c.n+l+1:])
	return l + at, score
}

// finish returns the outermost dependent of head, whose own words reach to end.
func (c *chart) finish(head, end int) (int, float32) {
	from, to := head+1, end+1
	if end < head {
		from, to = end, head
	}
	at, score := bestSum(c.open[head*c.n+from:head*c.n+to], c.byEnd[end*c.n+from:])
	return from + at, score
}

func bestSum(a, b []float32) (at int, best float32) {
	best, b = a[0]+b[0], b[:len(a)]
	for i, v := range a {
		if sum := v + b[i]; sum > best {
			at, best = i, sum
		}
	}
	return at, best
}

// trace records the heads of the words from head to end.
func (c *chart) trace(head, end int) {
	if head == end {
		return
	}
	dependent, _ := c.finish(head, end)
	c.heads[dependent] = head
	c.trace(dependent, end)
	l, r := min(head, dependent), max(head, dependent)
	at, _ := c.meet(l, r)
	c.trace(l, at)
	c.trace(r, at+1)
}
