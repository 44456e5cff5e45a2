package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"slotwise/solver/model"
)

// duration is a flag for a positive time, in which a bare number counts seconds.
type duration time.Duration

func durationFlag(flags *pflag.FlagSet, value *time.Duration, name, usage string) {
	flags.Var((*duration)(value), name, usage)
}

func (d *duration) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	parsed, err := time.ParseDuration(text)
	if err != nil || parsed <= 0 {
		return errors.New("expected a time above 0, such as 30s, 500ms or 2m")
	}
	*d = duration(parsed)
	return nil
}

func (d *duration) String() string { return time.Duration(*d).String() }
func (d *duration) Type() string   { return "TIME" }

// count is a flag for a whole number in decimal, with a plain message for anything else.
type count[T int | int64 | uint64] struct {
	value *T
	least T
}

func countFlag[T int | int64 | uint64](flags *pflag.FlagSet, value *T, name string, least T, usage string) {
	flags.Var(count[T]{value, least}, name, usage)
}

func (c count[T]) Set(text string) error {
	parsed, err := strconv.ParseUint(text, 10, 64)
	if err != nil || T(parsed) < c.least || uint64(T(parsed)) != parsed {
		return fmt.Errorf("expected a whole number from %d", c.least)
	}
	*c.value = T(parsed)
	return nil
}

func (c count[T]) String() string { return fmt.Sprint(*c.value) }
func (c count[T]) Type() string   { return "N" }

// explainFlag is a switch that may be followed by a number; see [attachNumbers].
func explainFlag(flags *pflag.FlagSet, explained *int, usage string) {
	*explained = defaultExplained
	countFlag(flags, explained, "explain", 0, usage)
	flags.Lookup("explain").NoOptDefVal = strconv.Itoa(defaultExplained)
}

// attachNumbers rewrites "--explain 5" as "--explain=5", the only way in which pflag takes a value that is optional.
func attachNumbers(args []string) []string {
	args = slices.Clone(args)
	for i := 0; i+1 < len(args) && args[i] != "--"; i++ {
		if _, err := strconv.ParseFloat(args[i+1], 64); err == nil && args[i] == "--explain" {
			args = slices.Replace(args, i, i+2, args[i]+"="+args[i+1])
		}
	}
	return args
}

// weights is a flag that sets some of the soft weights, and leaves the problem's own for the rest.
type weights map[string]int

func weightFields(w *model.Weights) map[string]*int {
	return map[string]*int{"in-a-row": &w.InARow, "single": &w.Single, "end-of-day": &w.EndOfDay}
}

func weightsFlag(flags *pflag.FlagSet) weights {
	w := weights{}
	flags.Var(w, "weights", "prices of the soft costs, as in-a-row=1,single=1,end-of-day=1; 0 turns one off")
	return w
}

func (w weights) Set(text string) error {
	for part := range strings.SplitSeq(text, ",") {
		name, number, _ := strings.Cut(strings.TrimSpace(part), "=")
		value, err := strconv.Atoi(number)
		if weightFields(&model.Weights{})[name] == nil || err != nil || value < 0 || value > model.MaxWeight {
			return fmt.Errorf("expected in-a-row=N, single=N or end-of-day=N, with N from 0 to %d", model.MaxWeight)
		}
		w[name] = value
	}
	return nil
}

func (w weights) String() string { return "" }
func (w weights) Type() string   { return "LIST" }

func (w weights) apply(p *model.Problem) {
	for name, value := range w {
		*weightFields(&p.Weights)[name] = value
	}
}

// listFlags is pflag's list without the values that nobody gives to a switch.
func listFlags(flags *pflag.FlagSet) string {
	const columns, values = 100, "[=true|false]"
	return strings.TrimRight(strings.ReplaceAll(flags.FlagUsagesWrapped(columns), values, strings.Repeat(" ", len(values))), "\n")
}

// firstGiven returns the first of the flags that is on the command line, or "".
func firstGiven(flags *pflag.FlagSet, names ...string) string {
	for _, name := range names {
		if flags.Changed(name) {
			return name
		}
	}
	return ""
}
