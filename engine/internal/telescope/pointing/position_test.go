package pointing_test

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const arcsec = 1.0 / 3600 // in degrees

func demo(t *testing.T) (*enginetest.Rig, *enginetest.Client) {
	t.Helper()
	rig := enginetest.Start(t, engine.Config{})
	return rig, rig.Login("md")
}

func wantNear(t *testing.T, c *enginetest.Client, item string, want, tolerance float64) {
	t.Helper()
	if got := c.Float(item); !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.9f, want %.9f ± %g", item, got, want, tolerance)
	}
}

func wantText(t *testing.T, c *enginetest.Client, item, want string) {
	t.Helper()
	if got := c.Text(item); got != want {
		t.Errorf("%s is %q, want %q", item, got, want)
	}
}

// The expected values in this test are ERFA's, for one star, place and time.
func TestOneStarInEveryFrameOfTheSky(t *testing.T) {
	c := enginetest.Start(t, engine.Config{
		Start:  time.Date(2016, 5, 23, 18, 42, 57, 0, time.UTC),
		Parked: &engine.Parked{LatitudeDeg: -14.7263, LongitudeDeg: 17.188, AltitudeFt: 37000, HeadingDeg: 134},
	}).Login("to")
	wantNear(t, c, "coord.lst", 11.982100639, 0.003/3600)
	for _, attributes := range []string{
		"ra=203.172586(units=degrees) dec=13.769661",
		"ra=812.690344 (units=\"sidereal minutes\") dec=13d46m10.7796s",
		"lii=340.766333247 bii=73.531918739",
		"lambda=195.996501460 beta=21.740660983",
		"ra=202.865728244(units=deg) dec=13.897769670 equinox=J1975.0",
	} {
		c.Do("coord.position name=star(" + attributes + ")")
		wantNear(t, c, "coord.pos.star.ra", 203.172586/15, 0.002*arcsec/15)
		wantNear(t, c, "coord.pos.star.dec", 13.769661, 0.002*arcsec)
		wantNear(t, c, "coord.pos.star.azim", 40.571865353, 0.05*arcsec)
		wantNear(t, c, "coord.pos.star.alt", 53.192070331, 0.05*arcsec)
	}
	wantNear(t, c, "coord.pos.star.dec_user", 13.897769670, 1e-9)
	for to, want := range map[string][2]float64{
		"galrf":             {340.766333247, 73.531918739},
		"ecrf":              {195.996501460, 21.740660983},
		"erf equinox=j1975": {202.865728244 / 15, 13.897769670},
	} {
		reply := c.Do("coord.convert position=star to=" + to)
		for i := range want {
			if got, _, _ := scl.ParseNumber(reply.Args[i].Value.Text); math.Abs(got-want[i]) > 1e-8 {
				t.Errorf("to=%s answered %s, want %v", to, reply, want)
			}
		}
	}
	// At 37,000 feet the standard atmosphere lifts this star by about 12 arcsec.
	c.Do("ta_pos.goto pos=star")
	observed := math.Asin(math.Sin(c.Float("ta_state.ta_deg_el")*math.Pi/180)*math.Cos(c.Float("ta_state.ta_deg_xel")*math.Pi/180)*math.Cos(2.5*math.Pi/180) +
		math.Sin(c.Float("ta_state.ta_deg_xel")*math.Pi/180)*math.Sin(2.5*math.Pi/180))
	wantNear(t, c, "coord.pos.star.alt", observed*180/math.Pi-12*arcsec, 1.5*arcsec)
}

func TestProperMotionRunsFromItsEpoch(t *testing.T) {
	c := enginetest.Start(t, engine.Config{Start: time.Date(2020, 1, 1, 12, 0, 0, 0, time.UTC)}).Login("to")
	c.Do("coord.position name=fast(ra=6 dec=60 ra_year=500 dec_year=-1(units=arcsec/yr) epoch=2010)")
	c.Do("coord.convert position=fast to=galrf save_as=copy")
	for _, name := range []string{"fast", "copy"} {
		wantNear(t, c, "coord.pos."+name+".ra", 6+10*arcsec/15, 0.002*arcsec/15) // 5 arcsec at cos(dec) = 0.5
		wantNear(t, c, "coord.pos."+name+".dec", 60-10*arcsec, 0.002*arcsec)
		wantNear(t, c, "coord.pos."+name+".ra_year", 500, 0.1)
	}
}

func TestPixelsFollowTheTelescopeUnlessPinnedToTheSky(t *testing.T) {
	_, c := demo(t)
	c.Do("coord.position name=riding(xfpi=611.5 yfpi=511.5)")
	c.Do("coord.position name=pinned(default=riding coord_sys=erf)")
	wantNear(t, c, "coord.pos.riding.xffi", 511.5+100*0.51/4.1, 1e-6)
	c.Do("coord.position name=above(el=41(units=arcsec) xel=0)")
	wantNear(t, c, "coord.pos.above.yffi", 501.5, 1e-3)

	c.Do("ta_pos.goto pos=riding")
	wantNear(t, c, "coord.pos.riding.xfpi", 611.5, 1e-6)
	wantNear(t, c, "coord.pos.pinned.xfpi", c.Float("coord.pos.sibs.xfpi"), 0.01)
}

func TestARealClientsHabitsAreUnderstood(t *testing.T) {
	_, c := demo(t)
	c.Do("coord.position  name=HD-82885(ra= 9h31m47s  dec= -0 equinox=current track_mode=On )")
	wantText(t, c, "coord.pos.hd-82885.ra_user", "9h31m47.000s")
	wantNear(t, c, "coord.pos.hd-82885.ra", 9+31.0/60+(47-21*3.075)/3600, 0.2/3600) // on the equator RA gains 3.075 s a year
	c.Do("ta_pos.goto pos=near(ra=3.79 dec=24.2) track_mode=On")
}

func TestBadDefinitionsSayWhyAndChangeNothing(t *testing.T) {
	_, c := demo(t)
	c.Do("coord.position name=p(ra=1 dec=2)")
	for _, refusal := range []struct {
		arguments string
		kind      scl.ResponseType
		words     string
	}{
		{"p(ra=12h13m14.5s bii=-12.876)", scl.BadValue, "mutually exclusive"},
		{"p(ra=193.87 dec=0)", scl.BadValue, "units=degrees"},
		{"p(ra=3 dec=91)", scl.BadValue, "-90 to 90"},
		{"p(ra=3 dec=4(units=feet))", scl.BadValue, "feet"},
		{"p(ra=3 dec=4 equinox=soon)", scl.BadValue, "equinox"},
		{"p(ra=3 dec=4 ra=5)", scl.BadSyntax, "twice"},
		{"p(ra=3 decl=4)", scl.BadSyntax, "decl"},
		{"p(lii=3)", scl.BadValue, "both lii and bii"},
		{"p(xsi=1 ysi=1 ra_year=5)", scl.BadValue, "no proper motion"},
		{"p(ra=15.8 dec=-24 coord_sys=fpirf)", scl.Failed, "no pixel"},
		{"p(ra=3 dec=4) action=error", scl.BadValue, "exists already"},
		{"q(ra=3 dec=4) new=no action=query", scl.Failed, "does not exist"},
		{"q action=ignore", scl.BadValue, "needs coordinates"},
		{"q(default=nowhere)", scl.BadValue, "nowhere"},
		{"q(default=trc_aoi1)", scl.Failed, "not been defined"},
		{"sibs(ra=3 dec=4)", scl.BadValue, "kept by the MCCS"},
		{"number(ra=3 dec=4)", scl.BadValue, "reserved"},
		{`"a.b"(ra=3 dec=4)`, scl.BadValue, "not a name"},
	} {
		c.Refuses("coord.position name="+refusal.arguments, refusal.kind, refusal.words)
	}
	wantNear(t, c, "coord.pos.p.ra", 1, 1e-12)
	wantText(t, c, "coord.pos.q.ra", "NotFound")
}

func TestPositionsAreListedDeletedAndRestored(t *testing.T) {
	rig, c := demo(t)
	c.Do("coord.position name=zeta(ra=1 dec=2 dec_year=3 guide_star=yes centroid=trc_aoi3)")
	c.Do("coord.position name=alpha(lii=10 bii=20 guide_star=yes)")
	c.Do("coord.position name=alpha(bii=21)")
	c.Do("coord.position name=gone(ra=5 dec=6)")
	c.Do("coord.position name=temp(ra=5 dec=6)")
	c.Refuses("coord.delete name=[gone sibs]", scl.BadValue, "sibs")
	c.Do("coord.delete name=gone")
	wantText(t, c, "coord.pos.gone.ra", "NotFound")

	rig.Restart()
	c = rig.Login("to")
	for arguments, want := range map[string]string{
		"type=guide_star":                 "names=[zeta alpha]",
		"type=guide_star sorted_by=alpha": "names=[alpha zeta]",
		"name=alpha full=yes":             "names=[alpha(lii=10.00000000 bii=21.00000000)]",
	} {
		if got := c.Do("coord.list " + arguments).Args.String(); got != want {
			t.Errorf("coord.list %s gave %s, want %s", arguments, got, want)
		}
	}
	if names := c.Text("coord.pos.all_names"); !strings.HasSuffix(names, "wfi_fov zeta alpha") {
		t.Errorf("the names are %q", names)
	}
	wantText(t, c, "coord.pos.zeta.centroid", "trc_aoi3")
	wantNear(t, c, "coord.pos.zeta.dec_year", 3, 1e-6)
	wantText(t, c, "coord.pos.temp.ra", "NotSet")
}

func TestTwoHundredPositionsFit(t *testing.T) {
	_, c := demo(t)
	for i := range 200 {
		c.Do(fmt.Sprintf("coord.position name=p%d(ra=1 dec=%g)", i, float64(i)/10))
	}
	c.Refuses("coord.position name=more(ra=1 dec=2)", scl.Failed, "200")
	c.Do("coord.position name=p7(ra=2 dec=2)")
	c.Do("coord.delete name=p8")
	c.Do("coord.position name=more(ra=1 dec=2)")
	if listed := c.Do("coord.list full=yes").Args[0].Value.Items; len(listed) < 200 {
		t.Errorf("%d positions are listed", len(listed))
	}
}
