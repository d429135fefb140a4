package app

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"

	"mccs/audio"
	"mccs/engine/scl"
	"mccs/imaging"
)

func TestRoleAndSettingsComeBackAfterARestart(t *testing.T) {
	config, theme := configIn(t.TempDir()), Setting[string]{Name: "theme", Default: "dark"}
	first := openWorkstation(t, config)
	if status := first.Status(); status.Role != "to" || status.Link != Connected {
		t.Fatalf("a first run opens as %+v", status)
	}
	theme.Set(first.Workstation, "night")
	check(t, first.SignIn(t.Context(), Credentials{Role: "md"}))
	check(t, first.Close())

	second := openWorkstation(t, config)
	if role, got := second.Status().Role, theme.Get(second.Workstation); role != "md" || got != "dark" {
		t.Errorf("reopened as %s with the theme %s; want md, which has set none", role, got)
	}
	check(t, second.SignIn(t.Context(), Credentials{Role: "to"}))
	if got := theme.Get(second.Workstation); got != "night" {
		t.Errorf("the operator's theme is %s", got)
	}
	second.ResetSettings()
	if theme.Get(second.Workstation) != "dark" {
		t.Error("a reset kept the theme")
	}
}

func TestOpenSaysWhatToDo(t *testing.T) {
	folder := t.TempDir()
	running := openWorkstation(t, configIn(folder))
	for want, spoil := range map[string]func(*Config){
		"--data":    func(c *Config) { c.Engine.DataDir = folder },
		"--listen":  func(c *Config) { c.Engine.Listen = running.Status().Address },
		"to, md":    func(c *Config) { c.Role = "captain" },
		"HOST:PORT": func(c *Config) { c.Connect = "localhost" },
	} {
		config := configIn(t.TempDir())
		spoil(&config)
		if _, err := Open(config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want advice with %q", err, want)
		}
	}
	second := configIn(folder)
	second.Connect = running.Status().Address
	if notice := openWorkstation(t, second).Status().Notice; !strings.Contains(notice, "will not be saved") {
		t.Errorf("a second workstation in the same folder is told %q", notice)
	}
}

func TestWhatARoleMayNotDoIsRefusedTwice(t *testing.T) {
	s := director(t)
	if reason := s.Refusal("accounts.list"); reason != "" {
		t.Errorf("the director is refused: %s", reason)
	}
	s.expect(t, Succeeded, `accounts.add user=tess role=to password="two words"`)
	check(t, s.SignIn(t.Context(), Credentials{Role: "epo"}))
	if reason := s.Refusal("accounts.list"); !strings.Contains(reason, "md") {
		t.Errorf("the reason is %q; want it to name who may", reason)
	}
	if result := s.expect(t, Refused, "accounts.list"); !strings.Contains(result.Message, "epo") {
		t.Errorf("the engine's words were lost: %q", result.Message)
	}
	if alerts := fmt.Sprint(s.Alerts()); strings.Contains(alerts, "CONNECTION_LOST") {
		t.Errorf("a change of role passes for a fault: %s", alerts)
	}
	if journal := s.Journal(); len(journal) != 2 || journal[1].Line != "accounts.add user=tess role=to password=***" {
		t.Errorf("the journal has %d commands and begins with %q", len(journal), journal[len(journal)-1].Line)
	}
}

func TestCommandsCanBeCancelledAndBadOnesAreNotSent(t *testing.T) {
	s := director(t)
	command := s.Send("subscribe list=time interval=0.01")
	eventually(t, "it reports", func() bool { return len(command.Replies()) > 0 })
	command.Cancel()
	if outcomeOf(t, command).Outcome != Cancelled {
		t.Errorf("got %+v", command.Result())
	}
	s.expect(t, NotSent, "revision\n2 logout")
	s.expect(t, NotSent, "get list="+strings.Repeat("x", scl.MaxLine))
}

func TestWatchersShareASubscriptionAndLeaveNone(t *testing.T) {
	host := director(t)
	s, network := remoteOperator(t, host)
	const path = "ta_state.ta_deg_el"
	absent, malformed := s.Watch("no.such.item"), s.Watch("not] a name")
	first := s.Watch(path)
	eventually(t, "the elevation arrives", func() bool { return first.Value().Known })
	if value := first.Value(); value.Number < 15 || value.Number > 70 || value.Time.IsZero() || value.Stale {
		t.Errorf("the elevation is %+v", value)
	}
	if absent.Value().Known || malformed.Value().Known {
		t.Error("an item that does not exist has a value")
	}
	asked := network.count(path)
	for range 200 {
		another := s.Watch(path)
		if !another.Value().Known {
			t.Fatal("a second watcher has to wait")
		}
		another.Release()
		another.Release()
	}
	s.expect(t, Succeeded, "revision")
	if again := network.count(path); again != asked {
		t.Errorf("further watchers cost %d subscriptions", again-asked)
	}
	first.Release()
	absent.Release()
	malformed.Release()
	eventually(t, "only the clock and the holder of control are subscribed to", func() bool {
		active := s.expect(t, Succeeded, "get list=active_commands").Final.Text
		return !strings.Contains(active, path) && strings.Contains(active, "list=[time control.holder]")
	})
}

func TestEveryItemCanBeWatchedAtOnce(t *testing.T) {
	s := director(t)
	for _, info := range s.Dictionary().Items {
		if strings.HasPrefix(info.Path, "das.") {
			s.Watch(info.Path)
		}
	}
	last := s.Watch("ta_state.rcs_id")
	eventually(t, "the last batch arrives", func() bool { return last.Value().Known })
	if batches := len(s.values.subscriptions()); batches < 2 {
		t.Errorf("%d batches do not test the split", batches)
	}
}

func TestFramesArriveUntilReleased(t *testing.T) {
	s, network := remoteOperator(t, director(t))
	var whole atomic.Bool
	release := s.WatchFrames(imaging.FFI, func(frame *imaging.Frame) {
		whole.Store(frame.Camera == imaging.FFI && len(frame.Pixels) == 1024*1024)
	})
	eventually(t, "an FFI frame arrives", whole.Load)
	cancels := network.count("cancel")
	release()
	eventually(t, "the subscription is cancelled", func() bool { return network.count("cancel") > cancels })
}

func TestLinkComesBackAndNoCommandIsSentTwice(t *testing.T) {
	host := director(t)
	s, network := remoteOperator(t, host)
	lst := s.Watch("coord.lst")
	eventually(t, "LST arrives", func() bool { return lst.Value().Known })

	network.mu.Lock()
	network.failAfter = "in flight"
	network.mu.Unlock()
	s.expect(t, Unknown, `comment text="in flight"`)
	eventually(t, "the loss shows", func() bool { return s.Status().Link == Reconnecting && lst.Value().Stale })
	s.expect(t, NotSent, `comment text="while down"`)

	network.setDown(false)
	eventually(t, "values flow again", func() bool { return s.Status().Link == Connected && !lst.Value().Stale })
	s.expect(t, Succeeded, "revision")
	if once, never := network.count("in flight"), network.count("while down"); once != 1 || never != 0 {
		t.Errorf("the commands were sent %d and %d times; want 1 and 0", once, never)
	}

	host.expect(t, Succeeded, "accounts.remove user=tess")
	network.setDown(false)
	eventually(t, "it stops trying a password that is refused", func() bool { return s.Status().Link == SignedOut })
}

func TestFailedSignInKeepsTheSession(t *testing.T) {
	s, _ := remoteOperator(t, director(t))
	if err := s.SignIn(t.Context(), Credentials{User: "tess", Role: "md", Password: "guess"}); err == nil {
		t.Fatal("signed in to a role without an account")
	}
	s.expect(t, Succeeded, "revision")
	if s.Status().Role != "to" {
		t.Errorf("the role became %s", s.Status().Role)
	}
}

func TestAlarmSoundsForALatecomerUntilAnyoneConfirmsIt(t *testing.T) {
	host := director(t)
	elevation := host.Watch("ta_state.ta_deg_el")
	eventually(t, "the elevation arrives", func() bool { return elevation.Value().Known })
	if host.sounds() {
		t.Fatal("sound before any alarm")
	}
	host.expect(t, Succeeded, "sim.fault name=ta_disconnect")
	eventually(t, "the director hears it", host.sounds)

	late, _ := remoteOperator(t, host)
	alarms := late.Alarms()
	if alarms.Unconfirmed != 1 || alarms.All[0].ID != "TA_DISCONNECT" || !late.sounds() {
		t.Fatalf("the latecomer has %+v, or hears nothing", alarms)
	}
	if result := outcomeOf(t, late.Confirm(alarms.All[0])); result.Outcome != Succeeded {
		t.Fatal(result.Message)
	}
	for _, s := range []testWorkstation{host, late} {
		eventually(t, "it is confirmed", func() bool { return s.Alarms().Unconfirmed == 0 })
		s.sounds()
		if s.sounds() { // the first holds the fade
			t.Errorf("%s still hears it", s.Status().Role)
		}
		if by := s.Alarms().All[0].ConfirmedBy; by != "tess" {
			t.Errorf("confirmed by %q", by)
		}
	}
	eventually(t, "the telescope's values go stale", func() bool { return elevation.Value().Stale })
	host.expect(t, Succeeded, "sim.fault name=ta_disconnect active=no")
	eventually(t, "all is well", func() bool { return len(host.Alarms().All) == 0 && !elevation.Value().Stale })
	if alerts := fmt.Sprint(host.Alerts()); !strings.Contains(alerts, "TA_CONNECT") {
		t.Errorf("the recent alerts are %s", alerts)
	}
}

func TestAPacketInstrumentsValuesAreStaleWhileItsLinkIsNotUp(t *testing.T) {
	s := director(t)
	count := s.Watch("mipas.aux.idu_status")
	s.expect(t, Succeeded, "packets.simulate instrument=mipas")
	eventually(t, "a packet arrives", func() bool { return count.Value().Known && !count.Value().Stale })
	s.expect(t, Succeeded, "packets.stop instrument=mipas")
	eventually(t, "its value goes stale", func() bool { return count.Value().Stale })
	s.expect(t, Succeeded, "packets.start instrument=mipas")
	eventually(t, "it is fresh again", func() bool { return count.Value().Known && !count.Value().Stale })
}

func TestBurstOfAlertsIsHeardAndBounded(t *testing.T) {
	s := director(t)
	for i := range 2000 {
		command := s.Send(fmt.Sprintf(`set user_alert_warning="number %d"`, i))
		if i%100 == 99 {
			outcomeOf(t, command)
		}
	}
	eventually(t, "the summary sounds", s.sounds)
	eventually(t, "the last arrives", func() bool { return strings.Contains(s.Alerts()[0].Text, "number 1999") })
	if alerts, commands := len(s.Alerts()), len(s.Journal()); alerts < 2000 || alerts > maxAlerts || commands != maxJournal {
		t.Errorf("%d alerts and %d commands are kept", alerts, commands)
	}
}

func TestSoundSettingsBelongToTheRole(t *testing.T) {
	s := director(t)
	s.SetChannel(audio.MD, audio.Setting{})
	s.TestSound(audio.MD)
	if s.sounds() {
		t.Error("a channel that is off sounds")
	}
	check(t, s.SignIn(t.Context(), Credentials{Role: "to"}))
	s.TestSound(audio.TO)
	if !s.sounds() {
		t.Error("the operator's own channel is silent")
	}
}

func TestAWorkstationWhoseSessionIsEndedStaysSignedOut(t *testing.T) {
	host := director(t)
	remote, _ := remoteOperator(t, host)
	name := remote.expect(t, Succeeded, "get list=session_name").Final.Args[0].Value.Text
	host.expect(t, Succeeded, "accounts.end_session session="+name)
	eventually(t, "it is signed out", func() bool { return remote.Status().Link == SignedOut })
	if problem := remote.Status().Problem; !strings.Contains(problem, "accounts.end_session") {
		t.Errorf("the reason is %q", problem)
	}
}
