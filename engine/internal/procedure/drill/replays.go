package drill

import (
	"fmt"
	"sync"
)

// maxReplays is how many drills may be replayed at once.
const maxReplays = 4

// replays holds the replay of each drill for as long as a connection uses it. Connections share
// it, because a workstation has several, and so that a crew can watch together.
type replays struct {
	open func(number int) (Observatory, error)

	mu   sync.Mutex
	held map[int]*heldReplay
}

type heldReplay struct {
	Observatory
	holders int
}

func (r *replays) hold(number int) (_ Observatory, release func(), err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	replay := r.held[number]
	if replay == nil {
		if len(r.held) >= maxReplays {
			return Observatory{}, nil, fmt.Errorf("%d drills are being replayed, which is the limit", maxReplays)
		}
		replay = &heldReplay{}
		replay.Observatory, err = r.open(number)
		if err != nil {
			return Observatory{}, nil, err
		}
		r.held[number] = replay
	}
	replay.holders++
	return replay.Observatory, func() {
		r.mu.Lock()
		defer r.mu.Unlock()
		replay.holders--
		if replay.holders == 0 {
			delete(r.held, number)
			_ = replay.Close() // a replay has nothing to save
		}
	}, nil
}
