package main

import (
	"cmp"
	"strings"

	"slotwise/solver/format/input"
)

// readChecked reads a problem and a timetable that fits it in every row. Whether the
// last argument is that timetable, or one of a schedule's tables, shows only on reading.
func readChecked(c *console, args []string) (*source, input.Carried, error) {
	switch len(args) {
	case 0:
		return nil, input.Carried{}, usagef("there is no INPUT and no TIMETABLE")
	case 1:
		return readAlone(c, args)
	}
	var notes strings.Builder
	var checked input.Carried
	held := c.holding(&notes)
	paths, rosters := cutRosters(args, 2)
	last := len(paths) - 1
	s, err := readSource(held, paths[:last])
	if err == nil {
		checked, err = s.readTimetable(held, paths[last], rosters)
	}
	if err != nil && (s != nil && s.Problem.Schedule() != nil || s == nil && isSchedule(c, paths[last])) {
		return readAlone(c, args)
	}
	c.notef("%s", notes.String())
	return s, checked, cmp.Or(err, checked.Lost.Err())
}

func isSchedule(c *console, path string) bool {
	s, err := readSource(c.holding(&strings.Builder{}), []string{path})
	return err == nil && s.Problem.Schedule() != nil
}

// readAlone reads a project or a schedule, which holds its own timetable.
func readAlone(c *console, args []string) (*source, input.Carried, error) {
	s, err := readSource(c, args)
	switch {
	case err != nil:
		return nil, input.Carried{}, err
	case s.Origin != input.Project && s.Problem.Schedule() == nil:
		return nil, input.Carried{}, usagef("there is no TIMETABLE; to examine a problem without one, use \"slotwise diagnose\"")
	case s.Timetable == nil:
		return nil, input.Carried{}, usagef("%s holds no timetable; solve it first, or name one", args[0])
	}
	return s, input.Carried{Timetable: s.Timetable}, nil
}
