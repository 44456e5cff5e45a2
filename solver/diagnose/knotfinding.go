package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// contradict reports a knot that is proved to have no timetable.
func (e *examiner) contradict(k knot) {
	f := e.knotFinding(k)
	f.Message = fmt.Sprintf("%s cannot %s placed%s", e.courses(k.events), []string{"be", "both be", "all be"}[min(len(k.events), 3)-1], f.Message)
	e.add(f, k.events...)
	e.claim(k.events)
}

// claim counts one of some events as unplaced.
func (e *examiner) claim(events []int) {
	least := e.enrolment(events[0])
	for _, event := range events {
		e.counted[event], least = true, min(least, e.enrolment(event))
	}
	e.report.Unplaced++
	e.report.Distance += least
}

// knotFinding has a message that goes on from the events that cannot be placed.
func (e *examiner) knotFinding(k knot) Finding {
	f := Finding{Kind: Rules, Remedy: "Give these classes more times or rooms.", Fixes: e.waivers(k.checks())}
	if len(f.Fixes) > 0 {
		f.Remedy = words.Agree(len(f.Fixes), "Make that must a wish", "Make one of these musts a wish") + ", or change the classes."
	}
	switch demands := e.demands(k.checks()); len(demands) {
	case 0:
		f.Message = ": the rooms that they can use are too few at the times open to them"
	case 1:
		f.Message = ": " + demands[0] + ", and the times and rooms open to them do not allow that"
	default:
		f.Message = fmt.Sprintf(" under these %d musts together: %s", len(demands), strings.Join(demands, "; "))
	}
	if at := slices.IndexFunc(k.events, func(event int) bool { return e.away(event, model.None).size() > 0 }); at >= 0 {
		f.Message += " (" + e.unavailable(e.away(k.events[at], model.None)) + " at some times)"
	}
	return wording{e.names, e.pins}.blamePins(f, k.events)
}

// demands words some musts, each once.
func (n names) demands(checks []*model.Check) (demands []string) {
	for _, c := range checks {
		if demand := n.pairRule(c, c.Events...); !slices.Contains(demands, demand) {
			demands = append(demands, demand)
		}
	}
	return demands
}

// courses names some events in rising order, several of one course as "3 meetings of MATH101".
func (n names) courses(events []int) string {
	var parts []string
	for len(events) > 0 {
		course, same := n.p.Events[events[0]].Course, 1
		for same < len(events) && n.p.Events[events[same]].Course == course {
			same++
		}
		part := n.p.EventName(events[0])
		if same > 1 {
			part = fmt.Sprintf("%d meetings of %s", same, n.course(course))
		}
		parts, events = append(parts, part), events[same:]
	}
	return words.List(parts, fewNames, func(part string) string { return part })
}
