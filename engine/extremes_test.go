package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

var (
	extremeNumbers = []string{"0", "-1", "1e308", "-1e308", "1e-300", "2147483647", "nan", "[]", "[0 0]", "[1e308 1e308]", "[0 0 0 0]"}
	extremeTexts   = []string{`""`, "[]", `" "`, ".", "x(ra=1e308 dec=90)", "x(ra=0 dec=90 ra_year=1e308 epoch=1e308)", "x(x=1e308 y=0 coord_sys=sirf)"}
)

// plainValue returns a value of an argument's type.
func plainValue(a scl.ArgumentInfo) string {
	switch _, count := a.Layout(); {
	case len(a.Choices) > 0:
		return a.Choices[0].Name
	case a.Rep == "STRING":
		return "sibs"
	case count > 1:
		return "[" + strings.Repeat("1 ", count) + "]"
	}
	return "1"
}

// distinctCommands leaves out the copies of what commandables share.
func distinctCommands(t testing.TB, client *enginetest.Client) (infos []scl.CommandInfo) {
	seen := map[string]bool{}
	for _, info := range describe[scl.CommandInfo](t, client, "dictionary.commands") {
		_, verb, _ := strings.Cut(info.Name, ".")
		if key := verb + info.Description; !seen[key] {
			seen[key], infos = true, append(infos, info)
		}
	}
	return infos
}

// withRequired returns a command with plain values for what it requires, but one argument.
func withRequired(info scl.CommandInfo, but string) string {
	line := info.Name
	for _, a := range info.Arguments {
		if a.Required && a.Name != but {
			line += fmt.Sprintf(" %s=%s", a.Name, plainValue(a))
		}
	}
	return line
}

// The rig also fails the test for a panic in a later step.
func TestNoExtremeValueOfAnyArgumentCausesAPanic(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	for _, info := range distinctCommands(t, md) {
		if strings.HasPrefix(info.Name, "accounts.") { // hashing is slow on purpose
			continue
		}
		for _, a := range info.Arguments {
			values := extremeNumbers
			if a.Rep == "STRING" {
				values = extremeTexts
			}
			for _, value := range values {
				line := fmt.Sprintf("%s %s=%s", withRequired(info, a.Name), a.Name, value)
				pending := md.Begin(line)
				if !pending.Ended() {
					rig.Advance(3 * mission.Tick)
				}
				if message := pending.Cancel().Message(); strings.Contains(message, "internal error") || strings.Contains(message, "%!") {
					t.Errorf("%s: %s", line, message)
				}
			}
		}
	}
	md.Refuses("ta_pos.rewind beam=4", scl.BadValue, "not one of off, midpoint")
	md.Refuses("subscribe list=all_alerts level=4", scl.BadValue, "not one of fatal")
}
