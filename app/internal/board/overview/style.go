package overview

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// Tones is the number of colours that tell courses apart.
const Tones = 8

// Style is how one problem looks.
type Style struct {
	*grid.Grid
	// Labels and Tones are by course.
	Labels []Label
	Tones  []int
	// narrowest is the width in rem of a column in which most names can be read.
	narrowest float64
}

// Label is a course's name in the forms that smaller and smaller boxes take.
type Label struct {
	Name string
	// Upper and Lower are its two lines. Lower is empty if it has no place to break.
	Upper, Lower string
	// Short is the part of it that says most.
	Short string
}

// NewStyle works out a problem's grid, labels and colours.
func NewStyle(p *model.Problem) *Style {
	style := &Style{Grid: grid.New(p), Labels: labels(p), Tones: tones(p)}
	style.narrowest = style.narrowestColumn()
	return style
}

func labels(p *model.Problem) []Label {
	all, shared := make([]Label, len(p.Courses)), true
	for index, course := range p.Courses {
		label := Label{Name: course.Name, Short: course.Name}
		if p.Numbered {
			label.Name = course.Name[strings.LastIndexByte(course.Name, ' ')+1:]
			label.Short = label.Name
		}
		if label.Upper, label.Lower, _ = strings.Cut(label.Name, " "); label.Lower != "" {
			label.Short = label.Upper
		} else if letters, rest := grid.SplitCode(label.Name); letters != "" {
			label.Upper, label.Lower = letters, rest
		}
		all[index] = label
		shared = shared && label.Lower != "" && label.Upper == all[0].Upper
	}
	if s := p.Schedule(); s != nil {
		breakAfterCodes(all, s)
		return all
	}
	// A word that starts every name, as in "Class 12", says nothing.
	for index := 0; shared && index < len(all); index++ {
		all[index].Short = all[index].Lower
	}
	return all
}

// breakAfterCodes keeps a course's code whole, as "MATH 101" above "Lab 2".
func breakAfterCodes(labels []Label, s *model.Schedule) {
	for i := range s.Sections {
		code := s.Sections[i].Course
		for _, class := range s.Sections[i].Classes {
			if rest, found := strings.CutPrefix(labels[class].Name, code+" "); found {
				labels[class].Upper, labels[class].Lower, labels[class].Short = code, rest, code
			}
		}
	}
}

// tones gives the courses of one department, or failing that with the same
// letters at the start of their names, one colour. Where names say nothing,
// colours are scattered, so that a move can be seen; an offering's sections share one.
func tones(p *model.Problem) []int {
	all, departments := make([]int, len(p.Courses)), map[string]int{}
	for index, course := range p.Courses {
		letters, _ := grid.SplitCode(course.Name)
		department := cmp.Or(course.Department, letters)
		if _, known := departments[department]; !known {
			departments[department] = len(departments)
		}
		all[index] = departments[department] % Tones
	}
	if len(departments) == 1 {
		const coolTones = 4
		for index, at := range p.Positions() {
			if all[index] = index % coolTones; at.Offering != model.None {
				all[index] = at.Offering % Tones
			}
		}
	}
	return all
}

// narrowestColumn lets all but the odd name be read, on two lines in a small font.
func (s *Style) narrowestColumn() float64 {
	const font, padding, least, most = 0.76, 0.3, 1.3, 6
	needs := []float64{least}
	for index, label := range s.Labels {
		course := &s.Problem.Courses[index]
		columns := float64(course.Length)
		if len(course.Times) > 0 {
			shortest := slices.MinFunc(course.Times, func(a, b model.TimeOption) int { return int(a.End - a.Start - b.End + b.Start) })
			columns = float64(shortest.End-shortest.Start) / float64(grid.Hour)
		}
		width := max(ems(label.Upper), ems(label.Lower))
		if label.Short == label.Lower {
			width = ems(label.Short)
		}
		needs = append(needs, (font*width+padding)/columns)
	}
	slices.Sort(needs)
	return min(max(needs[len(needs)*19/20], least), most)
}
