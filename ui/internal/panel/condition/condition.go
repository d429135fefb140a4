// Package condition works out how the observatory stands, such as turning or without a
// device, and says so in one line. Unlike an alarm, a condition cannot be confirmed or
// shelved. It shows for as long as it holds.
package condition

import (
	"cmp"
	"slices"
	"strings"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
)

// Tracking is rough from the first of these errors, in arcseconds rms, until it falls below
// the second. In smooth air the error is 0.3 at most.
const roughFrom, roughUntil = 0.55, 0.4

// condition is something that everyone at a console should know.
type condition struct {
	level kit.Level
	// title is plain enough for a guest. detail says what follows for the displays.
	title, detail string
	// fault names the simulator's fault that this condition reveals, if any.
	fault string
}

// rule is a condition with its test.
type rule struct {
	condition
	holds func() bool
}

// phases describe the parts of a flight.
var phases = map[string]condition{
	"parked":    {level: kit.Quiet, title: "Parked"},
	"preflight": {level: kit.Notice, title: "On the ground", detail: "The aircraft has not taken off."},
	"outbound":  {level: kit.Notice, title: "Outbound", detail: "The first observing leg has not begun."},
	"science":   {level: kit.Quiet, title: "On a leg"},
	"inbound":   {level: kit.Notice, title: "Heading home", detail: "The last observing leg is over."},
	"landed":    {level: kit.Notice, title: "Landed", detail: "The flight is over, and its totals are final."},
}

// DoorLacksPower reports a lasting fall of the supply voltage. The door measures that itself,
// so it is known even without the aircraft's data.
func DoorLacksPower(s *panel.Scope) func() bool {
	const lastingSag = 4
	event := s.Item("cdds.ac_power_event")
	return func() bool { return event.Value().Number == lastingSag }
}

// deviceRules are in order of gravity. They use only what the MCCS measures.
func deviceRules(s *panel.Scope) []rule {
	lost := func(path string) func() bool {
		link := s.Item(path)
		return func() bool { return panel.IsLost(link) }
	}
	when := func(path string, test func(app.Value) bool) func() bool {
		source := s.Source(path)
		return func() bool { return !source.Value().Stale && test(source.Value()) }
	}
	isSet := func(v app.Value) bool { return v.Number > 0 }
	reads := func(texts ...string) func(app.Value) bool {
		return func(v app.Value) bool { return slices.Contains(texts, v.Text) }
	}
	rough := false
	isRough := func(v app.Value) bool {
		if !s.Shows("Aircraft") { // from the ground, the seeing alone can be worse than that
			return false
		}
		rough = v.Number >= roughFrom || rough && v.Number >= roughUntil
		return rough
	}
	hasAircraftData := s.Item(panel.AircraftLink) // an observatory with no aircraft has no monitor either
	notMeasuring := func(v app.Value) bool {
		return hasAircraftData.Value().Known && !v.Received.IsZero() && v.Text != "operate"
	}
	const oldPicture = "Its picture is the last that came."
	unguided := "The gyros alone hold the telescope, so it drifts."
	if s.Shows("Mount") {
		unguided = "The mount is not guided, so the stars drift."
	}
	return []rule{
		{condition{kit.Danger, "Telescope link lost", "Nothing is known of its pointing, tracking or mirror.", "ta_disconnect"},
			lost(panel.TelescopeLink)},
		{condition{kit.Danger, "Power low", "The supply voltage has fallen, and the door cannot move.", "undervoltage"},
			DoorLacksPower(s)},
		{condition{kit.Danger, "Door jammed", "It cannot follow the telescope, and may block the view.", "door_jam"},
			when("cdds.loss_of_motion.urd", isSet)},
		{condition{kit.Danger, "Aircraft data lost", "The aircraft's place and heading are only estimated.", "das_disconnect"},
			lost(panel.AircraftLink)},
		{condition{kit.Danger, "FPI camera lost", oldPicture, "fpi_disconnect"}, lost("ta_fpi.socket.connected")},
		{condition{kit.Danger, "FFI camera lost", oldPicture, "ffi_disconnect"}, lost("ta_ffi.socket.connected")},
		{condition{kit.Danger, "WFI camera lost", oldPicture, "wfi_disconnect"}, lost("ta_wfi.socket.connected")},
		{condition{kit.Danger, "Guide star lost", unguided, "cloud"},
			when("tracker.loop.status", reads("lost"))},
		{condition{kit.Danger, "Pointing is off", "The stars show that the telescope is not where the displays say.", ""},
			when("sky.check.status", reads("disagrees"))},
		{condition{kit.Caution, "Archive losing data", "Its disk is full or failing.", ""},
			when("archive.status.state", reads("full", "failing"))},
		{condition{kit.Caution, "Water vapour not measured", "The monitor is silent, stopped, at fault or calibrating.", "wvm_timeout"},
			when("wvm_if.wvmdata.status", notMeasuring)},
		{condition{kit.Caution, "Tracking is rough", "The guide star jumps about, so images are blurred.", "turbulence"},
			when("tracker.loop.error_rms", isRough)},
		{condition{kit.Notice, "Turning", "The aircraft is between legs. Stars trail, and drives may rest on their limits.", ""},
			when("plan.progress.turning", isSet)},
		{condition{kit.Notice, "Clock paused", "The simulator stands still.", ""}, when("sim.paused", isSet)},
	}
}

// watch returns the conditions that hold, with the gravest first.
func watch(s *panel.Scope) func() []condition {
	rules := deviceRules(s)
	mount := watchMount(s)
	phase, turning := s.Item("plan.progress.phase"), s.Item("plan.progress.turning")
	faults, tracking := s.Item("sim.faults.active"), s.Item("mount.tracking")
	return func() (present []condition) {
		now, stale := s.App.MissionTime()
		switch {
		case now.IsZero():
			return []condition{{level: kit.Quiet, title: "Waiting for the observatory"}}
		case stale || s.App.Status().Link != app.Connected:
			return []condition{{level: kit.Danger, title: "Link to the observatory lost", detail: "Every value is the last one known."}}
		}
		present = mount()
		for _, r := range rules {
			if r.holds() {
				present = append(present, r.condition)
			}
		}
		// No sensor reveals some faults, such as a misalignment. The simulator's word is all there is.
		for name := range strings.FieldsSeq(faults.Value().Text) {
			if !slices.ContainsFunc(present, func(c condition) bool { return c.fault == name }) {
				label, _ := DescribeFault(name)
				present = append(present, condition{level: kit.Caution, title: "Simulated fault: " + label})
			}
		}
		part, known := phases[phase.Value().Text]
		if known && s.Shows("Flight") && (part.level != kit.Quiet || len(present) == 0) && turning.Value().Number != 1 {
			present = append(present, part)
		}
		if len(present) == 0 && s.Shows("Mount") && tracking.Value().Number == 1 {
			present = append(present, condition{level: kit.Quiet, title: "Following the sky"})
		}
		slices.SortStableFunc(present, func(a, b condition) int { return cmp.Compare(b.level, a.level) })
		return present
	}
}
