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

// fakePlayer notes what an annunciator asks for.
type fakePlayer struct {
	mu    sync.Mutex
	heard []string
}

var names = map[audio.Sound]string{
	audio.Info: "info", audio.Warning: "warning", audio.Error: "error", audio.Fatal: "fatal", audio.Summary: "summary",
}

func (p *fakePlayer) note(text string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.heard = append(p.heard, text)
}

func (p *fakePlayer) Play(s audio.Sound, on ...audio.Channel) {
	p.note(fmt.Sprintf("%s%v", names[s], on))
}
func (p *fakePlayer) Withdraw(s audio.Sound, on audio.Channel) {
	p.note(fmt.Sprint("stop ", names[s], " ", on))
}

func (p *fakePlayer) expect(t *testing.T, within time.Duration, want ...string) {
	t.Helper()
	time.Sleep(within)
	synctest.Wait()
	p.mu.Lock()
	defer p.mu.Unlock()
	if !slices.Equal(p.heard, want) {
		t.Errorf("heard %q, want %q", p.heard, want)
	}
	p.heard = nil
}

func scenario(t *testing.T, run func(*testing.T, *Annunciator, *fakePlayer)) {
	synctest.Test(t, func(t *testing.T) {
		p := &fakePlayer{}
		a := New(p)
		defer a.Close()
		run(t, a, p)
	})
}

func TestAlarmRepeatsUntilConfirmedEvenIfCleared(t *testing.T) {
	scenario(t, func(t *testing.T, a *Annunciator, p *fakePlayer) {
		alarm := scl.Alarm{Instance: 1, Severity: scl.SeverityError, Roles: []string{"md", "to"}}
		a.SetAlarms([]scl.Alarm{alarm})
		p.expect(t, 0, "error[MD TO]")
		alarm.Cleared = true
		a.SetAlarms([]scl.Alarm{alarm})
		p.expect(t, 9*time.Second, "error[MD TO]", "error[MD TO]")
		alarm.ConfirmedBy = "operator"
		a.SetAlarms([]scl.Alarm{alarm})
		p.expect(t, time.Hour, "stop error MD", "stop error TO")
	})
}

func TestEachChannelRepeatsItsWorstAlarm(t *testing.T) {
	scenario(t, func(t *testing.T, a *Annunciator, p *fakePlayer) {
		a.SetAlarms([]scl.Alarm{
			{Instance: 1, Severity: scl.SeverityFatal, Roles: []string{"md"}},
			{Instance: 2, Severity: scl.SeverityWarning, Roles: []string{"to"}},
			{Instance: 3, Severity: scl.SeverityError, Roles: []string{"to"}, ShelvedUntil: time.Now()},
		})
		p.expect(t, 0, "fatal[MD]", "warning[MD TO]")
		p.expect(t, 3*time.Second, "fatal[MD]", "warning[TO]")
	})
}

func TestBurstOfAlertsMakesOneSummary(t *testing.T) {
	scenario(t, func(t *testing.T, a *Annunciator, p *fakePlayer) {
		alert := scl.Alert{Severity: scl.SeverityWarning, Source: "ta_pos", Sound: "warning"}
		for range 2000 {
			a.Alert(alert)
			time.Sleep(time.Millisecond)
		}
		p.expect(t, 2*time.Second, "summary[MD TO]")
		a.Alert(alert)
		a.Alert(scl.Alert{Severity: scl.SeverityInfo, Source: "das", Sound: "info"})
		a.Alert(scl.Alert{Severity: scl.SeverityError, Source: "das"})
		p.expect(t, time.Minute, "warning[MD TO]", "info[MD]")
	})
}
