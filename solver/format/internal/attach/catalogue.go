package attach

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// catalogue finds a schedule's sections by the codes of their names.
type catalogue struct {
	sections []model.ScheduleSection
	// byLabel has a course and a section together, as "CHEM 101-2".
	byKey, byCourse, byLabel map[string][]int
}

func newCatalogue(sections []model.ScheduleSection) *catalogue {
	c := &catalogue{sections, map[string][]int{}, map[string][]int{}, map[string][]int{}}
	for i, s := range sections {
		add := func(index map[string][]int, names ...string) {
			if key := code(names...); key != "" && !slices.Contains(index[key], i) {
				index[key] = append(index[key], i)
			}
		}
		add(c.byKey, s.Key)
		add(c.byCourse, s.Course)
		if s.Name != "" {
			add(c.byLabel, s.Course, s.Name)
			add(c.byLabel, s.Course, s.Part, s.Name)
		}
	}
	return c
}

// request is what a row of enrolments asks for.
type request struct {
	// stated lists the sections that it names. Of each of the choices the student takes one.
	stated  []int
	choices [][]int
	// unknown is the name that the schedule lacks, if there is one.
	unknown string
}

func (c *catalogue) find(name tabular.ClassName) request {
	if sections := c.byKey[code(name.Key)]; sections != nil {
		return request{stated: sections}
	}
	if name.Course == "" {
		// Beside a subject, a class number may be the number of the course.
		name.Course, name.Key = name.Key, ""
	}
	r, ok := c.findCourse(name)
	// A key that the schedule lacks stands for a section, so its course alone will not do.
	if ok && (r.stated != nil || name.Key == "" || len(c.byKey) == 0) {
		return r
	}
	if list := typed.List(name.Course); len(list) > 1 {
		return c.findAll(list)
	}
	return request{unknown: describe(name)}
}

// findAll finds the courses that one cell lists.
func (c *catalogue) findAll(names []string) (all request) {
	for _, name := range names {
		r, ok := c.findCourse(tabular.ClassName{Course: name})
		if all.stated, all.choices = append(all.stated, r.stated...), append(all.choices, r.choices...); !ok {
			all.unknown = cmp.Or(all.unknown, name)
		}
	}
	return all
}

func (c *catalogue) findCourse(name tabular.ClassName) (request, bool) {
	// Some systems put the title after the code.
	bare, _, _ := strings.Cut(name.Course, " - ")
	codes := []string{code(name.Subject, name.Course), code(name.Course), code(name.Subject, bare), code(bare)}
	for _, key := range codes {
		if sections := c.byCourse[key]; sections != nil {
			return c.narrow(sections, name)
		}
	}
	for _, key := range codes {
		if sections := c.byLabel[key]; sections != nil {
			return request{stated: c.onePerPart(c.ofPart(sections, name.Part))}, true
		}
	}
	sections := c.byKey[code(name.Course)]
	return request{stated: sections}, sections != nil
}

// narrow picks among the sections of a course.
func (c *catalogue) narrow(sections []int, name tabular.ClassName) (request, bool) {
	if name.Section == "" {
		return request{choices: c.byPart(c.ofPart(sections, name.Part))}, true
	}
	wanted := code(name.Section)
	same := slices.DeleteFunc(slices.Clone(sections), func(i int) bool {
		s := &c.sections[i]
		return !slices.Contains([]string{code(s.Name), code(s.Key), code(s.Part, s.Name), code(s.Course, s.Name)}, wanted)
	})
	if len(same) == 0 && !slices.ContainsFunc(sections, func(i int) bool { return c.sections[i].Name != "" }) {
		// The schedule does not name them, so what the enrolments call one says nothing.
		return request{choices: c.byPart(c.ofPart(sections, name.Part))}, true
	}
	return request{stated: c.onePerPart(c.ofPart(same, name.Part))}, len(same) > 0
}

// ofPart returns the sections of a part, which may be cut short as "LEC" is, or all if none is of it.
func (c *catalogue) ofPart(sections []int, part string) []int {
	said := code(part)
	for _, is := range []func(own string) bool{
		func(own string) bool { return own == said },
		func(own string) bool { return strings.HasPrefix(own, said) || strings.HasPrefix(said, own) },
	} {
		if some := slices.DeleteFunc(slices.Clone(sections), func(i int) bool { return !is(code(c.sections[i].Part)) }); said != "" && len(some) > 0 {
			return some
		}
	}
	return sections
}

func (c *catalogue) byPart(sections []int) (parts [][]int) {
	for _, i := range sections {
		at := slices.IndexFunc(parts, func(part []int) bool { return kindOf(c.sections[part[0]].Part) == kindOf(c.sections[i].Part) })
		if at < 0 {
			at, parts = len(parts), append(parts, nil)
		}
		parts[at] = append(parts[at], i)
	}
	return parts
}

// kindOf takes "Lecture", "Lecture/Lab" and "Online" for ways to take one thing, of which nobody takes two.
func kindOf(part string) string {
	kind := code(part)
	if strings.HasPrefix(kind, "lec") || slices.Contains([]string{"online", "onlinelecture", "onlinedistance", "distance", "hybrid", "web"}, kind) {
		return "lecture"
	}
	return kind
}

// onePerPart serves a name that a lecture and a lab both have: it stands for both.
func (c *catalogue) onePerPart(sections []int) (firsts []int) {
	for _, part := range c.byPart(sections) {
		firsts = append(firsts, part[0])
	}
	return firsts
}

func describe(name tabular.ClassName) string {
	if name.Key != "" {
		name.Key = "(" + name.Key + ")"
	}
	return strings.Join(weekly.NonEmpty(name.Subject, name.Course, name.Section, name.Key), " ")
}
