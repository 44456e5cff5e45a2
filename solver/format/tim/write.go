package tim

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"

	"slotwise/solver/model"
)

// Write writes a problem that [Fits]: in the 2007 form if it has barred slots or
// an order or is ranked by distance, and otherwise in the 2002 form. A cohort
// becomes that many students. Names, pins and weights are left out.
func Write(w io.Writer, p *model.Problem) error {
	if err := Fits(p); err != nil {
		return err
	}
	// A bufio.Writer keeps its first error for Flush.
	out := &rowWriter{Writer: bufio.NewWriterSize(w, 64<<10)}
	h := headerOf(p)
	_, _ = fmt.Fprintln(out, h.events, h.rooms, h.features, h.students)
	for _, room := range p.Rooms {
		_, _ = fmt.Fprintln(out, room.Capacity)
	}
	for student, events := range p.EventsByStudent() {
		for range p.Students[student].Count {
			out.row(h.events, events)
		}
	}
	for _, room := range p.Rooms {
		out.row(h.features, room.Features)
	}
	for i := range p.Courses {
		out.row(h.features, p.Courses[i].Features)
	}
	if needs2007(p) {
		out.allowedSlots(p)
		out.precedence(p)
	}
	return out.Flush()
}

func headerOf(p *model.Problem) header {
	h := header{events: len(p.Events), rooms: len(p.Rooms), features: len(p.Features)}
	for _, student := range p.Students {
		h.students += student.Count
	}
	return h
}

func needs2007(p *model.Problem) bool {
	return p.RankByDistance || slices.ContainsFunc(p.Courses, func(c model.Course) bool {
		return len(c.After) > 0 || p.Barred(&c).Len() > 0
	})
}

// rowWriter writes matrices with one entry a line, as the competitions' files do.
type rowWriter struct {
	*bufio.Writer
	entries []byte
}

// mirror stands for -1 in a row until it is written, since that takes two bytes.
const mirror = '-'

func (w *rowWriter) row(width int, ones []int) {
	w.mark(width, ones, '1')
	_, _ = w.Write(w.entries)
	w.mark(width, ones, '0')
}

func (w *rowWriter) mark(width int, columns []int, entry byte) {
	if len(w.entries) != 2*width {
		w.entries = bytes.Repeat([]byte("0\n"), width)
	}
	for _, column := range columns {
		w.entries[2*column] = entry
	}
}

func (w *rowWriter) allowedSlots(p *model.Problem) {
	for i := range p.Courses {
		barred := p.Barred(&p.Courses[i])
		allowed := model.SlotSet{(1<<slots - 1) &^ barred[0]}
		w.row(slots, slices.Collect(allowed.All()))
	}
}

func (w *rowWriter) precedence(p *model.Problem) {
	events := len(p.Courses)
	followers := make([][]int, events)
	for later := range p.Courses {
		for _, earlier := range p.Courses[later].After {
			followers[earlier] = append(followers[earlier], later)
		}
	}
	for event := range p.Courses {
		w.mark(events, p.Courses[event].After, mirror)
		w.mark(events, followers[event], '1')
		_, _ = w.Write(bytes.ReplaceAll(w.entries, []byte{mirror}, []byte("-1")))
		w.mark(events, p.Courses[event].After, '0')
		w.mark(events, followers[event], '0')
	}
}
