package ical

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"slotwise/solver/model"
)

// Sent records the classes that each calendar has ever held, so that those that leave it can be cancelled.
//
// As text, which is a stored format, it has a line "UID NAME" for each class, an empty line, and a
// line for each calendar: a digest of whose it is, and the indexes of its classes.
type Sent struct {
	classes   []class
	calendars map[string][]int
}

// ParseSent reads what [Sent.String] wrote. It passes over anything else, which can only cost a cancellation.
func ParseSent(record string) *Sent {
	s := &Sent{calendars: map[string][]int{}}
	classes, calendars, _ := strings.Cut("\n"+record, "\n\n")
	for line := range strings.Lines(strings.TrimPrefix(classes, "\n")) {
		uid, name, _ := strings.Cut(strings.TrimSpace(line), " ")
		s.classes = append(s.classes, class{uid, name})
	}
	for line := range strings.Lines(calendars) {
		owner, numbers, _ := strings.Cut(strings.TrimSpace(line), " ")
		var held []int
		for number := range strings.FieldsSeq(numbers) {
			if i, err := strconv.Atoi(number); err == nil && i >= 0 && i < len(s.classes) && isDigest(s.classes[i].uid) {
				held = append(held, i)
			}
		}
		s.calendars[owner] = held
	}
	return s
}

func isDigest(uid string) bool { return uid != "" && strings.Trim(uid, "0123456789abcdef") == "" }

func (s *Sent) String() string {
	var record []byte
	for _, c := range s.classes {
		record = append(record, c.uid+" "+c.name+"\n"...)
	}
	for _, owner := range slices.Sorted(maps.Keys(s.calendars)) {
		record = append(record, "\n"+owner...)
		for _, i := range s.calendars[owner] {
			record = strconv.AppendInt(append(record, ' '), int64(i), 10)
		}
	}
	return string(record)
}

// Add records some calendars of the term with an ID.
func (s *Sent) Add(p *model.Problem, id string, calendars []Calendar) {
	classes, indexes := classesOf(p, id), map[string]int{}
	for i, c := range s.classes {
		indexes[c.uid] = i
	}
	for _, c := range calendars {
		key := sentKey(id, c)
		held := s.calendars[key]
		for _, event := range c.events {
			i, known := indexes[classes[event].uid]
			if !known {
				i, indexes[classes[event].uid] = len(s.classes), len(s.classes)
				s.classes = append(s.classes, classes[event])
			}
			held = append(held, i)
		}
		slices.Sort(held)
		s.calendars[key] = slices.Compact(held)
	}
}

func (s *Sent) held(id string, c Calendar) (classes []class, known bool) {
	held, known := s.calendars[sentKey(id, c)]
	for _, i := range held {
		classes = append(classes, s.classes[i])
	}
	return classes, known
}

func sentKey(id string, c Calendar) string { return digest(id, c.owner)[:12] }
