package command

import "sync"

// workQueues orders the work of RunQueued. For each session that has such work, it holds a
// channel that is closed when the newest piece has ended.
type workQueues struct {
	sync.Mutex
	latest map[string]chan struct{}
}

// RunQueued runs slow work off the session, in order, so that a stop is not delayed. As with
// Go, the handler must return its result. Each session runs one piece of work at a time. Work
// that is aborted before its turn does not run.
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

// join takes the last place in a session's queue. turn is closed when all earlier work has
// ended. leave waits for turn, and then lets the next work start.
func (q *workQueues) join(session string) (turn chan struct{}, leave func()) {
	q.Lock()
	defer q.Unlock()
	turn = q.latest[session]
	if turn == nil {
		turn = make(chan struct{})
		close(turn)
	}
	over := make(chan struct{})
	q.latest[session] = over
	return turn, func() {
		<-turn
		q.Lock()
		defer q.Unlock()
		close(over)
		if q.latest[session] == over {
			delete(q.latest, session)
		}
	}
}
