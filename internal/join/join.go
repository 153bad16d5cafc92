// Package join says several sentences as one.
//
// Each sentence becomes a [Plane] with its marker. The union of the markers
// gives the pairs at which the planes may be conjoined (package equiv), and
// package linearize reads the result out. What this package adds is an editor:
// it makes the planes agree with a conjoined subject, ranks the pairs by how
// they read, and passes over any that would change the meaning.
package join

import (
	"context"
	"slices"
	"strings"

	"github.com/coordgen/coordgen/equiv"
	"github.com/coordgen/coordgen/internal/inflect"
	"github.com/coordgen/coordgen/linearize"
)

// The styles that a Joiner can be asked for.
const (
	Respectively = "respectively"
	Gapping      = "gapping"
	WholeClauses = "clauses"
)

// A Joiner holds the choices for joining. It is safe for concurrent use.
type Joiner struct {
	Conj          string // "and", "or" or "but"
	Style         string
	Loose         bool
	NoOxfordComma bool
	Filter        equiv.Filter

	// Recognizer, if set, rules on syntax. The model then only ranks and words.
	Recognizer equiv.Recognizer

	// Split, if set, returns the simple sentences of a text. With it, a long join
	// is read back, and gives way to another if it is misread.
	Split func(ctx context.Context, text string) []string
}

// A Result is one way to say the sentences.
type Result struct {
	Text     string
	Faithful bool
	Track    linearize.Track // of the outermost pair; nil if nothing was conjoined
}

// Admits asks the Recognizer whether p is a sentence, and keeps its marker.
func (j *Joiner) Admits(ctx context.Context, p *Plane) (bool, error) {
	if j.Recognizer == nil {
		return true, nil
	}
	marker, err := equiv.Marker(ctx, j.Recognizer, p.spoken(p.texts()))
	if marker == nil || err != nil {
		return false, err
	}
	if _, parses := j.Recognizer.(equiv.Parser); parses {
		for _, phrase := range marker.Phrases() {
			phrase.End = min(phrase.End, p.Len())
			p.lawful = append(p.lawful, phrase)
		}
	}
	return true, nil
}

// spoken gives words the capital and the final mark of p.
func (p *Plane) spoken(words []string) []string {
	if first := p.at(0); p.capital && first.opening != "" {
		words[0] = first.opening
	}
	if p.mark != "" {
		words = append(words, p.mark)
	}
	return words
}

// Distinct returns a part for each different plane. A duplicate is covered by
// its first occurrence, and a nil or empty plane by none.
func Distinct(planes []*Plane) []Part {
	var parts []Part
	seen := make(map[string]int, len(planes))
	for i, p := range planes {
		if p == nil || p.Len() == 0 {
			continue
		}
		identity := p.Identity()
		n, ok := seen[identity]
		if !ok {
			n, seen[identity] = len(parts), len(parts)
			parts = append(parts, Part{Plane: p})
		}
		parts[n].Covers = append(parts[n].Covers, i)
	}
	return parts
}

// Join returns the most natural way to say the planes as one and, if all is
// set, the other ways after it.
func (j *Joiner) Join(ctx context.Context, planes []*Plane, all bool) ([]Result, error) {
	settleNames(planes)
	planes = planesOf(Distinct(planes))
	result := Result{Faithful: true}
	runs := sentences(planes)
	for n, run := range runs {
		p, faithful, err := j.sentence(ctx, run)
		if err != nil {
			return nil, err
		}
		result.Text += j.between(runs, n, p)
		result.Faithful, result.Track = result.Faithful && faithful, p.track
	}
	if !all || len(runs) != 1 || len(planes) == 1 {
		return []Result{result}, ctx.Err()
	}
	return j.alternatives(ctx, planes, result)
}

func planesOf(parts []Part) []*Plane {
	planes := make([]*Plane, len(parts))
	for n, part := range parts {
		planes[n] = part.Plane
	}
	return planes
}

// sentences cuts the planes where no conjunction can stand: between a question
// and a statement, or before a new lead-in.
func sentences(planes []*Plane) [][]*Plane {
	var runs [][]*Plane
	for n, p := range planes {
		if n == 0 || p.lead != planes[n-1].lead || (p.mood() == asking) != (planes[n-1].mood() == asking) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], p)
	}
	return runs
}

// between returns the text of run n, joined as p, with what parts it from the one before.
func (j *Joiner) between(runs [][]*Plane, n int, p *Plane) string {
	if n == 0 {
		return p.String()
	}
	gap, conj := " ", j.Conj
	if before := runs[n-1]; !before[len(before)-1].isClosed() {
		gap = "; "
	} else if p.capital {
		conj = inflect.Capital(conj)
	}
	if j.Conj == "and" {
		return gap + p.String()
	}
	rest := *p
	rest.capital = p.capital && p.lead != ""
	return gap + conj + " " + rest.String()
}

// isClosed reports whether the sentence ends in a mark, if only inside a quotation.
func (p *Plane) isClosed() bool {
	return p.mark != "" || strings.ContainsAny(p.at(p.Len()-2).text, "?!") && !isWord(p.at(p.Len()-1).text)
}

// sentence joins planes that can stand in one sentence.
func (j *Joiner) sentence(ctx context.Context, planes []*Plane) (*Plane, bool, error) {
	if len(planes) == 1 {
		return planes[0], true, nil
	}
	if j.Conj == "but" && len(planes) > 2 { // "A and B, but C"
		rest := *j
		rest.Conj = "and"
		first, faithful, err := rest.sentence(ctx, planes[:len(planes)-1])
		if err != nil {
			return nil, false, err
		}
		p, alsoFaithful, err := j.sentence(ctx, []*Plane{first, planes[len(planes)-1]})
		return p, faithful && alsoFaithful, err
	}
	if p := j.extended(ctx, planes); p != nil {
		return p, true, nil
	}
	o, err := j.choose(ctx, planes)
	if err != nil {
		return nil, false, err
	}
	if o.tuples == nil {
		return o.planes[0], !j.Loose, nil
	}
	if o.level == Clauses && !j.allowsClauses(o) {
		o.conj = ""
	}
	p, err := j.readOut(o)
	if err == nil && j.needsCheck(o, planes) {
		p, err = j.checked(ctx, p, planes)
	}
	if err != nil {
		return nil, false, err
	}
	p.capital = planes[0].capital
	return p, o.faithful, nil
}

// choose returns the outermost join of the planes. Its own planes may be joins
// of several, and if one says it all it has no tuples.
func (j *Joiner) choose(ctx context.Context, planes []*Plane) (option, error) {
	if j.Style == WholeClauses {
		return clauses(planes, j.Conj), nil
	}
	if o, ok := j.best(planes, j.Conj, Phrases); ok {
		return o, nil
	}
	if j.Style != "" || j.Loose {
		if o, ok, err := j.styled(ctx, planes); ok || err != nil {
			return o, err
		}
	}
	if len(planes) > 2 {
		parts, err := j.regroup(ctx, planes)
		if planes = planesOf(parts); err != nil || len(planes) == 1 {
			return option{view: newView(planes, j.Conj)}, err
		}
	}
	if o, ok := j.best(planes, j.Conj, Predicates); ok {
		return o, nil
	}
	return clauses(planes, j.Conj), nil
}

// styled returns the join in the style asked for or, failing that and if Loose,
// the cross product.
func (j *Joiner) styled(ctx context.Context, planes []*Plane) (option, bool, error) {
	options, err := j.allowedInStep(ctx, planes)
	for _, o := range options {
		asked := o.path == linearize.Respectively && j.Style == Respectively || o.path == linearize.Gapping && j.Style == Gapping
		if asked && (o.faithful || j.Loose) || j.Loose && o.path == linearize.Plain {
			return o, true, err
		}
	}
	return option{}, false, err
}

func (j *Joiner) allowedInStep(ctx context.Context, planes []*Plane) ([]option, error) {
	if !kindred(planes) {
		return nil, nil
	}
	var allowed []option
	for _, o := range j.inStep(planes, j.Conj) {
		if !j.allows(o) {
			continue
		}
		if ok, err := j.recognises(ctx, o, planes); err != nil {
			return nil, err
		} else if ok {
			allowed = append(allowed, o)
		}
	}
	return allowed, nil
}

// regroup joins those of the planes that share more than all do. Events,
// instructions and pronouns keep their order, unless the planes are a full grid.
func (j *Joiner) regroup(ctx context.Context, planes []*Plane) ([]Part, error) {
	parts := Distinct(planes)
	free, err := j.Gather(ctx, parts, Bounds{})
	grid := len(free) == 1 && !free[0].holds(free[0].whole(), func(w *word) bool { return w.made > Phrases })
	if err != nil || grid || !slices.ContainsFunc(planes, (*Plane).keepsItsPlace) {
		return free, err
	}
	return j.Gather(ctx, parts, Bounds{Neighbours: true})
}

func (p *Plane) keepsItsPlace() bool {
	return p.Refers() || p.mood() == ordering || p.at(p.finite(p.root())).tag == "VBD"
}

// Refers reports whether the sentence leans on the one before it, as "Then it
// stopped" does.
func (p *Plane) Refers() bool {
	return p.holds(p.whole(), func(w *word) bool {
		return pronouns.has(w) && (w.tag == "PRP" || w.tag == "DT" && w.rel != "det") || w.lower == "then"
	})
}
