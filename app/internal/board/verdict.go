//go:build js && wasm

package board

import (
	"cmp"

	"slotwise/app/internal/board/overview"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// verdicts word each obstacle for a cell. A taken room has no word: its cell names the event in it.
var verdicts = map[diagnose.Obstacle]overview.Verdict{
	diagnose.Pinned:       {State: overview.Barred, Word: "Pinned", Sign: "–"},
	diagnose.DoesNotFit:   {State: overview.Barred, Word: "Too late", Sign: "–"},
	diagnose.Unavailable:  {State: overview.Barred, Word: "Unavailable", Sign: "–"},
	diagnose.TooSmall:     {State: overview.Barred, Word: "Too small", Sign: "<"},
	diagnose.LacksFeature: {State: overview.Barred, Word: "Unequipped", Sign: "F"},
	diagnose.RoomClosed:   {State: overview.Barred, Word: "Closed", Sign: "–"},
	diagnose.TeacherBusy:  {State: overview.Blocked, Word: "Teacher busy", Sign: "T"},
	diagnose.StudentsBusy: {State: overview.Blocked, Word: "Students busy", Sign: "S"},
	diagnose.SameDay:      {State: overview.Blocked, Word: "Same day", Sign: "D"},
	diagnose.WrongOrder:   {State: overview.Blocked, Word: "Wrong order", Sign: "O"},
	diagnose.RoomTaken:    {State: overview.Blocked, Sign: overview.TakenSign},
	diagnose.NotItsRoom:   {State: overview.Barred, Word: "Not its room", Sign: "–"},
	diagnose.RuledOut:     {State: overview.Barred, Word: "Ruled out", Sign: "–"},
	diagnose.BreaksRule:   {State: overview.Blocked, Word: "Breaks a rule", Sign: "!"},
	diagnose.TooFar:       {State: overview.Blocked, Word: "Too far", Sign: "W"},
}

// signedObstacles are those with a sign of their own, in the order of the key.
var signedObstacles = []diagnose.Obstacle{
	diagnose.StudentsBusy, diagnose.TeacherBusy, diagnose.RoomTaken, diagnose.SameDay, diagnose.WrongOrder,
	diagnose.BreaksRule, diagnose.TooFar, diagnose.TooSmall, diagnose.LacksFeature,
}

// wordFor words a verdict where no cell names the event in the room.
func wordFor(verdict overview.Verdict) string { return cmp.Or(verdict.Word, "Room taken") }

var stateClasses = [...]string{overview.Free: "free", overview.Blocked: "blocked", overview.Barred: "barred"}

// verdict is what would come of putting the held event at a place.
func (b *Board) verdict(place model.Place) overview.Verdict {
	verdict, known := b.hand.verdicts[place]
	if known {
		return verdict
	}
	switch obstacle := b.hold.Obstacle(place); {
	case obstacle != diagnose.NoObstacle:
		verdict = verdicts[obstacle]
		if b.style.ByClock && verdict.State == overview.Blocked {
			verdict.Who = b.inTheWay(place)
		}
	case place == b.hold.From():
		verdict = overview.Verdict{State: overview.Free, Word: "Here now", Sign: "0"}
	case b.costsNothing():
		verdict = overview.Verdict{State: overview.Free, Word: "Free", Sign: "0"}
	default:
		change := words.Signed(b.hold.CostChange(place) / max(1, b.clashPrice()))
		verdict = overview.Verdict{State: overview.Free, Word: "Free " + change, Sign: change}
	}
	b.hand.verdicts[place] = verdict
	return verdict
}

// inTheWay names the event that blocks a place, or counts them if there are several.
func (b *Board) inTheWay(place model.Place) string {
	blockers, _ := b.hold.Blockers(place)
	if len(blockers) == 1 {
		return b.loaded.EventName(blockers[0])
	}
	return b.count(len(blockers))
}

// cellVerdict is what a cell says: the verdict on the best of its times.
func (b *Board) cellVerdict(cell, room int) overview.Verdict {
	places := b.placesIn(cell, room)
	verdict := b.verdict(places[0])
	verdict.More = len(places) > 1
	return verdict
}

// outcome says in sentences what would come of putting the held event down.
func (b *Board) outcome(place model.Place) []string {
	switch b.verdict(place).State {
	case overview.Free:
		return []string{"Free. " + b.costChange(b.hold.CostChange(place))}
	case overview.Blocked:
		return append(b.hold.Reasons(place), "Put it down here to swap, or to move what is in the way.")
	default:
		// The first reason is one that no move can help, so the rest do not matter.
		return b.hold.Reasons(place)[:1]
	}
}
