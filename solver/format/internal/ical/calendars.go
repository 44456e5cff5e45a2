package ical

import (
	"cmp"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// Calendar says what goes into one file.
type Calendar struct {
	Name string
	// owner tells it from the term's other calendars, in every edition.
	owner  string
	events []int
	// rooms lists the rooms that it is kept to, if any.
	rooms []int
}

// Together returns one calendar for a whole selection. Events that have no
// room, placed or not, belong to all the rooms together but to no single one.
func Together(p *model.Problem, t model.Timetable, selection format.Selection) ([]Calendar, error) {
	subjects, err := weekly.Select(p, t, selection)
	if err != nil {
		return nil, err
	}
	c, group := Calendar{Name: p.Name}, cmp.Or(selection.By, format.Rooms)
	var named []weekly.Subject
	if len(selection.Only) > 0 {
		named = subjects
	}
	if len(selection.Only) == 1 {
		c.Name = subjects[0].Name
	}
	for _, subject := range subjects {
		c.events = append(c.events, subject.Events...)
	}
	if group == format.Rooms {
		if c.rooms = selection.Only; named == nil {
			c.events = slices.Concat(c.events, t.Unplaced(), weekly.Roomless(t))
		}
	}
	slices.Sort(c.events)
	c.events, c.owner = slices.Compact(c.events), ownerOf(group, named...)
	return []Calendar{c}, nil
}

// Apart returns a calendar for each subject of a selection.
func Apart(p *model.Problem, t model.Timetable, selection format.Selection) ([]Calendar, error) {
	group := cmp.Or(selection.By, format.Rooms)
	subjects, err := weekly.Select(p, t, format.Selection{By: group, Only: selection.Only})
	calendars := make([]Calendar, len(subjects))
	for i, subject := range subjects {
		calendars[i] = Calendar{Name: subject.Name, owner: ownerOf(group, subject), events: subject.Events}
		if group == format.Rooms {
			calendars[i].rooms = []int{subject.Index}
		}
	}
	return calendars, err
}

func ownerOf(group format.Group, subjects ...weekly.Subject) string {
	if group == format.Cohorts && len(subjects) > 0 {
		group = format.Students
	}
	var names []string
	for _, subject := range subjects {
		names = append(names, text.Key(subject.Name))
	}
	slices.Sort(names)
	return joined(append(names, string(group))...)
}
