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

	offset float64 // in SVG, from its parent's centre to its own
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
