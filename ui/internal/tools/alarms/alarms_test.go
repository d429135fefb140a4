package alarms

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// open shows the view and the banner under a root of their own, through which the banner can lead.
func open(t *testing.T, role string) *uitest.Seat {
	seat := uitest.New(t, role)
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		root := panel.NewRoot(s.App, s.Window, s.Dispatch)
		root.ShowView = func(string) { root.Draw() }
		s.OnDraw(root.Draw)
		s.OnClose(root.Close)
		return kit.Column(0, kit.Grow(View(root)), Banner(root), DisabledCount(root))
	})
	return seat
}

func TestConfirmAllLeavesWhatTheFilterHides(t *testing.T) {
	seat := open(t, "md")
	seat.Do("sim.fault name=ta_disconnect")
	seat.Do("sim.fault name=das_disconnect")
	seat.Do(`set user_alarm_info="mild"`)
	seat.Do(`set user_alarm_info="mild"`)
	seat.Await("3 unconfirmed, 2 active")
	seat.Await("×2")
	seat.Select("ERROR and worse")
	seat.Await("1 hidden by the filter")
	seat.Tap("Confirm all")
	seat.Await("\n1 unconfirmed")
	seat.Await("confirmed by workstation (md)")
	seat.Select("das")
	seat.AwaitGone("TA_DISCONNECT")
}

func TestShelvedAlarmStaysInViewAndComesBack(t *testing.T) {
	seat := open(t, "to")
	seat.Do(`set user_alarm_error="cryostat"`)
	seat.Tap("Shelve")
	seat.TapText("For 10 min")
	seat.Await("1 SHELVED")
	seat.Await("shelved until 09:0")
	seat.Tap("Unshelve")
	seat.Await("\n1 unconfirmed")
}

func TestOnlyAPermittedRoleDisablesAndEnables(t *testing.T) {
	seat := open(t, "md")
	seat.Select("das")
	seat.TapText("MCS connected to DAS")
	seat.Await("Aircraft data are arriving")
	seat.Fill(0, "Noisy cable")
	seat.Tap("Disable")
	seat.TapText("For 1 h")
	seat.Await("1 ALERT DISABLED")
	seat.Await("\n1 DISABLED")
	seat.Tap("Back")
	seat.Await("until 09:5")
	if got := seat.Do("get list=alarms.disabled"); !strings.Contains(got, "das_alert_info:DAS_CONNECT") {
		t.Errorf("the engine has %s", got)
	}
	for _, role := range []string{"to", "md"} {
		if err := seat.App.SignIn(t.Context(), app.Credentials{Role: role}); err != nil {
			t.Fatal(err)
		}
		seat.Until("only the director may enable it", func() bool { return seat.Button("Enable").Disabled() == (role == "to") })
	}
	seat.Tap("Enable")
	seat.AwaitGone("ALERT DISABLED")
	seat.Await("NO ALARMS")
	if strings.Contains(seat.Text(), "0 DISABLED") {
		t.Error("it counts nothing")
	}
}

func TestBurstFoldsIntoOneRow(t *testing.T) {
	seat := open(t, "md")
	for i := range 2000 {
		command := seat.App.Send(fmt.Sprintf(`set user_alert_warning="number %d"`, i))
		if i%200 == 199 {
			<-command.Done()
		}
	}
	seat.Await("×2000")
	seat.Await("number 1999")
	seat.Await("DAS_CONNECT") // what came before is still in view
}

func TestTheBannerNeverReassuresFalsely(t *testing.T) {
	at := time.Date(2020, 12, 15, 9, 0, 0, 0, time.UTC)
	jam := scl.Alarm{Instance: 2, ID: "JAM", Title: "Door", Severity: scl.SeverityError, Priority: 9, ConfirmedBy: "ann", First: at}
	star := scl.Alarm{Instance: 1, ID: "STAR", Title: "Star", Severity: scl.SeverityError, ShelvedUntil: at}
	mild := scl.Alarm{Instance: 3, ID: "MILD", Title: "Mild", Cleared: true}
	silent := scl.Alarm{ID: "WVM", Title: "Silent", Severity: scl.SeverityWarning}
	for _, c := range []struct {
		now         situation
		word, title string
		level       kit.Level
	}{
		{situation{}, "NO ALARMS", "", kit.Quiet},
		{situation{Alarms: app.Alarms{All: []scl.Alarm{star, jam}}}, "2 ACTIVE", "Door", kit.Danger},
		{situation{Alarms: app.Alarms{All: []scl.Alarm{mild, jam}, Unconfirmed: 1}}, "INFO", "Mild", kit.Danger},
		{situation{standing: []scl.Alarm{silent}}, "1 STANDING", "Silent", kit.Caution},
		{situation{disabled: 2}, "2 DISABLED", "Not every alert or alarm can sound", kit.Caution},
		{situation{unheard: "LINK DOWN"}, "LINK DOWN", "No alarm can reach this workstation", kit.Caution},
		{situation{Alarms: app.Alarms{All: []scl.Alarm{jam}}, unheard: "NO NEWS"}, "NO NEWS", "No alarm can reach this workstation", kit.Danger},
	} {
		if h := headlineOf(c.now); h.word != c.word || h.title != c.title || h.level != c.level {
			t.Errorf("got %+v, want %s, %s, level %d", h, c.word, c.title, c.level)
		}
		if quiet := emptyText(c.now) == "No active alarms"; quiet != (c.level == kit.Quiet) {
			t.Errorf("beside %s, an empty list says %q", c.word, emptyText(c.now))
		}
	}
}

func TestAlarmsFollowTheirCause(t *testing.T) {
	var got []string
	for _, a := range grouped([]scl.Alarm{{ID: "b", Cause: "a"}, {ID: "x"}, {ID: "y", Cause: "gone"}, {ID: "a"}, {ID: "c", Cause: "a"}}) {
		got = append(got, a.Cause+">"+a.ID)
	}
	if want := ">a a>b a>c >x >y"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestTheBannerOpensTheGravestAlarmAndTheKeyboardConfirmsIt(t *testing.T) {
	seat := open(t, "md")
	seat.Do("sim.fault name=das_disconnect")
	seat.Await("1 unconfirmed")
	seat.Do("sim.fault name=undervoltage")
	seat.Await("3 unconfirmed")
	if rows := fold(seat.App.Alerts(), filter{minSeverity: scl.SeverityError}); len(rows) != 3 {
		t.Errorf("three alarms fold into %+v", rows)
	}
	test.Tap(uitest.All[*Strip](seat)[0])
	for _, text := range []string{"WHAT TO DO", "Has led to: The door's DC voltage is low", "das.health_status.go_nogo", "AROUND 08:5"} {
		seat.Await(text)
	}
	window := seat.Window.Canvas()
	press := func(key fyne.KeyName) { window.Focused().TypedKey(&fyne.KeyEvent{Name: key}) }
	test.Type(window.Focused(), `Crew "told"`)
	press(fyne.KeyTab)
	press(fyne.KeySpace)
	seat.Await(`  confirmed by workstation (md): Crew "told"`)
	seat.Until("the note has the keyboard", func() bool { return window.Focused() == uitest.All[*kit.Field](seat)[0] })
	press(fyne.KeyEscape)
	seat.Await("ACTIVE ALARMS")
}

func TestARefusalShowsWhereItWasAskedFor(t *testing.T) {
	for name, build := range map[string]panel.Builder{"row": List, "banner": func(s *panel.Scope) fyne.CanvasObject { return Banner(s) }} {
		t.Run(name, func(t *testing.T) {
			seat := uitest.New(t, "md")
			seat.Show(build)
			seat.Do(`set user_alarm_error="first"`)
			seat.Await("first")
			confirm := seat.Button("Confirm")
			<-seat.App.Send(`set user_alarm_error="second"`).Done() // with no draw, so the button still means the first
			test.Tap(confirm)
			seat.Await("has been confirmed, or raised again since")
		})
	}
}

func TestWarningsAreCountedUntilTheyAreRead(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(WarningCount)
	seat.Do(`set user_alert_info="chatter" user_alarm_error="an alarm"`)
	seat.Do(`set user_alert_warning="one" user_alert_error="two"`)
	seat.Do(`set user_alert_warning="one again"`)
	seat.Until("it counts two kinds", func() bool { return seat.Text() == "2\n" })
	seat.Show(Alerts)
	seat.Await("one again")
	seat.Until("they are read", func() bool { return len(seat.App.UnreadWarnings()) == 0 })
}

func TestAnotherWorkstationSeesTheNoteAndThenLosesTheLink(t *testing.T) {
	host := uitest.New(t, "md")
	host.Do("accounts.add user=tess role=to password=Sesame123")
	config := uitest.Config(t, "to", nil)
	config.Connect = host.App.Status().Address
	seat := uitest.Open(t, config)
	if err := seat.App.SignIn(t.Context(), app.Credentials{User: "tess", Role: "to", Password: "Sesame123"}); err != nil {
		t.Fatal(err)
	}
	seat.Show(func(s *panel.Scope) fyne.CanvasObject { return kit.Column(0, kit.Grow(List(s)), Banner(s)) })
	host.Do(`set user_alarm_error="cryostat"`)
	host.Do(`alarms.shelve instance=1 note="Filling"`)
	seat.Await("by workstation (md): Filling")
	seat.Tap("Confirm")
	seat.Await("No active alarms")
	host.Do("accounts.remove user=tess role=to")
	seat.Await("LINK DOWN")
	seat.Await("the alarms are not known")
}
