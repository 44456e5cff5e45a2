package protocol_test

import (
	"fmt"
	"reflect"
	"slices"
	"testing"
	"time"

	"slotwise/internal/bridge/protocol"
	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func roundTrip[T any](t *testing.T, value T) T {
	t.Helper()
	body, err := protocol.Encode(value)
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := protocol.Decode[T](body)
	if err != nil {
		t.Fatal(err)
	}
	return decoded
}

func TestSearchRequestArrivesWhole(t *testing.T) {
	p, planted, err := generate.University(generate.UniversityOptions{Meetings: 900, Rooms: 50, Students: 4000, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	options := solver.Options{Time: time.Second, Seed: 1 << 63, From: planted, Memetic: &solver.MemeticParameters{}}
	sent := protocol.SearchRequest{Problem: p, Options: options}
	sent.Options.Progress = func(solver.Snapshot) {}

	got := roundTrip(t, sent)
	if !reflect.DeepEqual(got.Options, options) {
		t.Errorf("options are %+v, want %+v", got.Options, options)
	}
	// Printing does not tell an empty list from none, and nor does the model.
	if fmt.Sprint(*got.Problem) != fmt.Sprint(*p) {
		t.Error("the problem changed on the way")
	}
}

func TestReportHoldsThePlacesAtTheLimits(t *testing.T) {
	best := model.Timetable{model.Nowhere(), {}, {Slot: model.MaxTimes - 1, Room: model.MaxRooms - 1}}
	current := slices.Clone(best)
	slices.Reverse(current)
	want := solver.Snapshot{Best: best, Current: current, Sections: model.Sectioning{nil, {0, model.MaxStudents - 1}, nil}, Steps: 7, Score: model.Score{Soft: 3}, Population: &solver.Population{}}
	if got := roundTrip(t, protocol.NewReport(want)).Snapshot(); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestReportHoldsEveryFigure(t *testing.T) {
	want := solver.Snapshot{Best: model.Timetable{}, Current: model.Timetable{}, Population: &solver.Population{}}
	next := 0
	for _, figures := range []reflect.Value{reflect.ValueOf(&want).Elem(), reflect.ValueOf(&want.Score).Elem(), reflect.ValueOf(want.Population).Elem()} {
		for _, field := range reflect.VisibleFields(figures.Type()) {
			switch next++; figures.FieldByIndex(field.Index).Kind() {
			case reflect.Int, reflect.Int64:
				figures.FieldByIndex(field.Index).SetInt(int64(next) << 33)
			case reflect.Float64:
				figures.FieldByIndex(field.Index).SetFloat(float64(next) / 7)
			case reflect.Bool:
				figures.FieldByIndex(field.Index).SetBool(true)
			default:
			}
		}
	}
	if got := roundTrip(t, protocol.NewReport(want)).Snapshot(); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	whole, _ := protocol.NewReport(want).GobEncode()
	if new(protocol.Report).GobDecode(whole[:len(whole)-1]) == nil {
		t.Error("a cut report was accepted")
	}
}

func TestCutMessageIsAnError(t *testing.T) {
	body, err := protocol.Encode("a sample")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := protocol.Decode[string](body[:len(body)-1]); err == nil {
		t.Error("a cut message was decoded")
	}
}

func TestSharedTimesArriveShared(t *testing.T) {
	times := []model.TimeOption{{Time: model.Time{Days: 5, Start: 540, End: 590, Weeks: 1}}, {Time: model.Time{Days: 5, Start: 600, End: 650, Weeks: 1}}}
	p := &model.Problem{Courses: slices.Repeat([]model.Course{{Name: "A", Times: times}}, 500)}
	p.Courses[498].Times, p.Courses[499].Times = times[:1], nil
	got := roundTrip(t, p)
	if !reflect.DeepEqual(got, p) || len(p.Courses[1].Times) != len(times) {
		t.Fatal("the problem changed, on the way or at home")
	}
	if &got.Courses[0].Times[0] != &got.Courses[497].Times[0] {
		t.Error("each course has its own copy of the times")
	}
}
