package join

import "hash/maphash"

var seed = maphash.MakeSeed()

func mix(hash uint64, text string) uint64 {
	return (hash^hash>>29)*0x9e3779b97f4a7c15 + maphash.String(seed, text)
}

func (p *Plane) hash(s span) (hash uint64) {
	for i := s.Start; i < s.End; i++ {
		hash = mix(hash, p.words[i].text)
	}
	return hash
}

// monostrings appends the monostrings at which the plane might be joined, as
// hashes. They only propose: the union itself decides.
func (p *Plane) monostrings(entries []entry, part int, level Level) []entry {
	kind := mix(uint64(p.mood()), p.lead)
	for _, ph := range p.phrases {
		s := span{Start: ph.Start, End: ph.End}
		if p.at(s.Start).bound || p.at(s.End).bound || !p.offers(ph.Category, s, level) {
			continue
		}
		top := p.top(s)
		subject := p.isSubject(top) || p.at(top).rel == "flat" && p.isSubject(p.at(top).head)
		key := kind
		for i := range p.words {
			switch w := &p.words[i]; {
			case i == s.Start:
				key = mix(key, ph.Category)
			case within(s, i) || subject && (w.lower == "a" || w.lower == "an"):
			case subject:
				key = mix(key, w.beforeAgreement())
			default:
				key = mix(key, w.text)
			}
		}
		numeric := ph.Category != "LABEL" && !subject && (isAmount(p.at(top)) || p.at(top).tag == "CD" || p.child(top, "nummod") >= 0 && p.isMeasure(top))
		entries = append(entries, entry{key, p.hash(s), part, s.Start, s.End - s.Start, numeric})
	}
	return entries
}

// offers reports whether a phrase could be a member at the level.
func (p *Plane) offers(category string, s span, level Level) bool {
	if p.holds(s, func(w *word) bool { return w.made >= level }) {
		return false
	}
	switch category {
	case "VP":
		return level == Predicates && s.End == p.Len() && p.top(s) == p.root() || level == Phrases && s.End == s.Start+1 && s.End < p.Len()
	case "S", "SBAR":
		return level == Predicates && s != p.whole()
	}
	return level == Phrases && (category == "NP" || category == "PP" || category == "ADJP" || category == "ADVP" || category == "LABEL")
}

// beforeAgreement returns a word as it is for any subject.
func (w *word) beforeAgreement() string {
	switch {
	case reflexives[w.lower] != "":
		return "self"
	case w.tag == "PRP$":
		return "own"
	case w.isPlural():
		return w.lemma()
	}
	return plainForm(w)
}
