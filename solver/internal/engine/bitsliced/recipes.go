package bitsliced

// Each climate below reads: share of the cycle, price, bond, lenience.

// greedy places the events of most problems within milliseconds.
var greedy = recipe{learnEvery: 600, course: []climate{{0, 5, 0, 0}, {0.5, 4, 0, 0}, {1, 7, 0, 0}}}

// placers take turns on a problem that resists. Both keep many events waiting
// while the bonds slowly tighten, so that slots can form as crystals do.
var placers = []recipe{
	// Quick learning drives out the last few misfits.
	{learnEvery: 2_000, course: []climate{{0, 1.9, 0.1, 0}, {0.85, 2.6, 0.14, 0}, {1, 6, 0.14, 0}}},
	// Slow learning lets a faint order emerge.
	{learnEvery: 10_000, course: []climate{{0, 2.1, 0.12, 0}, {0.85, 2.7, 0.2, 0}, {1, 6, 0.2, 0}}},
}

// sharpPlacers take over once there are sharp bonds, which hold slots together in greater heat.
// Tightening them late squeezes out the last misfits.
var sharpPlacers = []recipe{
	{learnEvery: 2_000, course: []climate{{0, 1.3, 0.13, 0}, {0.55, 1.6, 0.14, 0}, {0.9, 2, 0.21, 0}, {1, 6, 0.21, 0}}},
	{learnEvery: 2_000, course: []climate{{0, 1.4, 0.1, 0}, {0.5, 1.6, 0.13, 0}, {0.92, 1.9, 0.24, 0}, {1, 6, 0.24, 0}}},
}

// frozen ends every cycle that lowers soft cost.
var frozen = climate{1, 30, 0, 0.012}

// quench gives a first complete timetable a fair soft cost at once.
var quench = recipe{origin: fromBest, learnEvery: 100_000, course: []climate{{0, 20, 0, 0.12}, {0.8, 25, 0, 0.03}, frozen}}

// tidy lowers the soft cost of a partial timetable. It unplaces nothing, since it could seldom place as much again.
var tidy = recipe{origin: fromBest, tidying: true, learnEvery: 100_000, course: []climate{{0, 1000, 0, 0.2}, {0.8, 1000, 0, 0.04}, {1, 1000, 0, 0.012}}}

// builders make a new timetable from nothing.
var builders = []recipe{
	// Plain annealing, which assumes nothing about the problem.
	{origin: fromNothing, learnEvery: 100_000,
		course: []climate{{0, 4, 0, 0.22}, {0.5, 7, 0, 0.09}, {0.9, 14, 0, 0.03}, frozen}},
	// Strong bonds group the events first, and fade as soft cost takes over.
	{origin: fromNothing, learnEvery: 100_000,
		course: []climate{{0, 5, 1.1, 0.2}, {0.5, 9, 0.6, 0.08}, {0.9, 14, 0.1, 0.036}, frozen}},
	// For a crowded week, where a group that forms at the wrong time could never leave it.
	// Waiting starts cheap, and quick learning makes it dear for the events that such a group shuts out.
	{origin: fromNothing, learnEvery: 3_000, shunUntil: 0.95,
		course: []climate{{0, 1.3, 0.03, 0.13}, {0.8, 1.95, 0.03, 0.13}, {0.9, 8, 0.02, 0.08}, frozen}},
	// For a roomy week, where waiting has to be cheap for groups to change their time.
	{origin: fromNothing, learnEvery: 100_000, shunUntil: 0.8,
		course: []climate{{0, 0.4, 0.3, 0.24}, {0.7, 0.8, 0.45, 0.13}, {0.9, 10, 0.1, 0.04}, frozen}},
}

// refiners rework the best timetable, from gently to roughly.
var refiners = []recipe{
	// A polish.
	{origin: fromBest, learnEvery: 30_000,
		course: []climate{{0, 8, 0.1, 0.06}, {0.85, 15, 0, 0.025}, frozen}},
	// Quick learning, for the few misfits of a crowded week.
	{origin: fromBest, learnEvery: 8_000,
		course: []climate{{0, 2.6, 0.05, 0.2}, {0.6, 4, 0.05, 0.12}, {0.9, 10, 0, 0.04}, frozen}},
	// Bonded groups hold while the rest melts.
	{origin: fromBest, learnEvery: 100_000,
		course: []climate{{0, 1, 0.4, 0.17}, {0.6, 2, 0.4, 0.09}, {0.9, 12, 0.05, 0.035}, frozen}},
	// The paper's mutation, on half of the week.
	{origin: fromMutant, learnEvery: 100_000,
		course: []climate{{0, 2, 0.6, 0.18}, {0.6, 5, 0.5, 0.08}, {0.9, 12, 0.05, 0.035}, frozen}},
}
