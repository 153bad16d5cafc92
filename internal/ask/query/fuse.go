package query

import "slices"

// fuse makes one scan of those that read the same row: they have one variable in
// a column whose values are unique. "An order of Ann's over 50" then finds the
// order once, and not once for each word. The kept variables occur outside the goals.
func fuse(goals []*Goal, kept set) (fused []*Goal) {
	goals = substitute(goals, kept)
	for at, g := range goals {
		if len(g.Bodies) > 0 {
			nested := *g
			nested.Bodies = make([][]*Goal, len(g.Bodies))
			outside := kept.or(setOf(g.Args...)).or(mentions(goals[:at]...)).or(mentions(goals[at+1:]...))
			for i, body := range g.Bodies {
				nested.Bodies[i] = fuse(body, outside)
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

// substitute drops each X = Y in which one side occurs only in these goals, and in
// none that has a body, by putting the other side in its place.
func substitute(goals []*Goal, kept set) []*Goal {
	goals = slices.Clone(goals)
	for _, g := range goals {
		if len(g.Bodies) > 0 {
			kept = kept.or(mentions(g))
		}
	}
	for i := len(goals) - 1; i >= 0; i-- {
		g := goals[i]
		if g.Op != Same || kept.has(g.Args[0]) && kept.has(g.Args[1]) {
			continue
		}
		old, other := g.Args[0], g.Args[1]
		if kept.has(old) {
			old, other = other, old
		}
		goals = slices.Delete(goals, i, i+1)
		for j, user := range goals {
			goals[j] = user.renamed(old, other)
		}
	}
	return goals
}

func (g *Goal) renamed(old, other Var) *Goal {
	if !slices.Contains(g.Args, old) {
		return g
	}
	renamed := *g
	renamed.Args = slices.Clone(g.Args)
	for i, v := range g.Args {
		if v == old {
			renamed.Args[i] = other
		}
	}
	return &renamed
}
