//go:build !js

package release

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"slotwise/internal/about"
	"slotwise/internal/dev/site"
)

const released = "slotwise-0123456789ab"

// smallRelease packs a few bytes in place of each program.
func smallRelease(t *testing.T) site.Files {
	t.Helper()
	commands := map[Platform]site.Files{}
	for _, p := range platforms {
		commands[p] = site.Files{p.Program(): []byte(p.OS + p.Arch), about.NoticesName: []byte("notices")}
	}
	source := about.Source{Commit: "0123456789abcdef", Time: "2026-01-02T03:04:05+01:00"}
	files, err := pack(source, commands, site.Files{site.SinglePath: []byte("single"), site.AppPath: []byte("app")})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("there is no %s", program)
	}
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, output)
	}
	return string(output)
}

func written(t *testing.T, files site.Files) string {
	t.Helper()
	dir := t.TempDir()
	if err := files.Write(dir); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestChecksumsCoverEveryFile(t *testing.T) {
	var want strings.Builder
	for _, end := range []string{
		"-darwin-amd64.tar.gz", "-darwin-arm64.tar.gz", "-linux-amd64.tar.gz", "-linux-arm64.tar.gz",
		"-site.zip", "-windows-amd64.zip", "-windows-arm64.zip", ".html",
	} {
		want.WriteString(released + end + ": OK\n")
	}
	t.Setenv("LC_ALL", "C")
	if got := run(t, written(t, smallRelease(t)), "sha256sum", "--strict", "-c", checksumsName); got != want.String() {
		t.Errorf("sha256sum says:\n%swant:\n%s", got, &want)
	}
}

func TestTarUnpacksToACommandThatMayRun(t *testing.T) {
	dir := written(t, smallRelease(t))
	run(t, dir, "tar", "-xzf", released+"-darwin-arm64.tar.gz")
	unpacked := filepath.Join(dir, released+"-darwin-arm64")
	expectFiles(t, os.DirFS(unpacked), map[string]string{"slotwise": "darwinarm64", about.NoticesName: "notices"})
	if _, err := exec.LookPath(filepath.Join(unpacked, "slotwise")); err != nil {
		t.Error(err)
	}
}

func TestZipsHoldTheirFilesInAFolder(t *testing.T) {
	files := smallRelease(t)
	for name, want := range map[string]map[string]string{
		released + "-windows-amd64": {"slotwise.exe": "windowsamd64", about.NoticesName: "notices"},
		released + "-site":          {site.SinglePath: "single", site.AppPath: "app"},
	} {
		data := files[name+".zip"]
		archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		if err != nil {
			t.Fatal(err)
		}
		folder, err := fs.Sub(archive, name)
		if err != nil {
			t.Fatal(err)
		}
		expectFiles(t, folder, want)
		if day := archive.File[0].Modified.Format("2006-01-02"); day != "2026-01-02" {
			t.Errorf("%s is dated %s, which is not the commit's day", name, day)
		}
	}
}

func expectFiles(t *testing.T, folder fs.FS, want map[string]string) {
	t.Helper()
	for path := range want {
		if got, err := fs.ReadFile(folder, path); string(got) != want[path] {
			t.Errorf("%s holds %q (%v), want %q", path, got, err, want[path])
		}
	}
}

func TestACommitAlwaysGivesTheSameArchives(t *testing.T) {
	if !maps.EqualFunc(smallRelease(t), smallRelease(t), bytes.Equal) {
		t.Error("two releases differ")
	}
}
