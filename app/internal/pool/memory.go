//go:build js && wasm

package pool

import (
	"context"
	"slices"

	"slotwise/internal/bridge/webapi"
	"slotwise/solver"
	"slotwise/solver/model"
)

// Workers is how many of the workers wanted for a search the device's memory allows.
func Workers(wanted int, p *model.Problem, algorithm solver.Algorithm) int {
	return min(wanted, roomFor(Need(p, algorithm)))
}

// warmed is the number of workers that are kept ready: one for each core, if they fit.
func warmed() int { return min(Cores(), roomFor(emptyWorker)) }

// kept is the most that an idle worker may hold, so that all of them fit.
func kept() int {
	return min(keptMemory, int(budget(deviceGigabytes())/int64(warmed()+2)))
}

func deviceGigabytes() float64 { return webapi.Global("navigator").Get("deviceMemory").Float() }

func roomFor(need int64) int { return fitting(need, deviceGigabytes()) }

// MakeRoom ends the idle workers beyond so many, whose memory a large job needs.
func MakeRoom(spared int) {
	idleLock.Lock()
	defer idleLock.Unlock()
	dropEnded()
	spared = min(spared, len(idle))
	for _, w := range idle[spared:] {
		w.end(context.Canceled)
	}
	idle = slices.Delete(idle, spared, len(idle))
}
