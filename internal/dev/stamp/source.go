package stamp

import (
	"context"
	"strings"

	"slotwise/internal/about"
)

// source asks git itself, since Go records no commit in a worktree or under -buildvcs=false.
func (t Target) source(ctx context.Context) about.Source {
	// Naming the repository keeps git from answering for one in a folder above.
	const own = "--git-dir=.git"
	head, headErr := t.run(ctx, "git", own, "log", "-1", "--no-show-signature", "--format=%H %cI")
	changes, changesErr := t.run(ctx, "git", own, "--no-optional-locks", "status", "--porcelain", "--untracked-files=normal")
	if headErr != nil || changesErr != nil {
		return about.Archived()
	}
	commit, time, _ := strings.Cut(head, " ")
	return about.Source{Commit: commit, Time: time, Modified: changes != ""}
}
