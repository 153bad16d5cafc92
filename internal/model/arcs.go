package model

import (
	"github.com/coordgen/coordgen/internal/model/kernel"
	"github.com/coordgen/coordgen/internal/syntax"
)

const (
	// piece bounds the words of one tree, whose search is cubic. A longer
	// sentence gets several, which hang from the first.
	piece = 300
	// nat is the unit of a log probability in the chart, which counts in integers for speed.
	nat = 1024
	// straying is what an arc loses for crossing the edge of a conjunct, so that tree and lists tell one story.
	straying = 3 * nat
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
			t.Tag = p.tag(start + i)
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

func (p *pass) tag(word int) string { return p.tags[argmax(p.key(word, tagKey)[:len(p.tags)])] }

func (p *pass) isVerb(word int) bool { return p.tag(word)[0] == 'V' }

func (p *pass) scoreArcs(start, n int) {
	p.chart.n, p.chart.arcs = n, resize(p.chart.arcs, n*n)
	furthest := len(p.distance) / 2
	p.grid = resize(p.grid, n)
	for dependent := range n {
		kernel.Dots(p.grid, p.key(start+dependent, dependentKey), p.key(start, governorKey), stride)
		for head, score := range p.grid {
			score += p.distance[furthest+max(-furthest, min(furthest, head-dependent))]
			p.chart.arcs[dependent*n+head] = int32(score * nat)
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
					p.chart.arcs[inside*n+outside] -= straying / 2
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
