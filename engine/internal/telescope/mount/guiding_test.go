package mount_test

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/inditest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

var field = sky.Direction(fieldRA*sky.Hour, fieldDec*sky.Degree)

const (
	focalLengthMM = 500
	pixelArcsec   = 5.2e-3 / focalLengthMM / sky.Arcsecond
)

// startSharp is startOnField with the focus at the simulator's best, and short exposures.
func startSharp(t *testing.T, s *inditest.Simulators, camera string, hourAngle float64) *inditest.Observatory {
	t.Helper()
	o := startOnField(t, s, camera, hourAngle)
	o.Await("mount.focuser.connected", "1")
	o.Do("ta_pos.fpi_focus position=36.7")
	o.Do("cameras.setup camera=%s integration=0.5", camera)
	return o
}

func do(t *testing.T, o *inditest.Observatory, format string, args ...any) scl.Response {
	t.Helper()
	began := time.Now()
	response := o.Do(format, args...)
	t.Logf("%s took %.0f s: %s", fmt.Sprintf(format, args...), time.Since(began).Seconds(), response)
	return response
}

func expectNoAlert(t *testing.T, o *inditest.Observatory, ids ...string) {
	t.Helper()
	for _, id := range ids {
		if _, rest, found := strings.Cut(o.Alerts(), "ID="+id); found {
			t.Errorf("%s%.300s", id, rest)
		}
	}
}

// The camera simulator's offset turns its view north of the place that the mount reports.
func setPointingError(s *inditest.Simulators, arcseconds float64) {
	s.Configure(inditest.Camera, "SIMULATOR_SETTINGS.SIM_OAGOFFSET", arcseconds/60)
}

// drawnPlace returns the mount's place in J2000, as the camera simulator has it. That draws its
// stars by a conversion of its own, which can be 15 arcsec from ERFA's.
func drawnPlace(t *testing.T, o *inditest.Observatory, camera string) sky.Vector {
	t.Helper()
	o.Do("cameras.save camera=%s file=drawn", camera)
	var ra, dec float64
	python(t, fmt.Sprintf("from astropy.io import fits\nheader = fits.getheader(%q)\nprint(header['RA'], header['DEC'])", o.Image("drawn")), &ra, &dec)
	return sky.Direction(ra*sky.Degree, dec*sky.Degree)
}

func TestAcquisitionMendsAPointingErrorAndMovesWorkWhileGuiding(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := startSharp(t, s, "ffi", -30)
		setPointingError(s, 600)
		s.Configure(inditest.Camera, "SIMULATOR_SETTINGS.SIM_ROTATION", 35)
		do(t, o, "sky.acquire pos=star")
		o.Reads("tracker.loop.status", "locked")
		held := s.Place()
		expectNear(t, "the acquisition", north(drawnPlace(t, o, "ffi"), 600), field, 3)
		if rate := o.Float("mount.guider.rate_dec"); math.Abs(rate/(15.04*s.Float(inditest.Mount+".GUIDE_RATE.GUIDE_RATE_NS"))-1) > 0.25 {
			t.Errorf("the calibration found %.1f arcsec a second", rate)
		}

		lastGoto := s.Text(inditest.Mount + ".TARGET_EOD_COORD.DEC")
		o.Do("dither.define pos=[d1(delta_dec=-20(units=arcsec)) d2(delta_dec=0(units=arcsec))]")
		do(t, o, "dither.goto pos=d1")
		expectNear(t, "the dither", s.Place(), north(held, -20), 5)
		if s.Text(inditest.Mount+".TARGET_EOD_COORD.DEC") != lastGoto {
			t.Error("the dither was not made by pulses")
		}
		do(t, o, "ta_pos.offset delta=up(delta_dec=100(units=arcsec))")
		expectNear(t, "the offset", s.Place(), north(held, 80), 5)
		o.Do("nod.define amplitude=30 pos_angle=0 coord_sys=erf profile=2")
		do(t, o, "nod.goto pos=a")
		beamA := s.Place()
		do(t, o, "nod.goto pos=b")
		if throw := s.Place().Separation(beamA) / sky.Arcsecond; math.Abs(throw-60) > 5 {
			t.Errorf("the nod moved the mount by %.1f arcsec", throw)
		}
		o.Reads("tracker.loop.status", "locked")
		expectNoAlert(t, o, "STAR_LOST", "GUIDING_FAILED", "MOUNT_OFF_TARGET")
	})
}

func TestAnUnsolvedCameraGuidesAndFindsItsStarAfterCloud(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := startSharp(t, s, "wfi", 30)
		s.Configure(inditest.Camera, "SIMULATOR_SETTINGS.SIM_ROTATION", 110)
		o.Fails("no rotator", "ta_pos.track track_mode=rof")
		o.Do("cameras.setup camera=wfi integration=60")
		o.Fails("guiding takes at most 30", "ta_pos.track")
		o.Do("cameras.setup camera=wfi integration=0.5")
		do(t, o, "ta_pos.track")
		held := s.Place()

		// The stars vanish, and the mount drifts by more than half a box meanwhile.
		s.Configure(inditest.Camera, "SIMULATOR_SETTINGS.SIM_LIMITINGMAG", 2)
		o.AwaitAlert("STAR_LOST")
		o.Reads("tracker.loop.status", "lost")
		o.Reads("mount.guider.error_ra", "NotSet")
		setPointingError(s, 45)
		s.Configure(inditest.Camera, "SIMULATOR_SETTINGS.SIM_LIMITINGMAG", 17)
		o.Await("tracker.loop.status", "locked")
		expectNear(t, "the recovery", s.Place(), north(held, -45), 5)

		response := do(t, o, "ta_pos.offset delta=up(delta_dec=20(units=arcsec))")
		if !strings.Contains(response.Message(), "sky.solve") {
			t.Errorf("the offset answered %s", response)
		}
		expectNear(t, "the offset", s.Place(), north(held, -25), 6)
		do(t, o, "sky.solve")
		o.Do("ta_wfi.log n_times=4")
		o.Reads("tracker.loop.status", "locked")
		expectNear(t, "the mount after a solution", s.Place(), north(held, -25), 6)
		expectNoAlert(t, o, "GUIDING_FAILED", "MOUNT_OFF_TARGET")
	})
}

func TestGuidingSaysWhenThePulsesDoNothingAndTheRunReplays(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := startSharp(t, s, "fpi", 30)
		do(t, o, "sky.solve")
		o.Do("cameras.setup camera=fpi region=600x600+340+212")
		before := s.Place()
		track := o.Begin("ta_pos.track")
		inditest.Eventually(t, "the calibration to move the mount", func() bool { return s.Place().Separation(before) > 10*sky.Arcsecond })
		o.Do("ta_pos.stop")
		if response := track(); response.Type != scl.Aborted {
			t.Errorf("the stopped calibration answered %s", response)
		}
		o.Do("ta_pos.goto pos=star")
		expectNear(t, "a goto after a stopped calibration", s.Place(), before, 6)
		do(t, o, "ta_pos.track")
		o.Do("ta_fpi.log n_times=2")
		guidedAt := time.Now().Unix()
		s.Configure(inditest.Mount, "GUIDE_RATE.GUIDE_RATE_NS", 0)
		setPointingError(s, 10)
		o.AwaitAlert("GUIDING_FAILED")
		o.Reads("tracker.loop.status", "off")
		o.Reads("mount.guider.state", "off")

		o.Close()
		replay := enginetest.Start(t, engine.Config{Replay: o.DataDir}).Login("md")
		replay.Do(fmt.Sprint("replay.seek time=", guidedAt))
		for item, want := range map[string]string{"tracker.loop.status": "locked", "mount.guider.state": "guiding", "sim.simulated": "0"} {
			if got := replay.Text(item); got != want {
				t.Errorf("in the replay %s is %s", item, got)
			}
		}
		packet, err := scl.DecodeElements(replay.Do("get list=ta_fpi.ccd_image_data.packet resp_format=binary").Data, scl.Type{Rep: "BINARY"})
		if err != nil || !bytes.Contains(packet[0].Bytes, []byte("INSTRUME= 'CCD Simulator")) {
			t.Errorf("the replay has no frame with the driver's header: %v", err)
		}
	})
}

var guideLong = flag.Bool("guide-long", false, "guide for two periods of the periodic error, and measure the unguided rms too")

func TestGuidingRemovesMostOfThePeriodicError(t *testing.T) {
	if *guideLong { // the body runs in another process, which gets no flags
		_ = os.Setenv("MCCS_GUIDE_LONG", "1") // which cannot fail for this name
	}
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		const amplitude = 30 // arcseconds of right ascension
		o := startSharp(t, s, "fpi", 30)
		o.Do("cameras.setup camera=fpi region=600x600+340+212")
		do(t, o, "ta_pos.track")
		s.Configure(inditest.Camera, "SIMULATOR_SETTINGS.SIM_PEPERIOD", wormPeriod.Seconds())
		s.Configure(inditest.Camera, "SIMULATOR_SETTINGS.SIM_PEMAX", amplitude)
		o.Do("ta_fpi.log n_times=4") // the error began with a jump
		var swing, guided float64
		unguided := amplitude * math.Cos(fieldDec*sky.Degree) / math.Sqrt2
		if os.Getenv("MCCS_GUIDE_LONG") == "" {
			swing, guided = watchStars(t, s, o, wormPeriod*3/4)
		} else {
			swing, guided = watchStars(t, s, o, 2*wormPeriod)
			o.Do("ta_pos.track track_mode=off")
			_, unguided = watchStars(t, s, o, wormPeriod)
		}
		t.Logf("the mount swung by %.1f of %d arcsec; the rms is %.2f arcsec guided, and %.2f unguided", swing, amplitude, guided, unguided)
		if !(guided < unguided/3) || math.Abs(swing/amplitude-1) > 1.0/3 {
			t.Error("the guiding leaves too much of the error")
		}
	})
}

const wormPeriod = time.Minute

// watchStars returns the amplitude with which INDI says that the mount swings against the periodic
// error, and the rms motion of the brightest star in the logged frames, both in arcseconds.
func watchStars(t *testing.T, s *inditest.Simulators, o *inditest.Observatory, length time.Duration) (swing, rms float64) {
	var rows []string
	for began := time.Now(); time.Since(began) < length; {
		name := fmt.Sprint("frame", len(rows))
		o.Do("ta_fpi.log file=%s", name)
		rows = append(rows, fmt.Sprintf("(%v, %v, %q)", time.Since(began).Seconds(), s.Float(inditest.Mount+".EQUATORIAL_EOD_COORD.RA"), o.Image(name)))
	}
	python(t, fmt.Sprintf(`from astropy.io import fits
times, hours, names = zip(*[%s])
phase = 2 * np.pi * np.array(times) / %v
fit = np.linalg.lstsq(np.c_[np.sin(phase), np.cos(phase), phase * 0 + 1], np.array(hours) * 54000, rcond=None)[0]
frames = [fits.getdata(name).astype(float) for name in names]
row, column = np.unravel_index(frames[0][20:-20, 20:-20].argmax(), (560, 560))
def centre(frame):
    box = frame[row:row + 41, column:column + 41]
    light = np.maximum(box - (box.max() + np.median(box)) / 2, 0)
    return [(light * axis).sum() / light.sum() for axis in np.indices(box.shape)]
print(np.hypot(*fit[:2]), np.sqrt(np.var([centre(frame) for frame in frames], axis=0).sum()))`, strings.Join(rows, ", "), wormPeriod.Seconds()), &swing, &rms)
	return swing, rms * pixelArcsec
}

func TestAutofocusFindsTheSimulatorsBestFocus(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := startSharp(t, s, "fpi", 30)
		do(t, o, "sky.solve")
		o.Do("cameras.save camera=fpi file=solved")
		var ra, dec, column, row float64
		python(t, fmt.Sprintf(`from astropy.io import fits
from astropy.wcs import WCS
pixels, header = fits.getdata(%q, header=True)
assert header["INSTRUME"] == "CCD Simulator" and "CCD-TEMP" in header, repr(header)
assert "simulated" not in repr(header).lower(), repr(header)
row, column = np.unravel_index(pixels[::-1][262:762, 390:890].argmax(), (500, 500))
print(*WCS(header).wcs_pix2world(639.5, 511.5, 0), column + 390, row + 262)`, o.Image("solved")), &ra, &dec, &column, &row)
		expectNear(t, "the logged WCS", sky.Direction(ra*sky.Degree, dec*sky.Degree), drawnPlace(t, o, "fpi"), 3)

		o.Do("cameras.setup camera=fpi region=600x600+340+212")
		o.Do("coord.aoi_create aoi_id=1 pos=bright(xfpi=%v yfpi=%v)", column, row)
		o.Do("ta_pos.fpi_focus position=47")
		focus := func() float64 { return s.Float(inditest.Focuser + ".ABS_FOCUS_POSITION.FOCUS_ABSOLUTE_POSITION") }
		o.Fails("2 seconds", "ta_pos.autofocus aoi=trc_aoi1 timeout=2")
		inditest.Eventually(t, "the focus to be put back", func() bool { return focus() == 47000 })
		do(t, o, "ta_pos.autofocus aoi=trc_aoi1 timeout=90")
		t.Log(o.Text("tracker.autofocus.curve"))
		// Within this distance the simulator's star is less than 4% wider than at its best.
		if miss := focus() - s.Float(inditest.Camera+".SIM_FOCUSING.SIM_FOCUS_POSITION"); math.Abs(miss) > 2500 {
			t.Errorf("the focus is %.0f steps from the best", miss)
		}
	})
}
