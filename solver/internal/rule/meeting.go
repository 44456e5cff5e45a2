package rule

import "math/bits"

// Changeover is the longest gap between two classes, in minutes, that is not a break.
const Changeover = 15

// Meeting is a placed event as the rules see it.
type Meeting struct {
	// Weeks has bit 0 for the term's first week, and Days for the week's first day.
	Weeks uint64
	Days  uint8
	// Late is set if it reaches into the last period of a day.
	Late bool
	// Avoided is set if it meets in the periods that the rule names.
	Avoided bool
	// Further is how many more classes than one it counts as: where comfort goes by periods, those after its first.
	Further uint8
	// Start and End are minutes after midnight.
	Start, End int
	// Room is -1 if it has none. Short is the seats that its room lacks, and Spare those that it has over.
	Room, Short, Spare int
	// Rank is the position of its item in the rule's list, and Of the number of
	// meetings that its course has.
	Rank, Of int
	// Event says which it is, though no kind needs to know.
	Event int
}

// SharesDate reports whether there is a date on which both meet.
func (m *Meeting) SharesDate(other *Meeting) bool {
	return m.Days&other.Days != 0 && m.Weeks&other.Weeks != 0
}

// Apart reports whether the two leave at least gap minutes between them on every date.
func (m *Meeting) Apart(other *Meeting, gap int) bool {
	return m.End+gap <= other.Start || other.End+gap <= m.Start || !m.SharesDate(other)
}

// Precedes reports whether the first date of m is over before that of the other starts.
func (m *Meeting) Precedes(other *Meeting) bool {
	if own, theirs := m.Weeks&-m.Weeks, other.Weeks&-other.Weeks; own != theirs {
		return own < theirs
	}
	if own, theirs := m.Days&-m.Days, other.Days&-other.Days; own != theirs {
		return own < theirs
	}
	return m.End <= other.Start
}

// EachDate visits each different day that the meetings make in a term of so many
// weeks, with the number of dates that are like it. The meetings keep their
// order. It returns the buffer, which may be nil, for use in the next call.
func EachDate(meetings []Meeting, weeks int, buffer []Meeting, visit func(day []Meeting, dates int)) []Meeting {
	for days := daysOf(meetings); days != 0; days &= days - 1 {
		weekday := days & -days
		for left := ^uint64(0) >> (64 - weeks); left != 0; {
			week, alike := left&-left, left
			buffer = buffer[:0]
			for i := range meetings {
				switch m := &meetings[i]; {
				case m.Days&weekday == 0:
				case m.Weeks&week != 0:
					buffer, alike = append(buffer, *m), alike&m.Weeks
				default:
					alike &^= m.Weeks
				}
			}
			if left &^= alike; len(buffer) > 0 {
				visit(buffer, bits.OnesCount64(alike))
			}
		}
	}
	return buffer
}

func daysOf(meetings []Meeting) (days uint8) {
	for i := range meetings {
		days |= meetings[i].Days
	}
	return days
}

// firstBlock returns how many of a day's meetings follow on from the first with
// at most slack minutes between them, and when the last of those ends.
func firstBlock(day []Meeting, slack int) (length, end int) {
	length, end = 1, day[0].End
	for ; length < len(day) && day[length].Start <= end+slack; length++ {
		end = max(end, day[length].End)
	}
	return length, end
}

// classes counts some meetings as the comforts do.
func classes(meetings []Meeting) int {
	count := len(meetings)
	for i := range meetings {
		count += int(meetings[i].Further)
	}
	return count
}

func load(day []Meeting) (minutes int) {
	for i := range day {
		minutes += day[i].End - day[i].Start
	}
	return minutes
}

// steps counts some minutes, if there are any, in fives, as ITC-2019 does.
func steps(minutes int) int { return (max(0, minutes) + 4) / 5 }
