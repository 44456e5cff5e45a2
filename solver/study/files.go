package study

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"slotwise/solver/internal/study/stats"
)

// File is a part of a report for saving. Its name is safe on any file system.
type File struct {
	Name string
	// Content makes the file when it is wanted.
	Content func() []byte
}

// Sheets returns the report's figures as CSV files.
func (r *Report) Sheets() []File {
	if r.Analysis() {
		return []File{csvFile("figure5.csv", r.generationRows), csvFile("correlation.csv", r.correlationRows)}
	}
	return []File{
		csvFile("runs.csv", r.runRows), csvFile("figure4.csv", r.entryRows), csvFile("summary.csv", r.summaryRows),
		csvFile("wilcoxon.csv", r.testRows), csvFile("convergence.csv", r.curveRows),
	}
}

func csvFile(name string, rows func(write func(...string))) File {
	return File{Name: name, Content: func() []byte {
		var content bytes.Buffer
		w := csv.NewWriter(&content)
		rows(func(row ...string) {
			// The first column holds users' names, which a spreadsheet must not take for formulas.
			if strings.IndexAny(strings.TrimLeft(row[0], " "), "=+-@\t\r\n") == 0 {
				row[0] = "'" + row[0]
			}
			_ = w.Write(row) // A buffer takes every write.
		})
		w.Flush()
		return content.Bytes()
	}}
}

// fileNames turns names into parts of file names that differ in more than case.
func fileNames(names []string) []string {
	const longest = 50
	parts, taken := make([]string, len(names)), map[string]bool{}
	for i, name := range names {
		safe := []rune(strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' {
				return r
			}
			return '_'
		}, name))
		stem := string(safe[:min(len(safe), longest)])
		parts[i] = stem
		for n := 2; taken[strings.ToLower(parts[i])]; n++ {
			parts[i] = fmt.Sprintf("%s-%d", stem, n)
		}
		taken[strings.ToLower(parts[i])] = true
	}
	return parts
}

const csvPlaces = 6

func precise(value float64) string { return decimal(value, csvPlaces) }

func (job Job) columns(more ...string) []string {
	return append([]string{job.Instance, string(job.Algorithm), strconv.FormatUint(job.Seed, 10)}, more...)
}

func (r *Report) runRows(write func(...string)) {
	write("instance", "algorithm", "seed", "unplaced", "distance", "hard", "soft", "seconds")
	for _, run := range r.results {
		score := run.Score
		write(run.columns(strconv.Itoa(score.Unplaced), strconv.Itoa(score.Distance), strconv.Itoa(score.Hard), strconv.Itoa(score.Soft), precise(run.Elapsed.Seconds()))...)
	}
}

func (r *Report) entryRows(write func(...string)) {
	write("instance", "algorithm", "runs", "mean", "best")
	for _, instance := range r.Instances() {
		for i, e := range r.entries(instance) {
			if len(e.unplaced) > 0 {
				write(instance, string(r.algorithms[i]), strconv.Itoa(len(e.unplaced)), precise(e.mean()), precise(e.best()))
			}
		}
	}
}

func (r *Report) summaryRows(write func(...string)) {
	write("set", "algorithm", "instances", "mean", "sd", "best_mean", "best_sd", "R", "E")
	for _, set := range r.sets {
		for i, s := range r.summaries(set) {
			if len(s.means) > 0 {
				write(set.name, string(r.algorithms[i]), strconv.Itoa(len(s.means)), precise(stats.Mean(s.means)), precise(stats.Deviation(s.means)),
					precise(stats.Mean(s.bests)), precise(stats.Deviation(s.bests)), strconv.Itoa(s.feasible), strconv.Itoa(s.leads))
			}
		}
	}
}

func (r *Report) testRows(write func(...string)) {
	write("set", "a", "b", "pairs", "unequal", "w_plus", "w_minus", "p", "p_normal")
	for _, t := range r.tests(r.algorithms) {
		write(append(t.describe(csvPlaces), strconv.FormatFloat(t.NormalP, 'g', csvPlaces, 64))...)
	}
}

func (r *Report) curveRows(write func(...string)) {
	write("instance", "algorithm", "seed", "seconds", "unplaced")
	for _, run := range r.results {
		for _, point := range run.Curve {
			write(run.columns(precise(point.At.Seconds()), strconv.Itoa(point.Unplaced))...)
		}
	}
}

func (r *Report) generationRows(write func(...string)) {
	write("instance", "algorithm", "seed", "generation", "repair", "distance_to_diversity")
	for _, run := range r.results {
		for i, generation := range run.Trace {
			write(run.columns(strconv.Itoa(i+1), precise(generation.Repair), strconv.Itoa(generation.DistanceToDiversity))...)
		}
	}
}

func (r *Report) correlationRows(write func(...string)) {
	write("instance", "algorithm", "mean_repair", "mean_distance_to_diversity", "correlation")
	for _, instance := range r.Instances() {
		for _, t := range r.trends(instance) {
			write(instance, string(t.algorithm), precise(stats.Mean(t.repair)), precise(stats.Mean(t.distance)), precise(t.correlation()))
		}
	}
}
