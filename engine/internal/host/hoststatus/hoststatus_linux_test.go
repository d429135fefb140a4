package hoststatus_test

import (
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

func TestTheHostIsAsItsOwnToolsSay(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("to")
	lastNumber := func(name string, args ...string) float64 {
		output, err := exec.CommandContext(t.Context(), name, args...).Output()
		if err != nil {
			t.Skipf("%s does not run here: %v", name, err)
		}
		fields := strings.Fields(string(output))
		number, _ := strconv.ParseFloat(strings.TrimSuffix(fields[len(fields)-1], "%"), 64)
		return number
	}
	c.Within("cpu_idle_all", 50, 50)
	c.Within("removable_usage", lastNumber("df", "--output=pcent", rig.Config.DataDir), 1)
	c.Within("root_usage", lastNumber("df", "--output=pcent", "/"), 1)
	c.Within("mem_total", 1024*lastNumber("awk", "/^MemTotal/ { print $2 }", "/proc/meminfo"), 0)
	if got := c.Do("ars.debug").String(); !strings.Contains(got, `system="linux/`) {
		t.Errorf("ars.debug says %s", got)
	}
}
