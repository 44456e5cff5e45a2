// Package release builds the command, and packs all that is handed out.
package release

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"slotwise/internal/about"
	"slotwise/internal/dev/site"
	"slotwise/internal/dev/stamp"
)

const (
	commandPackage = "./solver/cmd/slotwise"
	checksumsName  = "SHA256SUMS"
)

// A Platform is a GOOS and a GOARCH.
type Platform struct{ OS, Arch string }

var platforms = []Platform{
	{"linux", "amd64"}, {"linux", "arm64"},
	{"darwin", "amd64"}, {"darwin", "arm64"},
	{"windows", "amd64"}, {"windows", "arm64"},
}

// Program is the name of the command's file.
func (p Platform) Program() string {
	if p.OS == "windows" {
		return "slotwise.exe"
	}
	return "slotwise"
}

// Command builds the command into a folder, and says what is in it.
func Command(ctx context.Context, root string, p Platform, dir string) (about.Build, error) {
	// Version 2 of amd64 has the population count instruction.
	target := stamp.Target{Root: root, Env: []string{"GOOS=" + p.OS, "GOARCH=" + p.Arch, "CGO_ENABLED=0", "GOAMD64=" + cmp.Or(os.Getenv("GOAMD64"), "v2")}}
	build, err := target.Describe(ctx, commandPackage)
	if err != nil {
		return build, err
	}
	return build, target.BuildStamped(ctx, build, commandPackage, filepath.Join(dir, p.Program()), "-ldflags=-s -w", site.NoBoundsChecks)
}

// Files returns a release: the command for each platform, the static site, its single file, and their checksums.
func Files(ctx context.Context, root string, static site.Files, progress func(Platform)) (site.Files, error) {
	dir, err := os.MkdirTemp("", "slotwise-release")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	var source about.Source
	commands := map[Platform]site.Files{}
	for _, p := range platforms {
		progress(p)
		build, err := Command(ctx, root, p, dir)
		if err != nil {
			return nil, err
		}
		if len(commands) > 0 && build.Source != source {
			return nil, fmt.Errorf("the tree changed from %s to %s during the build; run it again", source.Version(), build.Source.Version())
		}
		program, err := os.ReadFile(filepath.Join(dir, p.Program()))
		if err != nil {
			return nil, err
		}
		source, commands[p] = build.Source, site.Files{p.Program(): program, about.NoticesName: []byte(build.Notices())}
	}
	return pack(source, commands, static)
}

func pack(source about.Source, commands map[Platform]site.Files, static site.Files) (site.Files, error) {
	name := "slotwise-" + source.Version()
	files := site.Files{name + ".html": static[site.SinglePath]}
	folders := []folder{{name: name + "-site", files: static}}
	for p, command := range commands {
		folders = append(folders, folder{name: name + "-" + p.OS + "-" + p.Arch, files: command, program: p.Program(), tar: p.OS != "windows"})
	}
	for _, f := range folders {
		fileName, data, err := f.archive(dated(source))
		if err != nil {
			return nil, fmt.Errorf("packing %s: %w", f.name, err)
		}
		files[fileName] = data
	}
	files[checksumsName] = checksums(files)
	return files, nil
}

// dated is the commit's time where there is one, so that a commit always gives the same archives.
func dated(source about.Source) time.Time {
	when, err := time.Parse(time.RFC3339, source.Time)
	if err != nil {
		when = time.Now()
	}
	return when.UTC().Truncate(time.Second)
}

// checksums is in the form that `sha256sum -c` reads.
func checksums(files site.Files) []byte {
	var sums []byte
	for _, name := range slices.Sorted(maps.Keys(files)) {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(files[name]), name)
	}
	return sums
}
