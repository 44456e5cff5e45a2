package project

import (
	"encoding/binary"
	"fmt"
	"slices"
	"time"

	"slotwise/solver/model"
)

// listWriter stores each different time, and each different list of times or
// rooms, once. In a real term most classes repeat another's.
type listWriter struct {
	weeks                model.WeekSet
	spans                []span
	spanAt               map[model.Time]int
	timeLists, roomLists distinctLists
}

type distinctLists struct {
	lists []optionList
	at    map[string]int
}

func newListWriter(p *model.Problem) *listWriter {
	return &listWriter{
		weeks: p.AllWeeks(), spanAt: map[model.Time]int{},
		timeLists: distinctLists{at: map[string]int{}}, roomLists: distinctLists{at: map[string]int{}},
	}
}

func (w *listWriter) time(t model.Time) int {
	if at, known := w.spanAt[t]; known {
		return at
	}
	stored := span{Start: int(t.Start), End: int(t.End)}
	for day := range t.Days.All() {
		stored.Days = append(stored.Days, int(day))
	}
	for week := range model.MaxWeeks {
		if t.Weeks != w.weeks && t.Weeks.Has(week) {
			stored.Weeks = append(stored.Weeks, week)
		}
	}
	w.spanAt[t], w.spans = len(w.spans), append(w.spans, stored)
	return w.spanAt[t]
}

func (w *listWriter) timeList(options []model.TimeOption) *int {
	return w.timeLists.add(len(options), func(i int) (int, int) { return w.time(options[i].Time), options[i].Cost })
}

func (w *listWriter) roomList(options []model.RoomOption) *int {
	return w.roomLists.add(len(options), func(i int) (int, int) { return options[i].Room, options[i].Cost })
}

// add returns the index of a list, or nil for an empty one.
func (d *distinctLists) add(length int, entry func(i int) (option, cost int)) *int {
	if length == 0 {
		return nil
	}
	list := optionList{Options: make([]int, length), Costs: make([]int, length)}
	var key []byte
	for i := range length {
		list.Options[i], list.Costs[i] = entry(i)
		key = binary.AppendVarint(binary.AppendVarint(key, int64(list.Options[i])), int64(list.Costs[i]))
	}
	at, known := d.at[string(key)]
	if !known {
		if slices.Max(list.Costs) == 0 {
			list.Costs = nil
		}
		at = len(d.lists)
		d.at[string(key)], d.lists = at, append(d.lists, list)
	}
	return &at
}

// listReader unpacks what a listWriter stored. It keeps an error for the end.
type listReader struct {
	times     []model.Time
	timeLists map[int][]model.TimeOption
	// left bounds the unpacking, since every course may name the same long list.
	left int
	err  error
}

// addLists gives the courses their times and rooms, and the rooms their closures.
func (f *file) addLists(p *model.Problem) error {
	if f.Weeks < 0 || f.Weeks > model.MaxWeeks {
		return fmt.Errorf("the term has %d weeks; expected at most %d", f.Weeks, model.MaxWeeks)
	}
	r := &listReader{left: model.MaxOptions, timeLists: map[int][]model.TimeOption{}}
	r.times = convert(f.Times, func(s span) model.Time { return r.decodeSpan(s, p) })
	for i, c := range f.Courses {
		p.Courses[i].Times = r.timeList(f.TimeLists, c.TimeList)
		p.Courses[i].Rooms = unpack(r, f.RoomLists, c.RoomList, func(at, cost int) model.RoomOption { return model.RoomOption{Room: at, Cost: cost} })
	}
	r.left = model.MaxOptions
	p.Sheets = f.decodeSheets(r)
	for i, room := range f.Rooms {
		if r.afford(len(room.Closed)) {
			p.Rooms[i].Closed = convert(room.Closed, r.time)
		}
	}
	return r.err
}

func (r *listReader) exists(what string, index, count int) bool {
	if r.err == nil && (index < 0 || index >= count) {
		r.err = fmt.Errorf("it names %s %d, but has %d of them, counted from 0", what, index, count)
	}
	return r.err == nil
}

func (r *listReader) afford(entries int) bool {
	if r.left -= entries; r.err == nil && r.left < 0 {
		r.err = fmt.Errorf("it lists over %d times and rooms", model.MaxOptions)
	}
	return r.err == nil
}

func (r *listReader) decodeSpan(s span, p *model.Problem) model.Time {
	t := model.Time{Start: model.Clock(s.Start), End: model.Clock(s.End)}
	for _, day := range s.Days {
		if r.exists("day", day, model.MaxDays) {
			t.Days |= model.DaysOf(time.Weekday(day))
		}
	}
	for _, week := range s.Weeks {
		if r.exists("week", week, p.AllWeeks().Len()) {
			t.Weeks |= 1 << week
		}
	}
	if len(s.Weeks) == 0 {
		t.Weeks = p.AllWeeks()
	}
	return t
}

func (r *listReader) time(at int) model.Time {
	if !r.exists("time", at, len(r.times)) {
		return model.Time{}
	}
	return r.times[at]
}

// timeList lets courses share a list, as the thousands of classes in a schedule did when it was read.
func (r *listReader) timeList(lists []optionList, at *int) []model.TimeOption {
	if at == nil {
		return nil
	}
	if known, ok := r.timeLists[*at]; ok && r.afford(len(known)) {
		return known
	}
	r.timeLists[*at] = slices.Clip(unpack(r, lists, at, func(at, cost int) model.TimeOption { return model.TimeOption{Time: r.time(at), Cost: cost} }))
	return r.timeLists[*at]
}

func unpack[Option any](r *listReader, lists []optionList, at *int, option func(at, cost int) Option) []Option {
	if at == nil || !r.exists("list", *at, len(lists)) || !r.afford(len(lists[*at].Options)) {
		return nil
	}
	list := lists[*at]
	if list.Costs == nil {
		list.Costs = make([]int, len(list.Options))
	}
	if len(list.Costs) != len(list.Options) {
		r.err = fmt.Errorf("a list has %d options but %d costs", len(list.Options), len(list.Costs))
		return nil
	}
	options := slices.Grow([]Option(nil), len(list.Options))
	for i, index := range list.Options {
		options = append(options, option(index, list.Costs[i]))
	}
	return options
}
