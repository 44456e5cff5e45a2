package generate_test

import (
	"bytes"
	"slices"
	"strconv"
	"testing"

	"slotwise/solver/generate"
)

func TestAScheduleHasTheRowsAskedFor(t *testing.T) {
	for rows := 1; rows < 90; rows++ {
		tables, err := generate.Schedule(generate.ScheduleOptions{Rows: rows, Seed: uint64(rows)})
		if err != nil || len(tables.Schedule) != rows+1 {
			t.Fatalf("asked for %d rows, got %d and %v", rows, len(tables.Schedule)-1, err)
		}
	}
	if _, err := generate.Schedule(generate.ScheduleOptions{}); err == nil {
		t.Error("a schedule of no rows was made")
	}
}

func TestAScheduleFollowsItsSeed(t *testing.T) {
	file := func(seed uint64) []byte {
		tables, _ := generate.Schedule(generate.ScheduleOptions{Rows: 100, Seed: seed})
		return slices.Concat(tables.Schedule.CSV(), tables.Rooms.CSV(), tables.Enrolments.CSV())
	}
	if !bytes.Equal(file(1), file(1)) || bytes.Equal(file(1), file(2)) {
		t.Error("one seed must give one schedule, and another seed another")
	}
}

func TestTheSampleScheduleAgreesWithItsEnrolments(t *testing.T) {
	tables, enrolled := generate.SampleSchedule(), map[string]int{}
	for _, row := range tables.Enrolments[1:] {
		enrolled[row[1]]++
	}
	for _, row := range tables.Schedule[1:] {
		if said := row[len(row)-1]; said != strconv.Itoa(enrolled[row[0]]) {
			t.Errorf("CRN %s has %s enrolled, and %d enrolments", row[0], said, enrolled[row[0]])
		}
	}
}
