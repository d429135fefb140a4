package mission

import "time"

// mostOwed bounds the catching up. After a longer stall, such as a laptop's sleep,
// the flight goes on from where it was.
const mostOwed = 25 * Tick

// pacer turns readings of the computer's clock into steps of the loop.
type pacer struct {
	last time.Time
	owed time.Duration
}

// steps returns how many steps have fallen due since the last reading.
func (p *pacer) steps(now time.Time) (count int) {
	p.last, p.owed = now, min(p.owed+max(now.Sub(p.last), 0), mostOwed)
	for ; p.owed > Tick/2; p.owed -= Tick {
		count++
	}
	return count
}
