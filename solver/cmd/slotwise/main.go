// Slotwise solves, checks and generates timetabling problems from the command
// line. Run "slotwise help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"

	"github.com/spf13/pflag"
)

// The exit statuses.
const (
	exitFeasible    = 0
	exitNotFeasible = 1
	exitBadInput    = 2
)

// errNotFeasible ends a command that has done its work and printed its result.
var errNotFeasible = errors.New("not feasible")

// usageError is a mistake on the command line itself.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

type command struct {
	// arguments follows the name in the usage line; summary is one line and details any more.
	name, arguments, summary, details string
	// define declares the flags, and returns what runs once they are parsed.
	define func(*pflag.FlagSet) action
}

type action func(ctx context.Context, c *console, args []string) error

var commands = []command{solveCommand, checkCommand, diagnoseCommand, generateCommand, studyCommand, versionCommand}

func main() {
	outliveClosedPipes()
	os.Exit(run(os.Args[1:], newConsole(os.Stdout, os.Stderr)))
}

// interruptible returns a context that the first Ctrl-C ends, so that a command
// can save its work. A second one ends the program.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, stopSignals()...)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

func run(args []string, c *console) int {
	if len(args) == 0 {
		c.notef("%s", overview())
		return exitBadInput
	}
	name, args := args[0], args[1:]
	switch name {
	case "--version":
		name = versionCommand.name
	case "help", "--help", "-h":
		if len(args) == 0 {
			c.printf("%s", overview())
			return exitFeasible
		}
		name, args = args[0], []string{"--help"}
	}
	at := slices.IndexFunc(commands, func(cmd command) bool { return cmd.name == name })
	if at < 0 {
		c.notef("slotwise: there is no command %q\n\n%s", name, overview())
		return exitBadInput
	}
	return commands[at].run(args, c)
}

func (cmd command) run(args []string, c *console) int {
	flags := pflag.NewFlagSet(cmd.name, pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.SortFlags = false
	act := cmd.define(flags)
	if strings.Contains(cmd.arguments, "INPUT") {
		encodingFlag(flags, &c.encoding)
	}
	err := flags.Parse(attachNumbers(args))
	switch {
	case errors.Is(err, pflag.ErrHelp):
		c.printf("Usage: slotwise %s %s\n\n%s.\n\n%s\n\nFlags:\n%s\n", cmd.name, cmd.arguments, cmd.summary, cmd.details, listFlags(flags))
		return exitFeasible
	case err != nil:
		err = usageError{err}
	default:
		err = act(context.Background(), c, flags.Args())
	}
	return cmd.finish(err, c)
}

func (cmd command) finish(err error, c *console) int {
	if c.failed != nil && (err == nil || errors.Is(err, errNotFeasible)) {
		err = c.failed
	}
	switch {
	case err == nil:
		return exitFeasible
	case errors.Is(err, errNotFeasible):
		return exitNotFeasible
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		c.notef("slotwise: %s\n", line)
	}
	if errors.As(err, &usageError{}) {
		c.notef("Usage: slotwise %s %s\nRun \"slotwise help %s\" for more.\n", cmd.name, cmd.arguments, cmd.name)
	}
	return exitBadInput
}

func overview() string {
	var text strings.Builder
	text.WriteString("Slotwise makes university course timetables.\n\nUsage: slotwise COMMAND [ARGUMENT...]\n\n")
	for _, cmd := range commands {
		fmt.Fprintf(&text, "  %-10s%s\n", cmd.name, cmd.summary)
	}
	text.WriteString(`
To try it:
  slotwise generate --sample university -o faculty.xlsx
  slotwise solve faculty.xlsx --time 5s -o timetable.xlsx

Run "slotwise help COMMAND" for a command's flags.
Exit status: 0 feasible, 1 not feasible, 2 bad input or usage.
`)
	return text.String()
}
