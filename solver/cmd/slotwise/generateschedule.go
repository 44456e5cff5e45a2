package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"

	"slotwise/solver/generate"
)

// writeSchedule writes the schedule alone to a .csv file, or all three tables to a folder.
func (g *generating) writeSchedule(c *console) error {
	tables, err := g.buildSchedule()
	if err != nil {
		return err
	}
	write := func(path string, rows generate.Rows) error {
		err := writeFile(path, func(w io.Writer) error {
			_, err := w.Write(rows.CSV())
			return err
		})
		if err == nil {
			c.notef("Wrote %s.\n", path)
		}
		return err
	}
	switch strings.ToLower(filepath.Ext(g.path)) {
	case ".csv":
		return write(g.path, tables.Schedule)
	case "":
	default:
		return usagef("%s cannot hold a schedule; name a .csv file, or a folder to have its rooms and enrolments too", g.path)
	}
	if err := os.MkdirAll(g.path, 0o777); err != nil {
		return cannotWrite(g.path, err)
	}
	for _, file := range []struct {
		name string
		rows generate.Rows
	}{{"schedule.csv", tables.Schedule}, {"rooms.csv", tables.Rooms}, {"enrolments.csv", tables.Enrolments}} {
		if err := write(filepath.Join(g.path, file.name), file.rows); err != nil {
			return err
		}
	}
	return nil
}

func (g *generating) buildSchedule() (generate.ScheduleTables, error) {
	if g.sample != "" {
		return generate.SampleSchedule(), nil
	}
	return generate.Schedule(generate.ScheduleOptions{Rows: g.scheduleRows, Seed: g.Seed})
}
