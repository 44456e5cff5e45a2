package words

import "slotwise/solver/model"

// Times writes the hours of a time, as "09:00–10:50".
func Times(when model.Time) string { return when.Start.String() + "–" + when.End.String() }

// Weeks writes the weeks of a time for people to read, or nothing if it has them all.
func Weeks(p *model.Problem, when model.Time) string {
	const odd model.WeekSet = 0x5555_5555_5555_5555
	switch all := p.AllWeeks(); {
	case when.Weeks == all:
		return ""
	case when.Weeks.Len() == 1:
		return "week " + when.Weeks.String()
	case when.Weeks == all&odd:
		return "odd weeks"
	case when.Weeks == all&^odd:
		return "even weeks"
	}
	return "weeks " + when.Weeks.String()
}
