package model

import (
	"cmp"
	"slices"

	"github.com/coordgen/coordgen/internal/syntax"
)

const (
	// beam is how many bracketings of a sentence are kept.
	beam = 24
	// longList is the most items in a list that the network has often seen.
	longList = 16
)

// A choice gives a separator an option. Choices are made from right to left,
// and each points to the one made before it.
type choice struct {
	option
	*separator
	before *choice
	joins  *choice // the next separator of the same list: the "and" for the comma of "A, B and C"
	closer int     // the position of the list's last conjunction
	items  int     // in the list so far
}

// A bracketing is a set of choices that do not cross.
type bracketing struct {
	latest *choice
	regret float32
}

// bracketings returns the likeliest ways to group the separators into lists, best first.
func (p *pass) bracketings(separators []separator) []bracketing {
	current, next := append(make([]bracketing, 0, beam+1), bracketing{}), make([]bracketing, 0, beam+1)
	for i := range slices.Backward(separators) {
		s := &separators[i]
		wanted := func(regret float32) bool {
			return len(next) == 0 || regret > next[0].regret-doubt && (len(next) < beam || regret > next[beam-1].regret)
		}
		add := func(b bracketing) {
			at := len(next)
			for at > 0 && next[at-1].regret < b.regret {
				at--
			}
			next = slices.Insert(next, at, b)
			next = next[:min(len(next), beam)]
		}
		for _, b := range current {
			if latest, ok := p.prolong(separators, i, b.latest); ok {
				add(bracketing{latest, b.regret})
				continue
			}
			if wanted(b.regret + s.none) {
				add(bracketing{b.latest, b.regret + s.none})
			}
			for _, o := range s.options {
				if !wanted(b.regret + o.regret) {
					break
				}
				if c, ok := p.choose(s, o, b.latest); ok {
					add(bracketing{new(c), b.regret + o.regret})
				}
			}
		}
		current, next = next, current[:0]
	}
	return current
}

// prolong adds the item before separator i to a long list, whose commas the
// network would give up on so far from the conjunction. The item is all since
// the comma before, unless that holds a verb or is an opening phrase.
func (p *pass) prolong(separators []separator, i int, list *choice) (latest *choice, ok bool) {
	s := &separators[i]
	if list == nil || list.items < longList || list.first != s.right {
		return nil, false
	}
	first := slices.IndexFunc(p.words, func(w word) bool { return w.role == plainWord })
	if i > 0 {
		first = separators[i-1].right
	}
	opening := i == 0 && (p.tag(first) == "IN" || p.tag(first) == "RB")
	for w := first; w <= s.left; w++ {
		if p.isVerb(w) {
			first, opening = max(first, s.options[0].first), false
			break
		}
	}
	if opening {
		return list, true
	}
	c, ok := p.choose(s, option{first: first, last: list.left}, list)
	return &c, ok && c.joins == list
}

// choose checks an option against the choices to its right. Each must lie
// apart from it, around it or inside it, or else be the rest of its list.
func (p *pass) choose(s *separator, o option, before *choice) (choice, bool) {
	c := choice{option: o, separator: s, before: before, closer: s.at, items: 2}
	for other := before; other != nil && other.at <= o.last+2*reach; other = other.before {
		switch {
		case o.last < other.first:
		case other.first <= o.first && o.last <= other.left:
		case s.right <= other.first && other.last <= o.last:
		case s.right == other.first && o.last == other.left:
			c.joins, c.closer, c.items = other, other.closer, other.items+1
		default:
			return c, false
		}
	}
	if w := p.words[s.at]; w.role == conjunction {
		return c, w.digest == p.words[c.closer].digest // "A and B or C" is no flat list
	}
	return c, c.joins != nil
}

// lists spells a bracketing out, in the order of the lists' last conjunctions.
func (p *pass) lists(b bracketing) []syntax.Coordination {
	var lists []syntax.Coordination
	var begun []int
	for c := b.latest; c != nil; c = c.before {
		if slices.Contains(begun, c.closer) {
			continue
		}
		begun = append(begun, c.closer)
		var list syntax.Coordination
		for link := c; link != nil; link = link.joins {
			list.Conjuncts = append(list.Conjuncts, syntax.Span{Start: link.first, End: link.left + 1})
			if p.words[link.at].role == conjunction {
				list.Conjunctions = append(list.Conjunctions, syntax.Span{Start: link.at, End: link.at + 1})
			}
			if link.joins == nil {
				list.Conjuncts = append(list.Conjuncts, syntax.Span{Start: link.right, End: link.last + 1})
			}
		}
		lists = append(lists, list)
	}
	slices.SortFunc(lists, func(a, b syntax.Coordination) int { return cmp.Compare(closer(a), closer(b)) })
	return lists
}

func closer(c syntax.Coordination) int { return c.Conjunctions[len(c.Conjunctions)-1].Start }

// coordinations spells out one of the bracketings, with its probability. A
// list's score is the share that lies with all that have the very same list.
func (p *pass) coordinations(all []bracketing, chosen int) ([]syntax.Coordination, float64) {
	lists := p.lists(all[chosen])
	total := 0.0
	for _, b := range all {
		weight := b.weight(all[0])
		total += weight
		for i := range lists {
			if b.has(lists[i]) {
				lists[i].Score += weight
			}
		}
	}
	for i := range lists {
		lists[i].Score /= total
	}
	return lists, all[chosen].weight(all[0]) / total
}

// temperature softens the scores, so that of the lists scored 0.9 about nine in ten are right.
const temperature = 1.6

func (b bracketing) weight(best bracketing) float64 {
	return exp((b.regret - best.regret) / temperature)
}

func (b bracketing) has(list syntax.Coordination) bool {
	n, end := 0, closer(list)
	for c := b.latest; c != nil && c.at <= end; c = c.before {
		if c.closer != end {
			continue
		}
		if n+1 == len(list.Conjuncts) || c.first != list.Conjuncts[n].Start || c.last+1 != list.Conjuncts[n+1].End {
			return false
		}
		n++
	}
	return n+1 == len(list.Conjuncts)
}
