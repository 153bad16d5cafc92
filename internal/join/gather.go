package join

import (
	"cmp"
	"context"
	"slices"
)

// A Part is a plane with the indexes of the inputs that it says, in order.
type Part struct {
	*Plane
	Covers []int
}

// Bounds say how far Gather may go. A zero count is no bound.
type Bounds struct {
	Neighbours bool // join only parts that stand next to each other
	Phrases    int  // members in a list of phrases
	Predicates int  // members in a list of predicates
	Words      int  // words in a sentence that has a list of predicates, or two lists
}

// Gather joins the parts that can share something, and returns what results in
// order of first appearance.
//
// Sentences belong together if their markers have a monostring in common:
// NP.speaks.Czech, or Abel.speaks.NP. The commonest monostrings are taken first.
// Joins are planes too, so a further pass folds a grid on its other side.
func (j *Joiner) Gather(ctx context.Context, parts []Part, bounds Bounds) ([]Part, error) {
	var idle Level // the level of the last pass, if it joined nothing
	for _, level := range [...]Level{Phrases, Phrases, Phrases, Predicates, Phrases} {
		if level == idle || len(parts) == 1 {
			continue
		}
		g := gathering{Joiner: j, Bounds: bounds, level: level, parts: parts, taken: make([]bool, len(parts)), orders: map[uint64][]uint64{}}
		if err := g.pass(ctx); err != nil {
			return nil, err
		}
		switch {
		case len(g.joined) > 0:
			idle, parts = 0, g.result()
		case level == Predicates:
			return parts, nil
		default:
			idle = level
		}
	}
	return parts, nil
}

// A gathering is one pass over the parts.
type gathering struct {
	*Joiner
	Bounds
	level  Level
	parts  []Part
	taken  []bool
	joined []Part
	orders map[uint64][]uint64 // for a set of members, the order in which it was first listed
}

// An entry is a monostring of a part, with the words that it stands for.
type entry struct {
	key, member uint64
	part, start int
	width       int
	numeric     bool
}

func (g *gathering) pass(ctx context.Context) error {
	var entries []entry
	for n, part := range g.parts {
		if n%1024 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		entries = part.monostrings(entries, n, g.level)
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Or(cmp.Compare(a.key, b.key), a.part-b.part) })
	// Each bucket waits in the queue for its size, and moves down as it loses parts to others.
	queues := make([][][]entry, len(g.parts)+1)
	for start, end := 0, 0; start < len(entries); start = end {
		for end < len(entries) && entries[end].key == entries[start].key {
			end++
		}
		if bucket := slices.CompactFunc(entries[start:end:end], func(a, b entry) bool { return a.part == b.part }); len(bucket) > 1 {
			queues[rank(bucket)] = append(queues[rank(bucket)], bucket)
		}
	}
	for size := len(g.parts); size > 0; size-- {
		slices.SortFunc(queues[size], func(a, b []entry) int {
			return cmp.Or(a[0].part-b[0].part, b[0].start-a[0].start, a[0].width-b[0].width, len(b)-len(a), a[1].part-b[1].part)
		})
		for _, bucket := range queues[size] {
			if err := ctx.Err(); err != nil {
				return err
			}
			switch bucket = slices.DeleteFunc(bucket, func(e entry) bool { return g.taken[e.part] }); {
			case len(bucket) < 2:
			case rank(bucket) < size:
				queues[rank(bucket)] = append(queues[rank(bucket)], bucket)
			default:
				if err := g.fold(ctx, bucket); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// rank is the size of a bucket, but a list of bare figures is the last resort:
// "above 91% on web-01 and web-02" is better than "above 91% and 93% on web-01".
func rank(bucket []entry) int {
	if bucket[0].numeric {
		return 1
	}
	return len(bucket)
}

// patience is how many lists in a row may fail before their bucket is given up.
const patience = 3

// fold joins the parts of a bucket, in lists of a readable length.
func (g *gathering) fold(ctx context.Context, bucket []entry) error {
	for failures := 0; len(bucket) > 1 && failures < patience && ctx.Err() == nil; {
		list := bucket[:g.fit(bucket)]
		o, ok := g.try(list)
		if !ok && len(list) > 2 {
			list = g.likeFirst(list)
			o, ok = g.try(list)
		}
		if !ok {
			if bucket = bucket[1:]; len(list) > 1 || !g.Neighbours {
				failures++
			}
			continue
		}
		p, err := g.readOut(o)
		if err != nil {
			return err
		}
		part := Part{Plane: p}
		for _, e := range list {
			g.taken[e.part] = true
			part.Covers = append(part.Covers, g.parts[e.part].Covers...)
		}
		slices.Sort(part.Covers)
		g.joined, failures = append(g.joined, part), 0
		end := slices.IndexFunc(bucket, func(e entry) bool { return e.part == list[len(list)-1].part }) + 1
		left := slices.DeleteFunc(slices.Clone(bucket[:end]), func(e entry) bool { return g.taken[e.part] })
		bucket = bucket[end-len(left):]
		copy(bucket, left)
	}
	return ctx.Err()
}

// fit returns how many of the first entries go into one list. Lists of one bucket
// come out about equal, so none is left with a straggler.
func (g *gathering) fit(bucket []entry) int {
	most := cmp.Or(g.Phrases, len(bucket))
	if g.level == Predicates {
		most = cmp.Or(g.Predicates, len(bucket))
	}
	lists := (len(bucket) + most - 1) / most
	most = (len(bucket) + lists - 1) / lists
	first := g.parts[bucket[0].part]
	counted := g.Words > 0 && (g.level == Predicates || first.track != nil)
	n, words := 1, first.Len()
	for ; n < most && (!g.Neighbours || bucket[n].part == bucket[n-1].part+1); n++ {
		if words += bucket[n].width + 1; counted && words > g.Words && (n > 1 || g.level == Predicates) {
			break
		}
	}
	return n
}

// likeFirst keeps the entries that can be joined with the first.
func (g *gathering) likeFirst(list []entry) []entry {
	kept := []entry{list[0]}
	for _, e := range list[1:] {
		if _, ok := g.try([]entry{list[0], e}); ok {
			kept = append(kept, e)
		} else if g.Neighbours {
			break
		}
	}
	return kept
}

// try returns the join of a list. Members that were listed before come in the
// same order, so that the rows of a shuffled grid come out alike.
func (g *gathering) try(list []entry) (option, bool) {
	if len(list) < 2 {
		return option{}, false
	}
	var set uint64
	members := make([]uint64, len(list))
	for n, e := range list {
		set, members[n] = set+e.member, e.member
	}
	if order, seen := g.orders[set]; seen && !g.Neighbours && g.level == Phrases {
		list = slices.Clone(list)
		slices.SortStableFunc(list, func(a, b entry) int { return slices.Index(order, a.member) - slices.Index(order, b.member) })
	} else {
		g.orders[set] = members
	}
	planes := make([]*Plane, len(list))
	for n, e := range list {
		planes[n] = g.parts[e.part].Plane
	}
	return g.best(planes, g.Conj, g.level)
}

func (g *gathering) result() []Part {
	parts := g.joined
	for n, part := range g.parts {
		if !g.taken[n] {
			parts = append(parts, part)
		}
	}
	slices.SortFunc(parts, func(a, b Part) int { return a.Covers[0] - b.Covers[0] })
	return parts
}
