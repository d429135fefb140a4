package condition

type faultText struct{ label, help string }

// faultTexts describe the simulator's faults. A fault that is not listed shows its own name.
var faultTexts = map[string]faultText{
	"ta_disconnect":       {"TA link", "Drop the link to the telescope."},
	"das_disconnect":      {"DAS link", "Drop the link to the aircraft's data."},
	"wfi_disconnect":      {"WFI link", "Drop the link to the wide field imager."},
	"ffi_disconnect":      {"FFI link", "Drop the link to the fine field imager."},
	"fpi_disconnect":      {"FPI link", "Drop the link to the focal plane imager."},
	"door_jam":            {"Door jam", "Jam the cavity door. It shows when the door next moves."},
	"wvm_timeout":         {"WVM silent", "Silence the water vapour monitor."},
	"undervoltage":        {"Low voltage", "Let the generators' voltage sag."},
	"turbulence":          {"Turbulence", "Shake the telescope."},
	"cloud":               {"Cloud", "Hide the stars."},
	"warm_air":            {"Warm air", "Warm the telescope, which shifts its focus."},
	"gyro_jolt":           {"Gyro jolt", "Knock the gyros off their calibration."},
	"pointing_lost":       {"Pointing lost", "Knock the gyros degrees off their calibration."},
	"imager_misalignment": {"Imager shift", "Misalign the imagers."},
	"mirror_misalignment": {"Mirror shift", "Misalign the secondary mirror."},
	"si_misalignment":     {"SI shift", "Misalign the instrument."},
}

// DescribeFault returns a short label for one of the simulator's faults, and what starting it does.
func DescribeFault(name string) (label, help string) {
	if text, ok := faultTexts[name]; ok {
		return text.label, text.help
	}
	return name, "Start this fault."
}
