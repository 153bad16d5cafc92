package faithful

import "github.com/coordgen/coordgen/internal/site"

const (
	// Verbs whose that-clause holds conjunct by conjunct.
	reporters = `say state report announce claim argue assert add note explain write tell show find reveal demonstrate indicate suggest
		confirm conclude observe discover establish prove know believe think realize realise understand learn remember recall see hear
		feel notice admit acknowledge agree warn insist mean imply ensure require specify promise predict expect estimate hope assume
		recommend propose declare allege maintain stress emphasize determine hypothesize guarantee warrant represent certify
		remind inform teach complain reply respond perceive decide read comment contend posit theorize speculate signal
		grateful glad happy sorry verify sure clear aware evident true suppose guess mention testify rule recognize appear seem make`

	// Verbs and adjectives that deny or weigh the clause they take.
	nonAsserting = `fail refuse decline forget neglect avoid prevent stop cease quit forbid prohibit ban deny doubt hesitate unable
		unlikely impossible hard difficult illegal unlawful dangerous unsafe wrong rare reluctant unwilling afraid hate dislike regret
		discourage bar enough sufficient suffice risky unusual easy possible cheaper better worse faster safer easier harder`

	// Prepositions after which "and" does not distribute.
	excepting = "than except excepting besides unlike versus vs vs. instead despite barring excluding beyond unless until per"

	universals = "every each all any everyone everybody everything anyone anybody anything whoever whatever most"
)

// scope climbs from the site to the root, and stops at the first phrase that
// does not pass entailment on.
func (j *judge) scope() Verdict {
	if v := j.bracketed(); v.Keeps() {
		return v
	}
	if v := j.limited(); v.Keeps() {
		return v
	}
	if v := j.conditional(); v.Keeps() {
		return v
	}
	for node, n := j.anchor, 0; node != site.None && n < len(j.Tokens); n++ {
		if v := j.step(node); v.Keeps() {
			return v
		}
		node = j.Head(j.Lead(node))
	}
	return Verdict{}
}

// bracketed keeps an aside in brackets, which is no claim of the sentence's own.
func (j *judge) bracketed() Verdict {
	if opener := j.c.ConjAt.Start - 1; j.Word(opener) == "(" {
		return Keep(Apposition, opener)
	}
	depth := 0
	for i := j.c.Start() - 1; i > 0; i-- {
		if j.Is(i, ") ]") {
			depth--
		} else if j.Is(i, "( [") {
			if depth++; depth > 0 {
				return Keep(Apposition, i)
			}
		}
	}
	return Verdict{}
}

// limited finds "only" and its kin, which make a list exhaustive.
func (j *judge) limited() Verdict {
	cue := j.seen(0, j.c.End()+1, func(i int) bool {
		return (j.Is(i, "only solely exclusively exactly") ||
			j.Says(i, "at most, fewer than, less than, up to, limited to, restricted to") &&
				(j.Tag(i+2) == "CD" && j.Rel(j.Head(i+2)) == "nsubj" || j.Verb(i)) ||
			j.Is(i, "just alone") && j.c.Kind == site.Noun && (i == j.c.Start()-1 || i == j.c.End())) && j.Word(i-1) != "not" &&
			j.Above(j.clauseOf(i), j.anchor)
	})
	if cue == site.None && j.Is(j.c.Start(), "only just") && j.Tag(j.c.Start()+1) != "CC" && !j.clauses() && j.c.Kind != site.Verb {
		cue = j.c.Start()
	}
	return keepAt(Restriction, cue)
}

// conditional finds a condition by its words, in case the tree has missed it:
// an "if" with no comma between it and the site, or "Move and I shoot".
func (j *judge) conditional() Verdict {
	c := j.c
	for i := c.ConjAt.Start - 1; i >= 0 && (i >= c.Start() || !j.Is(i, ", ; : then")); i-- {
		opens := j.Is(i, "if unless whenever whether") || c.Holds(i) && j.Is(i, "when until because") ||
			j.Says(i, "provided that, as long as, so long as, in case, in the event")
		if opens && (c.Sees(i) && (j.Rel(i) != "mark" || j.Head(i) > c.Start() || j.Above(j.Head(i), j.anchor)) ||
			c.Kind == site.Clause && c.Member(i) == 0 && !j.Is(c.ConjAt.Start-1, ", ;") && c.Conj != "but" &&
				j.Find(i, c.ConjAt.Start, func(k int) bool { return j.Word(k) == "," }) == site.None) {
			return Keep(Condition, i)
		}
	}
	if said := j.Kid(c.Heads[0], "ccomp"); c.Kind == site.Clause && said > c.Heads[0] && c.Holds(said) &&
		!j.Is(c.ConjAt.Start-1, ", ;") &&
		c.Conj != "but" && j.Kid(c.Heads[len(c.Heads)-1], "ccomp") == site.None {
		return Keep(Embedded, c.Heads[0]) // "[Ann thinks it is late] and [Bo has left]" may all be Ann's thought
	}
	if c.Kind == site.Clause && j.KindOf(c, 0) == site.Verb && j.KindOf(c, len(c.Heads)-1) == site.Clause && c.Conj != "but" {
		return Keep(Condition, c.Heads[0])
	}
	return Verdict{}
}

// step judges the link from a word that holds the site to its governor.
func (j *judge) step(node int) Verdict {
	lead := j.Lead(node)
	governor := j.Head(lead)
	if preposition := j.shared(node, "case mark"); j.Is(preposition, excepting) ||
		j.Says(preposition, "rather than, apart from, other than, regardless of, compared") {
		return Keep(Comparison, preposition)
	}
	if v := j.quantified(node); v.Keeps() {
		return v
	}
	switch j.Rel(lead) {
	case "advcl":
		return j.adverbial(node)
	case "acl":
		return j.relative(node, governor)
	case "nmod":
		return j.restrictive(node, governor)
	case "appos":
		if node == j.anchor || j.or || j.Plural(node) {
			return Keep(Apposition, governor)
		}
	case "csubj":
		if lead < governor || site.Among(j.Lemma(governor), nonAsserting) {
			return Keep(Embedded, governor)
		}
	case "ccomp":
		if opener := j.Reach(lead).Start; !site.Among(j.Lemma(governor), reporters) || j.Tagged(opener, "WP WRB WDT") ||
			j.Is(opener, "if whether") {
			return Keep(Embedded, governor)
		}
	case "xcomp":
		if site.Among(j.Lemma(governor), nonAsserting) && j.c.Conj != "or" || j.Is(j.Kid(governor, "advmod"), "too enough") {
			return Keep(Embedded, governor)
		}
	case "nsubj":
		if j.Tag(node) == "VBG" && (node != j.anchor || !j.agreesPlural()) {
			return Keep(Embedded, governor)
		}
	}
	return Verdict{}
}

// quantified finds a subject that is a proportion: "40% smoke and drink" says
// nothing exact of those who smoke.
func (j *judge) quantified(node int) Verdict {
	subject := j.shared(node, "nsubj")
	if subject == site.None || j.Above(subject, j.anchor) {
		return Verdict{}
	}
	if word := j.Word(subject); j.Is(subject, "% percent half third quarter") || word[len(word)-1] == '%' {
		return Keep(Quantifier, subject)
	}
	return Verdict{}
}

// adverbial passes only the clauses that the sentence asserts beside its main one.
func (j *judge) adverbial(clause int) Verdict {
	marker := j.Shared(clause, "mark")
	if opener := j.Reach(j.Lead(clause)).Start; marker == site.None && j.Tag(opener) == "WRB" {
		marker = opener
	}
	switch {
	case j.Is(marker, "although though whereas"), j.Is(marker, "while with") && j.Word(marker-1) == ",":
		return Verdict{}
	case marker == site.None && j.Tagged(clause, "VBG VBN") && j.Kid(clause, "nsubj") == site.None:
		return Verdict{} // "…, killing two and hurting three"
	case j.Is(marker, "in at of about on") && j.Tag(clause) == "VBG" && clause != j.anchor, j.Says(marker, "such as, including"):
		return Verdict{} // "is key in keeping size and shape"
	case j.Is(marker, "to so in for"):
		return Keep(Purpose, marker)
	}
	return Keep(Condition, marker)
}

// relative passes a relative clause that adds to what is known of its noun, and
// keeps one that picks the noun out: "people who smoke and drink die young".
func (j *judge) relative(clause, noun int) Verdict {
	lead := j.Lead(clause)
	opener := j.Reach(lead).Start
	switch {
	case j.Word(opener) == "," || j.Word(opener-1) == ",":
		return Verdict{}
	case j.Word(j.Shared(clause, "mark")) == "to":
		return Keep(Purpose, j.Shared(clause, "mark"))
	case j.Is(j.Kid(lead, "mark"), "that") &&
		j.Is(noun, "fact idea view belief evidence hypothesis claim finding conclusion notion news"), j.Name(noun) &&
		!j.Plural(noun):
		return Verdict{}
	case j.Kid(lead, "mark") != site.None: // "a way of"
	case j.Is(j.Shared(noun, "det"), "a an another") && j.particular(noun), j.Plural(noun) && j.existential(noun):
		return Verdict{}
	}
	return Keep(Restriction, noun)
}

// existential reports whether a plural means "some": "there are tools that…", "they are tools that…".
func (j *judge) existential(noun int) bool {
	lead := j.Lead(noun)
	if j.Is(j.Kid(noun, "det amod"), "some several many various numerous") {
		return true
	}
	return j.Kid(noun, "det poss nummod") == site.None && j.Noun(noun) &&
		(j.Kid(j.Head(lead), "expl") != site.None && j.Rel(lead) == "nsubj" ||
			j.Kid(lead, "cop") != site.None && j.Preposition(noun) == site.None ||
			j.Rel(lead) == "obj" && site.Among(j.Lemma(j.Head(lead)), "have contain produce provide offer develop create make encode release"))
}

// particular reports whether an indefinite noun stands for some one thing, and not for any such.
func (j *judge) particular(noun int) bool {
	lead := j.Lead(noun)
	if j.Rel(lead) == "nsubj" {
		return j.Tag(j.Tensed(j.Head(lead))) == "VBD" || j.Kid(j.Head(lead), "expl") != site.None
	}
	subject := j.Subject(noun)
	defines := j.Kid(lead, "cop") != site.None && j.Is(j.Kid(subject, "det"), "a an")
	return !defines
}

// restrictive keeps a phrase that narrows down a general noun: "patients with asthma and diabetes".
func (j *judge) restrictive(phrase, noun int) Verdict {
	preposition := j.Preposition(phrase)
	if j.Is(preposition, "including like as such") {
		return Verdict{}
	}
	if extreme := j.Find(j.Reach(noun).Start, noun+1, func(i int) bool {
		return j.Tagged(i, "JJS RBS") && j.Word(i-1) != "at" || j.Is(i, "first last only") && j.Word(i-1) == "the"
	}); extreme != site.None && !j.or && j.c.Group == 0 {
		return Keep(Restriction, extreme)
	}
	determiner := j.Shared(noun, "det")
	general := j.Plural(noun) || j.Is(determiner, universals) || j.Is(noun, universals) ||
		j.Is(determiner, "a an") && !j.particular(noun)
	if general && j.Is(preposition, "with") && j.c.Group == 0 && !j.separateKinds(phrase) {
		return Keep(Restriction, noun)
	}
	if j.Is(determiner, "every each any no") && j.c.Kind != site.Phrase && !j.Is(preposition, "of in") {
		return Keep(Restriction, determiner)
	}
	return Verdict{}
}

// separateKinds reports whether "with" names partners rather than properties: "talks with France and Spain".
func (j *judge) separateKinds(phrase int) bool { return phrase == j.anchor && j.every(j.Name) }

// choice keeps an "or" that may fall out differently from one case to the next,
// or that is the point of what is asked for.
func (j *judge) choice() Verdict {
	if !j.or {
		return Verdict{}
	}
	if cue := j.anywhere(func(i int) bool {
		return j.Is(i, universals) && j.Word(i-1) != "at" && j.Tag(i) != "RBS" ||
			j.Is(i, "always usually often sometimes typically generally normally commonly frequently occasionally mostly daily whenever")
	}); cue != site.None {
		return Keep(Quantifier, cue)
	}
	if cue := j.anywhere(func(i int) bool {
		return j.Is(i, "must shall should ought") ||
			j.Verb(i) && (site.Among(j.Lemma(i), "need require want wish seek prefer choose decide allow permit let prevent avoid") || j.Lemma(i) == "have" && j.Word(i+1) == "to")
	}); cue != site.None {
		return Keep(Modal, cue)
	}
	if j.c.Kind == site.Clause {
		return keepAt(Modal, j.Find(j.c.Start(), j.c.ConjAt.Start, func(i int) bool { return j.Is(i, "must shall should better") }))
	}
	for node, n := j.anchor, 0; node != site.None && n < len(j.Tokens); n++ {
		if cue := j.varying(node); cue != site.None {
			return Keep(Quantifier, cue)
		}
		node = j.Head(j.Lead(node))
	}
	return Verdict{}
}

// varying returns a plural or generic noun, at or beside a word above the site,
// whose members may each choose differently.
func (j *judge) varying(node int) int {
	if j.Plural(node) && j.c.Sees(node) && (node != j.anchor || j.Rel(j.Lead(node)) == "nsubj") {
		return node
	}
	subject := j.shared(node, "nsubj")
	if object := j.shared(node, "obj"); j.Plural(object) && j.Noun(object) && object < j.c.Start() {
		return object
	}
	verb := j.Tensed(j.Lead(node))
	timeless := j.Tagged(verb, "VBZ VBP MD") && j.Tag(j.Lead(node)) != "VBG"
	determiner := j.Kid(subject, "det poss nummod")
	switch {
	case subject == site.None || j.Above(subject, j.anchor):
		return site.None
	case j.Plural(subject) && !j.Is(subject, "we keys glasses scissors trousers pants jeans shoes gloves tickets"),
		timeless && j.Tag(subject) == "NN" && (determiner == site.None || j.Is(determiner, "a an")) &&
			j.Kid(node, "expl") == site.None:
		return subject
	}
	return site.None
}
