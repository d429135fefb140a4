package settings

import (
	"strings"
	"testing"

	"mccs/imaging"
)

const observatory = "[site]\nlatitude = 0\nlongitude = -118.25\n[indi]\nmount = 'M'\n"

func TestARealTelescopeIsReadWithItsCameras(t *testing.T) {
	s, err := Parse(observatory + "[indi.cameras.ffi]\ndevice = 'C'\nfocal_length_mm = 262")
	if camera, _ := s.INDI.Camera(imaging.FFI); err != nil || !s.INDI.IsSet() || camera != (INDICamera{"C", 262}) {
		t.Errorf("%+v: %v", s.INDI, err)
	}
}

func TestAMistakeInARealTelescopeIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"[indi]\nmount = 'M'":                                    "site.latitude must be set",
		"[site]\nlatitude = 40":                                  "line 1: site is for a real telescope",
		"[indi]\nfocuser = 'F'":                                  "line 1: indi.mount must name the mount",
		strings.Replace(observatory, "= 0", "= nan", 1):          "line 2: site.latitude must be from -90 to 90",
		observatory + "server = 'pi'":                            "line 6: indi.server must be a host and a port",
		observatory + "pier_side = 'left'":                       "line 6: indi.pier_side must be one of",
		observatory + "[indi.cameras.main]\ndevice = 'C'":        "line 6: indi.cameras.main is not a camera",
		observatory + "[indi.cameras.fpi]\ndevice = 'C'":         "line 6: indi.cameras.fpi.focal_length_mm must be from",
		observatory + "[indi.cameras.fpi]\nfocal_length_m = 262": "line 7: indi.cameras.fpi.focal_length_m is not a setting; did you mean 'indi.cameras.fpi.focal_length_mm'?",
		observatory + "[indi.cameras]\nfpi = 'C'":                "line 7: indi.cameras.fpi must be a section",
	} {
		if _, err := Parse(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", text, err, want)
		}
	}
}
