package indi_test

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/indi"
	"mccs/engine/internal/testing/inditest"
	"mccs/imaging"
	"mccs/imaging/fits"
)

// mockCamera serves a camera of 16 by 16 pixels, which begins each exposure and does no more.
func mockCamera(t *testing.T) (*inditest.Mock, *indi.Camera) {
	link := inditest.Vector("def", "Switch", "CONNECTION", "Ok", map[string]string{"CONNECT": "On"})
	mock := inditest.StartMock(t, func(r inditest.Received) string {
		switch r.Property {
		case "":
			return link + inditest.Vector("def", "Number", "CCD_EXPOSURE", "Idle", map[string]string{"CCD_EXPOSURE_VALUE": "1"}) +
				inditest.Vector("def", "Switch", "CCD_ABORT_EXPOSURE", "Idle", map[string]string{"ABORT": "Off"}) +
				inditest.Vector("def", "Number", "CCD_INFO", "Ok", map[string]string{"CCD_MAX_X": "16", "CCD_MAX_Y": "16", "CCD_PIXEL_SIZE": "5"})
		case "CCD1":
			return inditest.Vector("def", "BLOB", "CCD1", "Idle", nil)
		case "CCD_EXPOSURE":
			return inditest.Vector("set", "Number", r.Property, "Busy", nil)
		}
		return link
	})
	return mock, indi.NewCamera(open(t, mock.Address()), settings.INDICamera{Device: inditest.Mount, FocalLengthMM: 400})
}

// expose takes one exposure of a second, which the mock answers with a file or else with a message.
func expose(t *testing.T, mock *inditest.Mock, camera *indi.Camera, answer string) error {
	t.Helper()
	inditest.Eventually(t, "the camera", func() bool {
		camera.Step()
		return camera.Connected()
	})
	before := len(mock.Demands("CCD_EXPOSURE"))
	camera.Expose(hardware.CameraSettings{Integration: time.Second, Binning: 1, Bits: 16, Region: image.Rect(0, 0, 16, 16)})
	inditest.Eventually(t, "the demand", func() bool { return len(mock.Demands("CCD_EXPOSURE")) > before })
	if strings.HasPrefix(answer, "<") {
		mock.Change(func() string { return answer })
	} else {
		mock.SendBLOB(fmt.Sprintf("<setBLOBVector device=%q name='CCD1'><oneBLOB size='%d' format='.cr2'>%s</oneBLOB></setBLOBVector>",
			inditest.Mount, len(answer), base64.StdEncoding.EncodeToString([]byte(answer))))
		mock.Change(func() string { return inditest.Vector("set", "Number", "CCD_EXPOSURE", "Ok", nil) })
	}
	inditest.Eventually(t, "the exposure's end", func() bool {
		camera.Step()
		return camera.Status().Phase == hardware.CameraIdle
	})
	return camera.Status().Failure
}

func fitsFile(t *testing.T, header ...fits.Card) string {
	var file bytes.Buffer
	plane := imaging.Plane[float32]{Width: 16, Height: 16, Pixels: make([]float32, 256)}
	copy(plane.Pixels, []float32{-3, 7.6, 1e6})
	if err := fits.WriteImage(&file, plane, header); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestAnImageIsCheckedAndABadOneSaysWhy(t *testing.T) {
	t.Parallel()
	mock, camera := mockCamera(t)
	for answer, want := range map[string]string{
		"raw bytes":        `not FITS, but ".cr2"`,
		fitsFile(t)[:3000]: "cut short",
		fitsFile(t, fits.Float("EXPTIME", 30, "")):                                                        "30 s in place of 1 s",
		`<setNumberVector device="Telescope Simulator" name="CCD_EXPOSURE" state="Alert" message="USB"/>`: "its driver says: USB",
	} {
		if err := expose(t, mock, camera, answer); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, ok := camera.Latest(); ok {
		t.Error("a bad image was kept")
	}
	if err := expose(t, mock, camera, fitsFile(t, fits.Text("OBJECT", "Barnard's"+strings.Repeat("x", 70), ""))); err != nil {
		t.Fatal(err)
	}
	exposure, _ := camera.Latest()
	if got := exposure.Pixels.(hardware.Image).Pixels[:3]; !slices.Equal(got, []uint16{0, 8, 65535}) {
		t.Errorf("the pixels are %v", got)
	}
	if want := "OBJECT  = 'Barnard''s" + strings.Repeat("x", 24) + "&'\nCONTINUE  '" + strings.Repeat("x", 46) + "'"; !strings.Contains(strings.Join(exposure.Cards, "\n"), want) {
		t.Errorf("the cards are %q", exposure.Cards)
	}
}

func TestASilentConnectionForImagesIsNoticedAndMended(t *testing.T) {
	t.Parallel()
	mock, camera := mockCamera(t)
	if err := expose(t, mock, camera, fitsFile(t)); err != nil {
		t.Fatal(err)
	}
	mock.MuteBLOBs()
	if err := expose(t, mock, camera, "<message/>"); err == nil || !strings.Contains(err.Error(), "silent") {
		t.Errorf("the exposure ended with %v", err)
	}
	if err := expose(t, mock, camera, fitsFile(t)); err != nil {
		t.Error(err)
	}
}
