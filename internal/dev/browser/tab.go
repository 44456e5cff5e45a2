//go:build !js

package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"path/filepath"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Patience is how long a tab waits for anything. It is generous, for a loaded machine.
const Patience = 90 * time.Second

const pollInterval = 40 * time.Millisecond

// Tab is one page.
type Tab struct {
	// Context runs chromedp actions on the tab.
	Context context.Context
	Close   context.CancelFunc
}

func newTab(parent context.Context, options ...chromedp.ContextOption) (*Tab, error) {
	ctx, closeTab := chromedp.NewContext(parent, options...)
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(1366, 768)); err != nil {
		closeTab()
		return nil, fmt.Errorf("opening a tab: %w", err)
	}
	return &Tab{Context: ctx, Close: closeTab}, nil
}

// Sibling opens an empty tab that shares this one's storage, and closes with it.
func (t *Tab) Sibling() (*Tab, error) { return newTab(t.Context) }

// Do runs actions for at most [Patience].
func (t *Tab) Do(actions ...chromedp.Action[chromedp.Void]) error {
	ctx, cancel := context.WithTimeout(t.Context, Patience)
	defer cancel()
	return chromedp.Do(ctx, actions...)
}

// Eval returns the value of a JavaScript expression, waiting for it if it is a promise.
func Eval[T any](t *Tab, expression string) (T, error) {
	ctx, cancel := context.WithTimeout(t.Context, Patience)
	defer cancel()
	return chromedp.Run(ctx, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// Quote writes text as a JavaScript string.
func Quote(text string) string {
	quoted, _ := json.Marshal(text) // A string always encodes.
	return string(quoted)
}

// Wait waits until a JavaScript expression is true. One that throws is not true yet.
func (t *Tab) Wait(expression string) error {
	for deadline := time.Now().Add(Patience); ; time.Sleep(pollInterval) {
		holds, err := Eval[bool](t, "(async () => Boolean(await ("+expression+")))()")
		if holds {
			return nil
		}
		if time.Now().After(deadline) || t.Context.Err() != nil {
			if err != nil {
				return fmt.Errorf("gave up waiting for %s: %w", expression, err)
			}
			return fmt.Errorf("gave up waiting for %s", expression)
		}
	}
}

// WaitState waits until #status has the data-state.
func (t *Tab) WaitState(state string) error {
	return t.Wait("document.querySelector('#status').dataset.state === " + Quote(state))
}

// Open loads the app and waits until it has drawn itself.
func (t *Tab) Open(url string) error {
	if err := t.Do(chromedp.Navigate(url)); err != nil {
		return err
	}
	return t.Wait("document.querySelector('#status')")
}

// Drop drags files or folders from the disk onto the page.
func (t *Tab) Drop(paths ...string) error {
	const allowCopy = 1
	data := &input.DragData{Items: []*input.DragDataItem{}, DragOperationsMask: allowCopy}
	for _, path := range paths {
		path, err := filepath.Abs(path)
		if err != nil {
			return err
		}
		data.Files = append(data.Files, path)
	}
	for _, step := range []input.DispatchDragEventType{
		input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop,
	} {
		if _, err := chromedp.Call(t.Context, input.DispatchDragEvent, input.DispatchDragEventParams{Type: step, X: 200, Y: 300, Data: data}); err != nil {
			return err
		}
	}
	return nil
}

// Button is an expression for the visible, enabled control with the name, or
// failing that the first whose name starts so.
func Button(name string) string {
	return `((name) => {
		const controls = [...document.querySelectorAll('button, summary, a[href], [role=button], [role=tab], [role=menuitem], [role=option]')]
			.filter((e) => e.checkVisibility() && !e.disabled);
		const names = (e) => [e.ariaLabel ?? '', e.innerText].map((text) => text.trim().replace(/\s+/g, ' '));
		return controls.find((e) => names(e).includes(name)) ?? controls.find((e) => names(e).some((text) => text.startsWith(name)));
	})(` + Quote(name) + `)`
}

// aimAt finds the middle of an element if nothing covers it. The page may shift
// before the mouse gets there, so it also swallows and reports a click that misses.
const aimAt = `((e) => {
	e.scrollIntoView({block: 'nearest', inline: 'nearest'});
	const box = e.getBoundingClientRect(), [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
	if (!e.contains(document.elementFromPoint(x, y))) return false;
	const aim = window.aim = {point: [x, y], missed: false, guard: new AbortController()};
	for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
		addEventListener(type, (event) => {
			if (!e.contains(event.target)) aim.missed ||= type === 'pointerdown' || type === 'click' && e.checkVisibility();
			if (aim.missed) { event.preventDefault(); event.stopImmediatePropagation(); }
			if (type === 'click') aim.guard.abort();
		}, {capture: true, signal: aim.guard.signal});
	}
	return true;
})`

// Click waits until the element that an expression gives is in view with
// nothing over it, and clicks its middle with the mouse.
func (t *Tab) Click(element string) error {
	const attempts = 5
	for range attempts {
		if err := t.Wait(aimAt + "(" + element + ")"); err != nil {
			return err
		}
		point, err := Eval[[2]float64](t, "aim.point")
		if err != nil {
			return err
		}
		if err := t.Do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, point[0], point[1]), chromedp.MouseClickXY(point[0], point[1])); err != nil {
			return err
		}
		// There is no answer if the click left the page, and then it did not miss.
		if missed, _ := Eval[bool](t, "aim.guard.abort(), aim.missed"); !missed {
			return nil
		}
	}
	return fmt.Errorf("%d clicks all missed %s", attempts, element)
}
