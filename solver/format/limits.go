package format

// Limits on files, beside those on a problem in package model. Readers refuse
// anything larger.
const (
	// MaxUnpacked bounds the bytes of a .tim, and of all that a .gz or .zip holds.
	MaxUnpacked = 1 << 30
	// MaxTableBytes bounds a CSV or project file, and all that an .xlsx holds,
	// once unpacked. Unlike a .tim, these are held in memory whole.
	MaxTableBytes = 256 << 20
	// MaxTermBytes bounds an ITC-2019 file, and MaxCurriculumBytes a .ctt, .ectt or .sol, once unpacked.
	MaxTermBytes       = 512 << 20
	MaxCurriculumBytes = 64 << 20
	// MaxRequests bounds the courses of one ITC-2019 student or of one curriculum, and the parts of a course.
	MaxRequests = 1_000
	// MaxArchiveFiles bounds the files in a .zip.
	MaxArchiveFiles = 10_000
	// MaxRows, MaxColumns and MaxCells bound a CSV file or a sheet.
	MaxRows    = 3_000_000
	MaxColumns = 16_384
	MaxCells   = 20_000_000
	// MaxOnes bounds the entries that are 1 in one matrix of a .tim.
	MaxOnes = 10_000_000
)
