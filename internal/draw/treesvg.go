package draw

import (
	"slices"
	"strings"
)

const (
	labelSize    = 14
	itemSize     = 13
	levelHeight  = 62
	longestLabel = 20 // a longer one shows its arguments only under the pointer
)

func (b *branch) svg() string {
	outline := b.arrange()
	left, right := slices.Min(outline.left), slices.Max(outline.right)
	var c canvas
	c.open(right-left+2*margin, float64(len(outline.left)-1)*levelHeight+2*margin+30, "The tree of "+b.label)
	b.draw(&c, margin-left, margin+10)
	return c.close()
}

// caption shortens the label, unless a leaf has nothing else to show its word by.
func (b *branch) caption() string {
	name, _, hasArguments := strings.Cut(b.label, "(")
	if !hasArguments || len(b.label) <= longestLabel || len(b.kids) == 0 && b.item == emptyItem {
		return b.label
	}
	return name + "(…)"
}

func (b *branch) width() float64 {
	return max(textWidth(b.caption(), labelSize), textWidth(b.item, itemSize)) + 20
}

// An outline holds the edges of a subtree at each level, from its root's centre.
type outline struct{ left, right []float64 }

// arrange packs the kids as closely as their outlines allow, and centres b over them.
func (b *branch) arrange() outline {
	var below outline
	for _, kid := range b.kids {
		o := kid.arrange()
		for level := range min(len(below.right), len(o.left)) {
			kid.offset = max(kid.offset, below.right[level]-o.left[level])
		}
		for level := range o.left {
			if level == len(below.left) {
				below.left, below.right = append(below.left, kid.offset+o.left[level]), append(below.right, 0)
			}
			below.right[level] = kid.offset + o.right[level]
		}
	}
	if n := len(b.kids); n > 0 {
		centre := b.kids[n-1].offset / 2
		for _, kid := range b.kids {
			kid.offset -= centre
		}
		for level := range below.left {
			below.left[level] -= centre
			below.right[level] -= centre
		}
	}
	return outline{slices.Insert(below.left, 0, -b.width()/2), slices.Insert(below.right, 0, b.width()/2)}
}

func (b *branch) draw(c *canvas, x, y float64) {
	if strings.HasPrefix(b.label, "conj(") {
		c.add(`<rect fill="%v" opacity="0.25" x="%v" y="%v" width="%v" height="42" rx="8"/>`, colours[0], x-b.width()/2+4, y-17, b.width()-8)
	}
	c.add(`<text class="ink" `+ink+` x="%v" y="%v" font-size="%v" text-anchor="middle">%v<title>%v</title></text>`, x, y, labelSize, b.caption(), b.label)
	bottom := y + 8
	if b.item != emptyItem {
		c.add(`<text class="faint" `+faint+` x="%v" y="%v" font-size="%v" text-anchor="middle">%v</text>`, x, y+17, itemSize, b.item)
		bottom += 17
	}
	for _, kid := range b.kids {
		top := y + levelHeight - 17
		c.add(`<path class="hair" `+hair+` stroke-width="1.5" fill="none" d="M%v %vC%[1]v %[3]v %[4]v %[3]v %[4]v %[5]v"/>`, x, bottom, (bottom+top)/2, x+kid.offset, top)
		kid.draw(c, x+kid.offset, y+levelHeight)
	}
}
