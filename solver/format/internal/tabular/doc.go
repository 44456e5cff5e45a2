// Package tabular reads a problem from spreadsheet tables, and writes problems,
// timetables and lists of changes as tables.
//
// Reading has three steps: [ReadCSV] or package xlsx gives plain tables,
// [Recognise] finds what each one holds, and [Build] makes the problem.
package tabular
