package flip

import (
	"cmp"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// countdown is the state of the automatic flip.
type countdown struct {
	// notBefore is the loop's elapsed time at which the notice runs out. It is 0 until that is given.
	notBefore time.Duration
	// tried keeps a flip that failed or was stopped from being begun again.
	tried bool
}

func (s *service) restoreSettings() error {
	saved, err := s.saved.All()
	s.items.Bool("enabled", true).Float("notice", 60).Text("state", "idle")
	for _, name := range []string{"enabled", "notice"} {
		if value, ok := saved[name]; ok {
			s.items.Float(name, value)
		}
	}
	s.items.Commit()
	return err
}

func (s *service) saveSettings(call *command.Call, changes []command.Change) error {
	after := map[string]float64{}
	for _, change := range changes {
		after[change.Item.Def.Name] = change.Value.Float()
	}
	call.OnAccept(func() error { return s.saved.PutAll(after) })
	return nil
}

// countDown flips only for a target that a command gave, so a restart moves nothing.
func (s *service) countDown() {
	now := s.Router.Loop.Elapsed()
	notice := time.Duration(s.items.Item("notice").Value().Float() * float64(time.Second))
	due, latest, nearing := s.drive.FlipTimes()
	wanted := s.items.Item("enabled").Value().Float() != 0 && s.Pointing.HasTarget()
	if !wanted || nearing && due > notice+time.Minute {
		s.countdown = countdown{}
	}
	s.tried = s.tried || s.running != nil
	s.drive.FlipPlanned = wanted && !s.tried || s.running != nil
	if !wanted || !nearing || s.tried {
		if s.items.Item("countdown").Value().Status == scl.Valid {
			s.items.Unset("countdown").Commit()
		}
		return
	}
	if s.Pointing.Moving(s.Pointing.Geometry()) { // the times belong to the place where the move ends
		return
	}
	if s.notBefore == 0 && due <= notice {
		s.notBefore = now + notice
		s.Alerts.Raise("mount", "FLIP_SOON", seconds(min(notice, latest)))
	}
	left := min(max(due, s.notBefore-now), latest)
	s.items.Float("countdown", max(left, 0).Seconds()).Commit()
	if left <= 0 {
		s.tried = true
		s.flipUnasked()
	}
}

// flipUnasked sends mount.flip. It acts for whoever holds control, or it would be refused.
func (s *service) flipUnasked() {
	who := command.Identity{User: cmp.Or(s.Router.Tree.Value("control.holder").Text, "mccs")}
	call := s.Router.NewCall(s, who, 0, command.Options{})
	var err error
	call.Route, err = s.Router.Resolve("mount.flip")
	if err != nil {
		call.Finish(err)
		return
	}
	s.Router.RunFromLoop(call)
}

// Respond implements command.Caller, for the automatic flip.
func (s *service) Respond(_ *command.Call, kind scl.ResponseType, fields scl.Args) {
	if kind != scl.Failed && kind != scl.Aborted {
		return
	}
	message, _ := fields.Get(command.MessageKey)
	loop := s.Router.Loop
	// A call that has saved something is answered off the loop, and any other on it.
	s.reports.Go(func() {
		loop.Do(func() { s.Alerts.RaiseEvent("mount", "FLIP_FAILED", cmp.Or(message.Text, "it was cancelled")) })
	})
}
