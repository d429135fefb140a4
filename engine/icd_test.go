package engine_test

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// table reads one of the ICD's appendices from testdata.
func table(t *testing.T, name string) (rows []map[string]string) {
	content, err := os.ReadFile("testdata/" + name + ".tsv")
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimSuffix(string(content), "\n"), "\n")
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range strings.Split(line, "\t") {
			row[strings.Split(lines[0], "\t")[i]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}

func describe[Info any](t testing.TB, client *enginetest.Client, command string) (infos []Info) {
	if err := json.Unmarshal([]byte(client.Do(command).Args[0].Value.Text), &infos); err != nil {
		t.Fatal(err)
	}
	return infos
}

func sameLimit(limit *float64, cell string) bool {
	want, err := strconv.ParseFloat(cell, 64)
	return limit == nil && err != nil || limit != nil && *limit == want
}

func hasChoices(choices []scl.Choice, cell string) bool {
	for entry := range strings.SplitSeq(cell, "|") {
		number, name, _ := strings.Cut(entry, ":")
		value, _ := strconv.ParseInt(number, 0, 64)
		if entry != "" && !slices.ContainsFunc(choices, func(c scl.Choice) bool { return c.Value == value && strings.EqualFold(c.Name, name) }) {
			return false
		}
	}
	return true
}

func sameUnits(declared, cell string) bool {
	return declared == cell || declared == "" && slices.Contains([]string{"N/A", "none", "TBD", "unity", "appropriate coordinate units"}, cell)
}

func TestEveryItemOfAppendixBIsDeclaredAsThereAndServed(t *testing.T) {
	dict, _ := dictionary.Builtin()
	client := enginetest.Start(t, engine.Config{}).Login("to")
	client.Do("coord.position name=star(ra=1 dec=2)")
	declared := strings.NewReplacer("<session>", "session", "<connection>", "ta.cmd_socket", "ANY", "any")
	served := strings.NewReplacer("<session>", client.Text("session_name"), "<connection>", "wvm_if.wvm_manager", "coord.pos.ANY", "coord.pos.star")
	count := 0
	for _, row := range table(t, "housekeeping") {
		if row["removed"] != "" {
			continue
		}
		count++
		source, below, _ := strings.Cut(declared.Replace(row["path"]), ".")
		def := dict.Sources[source].Child(below)
		if def == nil || string(def.Rep) != row["rep"] || !sameUnits(def.Units, row["units"]) || def.Format != row["format"] ||
			!sameLimit(def.Low, row["low"]) || !sameLimit(def.High, row["high"]) || !hasChoices(def.Choices, row["enum"]) || def.Description == "" {
			t.Errorf("%v is declared as %+v", row, def)
		}
		// Nod beams and dither points exist once they are defined, and have their own tests.
		if path := served.Replace(row["path"]); !strings.Contains(path, "ANY") && client.Text(path) == "NotFound" {
			t.Errorf("%s is not served", path)
		}
	}
	if count != 2004 {
		t.Errorf("checked %d items", count)
	}
}

func TestEveryCommandOfAppendixAIsDeclaredAsThereAndHasHelp(t *testing.T) {
	client := enginetest.Start(t, engine.Config{}).Login("to")
	vocabulary := scl.Vocabulary{Commands: describe[scl.CommandInfo](t, client, "dictionary.commands")}
	names := strings.NewReplacer("<commandable>", "nod", "[session.]", "session.", "rien", "forcast")
	for _, row := range table(t, "commands") {
		name := names.Replace(row["command"])
		info, found := vocabulary.Command(name)
		if !found || info.Open != (row["argument"] == "ANY") {
			t.Errorf("%s is declared as %+v", name, info)
		}
		if row["argument"] == "" || info.Open {
			client.Do("help command=" + name)
			continue
		}
		client.Do(fmt.Sprintf("help command=%s argument=%s", name, row["argument"]))
		a := info.Arguments[slices.IndexFunc(info.Arguments, func(a scl.ArgumentInfo) bool { return a.Name == row["argument"] })]
		// Where the ICD gives no limit we may; and a STRING has only its choices.
		limited := func(limit *float64, cell string) bool { return cell == "" || sameLimit(limit, cell) }
		if a.Rep != "STRING" && (!sameUnits(a.Units, row["units"]) || !limited(a.Low, row["low"]) || !limited(a.High, row["high"])) ||
			a.Rep != "BOOL4" && (string(a.Rep) != row["rep"] || !hasChoices(a.Choices, row["enum"])) ||
			row["default_type"] == "FIXED" && !strings.EqualFold(a.Default, row["default_value"]) {
			t.Errorf("%v is declared as %+v", row, a)
		}
	}
}

func TestEveryAlertOfAppendixGIsDeclaredWithItsText(t *testing.T) {
	dict, _ := dictionary.Builtin()
	for _, row := range table(t, "alerts") {
		text := strings.NewReplacer("‘", "'", "’", "'").Replace(row["message"])
		if !slices.ContainsFunc(dict.Alerts, func(a dictionary.Alert) bool {
			pattern := strings.NewReplacer(": {}", ":…", "{}", "…")
			return a.Source == row["subsystem"] && a.Severity.String() == row["severity"] && a.IsAlert &&
				enginetest.Matches(pattern.Replace(a.ID), row["id"]) && enginetest.Matches(pattern.Replace(a.Text), text)
		}) {
			t.Errorf("%v is not declared", row)
		}
	}
}

func TestEveryRoleIsRefusedExactlyWhatThePermissionsLeaveOut(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	commands := describe[scl.CommandInfo](t, rig.Login("md"), "dictionary.commands")
	onlookers := []string{"epo", "facil", "visitor", "gi"}
	harmless := strings.Fields("alive cancel help set status list alias unalias comment get login logout revision subscribe watch explain commands items footprints plans history runs pause play seek speed")
	harmless = append(harmless, strings.Fields("files download export preview visibility setup stars seq_files seq_check seq_wait")...) // of plan
	harmless = append(harmless, "reserved")                                                                                             // of control
	harmless = append(harmless, "find")                                                                                                 // of sky
	harmless = append(harmless, "show", "debrief", "debriefs", "join")                                                                  // of checklist and drill
	for _, role := range enginetest.Roles {
		client := rig.Login(role)
		for _, info := range commands {
			allowed := slices.Contains(info.Roles, role)
			if _, verb, _ := strings.Cut(info.Name, "."); allowed && slices.Contains(onlookers, role) && !slices.Contains(harmless, verb) {
				t.Errorf("%s may use %s", role, info.Name)
			}
			// The bad option is checked after permission, and keeps the command from running.
			response, _ := client.Client.Do(t.Context(), info.Name+" showunits=perhaps")
			if refused := response.Type == scl.Failed && strings.HasPrefix(response.Message(), "Insufficient permission"); refused == allowed {
				t.Errorf("%s, %s: %s", role, info.Name, response)
			}
		}
	}
	for _, item := range describe[scl.ItemInfo](t, rig.Login("md"), "dictionary.items") {
		if slices.Contains(item.SettableBy, "epo") && !strings.HasPrefix(item.Path, "session_") && item.Path != "coord.comment" && item.Path != "coord.file" {
			t.Errorf("epo may set %s", item.Path)
		}
	}
}

func TestStaffCanEditThePermissionsAndASlipIsNamed(t *testing.T) {
	const file = "modstor/mccs/config/permissions.xml"
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(file, `<Permissions><Role name="gi" classes="monitor" allow="coord.pos*" deny="session.watch"/></Permissions>`)
	rig.Restart()
	gi := rig.Login("gi")
	gi.Do("coord.position name=mine(ra=1 dec=2)")
	gi.Refuses("watch trigger=coord.lst", scl.Failed, "Insufficient permission")
	gi.Refuses("comment text=hello", scl.Failed, "Insufficient permission")

	_ = rig.Close()
	rig.WriteFile(file, "<Permissions>\n<Role name=\"gi\" deny=\"ta_pos.got\"/></Permissions>")
	if _, err := engine.Start(rig.Config); err == nil || !strings.Contains(err.Error(), "permissions.xml: line 2: no command matches 'ta_pos.got'") {
		t.Errorf("started with %v", err)
	}
}

func TestARememberedDefaultIsSharedAndOutlivesTheEngine(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.Login("to").Do("coord.position name=star(ra=1 dec=2) action=error")
	rig.Login("pi").Refuses("coord.position name=star(ra=1 dec=3)", scl.BadValue, "star")
	rig.Restart()
	if got := rig.Login("pi").Text("coord.position.action"); got != "error" {
		t.Errorf("the default is %s", got)
	}
}
