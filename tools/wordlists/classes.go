package main

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/internal/inflect"
)

// A class is a set of words that treat their conjoined argument as one group.
// It starts from seeds, takes in the words whose commonest sense is a seed's or
// a kind of one, and those whose commonest sense is defined in telling terms.
// The verbs' seeds follow the reciprocal alternations of Levin's English Verb
// Classes and Alternations.
type class struct {
	name   string
	pos    func(*wordNet) *partOfSpeech
	seeds  string // "*" marks those whose synonyms and kinds join the class
	gloss  string
	except string // brought in by a sense that is not the one in use
}

func nouns(n *wordNet) *partOfSpeech      { return &n.noun }
func verbs(n *wordNet) *partOfSpeech      { return &n.verb }
func adjectives(n *wordNet) *partOfSpeech { return &n.adj }

var classes = []class{
	{
		name: "meet", pos: verbs, // "Ann and Bob met"
		seeds: `meet marry* wed divorce date kiss hug embrace cuddle court flirt elope mate* copulate* breed agree* disagree*
			concur* differ* quarrel* argue bicker squabble feud fight battle duel spar wrestle compete* vie clash* collide*
			collaborate* cooperate* conspire* collude* negotiate* bargain converse* chat talk confer correspond communicate
			interact socialize* reconcile reunite* unite team partner ally gather assemble congregate* convene converge*
			diverge intersect* cross overlap* coincide* coexist* touch adjoin match rhyme contrast conflict correlate alternate
			react bond bind interlock mesh part separate split tie draw debate cohabit* commute covary colocalize cosegregate
			synergize dimerize interoperate harmonize synchronize align associate`,
		gloss:  `\b(each other|one another|(come|work|live|get|go|act|fit|grow|join|exist|occur)s? together)\b`,
		except: "anchor bonk breast bugger deflower eff entertain fuck interview pledge screw smock sodomise sodomize",
	},
	{
		name: "mix", pos: verbs, // "mix flour and water", "flour and water mix"
		seeds: `mix* blend* combine* merge* unite* unify* fuse* join connect* link* couple pair* integrate consolidate* amalgamate*
			concatenate* intertwine* interleave* whisk beat cream stir toss knead fold sift compare* contrast correlate equate
			distinguish* differentiate discriminate separate* divide confuse conflate swap* switch exchange interchange* transpose
			alternate balance reconcile align synchronize harmonize match multiply sum average juxtapose* marry introduce
			bridge associate relate pool weld splice group bundle decouple disentangle rank juggle straddle span`,
		gloss:  `\b(together|two or more|each other|one another)\b`,
		except: "accumulate constrict crowd fabricate felt gather meet encounter compile impact jam manufacture mend repair truncate",
	},
	{
		name: "share", pos: verbs, // "Ann and Bob share a flat"
		seeds: `share total* outnumber outweigh form constitute comprise compose surround* encircle flank sandwich exchange swap trade
			split divide pool cofound coauthor cowrite cohost equal sum amount account make bracket delimit bound`,
		except: "number",
	},
	{
		name: "alike", pos: adjectives, // "Ann and Bob are similar"
		seeds: `similar* alike* dissimilar* different* distinct identical* same equal* unequal equivalent* comparable* compatible*
			incompatible* consistent inconsistent contradictory* complementary* parallel perpendicular orthogonal adjacent* close
			near apart separate inseparable* indistinguishable* interchangeable* synonymous* opposite related* unrelated* akin
			married engaged divorced estranged acquainted independent interdependent* exclusive disjoint congruent* isomorphic
			homologous analogous proportional symmetric simultaneous* concurrent contemporaneous* contiguous tied level even
			enough sufficient friendly intimate equidistant unanimous redundant correlated connected linked intertwined`,
		gloss:  `\b(each other|one another|mutually|reciprocal(ly)?|two or more|the same)\b`,
		except: "above agreed ambiguous articulate better elder excellent exploded included international isolated other seeded younger",
	},
	{
		name: "friend", pos: nouns, // "Ann and Bob are friends"
		seeds: `friend* enemy* foe rival* opponent* competitor ally partner* colleague* coworker* collaborator associate classmate*
			roommate* flatmate housemate teammate* mate neighbor* neighbour sibling* brother* sister* twin* cousin* relative
			spouse lover* sweetheart newlywed parent acquaintance peer equal contemporary companion comrade pal buddy
			synonym* antonym* opposite homophone anagram isomer isotope allele homolog paralog ortholog complement substitute
			alternative inverse cofounder coauthor half side extreme`,
		gloss:  `\b(one|either|any) of (two|a pair)\b.*\b(same|each other)\b|\bwho (shares|is .* the same)\b|^a fellow\b`,
		except: "champ champion finalist favourite semifinalist recidivist",
	},
	{
		name: "group", pos: nouns, // "a mixture of sand and lime"
		seeds: `mixture* mix blend* combination* amalgam alloy fusion* merger* union* marriage* wedding divorce alliance* coalition*
			partnership* collaboration* cooperation coexistence* convergence* confluence* conjunction junction* intersection*
			corner border boundary interface overlap interaction* interplay integration unification* separation comparison*
			contrast correlation* ratio proportion sum total product average mean maximum minimum difference* similarity*
			equality equivalence balance* choice pair couple duo trio quartet team* group set hybrid* cross composite
			concatenation* juxtaposition* collision* meeting alternation* synthesis compound complex son daughter child
			offspring descendant consist cycle sequence series order best worst greater lesser larger smaller higher lower
			earlier later`,
		except: "amount coverage deductible efficiency padding plaster revenue turnover",
	},
}

func classTable(net *wordNet, words []string, counts map[string]int) []string {
	var lines []string
	attested := attestedClasses(net, words, counts)
	for _, c := range classes {
		members := c.members(c.pos(net))
		maps.Copy(members, attested[c.name])
		for _, word := range strings.Fields(c.except) {
			delete(members, word)
		}
		for word := range members {
			lines = append(lines, word+" "+c.name)
		}
	}
	slices.Sort(lines)
	return lines
}

func (c class) members(pos *partOfSpeech) map[string]bool {
	members := map[string]bool{}
	add := func(offset string) {
		for _, word := range pos.synsets[offset].words {
			if senses := pos.senses[word]; senses != nil && senses[0] == offset {
				members[word] = true
			}
		}
	}
	for _, seed := range strings.Fields(c.seeds) {
		seed, grows := strings.CutSuffix(seed, "*")
		members[seed] = true
		if senses := pos.senses[seed]; grows && senses != nil {
			add(senses[0])
			for _, kind := range pos.synsets[senses[0]].hyponyms {
				add(kind)
			}
		}
	}
	if c.gloss != "" {
		telling := regexp.MustCompile(c.gloss)
		for offset, s := range pos.synsets {
			if definition, _, _ := strings.Cut(s.gloss, `"`); telling.MatchString(definition) {
				add(offset)
			}
		}
	}
	return members
}

// attestedClasses finds the words that prose often follows with "with each
// other", and the nouns that it often follows with "between".
func attestedClasses(net *wordNet, words []string, counts map[string]int) map[string]map[string]bool {
	reciprocal, between := map[string]int{}, map[string]int{}
	for i := 0; i+3 < len(words); i++ {
		next, rest := words[i+1], words[i+2]+" "+words[i+3]
		if next == "between" {
			between[words[i]]++
		} else if (next == "with" || next == "to" || next == "from") && (rest == "each other" || rest == "one another") {
			reciprocal[words[i]]++
		}
	}
	found := map[string]map[string]bool{"meet": {}, "alike": {}, "group": {}}
	for word, n := range reciprocal {
		if n < 2 || n*100 < counts[word] {
			continue
		}
		if lemma := inflect.Lemma(word, "VBZ"); net.adj.senses[word] != nil {
			found["alike"][word] = true
		} else if net.verb.senses[lemma] != nil {
			found["meet"][lemma] = true
		}
	}
	for word, n := range between {
		if noun := inflect.Singular(word); n >= 4 && n*8 >= counts[word] && net.noun.senses[noun] != nil {
			found["group"][noun] = true
		}
	}
	return found
}
