// Package mission keeps the mission clock and runs the observatory by it.
//
// Everything that changes the observatory (a device's step, a command's handler, a
// publication, an alert) happens "on the loop": one at a time, under the loop's lock. Such
// code therefore needs no locks of its own, and a run repeats exactly.
package mission

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

// Tick is the step of mission time at normal speed. At speed N a step is N ticks
// long, so that a faster flight costs no more; models must be right for any step.
const Tick = 20 * time.Millisecond

// MaxSpeed is the fastest that the clock runs.
const MaxSpeed = 3600

// Loop is the mission clock and its periodic tasks. Now, Do, Advance and Run
// are for any goroutine; the other methods are called on the loop, or before it
// runs.
type Loop struct {
	// OnPanic is called when a task panics, at most once in a real minute for each task. If it
	// is nil, the panic is not recovered.
	OnPanic func(error)

	unixNano atomic.Int64
	// background counts the functions that Go is running. idle is signalled when one ends.
	background int
	idle       sync.Cond

	mu     sync.Mutex
	tasks  []*task
	speed  float64
	paused bool
	// jumped asks for a step even while paused, so that everything shows the new time.
	jumped  bool
	elapsed time.Duration
}

type task struct {
	period time.Duration
	due    time.Time
	run    func(now time.Time)
	// nextPanicReport is the elapsed time before which a further panic is not reported.
	nextPanicReport time.Duration
}

// NewLoop returns a loop whose clock is set to start.
func NewLoop(start time.Time, speed float64) *Loop {
	l := &Loop{speed: speed}
	l.idle.L = &l.mu
	l.unixNano.Store(start.UnixNano())
	return l
}

// Now returns the mission time, in UTC.
func (l *Loop) Now() time.Time { return time.Unix(0, l.unixNano.Load()).UTC() }

// Do runs f on the loop, between steps. Code on the loop must not call it.
func (l *Loop) Do(f func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	f()
}

// Go runs brief work that must not hold up the loop, such as a wait for the disk.
// Advance takes no step while any is under way, so that a stepped run repeats exactly.
func (l *Loop) Go(work func()) {
	l.background++
	go func() {
		defer l.Do(func() {
			l.background--
			l.idle.Broadcast()
		})
		work()
	}()
}

// Wait returns once all work started by Go has ended. Code on the loop must not call it.
func (l *Loop) Wait() { l.Do(l.awaitBackground) }

func (l *Loop) awaitBackground() {
	for l.background > 0 {
		l.idle.Wait()
	}
}

// Every adds a task that runs once in each period, but at most once in a step. With a period
// of 0 it runs in every step. Tasks run in the order that they were added.
func (l *Loop) Every(period time.Duration, run func(now time.Time)) {
	l.tasks = append(l.tasks, &task{period: period, run: run})
}

// Elapsed returns the length of all the steps so far. A jump does not change it, so
// it is the clock for timeouts and totals.
func (l *Loop) Elapsed() time.Duration { return l.elapsed }

// Speed returns how many mission seconds pass in a real one.
func (l *Loop) Speed() float64 { return l.speed }

// SetSpeed changes the speed, which is above 0 and at most MaxSpeed.
func (l *Loop) SetSpeed(speed float64) { l.speed = speed }

// Paused reports whether Run is holding the clock still.
func (l *Loop) Paused() bool { return l.paused }

// SetPaused stops or restarts the clock. Commands are still served.
func (l *Loop) SetPaused(paused bool) { l.paused = paused }

// Jump sets the clock, forward or back. Every task runs in the next step.
func (l *Loop) Jump(to time.Time) {
	l.unixNano.Store(to.UnixNano())
	l.jumped = true
	for _, t := range l.tasks {
		t.due = time.Time{}
	}
}

// Advance moves the clock on by d, in steps of the present speed, paused or not.
// Advance(0) runs the tasks that are due.
func (l *Loop) Advance(d time.Duration) {
	for more := true; more; more = d > 0 {
		l.Do(func() {
			l.awaitBackground()
			length := min(d, l.stepLength())
			d -= length
			l.step(length)
			l.awaitBackground()
		})
	}
}

// Run advances the clock with the wall clock until ctx ends.
func (l *Loop) Run(ctx context.Context) {
	ticker := time.NewTicker(Tick)
	defer ticker.Stop()
	pace := pacer{last: time.Now()}
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		for range pace.steps(time.Now()) {
			l.Do(func() {
				if !l.paused {
					l.step(l.stepLength())
				} else if l.jumped {
					l.step(0)
				}
			})
		}
	}
}

func (l *Loop) stepLength() time.Duration { return max(time.Duration(float64(Tick)*l.speed), 1) }

func (l *Loop) step(length time.Duration) {
	l.unixNano.Add(int64(length))
	l.jumped = false
	l.elapsed += length
	for _, t := range l.tasks {
		now := l.Now()
		if now.Before(t.due) {
			continue
		}
		t.due = t.due.Add(t.period)
		if !t.due.After(now) {
			t.due = now.Add(t.period)
		}
		l.runTask(t, now)
	}
}

func (l *Loop) runTask(t *task, now time.Time) {
	if l.OnPanic != nil {
		defer func() {
			if cause := recover(); cause != nil && l.elapsed >= t.nextPanicReport {
				t.nextPanicReport = l.elapsed + time.Duration(float64(time.Minute)*l.speed)
				l.OnPanic(fmt.Errorf("%v", cause))
			}
		}()
	}
	t.run(now)
}

// UnixSeconds returns a time as the ICD's FLOAT8 timestamp.
func UnixSeconds(t time.Time) float64 { return float64(t.Unix()) + float64(t.Nanosecond())/1e9 }
