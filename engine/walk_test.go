package engine_test

import (
	"fmt"
	"maps"
	"net"
	"os"
	"slices"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// walkScript returns the commands of testdata/every_command.scl, spelt out.
func walkScript(t *testing.T, dict *dictionary.Dictionary) (steps []scl.Step) {
	script, err := os.ReadFile("testdata/every_command.scl")
	sink, listenErr := net.ListenPacket("udp", "127.0.0.1:0")
	if err != nil || listenErr != nil {
		t.Fatal(err, listenErr)
	}
	t.Cleanup(func() { _ = sink.Close() })
	stands := map[string][]string{"CAMERA": {"ta_wfi", "ta_ffi", "ta_fpi"}, "EVERY": slices.Sorted(maps.Keys(dict.Sources))}
	for _, step := range scl.SplitScript(strings.ReplaceAll(string(script), "PORT", fmt.Sprint(sink.LocalAddr().(*net.UDPAddr).Port))) {
		prefix, rest, _ := strings.Cut(step.Command, ".")
		if stands[prefix] == nil {
			steps = append(steps, step)
		}
		for _, name := range stands[prefix] {
			step.Command = name + "." + rest
			steps = append(steps, step)
		}
	}
	return steps
}

// The router warns of an argument that its handler never read. So if a script sends
// every argument and gets no warning, every argument is handled.
func TestEveryCommandAndArgumentOfTheICDIsHandled(t *testing.T) {
	dict, _ := dictionary.Builtin()
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile("modstor/mccs/config/settings.toml", "[streaming]\nretransmit_hosts = [\"127.0.0.1\"]\n")
	rig.Restart()
	md := rig.Login("md")
	md.Do("set verbose=normal")

	// Logging in and out have their own tests, in package session.
	used := map[string]bool{"session.logout": true, "session.login": true}
	for _, argument := range []string{"user", "role", "password", "port", "autosend"} {
		used["session.login "+argument] = true
	}
	for _, step := range walkScript(t, dict) {
		markUsed(used, step.Command)
		pending := md.Begin(step.Command)
		if step.Background {
			if final := pending.Cancel(); final.Type != scl.Aborted {
				t.Errorf("line %d: %s\n  answered %s", step.Line, step.Command, final)
			}
			continue
		}
		if final := pending.Finish(); final.Type != scl.Success && !strings.HasPrefix(step.Command, "cancel") {
			t.Errorf("line %d: %s\n  answered %s", step.Line, step.Command, final)
		}
		for len(pending.Responses) > 0 {
			if message := pending.Next().Message(); strings.HasSuffix(message, "= had no effect") {
				t.Errorf("line %d: %s\n  warned that %s", step.Line, step.Command, message)
			}
		}
	}

	for name, commandable := range dict.Commandables {
		for _, command := range commandable.Commands {
			if commandable.Extension || command.Planned {
				continue
			}
			if !used[name+"."+command.Name] {
				t.Errorf("nothing tries %s.%s", name, command.Name)
			}
			for _, argument := range command.Arguments {
				if !argument.Planned && !used[name+"."+command.Name+" "+argument.Name] {
					t.Errorf("nothing tries %s.%s %s=", name, command.Name, argument.Name)
				}
			}
		}
	}
}

// markUsed notes a command and its arguments under each name that could declare it.
func markUsed(used map[string]bool, line string) {
	command, _ := scl.ParseCommand("1 " + line)
	commandable, verb, qualified := strings.Cut(strings.Replace(command.Name, "forcast.", "rien.", 1), ".")
	if !qualified {
		commandable, verb = dictionary.Session, commandable
	}
	for _, name := range []string{commandable + "." + verb, dictionary.Common + "." + verb} {
		used[name] = true
		for _, arg := range command.Args {
			used[name+" "+arg.Key] = true
		}
	}
}
