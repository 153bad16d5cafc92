package draw

import (
	"fmt"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/linearize"
)

// colours tell the planes apart, on light paper and on dark. With more planes
// than colours, they all share one rail.
var colours = []string{"#f4845f", "#3fa9e0", "#58bd8b", "#e8b530", "#b48ae6", "#ee7fb4", "#35bcc0", "#a5b44a"}

const (
	conjSize   = 15
	legendSize = 15
	legendLine = 20
	runIn      = 26 // of rail, before the first word and after the last
)

// Tracks draws the union as SVG: each plane is a rail, the rails part at each
// pair and meet again, and the linearization is a path over them. The legend
// names the path by the conjoined sentence and each rail by its simple
// sentence; it leaves out the rails unless there are several, each with a sentence.
func Tracks(t linearize.Track, conjoined string, simple []string) string {
	planes := t.Count()
	if planes == 1 || planes > len(colours) || len(simple) != planes {
		simple = nil
	}
	l := &layout{half: railWidth}
	if planes <= len(colours) {
		l.half = float64(planes) * railWidth / 2
	}
	b := l.line(withoutFinalMark(t))
	l.stops[b.first].x -= runIn
	l.stops[b.last].x += runIn

	key := newLegend(conjoined, simple, max(b.width, 420))
	width := max(b.width+2*runIn, key.width) + 2*margin
	l.move(b, (width-b.width)/2, margin+b.above-6)
	bottom := margin + b.above + b.below

	var c canvas
	c.open(width, bottom+key.height+margin, "The planes of: "+conjoined)
	c.add(`<g fill="none" stroke-linecap="round" stroke-linejoin="round">`)
	if planes <= len(colours) {
		l.rails(&c, b.track)
	} else {
		l.sharedRail(&c)
	}
	l.path(&c, b.track)
	c.add(`</g>`)
	l.stations(&c)
	key.draw(&c, bottom)
	return c.close()
}

// withoutFinalMark drops a full stop that would be a station of its own.
func withoutFinalMark(t linearize.Track) linearize.Track {
	if n := len(t); n > 1 && t[n-1].Pair == nil && t[n-1].Text == "." {
		return t[:n-1]
	}
	return t
}

// A route is the data of an SVG path.
type route struct {
	strings.Builder
	x, y float64
}

func (r *route) command(name string, points ...float64) {
	r.WriteString(name)
	for i, p := range points {
		if i > 0 {
			r.WriteByte(' ')
		}
		r.WriteString(number(p))
	}
	r.x, r.y = points[len(points)-2], points[len(points)-1]
}

// to goes right to a point, in an S if it has to change height.
func (r *route) to(x, y float64) { r.bend(x, y, 0) }

// bend is to with the S moved right by shift, which keeps rails side by side on a slope.
func (r *route) bend(x, y, shift float64) {
	switch {
	case r.Len() == 0:
		r.command("M", x, y)
	case y != r.y:
		middle := (r.x+x)/2 + shift
		r.command("C", middle, r.y, middle, y, x, y)
	case x != r.x:
		r.command("L", x, y)
	}
}

// rails draws each plane, side by side with those that share a stop with it.
func (l *layout) rails(c *canvas, t linearize.Track) {
	var planes [][]linearize.Word
	through := make([]float64, len(l.stops))
	for plane := range t.Planes() {
		planes = append(planes, slices.Clone(plane))
		for _, w := range plane {
			through[w.At]++
		}
	}
	passed := make([]float64, len(l.stops))
	for i, plane := range planes {
		var r route
		for _, w := range plane {
			s := l.stops[w.At]
			offset := (passed[w.At] - (through[w.At]-1)/2) * railWidth
			passed[w.At]++
			shift := offset
			if s.y > r.y {
				shift = -offset
			}
			r.bend(s.x, s.y+offset, shift*0.8)
			r.to(s.right(), s.y+offset)
		}
		c.add(`<path class="plane" stroke="%v" stroke-width="%v" d="%v"/>`, colours[i], railWidth, r.String())
	}
}

func (l *layout) sharedRail(c *canvas) {
	var d strings.Builder
	for _, link := range l.links {
		from, to := l.stops[link[0]], l.stops[link[1]]
		var r route
		r.to(from.x, from.y)
		r.to(from.right(), from.y)
		r.to(to.x, to.y)
		d.WriteString(r.String())
	}
	c.add(`<path stroke="%v" stroke-width="%v" d="%v"/>`, colours[1], 2*railWidth, d.String())
}

func (l *layout) stations(c *canvas) {
	for _, s := range l.stops {
		x := s.x + s.width/2
		for i, line := range s.lines {
			y := s.y - l.half - 12 - lineHeight*float64(len(s.lines)-1-i)
			c.add(`<text class="ink" `+ink+` x="%v" y="%v" font-size="%v" text-anchor="middle">%v</text>`, x, y, wordSize, line)
		}
		if s.lines != nil {
			c.add(`<circle class="paper pen" `+paper+` `+pen+` stroke-width="2" cx="%v" cy="%v" r="5.5"/>`, x, s.y)
		}
	}
}

// A legend names the path, and then each rail.
type legend struct {
	entries       [][]string
	width, height float64
}

const swatch = 44

func newLegend(conjoined string, simple []string, width float64) legend {
	key := legend{height: 18}
	for _, text := range append([]string{conjoined}, simple...) {
		lines, widest := wrap(text, legendSize, width)
		key.entries = append(key.entries, lines)
		key.width = max(key.width, swatch+widest)
		key.height += legendLine*float64(len(lines)) + 4
	}
	return key
}

func (key legend) draw(c *canvas, top float64) {
	y := top + 36
	for i, lines := range key.entries {
		sample := fmt.Sprintf("M%d %sh26", margin+3, number(y-5))
		if i == 0 {
			c.add(`<path class="pen" `+pen+` stroke-width="2" stroke-linecap="round" d="%v"/>`, sample)
			arrow(c, margin+27, y-5, 1)
		} else {
			c.add(`<path stroke="%v" stroke-width="%v" stroke-linecap="round" d="%v"/>`, colours[i-1], railWidth, sample)
		}
		for _, line := range lines {
			c.add(`<text class="ink" `+ink+` x="%v" y="%v" font-size="%v">%v</text>`, margin+swatch, y, legendSize, line)
			y += legendLine
		}
		y += 4
	}
}
