package ui

import (
	"sync"
	"time"
)

// gatherFor is long enough for the three cameras' frames of one exposure to arrive,
// and too short to be felt under the pointer.
const gatherFor = 30 * time.Millisecond

// gathered returns a dispatcher that passes on, together and in order, whatever
// comes within gatherFor. Fyne repaints the whole window for any change, which
// under software GL costs more than everything else that the program does.
func gathered(dispatch func(func())) func(func()) {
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
			time.AfterFunc(gatherFor, func() { dispatch(runPending) })
		}
	}
}
