package export

import (
	"maps"
	"os/exec"
	"slices"
	"testing"
)

func TestUnitsAreWrittenAsTheFITSStandardHasThem(t *testing.T) {
	written := slices.Collect(maps.Keys(fitsUnits))
	for name, want := range map[string]string{
		"degrees": "deg", "arcseconds per millimeter": "arcsec/mm", "milliarcseconds per year": "mas/yr", "arcsec/mm": "arcsec/mm",
		"volts rms": "V", "mV": "mV", "MHz": "MHz", "a": "A",
		"g": "", "feet per minute": "", "sidereal hours": "", "degrees Celsius": "", "unity": "", "": "",
	} {
		if got := fitsUnit(name); got != want {
			t.Errorf("%q is %q, want %q", name, got, want)
		}
		written = append(written, want)
	}
	if exec.Command("/usr/bin/python3", "-c", "import astropy").Run() != nil {
		t.Skip("Astropy is not installed; packaging/setup.sh test installs it")
	}
	const parse = "import sys, astropy.units as u; [u.Unit(name, format='fits') for name in sys.argv[1:]]"
	if out, err := exec.Command("/usr/bin/python3", append([]string{"-c", parse}, written...)...).CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, out)
	}
}
