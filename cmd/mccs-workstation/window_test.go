//go:build linux

package main

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

func TestStarsInTheWindowFollowTheTelescope(t *testing.T) {
	d := newDesktop(t)
	d.startDisplay()
	d.addDirector()
	s := d.open()

	before := s.awaitStars()
	s.do("ta_pos.goto pos=atlas(ra=3h49m09.7s dec=24d03m12s)") // 0.4° from the demo flight's target
	after := s.awaitStars()
	if off := after.centre.Separation(sky.Direction(57.2904*sky.Degree, 24.0533*sky.Degree)); off > 120*sky.Arcsecond {
		t.Errorf("the telescope is %.0f″ from Atlas", off/sky.Arcsecond)
	}
	if left := before.starsIn(s.screenshot()); left > brightest/4 {
		t.Errorf("%d of %d stars are still where they were", left, brightest)
	}

	// The window's size and the position outlast the program.
	s.run("xdotool", "windowsize", "--sync", s.window, "1280", "720")
	retry(t, func() string {
		if _, _, blue, _ := s.screenshot().At(1276, 715).RGBA(); blue>>8 != 0x2b { // the dark theme's bars
			return "the status bar has not moved to the new edge"
		}
		return ""
	})
	s.quit()
	s = d.open()
	s.awaitStars()
	if size := s.screenshot().Bounds().Size(); size != image.Pt(1280, 720) {
		t.Errorf("the window came back at %v", size)
	}
	s.do("ta_pos.goto pos=atlas")
}

func TestOperatorTracksLosesTheStarAndSilencesTheAlarm(t *testing.T) {
	d := newDesktop(t)
	d.startDisplay()
	d.startSoundServer()
	d.addDirector()
	s := d.open("--role", "to") // with no role, the welcome card covers the list

	const rate = 8000
	var bursts, quietSamples atomic.Int64 // a burst follows a second of silence
	recording := d.start(d.command("parec", "--device=cabin.monitor", "--format=s16le", "--channels=1", "--rate=8000", "--latency-msec=50"))
	go func() {
		var sample int16
		for binary.Read(recording, binary.LittleEndian, &sample) == nil {
			if sample > -300 && sample < 300 {
				quietSamples.Add(1)
			} else if quietSamples.Swap(0) > rate {
				bursts.Add(1)
			}
		}
	}()
	await := func(problem string, holds func() bool) {
		t.Helper()
		retry(t, func() string { return map[bool]string{false: problem}[holds()] })
	}
	s.fillScreen()
	s.trackAtlas()
	await("it is not quiet while it tracks", func() bool { return quietSamples.Load() > rate })
	bursts.Store(0)
	s.do("sim.fault name=cloud")
	s.await("tracker.loop.status", "lost")
	await("the alarm does not sound and repeat", func() bool { return bursts.Load() >= 2 })

	s.click(confirmButton)
	s.await("alarms.unconfirmed", "0")
	await("it goes on sounding", func() bool { return quietSamples.Load() > 6*rate }) // it repeated every 4 s
}

func TestFailureToStartSaysWhatToDo(t *testing.T) {
	d := newDesktop(t)
	refused := func(status int, advice string, args ...string) {
		t.Helper()
		program := d.workstation(args...)
		output, _ := program.CombinedOutput()
		if text := string(output); program.ProcessState.ExitCode() != status || !strings.Contains(text, advice) || strings.Contains(text, "goroutine") {
			t.Errorf("%v: %v, and it says:\n%s\nwant advice with %q", args, program.ProcessState, text, advice)
		}
	}
	refused(1, "mccs serve")
	refused(1, "missing.fits", "missing.fits")
	d.startDisplay()
	d.addDirector()
	s := d.open()
	refused(1, "--data")
	refused(1, "--listen", "--data", t.TempDir(), "--listen", s.address)
	refused(2, "--connect", "--connect", s.address, "--speed", "2")
}

// brightest is how many stars are looked for.
const brightest = 16

// pointing is where the telescope looks, with the position angle of "up".
type pointing struct {
	centre sky.Vector
	vpa    float64
}

// awaitStars waits until the large image, the WFI's, shows the catalogue's
// stars where the reported pointing puts them.
func (s *session) awaitStars() (p pointing) {
	s.t.Helper()
	retry(s.t, func() string {
		var angles [3]float64
		for i, arg := range s.do("get list=[coord.pos.tabs.ra coord.pos.tabs.dec coord.pos.tabs.vpa]").Args {
			var err error
			angles[i], _, err = scl.ParseNumber(arg.Value.Text)
			if err != nil {
				return err.Error()
			}
		}
		p = pointing{sky.Direction(angles[0]*sky.Hour, angles[1]*sky.Degree), angles[2] * sky.Degree}
		if found := p.starsIn(s.screenshot()); found < brightest-2 { // an overlay may hide one or two
			return fmt.Sprintf("%d of the %d brightest stars are where the catalogue says", found, brightest)
		}
		return ""
	})
	return p
}

// starsIn counts the brightest stars that show within two pixels of their
// place. It projects them with the textbook formulae, not the program's code.
func (p pointing) starsIn(screen image.Image) (found int) {
	const field = 1024 * 21 * sky.Arcsecond
	frame := largeImage(screen)
	stars := slices.SortedFunc(sky.Stars(sky.Cone{Centre: p.centre, Radius: 0.45 * field, Faintest: 9, Epoch: time.Now()}),
		func(a, b sky.Star) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	// Footprints and their labels cover the middle.
	stars = slices.DeleteFunc(stars, func(star sky.Star) bool { return star.Direction.Separation(p.centre) < sky.Degree })
	ra0, dec0 := p.centre.LonLat()
	for _, star := range stars[:brightest] {
		ra, dec := star.Direction.LonLat()
		depth := math.Sin(dec0)*math.Sin(dec) + math.Cos(dec0)*math.Cos(dec)*math.Cos(ra-ra0)
		east := math.Cos(dec) * math.Sin(ra-ra0) / depth
		north := (math.Cos(dec0)*math.Sin(dec) - math.Sin(dec0)*math.Cos(dec)*math.Cos(ra-ra0)) / depth
		up, left := north*math.Cos(p.vpa)+east*math.Sin(p.vpa), east*math.Cos(p.vpa)-north*math.Sin(p.vpa)
		x := frame.Min.X + int((0.5-left/field)*float64(frame.Dx()))
		y := frame.Min.Y + int((0.5-up/field)*float64(frame.Dy()))
		if count(screen, image.Rect(x-2, y-2, x+3, y+3), 120) >= 2 {
			found++
		}
	}
	return found
}

// largeImage finds the widest block of pure grey. The theme's greys are bluish.
func largeImage(screen image.Image) image.Rectangle {
	size := screen.Bounds().Size()
	left, right := longestRun(size.X, func(x int) bool { return count(screen, image.Rect(x, 0, x+1, size.Y), 0) > 60 })
	top, bottom := longestRun(size.Y, func(y int) bool { return count(screen, image.Rect(left, y, right, y+1), 0) > 60 })
	return image.Rect(left, top, right, bottom)
}

// count returns how many pixels of an area are pure grey and at least as bright as minLevel.
func count(screen image.Image, area image.Rectangle, minLevel uint32) (n int) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if r, g, b, _ := screen.At(x, y).RGBA(); r == g && g == b && r>>8 >= minLevel {
				n++
			}
		}
	}
	return n
}

func longestRun(n int, holds func(int) bool) (first, end int) {
	start := 0
	for i := range n {
		if !holds(i) {
			start = i + 1
		} else if i+1-start > end-first {
			first, end = start, i+1
		}
	}
	return first, end
}
