package workspace

import (
	"slices"

	"slotwise/internal/ruletext"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Replace takes an updated problem and the timetable carried over to it (or nil),
// as one step named label. The [Edits] are carried over too, by name and time, since
// the files know nothing of them. The notes name those that could not be, or that the files contradict.
func (w *Workspace) Replace(label string, p *model.Problem, t model.Timetable) (notes []string) {
	u := update{from: w.now.problem, to: p, old: w.Book()}
	amendments := u.amend(w.now.amendments)
	u.updated = ruletext.For(u.to)
	edits := u.carry(w.Edits())
	next := newState(edits.appliedTo(u.to), t)
	// An update of some tables keeps the others, which already hold the edits.
	next.source = &source{problem: edits.reversed().appliedTo(u.to)}
	next.amendments = amendments
	w.commit(label, next)
	return u.notes
}

// update takes edits from one version of a problem to the next.
type update struct {
	from, to     *model.Problem
	old, updated *ruletext.Book
	notes        []string
}

func (u *update) note(text string) {
	if !slices.Contains(u.notes, text) {
		u.notes = append(u.notes, text)
	}
}

func (u *update) quote(r model.Rule) string { return "“" + u.old.Sentence(r) + "”" }

func (u *update) carry(edits Edits) (carried Edits) {
	for _, c := range edits.Closed {
		moved, whyNot := u.closure(c)
		if carried.Closed = append(carried.Closed, moved...); whyNot != "" {
			u.note(whyNot + ", so what was marked for " + c.Subject.Owner(u.from) + " is dropped: " + words.Slots(u.from.Week, c.Slots) + ".")
		}
	}
	for _, c := range edits.Opened {
		moved, _ := u.closure(c)
		carried.Opened = append(carried.Opened, moved...)
	}
	carried.Closed = merged(carried.Closed)
	carried.Opened = minus(merged(carried.Opened), carried.Closed)
	carried.Added = u.addedRules(edits.Added)
	removed, _ := ruletext.Carry(u.from, u.to, edits.Removed)
	carried.Removed = rulesBeyond(removed, carried.Added)
	u.noteRivals(carried)
	return carried
}

func (u *update) closure(c Closure) (carried []Closure, whyNot string) {
	var slots model.SlotSet
	for slot := range c.Slots.All() {
		was := u.from.Week[slot]
		slots = slots.Union(u.to.Week.Touched(model.Time{Days: model.DaysOf(was.Day), Start: was.Start, End: was.End}))
	}
	if slots.Len() == 0 {
		return nil, "The week has changed"
	}
	for _, index := range u.updated.Find(c.Subject.Kind.scope(), c.Subject.Owner(u.from)) {
		carried = append(carried, Closure{Subject{c.Subject.Kind, index}, slots, c.Weight})
	}
	if carried == nil {
		return nil, "The data no longer has " + c.Subject.Owner(u.from)
	}
	return carried, ""
}

func (u *update) addedRules(added []model.Rule) []model.Rule {
	kept, lost := ruletext.Carry(u.from, u.to, added)
	isLost := RuleKeys(lost)
	var carried, remnants []model.Rule
	for _, r := range added {
		gone := slices.DeleteFunc(u.old.NamesOf(r.For, r.Of), func(name string) bool { return u.updated.Find(r.For, name) != nil })
		cause := "The data no longer has " + words.List(gone, 3, func(name string) string { return name })
		if len(gone) == 0 {
			cause = "The week has changed"
		}
		if isLost[RuleKey(r)] {
			u.note(cause + ", so the rule " + u.quote(r) + " is dropped.")
			continue
		}
		moved := kept[0]
		kept = kept[1:]
		// What is left of a rule between two courses would tie one's meetings to each other.
		if r.For == model.ForCourses && model.ShapeOf(r.Kind).Pairs && len(r.Items()) > 1 && len(moved.Items()) == 1 {
			u.note(cause + ", so the rule " + u.quote(r) + " is dropped.")
			remnants = append(remnants, moved)
			continue
		}
		if carried = append(carried, moved); len(gone) > 0 {
			u.note(cause + ", so the rule " + u.quote(r) + " goes on for the rest.")
		}
	}
	u.to = Edits{Removed: remnants}.appliedTo(u.to)
	return carried
}

// noteRivals says where the files' rules differ from what the page has made of them.
func (u *update) noteRivals(carried Edits) {
	if len(carried.Added)+len(carried.Removed) == 0 {
		return
	}
	own := map[string]model.Rule{}
	for _, r := range carried.Added {
		own[string(topicOf(r))] = r
	}
	known, _ := ruletext.Carry(u.from, u.to, u.from.Rules)
	removed := RuleKeys(carried.Removed)
	for _, r := range rulesBeyond(u.to.Rules, known) {
		theirs := "The sheets say “" + u.updated.Sentence(r) + "”"
		switch rival, disputed := own[string(topicOf(r))]; {
		case removed[RuleKey(r)]:
			u.note(theirs + ". That was changed or removed on this page, and stays so.")
		case disputed:
			u.note(theirs + ", and this page “" + u.updated.Sentence(rival) + "”. Both apply.")
		}
	}
}
