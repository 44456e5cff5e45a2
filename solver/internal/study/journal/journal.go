// Package journal saves a study's results one by one, so that it can be resumed.
//
// The file holds one JSON object a line. Each line carries the format's version
// and everything that decides a run, the problem's digest included.
package journal

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"slotwise/solver/model"
	"slotwise/solver/study"
)

const version = 1

type key struct {
	Instance    string        `json:"instance"`
	Digest      string        `json:"digest"`
	Algorithm   string        `json:"algorithm"`
	Seed        uint64        `json:"seed"`
	Time        time.Duration `json:"time_ns,omitempty"`
	Steps       int64         `json:"steps,omitempty"`
	CPUTime     bool          `json:"cpu_time,omitempty"`
	Generations int           `json:"generations,omitempty"`
}

type line struct {
	Version int `json:"version"`
	key
	Score   model.Score   `json:"score"`
	Elapsed time.Duration `json:"elapsed_ns"`
	// Curve holds nanoseconds and unplaced events; Trace, repair and distance to diversity.
	Curve [][2]int64   `json:"curve,omitempty"`
	Trace [][2]float64 `json:"trace,omitempty"`
}

// Journal is an open file of results. New ones are only ever added to it.
type Journal struct {
	file    *os.File
	digests []string
	saved   map[key]line
}

// Open reads the journal at path, if there is one, for a study of the problems.
func Open(path string, problems []*model.Problem) (*Journal, error) {
	content, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	// A last line with no end was cut short by a crash.
	content = content[:bytes.LastIndexByte(content, '\n')+1]
	j := &Journal{saved: map[key]line{}}
	if err := j.read(content); err != nil {
		return nil, fmt.Errorf("%s, %w", path, err)
	}
	for _, p := range problems {
		j.digests = append(j.digests, digest(p))
	}
	if j.file, err = os.OpenFile(path, os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o666); err != nil {
		return nil, err
	}
	if err := os.Truncate(path, int64(len(content))); err != nil {
		return nil, errors.Join(err, j.Close())
	}
	return j, nil
}

func (j *Journal) read(content []byte) error {
	number := 0
	for text := range bytes.Lines(content) {
		number++
		var l line
		err := json.Unmarshal(text, &l)
		switch {
		case l.Version > version:
			return fmt.Errorf("line %d: written by a newer Slotwise (version %d); update, or choose another folder", number, l.Version)
		case err != nil || l.Version < 1:
			return fmt.Errorf("line %d: expected the result of a run; delete the line, or choose another folder", number)
		}
		j.saved[l.key] = l
	}
	return nil
}

func digest(p *model.Problem) string {
	hash := sha256.New()
	_ = json.NewEncoder(hash).Encode(p) // A problem is plain data, and a hash takes every write.
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

func (j *Journal) keyOf(job study.Job) key {
	return key{job.Instance, j.digests[job.Problem], string(job.Algorithm), job.Seed, job.Time, job.Steps, job.CPUTime, job.Generations}
}

// Find returns the last result that the file held for a job when it was opened.
func (j *Journal) Find(job study.Job) (study.Result, bool) {
	l, found := j.saved[j.keyOf(job)]
	result := study.Result{Job: job, Score: l.Score, Elapsed: l.Elapsed}
	for _, point := range l.Curve {
		result.Curve = append(result.Curve, study.Point{At: time.Duration(point[0]), Unplaced: int(point[1])})
	}
	for _, generation := range l.Trace {
		result.Trace = append(result.Trace, study.Generation{Repair: generation[0], DistanceToDiversity: int(generation[1])})
	}
	return result, found
}

// Add saves a result.
func (j *Journal) Add(result study.Result) error {
	l := line{Version: version, key: j.keyOf(result.Job), Score: result.Score, Elapsed: result.Elapsed}
	for _, point := range result.Curve {
		l.Curve = append(l.Curve, [2]int64{int64(point.At), int64(point.Unplaced)})
	}
	for _, generation := range result.Trace {
		l.Trace = append(l.Trace, [2]float64{generation.Repair, float64(generation.DistanceToDiversity)})
	}
	return json.NewEncoder(j.file).Encode(l)
}

// Close closes the file.
func (j *Journal) Close() error { return j.file.Close() }
