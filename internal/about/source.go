package about

import (
	"fmt"
	"strings"
)

// Source is the state of the tree that a program was built from. It is zero when unknown.
type Source struct {
	// Time is the commit's, in the form of RFC 3339.
	Commit, Time string
	Modified     bool
	// Archive marks a tree without a repository, where changes cannot be seen.
	Archive bool
}

// Version is one word, fit for a file's name.
func (s Source) Version() string {
	switch {
	case s.Commit == "":
		return "unknown"
	case s.Archive:
		return fmt.Sprintf("%.12s+archive", s.Commit)
	case s.Modified:
		return fmt.Sprintf("%.12s+modified", s.Commit)
	}
	return fmt.Sprintf("%.12s", s.Commit)
}

// Sentence says in full what is known.
func (s Source) Sentence() string {
	day, _, _ := strings.Cut(s.Time, "T")
	commit := fmt.Sprintf("commit %s (%s)", s.Commit, day)
	switch {
	case s.Commit == "":
		return "The commit that this was built from was not recorded."
	case s.Archive:
		return "Built from a source archive of " + commit + ". Any changes to it were not recorded."
	case s.Modified:
		return "Built from " + commit + ", with changes that were not committed."
	}
	return "Built from " + commit + "."
}
