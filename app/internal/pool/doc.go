// Package pool is the page's one bridge to its Web Workers.
//
// Its functions block until the work is done, so call them from a goroutine and
// never from an event handler. Any number may run at once: each takes idle
// workers, or starts new ones. Ending the context ends the work.
package pool
