package pointing_test

import (
	"image"
	"math"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
)

// These tests judge the pointing by the pixels, which only the simulator's truth decides.

const (
	// Places from Tycho-2. The first is faint enough not to saturate the FPI.
	faint = "faint(ra=56.79189(units=deg) dec=24.27665 ra_year=20 dec_year=-45)"
	atlas = "atlas(ra=57.29059(units=deg) dec=24.05342 ra_year=18 dec_year=-45)"

	centre    = 511.5 // of every camera
	fpiArcsec = 0.51
	chopSetup = " phase=0 sync_src=internal frequency=5"
)

// onFaintStar returns a session whose telescope has that star in the FPI's centre, with trc_aoi1 on it.
func onFaintStar(t *testing.T, speed float64) (*enginetest.Rig, *enginetest.Client) {
	t.Helper()
	t.Parallel()
	rig := enginetest.Start(t, engine.Config{Speed: speed})
	c := rig.Login("md")
	c.Do("ta_pos.goto pos=" + faint)
	c.Do("coord.aoi_create aoi_id=1 pos=faint")
	return rig, c
}

func latestFrame(t *testing.T, c *enginetest.Client, camera imaging.Camera) *imaging.Frame {
	t.Helper()
	response := c.Do("get resp_format=binary list=" + camera.Source() + ".ccd_image_data.packet")
	elements, err := scl.DecodeElements(response.Data, scl.Type{Rep: "BINARY"})
	if err != nil {
		t.Fatal(err)
	}
	var frame imaging.Frame
	if err := frame.DecodePacket(elements[0].Bytes); err != nil {
		t.Fatal(err)
	}
	return &frame
}

func starNear(t *testing.T, frame *imaging.Frame, x, y float64) imaging.Measurement {
	t.Helper()
	star, err := frame.Plane().MeasureStar(image.Rect(int(x), int(y), int(x), int(y)).Inset(-40), imaging.Detector{})
	if err != nil {
		t.Fatalf("no star near (%.1f, %.1f): %v", x, y, err)
	}
	return star
}

// wantStar checks that the FPI shows a star so many arcseconds right of its centre and above it.
func wantStar(t *testing.T, frame *imaging.Frame, right, up float64) imaging.Measurement {
	t.Helper()
	x, y := centre+right/fpiArcsec, centre-up/fpiArcsec
	star := starNear(t, frame, x, y)
	if miss := math.Hypot(star.X-x, star.Y-y) * fpiArcsec; miss > 0.8 || star.SignalToNoise < 100 {
		t.Errorf("the star is %.2f arcsec from (%g, %g), with S/N %.0f", miss, right, up, star.SignalToNoise)
	}
	return star
}

func fpiFrame(t *testing.T, rig *enginetest.Rig, c *enginetest.Client) *imaging.Frame {
	t.Helper()
	rig.Advance(time.Second)
	return latestFrame(t, c, imaging.FPI)
}

func marks(frame *imaging.Frame, kind imaging.MarkKind) (names string) {
	for _, mark := range frame.Scene.Marks {
		if mark.Kind == kind {
			names += " " + mark.Name
			if mark.Current {
				names += "*"
			}
		}
	}
	return strings.TrimSpace(names)
}

func wantAlarm(t *testing.T, c *enginetest.Client, severity, words string) {
	t.Helper()
	if alarm := c.Text("tracker.tracker_alarm.tracker_alarm_" + severity); !strings.Contains(alarm, words) {
		t.Errorf("the alarm is %q, want %q in it", alarm, words)
	}
}

// wantReply checks a number in a final response.
func wantReply(t *testing.T, response scl.Response, key string, want, tolerance float64) {
	t.Helper()
	value, _ := response.Args.Get(key)
	if got, _, err := scl.ParseNumber(value.Text); err != nil || math.Abs(got-want) > tolerance {
		t.Errorf("%s: want %s=%g ± %g", response, key, want, tolerance)
	}
}

// missionTime is that of the telescope's latest sample, which is within a tenth of a second of now.
func missionTime(c *enginetest.Client) time.Time {
	return time.UnixMilli(int64(math.Round(1000 * c.Float("coord.lst.mcstime")))).UTC()
}
