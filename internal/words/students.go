package words

import "slotwise/solver/model"

// Students is the plural of [StudentNoun].
func Students(p *model.Problem) string {
	if p.Curricula {
		return "curricula"
	}
	return "students"
}
