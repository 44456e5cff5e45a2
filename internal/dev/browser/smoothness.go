//go:build !js

package browser

import "time"

// Smoothness is how the page's own thread fared over a stretch of time.
type Smoothness struct {
	// LongTasks counts the tasks over 50 ms, and Longest is the longest of them, or 0.
	LongTasks int
	Longest   time.Duration
	// SmoothFrom is when the last of them ended.
	SmoothFrom      time.Duration
	FramesPerSecond float64
}

// Measure watches the page's thread while during runs.
func (t *Tab) Measure(during func() error) (Smoothness, error) {
	_, err := Eval[bool](t, `(() => {
		const tasks = [], started = performance.now();
		const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
		observer.observe({type: 'longtask'});
		let frames = 0, request = requestAnimationFrame(function count() { frames++; request = requestAnimationFrame(count); });
		window.endMeasure = () => {
			tasks.push(...observer.takeRecords());
			observer.disconnect();
			cancelAnimationFrame(request);
			const most = (of) => Math.max(0, ...tasks.map(of));
			return [tasks.length, most((task) => task.duration), most((task) => task.startTime + task.duration - started), 1000 * frames / (performance.now() - started)];
		};
		return true;
	})()`)
	if err != nil {
		return Smoothness{}, err
	}
	if err := during(); err != nil {
		return Smoothness{}, err
	}
	figures, err := Eval[[4]float64](t, "endMeasure()")
	return Smoothness{
		LongTasks: int(figures[0]), Longest: time.Duration(figures[1]) * time.Millisecond,
		SmoothFrom: time.Duration(figures[2]) * time.Millisecond, FramesPerSecond: figures[3],
	}, err
}

// MeasureSolve opens the page at the address, drops a file on it, and measures
// from a click on Solve until the solve ends or the time is up.
func (b *Browser) MeasureSolve(url, path string, limit time.Duration) (Smoothness, error) {
	t, err := b.NewTab()
	if err != nil {
		return Smoothness{}, err
	}
	defer t.Close()
	if err := t.Open(url); err != nil {
		return Smoothness{}, err
	}
	if err := t.Drop(path); err != nil {
		return Smoothness{}, err
	}
	if err := t.WaitState("ready"); err != nil {
		return Smoothness{}, err
	}
	return t.Measure(func() error {
		if err := t.Click(Button("Solve")); err != nil {
			return err
		}
		const step = 250 * time.Millisecond
		for deadline := time.Now().Add(limit); time.Now().Before(deadline); {
			time.Sleep(step)
			if done, err := Eval[bool](t, "document.querySelector('#status').dataset.state === 'done'"); done || err != nil {
				return err
			}
		}
		return nil
	})
}
