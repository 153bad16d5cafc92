package model

import (
	"math"
	"slices"

	"github.com/coordgen/coordgen/internal/model/kernel"
)

const (
	// reach bounds the words in one conjunct, so that time grows in step with the sentence.
	reach = 150
	// lengths is the side of weights.balance; longer conjuncts count as the longest.
	lengths = 30
	// A separator keeps so many options, and none further than doubt below its best.
	options = 12
	doubt   = 10

	semicolon = 0x630906a9 // its digest
)

// A separator is a conjunction, or a comma before one, that may part two conjuncts.
type separator struct {
	left, at, right int // its position and those of the nearest plain words
	options         []option
	none            float32 // the regret of parting nothing
}

// An option is where the conjunct before a separator starts and the one after it ends.
type option struct {
	first, last int
	regret      float32 // its log probability less that of the separator's best, so at most 0
}

// separators finds them as tools/train/examples.py does, and scores their options.
func (p *pass) separators() []separator {
	var found []separator
	right, mark := -1, -1
	for i, w := range slices.Backward(p.words) {
		switch {
		case w.role == plainWord:
			if right >= 0 && mark >= 0 {
				found = append(found, separator{left: i, at: mark, right: right})
			}
			right, mark = i, -1
		case w.role == conjunction, w.role == comma && len(found) > 0 && (mark < 0 || p.words[mark].role == comma):
			mark = i
		}
	}
	if len(found) == 0 {
		return nil
	}
	slices.Reverse(found)
	p.around = p.around[:0]
	for _, s := range found {
		p.around = append(append(append(p.around, p.state(s.left)...), p.state(s.at)...), p.state(s.right)...)
	}
	p.summaries = p.separator.apply(p.summaries, p.around)
	for i := range found {
		p.scratch = p.query.apply(p.scratch, p.summaries[i*p.separator.Out:][:p.separator.Out])
		p.weigh(&found[i], p.scratch)
	}
	return found
}

// weigh scores every start with every end. The query has a key for starts, one
// for ends, one for how they suit each other, and last the score of no pair.
func (p *pass) weigh(s *separator, query []float32) {
	from, count := max(0, s.left+1-reach), min(reach, len(p.words)-s.right)
	p.grid = resize(p.grid, 3*reach)
	firsts, lasts, row := p.grid[:s.left+1-from], p.grid[reach:][:count], p.grid[2*reach:][:count]
	kernel.Dots(firsts, query, p.key(from, firstKey), stride)
	kernel.Dots(lasts, query[kernel.Key:], p.key(s.right, lastKey), stride)
	both, none := query[2*kernel.Key:], query[3*kernel.Key]
	kept, floor := make([]option, 0, options+1), float32(math.Inf(-1))
	var opens [kernel.Key]float32
	for first := s.left; first >= from; first-- {
		if p.words[first].role != plainWord {
			continue
		}
		for k, v := range p.key(first, opensKey)[:kernel.Key] {
			opens[k] = v * both[k]
		}
		kernel.Dots(row, opens[:], p.key(s.right, closesKey), stride)
		balance := p.balance[min(s.at-first, lengths-1)*lengths:]
		for i, suits := range row {
			last := s.right + i
			score := suits + firsts[first-from] + lasts[i] + balance[min(last-s.at, lengths-1)]
			if score > floor && p.words[last].role == plainWord && !p.falseGap(s, first, last) {
				kept = keep(kept, option{first, last, score})
				floor = max(floor, kept[0].regret-doubt)
				if len(kept) == options {
					floor = max(floor, kept[options-1].regret)
				}
			}
		}
	}
	best := max(none, kept[0].regret)
	for i := range kept {
		kept[i].regret -= best
	}
	s.options, s.none = kept, none-best
}

// falseGap rules out "[Offices are in Lyon, France]; [Porto, Portugal]". Its comma
// looks like that of "[Ann chose tea]; [Bo, coffee]", but has a twin on the left.
func (p *pass) falseGap(s *separator, first, last int) bool {
	if p.words[s.right-1].digest != semicolon && p.words[s.at-1].digest != semicolon {
		return false
	}
	// tail finds the last verb among the words, and whether a comma comes after it.
	tail := func(from, to int) (verb, parted bool) {
		for w := to; w >= from && !verb; w-- {
			verb, parted = p.isVerb(w), parted || p.words[w].role == comma
		}
		return verb, parted
	}
	leftVerb, leftComma := tail(first, s.left)
	rightVerb, rightComma := tail(s.right, last)
	return leftVerb && leftComma && !rightVerb && rightComma
}

// keep adds an option to the best so far, which are in order.
func keep(kept []option, o option) []option {
	at := len(kept)
	for at > 0 && kept[at-1].regret < o.regret {
		at--
	}
	kept = slices.Insert(kept, at, o)
	return kept[:min(len(kept), options)]
}
