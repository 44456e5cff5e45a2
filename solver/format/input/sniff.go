package input

import (
	"bytes"
	"io"
	"path"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// content is what a file holds.
type content int

const (
	otherContent content = iota
	emptyContent
	zipContent
	oldWorkbookContent
	pdfContent
	otherXMLContent
	projectContent
	instanceContent
	solutionContent
	termContent
	termSolutionContent
	curriculumContent
	curriculumSolutionContent
	tableContent
)

// extension returns a name's extension in lower case, looking past .gz and a .txt added to another one.
func extension(name string) string {
	name = strings.TrimSuffix(strings.ToLower(text.Base(name)), ".gz")
	if inner := path.Ext(strings.TrimSuffix(name, ".txt")); slices.Contains([]string{".tim", ".sln", ".xml", ".ctt", ".ectt", ".sol", ".csv", ".tsv"}, inner) {
		return inner
	}
	return path.Ext(name)
}

// head returns the start of a file, unpacked and in UTF-8 if it is text.
func (f File) head() ([]byte, error) {
	head := make([]byte, 4096)
	err := f.with(func(content io.Reader) error {
		decoded, err := text.NewReader(content, format.MaxUnpacked)
		if err != nil {
			return err
		}
		n, err := io.ReadFull(decoded, head)
		if head = head[:n]; err == io.EOF || err == io.ErrUnexpectedEOF { //nolint:errorlint // A wrapped one is damage, not a short file.
			return nil
		}
		return err
	})
	return head, err
}

func sniff(name string, head []byte) content {
	starts := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	trimmed, ext := bytes.TrimSpace(head), extension(name)
	root := rootElement(trimmed)
	isAny := func(extensions ...string) bool { return slices.Contains(extensions, ext) }
	switch {
	case starts("PK\x03\x04"), starts("PK\x05\x06"):
		return zipContent
	case starts("%PDF"), isAny(".pdf"):
		return pdfContent
	case starts("\xd0\xcf\x11\xe0") && !isAny(".doc", ".ppt", ".msg"), isAny(".xls", ".ods", ".fods", ".numbers", ".xlsb"):
		return oldWorkbookContent
	case bytes.HasPrefix(trimmed, []byte("{")) && (isAny(".json") || bytes.Contains(head, []byte("slotwise-project"))), isAny(".slotwise"):
		return projectContent
	case root == "problem":
		return termContent
	case root == "solution":
		return termSolutionContent
	case isCurriculum(trimmed):
		return curriculumContent
	case isAny(".tim"):
		return instanceContent
	case isAny(".sln"):
		return solutionContent
	case isAny(".sol") && sniffNumbers(trimmed) != solutionContent:
		return curriculumSolutionContent
	case len(head) == 0:
		return emptyContent
	case isAny(".xlsx", ".xlsm", ".zip"):
		return zipContent
	case isAny(".csv", ".tsv", ".tab"):
		return tableContent
	case isAny(".xml") && root != "":
		return otherXMLContent
	case bytes.IndexByte(head, 0) >= 0:
		return otherContent
	case isLectures(trimmed):
		return curriculumSolutionContent
	case isAny(".xml"):
		return termContent
	case isAny(".ctt", ".ectt"):
		return curriculumContent
	}
	if numbers := sniffNumbers(trimmed); numbers != otherContent || !isAny(".txt", ".dat", ".text", "") {
		return numbers
	}
	return tableContent
}

// sniffNumbers tells an instance from a timetable, which has two numbers on every line.
func sniffNumbers(head []byte) content {
	lines := linesOf(head)
	if len(lines) == 0 || len(bytes.Trim(lines[0], "-0123456789 \t")) > 0 {
		return otherContent
	}
	if len(bytes.Fields(lines[0])) == 1 && len(lines) > 1 && len(bytes.Trim(lines[1], "-0123456789 \t")) > 0 {
		return otherContent // a year as the title of a table
	}
	if slices.ContainsFunc(lines[:min(len(lines), enough)], func(line []byte) bool { return len(bytes.Fields(line)) != 2 }) {
		return instanceContent
	}
	return solutionContent
}

// enough is the number of lines that tell what a file of plain text holds.
const enough = 3

func linesOf(head []byte) [][]byte {
	lines := bytes.FieldsFunc(head, func(r rune) bool { return r == '\n' || r == '\r' })
	return slices.DeleteFunc(lines, func(line []byte) bool { return len(bytes.TrimSpace(line)) == 0 })
}

// rootElement returns the name of the first element if the head starts as XML does, or "".
func rootElement(head []byte) string {
	for bytes.HasPrefix(head, []byte("<")) {
		switch {
		case bytes.HasPrefix(head, []byte("<!--")):
			_, head, _ = bytes.Cut(head, []byte("-->"))
		case bytes.HasPrefix(head, []byte("<!")), bytes.HasPrefix(head, []byte("<?")):
			head = head[1:]
		default:
			return string(head[1:max(1, bytes.IndexAny(head, " \t\r\n/>"))])
		}
		head = head[max(0, bytes.IndexByte(head, '<')):]
	}
	return ""
}

func isCurriculum(head []byte) bool {
	head = bytes.ToLower(head)
	return bytes.HasPrefix(head, []byte("name:")) && bytes.Contains(head, []byte("periods_per_day:"))
}

// isLectures reports whether the first lines each hold two names and two small numbers, and none of a table's separators.
func isLectures(head []byte) bool {
	isSmall := func(field []byte) bool { return len(field) <= 2 && len(bytes.Trim(field, "0123456789")) == 0 }
	lines := linesOf(head)
	return sniffNumbers(head) == otherContent && len(lines) > 0 && !slices.ContainsFunc(lines[:min(len(lines), enough)], func(line []byte) bool {
		fields := bytes.Fields(line)
		return len(fields) != 4 || !isSmall(fields[2]) || !isSmall(fields[3]) || bytes.ContainsAny(line, ",;\t")
	})
}
