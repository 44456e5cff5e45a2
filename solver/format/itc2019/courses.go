package itc2019

import (
	"fmt"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

func (r *reader) readCourses() {
	classes := classReader{reader: r, seen: map[timeKey]bool{}, roomAt: make([]int, len(r.p.Rooms))}
	for range r.children("course") {
		offering := model.Offering{Name: "Course " + r.define(r.courses, "courses", model.MaxEvents)}
		for range r.children("config") {
			offering.Configurations = append(offering.Configurations, classes.configuration(offering.Name))
		}
		if offering.Configurations == nil {
			r.Fail("%s ends; expected at least one <config>", offering.Name)
		}
		r.p.Offerings = append(r.p.Offerings, offering)
	}
}

// classReader keeps its buffers from one class to the next.
type classReader struct {
	*reader
	times []model.TimeOption
	seen  map[timeKey]bool
	// roomAt is where each room last stood in a class's list.
	roomAt []int
}

// link is a class's parent, which may come later in the file.
type link struct {
	part, section, line int
	parent              string
}

func (r *classReader) configuration(course string) model.Configuration {
	configuration, first := model.Configuration{Name: "Configuration " + r.id()}, len(r.p.Courses)
	var links []link
	for range r.children("subpart") {
		if len(configuration.Parts) == format.MaxRequests {
			r.Fail("a <config> of %s has more than the limit of %d subparts", course, format.MaxRequests)
		}
		part := model.Part{Name: "Part " + r.id()}
		title := course + ", " + part.Name
		for range r.children("class") {
			links = append(links, link{len(configuration.Parts), len(part.Sections), r.Line, r.attribute("parent")})
			name := classPrefix + r.define(r.classes, "classes", model.MaxEvents)
			part.Sections = append(part.Sections, model.Section{
				Name: name, Course: len(r.p.Courses), Limit: r.number("limit", 0, model.MaxPeople), Parent: model.None,
			})
			r.p.Courses = append(r.p.Courses, r.class(name, title))
		}
		if part.Sections == nil {
			r.Fail("%s ends; expected at least one <class>", title)
		}
		configuration.Parts = append(configuration.Parts, part)
	}
	if configuration.Parts == nil {
		r.Fail("a <config> of %s ends; expected at least one <subpart>", course)
	}
	if !r.Failed() {
		r.linkParents(configuration, first, links)
	}
	return configuration
}

// linkParents gives the sections their parents. Links has an entry for each, whose courses start at first.
func (r *classReader) linkParents(c model.Configuration, first int, links []link) {
	section := func(l link) *model.Section { return &c.Parts[l.part].Sections[l.section] }
	for _, l := range links {
		if l.parent == "" {
			continue
		}
		parent, known := r.classes[l.parent]
		valid := known && parent >= first
		for above := parent; valid && above != model.None; above = section(links[above-first]).Parent {
			valid = links[above-first].part != l.part
		}
		if !valid {
			r.Line = l.line
			r.Fail("<class> has parent=%q; expected a class of another subpart of its <config>, and not one that descends from its own", text.Shorten(l.parent, 80))
			return
		}
		section(l).Parent = parent
	}
}

func (r *classReader) class(name, title string) model.Course {
	class := model.Course{Name: name, Title: title, Meetings: 1, Length: 1}
	r.times = r.times[:0]
	clear(r.seen)
	for element := range r.children("room", "time") {
		r.countEntry()
		if element == "time" {
			r.addTime(name)
		} else {
			class.Rooms = r.addRoom(class.Rooms)
		}
	}
	if len(r.times) == 0 {
		r.Fail("%s ends; expected at least one <time>", name)
	}
	class.Times, class.NoRoom = slices.Clone(r.times), class.Rooms == nil
	return class
}

func (r *classReader) addTime(class string) {
	option := model.TimeOption{Time: r.span(), Cost: r.number("penalty", 0, model.MaxCost)}
	switch {
	case option.Days == 0:
		r.refuse("days", "at least one day")
	case option.Weeks == 0:
		r.refuse("weeks", "at least one week")
	case option.Start >= clock(slotsPerDay):
		r.refuse("start", fmt.Sprint("a slot from 0 to ", slotsPerDay-1))
	case option.End == option.Start || option.End > clock(slotsPerDay):
		r.refuse("length", fmt.Sprintf("1 to %d slots, so that it ends by midnight", slotsPerDay-option.Start/slotMinutes))
	case len(r.times) == model.MaxTimes:
		r.Fail("%s has more than the limit of %d times", class, model.MaxTimes)
	case r.seen[keyOf(option.Time)]:
		r.Note("%s has another time with these days, start and weeks; a solution could not tell them apart, so only the first is used", class)
	default:
		r.times, r.seen[keyOf(option.Time)] = append(r.times, option), true
	}
}

// addRoom gives a room that is listed twice its later cost.
func (r *classReader) addRoom(options []model.RoomOption) []model.RoomOption {
	room, ok := r.refer(r.rooms, "<rooms>, further up")
	if !ok {
		return options
	}
	if at := r.roomAt[room]; at >= len(options) || options[at].Room != room {
		r.roomAt[room], options = len(options), append(options, model.RoomOption{Room: room})
	}
	options[r.roomAt[room]].Cost = r.number("penalty", 0, model.MaxCost)
	return options
}
