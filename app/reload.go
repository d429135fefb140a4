package app

import (
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"mccs/engine"
)

// RestartEngine closes the embedded live engine and starts it again, so that it reads its
// settings afresh. The engine keeps its port. The options that chose a simulated flight no
// longer apply, since a real telescope would refuse them.
func (w *Workstation) RestartEngine(ctx context.Context) error {
	return w.changeSession(ctx, func() error {
		if w.live.engine == nil || w.alternate.Load() != nil {
			return errors.New("only the workstation's own live engine can be restarted, and only while it is shown")
		}
		config := w.config.Engine
		config.Listen = w.live.engine.Addr()
		config.ListenTLS, _ = w.live.engine.TLS()
		config.Replay, config.ReplayRun = "", 0
		config.Plan, config.Parked, config.Fresh = "", nil, false
		config.Start, config.Speed = time.Time{}, 0
		w.signOut()
		if err := w.live.engine.Close(); err != nil {
			log.Print(err)
		}
		w.values.forget()
		w.traces.forget()
		w.frames.begin(false)
		w.alarms.reset(nil)
		started, err := engine.Start(config)
		if err != nil {
			err = fmt.Errorf("the engine has stopped, and did not start again: %w. Correct that, and start the program again", err)
			w.changeStatus(func(s *Status) { s.Problem = err.Error() })
			return err
		}
		w.live.engine = started
		err = w.signIn(ctx, Credentials{Role: w.Status().Role}, nil)
		w.changeStatus(func(s *Status) {
			s.Switches++
			s.Notice = "the engine was restarted with its saved settings at " + time.Now().UTC().Format(time.TimeOnly) + " UTC"
		})
		return err
	})
}
