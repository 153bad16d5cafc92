package draw

import (
	"math"
	"strings"

	"github.com/coordgen/coordgen/linearize"
)

const (
	wordSize   = 19
	lineHeight = 23
	railWidth  = 7
	longestRun = 250 // a longer run of words is wrapped
	laneHeight = 46  // between members, for the path's way back and its conjunction
)

// A stop is a place on the tracks: a run of words, or a bare point where rails
// part, straighten or meet.
type stop struct {
	x, y  float64 // of its left end
	width float64
	lines []string // the words, above the rail

	// The stop that opens a member has the y of the lane above it.
	lane float64
}

func (s *stop) right() float64 { return s.x + s.width }

// A block is part of a track, laid out with its rail entering at the origin.
type block struct {
	// track has the shape of the original, but its words are At the indexes
	// of stops. Its planes and its linearization are then routes to draw.
	track               linearize.Track
	width, above, below float64
	first, last         int // stops
}

// A layout places the stops of a track.
type layout struct {
	stops []stop
	links [][2]int // between stops that some plane joins
	half  float64  // half the width of all the rails side by side
}

func (l *layout) stop(s stop) block {
	l.stops = append(l.stops, s)
	at := len(l.stops) - 1
	b := block{track: linearize.Track{{Word: linearize.Word{At: at}}}, width: s.width, above: l.half, below: l.half, first: at, last: at}
	if s.lines != nil {
		b.above += 8 + lineHeight*float64(len(s.lines))
	}
	return b
}

// move shifts the stops of b, which are numbered without a gap.
func (l *layout) move(b block, dx, dy float64) {
	for i := b.first; i <= b.last; i++ {
		s := &l.stops[i]
		s.x, s.y, s.lane = s.x+dx, s.y+dy, s.lane+dy
	}
}

// then puts next to the right of b.
func (l *layout) then(b, next block) block {
	l.move(next, b.width, 0)
	l.links = append(l.links, [2]int{b.last, next.first})
	return block{append(b.track, next.track...), b.width + next.width, max(b.above, next.above), max(b.below, next.below), b.first, next.last}
}

// line lays out a track between two bare stops.
func (l *layout) line(t linearize.Track) block {
	b := l.stop(stop{})
	for len(t) > 0 {
		n := 0
		for n < len(t) && t[n].Pair == nil {
			n++
		}
		if n == 0 {
			b, t = l.then(b, l.pair(t[0].Pair)), t[1:]
		} else {
			b, t = l.then(b, l.words(t[:n])), t[n:]
		}
	}
	return l.then(b, l.stop(stop{}))
}

func (l *layout) words(run linearize.Track) block {
	text := spell(linearize.Texts(run.First()))
	// A very long run grows in both directions.
	lines, width := wrap(text, wordSize, max(longestRun, 9*math.Sqrt(textWidth(text, wordSize))))
	return l.stop(stop{width: max(width+20, 44), lines: lines})
}

// pair stacks the members between a fork and a junction.
func (l *layout) pair(p *linearize.Pair) block {
	fork := l.stop(stop{})
	lane := float64(laneHeight)
	if p.Path == linearize.Gapping {
		lane += 2*l.half + 3*lineHeight // the way back passes under the shared words
	}
	members := make([]block, len(p.Members))
	rows := make([]float64, len(members))
	widest := textWidth(p.Conj, conjSize) + 52
	for k, member := range p.Members {
		members[k] = l.line(member)
		widest = max(widest, members[k].width)
		if k > 0 {
			rows[k] = rows[k-1] + members[k-1].below + lane + members[k].above
		}
	}
	last := len(members) - 1
	middle := rows[last] / 2
	bend := min(56+middle*0.55, 190)
	if p.Path == linearize.Respectively && p.Follows || p.Correlative != "" {
		bend = max(bend, 130) // room for the word on the slope
	}
	junction := l.stop(stop{x: 2*bend + widest})

	shape := *p
	shape.Members = make([]linearize.Track, len(members))
	for k, m := range members {
		l.move(m, bend+(widest-m.width)/2, rows[k]-middle)
		start, end := &l.stops[m.first], &l.stops[m.last]
		start.x, end.x = bend, bend+widest
		start.lane = start.y - m.above - laneHeight/2 + 4
		l.links = append(l.links, [2]int{fork.first, m.first}, [2]int{m.last, junction.first})
		shape.Members[k] = m.track
	}
	return block{
		track: linearize.Track{fork.track[0], {Pair: &shape}, junction.track[0]},
		width: 2*bend + widest, above: middle + members[0].above, below: middle + members[last].below,
		first: fork.first, last: junction.first,
	}
}

// spell puts words together as they are written: "Ann's dog, then".
func spell(words []string) string {
	var out strings.Builder
	glued := true
	for _, word := range words {
		clitic := strings.EqualFold(word, "n't") || strings.EqualFold(word, "n’t") ||
			len(word) <= len("’ll") && (strings.HasPrefix(word, "'") || strings.HasPrefix(word, "’"))
		if !glued && !clitic && strings.Trim(word, ".,;:!?)]”%-/") != "" {
			out.WriteByte(' ')
		}
		out.WriteString(word)
		glued = strings.Trim(word, "([“$£€-/") == ""
	}
	return out.String()
}
