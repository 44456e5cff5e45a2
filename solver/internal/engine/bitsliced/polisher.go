package bitsliced

import "slotwise/solver/internal/search"

const (
	// polishSteps is the length of a polish for each event.
	polishSteps = 600
	// placingPerPolish is how many times as long as polishing the placing goes on.
	placingPerPolish = 6
)

// polisher lowers the soft cost of the best partial timetable on the side, while
// placing goes on, so that a problem that does not fit is decent whenever it is stopped.
type polisher struct {
	side *Solver
	// polishing is set during a polish, and sideSteps counts the steps of them all.
	polishing bool
	sideSteps int64
	// lastMissing is the record's, as it has been since lastChange.
	lastMissing, lastChange int64
}

// polishDue reports whether the record has been unpolished for a while, and polishing has not had its share.
func (s *Solver) polishDue() bool {
	if s.bestMissing != s.lastMissing {
		s.lastMissing, s.lastChange = s.bestMissing, s.steps
	}
	length := polishSteps * int64(len(s.events))
	return !s.config.FeasibleOnly && s.bestMissing > s.floor && (s.side == nil || s.side.bestMissing > s.bestMissing) &&
		s.steps-s.lastChange >= length && s.steps >= placingPerPolish*s.sideSteps
}

// polish does a batch of polishing, and returns its steps.
func (s *Solver) polish(limit int64) int64 {
	if !s.polishing {
		if s.side == nil {
			s.side = New(s.in, search.Config{Seed: s.config.Seed + 1, Worker: s.config.Worker})
		}
		s.side.load(s.best)
		s.side.record = newRecord(&s.side.board, 0)
		s.side.turnToSoftCost(0)
	}
	start := s.side.steps
	s.side.wander(start + min(limit, batchSteps))
	s.side.steps = max(s.side.steps, start+1)
	s.polishing = s.side.steps < s.side.cycle.start+s.side.cycle.length
	s.sideSteps += s.side.steps - start
	return min(limit, s.side.steps-start)
}

// polished reports whether the side holds a timetable that places as much as the record.
func (s *Solver) polished() bool { return s.side != nil && s.side.bestMissing <= s.bestMissing }
