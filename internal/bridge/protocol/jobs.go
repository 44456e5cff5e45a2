package protocol

import (
	"slotwise/solver/diagnose"
	"slotwise/solver/format"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
	"slotwise/solver/study"
)

// Sample generates the sample with an id.
var Sample = Job[string, *model.Problem]{Solver, "sample"}

// SampleSchedule generates, as a CSV file, the sample schedule's rooms or enrolments, or for any other kind the schedule itself.
var SampleSchedule = Job[sheet.Kind, []byte]{Solver, "sample schedule"}

// Diagnose finds what cannot work in a problem.
var Diagnose = Job[*model.Problem, diagnose.Report]{Solver, "diagnose"}

// Advise says what to change or allow in a problem that does not fit.
var Advise = Job[AdviseRequest, diagnose.Advice]{Solver, "advise"}

// AdviseRequest is a problem and the best timetable so far.
type AdviseRequest struct {
	Problem   *model.Problem
	Timetable model.Timetable
}

// Study does one run of a study.
var Study = Job[StudyRequest, study.Result]{Solver, "study"}

// StudyRequest is a run and its problem.
type StudyRequest struct {
	Problem *model.Problem
	Job     study.Job
}

// Read finds the problems in the files of its call. Each comes in a [Progress]
// frame of its own, so that the page does not decode a whole archive in one task.
var Read = Job[input.Options, input.Result]{Solver, "read"}

// Export writes a file.
var Export = Job[output.Request, []byte]{Solver, "export"}

// Share writes the project file that goes into a saved page.
var Share = Job[ShareRequest, input.File]{Solver, "share"}

// ShareRequest is a project, and whether to leave its students' names out. The answer has the problem's name, without theirs.
type ShareRequest struct {
	Project   output.Request
	Anonymous bool
}

// ReadWorkbook returns the sheets of an .xlsx.
var ReadWorkbook = Job[input.File, Tables]{Workbook, "read workbook"}

// Tables is what a workbook holds, or what is wrong with it and where.
type Tables struct {
	Tables []format.Table
	Errors format.Errors
}

// WriteWorkbook returns an .xlsx.
var WriteWorkbook = Job[[]format.Sheet, []byte]{Workbook, "write workbook"}
