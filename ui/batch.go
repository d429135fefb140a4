package ui

import (
	"sync"
	"time"
)

// batchDelay is long enough for the three cameras' frames of one exposure to arrive,
// and short enough that the user notices no lag behind the pointer.
const batchDelay = 30 * time.Millisecond

// batched returns a dispatcher that collects the functions that arrive within
// batchDelay, and runs them together and in order. Fyne repaints the whole window for
// any change. Under software GL, that costs more than everything else that the program does.
func batched(dispatch func(func())) func(func()) {
	var mu sync.Mutex
	var pending []func()
	runPending := func() {
		mu.Lock()
		batch := pending
		pending = nil
		mu.Unlock()
		for _, f := range batch {
			f()
		}
	}
	return func(f func()) {
		mu.Lock()
		defer mu.Unlock()
		pending = append(pending, f)
		if len(pending) == 1 {
			time.AfterFunc(batchDelay, func() { dispatch(runPending) })
		}
	}
}
