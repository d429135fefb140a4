package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// mccs runs the program with some input, and returns what it printed.
func mccs(t *testing.T, input string, args ...string) (string, error) {
	var out strings.Builder
	root := rootCommand()
	root.SetArgs(args)
	root.SetIn(strings.NewReader(input))
	root.SetOut(&out)
	root.SilenceUsage, root.SilenceErrors = true, true
	err := root.ExecuteContext(t.Context())
	return out.String(), err
}

// serve runs "mccs serve" until the test ends, and then makes the account hipo.
func serve(t *testing.T) (folder, address string) {
	folder = filepath.Join(t.TempDir(), "données du vol")
	ctx, stop := context.WithCancel(context.Background())
	output, out := io.Pipe()
	root := rootCommand()
	root.SetArgs([]string{"serve", "--data", folder, "--listen", "127.0.0.1:0"})
	root.SetOut(out)
	ended := make(chan error, 1)
	go func() {
		err := root.ExecuteContext(ctx)
		ended <- err
		out.CloseWithError(err)
	}()
	t.Cleanup(func() {
		stop()
		if <-ended != nil {
			t.Error("serve ended with an error")
		}
	})
	line, err := bufio.NewReader(output).ReadString('\n')
	address, ready := strings.CutPrefix(strings.TrimSpace(line), "listening on ")
	if !ready {
		t.Fatalf("serve printed %q, %v", line, err)
	}
	if _, err := mccs(t, "Secret-9\r\n", "user", "add", "HIPO", "--role", "instrument", "--password-stdin", "--data", folder); err != nil {
		t.Fatal(err)
	}
	return folder, address
}

func expectError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want an error with %q", err, words)
	}
}

func TestASecondEngineSaysWhatIsInItsWay(t *testing.T) {
	folder, address := serve(t)
	_, err := mccs(t, "", "serve", "--data", folder, "--listen", "127.0.0.1:0")
	expectError(t, err, "choose another folder with --data")
	_, err = mccs(t, "", "serve", "--data", t.TempDir(), "--listen", address)
	expectError(t, err, "choose another with --listen")
	_, err = mccs(t, "", "serve", "--data", t.TempDir(), "--parked", "95,0,0,0")
	expectError(t, err, "latitude from -90 to 90")
}

func TestAccountsChangeWhileTheEngineRuns(t *testing.T) {
	folder, address := serve(t)
	user := func(input string, args ...string) (string, error) {
		return mccs(t, input, append(append([]string{"user"}, args...), "--data", folder)...)
	}
	login := func(password string) error {
		_, err := mccs(t, password+"\n", "scl", "--connect", address, "--user", "hipo", "--role", "instrument", "--password-stdin")
		return err
	}
	_, err := user("x\n", "add", "ann", "--role", "pilot", "--password-stdin")
	expectError(t, err, "'pilot' is not a role")
	_, err = user("\n", "add", "ann", "--role", "to", "--password-stdin")
	expectError(t, err, "a password has 1 to")
	if _, err := user("Two \"words\"\n", "passwd", "hipo", "--password-stdin"); err != nil || login(`Two "words"`) != nil {
		t.Errorf("the new password does not work: %v", err)
	}
	expectError(t, login("Secret-9"), "login failed")
	stored, _ := os.ReadFile(filepath.Join(folder, "modstor", "mccs", "config", "users.xml"))
	if list, _ := user("", "list"); list != "hipo\tinstrument\n" || strings.Contains(string(stored), "words") {
		t.Errorf("listed %q, stored %s", list, stored)
	}
	_, _ = user("", "remove", "hipo")
	expectError(t, login(`Two "words"`), "login failed")
}

func TestAScriptStopsAtTheLineThatFails(t *testing.T) {
	_, address := serve(t)
	script := "\ufefflogin user=hipo role=instrument password=Secret-9\r\n# a note\r\n5 subscribe list=coord.si.integ &\r\n6 coord.set si.integ=1\r\n" +
		"7 cancel cmdid=5\r\n8 coord.set si.integ=x\r\n9 get list=role\r\n"
	out, err := mccs(t, script, "scl", "--connect", address)
	expectError(t, err, "standard input, line 6: coord.set si.integ=x: si.integ: 'x' is not a number")
	if !strings.Contains(out, "5 I coord.si.integ=1\n6 :\n5 #\n7 #\n8 E") || strings.Contains(out, "9 :") {
		t.Errorf("printed\n%s", out)
	}
}

func TestCheckDescribesAFileOrNamesItsFault(t *testing.T) {
	out, err := mccs(t, "", "check", "--json", "../../assets/instruments/fifi_ls_data.xml")
	if err != nil || !strings.HasPrefix(out, `{"kind":"instrument","name":"fifi_ls","modes":[{"name":"blue","width_arcsec":30,"height_arcsec":30`) {
		t.Errorf("printed %s, %v", out, err)
	}
	for name, c := range map[string][2]string{"a.scl": {"get list=time\nget list=[", "a.scl: line 2"}, "b.txt": {"hello", "b.txt is none of these"}, "c.xml": {"", "empty"}} {
		path := filepath.Join(t.TempDir(), name)
		_ = os.WriteFile(path, []byte(c[0]), 0o600)
		_, err := mccs(t, "", "check", path)
		expectError(t, err, c[1])
	}
}

func TestAScriptFollowsThePasswordOnStandardInput(t *testing.T) {
	_, address := serve(t)
	script := strings.Repeat("get list=role\n", 400) // longer than a buffer
	out, err := mccs(t, "Secret-9\n"+script, "scl", "--connect", address, "--user", "hipo", "--role", "instrument", "--password-stdin")
	if answered := strings.Count(out, "instrument"); err != nil || answered != 400 {
		t.Errorf("%d of 400 commands were answered: %v", answered, err)
	}
}
