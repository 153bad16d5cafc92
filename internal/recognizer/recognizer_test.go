package recognizer

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"
)

// The test binary doubles as a recogniser, which does what its sentence says.
func TestMain(m *testing.M) {
	if len(os.Args) != 2 || os.Args[1] != "recognize" {
		os.Exit(m.Run())
	}
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		switch lines.Text() {
		case "die":
			fmt.Fprintln(os.Stderr, "out of cheese")
			os.Exit(3)
		case "stall":
			time.Sleep(time.Minute)
		case "dawdle":
			time.Sleep(200 * time.Millisecond)
			fmt.Println("no")
		case "babble":
			fmt.Println("maybe")
		case "Ann's dog doesn't bark, (really).":
			fmt.Println("Yes\r")
		default:
			fmt.Println("no")
		}
	}
}

func start(t *testing.T, patience time.Duration) *Program {
	p, err := Start([]string{os.Args[0], "recognize"}, patience)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(p.Close)
	return p
}

var good = strings.Fields("Ann 's dog does n't bark , ( really ) .")

func TestAnswers(t *testing.T) {
	p := start(t, time.Minute)
	if ok, err := p.Recognize(t.Context(), []string{"two\nlines"}); ok || err != nil {
		t.Errorf("got %v, %v", ok, err)
	}
	if ok, err := p.Recognize(t.Context(), good); !ok || err != nil {
		t.Errorf("got %v, %v", ok, err)
	}
}

func TestFailures(t *testing.T) {
	for sentence, want := range map[string]string{
		"die":    `ended (exit status 3) without an answer to "die"; it said "out of cheese"`,
		"stall":  `gave no answer to "stall"`,
		"babble": `answered "maybe" to "babble"`,
	} {
		patience := time.Minute
		if sentence == "stall" {
			patience = 100 * time.Millisecond
		}
		p := start(t, patience)
		_, err := p.Recognize(t.Context(), []string{sentence})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", sentence, err)
		}
		if _, again := p.Recognize(t.Context(), good); again != err {
			t.Errorf("after %s: %v", sentence, again)
		}
	}
}

func TestAnAbandonedAnswerIsNotTheNext(t *testing.T) {
	p := start(t, time.Minute)
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	if _, err := p.Recognize(ctx, []string{"dawdle"}); !errors.Is(err, context.DeadlineExceeded) {
		t.Fatalf("got %v", err)
	}
	if ok, err := p.Recognize(t.Context(), good); !ok || err != nil {
		t.Errorf("got %v, %v", ok, err)
	}
}
