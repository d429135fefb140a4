package packets

import (
	"os"
	"path/filepath"
	"testing"

	"mccs/ui/internal/uitest"
)

func TestAGatewayThatIsOffSaysHowToSetItUp(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Show(View)
	seat.Await("list their workstations")
}

func TestTheGatewaysModeAndQueueAreWorkedFromThePanel(t *testing.T) {
	config := uitest.Config(t, "md", nil)
	for name, content := range map[string]string{
		"mccs/config/settings.toml": "[packets.sofie]\ndictionary = 'sofie'\nsimulated = true\n" +
			"[[ecs.workstation]]\nid = 'TEAM'\nuser = 'team'\nrole = 'pi'\ninstruments = ['sofie']\n",
		"mission_data/ecs/iws_files/bckque/SOF1.BCK": "DATATYPE= BACKGROUND\nFILENAME= SOF1.BCK\nINSTRUME= SOFIE\nORIG_ID= TEAM\nOBSERVER= x\n" +
			"DATE_CRE= 2020/12/14 00:00:00\nNUM_CMDS= 1\nEND\nRELEASE_COVERRL,1;\n",
	} {
		path := filepath.Join(config.Engine.DataDir, "modstor", name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	seat := uitest.Open(t, config)
	seat.Show(View)
	seat.Await("THROUGHPUT DISABLED")
	seat.Tap("On, no RCR")
	seat.Await("THROUGHPUT ENABLED")
	seat.Tap("Pause")
	seat.Await("THROUGHPUT PAUSED")
	seat.Await("1 background")
	seat.Await("Held: it holds a critical command")
	seat.Tap("Withdraw")
	seat.Tap("Send")
	seat.Await("Nothing is queued")
}
