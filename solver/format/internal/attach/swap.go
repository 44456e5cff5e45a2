package attach

import "slices"

// A place is a section that was chosen for a student, with the others that would have done.
type place struct {
	who *student
	// at indexes the student's seated sections.
	at     int
	choice []int
}

func (x place) section() int { return x.who.seated[x.at] }

// clashesIn counts the clashes that a student would have in a section, in place of the one that they have.
func (s seating) clashesIn(x place, section int) int {
	return s.clashes(section, x.who.stated) + s.clashes(section, x.who.seated[:x.at]) + s.clashes(section, x.who.seated[x.at+1:])
}

// swap mends the weeks of those who came last, and found the sections that fit them full.
func (s seating) swap(places []place) {
	const rounds, mostAsked = 3, 50
	members := make([][]place, len(s.taken))
	for _, x := range places {
		members[x.section()] = append(members[x.section()], x)
	}
	for range rounds {
		for _, x := range places {
			from := x.section()
			now := s.clashesIn(x, from)
			for _, to := range x.choice {
				if now == 0 {
					break
				}
				gain := now - s.clashesIn(x, to)
				if gain <= 0 {
					continue
				}
				at := slices.IndexFunc(members[to][:min(mostAsked, len(members[to]))], func(y place) bool {
					return y.who != x.who && y.who.Count == x.who.Count && slices.Contains(y.choice, from) && s.clashesIn(y, from)-s.clashesIn(y, to) < gain
				})
				if at < 0 {
					continue
				}
				// Each goes to the end of the list, so that others are asked next.
				y := members[to][at]
				members[to] = append(slices.Delete(members[to], at, at+1), x)
				members[from] = append(slices.DeleteFunc(members[from], func(z place) bool { return z.who == x.who && z.at == x.at }), y)
				x.who.seated[x.at], y.who.seated[y.at], from, now = to, from, to, now-gain
			}
		}
	}
}
