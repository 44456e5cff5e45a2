//go:build js && wasm

package main

import (
	"time"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/serve"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver"
	"slotwise/solver/study"
)

const (
	// sliceLength is short because messages arrive only between slices, and the
	// browser swaps in optimised code only when a function is called again.
	sliceLength    = 8 * time.Millisecond
	reportInterval = 100 * time.Millisecond
	// searchPerReport keeps the scoring of a very large timetable from taking
	// over: the search runs at least this many times as long as a report took.
	searchPerReport = 6
)

func search(call serve.Call, request protocol.SearchRequest) (protocol.Report, error) {
	request.Options.Time -= call.Late
	s, err := solver.NewSearch(request.Problem, request.Options, call.Worker)
	if err != nil {
		return protocol.Report{}, err
	}
	started := time.Now()
	due := started
	if !request.Problem.OnPeriods() {
		// A term is dear to score, so its first report waits until it has something to show.
		due = due.Add(reportInterval)
	}
	for s.Advance(sliceLength) {
		if now := time.Now(); now.After(due) {
			if err := serve.Report(protocol.NewReport(s.Snapshot())); err != nil {
				return protocol.Report{}, err
			}
			// The first reports run unoptimised code, and must not put off the next for long.
			due = time.Now().Add(max(reportInterval-time.Since(now), min((searchPerReport-1)*time.Since(now), now.Sub(started))))
		}
		webapi.Yield()
		if stopped := readInbox(call, s); stopped {
			break
		}
	}
	return protocol.NewReport(s.Snapshot()), nil
}

// readInbox hands the search the latest timetable on offer, unless the page said to stop.
func readInbox(call serve.Call, s *solver.Search) (stopped bool) {
	var offer protocol.Frame
	for {
		select {
		case offer = <-call.Inbox:
			if offer.Kind == protocol.Stop {
				return true
			}
		default:
			if offer.Kind != protocol.Offer {
				return false
			}
			if best, err := protocol.Open[protocol.Report](offer); err == nil {
				s.OfferSectioned(best.Best.Unpack(), best.Sections.Unpack())
			}
			return false
		}
	}
}

func runStudy(_ serve.Call, request protocol.StudyRequest) (study.Result, error) {
	run, err := study.Start(request.Problem, request.Job)
	if err != nil {
		return study.Result{}, err
	}
	for run.Advance(sliceLength) {
		webapi.Yield()
	}
	return run.Result(), nil
}
