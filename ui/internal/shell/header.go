package shell

import (
	"cmp"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/assets/icon"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/director"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// caption is the small line over each of the header's values.
var caption = kit.Style{Color: theme.Muted, Size: theme.Small - 1, Elastic: true}

func (s *Shell) header() fyne.CanvasObject {
	logo := &canvas.Image{Resource: fyne.NewStaticResource("icon.png", icon.PNG()), FillMode: canvas.ImageFillContain}
	logo.SetMinSize(fyne.NewSquareSize(28))
	s.root.OnDraw(func() {
		translucency := 0.0
		if s.theme == theme.Night { // the logo is blue, so the red theme hides it
			translucency = 1
		}
		if translucency != logo.Translucency {
			logo.Translucency = translucency
			logo.Refresh()
		}
	})
	replaying := kit.NewSurface(theme.Caution, 0, kit.Grow())
	s.stop = stopButton(s.keyboard)
	s.menuButton = s.newMenuButton()
	rule := func() fyne.CanvasObject { return kit.Inset(0, 8, kit.NewRule()) }
	badges := kit.Column(1, holder(s.root), sourceBadge(s.root, replaying))
	flagRow := s.root.WithDevices(flags)
	bar := kit.Row(7,
		logo,
		kit.Middle(kit.AtLeast(172, 0, s.roleSwitch())),
		kit.Middle(badges),
		kit.Grow(kit.AtLeast(110, 0, s.root.WithDevices(mission))),
		rule(), flagRow, rule(), clocks(s.root), rule(),
		kit.Middle(kit.AtLeast(124, 0, soundButton(s.root))),
		kit.Inset(0, 6, s.stop),
		kit.Middle(s.menuButton),
	)
	refitOnChange(s.root, bar, badges)
	refitOnChange(s.root, bar, flagRow)
	return kit.NewSurface(theme.Header, 0, container.NewStack(replaying, kit.AtLeast(0, 42, kit.Inset(10, 0, bar))))
}

// refitOnChange lays a bar out again when one of its parts needs another size. Fyne does not
// always do so by itself.
func refitOnChange(s *panel.Scope, bar *fyne.Container, part fyne.CanvasObject) {
	size := part.MinSize()
	s.OnDraw(func() {
		if needed := part.MinSize(); needed != size {
			size = needed
			bar.Refresh()
		}
	})
}

// sourceBadge says whether the data are live, are simulated, or come from a replay. In a replay
// it also tints background, which may be nil.
func sourceBadge(s *panel.Scope, background *kit.Surface) fyne.CanvasObject {
	simulation, replay := kit.NewBadge("", kit.Notice), kit.NewBadge("", kit.Caution)
	simulated := s.Item("sim.simulated")
	state := s.Item("replay.status.state")
	inDrill := s.Item("drill.status.inside")
	live := kit.NewBadge("LIVE", kit.Good)
	all := kit.Column(1, replay, simulation, live)
	s.OnDraw(func() {
		// The badge stays until the engine reports that the hardware is real.
		kit.SetVisible(simulation, simulated.Value().Number != 0)
		if s.App.Status().Source == app.Drill || inDrill.Value().Number == 1 {
			simulation.SetFilled("DRILL", kit.Notice)
		} else {
			simulation.SetFilled("SIMULATED", kit.Notice)
		}
		now := cmp.Or(state.Value().Text, "live")
		replay.SetFilled(strings.TrimSuffix("REPLAY "+strings.ToUpper(now), " PLAYING"), kit.Caution)
		kit.SetVisible(replay, now != "live")
		kit.SetVisible(live, now == "live" && simulated.Value().Number == 0 && !simulated.Value().Stale)
		if background != nil {
			background.SetColor(theme.Caution, 0.25)
			kit.SetVisible(background, now != "live")
		}
	})
	return all
}

// noMissionID is what the ICD has the engine report for a mission that has no ID.
const noMissionID = "MID_Undefined"

func mission(s *panel.Scope) fyne.CanvasObject {
	name, leg := kit.NewText("", caption), kit.NewText("", kit.Style{Elastic: true})
	id := s.Item("mission_id")
	darkness := director.Darkness(s)
	number := s.Item(flight.Executor + "leg_seq")
	target := s.Item(flight.Executor + "obj_name")
	left := s.Item(flight.Executor + "time_left")
	s.OnDraw(func() {
		if !s.Shows("Flight") {
			name.SetText("SKY")
			leg.Set(darkness().Shown())
			return
		}
		name.SetText("MISSION  " + strings.TrimPrefix(id.Value().Text, noMissionID))
		reading := kit.Reading{Text: "No leg", Level: kit.Quiet}
		if n := number.Value(); n.Number > 0 {
			reading = kit.Reading{Text: "Leg " + n.Text, Stale: n.Stale}
			if seconds := left.Value().Number; seconds >= 0 {
				reading.Text += "  ·  " + format.Countdown(seconds) + " left"
			}
			if object := target.Value().Text; object != "" {
				reading.Text += "  ·  " + object
			}
		}
		leg.Set(reading.Shown())
	})
	return kit.Middle(kit.Column(0, name, leg))
}

// flags shows the status that each of the three operators has declared.
func flags(s *panel.Scope) fyne.CanvasObject {
	// The ICD numbers the values of all three flags alike: 0 is unknown, 1 is a fault,
	// 2 is between tasks, and 3 is at work.
	levels := map[float64]kit.Level{0: kit.Quiet, 1: kit.Danger, 2: kit.Normal, 3: kit.Good}
	row := kit.Row(4)
	owners := map[string]string{"MD": "Mission Director", "TO": "Telescope Operator", "SI": "science instrument"}
	declared := map[string]control.Flag{"MD": control.DirectorFlag, "TO": control.OperatorFlag, "SI": control.InstrumentFlag}
	for _, who := range []string{"MD", "TO", "SI"} {
		if !s.Shows(owners[who]) {
			continue
		}
		path := "coord.obsstat_" + strings.ToLower(who)
		item := s.Item(path)
		state := declared[who].State(s)
		badge := control.Badge(s, func() kit.Reading {
			value := item.Value()
			if doubted := state(); doubted.Level == kit.Caution {
				doubted.Text = strings.ToUpper(doubted.Text) + "?"
				return doubted
			}
			if value.Number == 0 {
				return control.ReadingOf(value, "NOT SET", kit.Quiet)
			}
			info, _ := s.App.Dictionary().Item(path)
			return control.ReadingOf(value, strings.ReplaceAll(panel.Named(info.ValueInfo, value), "_", " "), levels[value.Number])
		})
		help := "The status that the " + owners[who] + " has declared. It is set by hand, on that console. A ? says that it cannot be so now."
		row.Add(kit.Middle(kit.Explained(kit.Column(1, kit.NewText(who+" FLAG", caption), kit.AtLeast(94, 0, badge)), help, s.SetHint)))
	}
	return row
}

// restartMarked is how long the clock is marked after the engine was restarted.
const restartMarked = time.Minute

func clocks(s *panel.Scope) fyne.CanvasObject {
	digits := kit.Style{Size: theme.Large - 1, Elastic: true}
	date, utc, lst := kit.NewText("UTC", caption), kit.NewText("", digits), kit.NewText("", digits)
	sidereal := s.Item("coord.lst")
	s.OnDraw(func() {
		now, stale := s.App.MissionTime()
		if time.Since(s.App.Status().Restarted) < restartMarked {
			date.Set("CLOCK RESET", theme.Caution)
		} else if !now.IsZero() {
			date.Set("UTC  "+now.Format(time.DateOnly), caption.Color)
		}
		utc.Set(kit.Reading{Text: format.Clock(now), Stale: stale}.Shown())
		lst.Set(panel.Reading(sidereal.Value(), format.Sidereal).Shown())
	})
	return kit.Row(10,
		kit.AtLeast(84, 0, kit.Middle(kit.Column(-3, date, utc))),
		kit.AtLeast(76, 0, kit.Middle(kit.Column(-3, kit.NewText("LST", caption), lst))),
	)
}
