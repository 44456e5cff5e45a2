package protocol

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"slices"

	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/model"
)

// A body is an envelope and then any number of parts. The long lists of a
// problem go in the parts, so that the page can pause between them.
type (
	envelope[T any] struct{ Value T }
	part            struct {
		Courses  []model.Course
		Students []model.Student
		// Borrowed stands for the times of the courses that share theirs with an earlier one.
		Borrowed []loan
	}
	// loan gives two courses by their indexes in the problem.
	loan struct{ From, To int }
)

const (
	coursesPerPart  = 50
	studentsPerPart = 500
)

// Encode writes a frame's body.
func Encode[T any](value T) ([]byte, error) { return encode(value, func() {}) }

// Decode reads a frame's body.
func Decode[T any](body []byte) (T, error) { return decode[T](body, func() {}) }

func encode[T any](value T, pause func()) ([]byte, error) {
	// A file may be megabytes long, and gob would copy it twice more.
	if file, isFile := any(value).([]byte); isFile {
		return file, nil
	}
	var parts []any
	if held := problemIn(&value); *held != nil {
		rest := **held
		courses, loans := lendTimes(rest.Courses)
		for some := range slices.Chunk(courses, coursesPerPart) {
			parts = append(parts, part{Courses: some})
		}
		if loans != nil {
			parts = append(parts, part{Borrowed: loans})
		}
		for students := range slices.Chunk(rest.Students, studentsPerPart) {
			parts = append(parts, part{Students: students})
		}
		rest.Courses, rest.Students, *held = nil, nil, &rest
	}
	var body bytes.Buffer
	encoder := gob.NewEncoder(&body)
	for i, piece := range slices.Insert(parts, 0, any(envelope[T]{value})) {
		if i > 0 {
			pause()
		}
		if err := encoder.Encode(piece); err != nil {
			return nil, fmt.Errorf("encoding a message: %w", err)
		}
	}
	pause()
	return body.Bytes(), nil
}

// lendTimes leaves out each list of times that an earlier course has too. The
// thousands of classes in a schedule share a few lists, which gob would write out for each.
func lendTimes(courses []model.Course) (lean []model.Course, loans []loan) {
	lean, owners := courses, map[*model.TimeOption]int{}
	for i := range courses {
		times := courses[i].Times
		if len(times) == 0 {
			continue
		}
		owner, known := owners[&times[0]]
		if !known || len(courses[owner].Times) != len(times) {
			owners[&times[0]] = i
			continue
		}
		if loans == nil {
			lean = slices.Clone(courses)
		}
		lean[i].Times, loans = nil, append(loans, loan{owner, i})
	}
	return lean, loans
}

func decode[T any](body []byte, pause func()) (T, error) {
	var message envelope[T]
	if file, isFile := any(&message.Value).(*[]byte); isFile {
		*file = body
		return message.Value, nil
	}
	unread := bytes.NewReader(body)
	decoder := gob.NewDecoder(unread)
	err := decoder.Decode(&message)
	for p := *problemIn(&message.Value); err == nil && p != nil && unread.Len() > 0; {
		pause()
		var next part
		err = decoder.Decode(&next)
		p.Courses, p.Students = append(p.Courses, next.Courses...), append(p.Students, next.Students...)
		for _, l := range next.Borrowed {
			p.Courses[l.To].Times = p.Courses[l.From].Times
		}
	}
	if err != nil {
		return message.Value, fmt.Errorf("decoding a message: %w", err)
	}
	return message.Value, nil
}

// problemIn returns the place of the problem in a message, which the caller may
// overwrite. It holds nil if there is no problem.
func problemIn(message any) **model.Problem {
	switch message := message.(type) {
	case **model.Problem:
		return message
	case *SearchRequest:
		return &message.Problem
	case *StudyRequest:
		return &message.Problem
	case *AdviseRequest:
		return &message.Problem
	case *output.Request:
		return &message.Problem
	case *input.Options:
		return &message.Current
	case *input.Result:
		if len(message.Found) > 0 {
			message.Found = slices.Clone(message.Found)
			return &message.Found[0].Problem
		}
	}
	return new(*model.Problem)
}
