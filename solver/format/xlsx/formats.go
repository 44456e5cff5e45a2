package xlsx

import (
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"
)

// numberKind is what a cell's format says about its number.
type numberKind int

const (
	// plainNumber is read as stored: grouping, a percentage or an exponent would only lose something.
	plainNumber numberKind = iota
	timeOfDay
	// asShown is a date, or a name such as 00042 or B101, whose meaning is in the format.
	asShown
	// fixedDecimals may be a course 6.100, or a time typed as 9.30.
	fixedDecimals
	// labelled is the number as stored, with words around it.
	labelled
	// dateInDigits is shown as 01/02/2027, which does not say which is the month.
	dateInDigits
)

type numberFormat struct {
	kind numberKind
	// layout is that of a time, for package time.
	layout   string
	decimals int
	// label is what the format puts before and after a labelled number.
	label [2]string
	// before and after are what the format puts around a text.
	before, after string
	style         excelize.Style
}

// builtInFormat knows the formats that ECMA-376 numbers.
func builtInFormat(id int) numberFormat {
	f := numberFormat{style: excelize.Style{NumFmt: id}}
	switch {
	case id == 1:
		f.kind = fixedDecimals
	case id == 2 || id == 4:
		f.kind, f.decimals = fixedDecimals, 2
	case id == 14:
		f.kind = dateInDigits
	case id >= 15 && id <= 17:
		f.kind = asShown
	case id == 18 || id == 19:
		f.kind, f.layout = timeOfDay, "3:04 PM"
	case id >= 20 && id <= 22, id == 32, id == 33, id >= 45 && id <= 47:
		f.kind, f.layout = timeOfDay, unpaddedTime
	}
	return f
}

// unpaddedTime stands for 9:30 and 14:30, for which package time has no layout.
const unpaddedTime = "h:mm"

var (
	// literals matches the parts of a format code that are not placeholders, but for the elapsed hours [h].
	literals = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^hH\]][^\]]*]`)
	// unseen matches those that show nothing but blanks or a colour.
	unseen = regexp.MustCompile(`[_*].|\[[^\]]*]`)
	// textSection matches the last part of a code, if it says how to show a text.
	textSection = regexp.MustCompile(`(?:^|;)((?:"[^"]*"|\\.|[^;"@\\])*)@((?:"[^"]*"|\\.|[^;"@\\])*)$`)
	unquoted    = strings.NewReplacer(`"`, "", `\\`, `\`, `\`, "")
)

func customFormat(whole string) numberFormat {
	f := numberFormat{style: excelize.Style{CustomNumFmt: &whole}}
	shown := func(code string) string { return unquoted.Replace(unseen.ReplaceAllString(code, "")) }
	if parts := textSection.FindStringSubmatch(whole); parts != nil {
		f.before, f.after = strings.TrimLeft(shown(parts[1]), " "), strings.TrimRight(shown(parts[2]), " ")
	}
	first, _, _ := strings.Cut(whole, ";")
	code, _, _ := strings.Cut(strings.ToLower(literals.ReplaceAllString(whole, "")), ";")
	code = strings.TrimSpace(strings.ReplaceAll(code, "general", "#"))
	hasText := strings.Trim(strings.ReplaceAll(strings.ToLower(shown(first)), "general", ""), "0#?,. @") != ""
	integer, decimals, _ := strings.Cut(code, ".")
	switch {
	case strings.Contains(code, "h"):
		f.kind, f.layout = timeOfDay, timeLayout(code)
	case strings.Contains(code, "d") && strings.Contains(code, "m") && strings.Contains(code, "y") && !strings.Contains(code, "mmm"):
		f.kind = dateInDigits
	case strings.ContainsAny(code, "%@") || strings.Contains(code, "e+") || strings.Contains(code, "?/"):
	case hasText && strings.Contains(first, "General"):
		before, after, _ := strings.Cut(first, "General")
		f.kind, f.label = labelled, [2]string{shown(before), shown(after)}
	case strings.ContainsAny(code, "dmy"), hasText, strings.Contains(integer, "00") && !strings.Contains(integer, ","):
		f.kind = asShown
	case strings.HasSuffix(integer, "0") && strings.Trim(decimals, "0") == "":
		f.kind, f.decimals = fixedDecimals, len(decimals)
	case strings.HasPrefix(decimals, "0"):
		f.kind = asShown
	}
	return f
}

// timeLayout keeps AM and PM, and the want of them, since 5:30 beside 6:45 PM is in the afternoon.
func timeLayout(code string) string {
	padded := strings.Contains(code, "hh")
	switch twelve := strings.Contains(code, "am/pm") || strings.Contains(code, "a/p"); {
	case twelve && padded:
		return "03:04 PM"
	case twelve:
		return "3:04 PM"
	case padded:
		return "15:04"
	}
	return unpaddedTime
}
