package control

import (
	"fmt"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Flag is one of the status flags by which the telescope is handed from the
// director to the operator to the instrument.
type Flag struct {
	// Owner is the title of whoever sets the flag.
	Owner string
	// item is the flag's name under coord.
	item string
	// states are the flag's values 1 to 3.
	states [3]Action
}

// takeControl never takes control from another user, so that a director who sets the
// operator's flag does not lock the operator out.
const takeControl = "control.take take_over=no"

// The flags, in the order of the hand-off.
var (
	DirectorFlag = Flag{"Mission Director", "obsstat_md", [3]Action{
		{Label: "Fault", Help: "The observatory cannot observe. Research Hours stop."},
		{Label: "Turning", Help: "The aircraft is between legs."},
		{Label: "On leg", Help: "The aircraft is steady: the telescope is the operator's."},
	}}
	OperatorFlag = Flag{"Telescope Operator", "obsstat_to", [3]Action{
		{Label: "Fault", Help: "The telescope cannot observe. Science Flight Hours stop, and you take control.", Also: takeControl},
		{Label: "Configuring", Help: "The telescope is being set up, and you take control.", Also: takeControl},
		{Label: "Ready", Help: "The telescope is on target: it is the instrument's. Control is released.", Also: "control.release"},
	}}
	InstrumentFlag = Flag{"Instrument", "obsstat_si", [3]Action{
		{Label: "Fault", Help: "The instrument cannot observe. Data Collection Time stops."},
		{Label: "Completed", Help: "The instrument has finished with this target."},
		{Label: "Observing", Help: "The instrument is taking data."},
	}}
)

// State reads the flag. If it claims work that the aircraft or the telescope cannot be
// doing, it is a caution, and its note says why.
func (f Flag) State(s *panel.Scope) func() kit.Reading {
	item := s.Item("coord." + f.item)
	offLeg := OffLeg(s)
	link, mount, tracking := s.Item(panel.TelescopeLink), s.Item(panel.MountLink), s.Item("tracker.loop.status")
	objection := func() string {
		switch {
		case offLeg() != "" || f.item == DirectorFlag.item:
			return offLeg()
		case panel.IsLost(link) || panel.IsLost(mount):
			return "NO LINK"
		case tracking.Value().Text == "lost":
			return "STAR LOST"
		}
		return ""
	}
	return func() kit.Reading {
		value := item.Value()
		i := stateIndex(value)
		if i < 0 {
			return ReadingOf(value, "Not set", kit.Quiet)
		}
		reading := ReadingOf(value, f.states[i].Label, [...]kit.Level{kit.Danger, kit.Normal, kit.Good}[i])
		if why := objection(); why != "" && reading.Level == kit.Good {
			reading.Level, reading.Note = kit.Caution, "BUT "+why
		}
		return reading
	}
}

// OffLeg returns a word for why the aircraft is not steady on a leg, or "".
func OffLeg(s *panel.Scope) func() string {
	phase, turning := s.Item("plan.progress.phase"), s.Item("plan.progress.turning")
	words := map[string]string{"preflight": "ON GROUND", "outbound": "OUTBOUND", "inbound": "INBOUND", "landed": "LANDED"}
	return func() string {
		if turning.Value().Number == 1 {
			return "TURNING"
		}
		return words[phase.Value().Text]
	}
}

// stateIndex returns the index in Flag.states of a flag's value, or −1.
func stateIndex(value app.Value) int {
	if n := value.Number; n >= 1 && n <= 3 {
		return int(n) - 1
	}
	return -1
}

// Control shows a label and the flag's state, with the buttons that set it below them.
func (f Flag) Control(s *panel.Scope, sender *panel.Sender, label string) fyne.CanvasObject {
	item := s.Item("coord." + f.item)
	current := func() int { return stateIndex(item.Value()) }
	positions := f.states
	for i := range positions {
		positions[i].Line = fmt.Sprintf("coord.set %s=%d", f.item, i+1)
	}
	return kit.Column(theme.Gap-3, Derived(s, label, f.State(s)), Switch(s, sender, current, positions[:]...))
}
