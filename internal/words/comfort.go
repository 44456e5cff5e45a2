package words

import "slotwise/solver/model"

// The three things that count against a student's week, as headings.
const (
	InARow      = "A third or later class in a row"
	SingleClass = "A day with only one class"
	LastPeriod  = "A class in the day's last period"
)

// Comfort is how often one of those happens, and what it costs each time.
type Comfort struct {
	Label, Short  string
	Count, Weight int
}

// Comforts names each of some counts.
func Comforts(counts model.SoftCounts, weights model.Weights) []Comfort {
	return []Comfort{
		{InARow, "third in a row", counts.InARow, weights.InARow},
		{SingleClass, "one-class day", counts.Single, weights.Single},
		{LastPeriod, "last period", counts.EndOfDay, weights.EndOfDay},
	}
}
