package alert_test

import (
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

func TestAudioListsHoldTheRewindRequestAndNoSilentAlert(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 100})
	md := rig.Login("md")
	md.Do(`set user_alert_error="unheard"`)
	for range 120 {
		if !strings.Contains(md.Text("all_alerts"), "ID=rewind") {
			rig.Advance(30 * time.Second)
		}
	}
	for _, list := range []string{"all_audio", "cfm_audio"} {
		if text := md.Text(list); !strings.Contains(text, "ID=rewind \x7f (warning)") || strings.Contains(text, "unheard") {
			t.Errorf("%s holds %q", list, text)
		}
	}
	if text := md.Text("all_alarms"); strings.Contains(text, "ID=rewind") {
		t.Errorf("all_alarms holds %q", text)
	}
}

func TestWhatWasDisabledOfAPastSessionCanBeEnabled(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md, other := rig.Login("md"), rig.Login("md")
	other.Do("disable list=user_alert_info id=USER_INFO")
	item, id, _ := strings.Cut(md.Text("alarms.disabled"), ":")
	other.Do("logout")
	for source, _, _ := strings.Cut(item, "."); strings.Contains(md.Text("data_sources"), "{"+source+"}"); {
		rig.Advance(20 * time.Millisecond)
	}
	md.Do("enable list=" + item + " id=" + id)
	if md.Text("alarms.disabled_count") != "0" {
		t.Errorf("%s is still disabled", md.Text("alarms.disabled"))
	}
}
