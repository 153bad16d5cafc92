package main

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/inflect"
)

// WordNet lists irregular forms without their tense, and omits those that do
// not change. These are the simple strong verbs; their compounds follow them.
const strongVerbs = `arise arose arisen, awake awoke awoken, be was been, bear bore borne, beat beat beaten,
begin began begun, bid bid bid, bite bit bitten, blow blew blown, break broke broken, choose chose chosen,
come came come, do did done, draw drew drawn, drink drank drunk, drive drove driven, eat ate eaten,
fall fell fallen, fly flew flown, forbid forbade forbidden, forget forgot forgotten, forsake forsook forsaken,
freeze froze frozen, get got got, give gave given, go went gone, grow grew grown, hide hid hidden,
know knew known, lie lay lain, prove proved proved, ride rode ridden, ring rang rung, rise rose risen, run ran run, see saw seen,
sew sewed sewn, shake shook shaken, show showed shown, shrink shrank shrunk, sing sang sung, sink sank sunk,
slay slew slain, sow sowed sown, speak spoke spoken, spring sprang sprung, steal stole stolen, stink stank stunk,
stride strode stridden, strive strove striven, swear swore sworn, swell swelled swollen, swim swam swum,
take took taken, tear tore torn, throw threw thrown, tread trod trodden, wake woke woken, wear wore worn,
weave wove woven, write wrote written, bend bent, bet bet, bind bound, bleed bled, breed bred, bring brought,
build built, burst burst, buy bought, cast cast, catch caught, cling clung, cost cost, creep crept, cut cut,
deal dealt, dig dug, feed fed, feel felt, fight fought, find found, flee fled, fling flung, grind ground,
hang hung, have had, hear heard, hit hit, hold held, hurt hurt, keep kept, kneel knelt, lay laid, lead led,
leave left, lend lent, let let, light lit, lose lost, make made, mean meant, meet met, pay paid, put put,
quit quit, read read, rid rid, say said, seek sought, sell sold, send sent, set set, shed shed, shine shone,
shoot shot, shut shut, sit sat, sleep slept, slide slid, sling slung, slit slit, speed sped, spend spent,
spin spun, spit spat, split split, spread spread, stand stood, stick stuck, sting stung, strike struck,
string strung, sweep swept, swing swung, teach taught, tell told, think thought, thrust thrust, weep wept,
win won, wind wound, wring wrung`

// Prefixes that leave an unchanging verb unchanging: reset, broadcast.
var prefixes = strings.Fields("re up off in out over under mis broad fore tele proof type sub")

// Plurals that WordNet's exception list lacks, or would make wrongly.
const knownPlurals = `person people, sheep sheep, deer deer, fish fish, series series, species species,
aircraft aircraft, spacecraft spacecraft, offspring offspring, moose moose, salmon salmon, trout trout, bison bison,
swine swine, means means, headquarters headquarters, crossroads crossroads, chassis chassis, corps corps,
human humans, german germans, roman romans, shaman shamans, talisman talismans, ottoman ottomans, caiman caimans,
stomach stomachs, monarch monarchs, epoch epochs, patriarch patriarchs, matriarch matriarchs, oligarch oligarchs,
czech czechs, tech techs, loch lochs, base bases, leaf leaves, life lives, datum data, penny pennies, die dies, medium media,
spokesperson spokespeople, salesperson salespeople, axis axes, bacterium bacteria, status statuses`

func records(table string) [][]string {
	var all [][]string
	for record := range strings.SplitSeq(table, ",") {
		all = append(all, strings.Fields(record))
	}
	return all
}

// commonestFirst sorts words by a count, and then by spelling.
func commonestFirst(words []string, count func(string) int) []string {
	slices.SortFunc(words, func(a, b string) int { return cmp.Or(count(b)-count(a), strings.Compare(a, b)) })
	return words
}

func verbTable(net *wordNet, counts map[string]int) []string {
	forms := map[string][]string{}
	for lemma := range net.verb.senses {
		_, ambiguous := net.verb.senses[lemma+"e"]
		forms[lemma] = principalParts(lemma, net.verb.exceptions[lemma], counts, ambiguous)
	}
	var lines []string
	for _, lemma := range commonestFirst(slices.Collect(maps.Keys(forms)), func(v string) int { return min(counts[v], 20*counts[forms[v][2]]+1) }) {
		past := inflect.RegularVerb(lemma, "VBD")
		if !slices.Equal(forms[lemma], []string{past, past, inflect.RegularVerb(lemma, "VBG")}) {
			lemma += " " + strings.Join(forms[lemma], " ")
		}
		lines = append(lines, lemma)
	}
	return lines
}

// principalParts returns a verb's past, past participle and -ing form, and
// then its rarer forms. Counts choose between "traveled" and "travelled", but not
// where the regular form is ambiguous: "hoped" says nothing about "hop".
func principalParts(lemma string, irregular []string, counts map[string]int, ambiguous bool) []string {
	past, ing := inflect.RegularVerb(lemma, "VBD"), inflect.RegularVerb(lemma, "VBG")
	for _, form := range irregular {
		switch {
		case strings.HasSuffix(form, "ing") && (ambiguous || counts[form] >= counts[ing]):
			ing = form
		case strings.HasSuffix(form, "ed") && len(form) > len(past) && (ambiguous || counts[form] >= counts[past]):
			past = form
		}
	}
	parts := []string{past, past, ing}
	for _, strong := range records(strongVerbs) {
		prefix, ok := strings.CutSuffix(lemma, strong[0])
		if ok && (prefix == "" || slices.Contains(irregular, prefix+strong[1]) ||
			strong[0] == strong[1] && slices.Contains(prefixes, prefix)) {
			parts[0], parts[1] = prefix+strong[1], prefix+strong[len(strong)-1]
		}
	}
	if lemma == "be" {
		parts[2] = "being"
	}
	for _, form := range irregular {
		if !slices.Contains(parts, form) && !strings.HasSuffix(form, "s") {
			parts = append(parts, form)
		}
	}
	return parts
}

// nounTable lists the nouns that the rules get wrong in either direction. Where
// two share a plural, the first wins.
func nounTable(net *wordNet, counts map[string]int) []string {
	var lines []string
	known, taken := map[string]bool{}, map[string]bool{}
	for _, pair := range records(knownPlurals) {
		lines = append(lines, pair[0]+" "+pair[1])
		known[pair[0]], taken[pair[1]] = true, true
	}
	for _, noun := range commonestFirst(slices.Collect(maps.Keys(net.noun.senses)), func(n string) int { return counts[n] }) {
		regular := inflect.RegularPlural(noun)
		if known[noun] || counts[noun]+counts[regular] == 0 && net.noun.exceptions[noun] == nil {
			continue
		}
		plural := regular
		for _, form := range net.noun.exceptions[noun] {
			if _, word := net.noun.senses[form]; counts[form] > counts[plural] && (!word || counts[regular]*20 < counts[form]) ||
				counts[regular] == 0 && strings.HasSuffix(form, "es") {
				plural = form
			}
		}
		for _, form := range slices.Concat([]string{regular}, net.noun.exceptions[noun]) {
			misread := !taken[form] && inflect.RegularSingular(form) != noun &&
				(form != regular || counts[form] > 0 || !strings.HasSuffix(noun, "s"))
			taken[form] = true
			if form == plural && (misread || form != regular) {
				lines = append(lines, noun+" "+form)
			} else if misread {
				lines = append(lines, noun+" "+form+" <")
			}
		}
		if inflect.RegularSingular(noun) != noun && strings.HasSuffix(noun, "men") && counts[regular] > 0 && noun != "men" { // specimen
			lines = append(lines, noun+" "+noun+" <")
		}
	}
	return lines
}

// massNouns lists the common nouns that are almost never plural or counted with "a".
func massNouns(net *wordNet, words []string, counts map[string]int) []string {
	counted, bare := map[string]int{}, map[string]int{}
	for i := 1; i < len(words); i++ {
		switch words[i-1] {
		case "a", "an", "each", "every", "one":
			counted[words[i]]++
		case "of", "much", "some", "for", "with":
			bare[words[i]]++
		}
	}
	var mass []string
	for noun, senses := range net.noun.senses {
		_, adjective := net.adj.senses[noun]
		common := slices.Contains(net.noun.synsets[senses[0]].words, noun) && len(noun) > 2 && !adjective
		if common && counts[noun] >= 4 && counted[noun]*2 <= bare[noun] && counts[inflect.RegularPlural(noun)]*12 < counts[noun] &&
			net.noun.exceptions[noun] == nil && inflect.RegularSingular(noun) == noun &&
			net.noun.synsets[senses[0]].file != personFile {
			mass = append(mass, noun)
		}
	}
	slices.Sort(mass)
	return mass
}
