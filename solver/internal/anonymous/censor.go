package anonymous

import (
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/solver/model"
)

// Shorter names, such as "A1" or "2027", are in a title by chance far more often than not.
const (
	shortestName   = 4
	shortestNumber = 5
)

var word = lazy.Regexp(`[\pL\pM\pN]+`)

// key is the same however a name is capitalised and punctuated.
func key(name string) string {
	return strings.ToLower(strings.Join(word().FindAllString(name, -1), " "))
}

// A censor takes people's names out of the text around them, as in a course "Thesis of 0041723".
type censor struct {
	// people holds the keys of their names, and sought those that text is searched for.
	people, sought map[string]bool
	mostWords      int
	// numbers keeps texts apart that differed only in a name.
	numbers map[string]int
}

func newCensor(p *model.Problem, people []bool) *censor {
	c := &censor{people: map[string]bool{}, sought: map[string]bool{}, numbers: map[string]int{}}
	for i, student := range p.Students {
		if !people[i] {
			continue
		}
		name := key(student.Name)
		if c.people[name] = true; len(name) >= shortestNumber || len(name) >= shortestName && strings.Trim(name, "0123456789") != "" {
			c.sought[name], c.mostWords = true, max(c.mostWords, 1+strings.Count(name, " "))
		}
	}
	// Where courses and students are both numbered, a course's number is not a student's.
	spare := func(code string) {
		if _, err := strconv.Atoi(code); err == nil {
			delete(c.sought, code)
		}
	}
	for i := range p.Courses {
		spare(p.Courses[i].Name)
	}
	for _, offering := range p.Offerings {
		spare(offering.Name)
	}
	if s := p.Schedule(); s != nil {
		for _, section := range s.Sections {
			spare(section.Key)
		}
	}
	return c
}

func (c *censor) clean(texts ...*string) {
	for _, text := range texts {
		var cleaned strings.Builder
		words, done := word().FindAllStringIndex(*text, -1), 0
		for first := 0; first < len(words); first++ {
			for last := min(first+c.mostWords, len(words)) - 1; last >= first; last-- {
				name := key((*text)[words[first][0]:words[last][1]])
				if !c.sought[name] {
					continue
				}
				if c.numbers[name] == 0 {
					c.numbers[name] = len(c.numbers) + 1
				}
				cleaned.WriteString((*text)[done:words[first][0]] + "[name " + strconv.Itoa(c.numbers[name]) + "]")
				done, first = words[last][1], last
				break
			}
		}
		*text = cleaned.String() + (*text)[done:]
	}
}

// problem cleans a shallow copy, and replaces any list that it writes to.
func (c *censor) problem(p *model.Problem) {
	c.clean(&p.Name)
	p.Courses = edited(p.Courses, func(course *model.Course) {
		if c.clean(&course.Name, &course.Title); course.Entry != nil {
			course.Entry = new(*course.Entry)
			course.Entry.Cohorts = slices.DeleteFunc(slices.Clone(course.Entry.Cohorts), func(name string) bool { return c.people[key(name)] })
		}
	})
	p.Offerings = edited(p.Offerings, func(o *model.Offering) {
		c.clean(&o.Name, &o.Title)
		editSections(o, func(s *model.Section) { c.clean(&s.Name) })
	})
	if s := p.Schedule(); s != nil {
		p.Sheets = new(*p.Sheets)
		p.Sheets.Schedule = c.schedule(*s)
	}
}

// schedule also empties the rows and columns that are not read, which may name anyone.
func (c *censor) schedule(s model.Schedule) *model.Schedule {
	c.clean(&s.File, &s.Sheet)
	s.Sections = edited(s.Sections, func(section *model.ScheduleSection) { c.clean(&section.Course, &section.Title, &section.Name) })
	s.Rows = edited(s.Rows, func(row *model.ScheduleRow) { c.clean(&row.Reason) })
	meanings := map[int]string{}
	for meaning, column := range s.Columns {
		meanings[column] = meaning
	}
	cells := make([][]string, len(s.Cells))
	cells[s.HeaderRow-1] = s.Cells[s.HeaderRow-1]
	for _, row := range s.Rows {
		kept := make([]string, len(s.Cells[row.Number-1]))
		for column, cell := range s.Cells[row.Number-1] {
			if row.Fate == model.RowSetAside || meanings[column] == "" {
				continue
			}
			if kept[column] = cell; slices.Contains([]string{"course", "section", "activity", "title"}, meanings[column]) {
				c.clean(&kept[column])
			}
		}
		cells[row.Number-1] = kept
	}
	s.Cells = cells
	return &s
}
