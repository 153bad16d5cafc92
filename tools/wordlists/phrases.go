package main

import (
	"slices"
	"strings"
)

// Set phrases and titles that WordNet lacks.
const morePhrases = `null and void, terms and conditions, pros and cons, ups and downs, ins and outs, dos and don'ts, by and between,
each and every, any and all, if and only if, if and when, as and when, when and if, unless and until, first and foremost,
above and beyond, over and above, one and the same, one and all, all and sundry, part and parcel, law and order, checks and balances,
peace and quiet, life and death, flesh and blood, cause and effect, supply and demand, research and development,
mergers and acquisitions, cease and desist, aid and abet, aided and abetted, aiding and abetting, will and testament,
force and effect, free and clear, jointly and severally, joint and several, due and payable, sick and tired, alive and well,
up and running, out and about, up and coming, down and out, in and out, round and round, on and on, then and there, there and then,
safe and sound, cut and dried, fair and square, loud and clear, spick and span, high and dry, born and raised, born and bred,
touch and go, wait and see, hit and run, hide and seek, give and take, pick and choose, drag and drop, copy and paste, cut and paste,
plug and play, point and click, divide and conquer, come and go, comes and goes, came and went, coming and going, ebb and flow,
toss and turn, tossed and turned, bits and pieces, bells and whistles, smoke and mirrors, leaps and bounds, thick and thin,
hustle and bustle, rough and tumble, raining cats and dogs, room and board, search and rescue, ladies and gentlemen, husband and wife,
peanut butter and jelly, mac and cheese, salt and vinegar, sweet and sour, bangers and mash, rum and coke, half and half, day and night,
night and day, hands and knees, head and neck, foot and mouth, brick and mortar, question and answer, yin and yang,
sooner or later, rain or shine, all or nothing, all or none, now or never, make or break, life or death, fight or flight, like it or not,
believe it or not, one way or another, one way or the other, some way or other, somehow or other, rhyme or reason, dead or alive,
romeo and juliet, antony and cleopatra, troilus and cressida, tristan and isolde, hansel and gretel, porgy and bess, thelma and louise,
bonnie and clyde, beauty and the beast, simon and garfunkel, marks and spencer, procter and gamble, barnes and noble, ernst and young,
ben and jerry, turks and caicos, wallis and futuna, pierre and miquelon, brighton and hove, tyne and wear, dumfries and galloway,
andaman and nicobar, victoria and albert`

// setPhrases lists the names and idioms that hold a conjunction.
func setPhrases(net *wordNet) []string {
	var phrases []string
	for _, words := range records(morePhrases) {
		phrases = append(phrases, strings.Join(words, " "))
	}
	for _, pos := range []partOfSpeech{net.noun, net.verb, net.adj, net.adv} {
		for _, s := range pos.synsets {
			for _, word := range s.words {
				phrases = append(phrases, strings.ReplaceAll(strings.ToLower(word), "_", " "))
			}
		}
	}
	phrases = slices.DeleteFunc(phrases, func(p string) bool {
		return !strings.Contains(p, " and ") && !strings.Contains(p, " or ") || slices.Contains(freePhrases, p)
	})
	slices.Sort(phrases)
	return slices.Compact(phrases)
}

// In WordNet, but more often meant word by word.
var freePhrases = []string{"name and address", "chills and fever", "inspection and repair", "first and last", "cat and rat", "william and mary", "chicken and rice", "tom and jerry"}

// firstNames lists the words that open the full names of at least two people
// in WordNet, and are not a place or a people: Jack, but not London or French.
func firstNames(net *wordNet) []string {
	bearers := map[string]int{}
	for _, s := range net.noun.synsets {
		seen := map[string]bool{}
		for _, word := range s.words {
			first, rest, _ := strings.Cut(word, "_")
			if name := strings.ToLower(first); s.file == personFile && name != first && rest != strings.ToLower(rest) &&
				plain(name) && !seen[name] {
				seen[name] = true
				bearers[name]++
			}
		}
	}
	var names []string
	for name, n := range bearers {
		senses := net.noun.senses[name]
		if place := senses != nil && net.noun.synsets[senses[0]].file == placeFile; n >= 2 && !place &&
			net.adj.senses[name] == nil {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}
