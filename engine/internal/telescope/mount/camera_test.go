package mount_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/testing/inditest"
	"mccs/engine/scl"
)

// A place in Cassiopeia that is rich in stars, and high in the sky of siteFor.
const fieldRA, fieldDec = 0.52, 60.2

// siteFor returns a site where the field is now at an hour angle, in degrees. The Sun may be
// up there, but is never within 35° of the field.
func siteFor(hourAngle float64) inditest.Site {
	const precession = 0.025 // hours since J2000, good to a few minutes of time for decades
	longitude := 15*(fieldRA+precession-inditest.Site{}.SiderealHours()) + hourAngle
	return inditest.Site{Latitude: 40, Longitude: float64(int(longitude*100+90000)%36000)/100 - 180}
}

// startWithCamera starts an observatory with the focuser and one camera.
func startWithCamera(t *testing.T, camera string, settings inditest.Settings) *inditest.Observatory {
	t.Helper()
	settings.Devices = fmt.Sprintf("focuser = %q\n", inditest.Focuser) + inditest.CameraSection(camera, focalLengthMM)
	o := start(t, settings)
	o.Await("cameras."+camera+".exposure.state", "idle")
	return o
}

func startOnField(t *testing.T, s *inditest.Simulators, camera string, hourAngle float64) *inditest.Observatory {
	t.Helper()
	o := startWithCamera(t, camera, inditest.Settings{Site: siteFor(hourAngle)})
	s.PutMount(o, hourAngle, fieldDec)
	o.Do(gotoStar, fieldRA, fieldDec)
	return o
}

func TestINDIsCameraGivesWholeBinnedPartialAndCompressedFrames(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := startOnField(t, s, "ffi", -30)
		o.Reads("cameras.ffi.sensor.width", "1280")
		s.Do("%s.FITS_HEADER.FITS_OBSERVER=Ann O'Neil", inditest.Camera)
		s.Do("%s.UPLOAD_MODE.UPLOAD_LOCAL=On", inditest.Camera)
		// If this arrived after the exposure had begun, the image would rightly never come.
		inditest.Eventually(t, "the upload mode", func() bool { return s.Text(inditest.Camera+".UPLOAD_MODE.UPLOAD_LOCAL") == "On" })
		o.Do("cameras.setup camera=ffi integration=0.5")
		o.Do("ta_ffi.log file=whole")
		o.Do("cameras.setup camera=ffi binning=2 region=800x600+100+60")
		o.Do("ta_ffi.log file=part")
		s.Do("%s.CCD_COMPRESSION.INDI_ENABLED=On", inditest.Camera)
		o.Do("cameras.setup camera=ffi binning=1 region=all")
		o.Do("ta_ffi.log file=packed")
		if s.Text(inditest.Camera+".CCD_COMPRESSION.INDI_ENABLED") != "On" {
			t.Error("the image was not compressed")
		}
		var partLikeness, packedLikeness float64
		python(t, fmt.Sprintf(`from astropy.io import fits
whole, part, packed = (fits.open(name)[0] for name in (%q, %q, %q))
for hdu in whole, part, packed:
    hdu.verify("exception")
    assert (hdu.header["OBSERVER"], hdu.header["EXPTIME"], hdu.header["FOCALLEN"]) == ("Ann O'Neil", 0.5, 500), repr(hdu.header)
cut = whole.data[1024-660:1024-60, 100:900].reshape(300, 2, 400, 2).sum(axis=(1, 3))
stars = lambda data: np.maximum(data.ravel() - np.percentile(data, 99.9), 0)
print(np.corrcoef(stars(cut), stars(part.data))[0, 1], np.corrcoef(stars(whole.data), stars(packed.data))[0, 1])`,
			o.Image("whole"), o.Image("part"), o.Image("packed")), &partLikeness, &packedLikeness)
		if !(min(partLikeness, packedLikeness) > 0.8) {
			t.Errorf("the part correlates with the whole by %.2f, and the compressed frame by %.2f", partLikeness, packedLikeness)
		}
		if response := o.Begin("cameras.setup camera=ffi region=800x600+600+0")(); response.Type == scl.Success {
			t.Error("a region off the sensor was accepted")
		}
	})
}

func TestAnAbortAndAKilledServerEndAnExposure(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := startOnField(t, s, "fpi", -30)
		state := func() string { return s.Text(inditest.Camera + ".CCD_EXPOSURE._STATE") }
		begin := func() func() scl.Response {
			exposure := o.Begin("cameras.expose camera=fpi integration=3600")
			inditest.Eventually(t, "the exposure", func() bool { return state() == "Busy" })
			return exposure
		}
		expectFailure := func(response scl.Response, words string) {
			t.Helper()
			if response.Type != scl.Failed || !strings.Contains(response.Message(), words) {
				t.Errorf("the exposure answered %s, want F with %q", response, words)
			}
		}
		exposure := begin()
		o.Reads("cameras.fpi.exposure.state", "exposing")
		o.Do("cameras.abort camera=fpi")
		expectFailure(exposure(), "aborted")
		if state() == "Busy" {
			t.Error("the camera is still exposing")
		}
		exposure = begin()
		s.Do("%s.CCD_ABORT_EXPOSURE.ABORT=On", inditest.Camera)
		expectFailure(exposure(), "something else has stopped")

		exposure = begin()
		killed := time.Now()
		s.Kill()
		expectFailure(exposure(), "connect") // the words depend on which connection is first seen to end
		o.AwaitAlert("FPI_DISCONNECT")
		t.Logf("the alarm took %v", time.Since(killed))
		o.Await("mount.server.connected", "0")
		o.Fails("no connection to the INDI server", "cameras.expose camera=fpi")
		if err := s.Restart(); err != nil {
			t.Fatal(err)
		}
		o.Await("cameras.fpi.exposure.state", "idle")
		o.Await("mount.connected", "1")
		s.PutMount(o, -30, fieldDec)
		o.Do("cameras.expose camera=fpi integration=0.1")

		begin()
		o.Close()
		inditest.Eventually(t, "the closing engine to stop its exposure", func() bool { return state() != "Busy" })
	})
}
