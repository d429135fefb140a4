//go:build linux

package main

import (
	"flag"
	"image"
	"os"
	"path/filepath"
	"testing"
	"time"
)

var screenshots = flag.String("screenshots", "", "the folder in which to redraw the manual's pictures")

// TestScreenshots is what make screenshots runs.
func TestScreenshots(t *testing.T) {
	if *screenshots == "" {
		t.Skip("give -screenshots FOLDER")
	}
	scene := func(role string, play func(*session)) {
		t.Run(role, func(t *testing.T) {
			d := newDesktop(t)
			d.startDisplay()
			d.startSoundServer()
			d.addDirector()
			s := d.open("--role", role)
			s.fillScreen()
			s.do("coord.set obsstat_md=3 obsstat_to=3 obsstat_si=3")
			play(s)
		})
	}
	scene("to", func(s *session) {
		s.trackAtlas()
		s.click(targetSearch)
		s.run("xdotool", "key", "ctrl+a", "BackSpace")
		s.photograph("telescope-operator", 12*time.Second) // for the plot of the error
	})
	scene("md", func(s *session) {
		s.do("coord.set si.integ=1")
		s.do(`comment text="On leg 7. The air is smooth and dry."`)
		s.do(`comment text="FORCAST has started on Alcyone."`)
		s.do("sim.fault name=ffi_disconnect")
		s.photograph("mission-director", 3*time.Second)
	})
	scene("pi", func(s *session) {
		s.do("sma.chop amplitude=45 pos_ang=90 coord_sys=erf phase=0 sync_src=internal tip=0 tilt=0")
		s.do("nod.define amplitude=45 pos_angle=90 coord_sys=erf")
		s.do("nod.goto pos=a")
		s.do("coord.set si.integ=1")
		s.photograph("instrument-scientist", 3*time.Second)
	})
	scene("epo", func(s *session) { s.photograph("epo", 3*time.Second) })
	t.Run("packets", photographPackets)
}

// photographPackets shows the simulated SOFIE, a camera that loses packets, and a
// link that nobody calls.
func photographPackets(t *testing.T) {
	d := newDesktop(t)
	d.startDisplay()
	d.startSoundServer()
	d.addDirector()
	dictionary, err := os.ReadFile("../../engine/internal/packet/instruments/testdata/camera.xml")
	check(t, err)
	var file []byte
	for count := range byte(250) {
		if count%37 > 1 {
			file = append(file, 0, 100, 0xC0, count, 0, 6, 0, 60, 1, 0, 0, 0, 28)
		}
	}
	const settings = `packets.sofie = {dictionary = "sofie", simulated = true}
packets.bench = {dictionary = "camera.xml", file = "bench_run.dat", rate = 10, loop = true}
packets.spare = {dictionary = "camera.xml", tcp_listen = "127.0.0.1:0", silence = 10}`
	for name, content := range map[string][]byte{"camera.xml": dictionary, "bench_run.dat": file, "settings.toml": []byte(settings)} {
		check(t, os.WriteFile(filepath.Join(d.home, "data/modstor/mccs/config", name), content, 0o600))
	}
	s := d.open("--role", "md")
	s.fillScreen()
	s.run("xdotool", "key", "ctrl+8")
	s.photograph("packets", 15*time.Second)
}

// photograph saves the window after a while, in few enough colours to keep the file small.
func (s *session) photograph(name string, after time.Duration) {
	s.t.Helper()
	s.click(image.Pt(560, 10)) // nothing is there, so no control keeps the keyboard or the pointer
	time.Sleep(after)
	s.run("import", "-silent", "-window", s.window, "+dither", "-colors", "96", "-strip", "-quality", "95", "png8:"+filepath.Join(*screenshots, name+".png"))
}
