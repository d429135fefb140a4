package main

import (
	"bufio"
	"encoding/csv"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/scl"
)

var awkwardComments = []string{`=HYPERLINK(1)`, `<script>alert(1)</script>`, `007`, `cold, é; dry`}

// recordFlight flies for four seconds, with a comment in each.
func recordFlight(t *testing.T) (folder string) {
	folder = filepath.Join(t.TempDir(), "vol é")
	running, err := engine.Start(engine.Config{DataDir: folder, Listen: "127.0.0.1:0", Stepped: true, Start: time.Date(2022, 1, 20, 5, 0, 0, 0, time.UTC), Parked: &engine.Parked{LatitudeDeg: 34.5}})
	if err != nil {
		t.Fatal(err)
	}
	client := scl.NewClient(running.Dial())
	do := func(command string) {
		if _, err := client.Do(t.Context(), command); err != nil {
			t.Fatalf("%s: %v", command, err)
		}
	}
	do("login user=ada role=md")
	do("sim.fault name=ta_disconnect")
	for _, text := range awkwardComments {
		running.Advance(time.Second)
		do(`comment text="` + text + `"`)
	}
	do("ta.confirm list=ta_alarm_error")
	_ = client.Close()
	if err := running.Close(); err != nil {
		t.Fatal(err)
	}
	return folder
}

func expectOutput(t *testing.T, want string, args ...string) string {
	t.Helper()
	out, err := mccs(t, "", args...)
	if err != nil || !strings.Contains(out, want) {
		t.Errorf("%v gave %v, and not %q:\n%.2000s", args, err, want, out)
	}
	return out
}

func TestArkExportsAndReportsKeepTextAsText(t *testing.T) {
	folder, out := recordFlight(t), t.TempDir()
	expectOutput(t, "2022-01-20T05:00:00Z", "ark", "runs", "--data", folder)
	expectOutput(t, `2022-01-20T05:00:03.000Z coord.comment value="007"`, "ark", "dump", folder, "--items", "coord.comment")
	text := expectOutput(t, "", "ark", "export", folder, "--items", "coord.comment,das.gps_1_10hz.gps_lat", "--from", "2022-01-20 05:00:01", "--to", "2022-01-20T05:00:04Z")
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	rows = slices.DeleteFunc(rows, func(row []string) bool { return row[1] == "" })
	const want = "[[time coord.comment] [2022-01-20T05:00:01.000Z '=HYPERLINK(1)] [2022-01-20T05:00:02.000Z <script>alert(1)</script>] " +
		"[2022-01-20T05:00:03.000Z '007] [2022-01-20T05:00:04.000Z cold, é; dry]]"
	for i := range rows {
		rows[i] = rows[i][:2]
	}
	if fmt.Sprint(rows) != want || !strings.Contains(text, ",34.5") {
		t.Errorf("%v:\n%s", err, text)
	}
	expectOutput(t, "Z,'007,34.5", "ark", "export", folder, "--items", "coord.comment,das.gps_1_10hz.gps_lat", "--hold", "--from", "2022-01-20T05:00:03.2Z")
	_, err = mccs(t, "", "ark", "export", folder, "--items", "coord.lts")
	expectError(t, err, "coord.lst")

	page := filepath.Join(out, "report.html")
	expectOutput(t, "wrote", "ark", "report", folder, "-o", page)
	html, _ := os.ReadFile(page)
	for _, want := range []string{"&lt;script&gt;alert(1)&lt;/script&gt;", "05:00:04 by ada", "SIMULATED", "Research Hours", "The link to the telescope is lost"} {
		if !strings.Contains(string(html), want) || strings.Contains(string(html), "<script") {
			t.Errorf("the report lacks %s, or has a script", want)
		}
	}
	_, err = mccs(t, "", "ark", "report", folder, "-o", page)
	expectError(t, err, "already exists")

	table := filepath.Join(out, "table.fits")
	expectOutput(t, "wrote", "ark", "export", folder, "--items", "coord.comment,das.gps_1_10hz.gps_lat,coord.q_irf_to_erf", "-o", table)
	expectOutput(t, "wrote 1 frames", "ark", "export", folder, "--frames", "wfi", "-o", out)
	frames, _ := filepath.Glob(filepath.Join(out, "wfi_*.fits"))
	if exec.Command("/usr/bin/python3", "-c", "import astropy").Run() != nil {
		t.Skip("Astropy is not installed")
	}
	const script = `import sys, numpy
from astropy.io import fits
t = fits.getdata(sys.argv[1])
print([c for c in t.field(1) if c][2], round(float(numpy.nanmax(t.field(2))), 2), t.field(3).shape[1], t.field(0)[0], fits.getdata(sys.argv[2]).shape)`
	if got, err := exec.Command("/usr/bin/python3", "-c", script, table, frames[0]).CombinedOutput(); strings.TrimSpace(string(got)) != "007 34.5 4 1642654800.0 (1024, 1024)" {
		t.Errorf("Astropy read %s: %v", got, err)
	}
}

func TestArkVerifyFindsEachKindOfDamage(t *testing.T) {
	folder := recordFlight(t)
	expectOutput(t, "checked", "ark", "verify", folder)
	paths, _ := filepath.Glob(filepath.Join(folder, "archive/ark/*.das.*"))
	expectOutput(t, `"source":"das"`, "check", "--json", paths[0])
	expectOutput(t, `"kind":"archive_index"`, "check", "--json", filepath.Join(folder, "archive/archiver_index.csv"))
	sound, _ := os.ReadFile(paths[0])
	flipped := slices.Clone(sound)
	flipped[len(flipped)-1] ^= 1 // in the ender's time, where only the checksum can see it
	for want, content := range map[string][]byte{"checksum": flipped, "ends inside": sound[:len(sound)-20], "the index says": sound[:len(sound)-16], "missing": nil} {
		_ = os.Remove(paths[0])
		if content != nil {
			_ = os.WriteFile(paths[0], content, 0o600)
		}
		if out, err := mccs(t, "", "ark", "verify", folder); err == nil || !strings.Contains(out, want) {
			t.Errorf("want %q; got %v:\n%s", want, err, out)
		}
	}
	_ = os.Remove(paths[0])
	expectOutput(t, "archiver_index.csv lists", "ark", "index", folder)
	expectOutput(t, "checked", "ark", "verify", folder)
}

// TestServeAsAChildProcess is the engine that the next test kills.
func TestServeAsAChildProcess(t *testing.T) {
	folder := os.Getenv("MCCS_TEST_SERVE")
	if folder == "" {
		t.Skip("another test starts this one")
	}
	root := rootCommand()
	root.SetArgs([]string{"serve", "--data", folder, "--listen", "127.0.0.1:0"})
	t.Fatal(root.ExecuteContext(t.Context()))
}

func TestAKilledEngineLosesAtMostASecondAndEveryFileOpens(t *testing.T) {
	folder := t.TempDir()
	if _, err := mccs(t, "Secret-9", "user", "add", "ada", "--role", "epo", "--password-stdin", "--data", folder); err != nil {
		t.Fatal(err)
	}
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestServeAsAChildProcess$")
	child.Env = append(os.Environ(), "MCCS_TEST_SERVE="+folder)
	output, _ := child.StdoutPipe()
	if err := child.Start(); err != nil {
		t.Fatal(err)
	}
	line, _ := bufio.NewReader(output).ReadString('\n')
	client, err := scl.Dial(t.Context(), strings.TrimPrefix(strings.TrimSpace(line), "listening on "))
	if err != nil {
		t.Fatal(err)
	}
	defer client.Close()
	var reached time.Time
	for _, command := range []string{"login user=ada role=epo password=Secret-9", "subscribe list=[time] interval=100 duration=4", "get list=[time]"} {
		response, err := client.Do(t.Context(), command)
		if err != nil {
			t.Fatalf("%s: %v", command, err)
		}
		now, _ := response.Args.Get("time")
		reached, _ = time.Parse(scl.TimeLayout, now.Text)
	}
	_ = child.Process.Kill()
	_ = child.Wait()

	if out, _ := mccs(t, "", "ark", "verify", folder); !strings.Contains(out, "has no ender") || strings.Count(out, "DAMAGED") != strings.Count(out, "the file ends inside") {
		t.Errorf("verify says:\n%s", out)
	}
	rows := strings.Fields(expectOutput(t, "", "ark", "export", folder, "--items", "coord.lst"))
	stamp, _, _ := strings.Cut(rows[len(rows)-1], ",")
	if last, err := time.Parse(scl.TimeLayout, stamp); err != nil || reached.IsZero() || reached.Sub(last) > time.Second {
		t.Errorf("it was killed at %v, and its last record is of %s", reached, stamp)
	}
}
