package director

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/condition"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// system is a line of the health panel.
type system struct {
	state   func() kit.Reading
	figures func() string
	actions []control.Action
}

// Systems shows the health of everything that the mission depends on. Each line
// has a word for its state, the figures behind that, and a menu of its commands.
func Systems(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	line := func(name string, watch func(*panel.Scope) system) fyne.CanvasObject {
		if !s.Shows(name) {
			return nil
		}
		sys := watch(s)
		figures := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
		s.OnDraw(func() { figures.Set(sys.figures(), figuresColor(sys.state())) })
		texts := kit.Column(-1, kit.NewText(name, kit.Style{Size: theme.Regular - 1}), figures)
		badge := kit.Middle(kit.AtLeast(88, 0, control.Badge(s, sys.state)))
		menu := kit.AtLeast(26, 0, kit.Middle(control.Menu(s, sender, name, sys.actions...)))
		return kit.Middle(kit.Row(3, kit.Grow(texts), badge, menu))
	}
	lines := panel.Present(
		line("Steering", steering), line("Cavity door", door), line("Water vapour", vapour), line("Power", power),
		line("Mount", mount), line("Focuser", focuser), line("Archive", archive), line("Links", links),
	)
	return kit.NewPanel("Systems", kit.Column(0, kit.Grow(kit.Spread(2, lines...)), sender.Outcome))
}

func figuresColor(state kit.Reading) fyne.ThemeColorName {
	if state.Stale {
		return theme.Faint
	}
	return theme.Muted
}

// formatItem leaves out a stale figure, since the line has no room to mark it.
func formatItem(source *panel.Source, number format.Number) string {
	reading := source.Reading(number)
	if reading.Stale || reading.Text == "" {
		return kit.Missing
	}
	return reading.Text
}

func steering(s *panel.Scope) system {
	engaged := s.Source(flight.Executor + "heading_state")
	headingError := s.Source(flight.Executor + "obj_thdg_err")
	weight := s.Source("das.ac_fuel.gross_weight")
	return system{
		state: func() kit.Reading {
			if engaged.Value().Number == 1 {
				return control.ReadingOf(engaged.Value(), "ENGAGED", kit.Normal)
			}
			return control.ReadingOf(engaged.Value(), "RELEASED", kit.Caution)
		},
		figures: func() string {
			return formatItem(headingError, format.Signed(1, "° off")) + "  ·  " + formatItem(weight, format.Fixed(0, " lb gross"))
		},
		actions: []control.Action{
			{Label: "Suspend steering", Line: "fltexec.suspend"},
			{Label: "Resume steering", Line: "fltexec.resume"},
		},
	}
}

func door(s *panel.Scope) system {
	// The values of ifd_console_switch_setting.
	const opening, tracking = 4, 8
	setting := s.Source("cdds.ifd_console_switch_setting")
	stuck := s.Source("cdds.loss_of_motion.urd")
	sealed := s.Source("cdds.urd_seal_status")
	positioningMode := s.Source("cdds.positioning_mode.mode")
	upper := s.Source("cdds.urd_position")
	setpoint := s.Source("cdds.commanded_setpoint")
	lacksPower := condition.DoorLacksPower(s)
	return system{
		state: func() kit.Reading {
			switch now := setting.Value(); {
			case stuck.Value().Number > 0:
				return control.ReadingOf(now, "JAMMED", kit.Danger)
			case lacksPower():
				return control.ReadingOf(now, "NO POWER", kit.Danger)
			case now.Number == opening:
				return control.ReadingOf(now, "OPENING", kit.Notice)
			case now.Number == tracking && positioningMode.Value().Number == 0:
				return control.ReadingOf(now, "HELD OPEN", kit.Caution)
			case now.Number == tracking:
				return control.ReadingOf(now, "OPEN", kit.Normal)
			case sealed.Value().Number == 0:
				return control.ReadingOf(now, "CLOSED", kit.Quiet)
			default:
				return control.ReadingOf(now, "CLOSING", kit.Notice)
			}
		},
		figures: func() string {
			return "aperture " + formatItem(setpoint, format.Fixed(1, "°")) + "  ·  upper " + formatItem(upper, format.Fixed(1, "°"))
		},
		actions: []control.Action{
			{Label: "Follow the telescope", Line: "cdds.track_aperture"},
			{Label: "Hold the aperture at 30°", Line: "cdds.set_aperture position=30"},
			{Label: "Hold the aperture at 40°", Line: "cdds.set_aperture position=40"},
			{Label: "Hold the aperture at 50°", Line: "cdds.set_aperture position=50"},
		},
	}
}

func vapour(s *panel.Scope) system {
	status := s.Source("wvm_if.wvmdata.status")
	zenith, alongSight := s.Source("wvm_if.wvmdata.water_vapor"), s.Source("wvm_if.water_vapor_along_ta_los")
	return system{
		state: func() kit.Reading {
			_, clockStale := s.App.MissionTime()
			switch now := status.Value(); {
			case !now.Known && !now.Received.IsZero(): // the engine withdraws the status of a silent monitor
				return kit.Reading{Text: "SILENT", Level: kit.Danger, Stale: clockStale}
			case now.Text == "fault":
				return control.ReadingOf(now, "FAULT", kit.Danger)
			case now.Text == "operate":
				return control.ReadingOf(now, "MEASURING", kit.Normal)
			default:
				return control.ReadingOf(now, strings.ToUpper(format.Abridge(now.Text, 11)), kit.Caution)
			}
		},
		figures: func() string {
			return formatItem(zenith, format.Fixed(1, " µm")) + " up  ·  " + formatItem(alongSight, format.Fixed(1, " µm")) + " in beam"
		},
		actions: []control.Action{
			{Label: "Measure", Line: "wvm_if.go_to_operate"}, {Label: "Stand by", Line: "wvm_if.go_to_standby"},
			{Label: "Calibrate", Line: "wvm_if.calibrate_los"}, {Label: "Run self-tests", Line: "wvm_if.run_bit_tests"},
		},
	}
}

func power(s *panel.Scope) system {
	battery, load := s.Source("das.pds.ups_a_utility_off"), s.Source("das.pds.total_obs_power_draw")
	ac := s.Source("das.pds.power_bus_1_rms_voltage_phase_a")
	dc := s.Source("das.pds.dc_voltage_power_bus_1")
	return system{
		state: func() kit.Reading {
			if battery.Value().Number > 0 {
				return control.ReadingOf(battery.Value(), "ON BATTERY", kit.Danger)
			}
			return control.ReadingOf(battery.Value(), "NORMAL", kit.Normal)
		},
		figures: func() string {
			return formatItem(load, format.Fixed(1, " kVA")) +
				"  ·  " + formatItem(ac, format.Fixed(0, " V")) +
				"  ·  " + formatItem(dc, format.Fixed(1, " V DC"))
		},
	}
}

func archive(s *panel.Scope) system {
	const status = "archive.status."
	state := s.Source(status + "state")
	used := s.Source(status + "used_bytes")
	quota := s.Source(status + "quota_bytes")
	lost := s.Source(status + "dropped_records")
	size := func(bytes float64) string {
		if bytes < 1e9 {
			return format.Fixed(0, " MB")(bytes / 1e6)
		}
		return format.Fixed(1, " GB")(bytes / 1e9)
	}
	levels := map[string]kit.Level{"no_frames": kit.Caution, "full": kit.Danger, "failing": kit.Danger}
	return system{
		state: func() kit.Reading {
			now := state.Value()
			return control.ReadingOf(now, strings.ToUpper(strings.ReplaceAll(now.Text, "_", " ")), levels[now.Text])
		},
		figures: func() string {
			text := formatItem(used, size) + " of " + formatItem(quota, size)
			if n := lost.Value().Number; n > 0 {
				text += fmt.Sprintf("  ·  %.0f lost", n)
			}
			return text
		},
	}
}

func mount(s *panel.Scope) system {
	problem, side := s.Item("mount.server.problem"), s.Source("mount.pier_side")
	altitude := s.Source("mount.place.altitude")
	return system{
		state: telescope.MountState(s),
		figures: func() string {
			return cmp.Or(problem.Value().Text, formatItem(altitude, format.Fixed(1, "° up"))+"  ·  pier side "+formatItem(side, nil))
		},
		actions: []control.Action{{Label: "Park", Line: "mount.park"}, {Label: "Unpark", Line: "mount.unpark"}},
	}
}

func focuser(s *panel.Scope) system {
	link, moving, steps := s.Item("mount.focuser.connected"), s.Item("mount.focuser.moving"), s.Source("mount.focuser.steps")
	return system{
		state: func() kit.Reading {
			switch {
			case panel.IsLost(link):
				return control.ReadingOf(link.Value(), "LOST", kit.Danger)
			case moving.Value().Number == 1:
				return control.ReadingOf(link.Value(), "MOVING", kit.Notice)
			}
			return control.ReadingOf(link.Value(), "READY", kit.Normal)
		},
		figures: func() string { return "at step " + formatItem(steps, nil) },
	}
}

// links covers the devices that the observatory has. The item of any other is not set.
func links(s *panel.Scope) system {
	all := []struct {
		name string
		item *app.Item
	}{
		{"TA", s.Item(panel.TelescopeLink)},
		{"DAS", s.Item(panel.AircraftLink)},
		{"INDI", s.Item("mount.server.connected")},
		{"mount", s.Item(panel.MountLink)},
		{"focuser", s.Item("mount.focuser.connected")},
		{"WFI", s.Item("ta_wfi.socket.connected")},
		{"FFI", s.Item("ta_ffi.socket.connected")},
		{"FPI", s.Item("ta_fpi.socket.connected")},
	}
	// survey also returns one of the values, to tell whether they are known and fresh.
	survey := func() (present, lost []string, sample app.Value) {
		for _, link := range all {
			if value := link.item.Value(); value.Known {
				present, sample = append(present, link.name), value
			}
			if panel.IsLost(link.item) {
				lost = append(lost, link.name)
			}
		}
		return present, lost, sample
	}
	return system{
		state: func() kit.Reading {
			_, lost, sample := survey()
			if lost != nil {
				return control.ReadingOf(sample, fmt.Sprintf("%d DOWN", len(lost)), kit.Danger)
			}
			return control.ReadingOf(sample, "ALL UP", kit.Normal)
		},
		figures: func() string {
			present, lost, _ := survey()
			if lost != nil {
				return "lost: " + strings.Join(lost, ", ")
			}
			return strings.Join(present, ", ")
		},
	}
}
