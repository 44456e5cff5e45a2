package rule

import (
	"strings"
	"testing"
)

const mon, tue, wed = 1, 2, 4

// at is a meeting in room 0 in both weeks of a term of two, with its hours as 930 for 09:30.
func at(days uint8, start, end int, edits ...func(*Meeting)) Meeting {
	m := Meeting{Days: days, Weeks: 3, Start: start/100*60 + start%100, End: end/100*60 + end%100, Of: 1}
	for _, edit := range edits {
		edit(&m)
	}
	return m
}

func weeks(set uint64) func(*Meeting) { return func(m *Meeting) { m.Weeks = set } }
func room(index int) func(*Meeting)   { return func(m *Meeting) { m.Room = index } }
func second(m *Meeting)               { m.Rank = 1 }
func late(m *Meeting)                 { m.Late = true }

type tenMinutesApart struct{}

func (tenMinutesApart) Between(a, b int) int { return 10 * min(1, (a-b)*(a-b)) }

func TestEachKindHoldsAndBreaks(t *testing.T) {
	nine := at(mon, 900, 1000)
	type list = []Meeting
	cases := map[*Kind]struct {
		values        []int
		holds, breaks list
		by            int
	}{
		&SameStart:      {nil, list{nine, at(tue, 900, 1100)}, list{nine, nine, at(mon, 905, 1000)}, 2},
		&SameTime:       {nil, list{nine, at(tue, 830, 1000)}, list{nine, at(mon, 930, 1030)}, 1},
		&DifferentTime:  {nil, list{nine, at(mon, 1000, 1100)}, list{nine, at(tue, 955, 1100)}, 1},
		&SameDays:       {nil, list{nine, at(mon|wed, 1400, 1500)}, list{at(mon|tue, 900, 1000), at(mon|wed, 900, 1000)}, 1},
		&DifferentDays:  {nil, list{nine, at(tue|wed, 900, 1000)}, list{at(mon, 900, 1000, weeks(1)), at(mon, 1400, 1500, weeks(2))}, 1},
		&SameWeeks:      {nil, list{nine, at(tue, 900, 1000, weeks(2))}, list{at(mon, 900, 1000, weeks(1)), at(mon, 900, 1000, weeks(2))}, 1},
		&DifferentWeeks: {nil, list{at(mon, 900, 1000, weeks(1)), at(mon, 900, 1000, weeks(2))}, list{nine, at(tue, 900, 1000, weeks(2))}, 1},
		&SameRoom:       {nil, list{nine, nine}, list{nine, at(tue, 900, 1000, room(-1))}, 1},
		&DifferentRoom:  {nil, list{nine, at(mon, 900, 1000, room(1))}, list{nine, at(tue, 900, 1000)}, 1},
		&Together:       {nil, list{nine, at(mon|tue, 955, 1100)}, list{nine, at(mon, 1000, 1100)}, 1},
		&NotTogether:    {nil, list{at(mon, 900, 1000, weeks(1)), at(mon, 900, 1000, weeks(2))}, list{nine, at(mon, 955, 1100)}, 1},
		&SameAttendees:  {nil, list{nine, at(mon, 1010, 1100, room(1))}, list{nine, at(mon, 1005, 1100, room(1))}, 1},
		&Clash:          {nil, list{nine, at(mon, 1000, 1100)}, list{nine, at(mon, 1000, 1100, room(1))}, 1},
		&InOrder:        {nil, list{at(wed, 900, 1000), at(mon, 900, 1000, weeks(2))}, list{at(tue, 900, 1000), at(mon|wed, 1400, 1500)}, 1},
		&WorkDay:        {[]int{240}, list{nine, at(mon, 1200, 1300), at(tue, 1700, 1800)}, list{nine, at(mon, 1205, 1305)}, 1},
		&MinGap:         {[]int{30}, list{nine, at(mon, 1030, 1100)}, list{nine, at(mon, 1025, 1100)}, 1},
		&MaxDays:        {[]int{1}, list{nine, at(mon, 1400, 1500)}, list{nine, at(tue|wed, 900, 1000)}, 2},
		&MinDays:        {[]int{3}, list{nine, at(tue|wed, 900, 1000)}, list{nine, at(mon, 1400, 1500)}, 2},
		&MaxDayLoad:     {[]int{120}, list{nine, at(mon, 1400, 1500)}, list{nine, at(mon, 1400, 1515, weeks(2))}, 3},
		&MaxDayClasses:  {[]int{1}, list{nine, at(tue, 900, 1000)}, list{nine, at(mon, 1400, 1500), at(mon, 1600, 1700, weeks(2))}, 3},
		&MaxBreaks:      {[]int{0, 10}, list{nine, at(mon, 1010, 1100)}, list{at(mon, 1015, 1100), nine}, 2},
		&MaxBlock:       {[]int{90, 10}, list{at(mon, 900, 1200), at(mon, 900, 1100)}, list{nine, at(mon, 1010, 1100, weeks(1))}, 1},
		&After:          {nil, list{at(wed, 900, 1000), nine, at(tue, 900, 1000, second)}, list{at(tue, 900, 1000), at(mon, 900, 1000, second)}, 1},
		&Overfull:       {nil, list{nine}, list{nine, {Short: 3}, {Short: 4}}, 7},
		&Isolated:       {nil, list{nine, at(mon, 1000, 1100)}, list{nine, at(mon, 1000, 1100, weeks(1)), at(mon, 1400, 1500)}, 3},
		&FewRooms:       {nil, list{nine, nine}, list{nine, at(tue, 900, 1000, room(1)), at(wed, 900, 1000, room(1)), at(wed, 1400, 1500, room(2))}, 2},
		&InARow:         {nil, list{at(mon, 900, 1300), at(mon, 1300, 1400)}, list{nine, at(mon, 1015, 1100), at(mon, 1100, 1200)}, 2},
		&SingleClass:    {nil, list{nine, at(mon, 1400, 1500)}, list{at(mon|tue, 900, 1000), at(mon, 1400, 1500, weeks(1))}, 3},
		&MinDayLoad:     {[]int{120}, list{nine, at(mon, 1400, 1500)}, list{nine, at(mon, 1400, 1500, weeks(1))}, 12},
		&MaxGaps:        {[]int{60}, list{nine, at(mon, 1015, 1100), at(mon, 1200, 1300)}, list{nine, at(mon, 1030, 1100), at(mon, 1200, 1300)}, 12},
		&MaxDayLength:   {[]int{240}, list{nine, at(mon, 1200, 1300), at(tue, 1700, 1800)}, list{nine, at(mon, 1205, 1305, weeks(2))}, 1},
		&Break:          {[]int{45, 720, 840}, list{at(mon, 1100, 1230), at(mon, 1315, 1500)}, list{at(mon|tue, 1230, 1300), at(mon, 1330, 1500)}, 2},
		&BackToBack:     {nil, list{at(mon, 1015, 1100), nine}, list{nine, at(mon, 1020, 1100), at(tue, 1000, 1100)}, 3},
		&MinDaysApart:   {[]int{2}, list{nine, at(wed, 900, 1000)}, list{nine, at(mon|tue, 1400, 1500)}, 3},
		&SpareSeats:     {nil, list{nine}, list{nine, {Spare: 3}}, 3},
		&Avoid:          {nil, list{nine}, list{nine, {Avoided: true}}, 1},
		&LastPeriod:     {nil, list{nine}, list{nine, at(mon|wed, 1700, 1800, late)}, 4},
	}
	for _, kind := range All {
		c, tested := cases[kind]
		if !tested || Named(kind.Name) != kind || len(c.values) != len(kind.Values) || strings.TrimSpace(kind.Demand(c.values)) == "" {
			t.Errorf("%s needs a case here, a name of its own and a demand", kind.Name)
			continue
		}
		if holds, breaks := kind.Broken(c.holds, c.values, 2, tenMinutesApart{}), kind.Broken(c.breaks, c.values, 2, tenMinutesApart{}); holds != 0 || breaks != c.by {
			t.Errorf("%s is broken by %d and %d, want 0 and %d", kind.Name, holds, breaks, c.by)
		}
	}
}

func TestWishOnDaysDividesByTheWeeksLast(t *testing.T) {
	if day, pair := MaxBreaks.Cost(5, 3, 4), MinGap.Cost(5, 3, 4); day != 3 || pair != 15 {
		t.Errorf("the costs are %d and %d, want 3 and 15", day, pair)
	}
}
