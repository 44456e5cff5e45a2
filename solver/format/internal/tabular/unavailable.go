package tabular

import (
	"slices"
	"strings"

	"slotwise/internal/ruletext"
	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/sheet"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// holder is something that can be unavailable: a person, a cohort, a room, a
// building, or a course or part with its sections. With no members it is all of its scope.
type holder struct {
	scope   model.Scope
	name    string
	members []int
}

var (
	holderScopes = []model.Scope{model.ForEachTeacher, model.ForEachStudent, model.ForEachRoom, model.ForEachCourse}
	groupOf      = [...]format.Group{
		model.ForEachTeacher: format.Teachers, model.ForEachStudent: format.Students, model.ForEachRoom: format.Rooms, model.ForEachCourse: format.Courses,
	}
)

// barredIn returns where each subject of a scope keeps its barred periods.
func barredIn(p *model.Problem, scope model.Scope) (count int, of func(subject int) *model.SlotSet) {
	switch scope {
	case model.ForEachTeacher:
		return len(p.Teachers), func(i int) *model.SlotSet { return &p.Teachers[i].Unavailable }
	case model.ForEachRoom:
		return len(p.Rooms), func(i int) *model.SlotSet { return &p.Rooms[i].Unavailable }
	case model.ForEachStudent:
		return len(p.Students), func(i int) *model.SlotSet { return &p.Students[i].Unavailable }
	}
	return len(p.Courses), func(i int) *model.SlotSet { return &p.Courses[i].Unavailable }
}

func (b *builder) readUnavailable() {
	// One holder's rows of one weight make one wish, so that a class in several of them pays once.
	type wishKey struct {
		scope                  model.Scope
		first, members, weight int
	}
	p, wishes := b.problem, map[wishKey]int{}
	for r := range b.rows(b.sources, sheet.Unavailable) {
		holders := b.readWho(r)
		when, ok := r.absence(p.Week)
		weight, banned := r.weight()
		if !ok {
			continue
		}
		if weight == 0 && !banned {
			r.note("leave the weight empty for a ban", "a weight of 0 costs nothing, so the row is not used")
			continue
		}
		periods := p.Week.Touched(when)
		if periods.Len() == 0 && holders != nil && !b.unread(sheet.Week) {
			r.note("check the day and the times", "%s %s–%s overlaps no period of the week, so the row bars nothing", r.text("day"), when.Start, when.End)
			continue
		}
		for _, h := range holders {
			if banned {
				b.ban(h, when, periods)
				continue
			}
			key := wishKey{scope: h.scope, members: len(h.members), weight: weight}
			if h.members != nil {
				key.first = h.members[0]
			}
			if _, known := wishes[key]; !known {
				wishes[key], p.Rules = len(p.Rules), append(p.Rules, model.Rule{Kind: rule.Avoid.Name, For: h.scope, Of: slices.Clone(h.members), Weight: weight})
				r.limit("rules", len(p.Rules), model.MaxRules)
			}
			p.Rules[wishes[key]].Periods = p.Rules[wishes[key]].Periods.Union(periods)
		}
	}
}

// weight returns the price of a wish, or else that the row is a must.
func (r row) weight() (weight int, must bool) {
	weight, must, err := ruletext.ParseWeight(r.stored("weight"))
	if err != nil {
		r.fail(err.Remedy, "%s", err.Message)
	}
	return weight, must
}

// ban bars some periods. A room is closed by the clock instead, where that leaves it free for more classes.
func (b *builder) ban(h holder, when model.Time, periods model.SlotSet) {
	p := b.problem
	count, barred := barredIn(p, h.scope)
	if h.members == nil {
		h.members = upTo(count)
	}
	when.Weeks = p.AllWeeks()
	byClock := h.scope == model.ForEachRoom && b.cutsPeriod(when)
	for _, member := range h.members {
		if !byClock {
			*barred(member) = barred(member).Union(periods)
		} else if room := &p.Rooms[member]; !slices.Contains(room.Closed, when) {
			room.Closed = append(room.Closed, when)
		}
	}
}

func upTo(count int) []int {
	list := make([]int, count)
	for i := range list {
		list[i] = i
	}
	return list
}

// readWho returns what the row's who cell names, or each thing that it lists.
func (b *builder) readWho(r row) []holder {
	cell, ok := r.name("who")
	if !ok || b.incomplete {
		return nil
	}
	cell = b.places.inBuilding(r, cell)
	known := func(name string) bool { return b.holdersNamed(name) != nil }
	names := splitKnown(typed.List(cell), known)
	if known(cell) || !slices.ContainsFunc(names, known) {
		names = []string{cell}
	}
	var holders []holder
	for _, name := range names {
		named := b.holdersNamed(name)
		if named == nil {
			r.unknown("teacher, room, course or student", name, "spell it as in the other tables, or delete the row", b.namesIn(holderScopes...))
		}
		holders = append(holders, r.settle(named)...)
	}
	return holders
}

func (b *builder) holdersNamed(name string) []holder {
	var holders []holder
	for _, scope := range holderScopes {
		if members := b.book.Find(scope, name); members != nil {
			holders = append(holders, holder{scope, name, members})
		}
	}
	if holders != nil {
		return holders
	}
	if rooms := b.places.find(name); rooms != nil {
		return []holder{{model.ForEachRoom, name, rooms}}
	}
	if scope, ok := ruletext.ScopeNamed(name); ok {
		return []holder{{scope: scope, name: name}}
	}
	return nil
}

// settle picks among things of one name, by the type column or the who column's own header.
func (r row) settle(named []holder) []holder {
	if len(named) < 2 {
		return named
	}
	said := r.text("type")
	if said == "" {
		said = r.source.header("who")
	}
	for _, h := range named {
		if term := string(groupOf[h.scope]); strings.HasPrefix(headerKey(said), term) || headingOf([]string{said}).is(0, term) {
			return []holder{h}
		}
	}
	remedy := `add a column "type" that says teacher, room, course or student`
	if len(named) == 2 && named[0].scope == model.ForEachTeacher && named[1].scope == model.ForEachStudent {
		r.note("for only one of them, "+remedy, "%s is both a teacher and a student, and is barred as both", named[0].name)
		return named
	}
	r.fail(remedy, "%s is both a %s and a %s", named[0].name, groupOf[named[0].scope], groupOf[named[1].scope])
	return nil
}
