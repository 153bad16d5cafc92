package syntax

import (
	"slices"
	"strings"
)

// TreeCoordinations reads coordinations off the conj, cc and orphan arcs. A
// dependency tree does not say what the first conjunct shares with the rest, so
// that is judged by what the last has of its own: "the [cat] and [dog]", but
// "[the cat] and [a dog]".
func (s *Sentence) TreeCoordinations() []Coordination {
	var found []Coordination
	var visit func([]node)
	visit = func(nodes []node) {
		for _, n := range nodes {
			found = append(found, s.coordinationsAt(n)...)
			visit(n.left)
			visit(n.right)
		}
	}
	visit(s.forest(Span{0, len(s.Tokens)}))
	slices.SortFunc(found, func(a, b Coordination) int {
		return a.Conjunctions[len(a.Conjunctions)-1].Start - b.Conjunctions[len(b.Conjunctions)-1].Start
	})
	return found
}

// coordinationsAt returns the coordinations whose first conjunct n heads.
// Unlike ones nest to the left: "[[A] and [B]] but [C]".
func (s *Sentence) coordinationsAt(n node) []Coordination {
	var found []Coordination
	var pending []Span // conjuncts that no conjunction has followed yet
	var lastHeight layer
	start := n.span.End
	for i, d := range n.right {
		conjunction, body, ok := s.conjunct(d)
		if !ok {
			continue
		}
		pending = append(pending, body)
		if conjunction == (Span{}) {
			continue
		}
		height := s.height(d)
		if len(found) == 0 || !s.continues(found[len(found)-1], conjunction, pending[0]) || height > max(lastHeight, verbLayer) {
			start = min(start, s.firstStart(n, i))
			first := s.trim(Span{start, min(pending[0].Start, conjunction.Start)})
			found = append(found, Coordination{Conjuncts: []Span{first}, Score: 1})
		}
		c := &found[len(found)-1]
		c.Conjunctions, c.Conjuncts = append(c.Conjunctions, conjunction), append(c.Conjuncts, pending...)
		pending, lastHeight = nil, height
	}
	return found
}

// conjunct parts a conj dependent into its conjunction, if any, and the rest.
func (s *Sentence) conjunct(d node) (conjunction, body Span, ok bool) {
	body = d.span
	for _, l := range d.left {
		if s.Tokens[l.head].Rel == "cc" {
			conjunction, body.Start = s.trim(l.span), l.span.End
			break
		}
	}
	return conjunction, s.trim(body), s.rel(d) == "conj"
}

// continues reports whether next is one more conjunct of c, as in "A and B and C".
func (s *Sentence) continues(c Coordination, conjunction, next Span) bool {
	for i := c.Conjuncts[len(c.Conjuncts)-1].End; i < min(next.Start, conjunction.Start); i++ {
		if s.Tokens[i].Rel != "punct" {
			return false
		}
	}
	return strings.EqualFold(s.Tokens[c.Conjunctions[0].Start].Text, s.Tokens[conjunction.Start].Text)
}

// firstStart finds where the conjunct headed by n begins, given that its
// right dependent number last is the last conjunct.
func (s *Sentence) firstStart(n node, last int) int {
	if start, ok := s.clusterStart(n, last); ok {
		return start
	}
	height := s.height(n.right[last])
	start := n.head
	for _, d := range slices.Backward(n.left) {
		l, fixed := s.layerOf(d)
		rel := s.rel(d)
		negation := slices.Contains([]string{"not", "n't", "n’t", "never"}, strings.ToLower(s.Tokens[d.head].Text))
		if fixed && l > height || rel == "cc" || rel == "advcl" || negation && height < verbLayer {
			break
		}
		if rel != "punct" {
			start = d.span.Start
		}
	}
	return start
}

// clusterStart recognises "gave [Theo a kite] and [Lucy a drum]". It is
// annotated like gapping, but its remnants answer to what follows the verb.
func (s *Sentence) clusterStart(n node, last int) (int, bool) {
	remnant := n.right[last]
	orphan := slices.IndexFunc(remnant.right, func(d node) bool { return s.rel(d) == "orphan" })
	var arguments []node
	for _, d := range n.right[:last] {
		if rel := s.rel(d); rel == "conj" {
			break
		} else if rel != "punct" && rel != "compound" {
			arguments = append(arguments, d)
		}
	}
	if orphan < 0 || len(arguments) < 2 {
		return 0, false
	}
	marked := func(d node) bool {
		return slices.ContainsFunc(d.left, func(l node) bool { return s.rel(l) == "case" })
	}
	a, b := arguments[len(arguments)-2], arguments[len(arguments)-1]
	return a.span.Start, marked(a) == marked(remnant) && marked(b) == marked(remnant.right[orphan])
}

// trim drops punctuation from the edges of a span, but for a bracket or a
// quotation mark whose partner is inside.
func (s *Sentence) trim(span Span) Span {
	inner := span
	for inner.End-inner.Start > 1 && s.Tokens[inner.Start].Rel == "punct" {
		inner.Start++
	}
	for inner.End-inner.Start > 1 && s.Tokens[inner.End-1].Rel == "punct" {
		inner.End--
	}
	return s.Balance(inner, span)
}

// Balance widens span, no further than limit, over the brackets and quotation
// marks that close or open those inside it: "[pressure (IOP])" becomes
// "[pressure (IOP)]". It takes in a pair that hugs the span as well.
func (s *Sentence) Balance(span, limit Span) Span {
	for {
		opened, closed := s.unmatched(span)
		opens := span.Start > limit.Start && s.side(span.Start-1) > 0
		closes := span.End < limit.End && s.side(span.End) < 0
		switch {
		case opened > 0 && closes:
			span.End++
		case opened > 0 && span.End+1 < limit.End && strings.Contains(".!?", s.Tokens[span.End].Text) && s.side(span.End+1) < 0:
			span.End += 2
		case closed > 0 && opens:
			span.Start--
		case opens && closes:
			span = Span{span.Start - 1, span.End + 1}
		default:
			return span
		}
	}
}

// unmatched counts the marks that span opens but does not close, and the reverse.
func (s *Sentence) unmatched(span Span) (opened, closed int) {
	for i := span.Start; i < span.End; i++ {
		if side := s.side(i); side < 0 && opened == 0 {
			closed++
		} else {
			opened += side
		}
	}
	return opened, closed
}

// side is 1 for an opening bracket or quotation mark, -1 for a closing one, and otherwise 0.
func (s *Sentence) side(i int) int {
	switch t := s.Tokens[i]; t.Text {
	case "(", "[", "{", "“", "‘", "``":
		return 1
	case ")", "]", "}", "”", "''":
		return -1
	case `"`, "'", "’":
		if t.Tag == "POS" {
			return 0
		}
		if t.Start == 0 || strings.ContainsAny(s.Text[t.Start-1:t.Start], " \t\n([") {
			return 1
		}
		return -1
	}
	return 0
}
