package syntax

import "strings"

// A node is a word with the stretch of text that it governs.
type node struct {
	head        int
	span        Span
	left, right []node // in text order
}

// forest covers span with subtrees. Where arcs cross or go round in a circle,
// a word is given to the phrase it stands in, so the nodes always nest.
func (s *Sentence) forest(span Span) []node {
	var roots []int
	for i := span.Start; i < span.End; i++ {
		if h := s.Tokens[i].Head; h < span.Start || h >= span.End || h == i {
			roots = append(roots, i)
		}
	}
	if len(roots) == 0 && span.Start < span.End {
		roots = []int{span.Start}
	}
	nodes := make([]node, len(roots))
	start := span.Start
	for n, root := range roots {
		end := span.End
		if n+1 < len(roots) {
			end = root + 1
			for i := end; i < roots[n+1]; i++ {
				if h := s.Tokens[i].Head; start <= h && h < end {
					end = i + 1
				}
			}
		}
		nodes[n] = node{root, Span{start, end}, s.forest(Span{start, root}), s.forest(Span{root + 1, end})}
		start = end
	}
	return nodes
}

// rel returns a node's relation without its subtype.
func (s *Sentence) rel(n node) string {
	base, _, _ := strings.Cut(s.Tokens[n.head].Rel, ":")
	return base
}

// A layer says how far out from its word a dependent attaches. Each wraps the
// ones before it: [that [Ann [is [in [the [old [house]]]]]]].
type layer int

const (
	wordLayer layer = iota
	modifierLayer
	determinerLayer
	caseLayer
	verbLayer
	subjectLayer
	markerLayer
)

// layerOf places a left dependent. It reports false for those, such as
// adverbs and commas, that may stand at any layer.
func (s *Sentence) layerOf(n node) (layer, bool) {
	t := s.Tokens[n.head]
	switch s.rel(n) {
	case "amod", "compound", "nummod":
		return modifierLayer, true
	case "det":
		return determinerLayer, true
	case "nmod":
		return determinerLayer, t.Rel == "nmod:poss"
	case "case":
		return caseLayer, true
	case "aux", "cop":
		return verbLayer, true
	case "nsubj", "csubj", "expl":
		return subjectLayer, true
	case "mark":
		if t.Tag == "TO" {
			return verbLayer, true
		}
		return markerLayer, true
	}
	return wordLayer, false
}

// height returns the outermost layer that a conjunct has of its own: in
// "ate and then she left", a subject.
func (s *Sentence) height(n node) layer {
	top := wordLayer
	if tag := s.Tokens[n.head].Tag; tag == "VBD" || tag == "VBZ" || tag == "VBP" || tag == "MD" {
		top = verbLayer
	}
	for _, d := range n.left {
		if l, fixed := s.layerOf(d); fixed {
			top = max(top, l)
		}
	}
	for _, d := range n.right {
		if rel := s.rel(d); rel == "nsubj" || rel == "orphan" {
			top = max(top, subjectLayer)
		}
	}
	return top
}
