//go:build js && wasm

package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// proposal offers the ways to put an event at a blocked place. The chosen one is shown on the grid.
type proposal struct {
	event   int
	place   model.Place
	reasons []string
	options []option
	chosen  int
	// noSwap says why a swap is not among the options.
	noSwap string
}

type option struct {
	name string
	plan workspace.Plan
}

func (p *proposal) plan() workspace.Plan { return p.options[p.chosen].plan }

func (b *Board) propose(place model.Place) {
	hold := b.hold
	offer := &proposal{event: hold.Event, place: place, reasons: hold.Reasons(place)}
	swap, noSwap := hold.Swap(place)
	shove, noShove := hold.MoveBlockers(place)
	if offer.noSwap = noSwap; noSwap == "" {
		offer.options = append(offer.options, option{"Swap", swap})
	}
	if noShove == "" && (noSwap != "" || !slices.Equal(swap.Timetable, shove.Timetable)) {
		offer.options = append(offer.options, option{"Move what is in the way", shove})
	}
	if len(offer.options) == 0 {
		b.refuse(place, append(offer.reasons, words.Sentence(noShove)))
		return
	}
	if last := len(offer.options) - 1; b.problem().Compare(offer.options[last].plan.Score, offer.options[0].plan.Score) < 0 {
		offer.chosen = last
	}
	b.hold, b.proposal, b.cursor = nil, offer, b.spotOf(hold.Event, place)
	b.uncover(hold.Event)
	b.say(b.where(hold.Event, place) + " is blocked. Choose how to make room; the timetable shows a preview.")
	b.focus(".board-proposal input:checked")
}

func (b *Board) proposalPanel() app.UI {
	offer := b.proposal
	parts := []app.UI{app.H3().ID("board-proposal-title").Text("Make room at " + b.where(offer.event, offer.place) + "?")}
	for _, reason := range offer.reasons {
		parts = append(parts, app.P().Class("muted").Text(reason))
	}
	for index := range offer.options {
		parts = append(parts, b.optionCard(index))
	}
	if offer.noSwap != "" {
		parts = append(parts, app.P().Class("muted").Text("No swap is possible: "+words.Sentence(offer.noSwap)))
	}
	finish := func(action func()) func() {
		return func() { action(); b.focus(".board-view") }
	}
	parts = append(parts, app.Div().Class("row", "choices").Body(
		app.Button().Type("submit").Class("primary").Text("Apply"),
		b.button("Cancel", finish(b.putBack)),
	))
	return app.Form().Class("board-proposal", "board-panel", "stack").Aria("labelledby", "board-proposal-title").
		OnSubmit(b.onAccept).Body(parts...)
}

func (b *Board) onAccept(_ app.Context, e app.Event) {
	e.PreventDefault()
	if b.proposal != nil {
		b.apply(b.proposal.plan())
		b.focus(".board-view")
	}
}

func (b *Board) optionCard(index int) app.UI {
	offer, now := b.proposal, b.Workspace.Score()
	plan := offer.options[index].plan
	result := b.effect(now, plan.Score)
	if more := plan.Score.Unplaced - now.Unplaced; more > 0 {
		result = "Leaves " + b.count(more) + " unplaced. " + result
	}
	row := func(event int) app.UI {
		return b.moveRow(event, app.Strong().Text(b.loaded.EventName(event)), b.Workspace.Timetable()[event], plan.Timetable[event])
	}
	return app.Div().Class("option", when(index == offer.chosen, "chosen")).DataSet("act", b.act(func() { offer.chosen = index })).Body(
		app.Label().Body(
			app.Input().Type("radio").Name("board-option").Checked(index == offer.chosen),
			app.Strong().Text(offer.options[index].name),
			app.Span().Text(result),
		),
		app.Ul().Class("board-moves").Body(each(b, plan.Events, 20, row)...),
	)
}
