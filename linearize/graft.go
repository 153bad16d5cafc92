package linearize

import "slices"

// graft returns the tracks in which words are an earlier conjunct of the span
// of t.First(). There are none if the span cuts across a pair. If it is just the
// first member of a pair, the words join that pair's list, or nest inside or
// outside it. A comma alone, with no conj, can only join a list.
func graft(t Track, s Span, words []Word, conj string) []Track {
	steps, offset, aligned := t.locate(s)
	var tracks []Track
	if p := t[steps.Start].Pair; p != nil && steps.End == steps.Start+1 {
		list := aligned && p.Path == Plain && (conj == "" || conj == p.Conj && looseness(conj) < 2)
		nested := p.Members[0].firstPair() == 0 && len(p.Members[0]) == 1
		if !list || nested {
			for _, member := range graft(p.Members[0], Span{s.Start - offset, s.End - offset}, words, conj) {
				tracks = append(tracks, t.with(steps, p.withMembers(member, p.Members[1:])))
			}
		}
		if list {
			longer := t.with(steps, p.withMembers(Line(words), p.Members))
			if conj == "" {
				return append(tracks, longer)
			}
			return slices.Insert(tracks, 0, longer)
		}
	}
	if !aligned || conj == "" || !t[steps.Start:steps.End].wholeClauses() {
		return tracks
	}
	outside := t.with(steps, &Pair{Conj: conj, Members: []Track{Line(words), t[steps.Start:steps.End]}})
	if len(tracks) > 0 && looseness(conj) > looseness(t[steps.Start].Pair.Conj) {
		return slices.Insert(tracks, 0, outside)
	}
	return append(tracks, outside)
}

// graftGapped is graft for two remnants at once, on either side of a gap. It
// returns nil if they do not fit.
func graftGapped(t Track, spans [2]Span, remnants [2][]Word, conj string) Track {
	steps, offset, _ := t.locate(Span{spans[0].Start, spans[1].End})
	if p := t[steps.Start].Pair; p != nil && steps.End == steps.Start+1 {
		for i, s := range spans {
			spans[i] = Span{s.Start - offset, s.End - offset}
		}
		member := graftGapped(p.Members[0], spans, remnants, conj)
		if member == nil {
			return nil
		}
		return t.with(steps, p.withMembers(member, p.Members[1:]))
	}
	left, _, leftAligned := t.locate(spans[0])
	right, _, rightAligned := t.locate(spans[1])
	if !leftAligned || !rightAligned || t[left.End:right.Start].firstPair() >= 0 {
		return nil
	}
	lead, follower := t[left.Start].Pair, t[right.Start].Pair
	switch {
	case !slices.ContainsFunc(t[steps.Start:steps.End], Step.gapped) && conj != "":
		lead = &Pair{Conj: conj, Path: Gapping, Members: []Track{t[left.Start:left.End]}}
		follower = &Pair{Conj: conj, Path: Gapping, Follows: true, Members: []Track{t[right.Start:right.End]}}
	case left.End-left.Start > 1 || right.End-right.Start > 1 || !t[left.Start].gapped() || !t[right.Start].gapped():
		return nil
	case lead.Follows || conj != "" && conj != lead.Conj:
		return nil
	}
	t = t.with(right, follower.withMembers(Line(remnants[1]), follower.Members))
	return t.with(left, lead.withMembers(Line(remnants[0]), lead.Members))
}

func (s Step) gapped() bool { return s.Pair != nil && s.Pair.Path == Gapping }

// wholeClauses reports whether t has both pairs of each gapped clause in it.
func (t Track) wholeClauses() bool {
	open := false
	for _, step := range t {
		if step.gapped() {
			if step.Pair.Follows != open {
				return false
			}
			open = !open
		}
	}
	return !open
}

// locate returns the steps that a span of t.First() touches, the word that they
// start at, and whether the span covers them exactly.
func (t Track) locate(s Span) (steps Span, offset int, aligned bool) {
	at := 0
	for i := range t {
		if at <= s.Start {
			steps.Start, offset = i, at
		}
		if at += t[i : i+1].Width(); at >= s.End {
			steps.End = i + 1
			break
		}
	}
	return steps, offset, offset == s.Start && at == s.End
}

// with returns a copy of t in which the steps are replaced by a pair.
func (t Track) with(steps Span, p *Pair) Track {
	return slices.Concat(t[:steps.Start], Track{{Pair: p}}, t[steps.End:])
}

func (p *Pair) withMembers(first Track, rest []Track) *Pair {
	changed := *p
	changed.Members = append([]Track{first}, rest...)
	return &changed
}
