package search

import (
	"context"

	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/linearize"
	"github.com/coordgen/coordgen/semantics"
)

// mostRare is the most rare rules that one plane may use.
const mostRare = 3

func (r *Reader) read(ctx context.Context, s *sentence, yield func(*Reading) bool) error {
	j := r.newJudge(ctx, s)
	defer j.release()
	for more := !j.inOnePass(yield); more && j.rare <= mostRare; j.rare++ {
		j.rarer = false
		disagreed := j.faults.disagreement != ""
		if disagreed && !r.Exhaustive {
			j.only = j.faults.track
		}
		if r.Demon {
			more = j.demon(yield)
		} else {
			more = j.union(yield)
		}
		// A disagreement gets one more pass over the same track, for "Ann saw Bob
		// leave". More would only find nonsense in *"Both Ann and Bob works".
		settled := j.found > 0 || disagreed
		more = more && j.err == nil && j.rarer && (!settled || r.Exhaustive)
	}
	switch {
	case j.found > 0 && ctx.Err() == nil:
		return nil // even if the budget ran out among the later readings
	case j.err != nil:
		return j.err
	case ctx.Err() != nil:
		return ctx.Err()
	}
	return j.rejection()
}

// demon and union yield the readings that need no more than j.rare rare rules in
// a plane. They report false once yield has.
func (j *judge) demon(yield func(*Reading) bool) bool {
	more := true
	stop, err := j.run.Demon(j.words, j.rare, func(tree *semantics.Node) bool {
		more = j.offer(&Reading{Tree: tree}, yield)
		return more
	})
	j.note(linearize.Number(j.words), stop, err)
	return more
}

func (j *judge) union(yield func(*Reading) bool) bool {
	search := linearize.Reader{
		Accepts: j.accepts, Viable: j.viable, Equivalent: j.equivalent,
		Starts: j.starts, Ends: j.ends, Gaps: j.gaps,
	}
	var seen map[string]bool // the ragged pass finds the first one's tracks again
	more := true
	try := func(r linearize.Reading) bool {
		if !j.licensed(r) || j.only != "" && j.only != r.Track.String() || seen != nil && seen[r.Track.String()] {
			return true
		}
		if more = j.trees(r, yield); !more {
			return false
		}
		if seen == nil {
			seen = map[string]bool{}
		}
		seen[r.Track.String()] = true
		return j.err == nil
	}
	j.ragged, j.withheld = false, false
	complete := search.Read(j.words, try)
	if j.ragged = true; more && j.err == nil && j.withheld && (j.found > 0 || j.faults.disagreement == "") {
		complete = search.Read(j.words, try)
	}
	j.partial = j.partial || !complete
	return more
}

// trees offers a track with each of its trees.
func (j *judge) trees(r linearize.Reading, yield func(*Reading) bool) bool {
	if j.TracksOnly && !j.agrees && len(j.otherForms) == 0 { // no tree could reject it
		return j.offer(&Reading{Reading: r}, yield)
	}
	compat := j.compat
	compat.Analysis, compat.Equivalent = j.analysisInUse, j.equivalentAnalyses
	found := j.found
	j.respelled = nil
	for tree := range compat.Trees(r.Track) {
		if repairable(r, j.respelled) && !j.offer(&Reading{Reading: r, Tree: tree, repaired: j.respelled != nil}, yield) {
			return false
		}
		if j.respelled = nil; j.TracksOnly && j.found > found {
			break
		}
	}
	return true
}

// mostTrees bounds the trees that are offered for one sentence, many of which
// may mean the same.
const mostTrees = 20 * limit.Readings

// offer yields the reading if its phrases agree.
func (j *judge) offer(reading *Reading, yield func(*Reading) bool) bool {
	if j.offered++; j.offered > mostTrees {
		j.partial = true
		return false
	}
	if j.agrees && !j.agreement(reading) {
		return j.err == nil
	}
	j.found++
	reading.judge = j
	return yield(reading)
}
