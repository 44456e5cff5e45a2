package xlsx

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/model"
)

// numberKind is what a cell's format says about its number.
type numberKind int

const (
	// plainNumber is read as stored: rounding or grouping would only lose something.
	plainNumber numberKind = iota
	timeOfDay
	// asShown is a date, or an id such as 00042, whose meaning is in the format.
	asShown
	// twoDecimals may be a time typed as 9.30.
	twoDecimals
	// dateInDigits is shown as 01/02/2027, which does not say which is the month.
	dateInDigits
)

type numberFormat struct {
	kind  numberKind
	style excelize.Style
}

// numberFormats turns stored numbers into text.
type numberFormats struct {
	byStyle []numberFormat
	// scratch has one cell, in which excelize applies a format.
	scratch  *excelize.File
	shown    map[styledNumber]string
	date1904 bool
}

type styledNumber struct {
	style int
	value float64
}

func newNumberFormats(book *excelize.File) *numberFormats {
	n := &numberFormats{scratch: excelize.NewFile(), shown: map[styledNumber]string{}}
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
			custom[f.NumFmtID] = numberFormat{kindOfCode(f.FormatCode), excelize.Style{CustomNumFmt: &f.FormatCode}}
		}
	}
	for _, style := range book.Styles.CellXfs.Xf {
		var f numberFormat
		if id := style.NumFmtID; id != nil {
			var ok bool
			if f, ok = custom[*id]; !ok {
				f = numberFormat{kindOfBuiltIn(*id), excelize.Style{NumFmt: *id}}
			}
		}
		n.byStyle = append(n.byStyle, f)
	}
	return n
}

// kindOfBuiltIn knows the formats that ECMA-376 numbers.
func kindOfBuiltIn(id int) numberKind {
	switch {
	case id == 2 || id == 4:
		return twoDecimals
	case id == 14:
		return dateInDigits
	case id >= 15 && id <= 17:
		return asShown
	case id >= 18 && id <= 22, id == 32, id == 33, id >= 45 && id <= 47:
		return timeOfDay
	}
	return plainNumber
}

// literals matches the parts of a format code that are not placeholders, but for the elapsed hours [h].
var literals = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^h\]][^\]]*]`)

func kindOfCode(code string) numberKind {
	code, _, _ = strings.Cut(literals.ReplaceAllString(strings.ToLower(code), ""), ";")
	whole, decimals, _ := strings.Cut(code, ".")
	switch {
	case strings.Contains(code, "h"):
		return timeOfDay
	case strings.Contains(code, "d") && strings.Contains(code, "m") && strings.Contains(code, "y") && !strings.Contains(code, "mmm"):
		return dateInDigits
	case strings.ContainsAny(code, "dmy"), strings.Contains(whole, "00") && !strings.Contains(whole, ","):
		return asShown
	case decimals == "00":
		return twoDecimals
	}
	return plainNumber
}

// text returns a cell's number as text, given the cell's v and s in the XML.
func (n *numberFormats) text(raw, styleIndex []byte) string {
	value, err := strconv.ParseFloat(strings.TrimSpace(string(raw)), 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return unescape(raw)
	}
	kind := plainNumber
	style, err := strconv.Atoi(string(styleIndex))
	if err == nil && style >= 0 && style < len(n.byStyle) {
		kind = n.byStyle[style].kind
	}
	// A spreadsheet keeps 15 digits. A longer id gets an exponent, which shows that it was rounded.
	const minutesInDay, digits = 24 * 60, 15
	plain := strconv.FormatFloat(value, 'G', digits, 64)
	switch _, decimals, _ := strings.Cut(plain, "."); {
	// A whole number of days in a time's format is an hour typed without its colon, or a date.
	case kind == timeOfDay && value >= 0 && (value <= 1 || decimals != ""):
		return model.Clock(math.Mod(math.Round(value*minutesInDay), minutesInDay)).String()
	case kind == twoDecimals && value > 1 && len(decimals) == 1:
		return plain + "0"
	case kind == dateInDigits && value >= 1:
		if date, err := excelize.ExcelDateToTime(value, n.date1904); err == nil {
			return date.Format(time.DateOnly)
		}
	case kind == asShown && value >= 1:
		if shown := n.show(styledNumber{style, value}); shown != "" {
			return shown
		}
	}
	return plain
}

// show returns a number as its format shows it, or "" if excelize cannot tell.
func (n *numberFormats) show(number styledNumber) string {
	const sheet, cell = "Sheet1", "A1"
	shown, known := n.shown[number]
	if known {
		return shown
	}
	style, err := n.scratch.NewStyle(&n.byStyle[number.style].style)
	if err == nil && n.scratch.SetCellFloat(sheet, cell, number.value, -1, 64) == nil && n.scratch.SetCellStyle(sheet, cell, cell, style) == nil {
		shown, _ = n.scratch.GetCellValue(sheet, cell)
	}
	n.shown[number] = shown
	return shown
}
