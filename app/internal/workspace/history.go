package workspace

import "slices"

// historyLength bounds memory: a step of the largest problem holds under 1 MB of its own.
const historyLength = 200

// step is a state to return to, named after the action that left it.
type step struct {
	label string
	state state
}

// commit makes next the present. It ends any run, whose later reports would not fit.
func (w *Workspace) commit(label string, next state) {
	w.closeRun()
	w.remember(step{label, w.now})
	w.become(next)
}

func (w *Workspace) remember(s step) {
	if len(w.undos) == historyLength {
		w.undos = slices.Delete(w.undos, 0, 1)
	}
	w.undos, w.redos = append(w.undos, s), nil
}

func (w *Workspace) become(next state) {
	w.now = next
	w.revision++
	w.notify()
}

// UndoLabel names the step that Undo would take back, or is empty if it cannot.
func (w *Workspace) UndoLabel() string { return w.topLabel(w.undos) }

// RedoLabel names the step that Redo would take again, or is empty if it cannot.
func (w *Workspace) RedoLabel() string { return w.topLabel(w.redos) }

func (w *Workspace) topLabel(steps []step) string {
	if len(steps) == 0 || w.Solving() {
		return ""
	}
	return steps[len(steps)-1].label
}

// Undo takes back the last step. It does nothing during a run.
func (w *Workspace) Undo() { w.travel(&w.undos, &w.redos) }

// Redo takes the last undone step again. It does nothing during a run.
func (w *Workspace) Redo() { w.travel(&w.redos, &w.undos) }

func (w *Workspace) travel(from, to *[]step) {
	if len(*from) == 0 || w.Solving() {
		return
	}
	last := len(*from) - 1
	target := (*from)[last]
	*from, *to = slices.Delete(*from, last, last+1), append(*to, step{target.label, w.now})
	w.become(target.state)
}
