package bitsliced

// climate is the setting of the walk at one moment of a cycle. The temperature
// is the unit of all its values, which is what lets one schedule fit any problem.
type climate struct {
	// at is the share of the cycle that has passed.
	at float64
	// price is the mean price of waiting.
	price float64
	// bond is the reward for each unit of evidence that events belong together.
	bond float64
	// lenience is the soft cost, for each student of an average class, that weighs
	// as much as the temperature; 0 ignores soft cost.
	lenience float64
}

// origin is the timetable that a cycle starts from.
type origin int

const (
	fromCurrent origin = iota
	fromNothing
	fromBest
	// fromMutant is the best timetable with about half of its slots emptied.
	fromMutant
)

// recipe is one way of running a cycle of heating and cooling.
type recipe struct {
	origin origin
	course []climate
	// learnEvery is the number of steps between changes of price.
	learnEvery int64
	// shunUntil is the share of the cycle for which each day's last period is closed.
	shunUntil float64
	// tidying leaves the waiting events alone.
	tidying bool
}

// climateAt interpolates the recipe's course.
func (r *recipe) climateAt(at float64) climate {
	next := 1
	for next < len(r.course)-1 && r.course[next].at < at {
		next++
	}
	a, b := r.course[next-1], r.course[next]
	share := min(1, (at-a.at)/(b.at-a.at))
	// The conversion stops a fused multiply-add, which would round differently on some machines.
	between := func(x, y float64) float64 { return x + float64((y-x)*share) }
	return climate{at, between(a.price, b.price), between(a.bond, b.bond), between(a.lenience, b.lenience)}
}
