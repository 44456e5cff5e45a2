//go:build !js

package ical

import "time"

func offsetsIn(zone string) (offset func(time.Time) time.Duration, known bool) {
	location, err := time.LoadLocation(zone)
	return func(instant time.Time) time.Duration {
		_, seconds := instant.In(location).Zone()
		return time.Duration(seconds) * time.Second
	}, err == nil
}
