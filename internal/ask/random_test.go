package ask

import (
	"encoding/csv"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/coordgen/coordgen/internal/testenv"
)

// An atlas is the world's tables, read and searched in the plainest way, as an
// oracle for questions that are put together at random.
type atlas map[string][][]string

func readAtlas(t *testing.T) atlas {
	a := atlas{}
	for _, name := range []string{"countries", "borders", "contains", "rivers", "river_courses", "seas", "oceans", "cities"} {
		text, err := os.ReadFile(testenv.Shared(t, "data/world/"+name+".csv"))
		if err != nil {
			t.Fatal(err)
		}
		rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		a[name] = rows[1:]
	}
	return a
}

// pairs returns the relation between the first column and another.
func (a atlas) pairs(table string, column int) func(x, y string) bool {
	set := map[[2]string]bool{}
	for _, row := range a[table] {
		set[[2]string{row[0], row[column]}] = true
	}
	return func(x, y string) bool { return set[[2]string{x, y}] }
}

func (a atlas) greater(column int) func(x, y string) bool {
	number := map[string]int{}
	for _, row := range a["countries"] {
		number[row[0]], _ = strconv.Atoi(row[column])
	}
	return func(x, y string) bool { return number[x] > number[y] }
}

func (a atlas) in(x, place string) bool {
	return slices.ContainsFunc(a["contains"], func(row []string) bool { return row[1] == x && (row[0] == place || a.in(row[0], place)) })
}

func (a atlas) members(table string) (names []string) {
	for _, row := range a[table] {
		names = append(names, row[0])
	}
	return names
}

func (a atlas) count(table string, test func(string) bool) int {
	return len(slices.DeleteFunc(a.members(table), func(y string) bool { return !test(y) }))
}

func (a atlas) bordersSome() func(x, phrase string) bool {
	borders := a.pairs("borders", 1)
	return func(x, phrase string) bool {
		near := func(y string) bool { return borders(x, y) }
		switch phrase {
		case "a_sea":
			return a.count("seas", near) > 0
		case "two_seas":
			return a.count("seas", near) == 2
		case "an_ocean":
			return a.count("oceans", near) > 0
		case "more_than_five_countries":
			return a.count("countries", near) > 5
		}
		return a.count("countries", func(y string) bool { return near(y) && a.in(y, "asia") }) > 0
	}
}

func (a atlas) containsSome() func(x, phrase string) bool {
	contains := a.pairs("contains", 1)
	return func(x, phrase string) bool {
		inside := func(y string) bool { return contains(x, y) }
		if phrase == "a_river" {
			return a.count("rivers", inside) > 0
		}
		return a.count("cities", inside) >= map[string]int{"a_city": 1, "at_least_two_cities": 2}[phrase]
	}
}

func (a atlas) hasFigure() func(x, phrase string) bool {
	return func(x, phrase string) bool {
		column, least := 4, 500
		if strings.Contains(phrase, "population") {
			column, least = 6, 20
		}
		n, _ := strconv.Atoi(a["countries"][slices.Index(a.members("countries"), x)][column])
		return n > least
	}
}

// A claim is a phrase of English, and the things that it is true of.
type claim struct {
	text  string
	holds func(x string) bool
}

// A pattern is a verb phrase with a place for its object.
type pattern struct {
	verb     string // or the predicate after "are"
	objects  []string
	relation func(x, y string) bool
	single   bool // a thing has one such object, so "and" would not intersect
}

func (a atlas) patterns() map[string][]pattern {
	countries := strings.Fields("china india france brazil chad zaire austria peru soviet_union west_germany")
	waters := strings.Fields("the_atlantic the_pacific the_mediterranean the_black_sea the_indian_ocean")
	return map[string][]pattern{
		"countries": {
			{"border", append(waters, countries...), a.pairs("borders", 1), false},
			{"are larger than", countries, a.greater(4), false},
			{"are more populous than", countries, a.greater(6), false},
			{"are north of", countries, a.greater(2), false},
			{"border", []string{"a_sea", "an_ocean", "two_seas", "a_country_in_asia", "more_than_five_countries"}, a.bordersSome(), false},
			{"contain", []string{"a_city", "a_river", "at_least_two_cities"}, a.containsSome(), false},
			{"have", []string{"a_population_exceeding_20_million", "an_area_of_more_than_500_ksqmiles"}, a.hasFigure(), false},
			{"are in", strings.Fields("africa asia europe america"), a.in, true},
		},
		"rivers": {
			{"flow through", countries, a.pairs("river_courses", 2), false},
			{"rise in", countries, a.pairs("rivers", 2), true},
			{"drain into", waters, a.pairs("rivers", 1), true},
		},
	}
}

// A join is a way to conjoin two phrases.
type join struct {
	format string
	holds  func(p, q bool) bool
}

var (
	joinAnd     = join{"A and B", func(p, q bool) bool { return p && q }}
	joinBoth    = join{"both A and B", joinAnd.holds}
	joinOr      = join{"A or B", func(p, q bool) bool { return p || q }}
	joinEither  = join{"either A or B", joinOr.holds}
	joinNeither = join{"neither A nor B", func(p, q bool) bool { return !p && !q }}
	joinButNot  = join{"A but not B", func(p, q bool) bool { return p && !q }}
	joinBut     = join{"A but B", joinAnd.holds}
)

func (j join) of(p, q claim) claim {
	return claim{strings.NewReplacer("A", p.text, "B", q.text).Replace(j.format), func(x string) bool { return j.holds(p.holds(x), q.holds(x)) }}
}

func verbPhrase(t *rapid.T, p pattern) claim {
	names := rapid.Permutation(p.objects).Draw(t, "objects")
	object := func(i int) claim {
		return claim{strings.ReplaceAll(names[i], "_", " "), func(x string) bool { return p.relation(x, strings.TrimPrefix(names[i], "the_")) }}
	}
	joins := []join{joinOr, joinEither, joinNeither, joinButNot}
	if !p.single {
		joins = append(joins, joinAnd, joinBoth)
	}
	c := object(0)
	switch rapid.IntRange(0, 5).Draw(t, "shape") {
	case 0, 1:
		c = rapid.SampledFrom(joins).Draw(t, "join").of(c, object(1))
	case 2:
		if len(names) > 2 {
			c = joinOr.of(join{"A, B", joinOr.holds}.of(c, object(1)), object(2))
		}
	case 3:
		denied := "do not " + p.verb
		if rest, ok := strings.CutPrefix(p.verb, "are "); ok {
			denied = "are not " + rest
		}
		return claim{denied + " " + c.text, func(x string) bool { return !c.holds(x) }}
	}
	return claim{p.verb + " " + c.text, c.holds}
}

func TestRandomQuestions(t *testing.T) {
	f, a := world(t), readAtlas(t)
	patterns := a.patterns()
	testenv.Seeded(t, func(t *rapid.T) {
		noun := rapid.SampledFrom([]string{"countries", "rivers"}).Draw(t, "noun")
		chosen := rapid.Permutation(patterns[noun]).Draw(t, "patterns")
		first, second := verbPhrase(t, chosen[0]), verbPhrase(t, chosen[1])
		both := rapid.SampledFrom([]join{joinAnd, joinOr, joinBut}).Draw(t, "join")
		frame := rapid.IntRange(0, 3).Draw(t, "frame")
		if both.format == joinOr.format && strings.HasPrefix(first.text, "do not") {
			frame = 2 // "do not A or B" is ambiguous without a second "that"
		}
		if frame == 2 {
			second.text = "that " + second.text
		} else if frame == 3 {
			both = join{"A B", joinAnd.holds}
		}
		c := both.of(first, second)
		question := []string{"Which N ", "How many N ", "What are the N that ", "Which N that "}[frame]
		question = strings.Replace(question, "N", noun, 1) + c.text + "?"

		members := slices.DeleteFunc(a.members(noun), func(x string) bool { return !c.holds(x) })
		slices.Sort(members)
		want := strings.Join(members, ", ")
		if frame == 1 {
			want = strconv.Itoa(len(members))
		} else if want == "" {
			want = "none"
		}
		if got := say(f, question); got != want {
			t.Fatalf("%s\n got %s\nwant %s", question, got, want)
		}
	})
}

// TestRandomYesNo conjoins subjects as well as predicates.
func TestRandomYesNo(t *testing.T) {
	f, a := world(t), readAtlas(t)
	patterns := slices.DeleteFunc(a.patterns()["countries"], func(p pattern) bool { return strings.HasPrefix(p.verb, "are") })
	testenv.Seeded(t, func(t *rapid.T) {
		names := rapid.Permutation(strings.Fields("italy spain egypt sudan nepal iran chile turkey")).Draw(t, "subjects")
		c := verbPhrase(t, rapid.SampledFrom(patterns).Draw(t, "pattern"))
		c.text = strings.TrimPrefix(c.text, "do ")
		subject := func(i int) claim { return claim{names[i], func(string) bool { return c.holds(names[i]) }} }
		both := rapid.SampledFrom([]join{joinAnd, joinBoth, joinOr, joinEither}).Draw(t, "join")
		whole := both.of(subject(0), subject(1))
		question := "Do " + whole.text + " " + c.text + "?"
		if strings.Contains(both.format, "or") {
			question = "Does" + question[len("Do"):]
		}
		if got, want := say(f, question), map[bool]string{true: "yes", false: "no"}[whole.holds("")]; got != want {
			t.Fatalf("%s\n got %s\nwant %s", question, got, want)
		}
	})
}
