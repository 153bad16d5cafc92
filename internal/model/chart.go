package model

import "math"

// A chart finds the best tree whose arcs do not cross (Eisner 1996).
type chart struct {
	n    int
	arcs []int32 // [dependent*n+head]; the root is its own head
	// At [h*n+e], the best score of the words from h to e, in either order,
	// under h: complete if e can take no more dependents, open if e hangs from h
	// and still can. byEnd is complete turned over, to keep the loops sequential.
	complete, byEnd, open []int32
	heads                 []int
}

// best returns the head of each word.
func (c *chart) best() []int {
	n := c.n
	c.complete, c.byEnd, c.open = resize(c.complete, n*n), resize(c.byEnd, n*n), resize(c.open, n*n)
	for i := range n {
		c.complete[i*n+i], c.byEnd[i*n+i] = 0, 0
	}
	for width := 1; width < n; width++ {
		for l, r := 0, width; r < n; l, r = l+1, r+1 {
			halves := maxSum(c.meetings(l, r))
			c.open[l*n+r], c.open[r*n+l] = halves+c.arcs[r*n+l], halves+c.arcs[l*n+r]
			rightward, leftward := maxSum(c.outermost(l, r, l+1, r+1)), maxSum(c.outermost(r, l, l, r))
			c.complete[l*n+r], c.byEnd[r*n+l] = rightward, rightward
			c.complete[r*n+l], c.byEnd[l*n+r] = leftward, leftward
		}
	}
	root, top := 0, int32(math.MinInt32)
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

// meetings scores each word from l on as the last under l, the rest being under r.
func (c *chart) meetings(l, r int) (a, b []int32) {
	return c.complete[l*c.n+l : l*c.n+r], c.complete[r*c.n+l+1:]
}

// outermost scores each word in [from, to) as the dependent of head whose own words reach to end.
func (c *chart) outermost(head, end, from, to int) (a, b []int32) {
	return c.open[head*c.n+from : head*c.n+to], c.byEnd[end*c.n+from:]
}

// trace records the heads of the words from head to end.
func (c *chart) trace(head, end int) {
	if head == end {
		return
	}
	from, to := min(head+1, end), max(head, end+1)
	dependent := from + argmaxSum(c.outermost(head, end, from, to))
	c.heads[dependent] = head
	c.trace(dependent, end)
	l, r := min(head, dependent), max(head, dependent)
	last := l + argmaxSum(c.meetings(l, r))
	c.trace(l, last)
	c.trace(r, last+1)
}

func maxSum(a, b []int32) int32 {
	best, b := int32(math.MinInt32), b[:len(a)]
	for i, v := range a {
		best = max(best, v+b[i])
	}
	return best
}

func argmaxSum(a, b []int32) (at int) {
	for best := maxSum(a, b); a[at]+b[at] != best; {
		at++
	}
	return at
}
