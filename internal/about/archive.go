package about

import "strings"

// `git archive` fills this in, as .gitattributes asks.
const exported = "$Format:%H %cI$"

// Archived returns the commit that a source archive was made from, or zero for any other tree.
func Archived() Source {
	if strings.HasPrefix(exported, "$") {
		return Source{}
	}
	commit, time, _ := strings.Cut(exported, " ")
	return Source{Commit: commit, Time: time, Archive: true}
}
