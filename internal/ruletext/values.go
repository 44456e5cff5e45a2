package ruletext

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/internal/typed"
	"slotwise/solver/model"
)

const hour, day = 60, 24 * 60

// isWindow reports whether a kind's values are some minutes between two times of day.
func isWindow(shape model.RuleShape) bool {
	return slices.Equal(shape.Values, []model.Unit{model.UnitMinutes, model.UnitTimeOfDay, model.UnitTimeOfDay})
}

// endsInPause reports whether a kind's last value is the longest pause that is no break. That one may be left out.
func endsInPause(shape model.RuleShape) bool {
	return len(shape.Values) > 1 && shape.Values[len(shape.Values)-1] == model.UnitMinutes
}

func describeValues(shape model.RuleShape) (hint, example string) {
	if isWindow(shape) {
		return "free minutes within a window", "45 in 12:00-14:00"
	}
	units := shape.Values
	if endsInPause(shape) {
		units = units[:len(units)-1]
	}
	var hints, examples []string
	for _, unit := range units {
		hints = append(hints, [...]string{model.UnitNumber: "a whole number", model.UnitMinutes: "hours", model.UnitTimeOfDay: "a time of day"}[unit])
		examples = append(examples, [...]string{model.UnitNumber: "2", model.UnitMinutes: "1.5", model.UnitTimeOfDay: "12:00"}[unit])
	}
	return strings.Join(hints, "; "), strings.Join(examples, "; ")
}

func parseValues(kind, cell string) ([]int, *Error) {
	shape, key := model.ShapeOf(kind), typed.Key(cell)
	if len(shape.Values) == 0 {
		if !isNothing(key) {
			return nil, fault(ValueCell, "leave it empty; a wish's weight has a cell of its own", "%s takes no value, but has %.60q", kind, cell)
		}
		return nil, nil
	}
	if values, ok := readValues(shape, key); ok {
		return values, nil
	}
	described := describe(kind)
	remedy := fmt.Sprintf("enter %s, such as %s", described.Value, described.Example.Value)
	if !isWindow(shape) && shape.Values[0] == model.UnitMinutes {
		remedy += ", 1:30 or 90 min"
	}
	if key == "" {
		return nil, fault(ValueCell, remedy, "%s has no value", kind)
	}
	return nil, fault(ValueCell, remedy, "the value of %s is %.60q", kind, cell)
}

var window = lazy.Regexp(`^(.+?) (?:in|within|between|from) (.+?) ?(?:-| to | and ) ?(.+)$`)

func readValues(shape model.RuleShape, key string) (values []int, ok bool) {
	cells := strings.Split(key, ";")
	if parts := window().FindStringSubmatch(key); isWindow(shape) && parts != nil {
		cells = parts[1:]
	}
	if endsInPause(shape) && len(cells) == len(shape.Values)-1 {
		cells = append(cells, strconv.Itoa(model.Changeover))
	}
	if len(cells) != len(shape.Values) {
		return nil, false
	}
	for i, unit := range shape.Values {
		value, ok := readValue(strings.TrimSpace(cells[i]), unit, i > 0 || isWindow(shape))
		if !ok || value < 0 || value > model.MaxCost {
			return nil, false
		}
		values = append(values, value)
	}
	if isWindow(shape) {
		span, _ := typed.Span(strings.TrimSpace(cells[1]), strings.TrimSpace(cells[2]))
		if !span.Padded {
			span = span.Daytime()
		}
		values[1], values[2] = int(span.Start), int(span.End)
	}
	return values, !isWindow(shape) || values[1] < values[2]
}

func readValue(cell string, unit model.Unit, inMinutes bool) (int, bool) {
	switch unit {
	case model.UnitMinutes:
		return ParseMinutes(cell, inMinutes)
	case model.UnitTimeOfDay:
		clock, ok := typed.Clock(cell)
		return int(clock), ok
	}
	return typed.Count(strings.TrimSuffix(strings.TrimSuffix(cell, " days"), " day"))
}

var (
	// hoursAndMinutes also matches 1:30 as a spreadsheet shows it once it has taken it for a time of day.
	hoursAndMinutes = lazy.Regexp(`^(\d\d?)(?::| ?h ?)([0-5]\d)(?::00)?(?: ?am| ?min)?$`)
	amount          = lazy.Regexp(`^(\d{1,6}(?:[.,]\d+)?) ?(h|hrs?|hours?|m|mins?|minutes?)?$`)
)

// ParseMinutes reads a length of time: "1:30", "1.5 h" or "90 min". A bare number
// is minutes if inMinutes is set, and otherwise at most 24 hours.
func ParseMinutes(cell string, inMinutes bool) (minutes int, ok bool) {
	cell = typed.Key(cell)
	// The patterns let only digits through.
	if parts := hoursAndMinutes().FindStringSubmatch(cell); parts != nil {
		hours, _ := strconv.Atoi(parts[1])
		minutes, _ = strconv.Atoi(parts[2])
		if strings.HasSuffix(cell, "am") {
			hours %= 12
		}
		return hours*hour + minutes, true
	}
	if whole, ok := typed.Count(cell); ok && inMinutes {
		return whole, true
	}
	parts := amount().FindStringSubmatch(cell)
	if parts == nil {
		return 0, false
	}
	number, _ := strconv.ParseFloat(strings.Replace(parts[1], ",", ".", 1), 64)
	if strings.HasPrefix(parts[2], "m") || parts[2] == "" && inMinutes {
		return int(number), number == math.Trunc(number)
	}
	return int(math.Round(number * hour)), number*hour <= day
}

func writeValues(kind string, values []int) string {
	shape := model.ShapeOf(kind)
	if isWindow(shape) {
		return fmt.Sprintf("%d in %v-%v", values[0], model.Clock(values[1]), model.Clock(values[2]))
	}
	if last := len(values) - 1; endsInPause(shape) && values[last] == model.Changeover {
		values = values[:last]
	}
	cells := make([]string, len(values))
	for i, value := range values {
		switch unit := shape.Values[i]; {
		case unit == model.UnitNumber:
			cells[i] = strconv.Itoa(value)
		case unit == model.UnitTimeOfDay:
			cells[i] = model.Clock(value).String()
		case i > 0 || value%(hour/2) != 0 || value == hour/2 || value > day:
			cells[i] = fmt.Sprint(value, " min")
		default:
			cells[i] = strconv.FormatFloat(float64(value)/hour, 'f', -1, 64)
		}
	}
	return strings.Join(cells, "; ")
}
