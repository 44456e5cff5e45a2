package ical

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// Users' calendars hold the UIDs that this file makes. A change to any of them doubles their classes.

func joined(parts ...string) string { return strings.Join(parts, "\x00") }

func digest(parts ...string) string {
	sum := sha256.Sum256([]byte(joined(parts...)))
	return hex.EncodeToString(sum[:16])
}

// Campus stands for the institution. It comes from as little of the data as tells
// institutions apart, so that few edits touch it: the largest room's name and seats.
func Campus(p *model.Problem) string {
	var marks []string
	switch {
	case p.Numbered:
		// Its names say nothing.
		for _, room := range p.Rooms {
			marks = append(marks, fmt.Sprint(room.Capacity, room.Features))
		}
		marks = []string{joined(marks...)}
	case p.Schedule() != nil:
		// Its seats may be guesses, and a table of rooms may come later.
		for _, class := range p.Schedule().Classes {
			marks = append(marks, text.Key(class.Room))
		}
	case len(p.Rooms) > 0:
		most := slices.MaxFunc(p.Rooms, func(a, b model.Room) int { return cmp.Compare(a.Capacity, b.Capacity) }).Capacity
		for _, room := range p.Rooms {
			if room.Capacity == most {
				marks = append(marks, joined(text.Key(room.Name), strconv.Itoa(most)))
			}
		}
	}
	if marks = weekly.NonEmpty(marks...); len(marks) == 0 {
		for _, label := range weekly.Labels(p) {
			marks = append(marks, text.Key(label.Course))
		}
	}
	// The least digest of many is the same in any order, and seldom changes when one comes or goes.
	least := strings.Repeat("f", 32)
	slices.Sort(marks)
	for _, mark := range slices.Compact(marks) {
		least = min(least, digest(mark))
	}
	return least[len(least)-8:]
}

// Season names the third of the year that a term starts in, as "2027a". The cuts are on days near which few terms start.
func Season(first time.Time) string {
	year, date := first.Year(), first.Format("01-02")
	switch {
	case date < "03-21":
		return fmt.Sprint(year, "a")
	case date < "06-21":
		return fmt.Sprint(year, "b")
	case date < "12-01":
		return fmt.Sprint(year, "c")
	}
	return fmt.Sprint(year+1, "a")
}

// class is an event as calendars know it. Its uid is the same wherever and whenever it meets, and whoever is in it.
type class struct{ uid, name string }

func classesOf(p *model.Problem, id string) []class {
	keys, captions := courseKeys(p), weekly.Captions(p)
	classes := make([]class, len(p.Events))
	for i, event := range p.Events {
		name := strings.Join(strings.Fields(text.Clean(weekly.EventName(p, captions, i))), " ")
		classes[i] = class{digest(id, keys[event.Course], strconv.Itoa(event.Meeting)), name}
	}
	return classes
}

// courseKeys names each course in a way that does not depend on the order of any rows.
func courseKeys(p *model.Problem) []string {
	keys, ranks := make([]string, len(p.Courses)), make([]string, len(p.Courses))
	for i, label := range weekly.Labels(p) {
		keys[i], ranks[i] = joined(text.Key(label.Course), text.Key(label.Part), text.Key(label.Section)), p.Courses[i].Name
	}
	if s := p.Schedule(); s != nil {
		// A schedule's labels do: a cross-listed class has its first row's, and a section's meetings are numbered.
		clear(keys[:len(s.Classes)])
		for _, section := range s.Sections {
			key := joined(text.Key(section.Course), text.Key(section.Part), text.Key(section.Name), text.Key(section.Key))
			for _, i := range section.Classes {
				when := s.Classes[i].Time
				keys[i] = min(cmp.Or(keys[i], key), key)
				ranks[i] = fmt.Sprintf("%03d %04d %020d %s", when.Days, when.Start, when.Weeks, s.Classes[i].Room)
			}
		}
	}
	order := make([]int, len(keys))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(ranks[a], ranks[b]) })
	alike := map[string]int{}
	for _, i := range order {
		alike[keys[i]]++
		keys[i] = joined(keys[i], strconv.Itoa(alike[keys[i]]))
	}
	return keys
}
