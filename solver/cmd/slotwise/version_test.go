package main_test

import (
	"debug/buildinfo"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"slotwise/internal/dev/stamp"
)

func TestPlainBuildSaysWhatItLacks(t *testing.T) {
	f := newFolder(t)
	printed := f.run(0, "version", "github.com/spf13/pflag v", "holds no licence texts").stdout
	if first, _, _ := strings.Cut(printed, "\n"); !strings.HasPrefix(first, "slotwise ") || len(strings.Fields(first)) != 2 {
		t.Errorf("the first line is %q", first)
	}
	f.run(2, "version --notices", "make dist")
}

func TestStampedBuildHasANoticeForEachModuleThatTheLinkerUsed(t *testing.T) {
	target, program := stamp.Target{Root: "."}, filepath.Join(t.TempDir(), "slotwise.exe")
	build, err := target.Describe(t.Context(), ".")
	if err == nil {
		// Full paths let this share its compiled packages with the other tests.
		err = target.BuildStamped(t.Context(), build, ".", program, "-trimpath=false", "-ldflags=-s -w")
	}
	if err != nil {
		t.Fatal(err)
	}
	info, err := buildinfo.ReadFile(program)
	if err != nil {
		t.Fatal(err)
	}
	if got := execute(t, ".", program, "version").stdout; !strings.Contains(got, "slotwise version --notices") {
		t.Errorf("the way to the notices is not in:\n%s", got)
	}
	notices, wanted := execute(t, ".", program, "version", "--notices").stdout, []string{runtime.Version()}
	for _, module := range info.Deps {
		wanted = append(wanted, module.Path+" "+module.Version)
	}
	for _, name := range wanted {
		if !strings.Contains(notices, name+": LICEN") {
			t.Errorf("there is no licence for %s", name)
		}
	}
	if len(build.Components) != len(wanted) {
		t.Errorf("the notices are for more than %q:\n%s", wanted, build.Summary())
	}
}
