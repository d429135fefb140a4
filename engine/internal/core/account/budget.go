package account

import (
	"fmt"
	"sync"
	"time"
)

// Budget limits the bytes that accounts may write in an hour of real time. An unused budget
// holds one hour's worth, and a used one refills steadily. It is safe for concurrent use.
type Budget struct {
	// What names the thing that is limited, such as "comments".
	What string
	// Each is the limit for one account, and All for all of them together.
	Each, All int

	mu       sync.Mutex
	total    usage
	accounts map[Name]*usage
}

// usage is how much of a budget has been spent and has not yet come back.
type usage struct {
	bytes float64
	at    time.Time
}

func (u *usage) refill(perHour int, now time.Time) {
	if now.After(u.at) {
		u.bytes = max(0, u.bytes-float64(perHour)*now.Sub(u.at).Hours())
		u.at = now
	}
}

// usageOf brings an account's usage and the total up to date. The lock must be held.
func (b *Budget) usageOf(name Name, now time.Time) *usage {
	own := b.accounts[name]
	if own == nil {
		if b.accounts == nil {
			b.accounts = map[Name]*usage{}
		}
		own = &usage{}
		b.accounts[name] = own
	}
	own.refill(b.Each, now)
	b.total.refill(b.All, now)
	return own
}

// Spend takes some bytes from the budget. If they do not fit, it takes none and reports false.
func (b *Budget) Spend(name Name, bytes int, now time.Time) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	own, cost := b.usageOf(name, now), float64(bytes)
	if own.bytes+cost > float64(b.Each) || b.total.bytes+cost > float64(b.All) {
		return false
	}
	own.bytes += cost
	b.total.bytes += cost
	return true
}

// Charge takes some bytes whether they fit or not. It is for a cost that is known only afterwards.
func (b *Budget) Charge(name Name, bytes int, now time.Time) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.usageOf(name, now).bytes += float64(bytes)
	b.total.bytes += float64(bytes)
}

// Refusal returns the error for a guest whose bytes did not fit.
func (b *Budget) Refusal() error {
	return fmt.Errorf("the guests' budget for %s is used up: it is %d KiB an hour for an account, and %d KiB for all guests; try again later",
		b.What, b.Each>>10, b.All>>10)
}
