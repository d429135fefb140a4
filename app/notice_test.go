package app

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/app/internal/store"
	"mccs/engine/scl"
	"mccs/imaging"
)

func TestHistoryThatCannotBeDecodedIsReported(t *testing.T) {
	s, network := remoteOperator(t, director(t))
	for path, otherCommand := range map[string]string{
		"coord.sky_los_rate": "dictionary.commands", // its reply is JSON of another shape
		"ta_state.ta_deg_el": "revision",            // its reply has no JSON
	} {
		network.replaceCommands("archive.history", otherCommand)
		trace := s.Trace(path)
		eventually(t, "the user is told of "+path, func() bool {
			now, _ := s.MissionTime()
			trace.Bins(0, now.Add(-time.Minute), now, 100)
			return strings.Contains(s.Status().Notice, "the history of "+path+" cannot be read")
		})
		trace.Release()
	}
}

func TestSignInFailsIfTheReplyAboutAReplayCannotBeDecoded(t *testing.T) {
	s, network := remoteOperator(t, director(t))
	network.replaceCommands("replay.flight.path", "get list=time")
	if err := s.SignIn(t.Context(), operator); err == nil || !strings.Contains(err.Error(), "replay.flight cannot be read") {
		t.Errorf("got %v", err)
	}
}

func TestSubscribedDataThatCannotBeDecodedAreReportedOnce(t *testing.T) {
	config := configIn(t.TempDir())
	config.Connect = "127.0.0.1:0" // it never signs in, so it gets only the replies below
	s := openWorkstation(t, config)
	reply := func(values int) (response scl.Response) {
		for range values {
			response.Args = append(response.Args, scl.Arg{Key: "item", Value: scl.Value{Kind: scl.Word, Text: "nonsense"}})
		}
		return response
	}
	s.Trace("coord.lst")
	badStamp := reply(1)
	badStamp.Args[0].Value.Attrs = scl.Args{{Key: "mcstime", Value: badStamp.Args[0].Value}}
	for subject, receive := range map[string]func(){
		"the alert in item":      func() { s.alarms.receiveAlerts(reply(1)) },
		"the watched items":      func() { s.values.receive([]string{clockItem}, reply(2)) },
		"the mission clock":      func() { s.values.receive([]string{clockItem}, reply(1)) },
		"coord.lst":              func() { s.traces.receive("coord.lst", reply(2)) },
		"the time of coord.lst":  func() { s.traces.receive("coord.lst", badStamp) },
		"replay.status":          func() { s.receivePlayback(reply(3)) },
		"replay.status.position": func() { s.receivePlayback(reply(4)) },
		"WFI frames":             func() { s.frames.receiver(imaging.WFI)(reply(0)) },
	} {
		receive()
		if notice := s.Status().Notice; !strings.Contains(notice, subject+" cannot be read") {
			t.Errorf("%s: the notice is %q", subject, notice)
		}
		s.changeStatus(func(status *Status) { status.Notice = "" })
		receive()
		if notice := s.Status().Notice; notice != "" {
			t.Errorf("%s: the user is told again: %q", subject, notice)
		}
	}
}

func TestSettingThatCannotBeDecodedIsReportedAndKeptUntilAReset(t *testing.T) {
	config := configIn(t.TempDir())
	theme := Setting[string]{Name: "theme", Default: "dark"}
	keys := []string{"shared/role", "role/to/theme"}
	openFile := func() *store.Store {
		file, err := store.Open(filepath.Join(config.Engine.DataDir, "workstation.db"))
		check(t, err)
		return file
	}
	file := openFile()
	for _, key := range keys {
		check(t, store.Put(file, key, 7)) // a number, where text belongs
	}
	check(t, file.Close())

	s := openWorkstation(t, config) // signing in sets the role
	if got, status := theme.Get(s.Workstation), s.Status(); got != "dark" || status.Role != "to" || status.FirstRun {
		t.Errorf("the theme is %q and the status is %+v; want the defaults", got, status)
	}
	theme.Get(s.Workstation)
	if notice := s.Status().Notice; !strings.HasSuffix(notice, ": "+strings.Join(keys, ", ")) {
		t.Errorf("the notice is %q; want it to name each setting once", notice)
	}
	theme.Set(s.Workstation, "night")
	if got := theme.Get(s.Workstation); got != "night" {
		t.Errorf("after a change the theme is %q", got)
	}
	check(t, s.Close())

	file = openFile()
	for _, key := range keys {
		if got, err := store.Get(file, key, 0); got != 7 {
			t.Errorf("%s was overwritten: %d, %v", key, got, err)
		}
	}
	check(t, file.Close())

	s = openWorkstation(t, config)
	s.ResetSettings()
	theme.Set(s.Workstation, "night")
	check(t, s.Close())
	s = openWorkstation(t, config)
	if got, notice := theme.Get(s.Workstation), s.Status().Notice; got != "night" || notice != "" {
		t.Errorf("after a reset the theme is %q and the notice is %q", got, notice)
	}
}
