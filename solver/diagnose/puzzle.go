package diagnose

import (
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// puzzle is a knot in one view. Its pieces are the knot's events, by position.
type puzzle struct {
	rules   *rulebook
	weeks   int
	options [][]option
	links   [][]link
	wholes  [][]*whole
	// work counts down the meetings that may still be looked at.
	work     int
	meetings []model.Meeting
}

// link holds the pairwise musts of one piece towards another.
type link struct {
	other   int
	ties    []tie
	oneRoom bool
}

// whole is a must that is not pairwise.
type whole struct {
	must
	pieces []int
}

func (e *examiner) puzzleOf(k knot, v view) *puzzle {
	n := len(k.events)
	z := &puzzle{rules: e.rules, weeks: max(1, e.p.Weeks), options: make([][]option, n), links: make([][]link, n), wholes: make([][]*whole, n)}
	pieceOf, inRoom := map[int]int{}, make([]bool, n)
	for piece, event := range k.events {
		pieceOf[event], inRoom[piece], z.options[piece] = piece, v.knowsRoom(k.choices[event]), v.options(e.names, event, k.choices[event])
		e.budget -= 10 * len(k.choices[event].times)
	}
	ties := make([][]tie, n*n)
	for _, m := range k.musts {
		w := &whole{must: m}
		for _, event := range m.Events {
			w.pieces = append(w.pieces, pieceOf[event])
		}
		e.budget -= len(w.pieces) * len(w.pieces)
		for i, a := range w.pieces {
			if !v.judges(m) || !m.Pairwise() && m.kind.Rooms && slices.ContainsFunc(w.pieces, func(piece int) bool { return !inRoom[piece] }) {
				break
			}
			if !m.Pairwise() {
				z.wholes[a] = append(z.wholes[a], w)
				continue
			}
			for j, b := range w.pieces {
				own := &ties[a*n+b]
				if a != b && m.Relates(m.Events[i], m.Events[j]) && (!m.kind.Rooms || inRoom[a] && inRoom[b]) &&
					!slices.ContainsFunc(*own, func(t tie) bool { return t.check.Rule == m.Rule }) {
					*own = append(*own, tie{check: m.Check, kind: m.kind, first: i < j})
				}
			}
		}
	}
	for pair, own := range ties {
		a, b := pair/n, pair%n
		rooms := k.choices[k.events[b]].rooms
		oneRoom := v != byRooms && a != b && inRoom[a] && inRoom[b] &&
			slices.ContainsFunc(k.choices[k.events[a]].rooms, func(room int) bool { return room != model.None && slices.Contains(rooms, room) })
		if own != nil || oneRoom {
			z.links[a] = append(z.links[a], link{b, own, oneRoom})
		}
	}
	return z
}

// agree reports whether a piece's option and one of the other's can keep a link.
func (z *puzzle) agree(l *link, own, other option) bool {
	for i := range own {
		for j := range other {
			a, b := &own[i], &other[j]
			z.work -= 1 + len(l.ties)
			if (!l.oneRoom || a.Room != b.Room || rule.NotTogether.Pair(a, b, 0, nil)) &&
				!slices.ContainsFunc(l.ties, func(t tie) bool { return !z.rules.inRooms(&t, a, b) }) {
				return true
			}
		}
	}
	return false
}

// keeps reports whether the options picked so far keep a whole must. None is no pick.
func (z *puzzle) keeps(w *whole, picks []int) bool {
	z.meetings = z.meetings[:0]
	for i, piece := range w.pieces {
		if picks[piece] != model.None {
			m := z.options[piece][picks[piece]][0]
			m.Rank = w.Rank(w.Events[i])
			z.meetings = append(z.meetings, m)
		}
	}
	z.work -= 2 + len(z.meetings)*(1+4*count(w.kind.Day != nil))
	return needsAll(w.kind) && len(z.meetings) < len(w.pieces) || w.kind.Broken(z.meetings, w.Rule.Values, z.weeks, z.rules.judge.Travel()) == 0
}
