package xlsx

import (
	"maps"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format/internal/text"
)

// numberFormats turns stored numbers into text.
type numberFormats struct {
	byStyle []numberFormat
	// scratch has one cell, in which excelize applies a format.
	scratch       *excelize.File
	scratchStyles map[int]int
	stored        map[string]string
	shown         map[styledNumber]string
	date1904      bool
}

type styledNumber struct {
	style int
	value float64
}

func newNumberFormats(book *excelize.File) *numberFormats {
	n := &numberFormats{scratch: excelize.NewFile(), scratchStyles: map[int]int{}, stored: map[string]string{}, shown: map[styledNumber]string{}}
	if properties, err := book.GetWorkbookProps(); err == nil {
		_ = n.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: properties.Date1904})
		n.date1904 = properties.Date1904 != nil && *properties.Date1904
	}
	if book.Styles.CellXfs == nil {
		return n
	}
	custom := map[int]numberFormat{}
	if book.Styles.NumFmts != nil {
		for _, f := range book.Styles.NumFmts.NumFmt {
			custom[f.NumFmtID] = customFormat(f.FormatCode)
		}
	}
	for _, style := range book.Styles.CellXfs.Xf {
		var f numberFormat
		if id := style.NumFmtID; id != nil {
			var ok bool
			if f, ok = custom[*id]; !ok {
				f = builtInFormat(*id)
			}
		}
		n.byStyle = append(n.byStyle, f)
	}
	return n
}

// formatOf returns the format of a cell, given its s in the XML.
func (n *numberFormats) formatOf(styleIndex []byte) (style int, f numberFormat) {
	if len(styleIndex) > 0 {
		if style, err := strconv.Atoi(string(styleIndex)); err == nil && style >= 0 && style < len(n.byStyle) {
			return style, n.byStyle[style]
		}
	}
	return 0, numberFormat{}
}

// text returns a cell's number as text, given the cell's v and s in the XML.
func (n *numberFormats) text(raw, styleIndex []byte) string {
	value, err := strconv.ParseFloat(strings.TrimSpace(string(raw)), 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return unescape(raw)
	}
	style, f := n.formatOf(styleIndex)
	return n.format(value, style, f)
}

func (n *numberFormats) format(value float64, style int, f numberFormat) string {
	// A spreadsheet keeps 15 digits. A longer id gets an exponent, which shows that it was rounded.
	const minutesInDay, digits = 24 * 60, 15
	plain := strconv.FormatFloat(value, 'G', digits, 64)
	switch _, decimals, _ := strings.Cut(plain, "."); {
	case strings.Contains(plain, "E"):
	// A whole number of days in a time's format is an hour typed without its colon, or a date.
	case f.kind == timeOfDay && value >= 0 && (value <= 1 || decimals != ""):
		at := time.Time{}.Add(time.Duration(math.Mod(math.Round(value*minutesInDay), minutesInDay)) * time.Minute)
		if f.layout == unpaddedTime {
			return strings.TrimPrefix(at.Format("15:04"), "0")
		}
		return at.Format(f.layout)
	case f.kind == dateInDigits && value >= 1:
		if date, err := excelize.ExcelDateToTime(value, n.date1904); err == nil {
			return date.Format(time.DateOnly)
		}
	// Less than 1 may be a time that has lost its format, and is not rounded.
	case f.kind == fixedDecimals && (value >= 1 || value == 0):
		scale := math.Pow10(min(f.decimals, digits))
		return n.remember(strconv.FormatFloat(math.Round(value*scale)/scale, 'f', min(f.decimals, digits), 64), plain)
	case f.kind == labelled:
		return n.remember(f.label[0]+plain+f.label[1], plain)
	case f.kind == asShown && value >= 0:
		if shown := n.show(styledNumber{style, value}); shown != "" {
			return n.remember(shown, plain)
		}
	}
	return plain
}

// remember notes the number behind a text, for [format.Table.Stored]. Two that are shown alike have none.
func (n *numberFormats) remember(shown, plain string) string {
	key := text.Clean(shown)
	if other, seen := n.stored[key]; seen && other != plain {
		n.stored[key] = ""
	} else if !seen && (strings.TrimLeft(key, "0") != plain || strings.Contains(plain, ".")) {
		n.stored[key] = plain
	}
	return shown
}

// takeStored returns the numbers behind the texts of a sheet, and starts anew for the next.
func (n *numberFormats) takeStored() map[string]string {
	stored := n.stored
	maps.DeleteFunc(stored, func(shown, plain string) bool { return plain == "" || plain == shown })
	if n.stored = map[string]string{}; len(stored) == 0 {
		return nil
	}
	return stored
}

// show returns a number as its format shows it, or "" if excelize cannot tell.
func (n *numberFormats) show(number styledNumber) string {
	const sheet, cell = "Sheet1", "A1"
	shown, known := n.shown[number]
	if known {
		return shown
	}
	style, known := n.scratchStyles[number.style]
	if !known {
		// A format that excelize refuses gets style 0, which shows the bare number.
		style, _ = n.scratch.NewStyle(&n.byStyle[number.style].style)
		n.scratchStyles[number.style] = style
	}
	if n.scratch.SetCellFloat(sheet, cell, number.value, -1, 64) == nil && n.scratch.SetCellStyle(sheet, cell, cell, style) == nil {
		shown, _ = n.scratch.GetCellValue(sheet, cell)
	}
	n.shown[number] = shown
	return shown
}
