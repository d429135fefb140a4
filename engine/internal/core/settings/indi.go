package settings

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"mccs/imaging"
)

// INDI is the section for a real telescope's devices.
type INDI struct {
	// Enabled is false to run the simulator, and keep the rest for later.
	Enabled bool   `toml:"enabled"`
	Server  string `toml:"server"`
	Mount   string `toml:"mount"`
	// Focuser is "" where there is none.
	Focuser            string  `toml:"focuser"`
	FocuserStepMicrons float64 `toml:"focuser_step_um"`
	PierSide           string  `toml:"pier_side"`
	Coordinates        string  `toml:"coordinates"`
	ArrivalArcsec      float64 `toml:"arrival_arcsec"`
	// Cameras has any of the keys wfi, ffi and fpi.
	Cameras map[string]INDICamera `toml:"cameras"`
}

// INDICamera is the section for one camera.
type INDICamera struct {
	Device        string  `toml:"device"`
	FocalLengthMM float64 `toml:"focal_length_mm"`
}

// The values of pier_side and coordinates.
const (
	PierReported, PierReversed, PierIgnored, PierNone = "reported", "reversed", "ignored", "none"
	OfDate, J2000                                     = "of_date", "j2000"
)

// maxDeviceName is the longest name that INDI's own programs keep, in bytes.
const maxDeviceName = 63

var defaultINDI = INDI{
	Enabled: true, Server: "127.0.0.1:7624", FocuserStepMicrons: 1, PierSide: PierReported, Coordinates: OfDate, ArrivalArcsec: 10,
}

// IsSet reports whether the settings ask for a real telescope.
func (i INDI) IsSet() bool { return i.Enabled && i.Mount != "" }

// Camera returns a camera's section, if it has one.
func (i INDI) Camera(camera imaging.Camera) (INDICamera, bool) {
	section, ok := i.Cameras[strings.ToLower(camera.String())]
	return section, ok
}

// CheckServer returns an error unless an address can be that of an INDI server.
func CheckServer(address string) error {
	const maxLength = 260 // the longest host name, and a port
	if !isHostPort(address) || len(address) > maxLength || strings.HasPrefix(address, ":") {
		return fmt.Errorf("must be a host and a port, such as %q, not %.60q", defaultINDI.Server, address)
	}
	return nil
}

func (i INDI) check() error {
	switch {
	case i.Mount == "" && (i.Server != defaultINDI.Server || i.Focuser != "" || len(i.Cameras) > 0):
		return badValue("indi.mount", "must name the mount, as the server lists it")
	case !isHostPort(i.Server):
		return badValue("indi.server", "must be a host and a port, such as %q, not %.60q", defaultINDI.Server, i.Server)
	}
	return cmp.Or(
		checkChoice("indi.pier_side", i.PierSide, PierReported, PierReversed, PierIgnored, PierNone),
		checkChoice("indi.coordinates", i.Coordinates, OfDate, J2000),
		checkRange("indi.focuser_step_um", i.FocuserStepMicrons, 0.001, 1000),
		checkRange("indi.arrival_arcsec", i.ArrivalArcsec, 2, 600),
		checkDeviceName("indi.mount", i.Mount),
		checkDeviceName("indi.focuser", i.Focuser),
		i.checkCameras(),
	)
}

func (i INDI) checkCameras() error {
	users := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(i.Cameras)) {
		camera, key := i.Cameras[name], "indi.cameras."+name
		switch {
		case !slices.Contains([]string{"wfi", "ffi", "fpi"}, name):
			return badValue(key, "is not a camera; use wfi, ffi or fpi")
		case camera.Device == "":
			return badValue(key+".device", "must name the camera, as the server lists it")
		case users[camera.Device] != "":
			return badValue(key+".device", "is %.60q, which is the %s already", camera.Device, users[camera.Device])
		}
		users[camera.Device] = name
		err := cmp.Or(checkDeviceName(key+".device", camera.Device), checkRange(key+".focal_length_mm", camera.FocalLengthMM, 1, 100000))
		if err != nil {
			return err
		}
	}
	return nil
}

func checkDeviceName(key, name string) error {
	if len(name) > maxDeviceName || strings.ContainsFunc(name, unicode.IsControl) {
		return badValue(key, "must be a device's name: one line of at most %d bytes", maxDeviceName)
	}
	return nil
}

func checkChoice(key, value string, choices ...string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return badValue(key, "must be one of %s, not %.60q", strings.Join(choices, ", "), value)
}
