package director

import (
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// system is a line of the health panel.
type system struct {
	state   func() kit.Reading
	figures func() string
	actions []control.Position
}

// Systems shows the health of everything that the mission depends on. Each line
// has a word for its state, the figures behind that, and a menu of its commands.
func Systems(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	line := func(name string, of system) fyne.CanvasObject {
		figures := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
		s.OnDraw(func() { figures.Set(of.figures(), figuresColor(of.state())) })
		words := kit.Column(-1, kit.NewText(name, kit.Style{Size: theme.Regular - 1}), figures)
		return kit.Middle(kit.Row(3, kit.Grow(words), kit.Middle(kit.AtLeast(88, 0, control.Badge(s, of.state))),
			kit.AtLeast(26, 0, kit.Middle(control.Menu(s, sender, name, of.actions...)))))
	}
	return kit.NewPanel("Systems", kit.Column(0, kit.Grow(kit.Spread(2,
		line("Steering", steering(s)), line("Cavity door", door(s)), line("Water vapour", vapour(s)),
		line("Power", power(s)), line("Archive", archive(s)), line("Links", links(s)),
	)), sender.Outcome))
}

func figuresColor(state kit.Reading) fyne.ThemeColorName {
	if state.Stale {
		return theme.Faint
	}
	return theme.Muted
}

func shown(item *app.Item, number format.Number) string {
	text, _ := panel.Reading(item.Value(), number).Shown()
	return text
}

func steering(s *panel.Scope) system {
	engaged, off, weight := s.Item(flight.Executor+"heading_state"), s.Item(flight.Executor+"obj_thdg_err"), s.Item("das.ac_fuel.gross_weight")
	return system{
		func() kit.Reading {
			if engaged.Value().Number == 1 {
				return control.Say(engaged.Value(), "ENGAGED", kit.Normal)
			}
			return control.Say(engaged.Value(), "RELEASED", kit.Caution)
		},
		func() string {
			return shown(off, format.Signed(1, "° off")) + "  ·  " + shown(weight, format.Fixed(0, " lb gross"))
		},
		[]control.Position{{Label: "Suspend steering", Line: "fltexec.suspend"}, {Label: "Resume steering", Line: "fltexec.resume"}},
	}
}

func door(s *panel.Scope) system {
	// The values of ifd_console_switch_setting.
	const opening, tracking = 4, 8
	setting, stuck, sealed := s.Item("cdds.ifd_console_switch_setting"), s.Item("cdds.loss_of_motion.urd"), s.Item("cdds.urd_seal_status")
	follows, upper, setpoint := s.Item("cdds.positioning_mode.mode"), s.Item("cdds.urd_position"), s.Item("cdds.commanded_setpoint")
	return system{
		func() kit.Reading {
			switch now := setting.Value(); {
			case stuck.Value().Number > 0:
				return control.Say(now, "JAMMED", kit.Danger)
			case now.Number == opening:
				return control.Say(now, "OPENING", kit.Notice)
			case now.Number == tracking && follows.Value().Number == 0:
				return control.Say(now, "HELD OPEN", kit.Caution)
			case now.Number == tracking:
				return control.Say(now, "OPEN", kit.Normal)
			case sealed.Value().Number == 0:
				return control.Say(now, "CLOSED", kit.Quiet)
			default:
				return control.Say(now, "CLOSING", kit.Notice)
			}
		},
		func() string {
			return "aperture " + shown(setpoint, format.Fixed(1, "°")) + "  ·  upper " + shown(upper, format.Fixed(1, "°"))
		},
		[]control.Position{
			{Label: "Follow the telescope", Line: "cdds.track_aperture"},
			{Label: "Hold the aperture at 30°", Line: "cdds.set_aperture position=30"},
			{Label: "Hold the aperture at 40°", Line: "cdds.set_aperture position=40"},
			{Label: "Hold the aperture at 50°", Line: "cdds.set_aperture position=50"},
		},
	}
}

func vapour(s *panel.Scope) system {
	const silence = 5 * time.Second // after which the engine gives up its figure for the beam
	status := s.Item("wvm_if.wvmdata.status")
	zenith, sight := s.Item("wvm_if.wvmdata.water_vapor"), s.Item("wvm_if.water_vapor_along_ta_los")
	return system{
		func() kit.Reading {
			clock, unheard := s.App.MissionTime()
			switch now := status.Value(); {
			case now.Known && now.Text != "off" && !sight.Value().Known && clock.Sub(now.Time) > silence:
				return kit.Reading{Text: "SILENT", Level: kit.Danger, Stale: unheard}
			case now.Text == "fault":
				return control.Say(now, "FAULT", kit.Danger)
			case now.Text == "operate":
				return control.Say(now, "MEASURING", kit.Normal)
			default:
				return control.Say(now, strings.ToUpper(format.Abridge(now.Text, 11)), kit.Caution)
			}
		},
		func() string {
			return shown(zenith, format.Fixed(1, " µm")) + " up  ·  " + shown(sight, format.Fixed(1, " µm")) + " in beam"
		},
		[]control.Position{
			{Label: "Measure", Line: "wvm_if.go_to_operate"}, {Label: "Stand by", Line: "wvm_if.go_to_standby"},
			{Label: "Calibrate", Line: "wvm_if.calibrate_los"}, {Label: "Run self-tests", Line: "wvm_if.run_bit_tests"},
		},
	}
}

func power(s *panel.Scope) system {
	battery, load := s.Item("das.pds.ups_a_utility_off"), s.Item("das.pds.total_obs_power_draw")
	ac, dc := s.Item("das.pds.power_bus_1_rms_voltage_phase_a"), s.Item("das.pds.dc_voltage_power_bus_1")
	return system{
		state: func() kit.Reading {
			if battery.Value().Number > 0 {
				return control.Say(battery.Value(), "ON BATTERY", kit.Danger)
			}
			return control.Say(battery.Value(), "NORMAL", kit.Normal)
		},
		figures: func() string {
			return shown(load, format.Fixed(1, " kVA")) + "  ·  " + shown(ac, format.Fixed(0, " V")) + "  ·  " + shown(dc, format.Fixed(1, " V DC"))
		},
	}
}

func archive(s *panel.Scope) system {
	const status = "archive.status."
	state, used, quota, lost := s.Item(status+"state"), s.Item(status+"used_bytes"), s.Item(status+"quota_bytes"), s.Item(status+"dropped_records")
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
			return control.Say(now, strings.ToUpper(strings.ReplaceAll(now.Text, "_", " ")), levels[now.Text])
		},
		figures: func() string {
			text := shown(used, size) + " of " + shown(quota, size)
			if n := lost.Value().Number; n > 0 {
				text += fmt.Sprintf("  ·  %.0f lost", n)
			}
			return text
		},
	}
}

func links(s *panel.Scope) system {
	names := []string{"TA", "DAS", "WFI", "FFI", "FPI"}
	var items []*app.Item
	for _, socket := range []string{"ta.hk_socket", "das.hk_socket", "ta_wfi.socket", "ta_ffi.socket", "ta_fpi.socket"} {
		items = append(items, s.Item(socket+".connected"))
	}
	down := func() (lost []string) {
		for i, item := range items {
			if item.Value().Text != "true" {
				lost = append(lost, names[i])
			}
		}
		return lost
	}
	return system{
		state: func() kit.Reading {
			if lost := down(); lost != nil {
				return control.Say(items[0].Value(), fmt.Sprintf("%d DOWN", len(lost)), kit.Danger)
			}
			return control.Say(items[0].Value(), "ALL UP", kit.Normal)
		},
		figures: func() string {
			if lost := down(); lost != nil && items[0].Value().Known {
				return "lost: " + strings.Join(lost, ", ")
			}
			return strings.Join(names, ", ")
		},
	}
}
