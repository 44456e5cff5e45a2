package project

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/model"
)

// tooMany keeps a file of "{},{},…" or "0,0,…" from unpacking into gigabytes.
func tooMany(content string) bool {
	const (
		mostTimes = 100_000
		// A class may bring a course, a pin, two lists, an entry, a section, a part, a configuration and an offering.
		mostObjects = 2*model.MaxStudents + 9*model.MaxEvents + model.MaxRules + mostTimes
		mostCommas  = 2*format.MaxOnes + 2*model.MaxOptions
		// A schedule has lists of lists, which no object stands for.
		mostLists = 4 * mostObjects
	)
	return strings.Count(content, "{") > mostObjects || strings.Count(content, "[") > mostLists || strings.Count(content, ",") > mostCommas
}

// records is a list of objects, or of lists. It stops at an entry that is not one, where a
// plain slice would grow by a whole record that [tooMany] has not counted.
type records[T any] []T

func (r *records[T]) UnmarshalJSON(data []byte) error {
	if data[0] != '[' {
		return json.Unmarshal(data, (*[]T)(r))
	}
	*r = nil
	decoder := json.NewDecoder(bytes.NewReader(data))
	if _, err := decoder.Token(); err != nil {
		return err
	}
	for decoder.More() {
		var record *T
		if err := decoder.Decode(&record); err != nil {
			return err
		}
		if record == nil {
			return errors.New("a list has null where an object should be")
		}
		*r = append(*r, *record)
	}
	return nil
}
