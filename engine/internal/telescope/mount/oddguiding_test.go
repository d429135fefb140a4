package mount_test

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"strconv"
	"sync"
	"testing"

	"mccs/engine/internal/testing/inditest"
	"mccs/imaging"
	"mccs/imaging/fits"
)

// oddRig is a mount and a camera in one device, with what INDI's simulators lack. The mount
// leaves its pulses out of its reported place, and has backlash. The camera is turned and
// mirrored, and its star has a neighbour. Its pixels are 2 arcsec wide.
type oddRig struct {
	inditest.MockMount
	// star is a column and a row, and slack is the seconds of backlash that are taken up.
	star               complex128
	slack              float64
	neighbour, clarity float64
	refusesPulses      bool
	noise              *rand.Rand
	images             chan string
}

const oddSide = 240

func (r *oddRig) answer(m inditest.Received) string {
	number := func(property string, names ...string) string {
		values := map[string]string{}
		for i := 0; i < len(names); i += 2 {
			values[names[i]] = names[i+1]
		}
		return inditest.Vector("def", "Number", property, "Idle", values)
	}
	seconds := func(plus, minus string) float64 {
		a, _ := strconv.ParseFloat(m.Value(plus), 64) // a wrong number shows as a wrong move
		b, _ := strconv.ParseFloat(m.Value(minus), 64)
		return (a - b) / 1000
	}
	west := cmplx.Rect(5, 2)
	switch m.Property {
	case "":
		return r.Answer(m) + number("CCD_EXPOSURE", "CCD_EXPOSURE_VALUE", "1") +
			number("CCD_INFO", "CCD_MAX_X", "240", "CCD_MAX_Y", "240", "CCD_PIXEL_SIZE", "4.85") +
			number("TELESCOPE_TIMED_GUIDE_WE", "TIMED_GUIDE_W", "0", "TIMED_GUIDE_E", "0") +
			number("TELESCOPE_TIMED_GUIDE_NS", "TIMED_GUIDE_N", "0", "TIMED_GUIDE_S", "0")
	case "CCD1":
		return inditest.Vector("def", "BLOB", "CCD1", "Idle", nil)
	case "CCD_EXPOSURE":
		r.images <- r.draw()
	case "TELESCOPE_TIMED_GUIDE_WE":
		if r.refusesPulses {
			return fmt.Sprintf("<setNumberVector device=%q name=%q state='Alert' message='No guide port'/>", inditest.Mount, m.Property)
		}
		r.star += west * complex(seconds("TIMED_GUIDE_W", "TIMED_GUIDE_E"), 0)
	case "TELESCOPE_TIMED_GUIDE_NS":
		turned := r.slack + seconds("TIMED_GUIDE_N", "TIMED_GUIDE_S")
		r.slack = min(max(turned, 0), 1)
		r.star += -1i * west * complex(turned-r.slack, 0)
	default:
		return r.Answer(m)
	}
	return inditest.Vector("set", "Number", m.Property, "Ok", nil)
}

func (r *oddRig) draw() string {
	plane := imaging.Plane[uint16]{Width: oddSide, Height: oddSide, Pixels: make([]uint16, oddSide*oddSide)}
	for i := range plane.Pixels {
		light := func(star complex128) float64 {
			distance := cmplx.Abs(complex(float64(i%oddSide), float64(i/oddSide)) - star)
			return 4000 * r.clarity * math.Exp(-distance*distance/3)
		}
		plane.Pixels[i] = uint16(500 + 5*r.noise.NormFloat64() + light(r.star) + r.neighbour*light(r.star+35))
	}
	var file bytes.Buffer
	_ = fits.WriteImage(&file, plane, nil) // a buffer takes everything
	return fmt.Sprintf("<setBLOBVector device=%q name='CCD1'><oneBLOB size='%d' format='.fits'>%s</oneBLOB></setBLOBVector>",
		inditest.Mount, file.Len(), base64.StdEncoding.EncodeToString(file.Bytes()))
}

func TestAMountThatHidesItsPulsesIsGuidedOnTheRightOneOfTwoStars(t *testing.T) {
	t.Parallel()
	const place = 110 + 120i
	site := inditest.SiteAt(0)
	rig := &oddRig{
		MockMount: inditest.MockMount{Site: site, RA: site.RA(30), Dec: 20, Tracking: true},
		star:      place, neighbour: 0.8, clarity: 1, refusesPulses: true, noise: rand.New(rand.NewPCG(1, 2)), images: make(chan string, 100),
	}
	var sending sync.WaitGroup
	t.Cleanup(func() {
		close(rig.images)
		sending.Wait()
	})
	mock := inditest.StartMock(t, rig.answer)
	sending.Go(func() {
		for image := range rig.images {
			mock.SendBLOB(image)
		}
	})
	change := func(change func()) {
		mock.Change(func() string {
			change()
			return ""
		})
	}
	expectInPlace := func(when string) {
		t.Helper()
		change(func() {
			if miss := cmplx.Abs(rig.star - place); miss > 3 {
				t.Errorf("%s the star is %.1f pixels from its place", when, miss)
			}
		})
	}
	o := start(t, inditest.Settings{
		Site: site, Server: mock.Address(), Devices: fmt.Sprintf("[indi.cameras.ffi]\ndevice = %q\nfocal_length_mm = 500", inditest.Mount),
	})
	o.Await("cameras.ffi.exposure.state", "idle")
	o.Do("cameras.setup camera=ffi integration=0.05")
	o.Fails("send ta_pos.goto", "ta_pos.track")
	o.Do(gotoStar, site.RA(30), 20)
	gotos := len(mock.Demands("EQUATORIAL_EOD_COORD"))
	o.Fails("No guide port", "ta_pos.track")
	o.Reads("tracker.aoi1.state", "undefined")
	change(func() { rig.refusesPulses = false })
	do(t, o, "ta_pos.track")
	expectInPlace("after the calibration")

	// Under the cloud the neighbour drifts into the box, though not onto the star's own place.
	change(func() { rig.clarity = 0 })
	o.Await("tracker.loop.status", "lost")
	change(func() { rig.clarity, rig.star = 0.7, rig.star-27+4i })
	o.Await("tracker.loop.status", "locked")
	expectInPlace("after the cloud")
	if len(mock.Demands("EQUATORIAL_EOD_COORD")) != gotos {
		t.Error("the guiding sent a goto")
	}

	mock.Drop()
	o.Await("tracker.loop.status", "off")
	o.Await("mount.connected", "1")
	pulses := len(mock.Demands("TELESCOPE_TIMED_GUIDE_WE"))
	o.Await("cameras.ffi.exposure.state", "idle")
	o.Do("ta_ffi.log n_times=3")
	if len(mock.Demands("TELESCOPE_TIMED_GUIDE_WE")) != pulses {
		t.Error("the pulses went on after a reconnection")
	}
}
