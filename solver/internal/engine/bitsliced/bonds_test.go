package bitsliced

import (
	"math"
	"testing"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

func (w *walk) bondBy(f finder) *walk {
	for !f.done() {
		f.advance()
	}
	w.setBonds(f.bonds())
	return w
}

func bondedWalk(p *model.Problem, seed uint64) *walk {
	w := newWalk(compiled.New(p, nil), search.Config{Seed: seed})
	w.load(placedTimetable(p, seed))
	return w.bondBy(newBondFinder(&w))
}

func TestParallelOptionsAreBondedAndStrangersAreNot(t *testing.T) {
	// Two programmes of ten courses; in each, the students take the first or the second, and all the rest.
	const courses, students = 10, 6
	p := &model.Problem{Week: model.DefaultWeek(), Rooms: []model.Room{{Capacity: 9}, {Capacity: 9}}}
	for programme := range 2 {
		for number := range courses {
			course := model.Course{Meetings: 1, Length: 1}
			for student := range students {
				if number >= 2 || student%2 == number {
					course.Students = append(course.Students, programme*students+student)
				}
			}
			p.Courses = append(p.Courses, course)
		}
		for range students {
			p.Students = append(p.Students, model.Student{Count: 1})
		}
	}
	p.Events = model.EventsOf(p.Courses)
	w := bondedWalk(p, 1)
	plain := w.bonds
	for name, bonds := range map[string]bondTable{"plain": plain, "sharp": w.bondBy(newSharpFinder(w)).bonds} {
		if options, strangers, clashing := bonds.between(0, 1), bonds.between(0, courses), bonds.between(0, 2); options <= 0 || strangers != 0 || clashing != 0 {
			t.Errorf("%s: options %d, strangers %d, clashing %d", name, options, strangers, clashing)
		}
	}
}

func TestSweepingInvertsTheMatrixOfSharedStudents(t *testing.T) {
	for seed := range uint64(10) {
		w := bondedWalk(randomProblem(seed), seed)
		before, after := newSharpFinder(w), newSharpFinder(w)
		w.bondBy(after)
		for a := range w.events {
			for b := range w.events {
				product, want := 0.0, 0.0
				for via := range w.events {
					product -= before.at(a, via) * after.at(via, b)
				}
				if a == b {
					want = 1
				}
				if math.Abs(product-want) > 1e-6 {
					t.Fatalf("seed %d: the product has %g at %d, %d", seed, product, a, b)
				}
			}
		}
	}
}

func TestTablesMatchARecountAfterMoves(t *testing.T) {
	for seed := range uint64(40) {
		w := bondedWalk(randomProblem(seed), seed)
		if seed%2 == 1 {
			w.bondBy(newSharpFinder(w))
		}
		w.resetPrices()
		w.trackSoftCost()
		w.temperature, w.bondPrice, w.softPrice = meanPrice/2, meanPrice/8, meanPrice
		for range 500 {
			w.move()
		}
		w.clashes.settle()
		for event := range w.events {
			for slot := range w.in.Slots {
				pull, clashes := 0, 0
				for other, o := range w.events {
					if int(o.slot) == slot {
						pull += w.bonds.between(other, event)
					}
					if o.slot != none && int(o.slot) <= slot && slot < int(o.slot+o.length) && w.clashes.clash(event, other) {
						clashes++
					}
				}
				if got := w.bonds.at(event, slot); got != pull {
					t.Fatalf("seed %d: event %d has a pull of %d to slot %d, want %d", seed, event, got, slot, pull)
				}
				for most := range mostCounted + 1 {
					if got := w.clashes.mayHaveAtMost(most, event, slot); got != (clashes%16 <= most) {
						t.Fatalf("seed %d: event %d has %d clashes in slot %d, but at most %d is %v", seed, event, clashes, slot, most, got)
					}
				}
			}
		}
	}
}
