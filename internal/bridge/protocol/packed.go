package protocol

import (
	"encoding/binary"

	"slotwise/solver/model"
)

// Places is a timetable in four bytes an event: two for the slot, two for the room.
type Places []byte

const placeSize = 4

// Pack packs a timetable.
func Pack(t model.Timetable) Places {
	places := make(Places, 0, placeSize*len(t))
	for _, place := range t {
		places = binary.LittleEndian.AppendUint32(places, uint32(place.Slot+1)|uint32(place.Room+1)<<16)
	}
	return places
}

// Unpack returns the timetable.
func (p Places) Unpack() model.Timetable {
	t := make(model.Timetable, len(p)/placeSize)
	for event := range t {
		place := binary.LittleEndian.Uint32(p[placeSize*event:])
		t[event] = model.Place{Slot: int(uint16(place)) - 1, Room: int(place>>16) - 1}
	}
	return t
}

// Rosters is a sectioning as varints: for each course, a count and then its students.
type Rosters []byte

// PackRosters packs a sectioning.
func PackRosters(s model.Sectioning) Rosters {
	var rosters Rosters
	for _, students := range s {
		rosters = binary.AppendUvarint(rosters, uint64(len(students)))
		for _, student := range students {
			rosters = binary.AppendUvarint(rosters, uint64(student))
		}
	}
	return rosters
}

// Unpack returns the sectioning.
func (r Rosters) Unpack() model.Sectioning {
	next := func() int {
		number, size := binary.Uvarint(r)
		r = r[max(size, 0):]
		return int(number)
	}
	var s model.Sectioning
	for len(r) > 0 {
		var students []int
		if count := min(next(), len(r)); count > 0 {
			students = make([]int, count)
		}
		for i := range students {
			students[i] = next()
		}
		s = append(s, students)
	}
	return s
}
