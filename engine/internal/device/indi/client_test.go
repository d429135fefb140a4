package indi_test

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/indi"
	"mccs/engine/internal/testing/inditest"
	"mccs/imaging/sky"
)

func open(t *testing.T, address string) *indi.Client {
	client := indi.Open(address)
	t.Cleanup(func() { _ = client.Close() })
	return client
}

func connectMount(t *testing.T, client *indi.Client) *indi.Mount {
	mount := indi.NewMount(client, settings.INDI{Mount: inditest.Mount, ArrivalArcsec: 10}, astrometry.Site{})
	inditest.Eventually(t, "the mount", func() bool {
		mount.Step()
		return mount.Problem() == nil
	})
	return mount
}

func finish(t *testing.T, request hardware.Request) {
	t.Helper()
	inditest.Eventually(t, "the request", func() bool {
		ended, err := request.Outcome()
		if err != nil {
			t.Fatal(err)
		}
		return ended
	})
}

func TestAStopIsNotBehindAnImage(t *testing.T) {
	t.Parallel()
	script := &inditest.MockMount{RA: 1, Dec: 2}
	mock := inditest.StartMock(t, func(r inditest.Received) string {
		if r.Property == "CCD1" && r.XMLName.Local == "getProperties" { // an image that never ends
			return fmt.Sprintf("<defBLOBVector device=%q name='CCD1'/><setBLOBVector device=%[1]q name='CCD1'><oneBLOB size='9000'>AAAA", inditest.Mount)
		}
		if r.Property == "CCD1" {
			return ""
		}
		return script.Answer(r)
	})
	client := open(t, mock.Address())
	mount := connectMount(t, client)
	lost := make(chan error, 10)
	images := client.Device(inditest.Mount).ReceiveBLOBs("CCD1", func(_ indi.BLOB, err error) { lost <- err })
	inditest.Eventually(t, "the images' connection", images.Ready)
	finish(t, mount.Stop())
	mock.Drop()
	if err := <-lost; err == nil {
		t.Error("half an image was delivered")
	}
}

func TestAWrongNameIsAnsweredWithTheServersDevices(t *testing.T) {
	t.Parallel()
	client := open(t, inditest.StartMock(t, new(inditest.MockMount).Answer).Address())
	focuser := indi.NewFocuser(client, "Focusser")
	inditest.Eventually(t, "the server", func() bool { return client.Problem() == nil })
	if _, err := focuser.MoveTo(1).Outcome(); err == nil || !strings.Contains(err.Error(), `no device "Focusser"; it has "Telescope Simulator"`) {
		t.Error(err)
	}
}

func TestINDIsCameraShowsOurStarsAndItsMountTakesPulses(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		client := open(t, inditest.Address)
		camera := client.Device(inditest.Camera).Use()
		mount := connectMount(t, client)
		inditest.Eventually(t, "the camera", func() bool { return camera.Problem() == nil })
		s.Do("%s.ON_COORD_SET.SYNC=On", inditest.Mount)
		inditest.Eventually(t, "sync", func() bool { return s.Text(inditest.Mount+".ON_COORD_SET.SYNC") == "On" })
		s.Do("%s.EQUATORIAL_EOD_COORD.RA=3.82;DEC=24.2", inditest.Mount) // the Pleiades
		inditest.Eventually(t, "the Pleiades", func() bool { return mount.State().Dec < 25*sky.Degree })
		finish(t, mount.SetTracking(true))

		before := mount.State().Dec
		finish(t, mount.Pulse(hardware.PulseNorth, time.Second))
		inditest.Eventually(t, "a pulse of half the sidereal rate", func() bool {
			return math.Abs(math.Abs(mount.State().Dec-before)/sky.Arcsecond-7.5) < 1
		})
		if _, err := mount.Pulse(hardware.PulseEast, time.Hour).Outcome(); !errors.Is(err, hardware.ErrRefused) {
			t.Errorf("a pulse beyond the driver's range gave %v", err)
		}

		images := make(chan indi.BLOB, 10)
		link := camera.ReceiveBLOBs("CCD1", func(blob indi.BLOB, _ error) { images <- blob })
		inditest.Eventually(t, "the images' connection", link.Ready)
		set := func(property string, values ...indi.Value) {
			finish(t, camera.Send(indi.Demand{What: property, Property: property, Values: values, Blocks: inditest.Patience}))
		}
		set("SCOPE_INFO", indi.Number("FOCAL_LENGTH", 262), indi.Number("APERTURE", 60))
		set("CCD_EXPOSURE", indi.Number("CCD_EXPOSURE_VALUE", 1))
		image := <-images
		if image.Format != ".fits" || !bytes.HasPrefix(image.Data, []byte("SIMPLE")) {
			t.Fatalf("the image is %q, %.40q", image.Format, image.Data)
		}
		// The pixels are big-endian, and 32768 is subtracted from them.
		bright := 0
		for i := 4 * 2880; i < len(image.Data)-2880; i += 2 {
			if image.Data[i]^0x80 >= 4 {
				bright++
			}
		}
		if bright < 10 || bright > 10000 {
			t.Errorf("%d pixels are above 1024", bright)
		}

		set("CCD_COMPRESSION", indi.On("INDI_ENABLED"))
		set("CCD_TRANSFER_FORMAT", indi.On("FORMAT_NATIVE"))
		set("CCD_EXPOSURE", indi.Number("CCD_EXPOSURE_VALUE", 0.1))
		image = <-images
		if image.Format != ".bin" || len(image.Data) != 1280*1024*2 {
			t.Errorf("the compressed image is %q, with %d bytes", image.Format, len(image.Data))
		}
	})
}
