package pointing

import (
	"fmt"
	"math"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/storage/store"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// swayLOS is how far the aircraft's sway may carry LOS within a few seconds.
const swayLOS = 0.2 * sky.Degree

// autoRewind is the state of the rewinds that the MCCS makes by itself.
type autoRewind struct {
	items *housekeeping.Writer
	// saved holds the values of the settable items, by their names.
	saved store.Bucket[float64]
	// These are set while their alerts need not be raised again.
	asked, announced, overdue bool
}

func (a *autoRewind) enabled() bool { return a.items.Item("enabled").Value().Float() != 0 }

func (a *autoRewind) restore() error {
	settings, err := a.saved.All()
	for _, name := range []string{"enabled", "notice"} {
		if value, ok := settings[name]; ok {
			a.items.Float(name, value)
		}
	}
	a.items.Commit()
	return err
}

func (a *autoRewind) save(call *command.Call, changes []command.Change) error {
	after := map[string]float64{}
	for _, change := range changes {
		after[change.Item.Def.Name] = change.Value.Float()
	}
	call.OnAccept(func() error { return a.saved.PutAll(after) })
	return nil
}

// integrating reports whether any of the instrument's sources has begun an integration
// with coord.si.integ, and has not ended it.
func (p *Pointing) integrating() bool {
	sources := p.tree.Value("metrics.totals.sources_integrating")
	return sources.Status == scl.Valid && sources.Float() > 0
}

// watchLOS asks for a rewind at the soft limit, and announces the automatic one. At the
// hard limit it makes that rewind, or else lets the field turn.
func (p *Pointing) watchLOS(g *Geometry) {
	los := p.target.angles(g).LOS
	rate := losRate(g, p.target.attitude(g))
	wound := los * math.Copysign(1, rate)
	p.askForRewind(wound - math.Abs(rewindTrigger(rate, p.losMargin())))
	p.announceRewind(forcedRewindLOS-wound, math.Abs(rate))
	switch atLimit := math.Abs(los) > forcedRewindLOS; {
	case atLimit && p.auto.enabled():
		p.rewindUnasked(g, rewindTarget(rate, p.losMargin()))
	case atLimit:
		p.stayAtLimit(g, math.Copysign(forcedRewindLOS, los))
	}
}

func (p *Pointing) askForRewind(pastTrigger float64) {
	switch {
	case pastTrigger > 0 && !p.auto.asked:
		p.auto.asked = true
		p.alerts.Raise("ta_state", "rewind")
	case pastTrigger < -0.5*sky.Degree: // more than the aircraft sways
		p.auto.asked = false
	}
}

// announceRewind publishes the countdown, and raises the alert that gives notice.
// left is the travel before the hard limit, and speed is how fast it is used up.
func (p *Pointing) announceRewind(left, speed float64) {
	a := &p.auto
	if left > 4*swayLOS {
		p.clearOverdue()
	}
	if !a.enabled() {
		p.withdrawCountdown()
		return
	}
	seconds := min(max(left, 0)/max(speed, 1e-12), maxRewindSeconds)
	a.items.Float("countdown", seconds).Commit()
	// The notice allows for sway, which can bring the rewind forward.
	spare := left - swayLOS - speed*a.items.Item("notice").Value().Float()
	switch {
	case spare <= 0 && !a.announced:
		a.announced = true
		p.alerts.Raise("ta_pos", "auto_rewind_soon", fmt.Sprintf("%.0f", seconds))
	case spare > 3*swayLOS:
		a.announced = false
	}
}

func (p *Pointing) withdrawCountdown() {
	p.auto.announced = false
	if p.auto.items.Item("countdown").Value().Status == scl.Valid {
		p.auto.items.Unset("countdown").Commit()
	}
}

func (p *Pointing) clearOverdue() {
	if p.auto.overdue {
		p.auto.overdue = false
		p.alerts.Clear("ta_pos", "REWIND_OVERDUE")
	}
}

func (p *Pointing) rewindUnasked(g *Geometry, los float64) {
	if !p.auto.announced { // a long move or a bank has used up the travel at once
		p.alerts.Raise("ta_pos", "auto_rewind_soon", "0")
	}
	p.auto.announced = false
	frames := p.rewindFrames(g, p.target, p.rewindItem("chop_sys"), p.rewindItem("nod_sys"), false)
	p.beginRewind(g, p.target, los, frames)
	p.turn.unreported = true
	p.stepsAtLimit = 0
	p.taPos.Time("time_of_last_rewind", g.state.Time).Commit()
	p.alerts.Raise("ta_pos", "auto_rewind", fmt.Sprintf("%.2f", los/sky.Degree))
	if frames.note != "" {
		p.alerts.Raise("ta_pos", "rewind_frames", frames.note)
	}
}

func (p *Pointing) rewindItem(name string) Frame {
	return Frame(p.taPos.Item("rewind." + name).Value().Text)
}

// stayAtLimit keeps the target in its beam while the field turns about it.
func (p *Pointing) stayAtLimit(g *Geometry, los float64) {
	p.target.setLOS(g, los)
	p.target.renewNod(g)
	p.demand(g)
	if !p.auto.overdue {
		p.auto.overdue = true
		p.alerts.Raise("ta_pos", "REWIND_OVERDUE")
	}
}
