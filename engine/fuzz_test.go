package engine_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// FuzzCommandLine checks that whatever a Mission Director types gets one final
// response under its own id, and that nothing panics, then or in the next steps.
func FuzzCommandLine(f *testing.F) {
	for _, seed := range []string{
		`get list=[coord.pos.sibs(units=arcsec format=%.3f attr=all) time "a\n2 : b"] showunits=yes`,
		`subscribe list=[das.gps_1_10hz all_alarms] trigger=all sample=2 n_times=3 resp_format=binary`,
		`subscribe list=latitude file=a.fits interval=0.5`, `watch trigger=[heading pitch] min=-1 max=1e9`,
		`alias a="list=[time]"`, `set user_alarm_error="x" verbose=all`, `coord.set q_irf_to_erf[-1]=1`,
		`coord.position name=m42(ra=5h35m17.3s dec=-5d23m28s ra_year=1 epoch=1991.25)`, `ta_pos.goto pos=x(ra=1 dec=89.9) timeout=1`,
		`help command=goto argument=pos`, `ta.disable list=ta_alert_info id=X`, `archive.history item=coord.lst span=10 bins=5`,
	} {
		f.Add(seed)
	}
	rig := enginetest.Start(f, engine.Config{})
	for _, info := range distinctCommands(f, rig.Login("md")) {
		line := info.Name
		for _, a := range info.Arguments {
			line += fmt.Sprintf(" %s=%s", a.Name, plainValue(a))
		}
		f.Add(line)
		f.Add(withRequired(info, ""))
	}
	f.Fuzz(func(t *testing.T, line string) {
		// The harness signs in and out itself, and hashing passwords is slow on purpose.
		if lower := strings.ToLower(line); strings.ContainsAny(line, "\r\n") || strings.Contains(lower, "logout") || strings.Contains(lower, "password") {
			return
		}
		wire := enginetest.NewWire(t, rig.Dial())
		wire.Send("1 login user=md role=md\n6 subscribe list=all_alerts source=mccs level=2\n7 " + line + "\n8 get list=role resp_format=legacy\n")
		_ = wire.SetReadDeadline(time.Now().Add(time.Minute))
		finals := 0
		for reader, ended := scl.NewResponseReader(wire.In), false; !ended; {
			response, err := reader.Read()
			switch {
			case err != nil || response.ID != 1 && (response.ID < 6 || response.ID > 9) || strings.HasPrefix(response.Message(), "internal error"):
				t.Fatalf("%s: %v", response, err)
			case response.ID == 6 && strings.Contains(response.String(), "INTERNAL_ERROR"):
				t.Fatal(response)
			case !response.Type.Final():
			case response.ID == 7:
				finals++
			case response.ID == 8:
				rig.Advance(40 * time.Millisecond)
				wire.Send("9 logout\n")
			case response.ID == 9:
				ended = true
			}
		}
		if finals != 1 {
			t.Fatalf("%d final responses", finals)
		}
	})
}
