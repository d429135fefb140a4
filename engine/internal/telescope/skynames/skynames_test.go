package skynames_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/astro/solar"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/telescope/skynames"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

func inDegrees(ra, dec float64) sky.Vector { return sky.Direction(ra*sky.Degree, dec*sky.Degree) }

func placeIn(response scl.Response) sky.Vector {
	number := func(key string) float64 {
		value, _ := response.Args.Get(key)
		parsed, _ := strconv.ParseFloat(value.Text, 64)
		return parsed
	}
	return inDegrees(number("ra_deg"), number("dec_deg"))
}

func position(c *enginetest.Client, name string) sky.Vector {
	return inDegrees(15*c.Float("coord.pos."+name+".ra"), c.Float("coord.pos."+name+".dec"))
}

func wantNear(t *testing.T, what string, got, want sky.Vector, arcsec float64) {
	t.Helper()
	apart := got.Separation(want) / sky.Arcsecond
	t.Logf("%s: %.2f arcsec", what, apart)
	if !(apart < arcsec) {
		t.Errorf("%s is off by more than %g arcsec", what, arcsec)
	}
}

func sample(t *testing.T, name string) (string, *ephemeris.Table) {
	text, err := os.ReadFile(sampletest.Path(t, "horizons/"+name))
	if err != nil {
		t.Fatal(err)
	}
	table, err := ephemeris.Parse(string(text))
	if err != nil {
		t.Fatal(err)
	}
	return string(text), table
}

func TestAnyRoleFindsAnObjectByName(t *testing.T) {
	c := enginetest.Start(t, engine.Config{}).Login("visitor")
	// These places are SIMBAD's.
	wantNear(t, "M 57", placeIn(c.Do(`sky.find name="M 57"`)), inDegrees(283.39624, 33.02913), 3)
	wantNear(t, "Vega", placeIn(c.Do("sky.find name=VEGA")), inDegrees(279.234735, 38.783689), 0.1)
	c.Refuses("sky.find name=Betelguese", scl.BadValue, "did you mean 'Betelgeuse'")
	c.Refuses("sky.find name=andromeda", scl.BadValue, "'Andromeda Galaxy'")
	c.Refuses(`sky.find name="NGC 9999"`, scl.BadValue, "did you mean 'NGC ")
	c.Refuses(`sky.find name=""`, scl.BadValue, "try a name such as")
	c.Refuses("sky.find name="+strings.Repeat("x", 81), scl.BadValue, "at most 80")
}

func TestAPlanetIsNotFoundOutsideTheTheorysYears(t *testing.T) {
	mars, _ := solar.Named("mars")
	err := skynames.CheckDate(mars.Table(), time.Date(2070, 1, 1, 0, 0, 0, 0, time.UTC))
	if err == nil || !strings.Contains(err.Error(), "Mars is known only from 1960 to 2059") {
		t.Errorf("the error is %v", err)
	}
}

func TestTheMoonHasItsParallaxAndMoves(t *testing.T) {
	// Horizons gives these places for 30° S, 150° E.
	start := time.Date(2018, 12, 2, 0, 0, 0, 0, time.UTC)
	rig := enginetest.Start(t, engine.Config{Start: start, Speed: 500, Parked: &engine.Parked{LatitudeDeg: -30, LongitudeDeg: 150, AltitudeFt: 33}})
	c := rig.Login("md")
	c.Do("sim.pause")
	wantNear(t, "sky.find", placeIn(c.Do("sky.find name=moon")), inDegrees(185.98865, 2.88277), 5)
	c.Do("coord.position name=luna(cat_name=Moon)")
	rig.Advance(5*time.Minute - time.Duration(c.Float("time")-float64(start.Unix()))*time.Second)
	later := inDegrees(186.01816, 2.86477)
	wantNear(t, "the position", position(c, "luna"), later, 5)
	wantNear(t, "the items", inDegrees(c.Float("sky.bodies.moon_ra"), c.Float("sky.bodies.moon_dec")), later, 5)
}

func TestJupiterAgreesWithHorizons(t *testing.T) {
	_, table := sample(t, "jupiter_pyephem.txt")
	jupiter, _ := solar.Named("jupiter")
	for _, row := range []ephemeris.Row{table.Rows[0], table.Rows[len(table.Rows)-1]} {
		wantNear(t, row.Time.String(), jupiter.At(row.Time).Direction, row.Direction, 2)
	}
}

func TestAPositionTakesItsPlaceFromACatalogue(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("md")
	c.Do("coord.position name=ring(catalog=NGC cat_name=6720)")
	c.Do("coord.position name=p(cat_name=mars)")
	c.Do("coord.position name=star(cat_name=arcturus)")
	rig.Restart()
	c = rig.Login("md")
	rig.Advance(time.Second)
	wantNear(t, "ring", position(c, "ring"), inDegrees(283.39624, 33.02913), 3)
	wantNear(t, "Mars", position(c, "p"), placeIn(c.Do("sky.find name=mars")), 0.1)
	c.Within("coord.pos.star.dec_year", -2000, 2)

	c.Do(`coord.position name=p(cat_name="ring nebula")`)
	wantNear(t, "a new name", position(c, "p"), position(c, "ring"), 0.01)
	c.Refuses("ta_pos.goto pos=p(cat_name=vgea)", scl.BadValue, "'Vega'")
	c.Refuses("coord.position name=q(catalog=messier cat_name=vega)", scl.BadValue, "not in the catalog")
	c.Refuses("coord.position name=q(catalog=2mass cat_name=vega)", scl.BadValue, "no catalog '2mass'")
	c.Refuses("coord.position name=q(cat_name=vega equinox=B1950)", scl.BadValue, "leave equinox out")
	c.Refuses("coord.position name=q(cat_name=mars ra_year=5)", scl.BadValue, "no proper motion")
	// With coordinates, the name is only a label.
	c.Do("coord.position name=q(ra=3 dec=4 cat_name=vega)")
	c.Within("coord.pos.q.ra", 3, 1e-9)
}

func TestElementsGiveTheRowsOfTheirHorizonsFile(t *testing.T) {
	for file, attributes := range map[string]string{
		"ceres_range_astroquery_2022.txt": "semi_major=$A mean_anomaly=$MA",
		"ceres_astroquery_2018.txt":       "period=$PER mean_daily_motion=$N perihelion=$QR epoch_perihelion=$TP",
		"comet_2p_sbpy.txt":               "perihelion=$QR epoch_perihelion=$TP",
		"chiron-position_skyfield.txt":    "perihelion=$QR epoch_perihelion=$TP",
	} {
		text, table := sample(t, file)
		attributes = os.Expand("epoch=$EPOCH ecentricitiy=$EC inclination=$IN ascending=$OM arg_perihelion=$W "+attributes, func(key string) string {
			return regexp.MustCompile(`\b` + key + `= *([\d.]+)`).FindStringSubmatch(text)[1]
		})
		row := table.Rows[len(table.Rows)-1]
		rig := enginetest.Start(t, engine.Config{Start: row.Time, Parked: &engine.Parked{}})
		c := rig.Login("md")
		rig.WriteFile("modstor/mission_data/ephemeris/rows.txt", text)
		c.Do("coord.position name=rows(ephemeris=rows.txt)")
		c.Do("coord.position name=orbit(" + attributes + ")")
		rig.Advance(time.Second)
		wantNear(t, file, position(c, "orbit"), position(c, "rows"), 1)
	}
}

// circle is an orbit in the ecliptic, with no phase.
const circle = "eccentricity=0 inclination=0 ascending=0 lambda_perihelion=40 semi_major=3 "

func TestAnOrbitIsListedSavedAndChecked(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 500})
	c := rig.Login("md")
	c.Do("coord.position name=rock(" + circle + "mean_anomaly=10 epoch=2020.5)")
	c.Do("coord.position name=same(" + circle + "lamda_at_epoch=50 epoch=2459032.625)")
	names, _ := c.Do("coord.list name=rock full=yes").Args.Get("names")
	listed := names.Items[0]
	listed.Text = "listed"
	c.Do("coord.position name=" + listed.String())
	before := position(c, "rock")
	rig.Restart()
	c = rig.Login("md")
	rig.Advance(10 * time.Minute)
	if moved := position(c, "rock").Separation(before) / sky.Arcsecond; moved < 1 || moved > 20 {
		t.Errorf("it moved %.1f arcsec in ten minutes", moved)
	}
	wantNear(t, "same", position(c, "same"), position(c, "rock"), 0.01)
	wantNear(t, "listed", position(c, "listed"), position(c, "rock"), 0.01)
	for attributes, words := range map[string]string{
		circle:                                        "needs epoch_perihelion or mean_anomaly",
		circle + "mean_anomaly=10":                    "needs its epoch",
		circle + "epoch_perihelion=58000":             "not a year",
		circle + "epoch_perihelion=2020 period=4":     "semi_major and period do not describe the same orbit",
		circle + "epoch_perihelion=2020 ra=3":         "cannot be given with coordinates",
		circle + "epoch_perihelion=1900 epoch=1900":   "can be followed only",
		strings.Replace(circle, "y=0", "y=1.2", 1):    "has no semi_major",
		strings.Replace(circle, "y=0", "y=0.9999", 1): "through the Sun",
		"inclination=3":                               "needs eccentricity",
	} {
		c.Refuses("coord.position name=bad("+attributes+")", scl.BadValue, words)
	}
}

func TestALegsPlanetMovesAndTheTelescopeStaysOnIt(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(sampletest.Path(t, "flight-plans"), "*.mis"))
	for _, path := range paths {
		plan, err := flightplan.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, leg := range plan.Legs {
			if leg.Target == nil || leg.Target.NAIF == 0 || leg.Target.NAIF > 999 {
				continue
			}
			body := leg.Body(leg.Target)
			// The plan does not say for what moment it gives the place.
			known, _ := solar.Named(body)
			table, nearest := known.Table(), sky.Vector{X: 1}
			var best time.Time
			for when := leg.Start.Add(-time.Hour); when.Before(leg.End.Add(time.Hour)); when = when.Add(30 * time.Second) {
				if place := table.At(when).Direction; place.Separation(leg.Target.Direction()) < nearest.Separation(leg.Target.Direction()) {
					nearest, best = place, when
				}
			}
			wantNear(t, fmt.Sprint(body, " and the plan's place, ", best.Sub(leg.Start), " into the leg"), nearest, leg.Target.Direction(), 3)
			rig := enginetest.Start(t, engine.Config{Plan: path, Speed: 10})
			c := rig.Login("md")
			c.Do(fmt.Sprintf("sim.leg number=%d offset=%.0f", leg.Number, leg.End.Sub(leg.Start).Seconds()/2))
			c.Reads("coord.pos.leg_target.ephemeris", "built-in/"+strings.ToLower(body))
			c.Do("ta_pos.goto pos=leg_target")
			if body == "Jupiter" {
				c.Refuses("ta_pos.track centroid=leg_target", scl.Failed, "saturated")
			} else {
				c.Do("ta_pos.track centroid=leg_target")
				c.Reads("tracker.loop.star", "target")
			}
			rig.Advance(30 * time.Second)
			wantNear(t, body+" from the true pointing", placeIn(c.Do("sim.truth")), placeIn(c.Do("sky.find name="+body)), 3)
		}
	}
}
