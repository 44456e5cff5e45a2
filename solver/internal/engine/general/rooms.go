package general

import (
	"slices"

	"slotwise/solver/model"
)

// rooms holds each room's bookings as bits. A bit stands for a moment of a weekday
// in a set of weeks that no time tells apart, and the moments are just enough
// that two times overlap exactly if they share a bit.
type rooms struct {
	booked []uint64
	guests [][]int32
	// openness tells, by time and room, whether the room is open then, once that has been asked.
	openness []uint8
	travel   *model.Travel
	// longestTrip is 0 if travel never matters.
	longestTrip int
}

// cells are some bits of one word of a room's bookings. Word is the index for room 0.
type cells struct {
	word int
	bits uint64
}

const (
	unasked = iota
	isOpen
	isClosed
)

func (b *board) layOutRooms() {
	count, weeks, bit := len(b.p.Rooms), weekClasses(b.times), 0
	for day := range model.MaxDays {
		points := meetingPoints(b.times, day)
		for i := range b.times {
			t := &b.times[i]
			if t.days>>day&1 == 0 {
				continue
			}
			var own uint64
			for class, set := range weeks {
				if t.weeks&set != 0 {
					own |= 1 << class
				}
			}
			first, _ := slices.BinarySearch(points, t.start)
			for point := first; point < len(points) && points[point] < t.end; point++ {
				at := bit + point*len(weeks)
				t.addCells(at/64*count, own<<(at%64))
				t.addCells((at/64+1)*count, own>>(64-at%64))
			}
		}
		bit += len(points) * len(weeks)
	}
	b.rooms = rooms{
		booked: make([]uint64, (bit/64+1)*count), guests: make([][]int32, count), openness: b.openness,
		travel: b.judge.Travel(), longestTrip: b.judge.Travel().Longest(),
	}
}

func (t *moment) addCells(word int, set uint64) {
	if last := len(t.cells) - 1; last >= 0 && t.cells[last].word == word {
		t.cells[last].bits |= set
	} else if set != 0 {
		t.cells = append(t.cells, cells{word, set})
	}
}

// weekClasses parts the weeks into sets that every time has all or none of.
func weekClasses(times []moment) []uint64 {
	classes := []uint64{^uint64(0)}
	for i := range times {
		for j, class := range classes {
			if inside := class & times[i].weeks; inside != 0 && inside != class {
				classes = append(classes, class&^inside)
				classes[j] = inside
			}
		}
	}
	var used uint64
	for i := range times {
		used |= times[i].weeks
	}
	return slices.DeleteFunc(classes, func(class uint64) bool { return class&used == 0 })
}

// meetingPoints lists the starts of a day that an end follows before another
// start does. Any two times that overlap are both under way at one of them.
func meetingPoints(times []moment, day int) []int16 {
	var starts, ends [24*60 + 1]bool
	for i := range times {
		if t := &times[i]; t.days>>day&1 != 0 {
			starts[t.start], ends[t.end] = true, true
		}
	}
	var points []int16
	latest := none
	for minute := range starts {
		if ends[minute] && latest != none {
			points, latest = append(points, int16(latest)), none
		}
		if starts[minute] {
			latest = minute
		}
	}
	return points
}

// vacant reports whether no event is in a room at a time.
func (b *board) vacant(time *moment, room int16) bool {
	if room == none {
		return true
	}
	for _, c := range time.cells {
		if b.booked[c.word+int(room)]&c.bits != 0 {
			return false
		}
	}
	return true
}

// open reports whether a place's room is open at its time.
func (b *board) open(e int32, at place) bool {
	ev := &b.events[e]
	room := ev.choices[at.choice].room
	if room == none {
		return true
	}
	known := &b.openness[int(ev.options[at.option].time)*len(b.p.Rooms)+int(room)]
	if *known == unasked {
		*known = isClosed
		if b.p.RoomOpen(int(e), b.modelPlace(e, at)) {
			*known = isOpen
		}
	}
	return *known == isOpen && (b.tenure == nil || b.tenure.lets(b, e, at))
}

func (b *board) occupy(e, time int32, room int16) {
	if room != none {
		b.flip(time, room)
		b.guests[room] = append(b.guests[room], e)
	}
}

func (b *board) vacate(e, time int32, room int16) {
	if room != none {
		b.flip(time, room)
		b.guests[room] = remove(b.guests[room], e)
	}
}

func (b *board) flip(time int32, room int16) {
	for _, c := range b.times[time].cells {
		b.booked[c.word+int(room)] ^= c.bits
	}
}
