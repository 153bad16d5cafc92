package draw

import (
	"strings"

	"github.com/coordgen/coordgen/linearize"
)

// A tag is an inserted word, written on the path.
type tag struct {
	text string
	x, y float64
}

// path draws the linearization. It runs along one member of a pair, doubles
// back to the start of the next with a comma or a conjunction, and under
// gapping hops over the words that are not said again.
func (l *layout) path(c *canvas, t linearize.Track) {
	linked := make(map[[2]int]bool, len(l.links))
	for _, link := range l.links {
		linked[link] = true
	}
	var (
		solid, dotted route
		tags          []tag
		inserted      []string
		previous      = -1
	)
	words, _ := t.Linearize(linearize.Style{})
	for _, w := range words {
		if w.At == linearize.Inserted {
			inserted = append(inserted, w.Text)
			continue
		}
		s, text := l.stops[w.At], spell(inserted)
		x, y := solid.x, solid.y
		switch {
		case previous < 0 || linked[[2]int{previous, w.At}]:
			solid.to(s.x, s.y)
			tags = append(tags, tag{text, (x+s.x)/2 + 6, (y + s.y) / 2}) // "both", "respectively"
		case s.x < x:
			solid.doubleBack(s)
			arrow(c, s.x+2, s.lane, -1)
			tags = append(tags, tag{strings.TrimPrefix(text, ", "), (x+s.x)/2 + 5, s.lane})
		default:
			dotted.command("M", x, y)
			dotted.command("C", x+40, y, x+40, y+l.half+12, (x+s.x)/2, y+l.half+12)
			dotted.command("C", s.x-40, y+l.half+12, s.x-40, s.y, s.x, s.y)
			solid.command("M", s.x, s.y)
		}
		solid.to(s.right(), s.y)
		inserted, previous = inserted[:0], w.At
	}
	c.add(`<path class="pen" `+pen+` stroke-width="2" d="%v"/>`, solid.String())
	if dotted.Len() > 0 {
		c.add(`<path class="pen" `+pen+` stroke-width="2" stroke-dasharray="0.5 6" d="%v"/>`, dotted.String())
	}
	arrow(c, solid.x+2, solid.y, 1)
	for _, t := range tags {
		t.draw(c)
	}
}

// doubleBack turns down into the lane above a member, runs left, and turns down into it.
func (r *route) doubleBack(s stop) {
	out, in := min((s.lane-r.y)*0.62, 44), min((s.y-s.lane)*0.62, 44)
	r.command("C", r.x+out, r.y, r.x+out, s.lane, r.x, s.lane)
	r.command("L", s.x, s.lane)
	r.command("C", s.x-in, s.lane, s.x-in, s.y, s.x, s.y)
}

// arrow draws an arrowhead that points right for direction 1, left for -1.
func arrow(c *canvas, x, y, direction float64) {
	c.add(`<path class="ink" `+ink+` d="M%v %vl%v -5v10z"/>`, x+5*direction, y, -10*direction)
}

func (t tag) draw(c *canvas) {
	if t.text == "" {
		return
	}
	width := max(textWidth(t.text, conjSize)+20, 24)
	c.add(`<rect class="ink" `+ink+` x="%v" y="%v" width="%v" height="24" rx="12"/>`, t.x-width/2, t.y-12, width)
	c.add(`<text class="paper" `+paper+` x="%v" y="%v" font-size="%v" font-weight="bold" text-anchor="middle">%v</text>`, t.x, t.y+5, conjSize, t.text)
}
