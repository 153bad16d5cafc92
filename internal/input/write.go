package input

import (
	"strconv"
	"strings"
)

// SafeCell keeps a spreadsheet from taking a cell for a formula, by the
// apostrophe that marks it as text. A signed number is left a number.
func SafeCell(cell string) string {
	text := strings.TrimLeft(cell, " \n")
	if text == "" || !strings.ContainsRune("=+-@\t\r＝＋－＠", []rune(text[:min(len(text), 4)])[0]) {
		return cell
	}
	if _, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); err == nil && strings.Trim(text, "+-.,0123456789eE") == "" {
		return cell
	}
	return "'" + cell
}
