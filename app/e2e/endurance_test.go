//go:build !js

package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/memory"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// spyOnMemory keeps the page's WebAssembly memory and its live workers within the test's reach.
const spyOnMemory = `
	Object.defineProperty(navigator, 'hardwareConcurrency', {value: 2});
	window.workers = new Set();
	window.Worker = class extends Worker {
		constructor(...args) { super(...args); workers.add(this); }
		terminate() { super.terminate(); workers.delete(this); }
	};
	const instantiate = WebAssembly.instantiate;
	WebAssembly.instantiate = async (...args) => window.instance = await instantiate(...args);`

type usage struct{ workers, goBytes, jsBytes, listeners int }

func (p *page) usage() usage {
	p.t.Helper()
	_, err := chromedp.Call(p.Context, heapprofiler.CollectGarbage, cdp.Empty{})
	p.must(err)
	heap, err := chromedp.Call(p.Context, runtime.GetHeapUsage, cdp.Empty{})
	p.must(err)
	dom, err := chromedp.Call(p.Context, memory.GetDOMCounters, cdp.Empty{})
	p.must(err)
	return usage{
		workers: eval[int](p, "workers.size"), goBytes: eval[int](p, "instance.exports.mem.buffer.byteLength"),
		jsBytes: int(heap.UsedSize + heap.BackingStorageSize), listeners: int(dom.JsEventListeners),
	}
}

func TestFiftyRoundsLeakNothing(t *testing.T) {
	const rounds, warmUp = 50, 15
	p := newPage(t)
	p.beforeLoad(spyOnMemory)
	p.open(serve(t, built))
	path := busyFile(t)
	var early usage
	for round := 1; round <= rounds; round++ {
		if p.solveBriefly(path); round == warmUp {
			early = p.usage()
		}
	}
	late := p.usage()
	t.Logf("after %d rounds %+v; after %d, %+v", warmUp, early, rounds, late)
	if late.workers > 3 {
		t.Errorf("%d workers are alive on 2 cores", late.workers)
	}
	// Both heaps grow in steps, so some slack is needed.
	if late.goBytes > early.goBytes+8<<20 || late.jsBytes > early.jsBytes+4<<20 || late.listeners > early.listeners+rounds-warmUp {
		t.Error("the page's memory keeps growing")
	}
}
