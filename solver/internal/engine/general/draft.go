package general

import "slices"

// drawUpAny fills draft with seats for a request in any configuration, trying that of liked first.
func (b *board) drawUpAny(r *request, liked []*section, shuffled bool) bool {
	configurations, first := r.offering.configurations, 0
	if len(liked) > 0 {
		first = liked[0].configuration
	}
	if shuffled {
		first = b.random.Below(len(configurations))
	}
	for i := range configurations {
		if b.drawUp(r, configurations[(first+i)%len(configurations)], nil, liked, shuffled) {
			return true
		}
	}
	return false
}

// drawUp fills draft with a section of each part that has room for a request. It
// takes wanted, if that is not nil, and where it can those that are liked.
func (b *board) drawUp(r *request, parts [][]*section, wanted *section, liked []*section, shuffled bool) bool {
	// mostEffort bounds the search where parents rule out nearly every combination.
	const mostEffort = 20_000
	b.draft, b.effort = slices.Grow(b.draft[:0], len(parts))[:len(parts)], mostEffort
	clear(b.draft)
	for _, s := range r.kept {
		if s.configuration != parts[0][0].configuration || !b.pencil(r, s) {
			return false
		}
	}
	if wanted != nil && !b.pencil(r, wanted) {
		return false
	}
	for _, part := range parts {
		if !slices.ContainsFunc(part, func(s *section) bool { return s.admits(r) }) {
			return false
		}
	}
	return b.fillDraft(r, parts, len(parts)-1, liked, shuffled)
}

// pencil adds a section and its forebears to the draft, if they have room and agree with it.
func (b *board) pencil(r *request, s *section) bool {
	for above := s; above != nil && b.draft[above.part] != above; above = above.parent {
		if b.draft[above.part] != nil || !above.admits(r) || above != s && above.part == s.part {
			return false
		}
	}
	for ; s != nil; s = s.parent {
		b.draft[s.part] = s
	}
	return true
}

// fillDraft fills the draft from a part down to the first. Children tend to come last, and bring their parents.
func (b *board) fillDraft(r *request, parts [][]*section, part int, liked []*section, shuffled bool) bool {
	for part >= 0 && b.draft[part] != nil {
		part--
	}
	if part < 0 {
		return true
	}
	sections, first := parts[part], 0
	if shuffled {
		first = b.random.Below(len(sections))
	}
	for _, s := range liked {
		if at := slices.Index(sections, s); at >= 0 {
			first = at
		}
	}
	var buffer [8]*section
	before := append(buffer[:0], b.draft...)
	for i := 0; i < len(sections) && b.effort > 0; i++ {
		b.effort--
		if b.pencil(r, sections[(first+i)%len(sections)]) {
			if b.fillDraft(r, parts, part-1, liked, shuffled) {
				return true
			}
			copy(b.draft, before)
		}
	}
	return false
}

// exchange fills two lists with the seats that two requests have after they swap
// their sections of one part, and those of the parts that parents tie to it.
func exchange(x, y *request, part int, forX, forY []*section) (newX, newY []*section) {
	if x.seats[0].configuration != y.seats[0].configuration {
		return append(forX[:0], y.seats...), append(forY[:0], x.seats...)
	}
	forX, forY = append(forX[:0], x.seats...), append(forY[:0], y.seats...)
	forX[part], forY[part] = forY[part], forX[part]
	for mended := true; mended; {
		mended = false
		for i := range forX {
			for _, seats := range [...][]*section{forX, forY} {
				parent := seats[i].parent
				if parent == nil || seats[parent.part] == parent {
					continue
				}
				// Of the child and the parent, one has been swapped; the other follows.
				other := i
				if forX[i] != x.seats[i] {
					other = parent.part
				}
				if forX[other] != x.seats[other] || forX[other] == forY[other] {
					return append(forX[:0], y.seats...), append(forY[:0], x.seats...)
				}
				forX[other], forY[other], mended = forY[other], forX[other], true
			}
		}
	}
	return forX, forY
}
