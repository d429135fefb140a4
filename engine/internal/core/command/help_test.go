package command_test

import (
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestHelpNeedsNoKeywords(t *testing.T) {
	c := enginetest.Start(t, engine.Config{}).Login("md")
	for bare, formal := range map[string]string{
		"help sim.fault":       "help command=sim.fault",
		"HELP  sim.fault name": "help command=sim.fault argument=name",
		"sim.help fault":       "help command=sim.fault",
		"help nod":             "nod.help",
		"help coord.lst":       "help data_item=coord.lst",
	} {
		if got, want := c.Do(bare).Message(), c.Do(formal).Message(); got != want || got == "" {
			t.Errorf("%s answers %q, want %q", bare, got, want)
		}
	}
	c.Refuses("help sim.fualt", scl.BadValue, "sim.fault")
}
