// Package ledger works out how each of a problem's rules stands in a timetable.
// It knows nothing of the page.
package ledger

import (
	"cmp"
	"slices"

	"slotwise/app/internal/workspace"
	"slotwise/internal/ruletext"
	"slotwise/solver/model"
)

// Ledger holds an entry for each rule: the broken musts, the wishes by their
// cost, what was made on the page with the latest first, and then the rest.
type Ledger struct {
	Entries []*Entry
	// BrokenMusts and BrokenWishes count rules, and Cost is that of all the wishes.
	BrokenMusts, BrokenWishes, Cost int

	book      *ruletext.Book
	judge     *model.Judge
	timetable model.Timetable
}

// Entry is one rule's standing.
type Entry struct {
	Rule model.Rule
	// Key is its [workspace.RuleKey].
	Key, Sentence string
	// Own is set if it was added or changed on the page.
	Own bool
	// Waiting is set if some of its classes have no place yet.
	Waiting bool
	// Checks counts those it is for, and Breaches lists those of them for whom it is broken, the worst first.
	Checks   int
	Breaches []Breach
	Cost     int

	index int
	// text is what a filter looks in, from first use.
	text string
}

// Breach is a check that does not hold.
type Breach struct {
	*model.Check
	Cost     int
	broken   int
	culprits []int
}

// Work is the judging of some rules, which may take long. It calls goOn often, and gives nil once goOn says no.
type Work func(goOn func() bool) *Ledger

// Prepare takes what it needs of a workspace as it is now, to judge its rules.
func Prepare(w *workspace.Workspace) Work { return prepare(w, w.Problem(), w.Loaded().Rules) }

// Try is [Prepare] for rules that the problem does not have.
func Try(w *workspace.Workspace, rules []model.Rule) Work {
	p := *w.Problem()
	p.Rules, p.Weights = rules, model.Weights{}
	return prepare(w, &p, nil)
}

func prepare(w *workspace.Workspace, p *model.Problem, loaded []model.Rule) Work {
	unsectioned := w.Score().Misenrolled > 0
	l := &Ledger{book: w.Book(), timetable: w.Timetable()}
	return func(goOn func() bool) *Ledger {
		if len(p.Rules) == 0 {
			return l
		}
		fromFiles := workspace.RuleKeys(loaded)
		for index, r := range p.Rules {
			if !goOn() {
				return nil
			}
			key := workspace.RuleKey(r)
			l.Entries = append(l.Entries, &Entry{
				Rule: r, Key: key, Sentence: l.book.Sentence(r), Own: !fromFiles[key], index: index,
				Waiting: unsectioned && r.For == model.ForEachStudent,
			})
		}
		l.judge = p.Judge()
		checks := l.judge.Checks()
		for i := 0; i < len(checks) && checks[i].Index != model.None; i++ {
			if !goOn() {
				return nil
			}
			l.enter(&checks[i])
		}
		l.sum()
		return l
	}
}

func (l *Ledger) enter(c *model.Check) {
	e := l.Entries[c.Index]
	e.Checks++
	e.Waiting = e.Waiting || slices.ContainsFunc(c.Events, func(event int) bool { return !l.timetable[event].Placed() })
	if broken := l.judge.Broken(c, l.timetable); broken > 0 {
		breach := Breach{Check: c, Cost: l.judge.Cost(c, broken), broken: broken}
		e.Breaches, e.Cost = append(e.Breaches, breach), e.Cost+breach.Cost
	}
}

func (l *Ledger) sum() {
	for _, e := range l.Entries {
		slices.SortFunc(e.Breaches, func(a, b Breach) int { return cmp.Or(b.Cost-a.Cost, b.broken-a.broken, a.Subject-b.Subject) })
		if l.Cost += e.Cost; e.Broken() && e.Rule.Must {
			l.BrokenMusts++
		} else if e.Broken() {
			l.BrokenWishes++
		}
	}
	slices.SortFunc(l.Entries, func(a, b *Entry) int { return cmp.Or(a.group()-b.group(), b.Cost-a.Cost, a.position()-b.position()) })
}

// Broken reports whether the rule fails for anyone.
func (e *Entry) Broken() bool { return len(e.Breaches) > 0 }

func (e *Entry) group() int {
	switch {
	case e.Broken() && e.Rule.Must:
		return 0
	case e.Broken():
		return 1
	}
	return 2
}

func (e *Entry) position() int {
	if e.Own {
		return -1 - e.index
	}
	return e.index
}

// Culprits lists the classes that a breach would be less without or, if those do not account for it, all of them.
func (l *Ledger) Culprits(b *Breach) []int {
	// Leaving out each in turn takes cubic time.
	const mostTried = 40
	if b.culprits != nil {
		return b.culprits
	}
	placed := slices.DeleteFunc(slices.Clone(b.Events), func(event int) bool { return !l.timetable[event].Placed() })
	fewer, byPeriods := *b.Check, model.ShapeOf(b.Rule.Kind).Periods
	explained := 0
	for i, event := range placed {
		share := 0
		if byPeriods && l.judge.Avoids(b.Check, event, l.timetable[event]) {
			share = 1
		} else if !byPeriods && len(placed) <= mostTried {
			fewer.Events = slices.Concat(placed[:i], placed[i+1:])
			share = b.broken - l.judge.Broken(&fewer, l.timetable)
		}
		if share > 0 {
			b.culprits, explained = append(b.culprits, event), explained+share
		}
	}
	if explained < b.broken {
		b.culprits = b.Events
	}
	return b.culprits
}
