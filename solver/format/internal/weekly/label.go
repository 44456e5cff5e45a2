package weekly

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/solver/model"
)

// Label names a course in a table. For a section, Course is its offering's name.
type Label struct {
	Course, Title, Part, Section string
}

// Labels returns each course's label. A part whose name recurs in another
// configuration has its own configuration's name in front.
func Labels(p *model.Problem) []Label {
	labels := make([]Label, len(p.Courses))
	for i := range p.Courses {
		labels[i] = Label{Course: p.Courses[i].Name, Title: p.Courses[i].Title}
	}
	for _, o := range p.Offerings {
		uses := map[string]int{}
		for _, configuration := range o.Configurations {
			for _, part := range configuration.Parts {
				uses[part.Name]++
			}
		}
		for _, configuration := range o.Configurations {
			for _, part := range configuration.Parts {
				if uses[part.Name] > 1 {
					part.Name = strings.Join(NonEmpty(configuration.Name, part.Name), " ")
				}
				for _, s := range part.Sections {
					labels[s.Course] = Label{o.Name, cmp.Or(p.Courses[s.Course].Title, o.Title), part.Name, s.Name}
				}
			}
		}
	}
	return labels
}

// HasWeeks reports whether some class may meet in only some of the term's weeks.
func HasWeeks(p *model.Problem) bool {
	return slices.ContainsFunc(p.Courses, func(c model.Course) bool {
		return slices.ContainsFunc(c.Times, func(o model.TimeOption) bool { return o.Weeks != p.AllWeeks() })
	})
}

// String writes the label as "CHEM101 Lab 2".
func (l Label) String() string { return strings.Join(NonEmpty(l.Course, l.Part, l.Section), " ") }

// Caption is what a course is called outside a table.
type Caption struct{ Name, Title string }

// Captions returns each course's own name and title. A name that does not say
// which course it is a section of gives way to the label, as does a title that only says that.
func Captions(p *model.Problem) []Caption {
	captions := make([]Caption, len(p.Courses))
	for i, label := range Labels(p) {
		captions[i] = Caption{p.Courses[i].Name, label.Title}
		if !strings.HasPrefix(captions[i].Name, label.Course) {
			if captions[i].Name = label.String(); strings.HasPrefix(label.Title, label.Course) {
				captions[i].Title = ""
			}
		}
	}
	return captions
}

// EventName is [model.Problem.EventName] with the name in the course's caption.
func EventName(p *model.Problem, captions []Caption, event int) string {
	return captions[p.Events[event].Course].Name + strings.TrimPrefix(p.EventName(event), p.CourseOf(event).Name)
}
