// Package draw makes pictures of unions and trees.
package draw

import (
	"encoding/xml"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// darkStyle overrides the light colours, which are attributes so that viewers
// with no CSS show them too. The web page's stylesheet repeats it.
const darkStyle = `@media (prefers-color-scheme:dark){` +
	`.paper{fill:#161b22}.ink{fill:#e9edf2}.faint{fill:#a3adba}.pen{stroke:#e9edf2}.hair{stroke:#56606e}}`

const (
	paper = `fill="#fffdf9"`
	ink   = `fill="#1d2430"`
	faint = `fill="#5d6675"`
	pen   = `stroke="#1d2430"`
	hair  = `stroke="#b4bac4"`

	margin = 28
)

// A canvas collects the elements of an SVG picture.
type canvas struct{ strings.Builder }

// add writes one element. Its strings are escaped and its numbers rounded, so
// no caller has to remember.
func (c *canvas) add(format string, args ...any) {
	for i, arg := range args {
		switch arg := arg.(type) {
		case string:
			var escaped strings.Builder
			xml.EscapeText(&escaped, []byte(arg))
			args[i] = escaped.String()
		case float64:
			args[i] = number(arg)
		}
	}
	fmt.Fprintf(c, format, args...)
	c.WriteByte('\n')
}

func (c *canvas) open(width, height float64, title string) {
	width, height = math.Ceil(width), math.Ceil(height)
	c.add(`<svg xmlns="http://www.w3.org/2000/svg" width="%v" height="%v" viewBox="0 0 %[1]v %[2]v" role="img" `+
		`font-family="Helvetica,Arial,'Liberation Sans',sans-serif">`, width, height)
	c.add(`<title>%v</title>`, title)
	c.add(`<style>` + darkStyle + `</style>`)
	c.add(`<rect class="paper" `+paper+` width="%v" height="%v" rx="12"/>`, width, height)
}

func (c *canvas) close() string { return c.String() + "</svg>" }

func number(x float64) string { return strconv.FormatFloat(math.Round(x*10)/10+0, 'f', -1, 64) }

// textWidth estimates the width of s in Helvetica, erring on the wide side.
func textWidth(s string, size float64) float64 {
	ems := 0.0
	for _, r := range s {
		switch {
		case strings.ContainsRune("ijl'’.,:;!| ", r):
			ems += 0.28
		case strings.ContainsRune("ftrI()[]-/", r):
			ems += 0.35
		case strings.ContainsRune("mwMW%@—", r):
			ems += 0.87
		case r >= 0x2E80:
			ems += 1.1 // Chinese, Japanese, Korean and emoji
		case unicode.IsUpper(r) || r == '&':
			ems += 0.72
		default:
			ems += 0.57
		}
	}
	return ems * size
}

// wrap breaks s at spaces into lines of about equal length, none much over width.
func wrap(s string, size, width float64) (lines []string, widest float64) {
	total := textWidth(s, size)
	even := total / math.Ceil(total/width)
	start, used := 0, 0.0
	words := strings.Split(s, " ")
	for i, word := range words {
		w := textWidth(word+" ", size)
		if i > start && used+w/2 > even {
			lines = append(lines, strings.Join(words[start:i], " "))
			start, used = i, 0
		}
		used += w
	}
	lines = append(lines, strings.Join(words[start:], " "))
	for _, line := range lines {
		widest = max(widest, textWidth(line, size))
	}
	return lines, widest
}
