package session_test

import (
	"os/exec"
	"strings"
	"testing"

	"mccs/engine/ark"
	"mccs/engine/scl"
)

func TestASubscriptionWritesEachFileFormat(t *testing.T) {
	const folder = "modstor/mission_data/mcs_users/pi/"
	rig := start(t)
	pi := rig.Login("pi")
	pi.Do("coord.instrument name=bigobject")
	for _, file := range []string{"log.txt resp_format=binary", "log format=table showunits=yes", "log.fits", "log.mcs"} {
		subscription := pi.Begin("subscribe list=[length(units=inches) greeting single short] n_times=2 file=" + file)
		pi.Do(`bigobject.set length=2 greeting="=SUM(A1)"`)
		pi.Do(`bigobject.set length=-1 greeting="two\nlines"`)
		if final := subscription.Await(); final.Type != scl.Success || len(subscription.Responses) > 0 {
			t.Fatalf("%s ended with %s", file, final)
		}
	}
	expectLog(t, rig.ReadFile(folder+"log.txt"),
		`‹time› length=24.000000 greeting="=SUM(A1)" single=NotSet short=10`, `‹time› length=-12.000000 greeting="two\nlines" single=NotSet short=10`)
	expectLog(t, rig.ReadFile(folder+"log"), "time\tlength (inches)\tgreeting\tsingle\tshort", "‹time›\t24.000000\t\"'=SUM(A1)\"\tNotSet\t10")

	content := strings.NewReader(rig.ReadFile(folder + "log.mcs"))
	reader, err := ark.NewReader(content, content.Size())
	if err != nil || !reader.Next() || !reader.Next() {
		t.Fatalf("the archive file has not two records: %v", err)
	}
	if values, _ := reader.Values(reader.Record()); int(values[1].Numbers[0]-0.5) != -12 || string(values[2].Bytes) != "two\nlines" || values[3].Status != scl.NotSet {
		t.Errorf("its second record is %v", values)
	}

	pi.Refuses("subscribe list=length file=LOG.FITS", scl.BadValue, "exists already")
	pi.Refuses("subscribe list=nothing file=a.fits", scl.BadValue, "no item 'nothing'")
	pi.Refuses(`subscribe list=length file="/tmp/x"`, scl.BadValue, "plain file name")

	const program = "import sys; from astropy.io import fits; d = fits.getdata(sys.argv[1]); print(d['length'].round(6), d['greeting'][0], d['single'], d['short'])"
	if exec.CommandContext(t.Context(), "/usr/bin/python3", "-c", "import astropy").Run() != nil {
		t.Skip("astropy is not installed, so the FITS table goes unread")
	}
	out, err := exec.CommandContext(t.Context(), "/usr/bin/python3", "-c", program, rig.Path(folder+"log.fits")).CombinedOutput()
	if err != nil || string(out) != "[ 24. -12.] =SUM(A1) [nan nan] [10 10]\n" {
		t.Errorf("astropy read %s (%v)", out, err)
	}
}
