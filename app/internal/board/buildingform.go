//go:build js && wasm

package board

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// closableBuildings lists those that the closure form offers. Only a schedule's are.
func (b *Board) closableBuildings() []string {
	if !b.isSchedule() {
		return nil
	}
	return workspace.Buildings(b.loaded)
}

// openRoomsForm starts with a building, unless there is none or the user is looking at a room.
func (b *Board) openRoomsForm() {
	if b.closableBuildings() == nil || b.view.Kind == workspace.Room || b.selected != model.None {
		b.openForm(workspace.Room)
		return
	}
	b.openBuildingForm()
}

// openBuildingForm starts with the building on show, or that of the room on show.
func (b *Board) openBuildingForm() {
	building := b.filter.Building
	if b.view.Kind == workspace.Room {
		building = b.loaded.Rooms[b.view.Index].Building
	}
	b.beginForm()
	b.view = workspace.Subject{}
	b.pickBuilding(cmp.Or(building, b.closableBuildings()[0]))
}

// pickBuilding narrows the overview to the building that is about to be closed.
func (b *Board) pickBuilding(name string) {
	b.form.building, b.form.listed, b.filter.Building = name, b.view, name
	b.keepFilters()
	b.repaint()
	b.showChosen(slices.Index(b.closableBuildings(), name))
}

func (b *Board) buildingChoices() (choices []app.UI) {
	for index, name := range b.closableBuildings() {
		choices = append(choices, choice(index, name))
	}
	return choices
}

// aboutBuilding says how much a closure would take away.
func (b *Board) aboutBuilding() string {
	rooms, classes := 0, 0
	for i := range b.loaded.Rooms {
		if b.loaded.Rooms[i].Building == b.form.building {
			rooms++
		}
	}
	for _, place := range b.timetable() {
		if place.Room != model.None && b.loaded.Rooms[place.Room].Building == b.form.building {
			classes++
		}
	}
	return "It has " + words.Count(rooms, "room") + ", with " + b.count(classes) + "."
}

func (b *Board) buildingRow(closure workspace.BuildingClosure) app.UI {
	reopen := func() {
		b.Workspace.ReopenBuilding(closure)
		b.reopened(closure.Building)
	}
	show := func() {
		b.filter.Building = closure.Building
		b.keepFilters()
		b.show(workspace.Subject{})
	}
	return app.Li().Body(
		b.link(closure.Building, show),
		b.button("Reopen", reopen).Class("small").Aria("label", "Reopen "+closure.Building).Disabled(b.facts.solving),
		app.P().Class("muted").Text("Every room: "+words.Slots(b.loaded.Week, closure.Slots)),
	)
}
