package bitsliced

import (
	"cmp"
	"math"
	"slices"

	"slotwise/solver/internal/compiled"
)

// bondFinder looks for events that keep the same company yet share nobody, as
// parallel options do. Events so alike nearly always clash, so the few pairs
// that do not are valuable partners: together they shut few others out of a slot.
//
// Likeness is the cosine of two events' profiles. How often pairs of each
// likeness clash is measured on the problem itself, and sets the bond's strength.
// The work is done one event at a time, and in integers to be the same everywhere.
type bondFinder struct {
	in        *compiled.Instance
	clashes   *clashTable
	byStudent [][]int
	// profiles weighs, for each event, the others by the students they share with
	// it. holders is the same matrix by column.
	profiles, holders [][]weight
	compared          int
	sums              []int32
	pairs, apart      [grades]int64
	candidates        []candidate
}

type weight struct{ event, value int32 }

type candidate struct{ first, second, grade int32 }

const (
	grades = 64
	// mostPartners is how many bonds each event proposes.
	mostPartners = 40
	// unitProfile is the length of a profile; its square fits an int32.
	unitProfile = 1 << 14
	// mostBondWork caps the work, in steps, that finding bonds is worth.
	mostBondWork = 500_000_000
	// sumsPerStep is how many additions take about as long as one step of the search.
	sumsPerStep = 4
)

func newBondFinder(w *walk) *bondFinder {
	events := len(w.events)
	return &bondFinder{
		in: w.in, clashes: &w.clashes, byStudent: w.in.Problem.EventsByStudent(),
		holders: make([][]weight, events), sums: make([]int32, events),
	}
}

// bondWork estimates the steps that finding bonds takes.
func (w *walk) bondWork() int64 {
	work := int64(0)
	for _, degree := range w.degrees {
		work += int64(degree)*int64(degree) + 8*int64(len(w.degrees))
	}
	return work / sumsPerStep
}

// advance does one event's part of the work, and returns how many steps that was worth.
func (f *bondFinder) advance() int64 {
	clear(f.sums)
	if len(f.profiles) < len(f.sums) {
		return int64(f.profile(len(f.profiles))+len(f.sums))/sumsPerStep + 1
	}
	f.compared++
	return int64(f.compare(f.compared-1)+8*len(f.sums))/sumsPerStep + 1
}

func (f *bondFinder) done() bool { return f.compared == len(f.sums) }

// profile takes the square root of each count of shared students, so that a few
// large overlaps do not drown out the rest.
func (f *bondFinder) profile(event int) (work int) {
	for _, student := range f.in.Problem.CourseOf(event).Students {
		for _, other := range f.byStudent[student] {
			f.sums[other]++
		}
		work += len(f.byStudent[student])
	}
	total := work - int(f.sums[event])
	var profile []weight
	for other, shared := range f.sums {
		if shared > 0 && other != event {
			value := int32(math.Sqrt(float64(shared)/float64(total)) * unitProfile)
			profile = append(profile, weight{int32(other), value})
			f.holders[other] = append(f.holders[other], weight{int32(event), value})
		}
	}
	f.profiles = append(f.profiles, profile)
	return work
}

// compare grades the event's likeness to every other, and keeps its likeliest partners.
func (f *bondFinder) compare(event int) (work int) {
	for _, own := range f.profiles[event] {
		for _, other := range f.holders[own.event] {
			f.sums[other.event] += own.value * other.value
		}
		work += len(f.holders[own.event])
	}
	var partners [grades]int
	for other, sum := range f.sums {
		grade := int32(math.Sqrt(float64(sum)) * (grades - 1) / unitProfile)
		f.sums[other] = none
		if other == event {
			continue
		}
		f.pairs[grade]++
		if !f.in.Clash(event, other) {
			f.apart[grade]++
		}
		if !f.clashes.clash(event, other) {
			f.sums[other] = grade
			partners[grade]++
		}
	}
	lowest := int32(grades)
	for kept := 0; lowest > 1 && kept+partners[lowest-1] <= mostPartners; lowest-- {
		kept += partners[lowest-1]
	}
	for other, grade := range f.sums {
		if grade >= lowest {
			f.candidates = append(f.candidates, candidate{int32(min(event, other)), int32(max(event, other)), grade})
		}
	}
	return work
}

// strengths gives each grade the evidence that not clashing carries: the log of
// how rare that is among pairs of the grade that lie in different slots.
func (f *bondFinder) strengths() (strengths [grades]int32) {
	together, strongest := 1/float64(f.in.Slots+1), int32(0)
	for grade := range strengths {
		apart := float64(f.apart[grade]+2) / float64(f.pairs[grade]+2)
		strongest = max(strongest, int32(-256*math.Log(max(apart-together, together/2)/(1-together))))
		strengths[grade] = strongest
	}
	return strengths
}

// bonds returns the bonds of each event, once the finder is done.
func (f *bondFinder) bonds() [][]bond {
	const weakest = 16
	strengths := f.strengths()
	slices.SortFunc(f.candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.first, b.first), cmp.Compare(a.second, b.second))
	})
	bonds := make([][]bond, len(f.sums))
	for _, c := range slices.Compact(f.candidates) {
		if strength := strengths[c.grade]; strength >= weakest {
			bonds[c.first] = append(bonds[c.first], bond{c.second, strength})
			bonds[c.second] = append(bonds[c.second], bond{c.first, strength})
		}
	}
	return bonds
}
