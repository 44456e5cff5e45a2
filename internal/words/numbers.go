package words

import (
	"strconv"
	"strings"
	"time"
)

// Thousands writes a count as 12,345.
func Thousands(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Signed writes a change as +3, −3 or 0.
func Signed(n int) string {
	switch {
	case n > 0:
		return "+" + Thousands(n)
	case n < 0:
		return "−" + Thousands(-n)
	}
	return "0"
}

// Count writes a number with its noun: "1 class", "3 classes".
func Count(n int, noun string) string {
	plural := noun + "s"
	switch {
	case strings.HasSuffix(noun, "s"), strings.HasSuffix(noun, "sh"):
		plural = noun + "es"
	case noun == "curriculum":
		plural = "curricula"
	}
	return Thousands(n) + " " + Agree(n, noun, plural)
}

// Roughly writes an estimate of time in one unit, rounded up: "3 seconds", "5 minutes", "2 hours".
func Roughly(d time.Duration) string {
	unit, name := time.Second, "second"
	switch {
	case d >= 2*time.Hour:
		unit, name = time.Hour, "hour"
	case d >= 2*time.Minute:
		unit, name = time.Minute, "minute"
	}
	return Count(int((d+unit-1)/unit), name)
}
