package ask

import (
	"context"
	"errors"
	"slices"
	"strconv"

	"github.com/coordgen/coordgen/internal/ask/query"
	"github.com/coordgen/coordgen/internal/ask/table"
	"github.com/coordgen/coordgen/internal/ask/vocab"
	"github.com/coordgen/coordgen/semantics"
)

// A reading is a logical form that the tables can make sense of, and its plans.
type reading struct {
	*Facts
	question *question
	form     *term
	dict     *table.Dict
	queries  []*planned
	yesNo    bool
	denied   bool // it is plainly false: "Is Paris a river?"
	doubtful bool // it makes sense, but people seldom mean such a thing

	// instead is a reading to try if this one has no answer.
	instead func() (*reading, error)
}

// A planned is one query.
type planned struct {
	plan    *query.Plan
	labels  []cell   // go before each row
	columns []column // keys, and last the answer

	presumed []presumption
	denies   bool
	missing  string // what to say if there is no row, where "none" would mislead
}

type column struct {
	heading string
	kinds   vocab.Kinds
}

type cell struct {
	heading string
	value   table.Value
}

// A misreading is a form that no question would have.
type misreading struct{ error }

func (f *Facts) interpret(ctx context.Context, q *question, form *term) (*reading, error) {
	if lost := f.lostWord(q, form); lost != "" {
		return nil, &misreading{errors.New("cannot fit " + strconv.Quote(lost) + " into the question; try simpler wording")}
	}
	r := &reading{Facts: f, question: q, form: form, dict: f.Dict.Extend(), doubtful: f.doubts(q, form)}
	d := distributor{dictionary: f.dictionary, both: q.index("both") >= 0, apart: q.respectively, scale: f.scaleOf(q)}
	if q.index("and") >= 0 {
		d.conjoined = f.conjoined(q)
	}
	form = d.rewrite(f.resolveAny(f.asQuestion(form), false))
	if body := proposition(form); body != nil {
		p, err := r.whether(ctx, body)
		if r.yesNo, r.queries = true, []*planned{p}; plainlyFalse(err) && err.(*mismatch).namesThing() {
			r.denied, r.queries, err = true, nil, nil
		}
		return r, err
	}
	repeated := isAnd(form) && q.count("which")+q.count("what")+q.count("who")+q.count("how") > 1
	parts := f.parts(form, q.respectively || repeated)
	if parts == nil {
		return nil, errNotQuestion
	}
	if len(parts) == 1 && r.oneEach(parts[0]) {
		r.instead = func() (*reading, error) {
			other := *r
			other.instead, other.queries = nil, nil
			return &other, other.planParts(ctx, f.parts(form, true), true)
		}
	}
	return r, r.planParts(ctx, parts, q.respectively || repeated)
}

// proposition returns what a yes/no question asks to be true, or nil.
func proposition(t *term) *term {
	if t.Is("whether", 1) {
		return t.Args[0]
	}
	if isAnd(t) || t.Is(";", 2) {
		if left, right := proposition(t.Args[0]), proposition(t.Args[1]); left != nil && right != nil {
			return semantics.New(t.Name, left, right)
		}
	}
	return nil
}

// oneEach reports whether a plural is asked of names that can each have just one:
// "In which countries are Paris and Rome?" If they share none, each gets its own.
func (r *reading) oneEach(p part) bool {
	all := conjuncts(p.scope)
	if p.name != "which" || len(all) < 2 || len(r.parts(p.term(), true)) < 2 {
		return false
	}
	noun := r.noun(p.quantifier)
	several := r.asksForSeveral(r.question, noun) || noun == "thing" || noun == "person"
	if !isAtomic(all[0]) {
		return several && ranks(all[0])
	}
	return several && r.onePerName(p.quantifier, all[0])
}

func (r *reading) builder() *builder {
	return &builder{dictionary: r.dictionary, keyOf: map[*term]*variable{}}
}

func (r *reading) whether(ctx context.Context, t *term) (*planned, error) {
	b := r.builder()
	conds := b.build(t, nil)
	if b.keys != nil {
		conds, b.denies = []*cond{not(append(b.lifted, not(conds...))...)}, true
	}
	return r.plan(ctx, b, conds, nil)
}

func (r *reading) planParts(ctx context.Context, parts []part, labelled bool) error {
	if len(parts) > 1 {
		r.label(parts)
	}
	for _, p := range parts {
		planned, err := r.planPart(ctx, p, len(parts) > 1, labelled)
		if err != nil {
			return err
		}
		r.queries = append(r.queries, planned)
		first := r.queries[0]
		alike := p.words != nil || first.answerKinds().Meets(planned.answerKinds())
		if len(first.labels)+len(first.columns) != len(planned.labels)+len(planned.columns) || !alike && first.answerKinds().Measures() != planned.answerKinds().Measures() {
			return &misreading{errors.New("these questions have unlike answers; ask one at a time")}
		}
		r.doubtful = r.doubtful || !alike // "the capital of Kenya, and the largest country"
	}
	return nil
}

func (p *planned) answerKinds() vocab.Kinds { return p.columns[len(p.columns)-1].kinds }

func (r *reading) planPart(ctx context.Context, p part, several, labelled bool) (*planned, error) {
	b := r.builder()
	conds, answer := b.wh(p)
	if i := slices.IndexFunc(conds, func(c *cond) bool { return c.op == best }); i >= 0 && r.question.top > 0 {
		conds[i].to = r.question.top
	}
	value := answer.answer
	if value == nil {
		value = answer
	}
	if b.namesAnswer && p.restriction.Is("true", 0) && !ranks(p.scope) {
		return nil, &misreading{errors.New("a name alone is no question; ask something about it")}
	}
	if value.implicit && len(conjuncts(value.phrase.restriction)) == 1 && value != answer && several {
		return nil, &misreading{errors.New("say whose " + spoken(value.noun) + " is wanted")}
	}
	single := value.owner != nil && !value.implicit || numeric(value.guess) || isWhere(p.quantifier) || ranks(p.term())
	output := slices.Clone(b.keys)
	owner := b.ownerKey(p, value, several && p.names == nil && p.words == nil)
	if owner != nil && !slices.Contains(output, owner) {
		output = append(output, owner)
	}
	planned, err := r.plan(ctx, b, append(b.lifted, conds...), append(output, answer))
	if err != nil {
		return nil, err
	}
	if kinds := planned.answerKinds(); slices.Contains(kinds, vocab.Number) && !kinds.Measures() {
		return nil, &misreading{errors.New("the answers would be both numbers and things; ask for one at a time")}
	}
	if owner == nil && (single || labelled) {
		planned.labels = r.nameLabels(p.names)
	}
	for _, word := range p.words {
		planned.labels = append(planned.labels, cell{"what", r.dict.Intern(word.Name)})
	}
	if value.noun != "" {
		planned.columns[len(output)].heading = spoken(value.noun)
	}
	if isWhere(p.quantifier) || p.name == "percentage" || numeric(value.guess) && value.noun == "" {
		planned.missing = "the tables do not say"
	}
	return planned, nil
}

func (r *reading) nameLabels(names []*term) (labels []cell) {
	for _, t := range names {
		label := cell{"which", r.dict.Intern(t.Name)}
		if names := r.Names(t.Name); names != nil && !isAmount(t) {
			name := names[0]
			label = cell{spoken(name.Kind.Name), vocab.Kinds{name.Kind}.Label(name.Values[0])}
		} else if t.Is("measure", 2) {
			label.value = r.dict.Intern(t.Args[0].Name)
		}
		labels = append(labels, label)
	}
	return labels
}

// wh builds a wh-question, and returns the variable of its answer.
func (b *builder) wh(p part) (conds []*cond, answer *variable) {
	b.asked = b.variable(nil) // a count has no variable of its own to mark it as a wh-question
	switch p.name {
	case "how_many":
		n, count := b.count(p.quantifier, nil)
		n.noun = "number"
		return []*cond{count}, n
	case "percentage":
		n, conds := b.percentage(p.quantifier, nil, b.Whole)
		n.noun = "percentage"
		return conds, n
	}
	x, inner := b.bind(p.quantifier, nil)
	b.asked = x
	return append(b.restriction(x, p.quantifier, inner), b.build(p.scope, inner)...), x
}

// ownerKey returns the thing to show beside each value, if the values belong to
// several: the country, for "the populations of the capitals of the countries".
func (b *builder) ownerKey(p part, value *variable, always bool) (key *variable) {
	if p.name != "which" || !p.restriction.Is("true", 0) && !numeric(value.guess) {
		return nil
	}
	for owner := value.owner; owner != nil && !(value.implicit && !numeric(value.guess)); owner = owner.owner {
		if owner.plural || value.plural && owner.name == "" && (owner.phrase == nil || owner.phrase.name != "def") || always && key == nil {
			key = owner
		}
		if owner.implicit {
			break
		}
	}
	return key
}

// plan chooses the senses of conds and plans their query.
func (r *reading) plan(ctx context.Context, b *builder, conds []*cond, output []*variable) (*planned, error) {
	if b.err != nil {
		return nil, b.err
	}
	kinds := make(typing, len(b.vars))
	for i, v := range b.vars {
		kinds[i] = v.start
	}
	e := emitter{
		typer: typer{r.Anything()}, Vocabulary: r.Vocabulary, vars: &query.Vars{Dict: r.dict},
		unfinished: map[*query.Goal]*cond{}, scaleWord: r.scaleOf(r.question) != nil,
	}
	goals, err := e.scope(conds, kinds)
	if err == nil {
		err = e.finish()
	}
	if err != nil {
		return nil, err
	}
	r.doubtful = r.doubtful || b.doubtful || e.doubtful
	p := &planned{presumed: b.presumed, denies: b.denies}
	for _, v := range output {
		heading := v.noun
		if heading == "" {
			heading = kinds[v.id][0].Name
		}
		p.columns = append(p.columns, column{spoken(heading), kinds[v.id]})
	}
	p.plan, err = e.vars.Plan(ctx, goals, e.slots(output...)...)
	if err != nil {
		return nil, err
	}
	return p, r.check(ctx, p.presumed, true)
}
