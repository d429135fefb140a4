package metrics_test

import (
	"fmt"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const (
	second = 1.0 / 3600
	dct    = "metrics.totals.data_collection_time"
)

func TestTheICDsSequence(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 50, Start: time.Unix(1382691945, 0)}) // so that the reports' times are flown
	md, to, si := rig.Login("md"), rig.Login("to"), rig.Login("instrument")
	for _, step := range []struct {
		who     *enginetest.Client
		set     string
		seconds int
	}{
		{md, "obsstat_md=3", 10},
		{to, "obsstat_to=2", 50},
		{to, "obsstat_to=3", 5},
		{si, "obsstat_si=3", 5},
		{si, "si.integ=1", 15},
		{si, "si.integ=21", 21},
		{si, "si.integ=0 si.exptime=30.0 si.utcstart=1382692015.284 si.utcend=1382692050.422", 0},
		{si, "si.integ=11", 5},
		{si, "si.integ=20 si.exptime=18.565 si.utcstart=1382692030.209 si.utcend=1382692055.691", 33},
		{si, "si.integ=10 si.exptime=35.1 si.utcstart=1382692044.682 si.utcend=1382692088.051", 6},
		{si, "obsstat_si=2", 10},
		{to, "obsstat_to=2", 20},
		{md, "obsstat_md=2", 60},
		{md, "obsstat_md=1", 30},
	} {
		step.who.Do("coord.set " + step.set)
		rig.Advance(time.Duration(step.seconds) * time.Second)
		if step.set == "si.integ=11" {
			md.Within("sources_integrating", 2, 0)
		}
	}
	md.Within("research_hours", 240*second, 1e-9)
	md.Within("science_flight_hours", 100*second, 1e-9)
	// The duty cycles are 0.85378, 0.72855 and 0.80933. The first holds for all of
	// its 30 s, and the third for the 37.629 s after that, which gives 30.4544 s.
	md.Within(dct, 60.4544*second, 1e-4*second)
	md.Within("last_duty_cycle", 0.80933, 1e-5)
	md.Within("sources_integrating", 0, 0)
}

func TestOddIntegrations(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 50, Start: time.Unix(1382692990, 0)})
	c := rig.Login("md")
	rig.Advance(11 * time.Second)
	c.Do("coord.set si.integ=20 si.exptime=0 si.utcend=1382692068.805 si.utcstart=1382692063.970")
	c.Within("integrations_aborted", 1, 0)
	c.Do("coord.set si.integ=0 si.exptime=4 si.utcend=1382693000") // the last utcstart is not this one's
	c.Within("last_duty_cycle", 1, 0)
	for _, part := range []string{"si.integ=1", "si.integ=0", "si.exptime=3", "si.utcend=1382693001"} {
		c.Do("coord.set " + part)
	}
	c.Within(dct, 5*second, 1e-9)
	c.Refuses("coord.set si.integ=7", scl.BadValue, "si.integ")
	c.Refuses("coord.set si.integ=0 si.exptime=-1", scl.BadValue, "si.exptime")
	c.Refuses("coord.set si.integ=0 si.exptime=9 boresight=nowhere", scl.BadValue, "nowhere")

	// Ten of these thirty seconds are at fault, and so is all of the next report.
	const now = 1382693001.0
	rig.Advance(10 * time.Second)
	c.Do("coord.set obsstat_si=1")
	c.Do("coord.set si.integ=10 si.exptime=5")
	rig.Advance(10 * time.Second)
	c.Do("coord.set obsstat_si=3")
	rig.Advance(10 * time.Second)
	c.Do(fmt.Sprintf("coord.set si.integ=0 si.exptime=15 si.utcstart=%f si.utcend=%f", now, now+30))
	c.Within(dct, (5+10)*second, 1e-9)
}

func TestTotalsOutliveARestartButNotTheMission(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 50})
	fly := func() *enginetest.Client {
		c := rig.Login("md")
		c.Do("coord.set obsstat_md=3")
		rig.Advance(36 * time.Second)
		c.Do("coord.set si.integ=0 si.exptime=18")
		return c
	}
	fly()
	rig.Restart()
	c := fly()
	c.Within("research_hours", 0.02, 1e-9)
	c.Within(dct, 0.01, 1e-9)

	c.Do("sim.leg")
	rig.Advance(36 * time.Second)
	c.Within("research_hours", 0.03, second)

	rig.WriteFile("modstor/mission_data/mission_id.txt", "2020-12-16_FO_F702\n")
	rig.Restart()
	c = fly()
	c.Within("research_hours", 0.01, 1e-9)
	c.Do("metrics.reset")
	c.Within(dct, 0, 0)
}

func TestOnlyTimeThatWasFlownIsCollected(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 50})
	c := rig.Login("md")
	rig.Advance(time.Minute)
	c.Do("coord.set si.integ=0 si.exptime=99999 si.utcend=5")
	c.Do("coord.set si.integ=0 si.exptime=100 si.utcend=2000000000")
	c.Within(dct, 0, 0)
	c.Within("integrations_completed", 0, 0)
	c.Do("coord.set si.integ=0 si.exptime=99999")
	c.Within(dct, 60*second, 1e-9)

	c.Do("sim.leg") // the clock moves by 0.2 s while this command runs
	rig.Advance(9 * time.Second)
	rig.Restart()
	c = rig.Login("md")
	c.Do("coord.set si.integ=0 si.exptime=99999")
	c.Within(dct, 69.2*second, 1e-9)

	c.Do("sim.leg number=7")
	rig.Advance(9 * time.Second)
	c.Do("coord.set si.integ=0 si.exptime=99999")
	c.Within(dct, 78.4*second, 1e-9)
}
