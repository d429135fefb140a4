package replay

import (
	"encoding/json"
	"fmt"
	"time"

	"mccs/engine/ark"
	"mccs/engine/internal/archive"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

const (
	ownSource = "replay"
	// statusSteps is how many steps pass between two updates of the position.
	statusSteps = 10
	// frameSteps keeps a fast replay to about the cameras' own ten frames a second.
	frameSteps = 5
)

// The values of replay.status.state.
const playing, paused, ended = "playing", "paused", "ended"

// Config is what a replay works with.
type Config struct {
	Router *command.Router
	Alerts *alert.Center
}

// Player plays a flight. All of it runs on the mission loop.
type Player struct {
	Config
	*Flight
	tree *housekeeping.Tree
	loop *mission.Loop
	// writer is used for the items of every source, not only those of replay.
	writer          *housekeeping.Writer
	state           string
	position        time.Time
	steps, seeks    int
	publishedDamage int
}

// Play begins to play a flight, from the loop's present time.
func Play(config Config, f *Flight) error {
	router := config.Router
	p := &Player{Config: config, Flight: f, tree: router.Tree, loop: router.Loop, writer: router.Tree.Writer(ownSource)}
	if err := p.checkWithin(p.loop.Now()); err != nil {
		return err
	}
	for _, source := range p.tree.Sources(false) {
		if router.Dictionary.Sources[source] == nil { // the instrument that this engine began with
			p.tree.Unmount(source)
		}
	}
	config.Alerts.Replay()
	router.Refuse = refuse
	handlers := map[string]command.Handler{"play": p.play, "pause": p.pause, "speed": p.changeSpeed, "seek": p.seekCommand}
	for name, handler := range handlers {
		router.Handle(ownSource+"."+name, handler)
	}
	archive.HandleHistory(router, func(source string) []runs.File { return f.run.Sources[source] })

	timeline, err := json.Marshal(f.timeline)
	p.writer.Text("flight.path", f.path).Int("flight.run", f.run.Number).Int("flight.runs", f.runCount).
		Text("flight.timeline", string(timeline)).Time("flight.start", f.timeline.Start).Time("flight.end", f.timeline.End).
		Int("damage.count", 0).Text("damage.latest", "").Commit()
	p.moveTo(p.nextFlown(p.loop.Now()))
	p.setState(playing)
	p.loop.Every(0, p.step)
	return err
}

// HandleLive answers the replay commands in an engine that is not replaying.
func HandleLive(router *command.Router) {
	for _, def := range router.Dictionary.Commandables[ownSource].Commands {
		router.Handle(ownSource+"."+def.Name, func(call *command.Call) error {
			return fmt.Errorf("this engine is live; %s is for one that was started with --replay", call.Route.Name())
		})
	}
}

// refuse returns an error for a command that would change the flight. It allows passive
// commands, and lets a session set its own items, except for comments and alerts.
func refuse(call *command.Call, handled bool, setting *housekeeping.Item) error {
	route := call.Route
	what := route.Name()
	switch {
	case setting != nil && setting.Group.Source() == call.Source &&
		setting.Def.Name != "comment" && setting.Def.Kind != dictionary.AlertValue:
		return nil
	case setting != nil:
		what = "setting " + setting.Path
	case handled && route.Passive():
		return nil
	}
	return fmt.Errorf("%s is refused: this is a replay of a recorded flight, which nothing can move or change", what)
}

// timestamp returns a time in seconds. It adds a microsecond, because records' times are rounded to that.
func timestamp(t time.Time) float64 { return mission.UnixSeconds(t) + 1e-6 }

func (p *Player) step(now time.Time) {
	if p.state != playing { // a stepped clock moves even when paused
		p.loop.Jump(p.position)
		return
	}
	if flown := p.nextFlown(now); !flown.Equal(now) {
		now = flown
		p.loop.Jump(now)
	}
	atEnd := !now.Before(p.timeline.End)
	p.position = now
	if atEnd {
		p.position = p.timeline.End
		p.loop.Jump(p.position)
	}
	p.steps++
	// A fast replay shows each group once in a step, as a fast clock does live.
	fast := p.loop.Speed() > 1
	keepAll := func(g *ark.Group) bool {
		return !fast || isAlert(g) || g.Address == runs.MessageGroup || g.Address == runs.CommentGroup || g.Address == "coord.comment"
	}
	for _, t := range p.tracks {
		if !fast || atEnd || !t.hasFrames() || p.steps%frameSteps == 0 {
			p.feed(t, t.advance(timestamp(p.position), keepAll), true)
		}
	}
	if atEnd {
		p.setState(ended)
	} else if p.steps%statusSteps == 0 {
		p.setState(playing)
	}
}

func (t *track) hasFrames() bool { return t.series[t.source+runs.ImageGroup] != nil }

// moveTo restores the tree to its state at a time.
func (p *Player) moveTo(to time.Time) {
	p.loop.Jump(to)
	p.position = to
	for _, t := range p.tracks {
		locations := t.seek(timestamp(to))
		if len(locations) == 0 && t.mounted != nil { // the instrument had not been mounted at that time
			p.tree.Unmount(t.source)
			t.mounted = nil
		}
		for _, s := range t.series {
			if s.published && s.first.compare(t.next) >= 0 {
				p.withdraw(s)
			}
		}
		p.feed(t, locations, false)
	}
}

func (p *Player) setState(state string) {
	p.state = state
	p.loop.SetPaused(state != playing)
	p.writer.Text("status.state", state).Float("status.speed", p.loop.Speed()).
		Time("status.position", p.position).Int("status.seeks", p.seeks)
	if p.damage != p.publishedDamage {
		p.publishedDamage = p.damage
		p.writer.Int("damage.count", p.damage).Text("damage.latest", p.lastDamage)
	}
	p.writer.Commit()
}

func (p *Player) play(*command.Call) error {
	if p.state == ended {
		p.seeks++
		p.moveTo(p.timeline.Start)
	}
	p.setState(playing)
	return nil
}

func (p *Player) pause(*command.Call) error {
	if p.state == playing {
		p.setState(paused)
	}
	return nil
}

func (p *Player) changeSpeed(call *command.Call) error {
	p.loop.SetSpeed(call.Float("factor"))
	p.setState(p.state)
	return nil
}

func (p *Player) seekCommand(call *command.Call) error {
	var to time.Time
	switch {
	case call.Given("offset"):
		to = p.timeline.Start.Add(call.Duration("offset"))
	case call.Given("time"):
		seconds, err := runs.ParseTime(call.Text("time"))
		if err != nil {
			return command.Invalid("time: %w", err)
		}
		to = runs.Time(seconds)
	default:
		return command.Invalid("replay.seek needs time= or offset=")
	}
	if err := p.checkWithin(to); err != nil {
		return command.Invalid("%w", err)
	}
	if flown := p.nextFlown(to); !flown.Equal(to) {
		call.Warn("the clock jumped over %s, so the replay goes to %s", to.Format(scl.TimeLayout), flown.Format(scl.TimeLayout))
		to = flown
	}
	p.seeks++
	p.moveTo(to)
	if p.state == ended {
		p.state = paused
	}
	p.setState(p.state)
	return nil
}

// checkWithin refuses a time outside the recording. It allows a millisecond more at each
// end, because users see the ends rounded to that.
func (p *Player) checkWithin(t time.Time) error {
	start, end := p.timeline.Start, p.timeline.End
	if t.Before(start.Add(-time.Millisecond)) || t.After(end.Add(time.Millisecond)) {
		return fmt.Errorf("%s is outside the recording, which spans %s to %s",
			t.Format(scl.TimeLayout), start.Format(scl.TimeLayout), end.Format(scl.TimeLayout))
	}
	return nil
}
