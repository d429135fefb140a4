package settings

import (
	"fmt"
	"strings"
	"testing"
)

const workstation = "[[ecs.workstation]]\nid = \"IWS_1\"\nhost = \"127.0.0.1\"\nuser = \"team\"\nrole = \"pi\"\ninstruments = [\"sofie\", \"lasco\"]\napids = [0x63]\n"

// The expected values are those of the ECS interface document's Table 4.1 and section 3.2.3.8.
func TestTheGatewaysDefaultsAreTheDocuments(t *testing.T) {
	s, err := Parse(workstation)
	if err != nil {
		t.Fatal(err)
	}
	command, telemetry := s.ECS.Ports(s.ECS.Workstations[0])
	got := fmt.Sprintln(command, telemetry, s.ECS.Instrument("swan").Letter, s.ECS.Instrument("sofie").Letter, s.ECS.Instrument("my_camera").Code)
	if want := "[20200 20205] [20100] n s MYCAME\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestAMistakeInTheGatewaysSettingsIsNamed(t *testing.T) {
	edit := func(old, new string) string { return strings.Replace(workstation, old, new, 1) }
	for text, want := range map[string]string{
		workstation + workstation:                     "an id that no other has",
		workstation + edit("IWS_1", "IWS_2"):          "IWS_2: each port must be from 1 to 65535 and serve one thing on its host, unlike 20200",
		edit("IWS_1", "IWS 1"):                        `not "IWS 1"`,
		edit("127.0.0.1", "127.0.0.1:20200"):          "without a port",
		edit(`role = "pi"`, ""):                       "needs the user and the role",
		edit("0x63", "0x8863"):                        "from 0 to 2047",
		edit("lasco", "sofie"):                        "lists one twice",
		edit("lasco", "s_ofie"):                       "a code of its own, since both are SOFIE",
		workstation + "command_ports = [1]":           "a port for each of its 2 instruments",
		workstation + "telemetry_ports = [1,2,3,4,5]": "at most 4",
		"[ecs]\ndisk_mb = nan":                        "line 2: ecs.disk_mb must be from 1",

		"[[ecs.instrument]]\nname = \"cds\"\nsequences = [\"warm\"]": "names that begin with c",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngave %v, want %s", text, err, want)
		}
	}
}
