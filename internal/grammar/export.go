package grammar

import (
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/semantics"
)

// An exporter copies a solution out of the machine. It cuts its terms from
// slabs, since a tree is some fifty small objects.
type exporter struct {
	terms  []semantics.Term
	args   []*semantics.Term
	copies []*semantics.Term
	size   int32 // of the term being copied
	places []treePlace

	// A verb's list of slots is in the labels of several nodes, and is copied once.
	recent   [32]recentCopy
	solution int32
}

type recentCopy struct {
	*semantics.Term
	of             value
	size, solution int32
}

const termSlab = 16

// begin starts on a new solution.
func (e *exporter) begin() { e.copies, e.solution = e.copies[:0], e.solution+1 }

// copied is what a cell is bound to while a solution is exported: its env is
// then an index into copies.
var copied = term{sym: &symbol{}}

// dropSlabs keeps the trees of one sentence from holding those of the last.
func (e *exporter) dropSlabs() {
	e.terms, e.args, e.solution = nil, nil, 0
	clear(e.recent[:])
	clear(e.copies[:cap(e.copies)])
	clear(e.places[:cap(e.places)])
}

// cut takes n entries from a slab, which it renews when it runs out.
func cut[T any](slab *[]T, n, size int) []T {
	if len(*slab) < n {
		*slab = make([]T, max(n, size))
	}
	part := (*slab)[:n:n]
	*slab = (*slab)[n:]
	return part
}

// export copies a term. The caller undoes the trail afterwards.
func (m *machine) export(v value) *semantics.Term {
	m.size = 0
	t := m.copyOut(v)
	if m.fuel -= int(m.size) / 4; m.size > limit.TermSize {
		m.exceed("symbols in a term", limit.TermSize)
	}
	return t
}

func (m *machine) copyOut(v value) *semantics.Term {
	v = m.resolve(v)
	switch {
	case v.ground != nil:
		m.size += v.size
		return v.ground
	case v.term == &copied:
		m.size++
		return m.copies[v.env]
	case m.size > limit.TermSize:
		return nil
	}
	if v.sym == nil {
		t := &cut(&m.terms, 1, termSlab)[0]
		t.Kind = semantics.Variable
		m.standFor(v, t)
		m.size++
		return t
	}
	recent := &m.recent[uint32(v.at+7*v.env)%uint32(len(m.recent))]
	if recent.of == v && recent.solution == m.solution {
		m.size += recent.size
		return recent.Term
	}
	t, before := &cut(&m.terms, 1, termSlab)[0], m.size
	t.Name, t.Args = v.sym.name, cut(&m.args, len(v.args), 2*termSlab)
	m.size++
	for i := range v.args {
		t.Args[i] = m.copyOut(v.arg(i))
	}
	*recent = recentCopy{t, v, m.size - before, m.solution}
	return t
}

// standFor makes t the copy of an unbound variable.
func (m *machine) standFor(variable value, t *semantics.Term) {
	m.bind(variable, value{&copied, int32(len(m.copies))})
	m.copies = append(m.copies, t)
}

// instance copies a solved goal, whose variables are the first cells.
func (m *machine) instance(goal *term, variables []*semantics.Term) *semantics.Term {
	defer m.undo(int32(len(m.trail)))
	m.begin()
	for i, original := range variables {
		if v := m.resolve(value{&firstSlot, int32(i)}); v.sym == nil {
			m.standFor(v, original)
		}
	}
	return m.export(value{term: goal})
}

// firstSlot is the variable in the cell that it is paired with.
var firstSlot term

// A treePlace says where in the tree a frame's contents go.
type treePlace struct {
	node *semantics.Node
	host int32 // the nearest frame that makes a node: itself or an owner
	kids int32
}

// tree builds the analysis that the frames record.
func (m *machine) tree() *semantics.Node {
	defer m.undo(int32(len(m.trail)))
	m.begin()
	count := m.placeFrames()
	nodes, kids := make([]semantics.Node, count), make([]*semantics.Node, count)
	for i := 1; i < len(m.frames) && m.err == nil; i++ {
		f := &m.frames[i]
		if f.kind == frameHidden {
			continue
		}
		parent := m.places[m.places[f.owner].host].node
		m.frame = f.owner // the place of any error
		if f.kind == frameNote {
			parent.Notes = append(parent.Notes, m.export(m.cells[f.env]))
			continue
		}
		n := &cut(&nodes, 1, 0)[0]
		m.describe(n, int32(i))
		if room := m.places[i].kids; room > 0 {
			n.Kids = cut(&kids, int(room), 0)[:0]
		}
		if m.places[i].node = n; parent != nil {
			parent.Kids = append(parent.Kids, n)
		}
	}
	if m.err != nil {
		return nil
	}
	if m.demon {
		m.extendSpans()
	}
	if m.grammar.modular {
		return m.grammar.strong(m.places[1].node)
	}
	return m.places[1].node
}

// describe fills a node in from its frame.
func (m *machine) describe(n *semantics.Node, frame int32) {
	f := &m.frames[frame]
	n.Start, n.End = int(f.start), int(f.end)
	switch f.kind {
	case frameItem:
		n.Label, n.Item = terminalLabel, m.export(value{f.call.term, f.env})
	case frameShift:
		if n.Item = shiftItem; f.call.term != nil {
			n.Label = m.export(value{f.call.term, f.env})
		}
	default:
		m.frame = frame
		n.Label, n.Item = m.export(value{&f.clause.head, f.env}), m.export(value{f.clause.item, f.env})
	}
}

// placeFrames finds each frame's host, and counts the nodes and their daughters.
func (m *machine) placeFrames() (nodes int) {
	m.places = append(m.places[:0], make([]treePlace, len(m.frames))...)
	for i := 1; i < len(m.frames); i++ {
		host := m.places[m.frames[i].owner].host
		if kind := m.frames[i].kind; kind != frameHidden && kind != frameNote {
			m.places[host].kids++
			host = int32(i)
			nodes++
		}
		m.places[i].host = host
	}
	return nodes
}
