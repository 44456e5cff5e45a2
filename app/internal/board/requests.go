//go:build js && wasm

package board

import "slotwise/app/internal/workspace"

// Inspect selects an event, and shows it in a calendar that has it.
func (b *Board) Inspect(event int, among workspace.Subject) {
	b.request(func() {
		b.form, b.proposal, b.asList = closureForm{}, nil, false
		b.show(among)
		b.panel.view, b.tab = among, automaticTab
		b.inspect(event)
	})
}

// OfferClosure opens the form that closes a room or a building.
func (b *Board) OfferClosure() { b.request(b.openRoomsForm) }

// request does something for the shell, as soon as the board is mounted.
func (b *Board) request(do func()) {
	if b.ctx == nil {
		b.requested = do
		return
	}
	b.requested = nil
	b.follow()
	do()
	b.refresh()
}
