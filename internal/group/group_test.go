package group

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/coordgen/coordgen/internal/join"
	"github.com/coordgen/coordgen/internal/limit"
)

func find(t testing.TB, texts []string) []Group {
	t.Helper()
	groups, err := Find(t.Context(), &join.Joiner{Conj: "and"}, texts)
	if err != nil {
		t.Fatal(err)
	}
	return groups
}

func TestFind(t *testing.T) {
	got := find(t, []string{
		"Rita speaks Hindi.",
		"Disk usage is above 90% on web-01.",
		"Abel speaks Czech.",
		"It failed.",
		"",
		"Disk usage is above 90% on web-07.",
		"Rita speaks Czech.",
		"The lift is broken. Take the stairs.",
		"It restarted.",
		"Abel speaks Hindi.",
		"Disk usage is above 90% on web-01.",
		"The password is too short.",
		"The password must contain a digit.",
		"The fan stopped.",
	})
	want := []Group{
		{"Rita and Abel speak Hindi and Czech.", []int{0, 2, 6, 9}},
		{"Disk usage is above 90% on web-01 and web-07.", []int{1, 5, 10}},
		{"It failed.", []int{3}},
		{"The lift is broken. Take the stairs.", []int{7}},
		{"It restarted.", []int{8}},
		{"The password is too short and must contain a digit.", []int{11, 12}},
		{"The fan stopped.", []int{13}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestLongListsAreCutEvenly(t *testing.T) {
	var texts []string
	for n := range 2*limit.GroupPhrases + 1 {
		texts = append(texts, fmt.Sprintf("web-%d is down.", n))
	}
	groups := find(t, texts)
	for _, g := range groups {
		if len(groups) != 3 || len(g.Covers) != len(texts)/3 {
			t.Fatalf("%d groups, one of %d lines", len(groups), len(g.Covers))
		}
	}
}

// alerts returns templated lines, and the word that tells each from the others.
func alerts(lines int) (texts, names []string) {
	templates := [][2]string{
		{"Disk usage is above %[2]d%% on %[1]s.", "web-%d"}, {"%[1]s is unreachable.", "db%d.example.com"},
		{"Job %[1]s failed on worker-%[2]d.", "%d"}, {"Order %[1]s has shipped.", "#%d"},
		{"The certificate for %[1]s expires in %[2]d days.", "shop%d.example.org"}, {"An error occurred on %[1]s.", "api-%d"},
		{"Pod %[1]s restarted %[2]d times.", "cart-%d"}, {"The backup did not run on %[1]s.", "store-%d"},
	}
	draw := rand.New(rand.NewPCG(1, 2))
	for range lines {
		template := templates[draw.IntN(len(templates))]
		name := fmt.Sprintf(template[1], 100+draw.IntN(100_000))
		texts, names = append(texts, fmt.Sprintf(template[0], name, 2+draw.IntN(98))), append(names, name)
	}
	return texts, names
}

func TestEveryLineIsSaidOnce(t *testing.T) {
	texts, names := alerts(3000)
	groups := find(t, texts)
	var covered []int
	for n, g := range groups {
		if n > 0 && g.Covers[0] < groups[n-1].Covers[0] {
			t.Fatalf("group %d is out of order", n)
		}
		for _, i := range g.Covers {
			if !strings.Contains(g.Text, names[i]) {
				t.Fatalf("%q does not say %q", g.Text, texts[i])
			}
		}
		covered = append(covered, g.Covers...)
	}
	if slices.Sort(covered); len(covered) != len(texts) || len(slices.Compact(covered)) != len(texts) {
		t.Errorf("%d of %d lines are covered", len(covered), len(texts))
	}
	if len(groups) > len(texts)/3 {
		t.Errorf("%d lines made %d sentences", len(texts), len(groups))
	}
	if again := find(t, texts); !reflect.DeepEqual(groups, again) {
		t.Error("a second run differs")
	}
}

func BenchmarkFind(b *testing.B) {
	texts, _ := alerts(100_000)
	for b.Loop() {
		find(b, texts)
	}
}
