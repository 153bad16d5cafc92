package query

import "slices"

// fuse makes one scan of those that read the same row: they have one variable in
// a column whose values are unique. "An order of Ann's over 50" then finds the
// order once, and not once for each word.
func fuse(goals []*Goal) (fused []*Goal) {
	for _, g := range goals {
		if len(g.Bodies) > 0 {
			nested := *g
			nested.Bodies = make([][]*Goal, len(g.Bodies))
			for i, body := range g.Bodies {
				nested.Bodies[i] = fuse(body)
			}
			g = &nested
		}
		if i := slices.IndexFunc(fused, g.sameRow); i >= 0 {
			fused[i] = fused[i].with(g)
		} else {
			fused = append(fused, g)
		}
	}
	return fused
}

func (g *Goal) sameRow(other *Goal) bool {
	for i, c := range g.Columns {
		if other.reads(g, i) && c.Unique() {
			return true
		}
	}
	return false
}

// reads reports whether g has the same variable in the same column as other's i-th.
func (g *Goal) reads(other *Goal, i int) bool {
	for j, c := range g.Columns {
		if c == other.Columns[i] && g.Args[j] == other.Args[i] {
			return true
		}
	}
	return false
}

func (g *Goal) with(other *Goal) *Goal {
	both := &Goal{Op: Scan, Table: g.Table, Columns: slices.Clone(g.Columns), Args: slices.Clone(g.Args)}
	for i, c := range other.Columns {
		if !both.reads(other, i) {
			both.Columns, both.Args = append(both.Columns, c), append(both.Args, other.Args[i])
		}
	}
	return both
}
