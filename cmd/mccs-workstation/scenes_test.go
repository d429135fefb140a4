//go:build linux

package main

import (
	"image"
	"net"
	"os"
	"path/filepath"
	"time"
)

// openConsole opens a role's console on the whole screen, with the crew's flags set for observing.
func (d *desktop) openConsole(role string) *session {
	d.t.Helper()
	s := d.open("--role", role)
	s.fillScreen()
	s.do("coord.set obsstat_md=3 obsstat_to=3 obsstat_si=3")
	return s
}

func (d *desktop) writeConfig(name string, content []byte) {
	d.t.Helper()
	check(d.t, os.WriteFile(filepath.Join(d.home, "data/modstor/mccs/config", name), content, 0o600))
}

// settle leaves no control with the keyboard or the pointer, and waits for the window to show that.
func (s *session) settle() *session {
	s.t.Helper()
	s.click(emptySpot)
	s.awaitRedraw()
	return s
}

func (s *session) trackAlcyone() {
	s.t.Helper()
	s.do("coord.aoi_create aoi_id=1 pos=leg_target camera=fpi")
	s.do("ta_pos.track centroid=trc_aoi1")
	s.await("tracker.loop.status", "locked")
}

func operatorScene(d *desktop) *session {
	s := d.openConsole("to")
	s.trackAtlas()
	s.click(targetSearch)
	s.run("xdotool", "key", "ctrl+a", "BackSpace")
	s.fly(30 * time.Second) // for the plot of the tracking error
	return s.settle()
}

func directorScene(d *desktop) *session {
	s := d.openConsole("md")
	s.do("coord.set si.integ=1")
	s.do(`comment text="On leg 7. The air is smooth and dry."`)
	s.do(`comment text="FORCAST has started on Alcyone."`)
	s.do("sim.fault name=ffi_disconnect")
	s.awaitColour(confirmButton, danger)
	return s.settle()
}

func scientistScene(d *desktop) *session {
	s := d.openConsole("pi")
	s.do("sma.chop amplitude=45 pos_ang=90 coord_sys=erf phase=0 sync_src=internal tip=0 tilt=0")
	s.do("nod.define amplitude=45 pos_angle=90 coord_sys=erf")
	s.do("nod.goto pos=a")
	s.do("coord.set si.integ=1")
	return s.settle()
}

func epoScene(d *desktop) *session { return d.openConsole("epo").settle() }

// viewerScene shows the FPI during a chop and nod, with one star tracked and another measured.
func viewerScene(d *desktop) *session {
	fpiButton, star := image.Pt(412, 131), image.Pt(736, 531)
	s := d.openConsole("to")
	s.trackAlcyone()
	s.do("sma.chop amplitude=60 pos_ang=90 coord_sys=erf frequency=4 phase=0 sync_src=internal")
	s.do("nod.define amplitude=60 pos_angle=90 coord_sys=erf")
	s.do("nod.goto pos=b") // in beam A the star's card would cover the AOI
	s.await("tracker.loop.status", "locked")
	s.choose(fpiButton)
	s.awaitRedraw()
	s.click(star)
	s.awaitRedraw() // the pointer stays, for its readout
	return s
}

// alarmsScene shows a confirmed alarm, a repeated one, a new one and a disabled alert.
func alarmsScene(d *desktop) *session {
	s := d.openConsole("md")
	s.run("xdotool", "key", "ctrl+2")
	s.do("cdds.disable list=cdds_alert_info id=CDDS0x50_A")
	s.do("sim.fault name=das_disconnect")
	s.awaitColour(confirmButton, danger)
	s.click(confirmButton)
	s.point(emptySpot)
	s.await("alarms.unconfirmed", "0")
	for range 2 {
		s.do(`set user_alarm_warning="Check the cryostat"`)
	}
	s.do("sim.fault name=ta_disconnect")
	s.awaitColour(confirmButton, danger)
	return s.settle()
}

// dataScene watches and plots the three angles of the fine drive.
func dataScene(d *desktop) *session {
	const nameColumn, watchColumn, plotColumn = 80, 962, 990
	rows := []int{214, 239, 264}
	s := d.openConsole("md")
	s.run("xdotool", "key", "ctrl+3")
	s.awaitRedraw()
	for _, y := range rows {
		s.choose(image.Pt(watchColumn, y))
		s.choose(image.Pt(plotColumn, y))
	}
	s.click(image.Pt(nameColumn, rows[0]))
	s.fly(time.Minute) // the width of the plot
	return s.settle()
}

// recordingScene records two cameras and a channel, and streams a camera to a socket of the test's own.
func recordingScene(d *desktop) *session {
	player, err := net.ListenPacket("udp", "127.0.0.1:0")
	check(d.t, err)
	d.t.Cleanup(func() { player.Close() })
	d.writeConfig("settings.toml", []byte(`recording.stream_hosts = ["127.0.0.1"]`))
	s := d.openConsole("md")
	s.run("xdotool", "key", "ctrl+7")
	s.do("recording.start channels=[wfi fpi md]")
	s.do("recording.start_stream camera=fpi address=" + player.LocalAddr().String())
	for _, channel := range []string{"wfi", "fpi", "md", "fpi_stream"} {
		s.await("recording."+channel+".state", "on")
	}
	s.fly(5 * time.Second)
	return s.settle()
}

// packetsScene shows the simulated SOFIE, a camera that loses packets, and a link
// that nothing connects to.
func packetsScene(d *desktop) *session {
	dictionary, err := os.ReadFile("../../engine/internal/packet/instruments/testdata/camera.xml")
	check(d.t, err)
	var packets []byte
	for count := range byte(250) {
		if count%37 > 1 {
			packets = append(packets, 0, 100, 0xC0, count, 0, 6, 0, 60, 1, 0, 0, 0, 28)
		}
	}
	const settings = `packets.sofie = {dictionary = "sofie", simulated = true}
packets.bench = {dictionary = "camera.xml", file = "bench_run.dat", rate = 10, loop = true}
packets.spare = {dictionary = "camera.xml", tcp_listen = "127.0.0.1:0", silence = 10}`
	d.writeConfig("camera.xml", dictionary)
	d.writeConfig("bench_run.dat", packets)
	d.writeConfig("settings.toml", []byte(settings))
	s := d.openConsole("md")
	s.run("xdotool", "key", "ctrl+8")
	s.fly(12 * time.Second) // longer than the spare link may be silent
	return s.settle()
}

// planningScene schedules the demo list, and selects a leg of the proposal.
func planningScene(d *desktop) *session {
	demoList, schedulePage, scheduleNight := image.Pt(352, 140), image.Pt(119, 102), image.Pt(88, 140)
	alcyoneLeg := image.Pt(120, 477)
	s := d.openConsole("md")
	s.run("xdotool", "key", "ctrl+9")
	s.awaitRedraw()
	s.click(demoList)
	s.await("plan.requests.count", "8")
	s.click(schedulePage)
	s.awaitRedraw()
	s.click(scheduleNight)
	s.await("plan.proposal.state", "pending")
	s.awaitRedraw()
	s.click(alcyoneLeg)
	return s.settle()
}

// demoScene lets the demo play to its nod. The demo has an engine of its own, which
// the test cannot ask, so its progress is read from the window.
func demoScene(d *desktop) *session {
	const nodStep = 5
	stepBadge, secondCommand := image.Rect(10, 47, 94, 66), image.Rect(768, 79, 900, 90)
	s := d.launch("--demo")
	s.fillScreen()
	s.awaitColour(stepBadge.Min, accent)
	for range nodStep - 1 {
		s.awaitChange(stepBadge, s.pixels(stepBadge))
	}
	s.awaitChange(secondCommand, s.pixels(secondCommand))
	s.run("xdotool", "key", "ctrl+p") // so that the step outlasts a slow screenshot
	return s.settle()
}

// replayScene records a short flight with a fault, and pauses its replay at the alarm.
func replayScene(d *desktop) *session {
	bannerSeverity, window := image.Pt(830, 105), image.Rect(0, 0, 1366, 768)
	d.writeConfig("settings.toml", []byte("archive.frame_interval = 1"))
	s := d.openConsole("to")
	s.do(`comment text="Acquiring Alcyone."`)
	s.trackAlcyone()
	s.do("sim.speed factor=5")
	s.fly(time.Minute)
	s.do("sim.fault name=das_disconnect")
	s.await("alarms.unconfirmed", "1")
	s.fly(2 * time.Second)
	atAlarm := s.value("time")
	s.fly(20 * time.Second)
	s.do("sim.fault name=das_disconnect active=no")
	s.do(`comment text="The aircraft's data are back."`)
	s.fly(20 * time.Second)
	s.quit()

	s = d.open("--role", "to", "--replay", filepath.Join(d.home, "data", "archive"))
	s.do("replay.pause")
	s.do("replay.seek time=" + atAlarm)
	s.awaitColour(bannerSeverity, danger)
	s.fillScreen() // after the pause, so that the header makes room for the longer badge
	s.click(emptySpot)
	s.awaitStill(window)
	return s
}

// footprintPlannerScene logs a frame of the FFI, opens the file, and plans a chop and a nod on it.
func footprintPlannerScene(d *desktop) *session {
	var (
		northUp, levels, starFieldCuts = image.Pt(44, 59), image.Pt(100, 59), image.Pt(796, 241)
		chop, freeNod                  = image.Pt(1294, 242), image.Pt(1316, 298)
		target                         = image.Pt(530, 397)
		wholeImage                     = image.Rect(6, 76, 1054, 720)
	)
	s := d.open("--role", "pi")
	s.do("ta_ffi.log file=Alcyone")
	s.quit()

	s = d.open("--role", "pi", filepath.Join(d.home, "data/modstor/mission_data/imager_data/Alcyone.fits"))
	s.window = s.findWindow("Alcyone.fits")
	s.run("xdotool", "windowraise", s.window)
	s.fillScreen()
	s.awaitColour(image.Pt(1175, 242), accent) // "No chop" shows that the file has been read
	for _, button := range []image.Point{chop, freeNod, northUp, levels, starFieldCuts} {
		s.choose(button)
	}
	s.click(levels)
	s.point(target)
	s.run("xdotool", "click", "--repeat", "7", "--delay", "200", "4") // the wheel zooms in
	s.point(emptySpot)
	s.awaitStill(wholeImage)
	return s
}
