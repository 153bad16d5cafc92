package semantics

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// signs are what differs between the notations for people.
type signs struct {
	connectives                    map[string]string
	not, all, some, the, truth     string
	gap, subscript                 string
	atLeast, atMost, more, fewer   string
	superscriptOpen, scriptClosing string
	word                           func(string) string
}

var unicodeSigns = signs{
	connectives: map[string]string{"&": " ∧ ", ";": " ∨ ", "→": " → "},
	not:         "¬", all: "∀", some: "∃", the: "ι", truth: "⊤", gap: " ",
	atLeast: "≥", atMost: "≤", more: ">", fewer: "<",
	word: unicodeWord,
}

var latexSigns = signs{
	connectives: map[string]string{"&": ` \land `, ";": ` \lor `, "→": ` \rightarrow `},
	not:         `\lnot `, all: `\forall `, some: `\exists `, the: `\iota `, truth: `\top`, gap: `\, `,
	atLeast: `\geq `, atMost: `\leq `, more: ">", fewer: "<",
	subscript: "_{", superscriptOpen: "^{", scriptClosing: "}",
	word: latexWord,
}

// A displayer writes a form as a logic textbook would.
type displayer struct {
	*signs
	variables []*Term
}

func display(form *Term, s *signs) string {
	return (&displayer{signs: s}).formula(form)
}

// formula writes t with no brackets round the whole.
func (d *displayer) formula(t *Term) string {
	sign := signOf(t)
	if sign == "" {
		return d.operand(t)
	}
	sides := make([]string, 2)
	for i, side := range t.Args {
		inner := signOf(side)
		if inner != "" && inner != "→" && (inner == sign || sign == "→") {
			sides[i] = d.formula(side)
		} else {
			sides[i] = d.operand(side)
		}
	}
	return sides[0] + d.connectives[sign] + sides[1]
}

func (d *displayer) operand(t *Term) string {
	if b, ok := asBinder(t); ok {
		return d.quantified(b)
	}
	switch {
	case t.Kind == Variable:
		return d.variable(t)
	case t.Kind == Number:
		return t.Name
	case signOf(t) != "":
		return "(" + d.formula(t) + ")"
	case t.Is("true", 0):
		return d.truth
	case t.Is("not", 1) && t.Args[0].Is("=", 2):
		return d.not + "(" + d.operand(t.Args[0]) + ")"
	case t.Is("not", 1):
		return d.not + d.operand(t.Args[0])
	case t.Is("=", 2):
		return d.operand(t.Args[0]) + " = " + d.operand(t.Args[1])
	case len(t.Args) == 0:
		return d.word(t.Name)
	}
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		args[i] = d.formula(arg)
	}
	return d.word(t.Name) + "(" + strings.Join(args, ", ") + ")"
}

// quantified writes ∀ and ∃ with a connective, and any other quantifier as a
// restricted one: [most x: dog(x)] barks(x).
func (d *displayer) quantified(b binder) string {
	x := d.variable(b.variable)
	body := func(sign string, first, second *Term) string {
		switch {
		case first.Is("true", 0):
			return x + d.gap + d.operand(second)
		case second.Is("true", 0) && sign == "&":
			return x + d.gap + d.operand(first)
		}
		return x + d.gap + d.operand(New(sign, first, second))
	}
	name := d.word(b.name) + d.gap
	switch {
	case b.count != nil:
		bound := map[string]string{
			"number": d.atLeast, "at_least": d.atLeast, "at_most": d.atMost,
			"more_than": d.more, "fewer_than": d.fewer, "exactly": "=",
		}[b.name]
		return strings.TrimSpace(d.some) + d.superscriptOpen + bound + b.count.Name + d.scriptClosing + " " + body("&", b.within, b.scope)
	case b.name == "exists":
		return d.some + body("&", b.within, b.scope)
	case slices.Contains(universals, b.name):
		return d.all + body("if", b.within, b.scope)
	case b.name == "only":
		return d.all + body("if", b.scope, b.within)
	case b.name == "def":
		name = d.the
	}
	return "[" + name + x + ": " + d.formula(b.within) + "]" + d.gap + d.operand(b.scope)
}

// variable names variables x, y, z, x1, y1… by first appearance.
func (d *displayer) variable(v *Term) string {
	n := slices.Index(d.variables, v)
	if n < 0 {
		n = len(d.variables)
		d.variables = append(d.variables, v)
	}
	letter := "xyz"[n%3 : n%3+1]
	if n < 3 {
		return letter
	}
	return letter + d.subscript + strconv.Itoa(n/3) + d.scriptClosing
}

// unicodeWord quotes a word that could be taken for a sign or a variable.
func unicodeWord(word string) string {
	variable := word != "" && strings.Contains("xyz", word[:1]) && strings.Trim(word[1:], "0123456789") == ""
	if bare(word) && !variable && !strings.HasPrefix(word, "ι") {
		return word
	}
	return strconv.Quote(word)
}

var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "^", `\textasciicircum{}`, "~", `\textasciitilde{}`,
	"<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
)

// latexWord sets a word upright and in text mode, where accents work.
func latexWord(word string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, word)
	return `\textrm{` + latexEscapes.Replace(visible) + "}"
}
