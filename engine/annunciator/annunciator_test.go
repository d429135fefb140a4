package annunciator

import (
	"fmt"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"mccs/audio"
	"mccs/engine/scl"
)

// ear notes what an annunciator asks for.
type ear struct {
	mu    sync.Mutex
	heard []string
}

var names = map[audio.Sound]string{
	audio.Info: "info", audio.Warning: "warning", audio.Error: "error", audio.Fatal: "fatal", audio.Summary: "summary",
}

func (e *ear) note(text string) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.heard = append(e.heard, text)
}

func (e *ear) Play(s audio.Sound, on ...audio.Channel) { e.note(fmt.Sprintf("%s%v", names[s], on)) }
func (e *ear) Withdraw(s audio.Sound, on audio.Channel) {
	e.note(fmt.Sprint("stop ", names[s], " ", on))
}

func (e *ear) expect(t *testing.T, within time.Duration, want ...string) {
	t.Helper()
	time.Sleep(within)
	synctest.Wait()
	e.mu.Lock()
	defer e.mu.Unlock()
	if !slices.Equal(e.heard, want) {
		t.Errorf("heard %q, want %q", e.heard, want)
	}
	e.heard = nil
}

func scenario(t *testing.T, run func(*testing.T, *Annunciator, *ear)) {
	synctest.Test(t, func(t *testing.T) {
		e := &ear{}
		a := New(e)
		defer a.Close()
		run(t, a, e)
	})
}

func TestAlarmRepeatsUntilConfirmedEvenIfCleared(t *testing.T) {
	scenario(t, func(t *testing.T, a *Annunciator, e *ear) {
		alarm := scl.Alarm{Instance: 1, Severity: scl.SeverityError, Roles: []string{"md", "to"}}
		a.SetAlarms([]scl.Alarm{alarm})
		e.expect(t, 0, "error[MD TO]")
		alarm.Cleared = true
		a.SetAlarms([]scl.Alarm{alarm})
		e.expect(t, 9*time.Second, "error[MD TO]", "error[MD TO]")
		alarm.ConfirmedBy = "operator"
		a.SetAlarms([]scl.Alarm{alarm})
		e.expect(t, time.Hour, "stop error MD", "stop error TO")
	})
}

func TestEachChannelRepeatsItsWorstAlarm(t *testing.T) {
	scenario(t, func(t *testing.T, a *Annunciator, e *ear) {
		a.SetAlarms([]scl.Alarm{
			{Instance: 1, Severity: scl.SeverityFatal, Roles: []string{"md"}},
			{Instance: 2, Severity: scl.SeverityWarning, Roles: []string{"to"}},
			{Instance: 3, Severity: scl.SeverityError, Roles: []string{"to"}, ShelvedUntil: time.Now()},
		})
		e.expect(t, 0, "fatal[MD]", "warning[MD TO]")
		e.expect(t, 3*time.Second, "fatal[MD]", "warning[TO]")
	})
}

func TestBurstOfAlertsMakesOneSummary(t *testing.T) {
	scenario(t, func(t *testing.T, a *Annunciator, e *ear) {
		alert := scl.Alert{Severity: scl.SeverityWarning, Source: "ta_pos", Sound: "warning"}
		for range 2000 {
			a.Alert(alert)
			time.Sleep(time.Millisecond)
		}
		e.expect(t, 2*time.Second, "summary[MD TO]")
		a.Alert(alert)
		a.Alert(scl.Alert{Severity: scl.SeverityInfo, Source: "das", Sound: "info"})
		a.Alert(scl.Alert{Severity: scl.SeverityError, Source: "das"})
		e.expect(t, time.Minute, "warning[MD TO]", "info[MD]")
	})
}
