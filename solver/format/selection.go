package format

// Group is a kind of thing that has a week of its own.
type Group string

// The groups.
const (
	Rooms    Group = "room"
	Teachers Group = "teacher"
	Students Group = "student"
	Courses  Group = "course"
	// Cohorts are the students with a count above 1 or, in a problem that has
	// none, the sets of students who take the same courses.
	Cohorts Group = "cohort"
)

// Selection says whose classes an export covers. The zero value is everything.
type Selection struct {
	By Group
	// Only lists indexes into the problem's rooms, teachers, courses or, for
	// students and cohorts, students. Empty means the whole group. A section
	// stands for the whole of its offering.
	Only []int
}
