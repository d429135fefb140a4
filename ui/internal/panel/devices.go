package panel

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"

	"mccs/app"
)

// devices is a set of the things that an observatory may have.
type devices uint16

const (
	equatorialMount devices = 1 << iota
	aircraft
	cavityDoor
	secondaryMirror
	vapourMonitor
	focuser
	simulator
)

// sofia is what an engine or a recording has if it does not say.
const sofia = aircraft | cavityDoor | secondaryMirror | vapourMonitor | focuser | simulator

// deviceItems read 1 if the observatory has the device.
var deviceItems = map[devices]string{
	equatorialMount: "mount.devices.equatorial",
	aircraft:        "mount.devices.aircraft",
	cavityDoor:      "mount.devices.door",
	secondaryMirror: "mount.devices.secondary",
	vapourMonitor:   "mount.devices.water_vapor",
	focuser:         "mount.devices.focuser",
	simulator:       "sim.simulated",
}

// needs is the one place that says which panel, tab or line needs which devices. A part that is
// not listed is always shown. [Scope.WithCameras] does the same for the cameras.
var needs = map[string]devices{
	"Aircraft":         aircraft,
	"Drives":           aircraft,
	"Flight":           aircraft,
	"Mission Director": aircraft, // that flag tells of legs and turns
	"Metrics":          aircraft,
	"Power":            aircraft,
	"Rewind":           aircraft,
	"Schedule":         aircraft,
	"Steering":         aircraft,
	"Cavity door":      cavityDoor,
	"Chop":             secondaryMirror,
	"Focus":            secondaryMirror,
	"Water vapour":     vapourMonitor,
	"Faults":           simulator,
	"Simulator":        simulator,
	"Mount":            equatorialMount,
	"Site":             equatorialMount,
	"Focuser":          equatorialMount | focuser,
}

// Shows reports whether the observatory has what a part needs. Outside [Scope.WithDevices], the
// observatory is taken to be SOFIA.
func (s *Scope) Shows(part string) bool { return needs[part]&^cmp.Or(s.devices, sofia) == 0 }

// If returns an object if the observatory has what its part needs, and otherwise nil. Pass the
// result through [Present].
func (s *Scope) If(part string, object fyne.CanvasObject) fyne.CanvasObject {
	if !s.Shows(part) {
		return nil
	}
	return object
}

// Present returns the objects that are not nil.
func Present(objects ...fyne.CanvasObject) []fyne.CanvasObject {
	return slices.DeleteFunc(objects, func(object fyne.CanvasObject) bool { return object == nil })
}

// WithDevices shows what build makes for the observatory's devices, and builds it again if
// they change.
func (s *Scope) WithDevices(build Builder) fyne.CanvasObject {
	items := map[devices]*app.Item{}
	for device, path := range deviceItems {
		items[device] = s.Item(path)
	}
	slot := s.Slot()
	var shown devices
	s.OnDraw(func() {
		present, heard := sofia, true
		for device, item := range items {
			value := item.Value()
			heard = heard && !value.Received.IsZero()
			switch value.Number {
			case 0:
				present &^= device
			case 1:
				present |= device
			}
		}
		if !heard {
			present = cmp.Or(shown, sofia)
		}
		if present != shown {
			shown = present
			slot.Show(func(s *Scope) fyne.CanvasObject {
				s.devices = present
				return build(s)
			})
		}
	})
	return slot.Box
}
