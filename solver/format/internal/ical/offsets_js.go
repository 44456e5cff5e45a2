package ical

import (
	"strings"
	"time"

	"slotwise/internal/bridge/webapi"
)

// offsetsIn asks the browser, whose zone data is up to date and costs no download.
func offsetsIn(zone string) (offset func(time.Time) time.Duration, known bool) {
	formatter := webapi.Global("Intl").Get("DateTimeFormat").New("en-US", map[string]any{"timeZone": zone, "timeZoneName": "longOffset"})
	return func(instant time.Time) time.Duration {
		// As "1/11/2027, GMT+05:30". UTC itself may have no digits, and then no duration is read.
		_, written, _ := strings.Cut(formatter.Call("format", float64(instant.UnixMilli())).String(), "GMT")
		ahead, _ := time.ParseDuration(strings.NewReplacer(":", "h", "−", "-").Replace(written) + "m")
		return ahead
	}, formatter.Err() == nil
}
