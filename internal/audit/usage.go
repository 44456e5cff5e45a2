package audit

import (
	"cmp"
	"fmt"
	"strconv"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Usage returns the lists of how the rooms and the week are used.
func (a *Audit) Usage() []List {
	return []List{a.listHours(), a.listBuildings(), a.listRooms(), a.listCommonTimes()}
}

// UseSummary sums up the use of the rooms in whole sentences.
func (a *Audit) UseSummary() string {
	u := &a.Use
	if u.Rooms == 0 {
		return "No class has a room."
	}
	day, hour, share := u.Peak()
	summary := fmt.Sprintf("%s %s in use for %s of %s. The busiest hour is %s %v, at %s.", words.Count(u.Rooms, "room"), words.Agree(u.Rooms, "is", "are"),
		Percent(u.Share), weekly(u.Core), day, model.Clock(60*hour), Percent(share))
	if quiet := a.p.AllWeeks() &^ u.Weeks; quiet != 0 {
		summary += fmt.Sprintf(" That leaves out %s %v, with few classes.", words.Agree(quiet.Len(), "week", "weeks"), quiet)
	}
	return summary
}

func (a *Audit) listHours() List {
	var rows []Row
	for _, day := range a.Use.Days {
		for i, hour := range a.Use.Hours {
			when := model.Time{Days: model.DaysOf(day.Day), Start: model.Clock(60 * hour), End: model.Clock(60*hour + 60)}
			rows = append(rows, Row{Cells: []string{weekly(when), Percent(day.Shares[i])}})
		}
	}
	return listOf(List{Kind: HourUse, Title: "Rooms in use, by hour", Summary: a.UseSummary(), Header: []string{"Time", "In use"}}, rows, func(r Row) Row { return r })
}

func (a *Audit) listBuildings() List {
	l := List{Kind: BuildingUse, Title: "Use by building", Summary: a.Use.legend(), Header: []string{"Building", "Rooms", "Classes", "Hours", "In use"}}
	return listOf(l, a.Use.ByBuilding, func(b Load) Row {
		return Row{Cells: append([]string{cmp.Or(b.Name, "No building named"), words.Thousands(b.Rooms)}, b.cells()...)}
	})
}

func (a *Audit) listRooms() List {
	l := List{Kind: RoomUse, Title: "Use by room", Summary: a.Use.legend(), Header: []string{"Room", "Classes", "Hours", "In use"}}
	return listOf(l, a.Use.ByRoom, func(room Load) Row { return Row{Cells: append([]string{room.Name}, room.cells()...)} })
}

func (u *Use) legend() string {
	if u.Rooms == 0 {
		return ""
	}
	return "Hours a week for each room; use of " + weekly(u.Core) + "."
}

func (l Load) cells() []string {
	return []string{words.Thousands(l.Classes), strconv.FormatFloat(l.Hours, 'f', 1, 64), Percent(l.Share)}
}

func (a *Audit) listCommonTimes() List {
	l := List{Kind: CommonTimes, Title: "Common times", Summary: "The times that the most classes have.", Header: []string{"Time", "Classes"}}
	return listOf(l, a.Patterns.Common, func(common Pattern) Row {
		return Row{Cells: []string{weekly(common.Time), words.Thousands(common.Classes)}}
	})
}
