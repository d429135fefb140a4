package command

import "sync"

// workQueues holds, for each session that has any, a channel that is closed once all of its
// work so far is over.
type workQueues struct {
	sync.Mutex
	latest map[string]chan struct{}
}

// RunQueued is Go for work that keeps a core busy, so that a stop which follows it is not
// held up. A session's pieces of work run one at a time and in order, and one that
// is aborted before its turn does not run.
func (c *Call) RunQueued(work func() error) error {
	turn, leave := c.router.queues.join(c.Source)
	return c.Go(func() error {
		defer func() { go leave() }()
		select {
		case <-turn:
		case <-c.Aborted():
		}
		if err := c.Err(); err != nil {
			return err
		}
		return work()
	})
}

// join takes the last place in a session's queue. leave waits for the turn, and passes it on.
func (a *workQueues) join(session string) (turn chan struct{}, leave func()) {
	a.Lock()
	defer a.Unlock()
	turn = a.latest[session]
	if turn == nil {
		turn = make(chan struct{})
		close(turn)
	}
	over := make(chan struct{})
	a.latest[session] = over
	return turn, func() {
		<-turn
		a.Lock()
		defer a.Unlock()
		close(over)
		if a.latest[session] == over {
			delete(a.latest, session)
		}
	}
}
