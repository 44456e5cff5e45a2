package rule

// Clash is [SameAttendees] for a person's own classes. It is a must for every
// teacher, and for every student unless a rule gives it a weight.
var Clash = Kind{Name: "clash", Travels: true, Demand: says("never clash"), Pair: SameAttendees.Pair}
