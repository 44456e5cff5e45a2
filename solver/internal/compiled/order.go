package compiled

import "slotwise/solver/model"

// addOrder turns the order of courses into an order of events: one meeting of
// the earlier course, its lead, goes before every meeting of the later one.
// Meetings are interchangeable, so this loses no timetable.
func (in *Instance) addOrder(meetings [][]int, from model.Timetable) {
	for later, events := range meetings {
		for _, earlier := range in.Problem.Courses[later].After {
			lead := in.lead(meetings[earlier], from)
			for _, event := range events {
				in.Events[event].Earlier = append(in.Events[event].Earlier, int32(lead))
				in.Events[lead].Later = append(in.Events[lead].Later, int32(event))
				if event == lead {
					in.Events[event].Starts = model.SlotSet{}
				}
			}
		}
	}
}

// lead picks the meeting that stands for a course's earliest: one with no place
// yet, since that can still go anywhere, or else the one that is earliest now.
func (in *Instance) lead(events []int, from model.Timetable) int {
	slotOf := func(event int) int {
		if pinned := in.Events[event].Pin.Slot; pinned != model.None || from == nil {
			return pinned
		}
		return from[event].Slot
	}
	lead := events[0]
	for _, event := range events[1:] {
		if slotOf(event) < slotOf(lead) {
			lead = event
		}
	}
	return lead
}
