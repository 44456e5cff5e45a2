package general

import "math"

const (
	// placingShare is how much of the budget may go on events that may not fit at all.
	placingShare = 0.8
	// A quench takes at most quenchShare, and the long anneal ends at annealUntil, or at dozeUntil if it leaves the sleepers out.
	quenchShare, annealUntil, dozeUntil = 0.08, 0.94, 0.8
	// Placing and settling give up after so many steps for each event without a gain, and a quench takes so many.
	placingSteps, settlingSteps, quenchSteps = 300, 300, 150
	// settlingHeat is the temperature of settling, as a share of the cost of a broken must.
	settlingHeat = 0.35
	// prunedRounds is how many rounds of placing go by before it seems that not everything fits.
	prunedRounds = 3
)

// roundLength doubles with each attempt to place everything.
func (s *Solver) roundLength(stepsPerEvent int) int64 {
	return int64(stepsPerEvent*max(len(s.events), 50)) << min(s.rounds-1, 30)
}

func (s *Solver) startPlacing(spent float64) {
	if s.bestMissing > 0 || s.rounds == 0 {
		s.rounds++
	}
	if s.rounds > prunedRounds {
		s.reprieve()
	}
	s.setAsleep(true)
	s.begin()
	s.cycle = cycle{stage: placing, start: s.steps, length: math.MaxInt64, patience: s.roundLength(placingSteps), from: spent, until: 2}
	if !s.config.FeasibleOnly && spent < placingShare {
		s.cycle.until = placingShare
	}
}

// nextCycle goes round placing, settling and a quench until the timetable is
// complete, so that whenever it is stopped its cost is decent. Then it only improves.
func (s *Solver) nextCycle(spent float64) {
	ended := s.cycle
	s.end()
	s.acquitAll()
	if s.knockout != nil {
		s.knockout.judge(s.board)
	}
	s.takeOffer()
	s.restore()
	s.cycle = cycle{stage: improving, start: s.steps, length: math.MaxInt64, from: spent, until: 1}
	switch struggling := !s.complete() && (spent < placingShare || s.config.FeasibleOnly); {
	case struggling && ended.stage == placing && s.cost >= strictCost:
		s.cycle.stage, s.cycle.patience, s.cycle.until = settling, s.roundLength(settlingSteps), ended.until
		s.cycle.hot, s.cycle.cold = settlingHeat*strictCost, settlingHeat*strictCost
		s.suspectAll()
	case struggling && (ended.stage == improving || s.config.FeasibleOnly || spent < s.nextQuench && len(s.drowsy) > 0):
		if s.bestMissing > 0 {
			s.bank()
		}
		s.startPlacing(spent)
	case struggling:
		s.nextQuench = 2 * spent
		s.setAsleep(false)
		s.quench(s.roundLength(quenchSteps) / 4)
	case !s.config.FeasibleOnly:
		s.bank()
		s.plan()
	}
}

func (s *Solver) quench(length int64) {
	c, heat := &s.cycle, s.measureHeat()
	c.length, c.until, c.hot, c.cold = length, min(1, c.from+quenchShare), heat.warm(), heat.cold
}

// plan sets the next cycle over a timetable that is as complete as it will be. The last one repeats.
func (s *Solver) plan() {
	if s.knockout != nil && s.knockout.next(&s.cycle, s.board) {
		return
	}
	s.knockout = nil
	if s.agenda == nil {
		s.agenda = s.drawUpAgenda()
	}
	s.agenda[0]()
	if len(s.agenda) > 1 {
		s.agenda = s.agenda[1:]
	}
}

// drawUpAgenda lists a quench, one long anneal or a knockout, and a short anneal of the best
// that any worker has. If the sleepers are small beside the other costs, they wake for the ends only.
func (s *Solver) drawUpAgenda() []func() {
	c, length := &s.cycle, int64(quenchSteps*len(s.events)+1)
	heat := s.measureHeat()
	dozing := s.asleep && heat.cold > s.drowsyScale
	if s.asleep && !dozing {
		s.setAsleep(false)
		heat = s.measureHeat()
	}
	// Workers differ, since a cooler start suits more problems and a hotter one rescues the rest.
	hot, second := heat.hot, s.config.Worker%2 == 1
	switch {
	case second && s.continuing:
		hot = heat.tepid()
	case second:
		hot = max(hot/3, heat.cold)
	}
	quench := func() { s.quench(length) }
	if !dozing {
		anneal := func() {
			c.hot, c.cold, c.until = hot, heat.cold, annealUntil
			if !second && c.from+trialShare < trialsUntil {
				c.standby = &knockout{heat: heat}
			}
		}
		return []func(){quench, anneal, func() { c.hot, c.cold = heat.tepid(), heat.cold }}
	}
	wake := func() {
		s.setAsleep(false)
		c.hot, c.cold = s.drowsyScale/8, coldShare
	}
	return []func(){
		quench,
		func() { wake(); c.length, c.until = length, min(1, c.from+quenchShare/2) },
		func() { s.setAsleep(true); c.hot, c.cold, c.until = hot, heat.cold, dozeUntil },
		wake,
	}
}
