package engine_test

import (
	"cmp"
	"fmt"
	"go/ast"
	"io/fs"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// effectsTable explains its own form in its first lines.
const effectsTable = "testdata/effects.txt"

// effectRow is one line of the table.
type effectRow struct {
	place string
	// covers holds "COMMAND ARGUMENT" or "set ITEM" for each thing that the row accounts for.
	covers []string
	kind   string
	fields []string
}

// effectGroup holds the rows that share an engine, in their order.
type effectGroup struct {
	name string
	rows []effectRow
}

// effectFields is how many fields follow each kind of row.
var effectFields = map[string]int{"do": 1, "test": 1, "read": 1, "refused": 2, "says": 2, "shows": 4}

func readEffects(t *testing.T) (groups []effectGroup) {
	text, err := os.ReadFile(effectsTable)
	if err != nil {
		t.Fatal(err)
	}
	for i, line := range strings.Split(string(text), "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		if name, found := strings.CutPrefix(line, "== "); found {
			groups = append(groups, effectGroup{name: name})
			continue
		}
		place := fmt.Sprintf("%s:%d", effectsTable, i+1)
		if len(groups) == 0 {
			t.Fatalf("%s: a row must follow a heading", place)
		}
		cameras := []string{"ta_fpi"}
		if strings.Contains(line, "CAMERA") {
			cameras = append(cameras, "ta_ffi", "ta_wfi")
		}
		group := &groups[len(groups)-1]
		for _, camera := range cameras {
			group.rows = append(group.rows, parseEffect(t, place, strings.ReplaceAll(line, "CAMERA", camera)))
		}
	}
	return groups
}

func parseEffect(t *testing.T, place, line string) effectRow {
	fields := strings.Split(line, " | ")
	if fields[0] == "do" {
		fields = slices.Insert(fields, 0, "-")
	}
	if len(fields) < 3 || len(fields)-2 != effectFields[fields[1]] {
		t.Fatalf("%s: the kind of row is unknown, or has another number of fields", place)
	}
	row := effectRow{place: place, kind: fields[1], fields: fields[2:]}
	names := strings.Fields(fields[0])
	for _, name := range names[1:] {
		row.covers = append(row.covers, names[0]+" "+name)
	}
	return row
}

// inputsOf lists every argument and settable item, in the form of effectRow.covers.
func inputsOf(dict *dictionary.Dictionary) map[string]bool {
	inputs := map[string]bool{}
	for name, commandable := range dict.Commandables {
		for _, command := range commandable.Commands {
			for _, argument := range command.Arguments {
				inputs[name+"."+command.Name+" "+argument.Name] = true
			}
		}
	}
	for name, source := range dict.Sources {
		for path, item := range source.Items() {
			// These become settable when an instrument is mounted.
			ofInstrument := name == dictionary.Instrument && (strings.HasPrefix(path, "rien_mode_1.") || strings.HasPrefix(path, "si_config."))
			if item.SetClass != "" || ofInstrument {
				inputs["set "+name+"."+path] = true
			}
		}
	}
	return inputs
}

func TestTheTableOfEffectsHasEveryArgumentAndSettableItem(t *testing.T) {
	dict, err := dictionary.Builtin()
	if err != nil {
		t.Fatal(err)
	}
	tests := map[string]bool{}
	for _, file := range sourceFiles(t) {
		for _, declaration := range file.Decls {
			if function, ok := declaration.(*ast.FuncDecl); ok && file.isTest() {
				tests[function.Name.Name] = strings.HasPrefix(function.Name.Name, "Test")
			}
		}
	}
	inputs := inputsOf(dict)
	lacking := maps.Clone(inputs)
	for _, group := range readEffects(t) {
		for _, row := range group.rows {
			if row.kind == "test" && !tests[row.fields[0]] {
				t.Errorf("%s: there is no %s", row.place, row.fields[0])
			}
			for _, input := range row.covers {
				if !inputs[input] {
					t.Errorf("%s: the dictionary has no %s", row.place, input)
				}
				delete(lacking, input)
			}
		}
	}
	for _, input := range slices.Sorted(maps.Keys(lacking)) {
		t.Errorf("%s needs a row for: %s", effectsTable, input)
	}
}

func TestEveryArgumentAndSettableItemHasItsEffectOrIsRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries every command; make test runs it")
	}
	for _, group := range readEffects(t) {
		rows := slices.DeleteFunc(group.rows, func(row effectRow) bool { return row.kind == "test" || row.kind == "read" })
		if len(rows) == 0 {
			continue
		}
		t.Run(group.name, func(t *testing.T) {
			t.Parallel()
			rig := enginetest.Start(t, engine.Config{})
			runner := effectRunner{rig, rig.Login("md")}
			for _, row := range rows {
				if err := runner.check(row); err != nil {
					t.Errorf("%s: %s: %v", row.place, strings.Join(row.covers, ", "), err)
				}
			}
		})
	}
}

type effectRunner struct {
	rig    *enginetest.Rig
	client *enginetest.Client
}

// effectResult is what the last command of a script gave.
type effectResult struct {
	final scl.Response
	// responses holds the text of every response, without the command's number. If a command ran
	// in the background, they are its responses.
	responses string
	seconds   float64
	// alerts are those of the whole script.
	alerts string
}

func (r effectRunner) check(row effectRow) error {
	if row.kind == "shows" {
		return r.compare(row.fields[0], row.fields[1], row.fields[2], row.fields[3])
	}
	result, err := r.run(row.fields[0], row.kind == "refused")
	switch {
	case err != nil || row.kind == "do":
		return err
	case row.kind == "refused" && result.final.Type == scl.Success, !strings.Contains(result.final.Message(), row.fields[1]):
		return fmt.Errorf("answered %s, want %s with %q", result.final, row.kind, row.fields[1])
	}
	return nil
}

// compare runs a script with two values. Without expected results, it then runs the first value
// again, so that neither the passing of time nor the repetition can pass for an effect.
func (r effectRunner) compare(script, observed string, cases ...string) error {
	observed, margin, _ := strings.Cut(observed, " ±")
	tolerance, err := strconv.ParseFloat(cmp.Or(margin, "1e-9"), 64)
	if err != nil {
		return err
	}
	if !strings.Contains(cases[0], " -> ") || !strings.Contains(cases[1], " -> ") {
		cases = append(cases, cases[0])
	}
	var seen []string
	for _, field := range cases {
		value, want, expected := strings.Cut(field, " -> ")
		result, err := r.run(strings.ReplaceAll(script, "$", value), observed == "reply")
		if err != nil {
			return err
		}
		got := r.observe(observed, result)
		if expected && !fitsEffect(got, want, tolerance) {
			return fmt.Errorf("with %s, %s is %.300q, want %s", value, observed, got, want)
		}
		seen = append(seen, got)
	}
	_, secondWant, expected := strings.Cut(cases[1], " -> ")
	if sameEffect(seen[0], seen[1], tolerance) || expected && fitsEffect(seen[0], secondWant, tolerance) {
		return fmt.Errorf("%s does not tell the values apart: %.300q", observed, seen)
	}
	if len(seen) > 2 && !sameEffect(seen[0], seen[2], tolerance) {
		return fmt.Errorf("%s changes by itself: %.300q", observed, seen)
	}
	return nil
}

func sameEffect(a, b string, tolerance float64) bool {
	x, errA := strconv.ParseFloat(a, 64)
	y, errB := strconv.ParseFloat(b, 64)
	return a == b || errA == nil && errB == nil && math.Abs(x-y) <= tolerance
}

func fitsEffect(got, want string, tolerance float64) bool {
	if _, err := strconv.ParseFloat(want, 64); err == nil {
		return sameEffect(got, want, tolerance)
	}
	if unwanted, found := strings.CutPrefix(want, "not "); found {
		return !strings.Contains(got, unwanted)
	}
	return strings.Contains(got, want)
}

// run carries out a script. Each command must succeed, except perhaps the last.
func (r effectRunner) run(script string, lastMayFail bool) (result effectResult, err error) {
	alerts := r.rig.WatchAlerts()
	var background *enginetest.Pending
	steps := strings.Split(script, "; ")
	for i, step := range steps {
		if span, found := strings.CutPrefix(step, "wait "); found {
			wait, err := time.ParseDuration(span)
			if err != nil {
				return result, err
			}
			r.rig.Advance(wait)
			continue
		}
		if command, found := strings.CutSuffix(step, " &"); found {
			background = r.client.Begin(command)
			continue
		}
		command, mayFail := strings.CutPrefix(step, "try ")
		result = r.finish(command)
		mayFail = mayFail || lastMayFail && i == len(steps)-1
		if result.final.Type != scl.Success && !mayFail {
			err = fmt.Errorf("%s answered %s", command, result.final)
			break
		}
	}
	if background != nil {
		result.responses = responsesOf(background, background.Cancel())
	}
	result.alerts = alerts()
	return result, err
}

// finish moves the clock only while the command's handler waits for it, so that the time taken
// does not depend on the speed of the machine.
func (r effectRunner) finish(command string) (result effectResult) {
	const stride = 100 * time.Millisecond
	const maxSeconds = 600
	name, _, _ := strings.Cut(command, " ")
	pending := r.client.Begin(command)
	for r.rig.IsWaiting(name) && result.seconds < maxSeconds {
		r.rig.Advance(stride)
		result.seconds += stride.Seconds()
	}
	result.final = pending.Await()
	result.responses = responsesOf(pending, result.final)
	return result
}

func responsesOf(pending *enginetest.Pending, final scl.Response) string {
	var responses []scl.Response
	for len(pending.Responses) > 0 {
		responses = append(responses, pending.Next())
	}
	var lines []string
	for _, response := range append(responses, final) {
		response.ID = 0
		lines = append(lines, response.String())
	}
	return strings.Join(lines, "\n")
}

func (r effectRunner) observe(observed string, result effectResult) string {
	first, rest, _ := strings.Cut(observed, " ")
	switch {
	case observed == "reply":
		return result.responses
	case observed == "lines":
		return fmt.Sprint(strings.Count(result.responses, "\n") + 1)
	case observed == "seconds":
		return fmt.Sprint(result.seconds)
	case observed == "alerts":
		return result.alerts
	case observed == "files":
		return r.userFiles()
	case first == "log":
		lines := strings.Split(strings.TrimSpace(r.rig.Log(rest)), "\n")
		return lines[len(lines)-1]
	case first == "login":
		return r.tryLogin(strings.Fields(rest))
	case first == "reply":
		i := slices.IndexFunc(result.final.Args, func(field scl.Arg) bool { return field.Key == rest })
		if i < 0 {
			return "absent from " + result.responses
		}
		return result.final.Args[i].Value.Text
	case strings.HasPrefix(rest, "- "):
		return fmt.Sprint(r.client.Float(first) - r.client.Float(rest[2:]))
	}
	response := r.client.Begin("get format=%.17g list=" + observed).Await()
	if response.Type != scl.Success {
		return response.Message()
	}
	return response.Args[0].Value.Text
}

// userFiles returns the names of the text files in the data folder.
func (r effectRunner) userFiles() string {
	var names []string
	err := fs.WalkDir(os.DirFS(r.rig.Config.DataDir), ".", func(name string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(name, ".txt") {
			names = append(names, name)
		}
		return err
	})
	return fmt.Sprint(names, err)
}

// tryLogin takes a user, a role and a password.
func (r effectRunner) tryLogin(account []string) string {
	wire := r.rig.Connect()
	wire.Send(fmt.Sprintf("1 login user=%s role=%s password=%s\n", account[0], account[1], account[2]))
	wire.Expect("1 A")
	if strings.HasPrefix(wire.Line(), "1 :") {
		return "accepted"
	}
	return "refused"
}
