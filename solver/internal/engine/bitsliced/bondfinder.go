package bitsliced

import (
	"math"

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
	// met lists the events whose sums may not be 0: all of them, unless clashes are few.
	met          []int32
	seen         compiled.Bitset
	pairs, apart [grades]int64
	candidates   []candidate
}

type weight struct{ event, value int32 }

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
	f := &bondFinder{
		in: w.in, clashes: &w.clashes, byStudent: w.in.Problem.EventsByStudent(),
		holders: make([][]weight, events), sums: make([]int32, events), seen: compiled.NewBitset(events),
	}
	if w.clashes.lists == nil {
		for event := range events {
			f.met = append(f.met, int32(event))
		}
	}
	return f
}

// bondWork estimates the steps that finding bonds takes.
func (w *walk) bondWork() int64 {
	work := int64(0)
	for _, degree := range w.degrees {
		products, met := int64(degree)*int64(degree), int64(len(w.degrees))
		if w.clashes.lists != nil {
			met = min(met, products)
		}
		work += products + 8*met
	}
	return work / sumsPerStep
}

// advance does one event's part of the work, and returns how many steps that was worth.
func (f *bondFinder) advance() int64 {
	for _, other := range f.met {
		f.sums[other] = 0
	}
	if len(f.profiles) < len(f.sums) {
		return int64(f.profile(len(f.profiles))+len(f.met))/sumsPerStep + 1
	}
	f.compared++
	return int64(f.compare(f.compared-1)+8*len(f.met))/sumsPerStep + 1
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
	if f.clashes.lists != nil {
		f.met = f.in.Events[event].Clashes.AppendTo(f.met[:0])
	}
	var profile []weight
	for _, other := range f.met {
		if shared := f.sums[other]; shared > 0 && int(other) != event {
			value := int32(math.Sqrt(float64(shared)/float64(total)) * unitProfile)
			profile = append(profile, weight{other, value})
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
	if f.clashes.lists != nil {
		f.meet(event)
	}
	var partners [grades]int
	for _, met := range f.met {
		other := int(met)
		grade := int32(math.Sqrt(float64(f.sums[other])) * (grades - 1) / unitProfile)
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
	for _, other := range f.met {
		if grade := f.sums[other]; grade >= lowest {
			f.candidates = append(f.candidates, candidate{min(int32(event), other), max(int32(event), other), grade})
		}
	}
	return work
}

// meet lists the events that clash with this one or with its company, and
// counts all the others at once, since they have nothing in common with it.
func (f *bondFinder) meet(event int) {
	f.met = f.in.Events[event].Clashes.AppendTo(f.met[:0])
	for _, other := range f.met {
		f.seen.Add(int(other))
	}
	for _, own := range f.profiles[event] {
		for _, other := range f.holders[own.event] {
			if !f.seen.Has(int(other.event)) {
				f.seen.Add(int(other.event))
				f.met = append(f.met, other.event)
			}
		}
	}
	for _, other := range f.met {
		f.seen.Remove(int(other))
	}
	strangers := int64(len(f.sums) - len(f.met))
	f.pairs[0] += strangers
	f.apart[0] += strangers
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
	strengths := f.strengths()
	return bondsBetween(f.candidates, len(f.sums), func(grade int32) int32 { return strengths[grade] })
}
