package pool

import (
	"cmp"
	"math/bits"

	"slotwise/solver"
	"slotwise/solver/model"
)

// The bytes of a worker's memory for each thing in a problem, garbage included.
// They are fitted to workers in Chromium, and err on the high side.
const (
	emptyWorker = 24 << 20

	perEvent, perStudent, perEnrolment = 1500, 300, 20
	// perClash covers the tables of clashes, of which there are up to three, and perBond the search for bonds.
	perClash, perBond, mostBonded = 12, 24, 400

	perTermEvent, perTermStudent, perTermEnrolment, perOption = 16_000, 5000, 200, 100
	// perPair is for the tables of two classes' times, which the general engine keeps within mostTables.
	perPair, mostTables = 60_000, 128 << 20
)

// Need estimates the most memory, in bytes, that a worker takes to search a problem.
func Need(p *model.Problem, algorithm solver.Algorithm) int64 {
	var enrolments, options int64
	for i := range p.Courses {
		c := &p.Courses[i]
		enrolments += int64(c.Meetings * len(c.Students))
		options += int64(c.Meetings * (len(c.Times) + len(c.Rooms) + len(c.Within)))
	}
	events, students := int64(len(p.Events)), int64(len(p.Students))
	if !p.OnPeriods() {
		var requests int64
		for _, offering := range p.Offerings {
			requests += int64(len(offering.Students))
		}
		return emptyWorker + events*perTermEvent + students*perTermStudent + max(enrolments, requests)*perTermEnrolment +
			options*perOption + min(events*perPair, mostTables)
	}
	clashes, row := meanClashes(p), events/8
	need := emptyWorker + students*perStudent + enrolments*perEnrolment +
		events*(perEvent+min(clashes*perClash, 3*row)+min(clashes, mostBonded)*perBond)
	if algorithm != "" && algorithm != solver.Auto {
		// The paper's algorithms keep whole rows of the conflict matrix, and a population.
		need += events * (2*row + 3*perEvent)
	}
	return need
}

// meanClashes estimates how many events each shares a student with. It follows a
// sample of 64 at once, a bit for each, so that the page makes one pass over the enrolments.
func meanClashes(p *model.Problem) int64 {
	if len(p.Events) == 0 {
		return 0
	}
	const sample = 64
	attends := make([]uint64, len(p.Students))
	for i := range sample {
		for _, student := range p.CourseOf(i * len(p.Events) / sample).Students {
			attends[student] |= 1 << i
		}
	}
	clashes := 0
	for i := range p.Courses {
		var met uint64
		for _, student := range p.Courses[i].Students {
			met |= attends[student]
		}
		clashes += bits.OnesCount64(met) * p.Courses[i].Meetings
	}
	return int64(clashes / sample)
}

// assumedGigabytes stands in where the browser does not tell the device's memory, as Firefox and Safari do not.
const assumedGigabytes = 4

// budget is the bytes that the page and its workers may take: half of the device's.
func budget(gigabytes float64) int64 {
	return int64(cmp.Or(gigabytes, assumedGigabytes) * (1 << 30) / 2)
}

// fitting is how many workers fit beside the page, which is taken to need as much as one of them. It is at least 1.
func fitting(need int64, gigabytes float64) int { return max(1, int(budget(gigabytes)/need)-1) }
