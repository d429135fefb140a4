package fits

import (
	"encoding/json"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// askAstropy runs testdata/astropy_peer.py and decodes its answer.
func askAstropy(t *testing.T, answer any, args ...string) {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, "-c", "import astropy").Run() != nil {
			continue
		}
		peer := exec.Command(python, append([]string{"testdata/astropy_peer.py"}, args...)...)
		peer.Stderr = os.Stderr
		output, err := peer.Output()
		if err == nil {
			err = json.Unmarshal(output, answer)
		}
		if err != nil {
			t.Fatal(err)
		}
		return
	}
	t.Skip("Astropy is not installed; packaging/setup.sh test installs it")
}

func verify(t *testing.T, path string) {
	t.Helper()
	if _, err := exec.LookPath("fitsverify"); err != nil {
		t.Skip("fitsverify is not installed; packaging/setup.sh test installs it")
	}
	if report, _ := exec.Command("fitsverify", path).CombinedOutput(); !strings.Contains(string(report), "0 warning(s) and 0 error(s)") {
		t.Errorf("%s", report)
	}
}
