package session_test

import (
	"fmt"
	"io"
	"net"
	"strings"
	"testing"

	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestTheICDsBinaryExamplesByteForByte(t *testing.T) {
	rig := start(t)
	pi := rig.Login("pi")
	pi.Do("coord.instrument name=bigobject")
	wire := rig.ConnectAs("gi")
	const acknowledged = "\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x05A\x04"

	wire.Send("5 subscribe list=[north east course] resp_format=binary n_times=1\n6 alive\n")
	wire.ExpectBytes(acknowledged)
	wire.Expect("6 A", "6 : …")
	pi.Do("bigobject.set north=1 east=-2 course=0.5")
	wire.ExpectBytes("\x01" + "\x00\x00\x00\x00\x00\x00\x00\x1b" + "\x00\x00\x00\x05" + "I" +
		"\x00\x3f\xf0\x00\x00\x00\x00\x00\x00" + "\x00\xc0\x00\x00\x00\x00\x00\x00\x00" + "\x00\x3f\xe0\x00\x00\x00\x00\x00\x00" + "\x04")
	wire.ExpectBytes(strings.Replace(acknowledged, "A", ":", 1))

	wire.Send("4 set resp_format=binary\n5 subscribe list=[single greeting short] interval=0.001 n_times=1\n")
	wire.Expect("4 A", "4 :")
	wire.ExpectBytes(acknowledged + "\x01" + "\x00\x00\x00\x00\x00\x00\x00\x0e" + "\x00\x00\x00\x05" + "I" +
		"\x01" + "\x00\x00\x00\x00\x05hello" + "\x00\x00\x0a" + "\x04")
	wire.ExpectBytes(strings.Replace(acknowledged, "A", ":", 1))

	wire.Send("5 get list=[nothing samples]\n")
	wire.ExpectBytes(acknowledged + "\x01\x00\x00\x00\x00\x00\x00\x00\x06\x00\x00\x00\x05:" + "\x02" + "\x00\x00\x01\xff\xff" + "\x04")
}

func TestEveryTerminatorEndsOneCommand(t *testing.T) {
	wire := start(t).ConnectAs("gi")
	for i, terminator := range []string{"\r", "\n", "\r\n", "\n\r\r\n\n", "\r\x00", " \t\n \n"} {
		wire.Send(fmt.Sprintf("%d get list=role%s", i+2, terminator))
		wire.Expect(fmt.Sprintf("%d A", i+2), fmt.Sprintf(`%d : role="gi"`, i+2))
	}
}

func TestALineMayHave4095CharactersAndNoMore(t *testing.T) {
	wire := start(t).ConnectAs("gi")
	padded := func(length int) string { return fmt.Sprintf("%-*s\n", length-1, "2 get list=role") }
	wire.Send(padded(4095) + padded(4096) + padded(100_000) + "3 get list=role\n")
	tooLong := `2 S message="a command has at most 4095 characters…"`
	wire.Expect("2 A", `2 : role="gi"`, tooLong, tooLong, "3 A", `3 : role="gi"`)
}

func TestManyCommandsInFlightEachGetOneFinalResponse(t *testing.T) {
	wire := start(t).ConnectAs("md")
	kinds := []string{"get list=time", "subscribe list=time interval=0.001 n_times=2", "subscribe list=coord.file", "nonsense", "coord.alive", "cancel cmdid=%d", "get list=[["}
	const count = 700
	go func() {
		for id := 1; id <= count; id++ {
			_, _ = fmt.Fprintf(wire, "%d %s\n", id, strings.Replace(kinds[(id-1)%len(kinds)], "%d", fmt.Sprint(id-3), 1))
		}
	}()
	ended := map[int32]bool{}
	for len(ended) < count {
		response, err := scl.ParseResponse(wire.Line())
		if err != nil || ended[response.ID] {
			t.Fatalf("%v came after its final response (%v)", response, err)
		}
		if response.Type.Final() {
			ended[response.ID] = true
		}
	}
	wire.Send("999 logout\n")
	wire.Expect("999 A", "999 :")
	if rest, err := io.ReadAll(wire.In); err != nil || len(rest) > 0 {
		t.Errorf("after logout: %q, %v", rest, err)
	}
}

func TestLoginWithAPortAnswersOnASecondSocket(t *testing.T) {
	rig := start(t)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	commands := rig.Connect()
	login := fmt.Sprintf("login user=pi role=pi port=%d password=", listener.Addr().(*net.TCPAddr).Port)
	commands.Send("1 " + login + "wrong\n")
	commands.Expect("1 A", "1 F …")

	commands.Send("2 " + login + enginetest.Password + "\n3 get list=role\n")
	conn, err := listener.Accept() // had the failed login called back, this would accept that connection
	if err != nil {
		t.Fatal(err)
	}
	enginetest.NewWire(t, conn).Expect("2 A", "2 :", "3 A", `3 : role="pi"`)
	_ = conn.Close()
	if rest, err := io.ReadAll(commands.In); err != nil || len(rest) > 0 {
		t.Errorf("the first socket carried %q, %v; it should just close with the second", rest, err)
	}
}

func TestALostConnectionEndsItsCommandsAndRaisesAnAlert(t *testing.T) {
	rig := start(t)
	md := rig.Login("md")
	alerts := md.Begin("subscribe list=all_alerts source=mccs")
	pi := rig.Login("pi")
	pi.Begin("subscribe list=coord.file")
	_ = pi.Close()
	if received := alerts.Next().Text; !enginetest.Matches("…INFO ¦ mccs ¦ ID=CONNECTION_LOST…session_pi_pi_1: closed without logout…", received) {
		t.Errorf("received %s", received)
	}
	if left := md.Text("all_commands") + md.Text("sessions"); strings.Contains(left, "session_pi") {
		t.Errorf("left behind: %s", left)
	}
}

func TestTheUsersOwnFileSetsOptionsAndSendsCommands(t *testing.T) {
	rig := start(t)
	rig.WriteFile(config+"PI.xml", "<User showlabels=\"no\">\n<Command>7 alias me=role</Command>\n<Command>get list=$me</Command></User>")
	rig.ConnectAs("pi").Expect("7 A", "7 :", "2000000002 A", `2000000002 : "pi"`)

	quiet := rig.Connect()
	quiet.Send("1 login user=pi role=pi autosend=no password=" + enginetest.Password + "\n2 get list=role\n")
	quiet.Expect("1 A", "1 :", "2 A", `2 : "pi"`)

	rig.WriteFile(config+"gi.xml", "\n<User verbose=\"loud\"/>")
	if alert := rig.Login("gi").Text("alarms_alert_warning"); !strings.Contains(alert, "gi.xml: line 2: verbose: 'loud'") {
		t.Errorf("a faulty file raised %q", alert)
	}
}
