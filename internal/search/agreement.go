package search

import (
	"slices"

	"github.com/coordgen/coordgen/msgcompat"
	"github.com/coordgen/coordgen/semantics"
)

// A grammar with agrees/2 only notes what each noun phrase has and what others
// want of it, since agreement holds of the coordination and not of its planes:
//
//	Ann and Bob sing.   *Ann and Bob sings.

// A holding is the features of the phrase about who. "The poet and critic" has two
// sets to choose from.
type holding struct {
	who      *semantics.Term
	features []*semantics.Term
}

// A ledger is what a subtree has, and what it wants of phrases outside it.
type ledger struct {
	has   []holding
	wants []*semantics.Term
}

func (l *ledger) find(who *semantics.Term) *holding {
	for i := range l.has {
		if l.has[i].who.Equal(who) {
			return &l.has[i]
		}
	}
	return nil
}

// agreement reports whether everything that the reading's tree wants is met.
func (j *judge) agreement(r *Reading) bool {
	_, fault := j.audit(r.Tree)
	if fault != "" {
		j.faults.disagree(r, fault)
	}
	return fault == "" && j.err == nil
}

// audit meets each want as low as it can, so that a conjunct's own relative
// clause agrees with it alone: "a man who sings and a woman who dances leave".
func (j *judge) audit(n *semantics.Node) (l ledger, fault string) {
	for _, note := range n.Notes {
		if note.Is("has", 2) {
			l.has = append(l.has, holding{note.Args[0], note.Args[1:]})
		} else if note.Is("wants", 2) {
			l.wants = append(l.wants, note)
		}
	}
	noted := len(l.has) > 0
	for _, kid := range n.Kids {
		below, fault := j.audit(kid)
		if fault == "" && kid.IsConj() {
			// Anywhere but in a noun phrase, what is outside agrees with the first.
			if fault = j.meet(&l); fault == "" && (noted || j.compat.Rules.Rising(n)) {
				fault = j.combine(&l, &below, kid)
			}
		}
		if fault != "" {
			return l, fault
		}
		if l.has == nil && l.wants == nil {
			l = below
		} else {
			l.has, l.wants = append(l.has, below.has...), append(l.wants, below.wants...)
		}
	}
	return l, j.meet(&l)
}

// inWords says a feature or a need as the grammar's in_words/2 does, if it does.
func (j *judge) inWords(t *semantics.Term) string {
	if found := j.solve(semantics.New("in_words", t, semantics.NewVariable())); found != nil {
		return found.Args[1].Name
	}
	return t.String()
}

// meet strikes off the wants that l can answer.
func (j *judge) meet(l *ledger) (fault string) {
	l.wants = slices.DeleteFunc(l.wants, func(want *semantics.Term) bool {
		h := l.find(want.Args[0])
		if h != nil && fault == "" && !slices.ContainsFunc(h.features, func(f *semantics.Term) bool {
			return j.solve(semantics.New("agrees", f, want.Args[1])) != nil
		}) {
			fault = "a noun phrase that is " + j.inWords(h.features[0]) + " stands where " + j.inWords(want.Args[1]) + " is wanted"
		}
		return h != nil
	})
	return fault
}

// combine gives the left conjunct the features of the whole coordination.
func (j *judge) combine(left, right *ledger, conj *semantics.Node) (fault string) {
	word := conj.Label
	if len(word.Args) > 0 {
		word = word.Args[0]
	}
	if word.Name == "but also" { // it agrees with the nearest, as "or" does
		word = semantics.New("or")
	}
	for i := range left.has {
		own := &left.has[i]
		other := right.find(own.who)
		if other == nil || !j.grammar.Defines("combine", 4) {
			continue
		}
		var both []*semantics.Term
		for _, f := range own.features {
			for _, g := range other.features {
				if found := j.solve(semantics.New("combine", word, f, g, semantics.NewVariable())); found != nil {
					both = append(both, found.Args[3])
				}
			}
		}
		if len(conj.Notes) > 0 && conj.Notes[0].Name == msgcompat.SharedDeterminer {
			both = append(both, own.features[0])
		}
		if both == nil {
			return "noun phrases that are " + j.inWords(own.features[0]) + " and " + j.inWords(other.features[0]) + " cannot be joined by " + word.String()
		}
		own.features = both[:min(len(both), 2)]
	}
	return ""
}
