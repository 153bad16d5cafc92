package token

import (
	"strings"
	"testing"
	"unicode"
)

// In both tables a bar marks each cut.
var wordCases = []string{
	"Ann|'s| dog| does|n't| bark|,| and| I| can|not|.",
	"WE| DO|N’T| know| the| boys|'| names",
	"pre-| and| post-operative| IL-2|,| -4| and/or| 5′| ends",
	"web-01| and| db1.example.com|:| see| #4812|,| 3.5%| of| $1,200.50| at| 10:30|.",
	"Run| `ls -l and more`| on| /var/log/|,| ~/.ssh/config| or| C:\\Temp| with| --force|.",
	"(|see| https://example.org/a_(b)?x=1&y=2|)|,| or| ann.lee@example.org|.",
	"Dr.| J.| Lee| of| AT&T| Inc.| left| the| U.S.| for| the| U.K|.",
	"He| said| no|.| See| No.| 5|,| e.g.|,| file(s)| in| C++| &| C#",
	"“|Wait|...|”|—|then|--|nothing| -| at| all|!!",
	"good| 👍🏽| and| café| \xff",
}

var sentenceCases = []string{
	"Dr. Lee met J. A. Smith at 5 p.m. on Friday.| They left.",
	"She joined the U.S. Army.| He left the U.S.| Then he came back.",
	"the disk is full.| is it?| the job on db1.example.com failed",
	`"Why?" she asked.| He said, "Stop. Think and act."| We did (it was late. Very late).| Fine!`,
	"1. Mix 3.5 oz. of flour, e.g. Rye.| See Fig. 2.| Wait... then bake.",
	"It rained.[12]| We chose plan B.| It worked.",
	"Run `a. B` now.| 好。|很好。",
	`An open " mark.| A 5" nail.`,
}

func words(text string) (ranges []Range) {
	for _, t := range Words(text) {
		ranges = append(ranges, Range{t.Start, t.End})
	}
	return ranges
}

func checkCuts(t *testing.T, cases []string, cut func(string) []Range) {
	for _, want := range cases {
		text := strings.ReplaceAll(want, "|", "")
		var pieces []string
		from := 0
		for _, r := range cut(text) {
			pieces = append(pieces, text[from:r.End])
			from = r.End
		}
		if got := strings.Join(pieces, "|"); got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	}
}

func TestWords(t *testing.T)     { checkCuts(t, wordCases, words) }
func TestSentences(t *testing.T) { checkCuts(t, sentenceCases, Sentences) }

func FuzzNothingIsLost(f *testing.F) {
	for _, seed := range append(wordCases, sentenceCases...) {
		f.Add(strings.ReplaceAll(seed, "|", ""))
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, ranges := range [][]Range{words(text), Sentences(text)} {
			from := 0
			for _, r := range ranges {
				piece := text[r.Start:r.End]
				if piece == "" || strings.TrimFunc(piece, unicode.IsSpace) != piece || strings.TrimSpace(text[from:r.Start]) != "" {
					t.Fatalf("bad range %v in %v", r, ranges)
				}
				from = r.End
			}
			if strings.TrimSpace(text[from:]) != "" {
				t.Fatalf("lost %q", text[from:])
			}
		}
	})
}
