package draw

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/coordgen/coordgen/semantics"
)

// Tree draws a modifier structure tree as "brackets", "dot" or "svg".
func Tree(root *semantics.Node, as string) (string, error) {
	tree := printTree(root, map[*semantics.Term]*semantics.Term{})
	switch as {
	case "brackets":
		return tree.brackets(), nil
	case "dot":
		return tree.dot(), nil
	case "svg":
		return tree.svg(), nil
	}
	return "", fmt.Errorf("cannot draw a tree as %q; choose text, brackets, dot or svg", as)
}

// A branch is a node with its terms printed.
type branch struct {
	label, item string
	kids        []*branch

	x, width float64 // in SVG: of its centre, and of it with all below it
}

// printTree numbers the variables across the whole tree, as its text form does.
func printTree(n *semantics.Node, names map[*semantics.Term]*semantics.Term) *branch {
	name := func(v *semantics.Term) *semantics.Term {
		if names[v] == nil {
			// A number prints without quotation marks.
			names[v] = &semantics.Term{Kind: semantics.Number, Name: "_" + strconv.Itoa(len(names)+1)}
		}
		return names[v]
	}
	b := &branch{label: n.Label.Substitute(name).String(), item: n.Item.Substitute(name).String()}
	for _, kid := range n.Kids {
		b.kids = append(b.kids, printTree(kid, names))
	}
	return b
}

// emptyItem adds nothing to the meaning, so the pictures leave it out.
const emptyItem = "l-true"

// brackets writes one line in the Penn Treebank's notation, which tree viewers
// read. A term's own parentheses become braces, and a space an underscore.
func (b *branch) brackets() string {
	token := strings.NewReplacer("(", "{", ")", "}", " ", "_", "\n", "_", "\t", "_")
	var out strings.Builder
	var write func(*branch)
	write = func(b *branch) {
		out.WriteString("(" + token.Replace(b.label))
		if b.item != emptyItem || len(b.kids) == 0 {
			out.WriteString(" " + token.Replace(b.item))
		}
		for _, kid := range b.kids {
			out.WriteByte(' ')
			write(kid)
		}
		out.WriteByte(')')
	}
	write(b)
	return out.String()
}

func (b *branch) dot() string {
	// Graphviz reads HTML entities and backslash escapes even in a plain label.
	quote := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", " ")
	var out strings.Builder
	out.WriteString("digraph tree {\n  ordering=out;\n  node [shape=box, style=rounded, fontname=Helvetica];\n  edge [arrowhead=none];\n")
	count := 0
	var write func(*branch)
	write = func(b *branch) {
		id, label := count, quote.Replace(b.label)
		count++
		if b.item != emptyItem {
			label += `\n` + quote.Replace(b.item)
		}
		fmt.Fprintf(&out, "  n%d [label=\"%s\"];\n", id, label)
		for _, kid := range b.kids {
			fmt.Fprintf(&out, "  n%d -> n%d;\n", id, count)
			write(kid)
		}
	}
	write(b)
	return out.String() + "}"
}

const (
	labelSize   = 14
	itemSize    = 13
	levelHeight = 66
)

func (b *branch) svg() string {
	depth := b.measure()
	b.place(margin)
	var c canvas
	c.open(b.width+2*margin, float64(depth-1)*levelHeight+2*margin+30, "The tree of "+b.label)
	b.draw(&c, margin+10)
	return c.close()
}

// measure sets the widths, and returns the number of levels.
func (b *branch) measure() int {
	depth := 0
	for _, kid := range b.kids {
		depth = max(depth, kid.measure())
		b.width += kid.width
	}
	b.width = max(b.width, b.ownWidth())
	return depth + 1
}

func (b *branch) ownWidth() float64 {
	return max(textWidth(b.label, labelSize), textWidth(b.item, itemSize)) + 26
}

// place centres each node over its kids, as far as its own room allows.
func (b *branch) place(left float64) {
	b.x = left + b.width/2
	if len(b.kids) == 0 {
		return
	}
	x := b.x
	for _, kid := range b.kids {
		x -= kid.width / 2
	}
	for _, kid := range b.kids {
		kid.place(x)
		x += kid.width
	}
	half := b.ownWidth() / 2
	b.x = min(max((b.kids[0].x+b.kids[len(b.kids)-1].x)/2, left+half), left+b.width-half)
}

func (b *branch) draw(c *canvas, y float64) {
	if strings.HasPrefix(b.label, "conj(") {
		c.add(`<rect fill="%v" opacity="0.25" x="%v" y="%v" width="%v" height="42" rx="8"/>`, colours[0], b.x-b.ownWidth()/2+4, y-17, b.ownWidth()-8)
	}
	c.add(`<text class="ink" `+ink+` x="%v" y="%v" font-size="%v" text-anchor="middle">%v</text>`, b.x, y, labelSize, b.label)
	bottom := y + 8
	if b.item != emptyItem {
		c.add(`<text class="faint" `+faint+` x="%v" y="%v" font-size="%v" text-anchor="middle">%v</text>`, b.x, y+17, itemSize, b.item)
		bottom += 17
	}
	for _, kid := range b.kids {
		top := y + levelHeight - 17
		middle := (bottom + top) / 2
		c.add(`<path class="hair" `+hair+` stroke-width="1.5" fill="none" d="M%v %vC%[1]v %[3]v %[4]v %[3]v %[4]v %[5]v"/>`, b.x, bottom, middle, kid.x, top)
		kid.draw(c, y+levelHeight)
	}
}
