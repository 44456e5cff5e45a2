// Package about says what the running program was built from: Slotwise's commit,
// and others' software with its licences.
package about

import (
	"fmt"
	"runtime/debug"
	"strings"
)

// Build describes a program.
type Build struct {
	Source     Source
	Components []Component
}

// A Component is someone else's software within a program.
type Component struct {
	Name, Version string
	Notices       []Notice
}

// A Notice is a file that has to go wherever its component goes, such as LICENSE.
type Notice struct{ Path, Text string }

// NoticesName is the file that holds [Build.Notices] beside a program.
const NoticesName = "third-party-notices.txt"

var stamped *Build

// Stamp is called by the code that internal/dev/stamp adds to a program.
func Stamp(b Build) { stamped = &b }

// Current describes the running program. One from a plain `go build` has only
// what Go records, and so no notices.
func Current() Build {
	if stamped != nil {
		return *stamped
	}
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return Build{Source: Archived()}
	}
	return recorded(info, Archived())
}

func recorded(info *debug.BuildInfo, archived Source) Build {
	b := Build{Source: archived, Components: []Component{{Name: "Go", Version: info.GoVersion}}}
	for _, module := range info.Deps {
		b.Components = append(b.Components, Component{Name: module.Path, Version: module.Version})
	}
	// For an archive, Go records the commit of whatever repository it was unpacked in.
	if archived.Commit != "" {
		return b
	}
	for _, setting := range info.Settings {
		switch setting.Key {
		case "vcs.revision":
			b.Source.Commit = setting.Value
		case "vcs.time":
			b.Source.Time = setting.Value
		case "vcs.modified":
			b.Source.Modified = setting.Value == "true"
		}
	}
	return b
}

// HasNotices reports whether the build gathered the components' licences.
func (b Build) HasNotices() bool { return len(b.Components) > 0 && len(b.Components[0].Notices) > 0 }

// Summary gives the version on the first line, then the source and the components.
func (b Build) Summary() string {
	var text strings.Builder
	fmt.Fprintf(&text, "slotwise %s\n%s\n\nIt includes this software by others, each under its own licence:\n", b.Source.Version(), b.Source.Sentence())
	for _, c := range b.Components {
		fmt.Fprintf(&text, "  %s %s\n", c.Name, c.Version)
	}
	return text.String()
}

// Notices is the summary, followed by every notice in full.
func (b Build) Notices() string {
	var text strings.Builder
	text.WriteString(b.Summary())
	rule := strings.Repeat("=", 79)
	for _, c := range b.Components {
		for _, notice := range c.Notices {
			fmt.Fprintf(&text, "\n%s\n%s %s: %s\n%[1]s\n\n%[5]s\n", rule, c.Name, c.Version, notice.Path, notice.Text)
		}
	}
	return text.String()
}
