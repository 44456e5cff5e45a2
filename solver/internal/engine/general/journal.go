package general

// journal lists the changes since the last commit, so that a move of many parts can be taken back.
type journal struct {
	moves   []move
	reseats []reseat
	// formerSeats holds the sections that the reseats refer to.
	formerSeats []*section
	committed   int
	// stale lists the events and the requests that may differ from the record.
	staleEvents, staleRequests marks
}

// move says where an event was.
type move struct {
	event int32
	from  place
}

// reseat says that a request had the sections from first on in formerSeats.
type reseat struct {
	request *request
	first   int
}

// marks is a set of indexes that can be listed.
type marks struct {
	list []int32
	has  []bool
}

func newMarks(size int) marks { return marks{has: make([]bool, size)} }

func (m *marks) add(index int32) {
	if !m.has[index] {
		m.has[index], m.list = true, append(m.list, index)
	}
}

func (m *marks) clear() {
	for _, index := range m.list {
		m.has[index] = false
	}
	m.list = m.list[:0]
}

func (b *board) commit() {
	for _, m := range b.moves {
		b.staleEvents.add(m.event)
	}
	for _, r := range b.reseats {
		b.staleRequests.add(r.request.index)
	}
	b.moves, b.reseats, b.formerSeats, b.committed = b.moves[:0], b.reseats[:0], b.formerSeats[:0], b.cost
}

func (b *board) undo() {
	for i := len(b.reseats) - 1; i >= 0; i-- {
		r := b.reseats[i]
		b.sit(r.request, b.formerSeats[r.first:])
		b.formerSeats = b.formerSeats[:r.first]
	}
	for i := len(b.moves) - 1; i >= 0; i-- {
		if m := b.moves[i]; m.from == nowhere {
			b.unset(m.event)
		} else {
			b.set(m.event, m.from)
		}
	}
	b.moves, b.reseats, b.cost = b.moves[:0], b.reseats[:0], b.committed
}
