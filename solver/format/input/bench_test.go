package input_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"slotwise/solver/format/input"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/output"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/model"
)

// enrolled returns a problem in which each student takes some courses at random.
func enrolled(courses, meetings, rooms, students, each int) *model.Problem {
	p := &model.Problem{Name: "benchmark", Week: model.DefaultWeek()}
	for i := range rooms {
		p.Rooms = append(p.Rooms, model.Room{Name: fmt.Sprint("Room ", i), Capacity: 100})
	}
	for i := range courses {
		p.Courses = append(p.Courses, model.Course{Name: fmt.Sprint("Course ", i), Meetings: meetings, Length: 1})
	}
	random := rand.New(rand.NewPCG(1, 1))
	for i := range students {
		p.Students = append(p.Students, model.Student{Name: fmt.Sprintf("%07d", i), Count: 1})
		for part := range each {
			c := &p.Courses[part*(courses/each)+random.IntN(courses/each)]
			c.Students = append(c.Students, i)
		}
	}
	p.Events = model.EventsOf(p.Courses)
	return p
}

func university() *model.Problem { return enrolled(1500, 2, 150, 20_000, 6) }

func exported(kind output.Kind, p *model.Problem) []input.File {
	var out bytes.Buffer
	request := output.Request{Kind: kind, Problem: p}
	must(0, output.Write(&out, request, xlsx.Write))
	return []input.File{{Name: request.FileName(), Data: out.Bytes()}}
}

func asCSV(p *model.Problem) (files []input.File) {
	for _, table := range tabular.Tables(p) {
		var out bytes.Buffer
		must(0, tabular.WriteCSV(&out, table))
		files = append(files, input.File{Name: table.Name + ".csv", Data: out.Bytes()})
	}
	return files
}

// BenchmarkRead reads an instance of the size of the paper's big ones, one with
// ten times its events, rooms and students, and a university of 3,000 meetings.
func BenchmarkRead(b *testing.B) {
	for _, c := range []struct {
		name  string
		files func() []input.File
	}{
		{"tim-1x", func() []input.File { return exported(output.Instance, enrolled(1000, 1, 25, 1000, 20)) }},
		{"tim-10x", func() []input.File { return exported(output.Instance, enrolled(10_000, 1, 250, 10_000, 20)) }},
		{"university-csv", func() []input.File { return asCSV(university()) }},
		{"university-xlsx", func() []input.File { return exported(output.Tables, university()) }},
		{"university-project", func() []input.File { return exported(output.Project, university()) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			files := c.files()
			b.ReportAllocs()
			for b.Loop() {
				only(b, input.Options{}, files...)
			}
		})
	}
}

func BenchmarkSaveProject(b *testing.B) {
	request := output.Request{Kind: output.Project, Problem: university()}
	b.ReportAllocs()
	for b.Loop() {
		must(0, output.Write(io.Discard, request, nil))
	}
}

// BenchmarkRefuse reads enrolments that pass the limit on students only in their last row.
func BenchmarkRefuse(b *testing.B) {
	for _, each := range []int{5, 14} {
		b.Run(fmt.Sprint(each*model.MaxStudents, "-rows"), func(b *testing.B) {
			files := asCSV(enrolled(1400, 1, 150, model.MaxStudents+1, each))
			for b.Loop() {
				if input.Read(files, input.Options{}).Err() == nil {
					b.Fatal("the enrolments were not refused")
				}
			}
		})
	}
}
