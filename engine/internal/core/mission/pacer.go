package mission

import "time"

// maxBacklog is the most real time that the loop catches up on. After a longer stall, such as a
// laptop's sleep, the flight goes on from where it was.
const maxBacklog = 25 * Tick

// pacer turns readings of the computer's clock into steps of the loop.
type pacer struct {
	last    time.Time
	backlog time.Duration
}

// steps returns how many steps have fallen due since the last reading.
func (p *pacer) steps(now time.Time) (count int) {
	passed := max(now.Sub(p.last), 0)
	p.last = now
	p.backlog = min(p.backlog+passed, maxBacklog)
	for ; p.backlog > Tick/2; p.backlog -= Tick {
		count++
	}
	return count
}
