package grid

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"slotwise/solver/model"
)

// Groups sorts rooms into buildings, or courses into departments.
type Groups struct {
	// Names is empty unless there are at least two to choose from.
	Names []string
	// Of holds each member's group, which may be "".
	Of []string
	// Guessed is set if the groups come from the members' names.
	Guessed bool
}

// Has reports whether a member is in a group. Everything is in the group "".
func (g Groups) Has(group string, member int) bool {
	return group == "" || member != model.None && g.Of[member] == group
}

func buildings(p *model.Problem) Groups {
	return group(len(p.Rooms), func(room int) string { return p.Rooms[room].Building },
		func(room int) string { return withoutNumber(p.Rooms[room].Name) })
}

func departments(p *model.Problem) Groups {
	return group(len(p.Courses), func(course int) string { return p.Courses[course].Department },
		func(course int) string {
			letters, rest := SplitCode(p.Courses[course].Name)
			// A code is capitals and a number. Other names start with any word.
			if letters != strings.ToUpper(letters) || !strings.ContainsFunc(rest, unicode.IsDigit) {
				return ""
			}
			return letters
		})
}

// group takes the groups that are named. If none is, it takes those that the
// members' names suggest, provided that they gather most members, several to a group.
func group(count int, named, guessed func(member int) string) Groups {
	const smallestMean = 3
	collect := func(name func(int) string) (groups Groups, members int) {
		distinct := map[string]bool{}
		for member := range count {
			own := name(member)
			if groups.Of = append(groups.Of, own); own != "" {
				distinct[own], members = true, members+1
			}
		}
		if len(distinct) > 1 {
			groups.Names = slices.SortedFunc(maps.Keys(distinct), compareNames)
		}
		return groups, members
	}
	if groups, members := collect(named); members > 0 {
		return groups
	}
	if groups, members := collect(guessed); 2*members > count && members >= smallestMean*len(groups.Names) {
		groups.Guessed = true
		return groups
	}
	return Groups{Of: make([]string, count)}
}

const digits = "0123456789"

// compareNames takes, of names that differ in their numbers alone, the shorter for the lower.
func compareNames(a, b string) int {
	return cmp.Or(strings.Compare(strings.TrimRight(a, digits), strings.TrimRight(b, digits)), len(a)-len(b), strings.Compare(a, b))
}

// withoutNumber cuts "Science 204" down to "Science", and "B-12a" to "B".
func withoutNumber(name string) string {
	cut := strings.IndexAny(name, digits)
	if cut < 0 {
		return ""
	}
	if space := strings.LastIndexByte(name[:cut], ' '); space > 0 {
		cut = space
	}
	return strings.TrimRight(name[:cut], " -_./")
}

// SplitCode cuts "MATH101" into "MATH" and "101".
func SplitCode(name string) (letters, rest string) {
	cut := strings.IndexFunc(name, func(r rune) bool { return !unicode.IsLetter(r) })
	if cut < 0 {
		return name, ""
	}
	return name[:cut], strings.TrimSpace(name[cut:])
}
