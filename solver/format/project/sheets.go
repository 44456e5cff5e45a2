package project

import (
	"slices"
	"time"

	"slotwise/solver/model"
)

// sheets and entry hold how the problem's spreadsheets were written.
type sheets struct {
	Week     records[period]  `json:"week,omitempty"`
	Patterns records[pattern] `json:"patterns,omitempty"`
	Unsized  []string         `json:"unsized,omitempty"`
	Schedule *schedule        `json:"schedule,omitempty"`
}

type pattern struct {
	Name     string `json:"name"`
	TimeList *int   `json:"time_list,omitempty"`
}

type entry struct {
	Patterns []string `json:"patterns,omitempty"`
	Minutes  int      `json:"minutes,omitempty"`
	Length   int      `json:"length,omitempty"`
	Weeks    string   `json:"weeks,omitempty"`
	Day      string   `json:"day,omitempty"`
	Start    string   `json:"start,omitempty"`
	Pinned   bool     `json:"pinned,omitempty"`
	Rooms    []string `json:"rooms,omitempty"`
	Also     []string `json:"also,omitempty"`
	Cohorts  []string `json:"cohorts,omitempty"`
	Limit    int      `json:"limit,omitempty"`
	Share    int      `json:"share,omitempty"`
	Split    bool     `json:"split,omitempty"`
	Size     int      `json:"size,omitempty"`
}

func encodePeriod(x model.Period) period { return period{int(x.Day), int(x.Start), int(x.End)} }

func (x period) decode() model.Period {
	return model.Period{Day: time.Weekday(x.Day), Start: model.Clock(x.Start), End: model.Clock(x.End)}
}

// encodeSheets stores a pattern's times as if in every week, so that it shares its list with the courses that have it.
func encodeSheets(s *model.Sheets, lists *listWriter) *sheets {
	if s == nil {
		return nil
	}
	return &sheets{Schedule: encodeSchedule(s.Schedule, lists), Week: convert(s.Week, encodePeriod), Unsized: s.Unsized, Patterns: convert(s.Patterns, func(x model.Pattern) pattern {
		times := slices.Clone(x.Times)
		for i := range times {
			times[i].Weeks = lists.weeks
		}
		return pattern{x.Name, lists.timeList(times)}
	})}
}

func (f *file) decodeSheets(r *listReader) *model.Sheets {
	s := f.Sheets
	if s == nil {
		return nil
	}
	return &model.Sheets{Schedule: s.Schedule.decode(r), Week: convert(s.Week, period.decode), Unsized: s.Unsized, Patterns: convert(s.Patterns, func(x pattern) model.Pattern {
		return model.Pattern{Name: x.Name, Times: unpack(r, f.TimeLists, x.TimeList, func(at, cost int) model.TimeOption {
			option := model.TimeOption{Time: r.time(at), Cost: cost}
			option.Weeks = 0
			return option
		})}
	})}
}
