package gateway_test

import (
	"strings"
	"testing"
	"time"
)

func TestAProcedureCannotMoveATelescopeThatAnotherUserHolds(t *testing.T) {
	s := newSite(t, "")
	s.WriteFile(folder+"procedures/c_point.scl", "coord.position name=remote(ra=3 dec=24)\n")
	p := s.commander()
	s.md.Do("control.take")
	p.expectResponse(p.procedure("c_point", ""), -2, "FOT has been notified")
	s.md.Do("ecs.approve job=rpr1")
	s.Advance(time.Second)
	s.md.Reads("coord.pos.remote.ra", "NotFound")
	if !strings.Contains(s.Log("cmdlog"), "md holds control of the telescope, so coord.position is refused") {
		t.Error("the procedure's command was not refused")
	}
}
