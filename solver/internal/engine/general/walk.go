package general

// The shares of the moves, in percent. Chains take theirs of what the students leave.
const driftShare, sootheShare, chainShare = 5, 10, 50

// walk makes the moves that keep every placed event placed, by the Metropolis rule.
type walk struct {
	*board
	record
	regrouper
	// stuck is a student whom boosting has not helped.
	stuck       *student
	boosts      int
	temperature float64
	// mobile lists the events that have more than one place.
	mobile []int32
	// suspects lists the students who may have a broken must, while suspecting is set.
	suspects   []*student
	suspecting bool
	// In a repair, focus and strays list the events and the requests that moves start from.
	focus     []int32
	strays    []*request
	repairing bool
	// moved lists the events that the chain under way has placed, and pending those that it has yet to.
	moved   marks
	pending []pending
	// hopeful is set while a chain leaves out the clashes that students could escape.
	hopeful bool
	// hoped is how much of the cost so far it has left out.
	hoped            int
	eligible, others []int32
}

// pending is an event that has been pushed out of a place where it cost so much.
type pending struct {
	event int32
	cost  int
}

func newWalk(b *board) *walk {
	w := &walk{board: b, moved: newMarks(len(b.events))}
	for e := range b.events {
		if ev := &b.events[e]; len(ev.options)*len(ev.choices) > 1 {
			w.mobile = append(w.mobile, int32(e))
		}
	}
	w.record = newRecord(b)
	return w
}

// tolerance draws the largest rise in cost that the Metropolis rule accepts.
func (w *walk) tolerance() int { return int(w.random.Exponential() * w.temperature) }

func (w *walk) keep() {
	if w.suspecting {
		w.suspectMoved()
	}
	w.commit()
	w.consider(w.board)
}

// step makes one move.
func (w *walk) step() {
	if len(w.suspects) > 0 && (w.repairing || w.random.Below(100) < suspectShare) {
		w.unstrain()
		return
	}
	e := int32(w.random.Below(len(w.events)))
	if len(w.focus) > 0 {
		e = w.focus[w.random.Below(len(w.focus))]
	}
	students := 100
	if len(w.movable) > 0 {
		students = w.random.Below(100)
	}
	switch {
	case students < driftShare:
		w.drift()
	case students < driftShare+sootheShare:
		w.soothe(e)
	default:
		w.move(e)
	}
}

// move tries to move an event, or to place it.
func (w *walk) move(e int32) {
	switch places := len(w.events[e].options) * len(w.events[e].choices); {
	case places == 0 || places == 1 && w.at[e].placed():
		w.steps++
	case w.random.Below(100) < chainShare || !w.at[e].placed():
		w.chain(e)
	default:
		w.shift(e)
	}
}

// shift moves an event to a random one of the free places that the Metropolis rule allows.
func (w *walk) shift(e int32) {
	from := w.at[e].place
	w.unset(e)
	w.look(e, 0)
	was := w.costs[from.option]
	if w.blocks[from.option] > 0 {
		was = w.costAt(e, from)
	} else {
		w.approach(e, from.option)
		room, _ := w.roomCost(e, from)
		was += room
	}
	to, cost := w.anyFree(e, was+w.tolerance(), from)
	if to == nowhere {
		w.set(e, from)
		return
	}
	w.moves = append(w.moves, move{e, from})
	w.cost -= was
	w.put(e, to, cost)
	if w.faults > 0 {
		w.undo()
		return
	}
	w.keep()
}
