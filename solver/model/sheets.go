package model

import (
	"fmt"
	"slices"
)

// Sheets remembers how a problem's spreadsheets were written, so that they can be
// written back and updated. Like an [Entry], it has no bearing on any score.
type Sheets struct {
	// Week holds the teaching periods, if [Problem.Week] has been widened or cut
	// finer to follow the courses' own times.
	Week     Week
	Patterns []Pattern
	// Unsized names the cohorts whose count was not given.
	Unsized []string
	// Schedule is nil unless the problem was read from a class schedule.
	Schedule *Schedule
}

// Pattern is a named list of times. They have no weeks.
type Pattern struct {
	Name  string
	Times []TimeOption
}

// Entry remembers the cells of a course's row that its times, rooms and section were made from.
type Entry struct {
	Patterns []string
	// Minutes, or else Length in periods, is how long each of its own times is.
	Minutes, Length int
	Weeks           string
	// Day and Start have given it pins if Pinned is set, and have otherwise narrowed its times.
	Day, Start string
	Pinned     bool
	// Rooms names rooms and buildings, Also other codes for the course, and Cohorts those who take it.
	Rooms, Also, Cohorts []string
	// Limit is 0 if the row has none. Share is the limit that its section was given.
	Limit, Share int
	// Split marks a section that was made, and numbered, because the limit called for it.
	Split bool
	// Size, if it is not 0, is the size of all such sections together.
	Size int
}

func (p *Problem) validateSheets() error {
	if p.Sheets == nil {
		return nil
	}
	for _, pattern := range p.Sheets.Patterns {
		if slices.ContainsFunc(pattern.Times, func(t TimeOption) bool { t.Weeks = 1; return !p.validTime(t.Time) || !within(t.Cost, MaxCost+1) }) {
			return fmt.Errorf("pattern %q has a time that is not a span of a day, or whose cost is outside 0 to %d", pattern.Name, MaxCost)
		}
	}
	if err := p.validateSchedule(); err != nil {
		return err
	}
	if p.Sheets.Week == nil {
		return nil
	}
	return p.Sheets.Week.validate()
}
