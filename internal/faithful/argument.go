package faithful

import (
	"strings"

	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/internal/site"
)

// argument follows the site up through the nouns it belongs to, and asks each
// governor whether it takes the conjuncts as one.
func (j *judge) argument() Verdict {
	if j.c.Group != 0 {
		return Verdict{}
	}
	noun := j.Lead(j.anchor)
	for depth := 0; depth < 3; depth++ {
		governor, direct := j.Head(noun), depth == 0 && (j.c.Kind != site.Modifier || j.Plural(noun) || j.agreesPlural())
		if j.c.Apart && depth == 0 && j.Rel(noun) != "nmod" {
			break
		}
		switch j.Rel(noun) {
		case "nsubj":
			return j.subject(governor, direct)
		case "obj", "iobj":
			if j.takesGroup(governor) {
				return Keep(Collective, governor)
			}
		case "obl":
			return j.oblique(noun, governor)
		case "nmod":
			if v := j.complement(noun, governor, depth == 0); v.Keeps() || j.Word(j.Preposition(noun)) != "of" {
				return v
			}
			noun = j.Lead(governor)
			continue
		}
		break
	}
	return Verdict{}
}

func (j *judge) takesGroup(verb int) bool {
	lemma := j.Lemma(verb)
	if lemma == "join" && j.every(j.Name) { // "Bo joined IBM and Intel"
		return false
	}
	return Is(lemma, Mix) && !site.Among(lemma, "introduce attach assemble") || site.Among(lemma, "comprise total equal weigh mean denote") ||
		lemma == "add" && j.every(func(head int) bool { return j.Tag(head) == "CD" }) ||
		j.Is(j.Kid(verb, "compound"), "up") && site.Among(lemma, "add make")
}

// oblique keeps "consists of A and B", "is divided into A and B".
func (j *judge) oblique(noun, verb int) Verdict {
	switch lemma := j.Lemma(verb); j.Word(j.Preposition(noun)) {
	case "of", "from":
		if site.Among(lemma, "consist compose comprise make form build constitute construct assemble choose select derive calculate compute") {
			return Keep(Sum, verb)
		}
	case "into", "in", "to", "as":
		if site.Among(lemma, "divide split separate subdivide partition classify categorize group break decompose sort amount define") {
			return Keep(Sum, verb)
		}
	case "by":
		if Is(lemma, Share) {
			return Keep(Collective, verb)
		}
	}
	return Verdict{}
}

// complement keeps "a mixture of A and B", "half of A and B", "the cities of A and B".
func (j *judge) complement(noun, owner int, direct bool) Verdict {
	preposition := j.Word(j.Preposition(noun))
	switch {
	case site.Among(preposition, "including like as") || j.Word(j.Preposition(noun)-1) == "such":
		return Verdict{}
	case j.Is(j.Kid(owner, "amod"), "relative combined joint comparative mutual total"):
		return Keep(Relation, j.Kid(owner, "amod"))
	case preposition == "of" && !j.c.Apart &&
		(Is(j.Lemma(owner), Group) || strings.HasSuffix(j.Word(owner), "ing") && Is(inflect.Lemma(j.Word(owner), "VBG"), Mix)):
		return Keep(Relation, owner)
	case j.amount(owner) && j.Rel(owner) != "obl" && j.Word(owner) != "one",
		preposition == "of" && (j.Tagged(owner, "CD DT JJS") || j.Is(owner, "% percent half majority rest")):
		return Keep(Sum, owner)
	case direct && preposition == "of" && j.Plural(owner) && j.Word(j.shared(owner, "det")) == "the" && j.every(j.Name) &&
		j.c.Kind == site.Noun:
		return Keep(Reference, owner)
	}
	return Verdict{}
}

// amount reports whether a word is a quantity, or is counted.
func (j *judge) amount(i int) bool {
	count := j.shared(i, "nummod")
	return count != site.None && count < i && j.Word(count) != "one" || j.Tag(i) == "$" ||
		j.Tag(i) == "CD" && j.c.Sees(i) && (len(j.Word(i)) != len("1985") || strings.ContainsAny(j.Word(i), "$£€%,."))
}

// subject asks each predicate that shares the site as its subject.
func (j *judge) subject(first int, direct bool) Verdict {
	if verb := j.Tensed(first); direct && j.c.Kind == site.Noun && (j.Tag(verb) == "VBZ" || j.Word(verb) == "was") &&
		verb > j.c.Start() &&
		j.Word(j.c.ConjAt.Start) != "as" && !j.Is(j.shared(j.anchor, "det"), "each every") && !j.Is(j.c.Start(), "each every") {
		return Keep(Collective, verb) // "salt and vinegar is my favourite"
	}
	if direct && j.Find(j.c.End(), len(j.Tokens), func(i int) bool { return j.Tag(i) == "CD" }) != site.None &&
		j.every(func(head int) bool { return j.Tag(head) == "CD" }) {
		return Keep(Sum, site.None) // "five and seven make twelve"
	}
	for _, predicate := range j.Predicates(first) {
		for depth := 0; predicate != site.None && depth < 3; depth++ {
			if j.collectiveVerb(predicate) && (direct || j.Plural(j.Subject(first))) {
				return Keep(Collective, predicate)
			}
			if v := j.description(predicate); v.Keeps() && direct {
				return v
			}
			if j.Kid(predicate, "obj") != site.None {
				break
			}
			predicate = j.Kid(predicate, "xcomp") // "decided to marry", "seem alike"
		}
	}
	return Verdict{}
}

// collectiveVerb reports whether a predicate holds of its subject as a group.
// One that names the other party does not: "Ann and Bo met Cy", "agree with Cy".
func (j *judge) collectiveVerb(predicate int) bool {
	lemma := j.Lemma(predicate)
	object := j.Shared(predicate, "obj ccomp")
	if object < predicate {
		object = j.Kid(predicate, "obj ccomp")
	}
	other := j.otherParty(predicate)
	switch {
	case j.Adjective(predicate) || j.Tag(predicate) == "RB":
		return Is(lemma, Alike) && !other
	case !j.Verb(predicate):
		return false
	case j.Tag(predicate) == "VBN" && (j.Be(j.Kid(predicate, "aux")) || j.Be(predicate-1) || j.Lemma(predicate-1) == "get" ||
		j.Rel(predicate) == "xcomp"):
		return (Is(lemma, Meet|Mix) || Is(j.Word(predicate), Alike)) && !other &&
			!site.Among(lemma, "introduce draw gather beat touch")
	case site.Among(lemma, "become remain stay") && object != site.None:
		return j.Plural(object) && Is(j.Lemma(object), Friend) || Is(j.Lemma(object), Group)
	case lemma == "make":
		return j.Is(j.Kid(predicate, "compound"), "up") || Is(j.Lemma(object), Group|Friend) || j.Is(predicate+1, colours) ||
			j.Tag(object) == "CD"
	case Is(lemma, Share):
		return !other || site.Among(lemma, "amount account sum")
	case site.Among(lemma, "buy rent own adopt build found establish open start raise run lift carry host") &&
		j.Is(j.Kid(object, "det"), "a an"):
		return true // "Ann and Bo bought a house": most likely one house
	case object != site.None && site.Among(lemma, "debate negotiate"):
		return !other
	case object != site.None:
		return j.mutualObject(object) && !other
	case j.Says(predicate+1, "along, up, out, on") &&
		site.Among(lemma+"-"+j.Word(predicate+1), "get-along get-on break-up fall-out add-up hang-out make-up"):
		return !other
	}
	return Is(lemma, Meet|Mix) && !other && (lemma != "agree" || j.Kid(predicate, "xcomp") == site.None)
}

func (j *judge) otherParty(predicate int) bool {
	for _, kid := range j.Kids(predicate) {
		if preposition := j.Word(j.Preposition(kid)); kid > predicate && j.Rel(kid) == "obl" &&
			(site.Among(preposition, "with against") ||
				site.Among(preposition, "to from of") && j.Preposition(kid) == predicate+1) {
			return true
		}
	}
	return false
}

// mutualObject finds "have the same age", "signed a treaty", "shook hands".
func (j *judge) mutualObject(object int) bool {
	return site.Among(j.Lemma(object), `hands hand treaty pact truce deal agreement alliance partnership merger argument quarrel fight conversation
		chat affair relationship engagement marriage wedding child baby son daughter turn war peace`) && (j.Lemma(object) != "hand" || j.Lemma(j.Head(object)) == "shake" || j.Lemma(j.Head(object)) == "hold")
}

// description looks at what a conjoined subject is said to be or have.
func (j *judge) description(predicate int) Verdict {
	for _, kid := range append([]int{predicate}, j.Kids(predicate)...) {
		if kid != predicate && !site.Among(j.Rel(kid), "obj obl") {
			continue
		}
		if alike := j.Kid(kid, "amod"); j.Is(alike, "same different similar opposite identical equal common separate distinct complementary mutual joint") {
			return Keep(Collective, alike)
		}
		if j.amount(kid) && kid > j.c.Start() &&
			(j.Rel(kid) == "obj" || kid == predicate || j.Is(j.Preposition(kid), "for to") && j.Tag(kid) != "CD") {
			return Keep(Sum, kid)
		}
	}
	if j.Is(predicate, "few some several many two three four") && j.Kid(predicate, "cop") != site.None {
		return Keep(Sum, predicate) // "A and B are a few of them"
	}
	described := j.Noun(predicate) && j.Preposition(predicate) == site.None
	determiner := j.Kid(predicate, "det")
	switch {
	case !described:
		return keepAt(Collective, j.Find(predicate, predicate+1, func(i int) bool {
			return j.Noun(i) && j.Is(i, "love conflict agreement contact touch competition balance equilibrium war odds") &&
				j.Kid(i, "nmod") == site.None
		}))
	case j.Plural(predicate) && Is(j.Lemma(predicate), Friend) && j.Kid(predicate, "poss") == site.None && !j.Is(predicate+1, "of with to"):
		return Keep(Collective, predicate)
	case j.Plural(predicate) && determiner != site.None && !j.Is(determiner, "both all") && !j.every(j.Plural),
		j.Word(determiner) == "the":
		return Keep(Sum, determiner) // "Ann and Bo are the authors"
	case !j.Plural(predicate) && !inflect.Mass(j.Word(predicate)) &&
		(Is(j.Lemma(predicate), Group) || !j.every(j.Plural) && determiner != site.None):
		return Keep(Collective, predicate) // "Ann and Bo are a good match"
	}
	return Verdict{}
}
