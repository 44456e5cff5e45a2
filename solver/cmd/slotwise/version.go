package main

import (
	"context"
	"errors"

	"github.com/spf13/pflag"

	"slotwise/internal/about"
	"slotwise/internal/words"
)

const noNotices = `this build holds no licence texts. To pass Slotwise on, build it with "make dist" or "make release"`

var versionCommand = command{
	name:      "version",
	arguments: "[--notices]",
	summary:   "Show the commit, and others' software with its licences",
	details:   `The first line is "slotwise" and one word for the version.`,
	define: func(flags *pflag.FlagSet) action {
		notices := flags.Bool("notices", false, "print the licences and notices in full")
		return func(_ context.Context, c *console, _ []string) error {
			switch build := about.Current(); {
			case *notices && !build.HasNotices():
				return errors.New(noNotices)
			case *notices:
				c.printf("%s", build.Notices())
			case build.HasNotices():
				c.printf("%s\nRun \"slotwise version --notices\" to read the licences.\n", build.Summary())
			default:
				c.printf("%s\n%s\n", build.Summary(), words.Sentence(noNotices))
			}
			return nil
		}
	},
}
