package account_test

import (
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

func TestAShortPasswordWorksWithAWarning(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("md")
	for _, try := range []struct {
		command string
		warns   bool
	}{
		{"accounts.add user=tess role=to password=1234567", true},
		{"accounts.passwd user=tess password=12345678", false},
		{"accounts.passwd user=tess password=x", true},
	} {
		if message := c.Do(try.command).Message(); strings.Contains(message, "easy to guess") != try.warns {
			t.Errorf("%s answers %q", try.command, message)
		}
	}
	wire := rig.Connect()
	wire.Send("1 login user=tess role=to password=x\n")
	wire.Line()
	if answer := wire.Line(); !strings.HasPrefix(answer, "1 :") {
		t.Errorf("the login answers %q", answer)
	}
}
