//go:build !js

package main

import (
	"context"
	"math/rand/v2"
	"time"

	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

// scale runs problems ten times the size of the benchmarks.
func (b *bench) scale(ctx context.Context) error {
	huge := generate.InstanceOptions{Events: 10_000, Rooms: 250, Students: 10_000, Seed: 1}
	defer b.closePool()
	return b.runSets(ctx, []set{{"scale", solver.GoalFeasible, time.Minute, []instance{
		{name: "university of 3,000 meetings", load: func() (*model.Problem, error) {
			p, _, err := generate.University(generate.UniversityOptions{Meetings: 3000, Rooms: 150, Students: 20_000, Seed: 1})
			return p, err
		}},
		{name: "university of 30,000 meetings", load: func() (*model.Problem, error) {
			p, _, err := generate.University(generate.UniversityOptions{Meetings: 30_000, Rooms: 1500, Students: 200_000, Seed: 1})
			return p, err
		}},
		{name: "strict term of 3,000 classes", load: func() (*model.Problem, error) {
			p, _, _, err := generate.Term(generate.TermOptions{Classes: 3000, Students: 20_000, Seed: 1, Strict: true})
			return p, err
		}},
		{name: "10,000 events, 20 a student in circles", load: func() (*model.Problem, error) {
			p, _, err := generate.Instance(huge)
			return p, err
		}},
		{name: "10,000 events, 14 a student at random", load: func() (*model.Problem, error) { return scattered(huge, 14) }},
	}}})
}

// scattered generates an instance, then lets each student choose events of the
// planted timetable independently of everyone else. That gives far more clashes
// than the generator's circles of like students do.
func scattered(options generate.InstanceOptions, perStudent int) (*model.Problem, error) {
	p, planted, err := generate.Instance(options)
	if err != nil {
		return nil, err
	}
	seats := make([][]int, len(p.Week))
	for event, place := range planted {
		p.CourseOf(event).Students = nil
		for range p.Rooms[place.Room].Capacity {
			seats[place.Slot] = append(seats[place.Slot], event)
		}
	}
	random := rand.New(rand.NewPCG(options.Seed, 0))
	for student := range p.Students {
		for _, slot := range random.Perm(len(seats))[:perStudent] {
			free := seats[slot]
			seat := random.IntN(len(free))
			course := p.CourseOf(free[seat])
			course.Students = append(course.Students, student)
			free[seat], seats[slot] = free[len(free)-1], free[:len(free)-1]
		}
	}
	return p, nil
}
