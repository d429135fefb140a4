package app

import (
	"context"
	"errors"
	"fmt"

	"mccs/engine/scl"
)

// JoinDrill shows the drill that the live engine is running, until [Workstation.GoLive]. When the
// drill ends, the link is SignedOut: no command that was meant for it can reach the live engine.
func (w *Workstation) JoinDrill(ctx context.Context) error {
	return w.joinHosted(ctx, &alternateEngine{join: "drill.join"})
}

// ReplayDrill shows the replay of a drill, which the live engine has recorded and now plays.
func (w *Workstation) ReplayDrill(ctx context.Context, debrief scl.Debrief) error {
	return w.joinHosted(ctx, &alternateEngine{join: fmt.Sprintf("drill.join debrief=%d", debrief.Number), debrief: &debrief})
}

// ReplayedDrill returns the debrief of the drill whose replay is shown, or nil. It must not be changed.
func (w *Workstation) ReplayedDrill() *scl.Debrief {
	if alt := w.alternate.Load(); alt != nil {
		return alt.debrief
	}
	return nil
}

func (w *Workstation) joinHosted(ctx context.Context, alt *alternateEngine) error {
	return w.changeSession(ctx, func() error {
		if w.alternate.Load() != nil || w.live.User == "" {
			return errors.New("drills are reached from the live engine; go back to live first")
		}
		alt.engine = w.live.engine
		return w.signIn(ctx, w.live.Credentials, alt)
	})
}
