//go:build js && wasm

package board

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// mostChoices is how many students a list may hold. The search box finds any of more.
const mostChoices = 200

// closureForm goes with the brush: it says whose week is on show, and marks times
// that are chosen from lists. Those stay in the page until it is sent.
type closureForm struct {
	open   bool
	brush  brush
	stroke stroke
	// view and tab are what was on show before it was opened, and listed the subject that its list shows.
	view, listed workspace.Subject
	tab          tab
	// building is set while the form is for a whole one, which the overview then shows in place of filtered.
	building, filtered string
}

// beginForm clears the way for the form, and remembers what to go back to.
func (b *Board) beginForm() {
	if !b.form.open {
		b.form = closureForm{open: true, brush: brush{paint: unavailable}, view: b.view, tab: b.tab, filtered: b.filter.Building}
		if b.isSchedule() {
			b.afterRender(".board-form", func(form webapi.Value) { form.Get("day").Set("value", model.None) })
		}
	}
	b.tab, b.form.building, b.filter.Building = changesTab, "", b.form.filtered
	b.selected, b.hold, b.proposal, b.asList = model.None, nil, nil, false
	b.focus(".board-form select")
}

// openForm starts with the room or person in view, or that of the selected event.
func (b *Board) openForm(kind workspace.Kind) {
	who := model.None
	switch event := b.selected; {
	case b.view.Kind == kind:
		who = b.view.Index
	case event == model.None:
	case kind == workspace.Room:
		who = b.timetable()[event].Room
	case kind == workspace.Teacher && len(b.loaded.CourseOf(event).Teachers) > 0:
		who = b.loaded.CourseOf(event).Teachers[0]
	}
	if who == model.None {
		who = b.inOrder(kind)[0].Index
	}
	b.beginForm()
	b.view = workspace.Subject{Kind: kind, Index: who}
}

// closeForm goes back to what was on show, but leaves a week that was painted in sight.
func (b *Board) closeForm() {
	if !b.form.brush.used {
		b.view = b.form.view
	}
	if !b.form.brush.used || b.form.tab == rulesTab {
		b.tab = b.form.tab
	}
	b.form, b.panel.view, b.filter.Building = closureForm{}, b.view, b.form.filtered
	b.focus(".board-panel")
}

// followForm keeps the form in step with the calendar on show, and closes it if the user has gone elsewhere.
func (b *Board) followForm() {
	switch {
	case !b.form.open:
	case !b.painting() && (b.form.building == "" || !b.showsOverview()) || b.tab != changesTab || b.hold != nil:
		b.form = closureForm{}
	case b.form.listed != b.view:
		b.form.listed, b.form.building, b.form.stroke, b.panel.view = b.view, "", stroke{}, b.view
		b.showChosen(b.view.Index)
	}
}

func (b *Board) showChosen(who int) {
	b.afterRender(".board-form", func(form webapi.Value) { form.Get("who").Set("value", who) })
}

func (b *Board) closureForm() app.UI {
	const midnight = 24 * 60
	if !b.form.open {
		return app.Div().Hidden(true)
	}
	noun := strings.TrimSuffix(words.Sentence(words.StudentNoun(b.loaded)), ".")
	labels := map[workspace.Kind]string{workspace.Room: "Room", workspace.Teacher: "Teacher", workspace.Student: noun, workspace.Everything: "Building"}
	title, verb := "Mark a "+strings.ToLower(labels[b.view.Kind])+" away", "Mark away"
	hint := "Paint the calendar, or choose times:"
	if b.form.building != "" {
		title, verb, hint = "Close a building", "Close building", b.aboutBuilding()
	} else if b.view.Kind == workspace.Room {
		title, verb = "Close a room", "Close room"
	}
	if b.isSchedule() {
		verb += " and repair"
	}
	if other := map[paint]string{ratherNot: "Mark “rather not”", available: "Clear these times"}[b.form.brush.paint]; other != "" && b.painting() {
		title, verb = "Paint a "+strings.ToLower(labels[b.view.Kind])+"'s week", other
	}
	var kinds, days []app.UI
	if b.closableBuildings() != nil {
		kinds = append(kinds, b.button("Building", b.openBuildingForm).Class("small").Aria("pressed", b.form.building != ""))
	}
	for _, kind := range []workspace.Kind{workspace.Room, workspace.Teacher, workspace.Student} {
		kinds = append(kinds, b.button(labels[kind], func() { b.openForm(kind) }).Class("small").Aria("pressed", kind == b.view.Kind).Hidden(kind.Count(b.loaded) == 0))
	}
	for _, day := range b.loaded.Week.Days() {
		days = append(days, choice(int(day.Weekday), day.Weekday.String()))
	}
	return app.Form().Class("board-form").Aria("label", title).OnChange(b.onWho).OnSubmit(b.onClose).Body(
		app.H3().Text(title),
		app.Div().Class("board-days").Role("group").Aria("label", "Whose week").Body(kinds...),
		field("who", labels[b.view.Kind], b.whoChoices()),
		app.P().Hidden(b.listsAll()).Body(b.link("Find another by name", func() { b.focus(".board-search input") })),
		app.P().Class("muted").Text(hint),
		field("day", "Day", append(days, choice(model.None, "All week"))),
		field("from", "From", b.timeChoices(choice(0, "Start of day"), func(p model.Period) model.Clock { return p.Start })),
		field("to", "To", b.timeChoices(choice(midnight, "End of day"), func(p model.Period) model.Clock { return p.End })),
		app.Div().Class("row").Body(
			app.Button().Type("submit").Class("primary").Text(verb),
			b.button(cmp.Or(when(b.form.brush.used, "Done"), "Cancel"), b.closeForm),
		),
	)
}

func choice(value int, text string) app.UI { return app.Option().Attr("value", value).Text(text) }

func field(name, label string, choices []app.UI) app.UI {
	return app.Label().Class("field", name).Body(app.Span().Text(label), app.Select().Name(name).Body(choices...))
}

// inOrder lists teachers and a schedule's rooms by name, and the others as the problem does.
func (b *Board) inOrder(kind workspace.Kind) []workspace.Subject {
	subjects := workspace.Subjects(b.loaded, kind)
	if kind == workspace.Teacher || kind == workspace.Room && b.isSchedule() {
		slices.SortFunc(subjects, func(x, y workspace.Subject) int { return strings.Compare(x.Name(b.loaded), y.Name(b.loaded)) })
	}
	return subjects
}

func (b *Board) listsAll() bool {
	return b.view.Kind != workspace.Student || len(b.loaded.Students) <= mostChoices
}

func (b *Board) whoChoices() (choices []app.UI) {
	if b.form.building != "" {
		return b.buildingChoices()
	}
	subjects := []workspace.Subject{b.view}
	if b.listsAll() {
		subjects = b.inOrder(b.view.Kind)
	}
	for _, subject := range subjects {
		choices = append(choices, choice(subject.Index, subject.Name(b.loaded)))
	}
	return choices
}

func (b *Board) timeChoices(first app.UI, of func(model.Period) model.Clock) []app.UI {
	choices := []app.UI{first}
	for _, clock := range distinctTimes(b.loaded.Week, of) {
		choices = append(choices, choice(int(clock), clock.String()))
	}
	return choices
}

func chosen(form app.Context, name string) int {
	number, _ := strconv.Atoi(fromApp(form.JSSrc()).Get(name).Get("value").String())
	return number
}

func (b *Board) onWho(ctx app.Context, e app.Event) {
	switch who := chosen(ctx, "who"); {
	case e.Get("target").Get("name").String() != "who":
	case b.form.building != "":
		b.pickBuilding(b.closableBuildings()[who])
	case who < b.view.Kind.Count(b.loaded):
		b.view.Index = who
	}
}

func (b *Board) onClose(ctx app.Context, e app.Event) {
	e.PreventDefault()
	day, from, to := chosen(ctx, "day"), model.Clock(chosen(ctx, "from")), model.Clock(chosen(ctx, "to"))
	var slots model.SlotSet
	for slot, period := range b.loaded.Week {
		if (day == model.None || day == int(period.Day)) && from < to && period.Start < to && from < period.End {
			slots.Add(slot)
		}
	}
	if slots.Len() == 0 {
		b.warn("No period falls between those times. Choose an earlier start or a later end.")
		return
	}
	revision, closing := b.Workspace.Revision(), b.form.building != "" || b.form.brush.paint == unavailable
	if b.form.building != "" {
		b.form.brush.used = true
		b.Workspace.CloseBuilding(workspace.BuildingClosure{Building: b.form.building, Slots: slots})
	} else if !b.paintOver(slots, b.form.brush.paint) {
		return
	}
	b.view = b.form.view
	b.closeForm()
	if b.isSchedule() && closing {
		b.OnRepair(b.ctx, b.Workspace.Revision() != revision)
	} else if b.needsRepair() {
		b.focus(".board-toolbar .primary")
	}
}
