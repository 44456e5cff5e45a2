// Package amend makes the changes to a problem's data that the diagnosis proposes.
// A change names what it is about, so it can be made again in an updated problem.
package amend

import (
	"slices"
	"strings"

	"slotwise/solver/model"
)

// Kind says what an amendment does, and so which of its fields count. The names are stored.
type Kind string

// The kinds.
const (
	// Seats takes a Room's capacity from Was to Now.
	Seats Kind = "seats"
	// Equip gives a Room the features in Names.
	Equip Kind = "equip"
	// AddRoom adds a Room with Now seats and the features in Names.
	AddRoom Kind = "add room"
	// AllowRoom puts a Room on the list of a Course.
	AllowRoom Kind = "allow room"
	// AllowTime lifts the unavailability of a Course at a Time.
	AllowTime Kind = "allow time"
	// Length takes the periods of a Course from Was to Now, and Limit the limit of one that is a section.
	Length Kind = "length"
	Limit  Kind = "limit"
	// DropStudents and DropTeachers take the people in Names off a Course.
	DropStudents Kind = "drop students"
	DropTeachers Kind = "drop teachers"
	// Unorder lets a Course come before the one in Names.
	Unorder Kind = "unorder"
	// UnpinTime frees a Meeting of a Course from the pin to a Time, and UnpinRoom from that to a Room.
	UnpinTime Kind = "unpin time"
	UnpinRoom Kind = "unpin room"

	// OpenRoom lifts the unavailability of a Room at a Time, and FreeStudents and FreeTeachers that of the people in Names.
	OpenRoom     Kind = "open room"
	FreeStudents Kind = "free students"
	FreeTeachers Kind = "free teachers"
	// MakeWish turns a Rule that is a must into a wish, and AddWish adds it as one.
	MakeWish Kind = "make wish"
	AddWish  Kind = "add wish"
	// Allow is [model.Problem.Allowing].
	Allow Kind = "allow"
)

// Amendment is one change to a problem. None changes its events.
type Amendment struct {
	Kind    Kind       `json:"kind"`
	Course  string     `json:"course,omitempty"`
	Meeting int        `json:"meeting,omitempty"`
	Room    string     `json:"room,omitempty"`
	Names   []string   `json:"names,omitempty"`
	Time    model.Time `json:"time,omitzero"`
	Was     int        `json:"was,omitempty"`
	Now     int        `json:"now,omitempty"`

	// These belong to kinds that are not [Amendment.Lasting].
	Rule      model.Rule      `json:"-"`
	Allowance model.Allowance `json:"-"`
}

// Outcome says what came of an amendment.
type Outcome int

// The outcomes.
const (
	// Stale: what it names is gone, or has a value that it does not know.
	Stale Outcome = iota
	// Present: the problem had it already.
	Present
	Made
)

// Each maker changes a shallow copy of a problem, and replaces any list that it writes to.
var makers = map[Kind]func(Amendment, *model.Problem) Outcome{
	Seats: inRoom(seats), Equip: inRoom(equip), OpenRoom: inRoom(openRoom), AddRoom: addRoom,
	AllowRoom: inCourse(allowRoom), AllowTime: inCourse(allowTime), Length: inCourse(length), Limit: inCourse(limit),
	DropTeachers: inCourse(dropTeachers), Unorder: inCourse(unorder), UnpinTime: inCourse(unpin), UnpinRoom: inCourse(unpin),
	DropStudents: dropStudents, FreeStudents: freeStudents, FreeTeachers: freeTeachers,
	MakeWish: makeWish, AddWish: addWish, Allow: allow,
}

// To returns a shallow copy of a problem with the amendment, or the problem itself unless that was [Made].
func (a Amendment) To(p *model.Problem) (*model.Problem, Outcome) {
	amended, outcome := *p, Stale
	if maker := makers[a.Kind]; maker != nil && a.Now >= 0 && a.Now <= model.MaxPeople {
		outcome = maker(a, &amended)
	}
	if outcome != Made {
		return p, outcome
	}
	return &amended, Made
}

// All makes some amendments in turn, and lists those that are not [Stale].
func All(p *model.Problem, amendments []Amendment) (amended *model.Problem, standing []Amendment) {
	for _, a := range amendments {
		var outcome Outcome
		if p, outcome = a.To(p); outcome != Stale {
			standing = append(standing, a)
		}
	}
	return p, standing
}

// Lasting reports whether the amendment has to be remembered to outlive an update.
// The others change rules and weeks, which the page carries over however they were changed.
func (a Amendment) Lasting() bool {
	return !slices.Contains([]Kind{OpenRoom, FreeStudents, FreeTeachers, MakeWish, AddWish, Allow}, a.Kind)
}

// Append adds an amendment to a copy of a list. One that carries on from an
// earlier one's number takes its place, so the list knows the number in the files.
func Append(list []Amendment, a Amendment) []Amendment {
	list = slices.Clone(list)
	for i, earlier := range list {
		if a.Was != a.Now && earlier.Kind == a.Kind && earlier.Course == a.Course && earlier.Room == a.Room && earlier.Now == a.Was {
			list[i].Now = a.Now
			return list
		}
	}
	return append(list, a)
}

func madeIf(changed bool) Outcome {
	if changed {
		return Made
	}
	return Present
}

func (a Amendment) set(value *int) Outcome {
	if *value != a.Was && *value != a.Now {
		return Stale
	}
	was := *value
	*value = a.Now
	return madeIf(was != a.Now)
}

// find prefers the exact name, but an update may write one in other capitals.
func find[T any](items []T, name string, nameOf func(*T) string) int {
	found := model.None
	for i := range items {
		if own := nameOf(&items[i]); own == name {
			return i
		} else if found == model.None && strings.EqualFold(own, name) {
			found = i
		}
	}
	return found
}

func (a Amendment) named() func(name string) bool {
	names := map[string]bool{}
	for _, name := range a.Names {
		names[name] = true
	}
	return func(name string) bool { return names[name] }
}

// remove replaces a list with one that lacks some items, if it has any.
func remove[T any](list *[]T, unwanted func(T) bool) Outcome {
	if !slices.ContainsFunc(*list, unwanted) {
		return Present
	}
	*list = slices.DeleteFunc(slices.Clone(*list), unwanted)
	return Made
}

// lift takes the periods of a time out of a set.
func lift(week model.Week, unavailable *model.SlotSet, when model.Time) Outcome {
	was := *unavailable
	for slot := range week.Touched(when).All() {
		unavailable.Remove(slot)
	}
	return madeIf(*unavailable != was)
}
