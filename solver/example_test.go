package solver_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"slotwise/solver"
	"slotwise/solver/model"
)

// Two courses share a student and one room, and the second must follow the first.
func ExampleSolve() {
	problem := &model.Problem{
		Week: model.Week{
			{Day: time.Monday, Start: 9 * 60, End: 10 * 60},
			{Day: time.Monday, Start: 10 * 60, End: 11 * 60},
		},
		Rooms:    []model.Room{{Name: "Hall", Capacity: 30}},
		Students: []model.Student{{Name: "First years", Count: 25}},
		Courses: []model.Course{
			{Name: "Practice", Students: []int{0}, Meetings: 1, Length: 1, After: []int{1}},
			{Name: "Theory", Students: []int{0}, Meetings: 1, Length: 1},
		},
		Weights: model.DefaultWeights(),
	}
	problem.Events = model.EventsOf(problem.Courses)

	result, err := solver.Solve(context.Background(), problem, solver.Options{Goal: solver.GoalFeasible})
	if err != nil {
		log.Fatal(err)
	}
	for event, place := range result.Best {
		fmt.Println(problem.EventName(event), problem.Week.Label(place.Slot), problem.Rooms[place.Room].Name)
	}
	// Output:
	// Practice Mon 10:00 Hall
	// Theory Mon 09:00 Hall
}
