package protocol

import (
	"encoding/binary"
	"io"
	"math"
	"reflect"
	"slices"
	"time"

	"slotwise/solver"
	"slotwise/solver/model"
)

// Report is a [solver.Snapshot] with its timetables packed, since the page takes
// ten a second from every worker.
type Report struct {
	Summary       solver.Snapshot
	Best, Current Places
	Sections      Rosters
}

// NewReport packs a snapshot.
func NewReport(s solver.Snapshot) Report {
	report := Report{Summary: s, Best: Pack(s.Best), Current: Pack(s.Current), Sections: PackRosters(s.Sections)}
	report.Summary.Best, report.Summary.Current, report.Summary.Sections = nil, nil, nil
	return report
}

// Snapshot unpacks the report.
func (r Report) Snapshot() solver.Snapshot {
	s := r.Timetables()
	s.Sections = r.Sections.Unpack()
	return s
}

// Timetables unpacks all of the report but its sectioning.
func (r Report) Timetables() solver.Snapshot {
	s := r.Summary
	s.Best, s.Current = r.Best.Unpack(), r.Current.Unpack()
	return s
}

// Offered is the part of a report that other workers may take up.
func (r Report) Offered() Report { return Report{Best: r.Best, Sections: r.Sections} }

// A report travels as words of eight bytes, and then its packed parts. Gob would
// send and compile the summary's types every time, and a browser takes many
// frames to compile a JSON decoder just as the workers take the cores.
const wordSize = 8

// scoreCounts are the fields of a score that hold numbers.
var scoreCounts = slices.DeleteFunc(reflect.VisibleFields(reflect.TypeFor[model.Score]()), func(f reflect.StructField) bool { return f.Anonymous })

// GobEncode implements [encoding/gob.GobEncoder].
func (r Report) GobEncode() ([]byte, error) {
	s, score := r.Summary, reflect.ValueOf(r.Summary.Score)
	var data []byte
	write := func(words ...int64) {
		for _, word := range words {
			data = binary.LittleEndian.AppendUint64(data, uint64(word))
		}
	}
	write(s.Steps, int64(s.Elapsed), flag(s.Finished), flag(s.Population != nil))
	if p := s.Population; p != nil {
		write(int64(p.Generation), int64(p.BestUnplaced), bitsOf(p.MeanUnplaced), bitsOf(p.BestFitness), bitsOf(p.MeanFitness))
	}
	for _, count := range scoreCounts {
		write(score.FieldByIndex(count.Index).Int())
	}
	write(int64(len(r.Best)), int64(len(r.Current)))
	return slices.Concat[[]byte](data, r.Best, r.Current, r.Sections), nil
}

// GobDecode reads what [Report.GobEncode] wrote.
func (r *Report) GobDecode(data []byte) (err error) {
	take := func(size int64) (taken []byte) {
		if size > int64(len(data)) {
			err = io.ErrUnexpectedEOF
			return make([]byte, wordSize)
		}
		taken, data = slices.Clone(data[:size]), data[size:]
		return taken
	}
	word := func() int64 { return int64(binary.LittleEndian.Uint64(take(wordSize))) }
	fraction := func() float64 { return math.Float64frombits(uint64(word())) }

	s := &r.Summary
	if s.Steps, s.Elapsed, s.Finished = word(), time.Duration(word()), word() != 0; word() != 0 {
		s.Population = &solver.Population{
			Generation: int(word()), BestUnplaced: int(word()), MeanUnplaced: fraction(), BestFitness: fraction(), MeanFitness: fraction(),
		}
	}
	for _, count := range scoreCounts {
		reflect.ValueOf(&s.Score).Elem().FieldByIndex(count.Index).SetInt(word())
	}
	best, current := word(), word()
	r.Best, r.Current = take(best), take(current)
	r.Sections = slices.Clone(data)
	return err
}

func bitsOf(fraction float64) int64 { return int64(math.Float64bits(fraction)) }

func flag(set bool) int64 {
	if set {
		return 1
	}
	return 0
}
