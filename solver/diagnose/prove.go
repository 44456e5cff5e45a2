package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// verdict is what a search for a puzzle's solution came to.
type verdict int

const (
	solved verdict = iota
	// undecided: the work ran out.
	undecided
	// impossible: every way was tried.
	impossible
)

// settle solves the puzzle, or returns the pieces that it could not place together.
// It searches in full only the hard pieces. The rest take their first free option,
// and one that has none joins the hard ones.
func (z *puzzle) settle() (hard []int, result verdict) {
	for {
		picks, result := z.search(hard)
		if result != solved {
			return hard, result
		}
		stuck := z.fill(picks)
		if stuck == model.None {
			return nil, solved
		}
		hard = append(hard, stuck)
	}
}

// fill picks for the pieces that have no pick, and returns the first that it cannot, or None.
func (z *puzzle) fill(picks []int) (stuck int) {
pieces:
	for piece := range picks {
		if picks[piece] != model.None {
			continue
		}
		for pick := range z.options[piece] {
			if picks[piece] = pick; z.fitsIn(piece, picks) {
				continue pieces
			}
		}
		return piece
	}
	return model.None
}

func (z *puzzle) fitsIn(piece int, picks []int) bool {
	for i := range z.links[piece] {
		if l := &z.links[piece][i]; picks[l.other] != model.None && !z.agree(l, z.options[piece][picks[piece]], z.options[l.other][picks[l.other]]) {
			return false
		}
	}
	return !slices.ContainsFunc(z.wholes[piece], func(w *whole) bool { return !z.keeps(w, picks) })
}

// prover backtracks over some pieces, and keeps every link arc consistent.
type prover struct {
	*puzzle
	pieces []int
	// failures counts the dead ends at each piece, which draws the search to where the trouble is.
	failures []int
}

// domains lists the options that each piece has left. It is nil for those that are not searched.
type domains [][]int

func (d domains) picks() []int {
	picks := slices.Repeat([]int{model.None}, len(d))
	for piece, left := range d {
		if len(left) == 1 {
			picks[piece] = left[0]
		}
	}
	return picks
}

func (z *puzzle) search(pieces []int) (picks []int, result verdict) {
	left := make(domains, len(z.options))
	for _, piece := range pieces {
		if len(z.options[piece]) == 0 {
			return nil, impossible
		}
		for pick := range z.options[piece] {
			left[piece] = append(left[piece], pick)
		}
	}
	p := &prover{z, pieces, make([]int, len(left))}
	return p.branch(left, slices.Clone(pieces))
}

func (p *prover) branch(left domains, changed []int) (picks []int, result verdict) {
	if p.work -= len(left); p.work < 0 {
		return nil, undecided
	}
	if !p.propagate(left, changed) {
		return nil, impossible
	}
	if p.work < 0 {
		return nil, undecided
	}
	next := model.None
	for _, piece := range p.pieces {
		if size := len(left[piece]); size > 1 && (next == model.None || size*(1+p.failures[next]) < len(left[next])*(1+p.failures[piece])) {
			next = piece
		}
	}
	if next == model.None {
		return left.picks(), solved
	}
	for _, pick := range left[next] {
		fewer := slices.Clone(left)
		fewer[next] = []int{pick}
		if picks, result := p.branch(fewer, []int{next}); result != impossible {
			return picks, result
		}
	}
	return nil, impossible
}

// propagate drops the options that the changed pieces rule out, and reports false if
// that leaves a piece none. It stops short if the work runs out.
func (p *prover) propagate(left domains, changed []int) bool {
	for ; len(changed) > 0 && p.work >= 0; changed = changed[1:] {
		piece := changed[0]
		narrow := func(other int, allowed func(pick int) bool) bool {
			kept := slices.DeleteFunc(slices.Clone(left[other]), func(pick int) bool { return !allowed(pick) })
			if len(kept) == 0 {
				p.failures[piece]++
				p.failures[other]++
				return false
			}
			if len(kept) < len(left[other]) && !slices.Contains(changed[1:], other) {
				changed = append(changed, other)
			}
			left[other] = kept
			return true
		}
		for i := range p.links[piece] {
			l := &p.links[piece][i]
			if left[l.other] != nil && !narrow(l.other, func(theirs int) bool {
				return p.work < 0 || slices.ContainsFunc(left[piece], func(own int) bool { return p.agree(l, p.options[piece][own], p.options[l.other][theirs]) })
			}) {
				return false
			}
		}
		if len(left[piece]) == 1 && !p.checkWholes(piece, left, narrow) {
			return false
		}
	}
	return true
}

// checkWholes tries the other pieces of each whole must of a piece that has its pick.
func (p *prover) checkWholes(piece int, left domains, narrow func(other int, allowed func(pick int) bool) bool) bool {
	picks := left.picks()
	for _, w := range p.wholes[piece] {
		for _, other := range w.pieces {
			was := picks[other]
			if left[other] == nil || was != model.None && other != piece {
				continue
			}
			if !narrow(other, func(pick int) bool { picks[other] = pick; return p.keeps(w, picks) }) {
				return false
			}
			picks[other] = was
		}
	}
	return true
}
