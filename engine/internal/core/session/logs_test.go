package session_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func expectLog(t *testing.T, log string, patterns ...string) {
	t.Helper()
	lines := strings.Split(log, "\n")
	for _, pattern := range patterns {
		i := slices.IndexFunc(lines, func(line string) bool { return enginetest.Matches(pattern, line) })
		if i < 0 {
			t.Fatalf("no line, in order, is like\n%s\nin\n%s", pattern, log)
		}
		lines = lines[i+1:]
	}
}

func TestTheThreeLogsHaveTheICDsFormsWhileTheEngineRuns(t *testing.T) {
	rig := start(t)
	rig.WriteFile("modstor/mission_data/mission_id.txt", "\ufeff2011-07-28_GR_F073\r\n")
	rig.Restart()
	wire := rig.ConnectAs("md")
	wire.Send("2 get  list=[role ] showlabels=false\n3 comment text=\"Taxi\\nnow\" file=Notes.txt\n4 set user_alarm_error=\"Warm\"\n")
	wire.Expect("2 A", "2 : …", "3 A", "3 : …", "4 A", "4 :")

	const header = "‹time› daemon_node_a.log_daemon h ***** Integrated %s log file created - PIS software revision = …, Mission ID=2011-07-28_GR_F073 *****"
	const origin = "‹time› session_node_a.session_md_md_0 "
	expectLog(t, rig.Log("cmdlog"), fmt.Sprintf(header, "command"), origin+"c 1 login user=md role=md password=*", origin+"r 1 :",
		origin+"c 2 get  list=[role ] showlabels=false", origin+`r 2 : "md"`, origin+"r 4 :")
	expectLog(t, rig.Log("comlog"), fmt.Sprintf(header, "comment"), origin+`t md md : Taxi\012now`)
	expectLog(t, rig.ReadFile("modstor/mission_data/mcs_users/md/comment_files/notes.txt"), `‹time› Taxi\012now`)
	expectLog(t, rig.Log("aalog"), fmt.Sprintf(header, "alert and alarm"),
		`‹time› daemon_node_a.log_daemon a INFO \177 ta \177 ID=TA_CONNECT \177  \177  \177 MCS connected to TA \177 [‹time›] \177 `,
		`‹time› daemon_node_a.log_daemon ! ERROR \177 session_md_md_0 \177 ID=USER_ERROR \177 …Warm…`)
}

func TestAPasswordNeverReachesALogOrAnItem(t *testing.T) {
	rig := start(t)
	either := []string{
		"1 login user=nobody role=to password=Hunter2", `1 LOGIN user=b role=to PassWord = "a \" Hunter2"`,
		"1 login user=c role=to password=my Hunter2", `1 login user=d role=to password="Hunter2`, "1 login user=e role=to pasword=Hunter2",
		"1 login user=f role=to secret=Hunter2", "1 login a to Hunter2", "login user=a password=Hunter2", "1 lgoin user=a passwd=Hunter2",
		"1 login user=g role=to password=[x Hunter2]", "1 login user=h role=to password=x(y=Hunter2)", "1 login user=i role=to password=$Hunter2",
		"1 login user=j role=to password=x Hunter2=y", "1 login user=k role=to password=x zhunter=y", "1 login user=l(password=Hunter2)",
		"1 login password=Hunter2 " + strings.Repeat(" ", 5000), "1 accounts.add user=a role=nope password=Hunter2",
		"1 accounts.add eve epo Hunter2", "1 add eve epo Hunter2",
	}
	send := func(wire *enginetest.Wire, lines ...string) {
		for _, line := range lines {
			wire.Send(line + "\n")
			for response := (scl.Response{Type: scl.Acknowledged}); !response.Type.Final(); {
				response, _ = scl.ParseResponse(wire.Line())
			}
		}
	}
	send(rig.Connect(), append(either, "Hunter2", "5 Hunter2")...)
	md := rig.Login("md")
	commands := md.Begin("subscribe list=session_to_to_1.commands")
	to := rig.ConnectAs("to")
	send(to, either...)
	send(to, `2 alias in="login user=a role=to password=Hunter2" pw=Hunter2 key=password`, "3 $in", "4 login user=a role=to password=$pw",
		"5 login user=a role=to $key=Hunter2", "6 get list=[alias all_commands]", `7 alias in="login password=Hunter2`, `8 comment text="pass the compass"`)

	seen := rig.Log("cmdlog") + rig.Log("aalog") + md.Text("session_to_to_1.commands")
	for commands.Cancel(); len(commands.Responses) > 0; {
		seen += commands.Next().Text + "\n"
	}
	for line := range strings.Lines(seen) {
		if strings.Contains(strings.ToLower(line), "hunter") {
			t.Errorf("leaked: %s", line)
		}
	}
	expectLog(t, seen, `… c 8 comment text="pass the compass"`)
}
