package session_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const users = "modstor/mission_data/mcs_users/"

// finalOf sends a command with the id 2, and returns its final response.
func finalOf(wire *enginetest.Wire, command string) string {
	wire.Send("2 " + command + "\n")
	for {
		line := wire.Line()
		if response, _ := scl.ParseResponse(line); response.Type.Final() {
			return line
		}
	}
}

// repeatUntilRefused returns how often a command succeeded, and its refusal.
func repeatUntilRefused(wire *enginetest.Wire, command string) (count int, refusal string) {
	for ; count < 5000; count++ {
		if final := finalOf(wire, command); !strings.HasPrefix(final, "2 :") {
			return count, final
		}
	}
	return count, ""
}

func TestGuestsCannotTakeTheCrewsSessions(t *testing.T) {
	rig := start(t)
	for _, c := range []struct {
		role    string
		count   int
		refusal string
	}{{"visitor", 200, "this account has 200 sessions"}, {"epo", 200, "this account has 200"}, {"gi", 112, "guests have 512 sessions"}} {
		for range c.count {
			rig.ConnectAs(c.role)
		}
		login := fmt.Sprintf("login user=%s role=%[1]s password=%s", c.role, enginetest.Password)
		if final := finalOf(rig.Connect(), login); !strings.Contains(final, c.refusal) {
			t.Errorf("%s got %s", c.role, final)
		}
	}
	rig.Login("md").Do("alive")
}

func TestGuestsCannotTakeTheCrewsFollowedItems(t *testing.T) {
	rig := start(t)
	thirtyTwo := "subscribe list=[" + strings.Repeat("coord.file ", 32) + "]"
	var last *enginetest.Wire
	for _, role := range []string{"visitor", "epo"} {
		for range 2 {
			last = rig.ConnectAs(role)
			last.Send(strings.Repeat("3 "+thirtyTwo+"\n", 20_000/32))
			if final := finalOf(last, "alive"); !strings.HasPrefix(final, "2 :") {
				t.Fatal(final)
			}
		}
		rig.Login(role).Refuses(thirtyTwo, scl.Failed, "this guest account would follow 40032 items")
	}
	gi := rig.Login("gi")
	gi.Refuses(thirtyTwo, scl.Failed, "all guests together would follow 80032 items")
	rig.Login("to").Do("subscribe list=all_alarms duration=0.001")
	last.Send("4 cancel cmdid=3\n")
	for !strings.HasPrefix(last.Line(), "4 #") {
	}
	gi.Do(thirtyTwo + " duration=0.001")
}

func TestGuestsCannotFillTheArchive(t *testing.T) {
	text := strings.Repeat("x", 4000)
	for command, limit := range map[string]int{
		"comment text=" + text: 256 << 10, "set coord.comment=" + text: 256 << 10, "set coord.file=" + text: 256 << 10,
		"coord.alive" + strings.Repeat(" ", 3980) + "verbose=none": 512 << 10,
	} {
		rig := start(t)
		for _, role := range []string{"visitor", "epo", "gi", "facil"} {
			count, refusal := repeatUntilRefused(rig.ConnectAs(role), command)
			if count*len(text) > limit || count*len(text) < limit*8/10 || !strings.Contains(refusal, "guests' budget") {
				t.Errorf("%.20s: %s sent %d, and then got %s", command, role, count, refusal)
			}
		}
		rig.Login("to").Do(command)
	}
}

func TestAUsersFolderKeepsToItsLimit(t *testing.T) {
	rig := start(t)
	fill := func(name string, size int64) {
		rig.WriteFile(users+name, "")
		if err := os.Truncate(rig.Path(users+name), size); err != nil {
			t.Fatal(err)
		}
	}
	fill("pi/comment_files/old", 2<<30)
	fill("visitor/old", 64<<20)
	fill("epo/old", 192<<20)
	for role, words := range map[string]string{"pi": "limit of 2048 MiB", "visitor": "limit of 64 MiB", "gi": "guests' folders together"} {
		client := rig.Login(role)
		for _, command := range []string{"comment text=refused", "coord.set comment=refused", "subscribe list=coord.lst"} {
			client.Refuses(command+" file=new", scl.Failed, words)
		}
		for _, name := range []string{"/new", "/comment_files/new"} {
			if _, err := os.Stat(rig.Path(users + role + name)); err == nil {
				t.Errorf("the refusal made %s", role+name)
			}
		}
	}
	if log := rig.Log("comlog"); strings.Contains(log, "refused") {
		t.Errorf("the log is %s", log)
	}

	fill("epo/old", 0)
	fill("visitor/old", 63<<20)
	visitor := rig.Login("visitor")
	final := visitor.Begin("subscribe list=data_list interval=0.01 file=list").Await()
	if size := len(rig.ReadFile(users + "visitor/list")); size == 0 || size > 1<<20 || !strings.Contains(final.Message(), "limit of 64 MiB") {
		t.Errorf("it wrote %d bytes, and ended with %s", size, final)
	}
	for i := range 200 {
		fill(fmt.Sprint("gi/", i), 0)
	}
	rig.Login("gi").Refuses("comment text=a file=more", scl.Failed, "limit of 200 files")
}

func TestSmallGetsWriteLittleLog(t *testing.T) {
	rig := start(t)
	md := rig.ConnectAs("md")
	const count = 1000
	for range count {
		finalOf(md, "get list=das")
	}
	finalOf(md, "get list=role")
	finalOf(md, "alive")
	log := rig.Log("cmdlog")
	if logged := strings.Count(log, " c 2 get list=das\n"); logged != count || len(log) > 450*count {
		t.Errorf("%d commands take %d bytes", logged, len(log))
	}
	expectLog(t, log, "‹time› session_node_a.session_md_md_0 r 2 : das.…... (… bytes)", `… r 2 : role="md"`)
}

func TestGuestsAndStrangersOverTheirLogBudgetAreServedAndCounted(t *testing.T) {
	rig := start(t)
	padding := strings.Repeat(" ", 4000) + "verbose=none"
	visitor := rig.ConnectAs("visitor")
	const fromGuest, fromStrangers = 1500, 500
	for range fromGuest {
		if final := finalOf(visitor, "get list=role"+padding); final != `2 : role="visitor"` {
			t.Fatal(final)
		}
	}
	for range fromStrangers / 50 {
		stranger := rig.Connect()
		for range 50 {
			finalOf(stranger, "revision"+padding)
		}
	}
	rig.Login("to").Do("ta_pos.stop" + padding)
	if err := rig.Close(); err != nil {
		t.Fatal(err)
	}
	log := rig.Log("cmdlog")
	accounted := strings.Count(log, padding)
	for line := range strings.Lines(log) {
		var omitted int
		_, notice, _ := strings.Cut(line, " h ***** ")
		_, _ = fmt.Sscanf(notice, "%d commands", &omitted)
		accounted += omitted
	}
	if len(log) > 5<<20+200<<10 || accounted != fromGuest+fromStrangers+1 || !strings.Contains(log, "ta_pos.stop") {
		t.Errorf("the log has %d bytes, and accounts for %d commands", len(log), accounted)
	}
	expectLog(t, rig.Log("aalog"), "…ID=LOG_BUDGET…")
}
