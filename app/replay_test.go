package app

import (
	"net"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"mccs/engine/scl"
	"mccs/imaging"
)

// recordFlight flies half a minute, with a comment at 5 s and a fault from 20 s on that
// nobody confirms. It returns the data folder.
func recordFlight(t *testing.T) string {
	config := configIn(t.TempDir())
	config.Role, config.Engine.Stepped = "md", true
	s := openWorkstation(t, config)
	s.live.engine.Advance(5 * time.Second)
	s.expect(t, Succeeded, `comment text="smooth air"`)
	s.live.engine.Advance(15 * time.Second)
	s.expect(t, Succeeded, "sim.fault name=das_disconnect")
	s.live.engine.Advance(10 * time.Second)
	check(t, s.Close())
	return config.Engine.DataDir
}

// replaying returns a director who has opened a recording, and paused it.
func replaying(t *testing.T) testWorkstation {
	s := director(t)
	check(t, s.OpenReplay(t.Context(), recordFlight(t), 0))
	s.expect(t, Succeeded, "replay.pause")
	eventually(t, "it stands still", func() bool { return s.Playback().Speed == 1 && !s.Playback().Playing })
	return s
}

func (s testWorkstation) seek(t *testing.T, seconds string) {
	t.Helper()
	s.expect(t, Succeeded, "replay.seek offset="+seconds)
	offset, _ := time.ParseDuration(seconds + "s")
	eventually(t, "the seek is heard of", func() bool {
		now := s.Playback()
		return now.Position.Sub(now.Recording.Timeline.Start.Add(offset)).Abs() < 10*time.Millisecond
	})
}

func (s testWorkstation) hasAlert(id string) bool {
	return slices.ContainsFunc(s.Alerts(), func(a Alert) bool { return a.ID == id })
}

func TestLiveEngineKeepsItsClientsAndAlarmsThroughAReplay(t *testing.T) {
	s := director(t)
	instrument, _ := remoteOperator(t, s)
	check(t, s.OpenReplay(t.Context(), recordFlight(t), 0))
	s.expect(t, Succeeded, "replay.pause")
	if s.Refusal("replay.seek") != "" || s.DemoRefusal() == "" || instrument.DemoRefusal() == "" {
		t.Error("a replay is to be steered, and neither it nor a remote engine is for the demo")
	}
	for _, command := range []string{"ta_pos.stop", "sim.set", "session.comment", "alarms.confirm_instance"} {
		if reason := s.Refusal(command); !strings.Contains(reason, "replay") {
			t.Errorf("%s: %q", command, reason)
		}
	}

	director := scl.NewClient(s.live.engine.Dial())
	defer logOut(director)
	check(t, director.Login(t.Context(), "dora", "md", ""))
	_, err := director.Do(t.Context(), "sim.fault name=ta_disconnect")
	check(t, err)
	eventually(t, "the live alarm is known", func() bool { return s.LiveAlarms().Unconfirmed == 1 })
	eventually(t, "it sounds", s.sounds)
	if s.hasAlert("TA_DISCONNECT") {
		t.Error("the replay lists a live alarm")
	}

	check(t, s.GoLive(t.Context()))
	if s.Playback().Recording != nil || s.Alarms().Unconfirmed != 1 || !s.hasAlert("TA_DISCONNECT") || s.Refusal("ta_pos.stop") != "" {
		t.Errorf("back at the live engine it has %+v and %+v", s.Playback(), s.Alarms())
	}
	instrument.expect(t, Succeeded, "get list=time")
}

func TestReplaySoundsOnlyWhileItPlaysAndForgetsTheFuture(t *testing.T) {
	s := replaying(t)
	s.seek(t, "19.5")
	s.expect(t, Succeeded, "replay.play")
	eventually(t, "the alarm comes", func() bool { return s.hasAlert("DAS_DISCONNECT") && s.Alarms().Unconfirmed == 1 })
	eventually(t, "it sounds", s.sounds)
	s.expect(t, Succeeded, "replay.pause")
	eventually(t, "it is held", func() bool { return !s.Playback().Playing })
	s.seek(t, "2")
	eventually(t, "it is yet to come", func() bool { return !s.hasAlert("DAS_DISCONNECT") && len(s.Alarms().All) == 0 })
	if comments := s.expect(t, Succeeded, "comments.list").Final.Text; strings.Contains(comments, "smooth air") {
		t.Errorf("a comment is listed before it was made: %s", comments)
	}

	for range 50 { // five seconds, in which any sound ends
		s.sounds()
	}
	s.seek(t, "25")
	eventually(t, "the alarm stands", func() bool { return s.Alarms().Unconfirmed == 1 })
	if s.sounds() {
		t.Error("a paused replay sounds")
	}
	if comments := s.expect(t, Succeeded, "comments.list").Final.Text; !strings.Contains(comments, "smooth air") {
		t.Errorf("the comment is missing: %s", comments)
	}
}

func TestPausedReplayHasItsFrameAndItsPlots(t *testing.T) {
	s := replaying(t)
	s.seek(t, "2")
	var frames atomic.Int32
	for want := range int32(2) { // the second viewer joins the first one's subscription
		defer s.WatchFrames(imaging.WFI, func(*imaging.Frame) { frames.Add(1) })()
		eventually(t, "a frame comes", func() bool { return frames.Load() > want })
	}

	trace := s.Trace("ta_state.ta_deg_el")
	defer trace.Release()
	start := s.Playback().Recording.Timeline.Start
	spans := func(seconds int) func() bool {
		end := start.Add(time.Duration(seconds) * time.Second)
		return func() bool {
			bins := trace.Bins(0, start, end, 100)
			return len(bins) >= seconds-1 && !bins[len(bins)-1].End.After(end) &&
				!slices.ContainsFunc(bins[1:], func(b Bin) bool { return b.AfterGap })
		}
	}
	eventually(t, "the plot begins", spans(2))
	s.seek(t, "18")
	eventually(t, "what was skipped is plotted", spans(18))
	s.seek(t, "8")
	eventually(t, "what is yet to come is not", spans(8))
}

func TestReportIsOfTheFlightOnShow(t *testing.T) {
	s := replaying(t)
	for _, recorded := range []bool{true, false} {
		html, err := s.Report(t.Context())
		check(t, err)
		if strings.Contains(string(html), "smooth air") != recorded {
			t.Errorf("in a replay: %v; but the report is\n%.2000s", recorded, html)
		}
		check(t, s.GoLive(t.Context()))
	}
}

func TestFolderWithNoFlightLeavesTheSessionAlone(t *testing.T) {
	s := director(t)
	if err := s.OpenReplay(t.Context(), t.TempDir(), 0); err == nil || s.Status().Source != Live {
		t.Errorf("it says %v, and is %+v", err, s.Status())
	}
	s.expect(t, Succeeded, "get list=time")
}

func TestReplayFromTheFlagHandsItsPortToTheLiveEngine(t *testing.T) {
	free, err := net.Listen("tcp", anyLocalPort)
	check(t, err)
	config := configIn(t.TempDir())
	config.Engine.Listen, config.Engine.Replay = free.Addr().String(), recordFlight(t)
	check(t, free.Close())
	s := openWorkstation(t, config)
	if status := s.Status(); status.Source != Replay || status.Address != config.Engine.Listen {
		t.Errorf("it opens as %+v", status)
	}
	check(t, s.GoLive(t.Context()))
	if state := s.get(t, "replay.status.state"); state != "live" || s.Status().Address != config.Engine.Listen {
		t.Errorf("it is %s, as %+v", state, s.Status())
	}
}

func TestRemoteWorkstationComesBackFromAReplayEvenIfItsEngineHasGone(t *testing.T) {
	s, network := remoteOperator(t, director(t))
	flight := recordFlight(t)
	for _, want := range []Link{Connected, SignedOut} {
		check(t, s.OpenReplay(t.Context(), flight, 0))
		if want == SignedOut {
			network.setDown(true)
		}
		check(t, s.GoLive(t.Context()))
		if status := s.Status(); status.Link != want || !status.Remote || status.User != operator.User || status.Source != Live {
			t.Errorf("it came back as %+v", status)
		}
	}
}
