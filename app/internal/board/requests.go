//go:build js && wasm

package board

import "slotwise/app/internal/workspace"

// Inspect selects an event and shows it among the classes of a room, a teacher, or all rooms. The board must be on show.
func (b *Board) Inspect(event int, among workspace.Subject) {
	b.follow()
	b.form, b.proposal, b.asList = closureForm{}, nil, false
	b.show(among)
	b.panel.view, b.tab = among, automaticTab
	b.inspect(event)
	b.refresh()
}

// OfferClosure opens the form that closes a room or a building. The board must be on show.
func (b *Board) OfferClosure() {
	b.follow()
	b.openRoomsForm()
	b.refresh()
}
