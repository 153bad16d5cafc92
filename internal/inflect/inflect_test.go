package inflect

import (
	"strings"
	"testing"
)

func rows(table string) [][]string {
	var all [][]string
	for row := range strings.SplitSeq(table, ",") {
		all = append(all, strings.Fields(row))
	}
	return all
}

func check(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %q, want %q", what, got, want)
	}
}

func TestNouns(t *testing.T) {
	for _, r := range rows(`cat cats, cave caves, wife wives, half halves, leaf leaves, roof roofs, city cities, day days,
		movie movies, bus buses, house houses, virus viruses, box boxes, church churches, niche niches, hero heroes,
		photo photos, shoe shoes, child children, man men, woman women, human humans, person people, mouse mice, foot feet,
		analysis analyses, crisis crises, criterion criteria, bacterium bacteria, brother brothers, camera cameras,
		sheep sheep, species species, CPU CPUs, iPhone iPhones, Dane Danes, co-author co-authors, menu menus,
		sister-in-law sisters-in-law, quiz quizzes, taxi taxis, glass glasses, tie ties, hypothesis hypotheses, gas gases,
		nurse nurses, actress actresses, chef chefs, thief thieves, cookie cookies, fungus fungi, opera operas, genius geniuses`) {
		check(t, "plural of "+r[0], Plural(r[0]), r[1])
		check(t, "singular of "+r[1], Singular(r[1]), r[0])
	}
}

func TestVerbs(t *testing.T) {
	for _, r := range rows(`walk walks walked walked walking, hope hopes hoped hoped hoping, hop hops hopped hopped hopping,
		try tries tried tried trying, die dies died died dying, go goes went gone going, have has had had having,
		see sees saw seen seeing, put puts put put putting, reset resets reset reset resetting, use uses used used using,
		undertake undertakes undertook undertaken undertaking, sing sings sang sung singing, pass passes passed passed passing,
		agree agrees agreed agreed agreeing, panic panics panicked panicked panicking, visit visits visited visited visiting,
		co-write co-writes co-wrote co-written co-writing, upregulate upregulates upregulated upregulated upregulating,
		be is was been being, find finds found found finding, leave leaves left left leaving, do does did done doing,
		work works worked worked working, become becomes became become becoming, need needs needed needed needing`) {
		for i, tag := range []string{"VB", "VBZ", "VBD", "VBN", "VBG"} {
			check(t, r[0]+" as "+tag, Verb(r[0], tag), r[i])
			check(t, "lemma of "+r[i], Lemma(r[i], tag), r[0])
		}
	}
}

func TestAgree(t *testing.T) {
	for _, r := range rows("are VBP are am is, Were VBD Were Was Was, has VBZ have have has, FLY VBP FLY FLY FLIES, ran VBD ran ran ran, can MD can can can") {
		for i, subject := range []Person{Other, First, Third} {
			check(t, r[0], Agree(r[0], r[1], subject), r[2+i])
		}
	}
}

func TestArticle(t *testing.T) {
	for _, r := range rows(`an apple, a pear, an hour, a house, a user, an umbrella, an unusual, a unit, an uninvited, a European,
		a one-off, an onerous, an MRI, a NATO, a URL, an HTTP, an x-ray, an mRNA, an 8, an 11-year-old, a 110, an 1850s,
		a 12, an "old", a U.S., an upper, an élan, a 中`) {
		check(t, r[1], Article(r[1]), r[0])
	}
}

func TestMass(t *testing.T) {
	for noun, want := range map[string]bool{"homework": true, "luggage": true, "Information": true, "car": false, "child": false} {
		if Mass(noun) != want {
			t.Errorf("Mass(%q) is not %v", noun, want)
		}
	}
}
