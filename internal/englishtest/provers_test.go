package englishtest

import (
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/testenv"
)

// A side is alternatives, each some sentences that are true together.
type side [][]string

func all(sentences ...string) side { return side{sentences} }

// A prover takes our output apart only to mark which sentences are the goal.
type prover struct {
	program, notation string

	// split parts a line of output into its background and its claim.
	split func(line string) (background []string, claim string)
	// ask puts a problem together.
	ask     func(background []string, premise, goal string) string
	combine func(claims []string, any bool) string

	args            []string
	proved, refuted string
}

var (
	tptpLine = regexp.MustCompile(`^(.*)fof\(sentence_\w+, axiom, (.*)\)\.$`)
	smtLine  = regexp.MustCompile(`^\(push 1\) (.*) \(assert (.*)\) \(check-sat\) \(pop 1\)$`)
	smtStart = regexp.MustCompile(` \((declare-|assert )`)
)

var eprover = prover{
	program: "eprover", notation: "tptp", args: []string{"--auto", "--silent", "--cpu-limit=5"},
	proved: "Proof found", refuted: "SZS status CounterSatisfiable",
	split: func(line string) ([]string, string) {
		parts := tptpLine.FindStringSubmatch(line)
		return parts[1:2], parts[2]
	},
	combine: func(claims []string, any bool) string {
		return "(" + strings.Join(claims, map[bool]string{true: " | ", false: " & "}[any]) + ")"
	},
	ask: func(background []string, premise, goal string) string {
		return fmt.Sprintf("%s\nfof(p, axiom, %s).\nfof(g, conjecture, %s).\n", strings.Join(background, "\n"), premise, goal)
	},
}

var z3 = prover{
	program: "z3", notation: "smtlib", args: []string{"-in", "-T:10"},
	proved: "unsat", refuted: "sat",
	split: func(line string) ([]string, string) {
		parts := smtLine.FindStringSubmatch(line)
		return strings.Split(smtStart.ReplaceAllString(parts[1], "\n($1"), "\n"), parts[2]
	},
	combine: func(claims []string, any bool) string {
		return map[bool]string{true: "(or false ", false: "(and true "}[any] + strings.Join(claims, " ") + ")"
	},
	ask: func(background []string, premise, goal string) string {
		return fmt.Sprintf("%s\n(assert %s)\n(assert (not %s))\n(check-sat)\n", strings.Join(background, "\n"), premise, goal)
	},
}

// withProvers runs a test under each prover.
func withProvers(t *testing.T, test func(t *testing.T, p prover)) {
	for _, p := range []prover{eprover, z3} {
		t.Run(p.program, func(t *testing.T) {
			testenv.Program(t, p.program)
			t.Parallel()
			test(t, p)
		})
	}
}

// follows reports whether the prover finds that the goal follows. The error is
// for a sentence that has no first-order form.
func (p prover) follows(t *testing.T, premise, goal side) (bool, error) {
	t.Helper()
	var background []string
	var formulas [2]string
	for i, s := range []side{premise, goal} {
		var alternatives []string
		for _, sentences := range s {
			var claims []string
			for _, sentence := range sentences {
				form, err := engine(t).Logic(t.Context(), sentence, coordgen.LogicOptions{As: p.notation})
				if err != nil {
					return false, fmt.Errorf("%s: %w", sentence, err)
				}
				lines, claim := p.split(form.Logic)
				background, claims = append(background, lines...), append(claims, claim)
			}
			alternatives = append(alternatives, p.combine(claims, false))
		}
		formulas[i] = p.combine(alternatives, true)
	}
	var once []string
	for _, line := range background {
		if !slices.Contains(once, line) {
			once = append(once, line)
		}
	}
	return p.decide(t, p.ask(once, formulas[0], formulas[1])), nil
}

// decide fails the test unless the prover reads the problem and settles it.
func (p prover) decide(t *testing.T, problem string) bool {
	t.Helper()
	command := exec.CommandContext(t.Context(), p.program, p.args...)
	command.Stdin = strings.NewReader(problem)
	out, _ := command.CombinedOutput() // E's exit status tells the verdict, as its output does
	switch text := string(out); {
	case strings.Contains(text, "(error"):
	case strings.Contains(text, p.proved):
		return true
	case strings.Contains(text, p.refuted):
		return false
	}
	t.Fatalf("%s gave no verdict on\n%s\n%s", p.program, problem, out)
	return false
}

func TestInferences(t *testing.T) {
	withProvers(t, func(t *testing.T, p prover) {
		for _, c := range []struct {
			premises, goal string
			want           bool
		}{
			{"All men are mortal.|Socrates is a man.", "Socrates is mortal.", true},
			{"All men are mortal.|Socrates is mortal.", "Socrates is a man.", false},
			{"The dog barked.|The dog slept.", "A dog barked and slept.", true},
			{"A dog barked.|A dog slept.", "A dog barked and slept.", false},
			{"Every man's mother sings.|John is a man.", "John's mother sings.", true},
			{"Three dogs barked.", "At least two dogs barked.", true},
			{"At most two dogs barked.", "Two dogs barked.", false},
			{"Only cats purr.|Tom purrs.", "Tom is a cat.", true},
			{"Ann is the tallest student.|Bob is a student.|Bob is not Ann.", "Ann is taller than Bob.", true},
			{"Bob was seen by Ann in Paris.", "Ann saw Bob.", true},
			{"Ann said that Bob slept.", "Bob slept.", false},
			{"Ann almost fainted.", "Ann fainted.", false},
			{"Ann must sign and send the form.", "Ann must send the form.", true},
			{"Ann can sing or dance.", "Ann can sing.", false},
			{"Ann and Bob met.", "Bob and Ann met.", true},
			{"Ann and Bob met.", "Ann met.", false},
			{"Most dogs bark.", "Some dog barks.", true},
			{"Zoë saw a saw in `a') | $true. (assert \\ false)`.", "Zoë slept.", false},
		} {
			got, err := p.follows(t, all(regexp.MustCompile(`\.\|`).Split(c.premises, -1)...), all(c.goal))
			if err != nil || got != c.want {
				t.Errorf("%s ⊨ %s: got %v, %v; want %v", c.premises, c.goal, got, err, c.want)
			}
		}
	})
}

// The output is a whole problem as it stands.
func TestProversAnswerQuestions(t *testing.T) {
	withProvers(t, func(t *testing.T, p prover) {
		for question, want := range map[string]bool{
			"If every dog barks and Rex is a dog, does Rex bark?": true,
			"If some dog barks and Rex is a dog, does Rex bark?":  false,
		} {
			form, err := engine(t).Logic(t.Context(), question, coordgen.LogicOptions{As: p.notation})
			if err != nil {
				t.Fatal(err)
			}
			if got := p.decide(t, form.Logic); got != want {
				t.Errorf("%s: got %v", question, got)
			}
		}
	})
}
