package audit

import (
	"cmp"
	"slices"
	"time"

	"slotwise/solver/model"
)

// A week, day or hour with less than one part in quietRatio of the busiest one's use is a quiet one.
const quietRatio = 5

// Use says how much the rooms are used in a mean week. A class that meets in half
// of the weeks counts half, and a double-booked room counts once.
type Use struct {
	// Rooms counts those that are open at some time, or hold a class.
	Rooms int
	// Weeks are those of the mean. It leaves out the quiet ones, such as a break, or the tail of one long course.
	Weeks model.WeekSet
	// Hours runs from the first hour in use to the last, as 8 for 08:00–09:00.
	Hours []int
	Days  []DayUse
	// Core holds the days and hours that are not quiet, and Share the part of them for which a room is in use.
	Core  model.Time
	Share float64
	// ByBuilding and ByRoom come with the most used first. ByBuilding is empty if no room names its building.
	ByBuilding, ByRoom []Load
}

// DayUse holds the share of the rooms that is in use in each of [Use.Hours], from 0 to 1.
type DayUse struct {
	Day    time.Weekday
	Shares []float64
}

// Load is the use of a room or a building. The rooms that name no building make one with no Name.
type Load struct {
	Name           string
	Rooms, Classes int
	// Hours are those of a mean week, for each room. Share is the part of [Use.Core] for which a room is in use.
	Hours, Share float64
}

func (a *Audit) measureUse() {
	p, u, byRoom := a.p, &a.Use, a.eventsByRoom()
	times := make([][]model.Time, len(p.Rooms))
	for room, events := range byRoom {
		for _, event := range events {
			times[room] = append(times[room], a.when(event))
		}
	}
	if u.Weeks = busyWeeks(slices.Concat(times...)); u.Weeks == 0 {
		return
	}
	var all minutes
	used := make([]minutes, len(p.Rooms))
	for room := range p.Rooms {
		used[room].book(times[room], u.Weeks)
		all.add(&used[room])
	}
	u.Core = all.span(busy)
	buildings := map[string][]int{}
	for room := range p.Rooms {
		if r := &p.Rooms[room]; len(byRoom[room]) > 0 || r.Unavailable.Len() < len(p.Week) {
			u.Rooms, buildings[r.Building] = u.Rooms+1, append(buildings[r.Building], room)
			u.ByRoom = append(u.ByRoom, u.load(r.Name, 1, len(byRoom[room]), &used[room]))
		}
	}
	for name, rooms := range buildings {
		sum, classes := minutes{}, 0
		for _, room := range rooms {
			sum.add(&used[room])
			classes += len(byRoom[room])
		}
		if name != "" || len(buildings) > 1 {
			u.ByBuilding = append(u.ByBuilding, u.load(name, len(rooms), classes, &sum))
		}
	}
	slices.SortFunc(u.ByRoom, mostUsedFirst)
	slices.SortFunc(u.ByBuilding, mostUsedFirst)
	u.Share = u.load("", u.Rooms, 0, &all).Share
	u.tabulate(&all)
}

func mostUsedFirst(x, y Load) int {
	return cmp.Or(cmp.Compare(y.Hours*float64(y.Rooms), x.Hours*float64(x.Rooms)), cmp.Compare(x.Name, y.Name))
}

func busyWeeks(times []model.Time) (weeks model.WeekSet) {
	var load [model.MaxWeeks]int
	for _, when := range times {
		for week := range load {
			if when.Weeks.Has(week) {
				load[week] += weeklyMinutes(when)
			}
		}
	}
	return model.WeekSet(busy(load[:]))
}

func weeklyMinutes(when model.Time) int { return when.Days.Len() * int(when.End-when.Start) }

// busy has a bit for each load that is not a quiet one.
func busy(loads []int) uint64 { return atLeast(loads, (slices.Max(loads)+quietRatio-1)/quietRatio) }

func atLeast(loads []int, least int) (set uint64) {
	for i, load := range loads {
		if load >= max(1, least) {
			set |= 1 << i
		}
	}
	return set
}

func (u *Use) load(name string, rooms, classes int, used *minutes) Load {
	roomWeeks := float64(rooms * u.Weeks.Len())
	return Load{
		Name: name, Rooms: rooms, Classes: classes,
		Hours: float64(used.within(wholeWeek)) / 60 / roomWeeks, Share: float64(used.within(u.Core)) / float64(weeklyMinutes(u.Core)) / roomWeeks,
	}
}

func (u *Use) tabulate(all *minutes) {
	span := all.span(func(loads []int) uint64 { return atLeast(loads, 1) })
	for hour := span.Start / 60; hour < span.End/60; hour++ {
		u.Hours = append(u.Hours, int(hour))
	}
	for day := range span.Days.All() {
		shares := make([]float64, len(u.Hours))
		for i, hour := range u.Hours {
			shares[i] = float64(all[day][hour]) / float64(60*u.Rooms*u.Weeks.Len())
		}
		u.Days = append(u.Days, DayUse{day, shares})
	}
}

// Peak returns the busiest hour, and the share of the rooms that is in use in it.
func (u *Use) Peak() (day time.Weekday, hour int, share float64) {
	for _, d := range u.Days {
		if most := slices.Max(d.Shares); most > share {
			day, hour, share = d.Day, u.Hours[slices.Index(d.Shares, most)], most
		}
	}
	return day, hour, share
}
