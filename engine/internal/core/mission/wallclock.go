package mission

import (
	"context"
	"time"
)

// RunOnWallClock is Run for real equipment. The mission clock is the computer's, even after
// a stall or a sleep, because the sky does not wait.
func (l *Loop) RunOnWallClock(ctx context.Context) {
	ticker := time.NewTicker(Tick)
	defer ticker.Stop()
	last := time.Now()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		l.Do(func() {
			now := time.Now()
			l.stepTo(now, now.Sub(last))
			last = now
		})
	}
}

// stepTo takes a step of a length that ends at a time. If the computer's clock was set
// meanwhile, that is a jump.
func (l *Loop) stepTo(now time.Time, length time.Duration) {
	from := now.Add(-length)
	if from.Sub(l.Now()).Abs() > time.Second {
		l.Jump(from)
	}
	l.unixNano.Store(from.UnixNano())
	l.step(length)
}
