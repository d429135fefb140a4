package schedule

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

func inputs(t testing.TB, text string) Inputs {
	t.Helper()
	list, err := request.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return Inputs{List: list, Constraints: new(constraint.Default())}
}

func demoNight(in Inputs) Night {
	return NightOf(flightplan.Demo(), in.Constraints, flightplan.DemoStart)
}

func scheduled(t testing.TB, in Inputs, night Night) (*flightplan.Plan, scl.PlanTimeline) {
	t.Helper()
	plan, err := Whole(in, night, nil)
	if err != nil {
		t.Fatal(err)
	}
	timeline := Evaluate(in, night, plan)
	t.Logf("\n%s", CSV(timeline))
	return plan, timeline
}

// altitude is the textbook formula, with the USNO's sidereal time. It leaves out
// precession, which is 0.3° in the years tried.
func altitude(w flightplan.Waypoint, ra, dec float64) float64 {
	days := float64(w.Time.Unix()-946_728_000) / 86400
	hourAngle := (18.697374558+24.06570982441908*days)*sky.Hour + w.Site.Longitude - ra
	return math.Asin(math.Sin(w.Site.Latitude)*math.Sin(dec)+math.Cos(w.Site.Latitude)*math.Cos(dec)*math.Cos(hourAngle)) / sky.Degree
}

// testRequest is a random request, held in the test's own types.
type testRequest struct {
	ra, dec        float64
	least, nominal time.Duration
	window         *span
	after          int
	lead           time.Duration
}

func makeRequests(random *rand.Rand, takeoff time.Time) (requests map[int]testRequest, text string) {
	requests = map[int]testRequest{}
	minutes := func(low, high int) time.Duration { return time.Duration(low+random.IntN(high-low)) * time.Minute }
	for id, count := 1, 4+random.IntN(14); id <= count; id++ {
		w := testRequest{ra: random.Float64() * 360, dec: random.Float64()*110 - 30, least: minutes(10, 50)}
		w.nominal = w.least + minutes(0, 60)
		text += fmt.Sprintf("OBS,ID=%d,TARGET=(%f,%f),DURATION=(%.1f,%.1f),PRIORITY=%d", id, w.ra, w.dec, w.nominal.Seconds(), w.least.Seconds(), 1+random.IntN(10))
		from := takeoff.Add(minutes(0, 400))
		if random.IntN(3) == 0 {
			w.window = &span{from, from.Add(w.least + minutes(0, 200))}
			text += fmt.Sprintf(",WINDOW=(%s,%s)", from.Format("2006:002:15:04:05"), w.window.to.Format("2006:002:15:04:05"))
		}
		if id > 1 && random.IntN(4) == 0 {
			w.after, w.lead = 1+random.IntN(id-1), minutes(0, 3)*20
			text += fmt.Sprintf(",PRECEDING=(%d,00:%02.0f:00)", w.after, w.lead.Minutes())
		}
		requests[id], text = w, text+"\n"
	}
	return requests, text
}

// checkFlight checks a plan without using Evaluate. It returns when each request is observed.
func checkFlight(t *testing.T, plan *flightplan.Plan, night Night, requests map[int]testRequest) map[int]span {
	t.Helper()
	flown := map[int]span{}
	at := plan.Legs[0].Waypoints[0]
	for _, leg := range plan.Legs {
		for _, w := range leg.Waypoints {
			if _, metres := at.Site.Toward(w.Site); metres > 290*w.Time.Sub(at.Time).Seconds()+500 {
				t.Errorf("leg %d jumps %.0f m at %v", leg.Number, metres, w.Time)
			}
			at = w
		}
		var id int
		if _, err := fmt.Sscanf(leg.Name, "Request %d:", &id); err != nil {
			continue
		}
		w, this := requests[id], span{leg.End.Add(-leg.Observing), leg.End}
		if _, again := flown[id]; again || leg.Observing < w.least || leg.Observing > w.nominal || this.from.Sub(leg.Start) < 5*time.Minute {
			t.Errorf("request %d has %v from %v, on a leg from %v", id, leg.Observing, this.from, leg.Start)
		}
		if w.window != nil && (this.from.Before(w.window.from) || this.to.After(w.window.to)) {
			t.Errorf("request %d is at %v, outside %v", id, this, *w.window)
		}
		if first, found := flown[w.after]; w.after != 0 && (!found || this.from.Sub(first.to) < w.lead) {
			t.Errorf("request %d is not %v after %d", id, w.lead, w.after)
		}
		for _, point := range leg.Waypoints {
			if up := altitude(point, w.ra*sky.Degree, w.dec*sky.Degree); up < 20 || up > 60 {
				t.Errorf("request %d is %.1f° up at %v", id, up, point.Time)
			}
		}
		flown[id] = this
	}
	if _, metres := at.Site.Toward(night.Takeoff.Site); metres > 1000 || plan.Last().Kind != scl.LegArrival || at.Time.After(night.Landing.Time) {
		t.Errorf("it ends %.0f m from the airport at %v", metres, at.Time)
	}
	return flown
}

func TestAnyListGivesAFlightThatKeepsToItsConstraints(t *testing.T) {
	total := 0
	for seed := range uint64(16) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 1))
			takeoff := time.Date(2020, time.Month(1+random.IntN(12)), 1+random.IntN(28), 3, random.IntN(60), 0, 0, time.UTC)
			requests, text := makeRequests(random, takeoff)
			in := inputs(t, text)
			in.Constraints.Flight.StrictOrder = true
			night := demoNight(in)
			night.Takeoff.Time, night.Landing.Time = takeoff, takeoff.Add(time.Duration(4+random.IntN(7))*time.Hour)
			plan, timeline := scheduled(t, in, night)
			flown := checkFlight(t, plan, night, requests)
			for _, o := range timeline.Requests {
				if _, isFlown := flown[o.ID]; isFlown == (o.Status == LeftOut) || (o.Reason == "") != (o.Status == Scheduled) {
					t.Errorf("the outcome is %+v", o)
				}
			}
			total += len(flown)
			if seed < 2 {
				if again, _ := Whole(in, night, nil); again.XML() != plan.XML() {
					t.Error("a second run differs")
				}
			}
		})
	}
	if total < 32 {
		t.Errorf("only %d requests were flown in all", total)
	}
}

func TestTheRealListGivesAUsefulNight(t *testing.T) {
	text, err := os.ReadFile(filepath.Join(sampletest.Path(t, "observation-requests"), "NOV0512_A.or"))
	if err != nil {
		t.Fatal(err)
	}
	in := inputs(t, string(text))
	_, timeline := scheduled(t, in, demoNight(in))
	var flown []int
	var seconds float64
	for _, o := range timeline.Requests {
		seconds += o.Seconds
		if o.Status != LeftOut {
			flown = append(flown, o.ID)
		}
		// Pictor A, at -46°, never climbs to 20° from California.
		if want := map[int]string{13458: "mccs_max_leg caps", 14221: "mccs_min_elevation"}[o.ID]; !strings.Contains(o.Reason, want) {
			t.Errorf("the outcome is %+v", o)
		}
	}
	// These are the requests of the top priority that are in the northern sky, with nothing lower before them.
	if !slices.Contains(flown, 13458) || !slices.Contains(flown, 13963) || !slices.Contains(flown, 13871) || seconds < 4*3600 {
		t.Errorf("the requests %v have %.0f s", flown, seconds)
	}
}

// In the demo's night the first is in reach until about 12:00, and the second from 06:00 on.
const orion, m82 = "TARGET=(83.8,-5.4)", "TARGET=(149.0,69.7)"

func TestEachParameterTakesEffect(t *testing.T) {
	at := func(hour, minute int) time.Time { return time.Date(2020, 12, 15, hour, minute, 0, 0, time.UTC) }
	const both = ",DURATION=1800.,WINDOW=(2020:350:08:00:00,2020:350:08:40:00)"
	for name, c := range map[string]struct {
		list string
		// holds is given each request's times, and reason is that of request 1.
		holds  func(first, second []span) bool
		reason string
	}{
		"priority": {"OBS,ID=1,PRIORITY=3," + orion + both + "\nOBS,ID=2,PRIORITY=2," + m82 + both,
			func(a, b []span) bool { return a == nil && len(b) == 1 }, "legs of 2 (priority 2)"},
		"weight": {"HDR,HDR_ID=A,WEIGHT=(X,3)\nOBS,ID=1,PRIORITY=2," + m82 + both + "\nOBS,ID=2,PRIORITY=2,CLASS=X," + orion + both,
			func(a, b []span) bool { return a == nil && len(b) == 1 }, "no room"},
		"exact window": {"OBS,ID=1,PRIORITY=1," + m82 + ",DURATION=1800.,WINDOW=(2020:350:11:07:00,2020:350:11:37:00)",
			func(a, _ []span) bool { return slices.Equal(a, []span{{at(11, 7), at(11, 37)}}) }, ""},
		"covered window": {"OBS,ID=1,PRIORITY=1," + m82 + ",DURATION=1800.,WINDOW=(04:00:00,04:05:00)",
			func(a, _ []span) bool { return len(a) == 1 && a[0].holds(at(9, 10)) && a[0].holds(at(9, 15)) }, ""},
		"phase": {"OBS,ID=1,PRIORITY=1," + m82 + ",DURATION=1800.,PHASE=(001:00:00:00,2012:001:00:00:00,0.5,0.0,0.53,0.0)",
			func(a, _ []span) bool {
				return len(a) == 1 && !a[0].from.Before(at(12, 0)) && a[0].to.Before(at(12, 44))
			}, ""},
		"repetition": {"OBS,ID=1,PRIORITY=1," + m82 + ",DURATION=900.,REPETITION=(02:00:00,00:01:00,3)",
			func(a, _ []span) bool {
				return len(a) == 3 && (a[2].from.Sub(a[1].from)-2*time.Hour).Abs() <= time.Minute
			}, ""},
		"segments": {"OBS,ID=1,PRIORITY=1," + m82 + ",DURATION=8000.,SEGMENT=(2,3000.)",
			func(a, _ []span) bool { return len(a) == 2 && a[1].to.Sub(a[1].from) == 4000*time.Second }, ""},
		"leads": {"OBS,ID=1,PRIORITY=1," + orion + ",DURATION=900.,PRECEDING=(2,01:00:00,01:10:00)\nOBS,ID=2,PRIORITY=9,DURATION=900.," + m82,
			func(a, b []span) bool {
				return len(a) == 1 && len(b) == 1 && span{b[0].to.Add(time.Hour), b[0].to.Add(70 * time.Minute)}.holds(a[0].from)
			}, ""},
		"waived order": {"OBS,ID=1,PRIORITY=1," + orion + ",DURATION=900.,PRECEDING=2\nOBS,ID=2,PRIORITY=1,DURATION=900.,TARGET=(0.,-80.)",
			func(a, b []span) bool { return len(a) == 1 && b == nil }, ""},
		// Orion's field passes 0° as it crosses the meridian, at about 08:00.
		"roll": {"OBS,ID=1,PRIORITY=1," + orion + ",DURATION=600.,ROLL=(30.,3.)",
			func(a, _ []span) bool { return len(a) == 1 && a[0].from.After(at(8, 30)) }, ""},
		"planet":    {"OBS,ID=1,PRIORITY=1,SS_OBJECT=MARS,DURATION=600.", func(a, _ []span) bool { return len(a) == 1 && a[0].to.Before(at(9, 0)) }, ""},
		"old dates": {"OBS,ID=1,PRIORITY=1," + orion + ",DURATION=600.,WINDOW=(2012:310:00:00:00,2012:317:00:00:00)", nil, "windows=no"},
		"moon":      {"OBS,ID=1,PRIORITY=1," + m82 + ",DURATION=600.,MOON=(ON,170.)", nil, "MOON: even at its best"},
		"dither":    {"OBS,ID=1,PRIORITY=1," + m82 + ",DURATION=600.,DITHER=(ON,0.5)", nil, "odb_max_dither_amp"},
		"altitude":  {"OBS,ID=1,PRIORITY=1," + m82 + ",DURATION=600.,ALTITUDE=(ON,13.)", func(a, _ []span) bool { return len(a) == 1 && a[0].from.After(at(11, 10)) }, ""},
		"manoeuvre": {"OBS,ID=1,PRIORITY=1,MANEUVER=(1.,0.,0.,5.),DURATION=600.", nil, "MANEUVER"},
		"comet":     {"OBS,ID=1,PRIORITY=1,MT_OBJECT=HALLEY,DURATION=600.", nil, "HALLEY needs a file"},
	} {
		t.Run(name, func(t *testing.T) {
			in := inputs(t, c.list)
			_, timeline := scheduled(t, in, demoNight(in))
			flown := map[int][]span{}
			for _, leg := range timeline.Legs {
				if leg.Request != nil {
					flown[*leg.Request] = append(flown[*leg.Request], span{leg.ObservingFrom, leg.End})
				}
			}
			reason := timeline.Requests[0].Reason
			if c.holds == nil && len(flown) > 0 || c.holds != nil && !c.holds(flown[1], flown[2]) || !strings.Contains(reason, c.reason) || c.reason == "" && reason != "" {
				t.Errorf("flown: %v; reason: %s", flown, reason)
			}
		})
	}
}

func TestATimelineHoldsNoFormula(t *testing.T) {
	in := inputs(t, "name,ra,dec\n=1+1,0,-80")
	if _, timeline := scheduled(t, in, demoNight(in)); !strings.Contains(string(CSV(timeline)), ",left_out,'=1+1,1,") {
		t.Error("the name is not kept as text")
	}
}

func BenchmarkTheLongestList(b *testing.B) {
	random, text := rand.New(rand.NewPCG(1, 1)), "ra,dec,priority\n"
	for range request.MaxRequests {
		text += fmt.Sprintf("%f,%f,%d\n", random.Float64()*360, random.Float64()*110-30, 1+random.IntN(10))
	}
	in := inputs(b, text)
	for b.Loop() {
		if _, err := Whole(in, demoNight(in), nil); err != nil {
			b.Fatal(err)
		}
	}
}
