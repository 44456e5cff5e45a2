package workspace

import (
	"slices"
	"testing"

	"slotwise/solver/format/input"
)

// busyTeacher has Teacher 1 in two rooms at once, and North 3 free then.
const busyTeacher = `CRN,Course,Section,Days,Time,Building,Room,Instructor
1,BIO 100,1,MWF,9:00AM-9:50AM,North,1,Teacher 1
2,CHE 100,1,MWF,9:00AM-9:50AM,North,2,Teacher 1
3,ART 100,1,MWF,1:00PM-1:50PM,North,3,Teacher 2
`

func TestScheduleKeepsADoubleBookingUntilItsClassIsRetimed(t *testing.T) {
	result := input.Read([]input.File{{Name: "autumn.csv", Data: []byte(busyTeacher)}}, input.Options{})
	if err := result.Err(); err != nil {
		t.Fatal(err)
	}
	filed := result.Found[0].Timetable
	w := New(result.Found[0].Problem, filed)
	morning, afternoon := filed[0].Slot, filed[2].Slot
	if hold := w.Hold(0); !hold.Free(at(morning, filed[2].Room)) || hold.Free(at(morning, filed[1].Room)) {
		t.Error("at its own time, a class should be free to take an empty room, and no other")
	}
	for _, step := range []struct {
		slot, room int
		gain       string
	}{
		{morning, filed[2].Room, "1 move. No class changes its time."},
		{afternoon, filed[0].Room, "1 move: double bookings fall from 1 to 0. 1 class changes its time."},
	} {
		move(w, 0, at(step.slot, step.room))
		if gain := w.Gain(w.Filed(), nil); gain != step.gain || !slices.Equal(w.Filed(), filed) {
			t.Errorf("the gain since %v is %q, want %q", w.Filed(), gain, step.gain)
		}
	}
}
