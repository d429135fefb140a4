package request

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"mccs/engine/internal/testing/sampletest"
)

const everything = `HDR, HDR_ID=ALL_01, SCH_ALG=1, TIME_SPAN=(2020:350:00:00:00,2020:351:00:00:00),
 WEIGHT=(GO,2),WEIGHT=(CAL,5)
BEGIN_COMMENT, ID=7
OBS, {not a statement
END_COMMENT
OBS, ID = 7, TARGET=(10.5, -20.25, {A, b & (c)'s}), TARGET=(11.0,-20.0),
# a note
 DURATION=(3 000.0,,4000.0),PRIORITY=2,SI=HRC-I,SL_RATE=0.1,CLASS=go,
 STAR=(10.4,-20.2,9.5,GST,12),MIN_GUIDE=2,MIN_ACQ=1,FID=(3,7.0),GRATING=LETG,
 SI_MODE=X_1,BIAS=NONE,ACA_MODE=DEFAULT,ROLL=(30.0,5.0),
 TARGET_OFFSET=(,0.5),SIM_OFFSET=(1,-2),DITHER=(ON,0.001,,,0.002,0.5,90.0,),
 WINDOW=(2020:350:08:00:00.500,),WINDOW=(,02:00:00),
 WINDOW=((ORB,12,EPERIGEE,-000:01:00:00),(ORB,13,EAPOGEE)),
 PHASE=(001:00:00:00,2020:001:00:00:00,0.9,0.05,0.1,0.05),REPETITION=(,,3),
 PRECEDING=(8,00:10:00,001:00:00:00),OVERLAP=(9,00:00:10),
 SEGMENT=(2,600.0,900.0),MOON=(OFF),SUN=(,50.0),FSS=(ON,3.0),EARTH=(25.0),
 PLANET=(MARS,ON,2.0),OBJECT=(OFF),E_RADIATION=(ON,1.0,2.0),P_RADIATION=OFF,
 ECLIPSE=(ON,NIGHT),ALTITUDE=(ON,11.0,14.0)
OBS,ID=8,SS_OBJECT=JUPITER,DURATION=60.0,PRIORITY=10,SI=ACIS-S
OBS,ID=9,MANEUVER=(0.0,0.0,1.0,10.0,GCI),DURATION=(60.0),PRIORITY=1,SI=ACIS-S
`

func parse(t *testing.T, text string) *List {
	t.Helper()
	list, err := Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func TestEveryParameterIsReadOrKept(t *testing.T) {
	list := parse(t, everything)
	r := list.Find(7)
	var kept []string
	for _, u := range r.NotApplied {
		kept = append(kept, u.Parameter)
	}
	for name, holds := range map[string]bool{
		"header":     list.Name == "ALL_01" && list.IgnoresPriority && list.Weights[r.Class] == 2 && list.Span.To.At.Day() == 16,
		"targets":    slices.Equal(r.Targets, []Target{{"A, b & (c)'s", 10.5, -20.25, false}, {"Target 7", 11, -20, false}}) && list.Find(8).Targets[0].Moves,
		"durations":  r.Nominal == 3000*time.Second && r.Min == r.Nominal && r.Max == 4000*time.Second,
		"pointing":   r.Roll.Angle == 30 && *r.Roll.Tolerance == 5 && r.OffsetY == 0 && r.OffsetZ == 0.5,
		"dither":     *r.Dither.Y.Amplitude == 0.001 && r.Dither.Y.Frequency == nil && *r.Dither.Z.Phase == 90 && list.Find(8).Dither.On,
		"windows":    len(r.Windows) == 2 && r.Windows[0].From.At.UnixMilli() == 1608019200500 && *r.Windows[1].To.After == 2*time.Hour,
		"phase":      math.Abs(r.Phase.From-0.85) < 1e-9 && math.Abs(r.Phase.To-1.15) < 1e-9 && r.Repeat.Count == 3,
		"order":      r.Preceding[0].ID == 8 && r.Preceding[0].MinLead == 10*time.Minute && *r.Preceding[0].MaxLead == 24*time.Hour,
		"segments":   r.Segments == Segments{2, 10 * time.Minute, 15 * time.Minute} && r.MinKilometres == 11,
		"clearances": len(r.Clearances) == 5 && r.Clearances["SUN"] == 50 && r.Clearances["EARTH"] == 25 && r.Clearances["MARS"] == 2,
		"comment":    r.Comment == "OBS, {not a statement",
		"kept":       strings.Join(kept, " ") == "SI SL_RATE STAR MIN_GUIDE MIN_ACQ FID GRATING SI_MODE BIAS ACA_MODE SIM_OFFSET WINDOW OVERLAP FSS E_RADIATION P_RADIATION",
	} {
		if !holds {
			t.Errorf("%s: %+v", name, r)
		}
	}
}

func TestTheRealList(t *testing.T) {
	text, err := os.ReadFile(filepath.Join(sampletest.Path(t, "observation-requests"), "NOV0512_A.or"))
	if err != nil {
		t.Fatal(err)
	}
	list := parse(t, string(text))
	if r := list.Find(13871); len(list.Requests) != 13 || r.Targets[0] != (Target{"NGC3341", 160.63225, 5.043806, false}) || r.Preceding[0].ID != 14349 {
		t.Errorf("of %d requests, one is %+v", len(list.Requests), r)
	}
	if r := list.Find(13458); r.Preceding != nil || r.NotApplied[len(r.NotApplied)-1].Reason != "the list has no request I3458" || !strings.HasPrefix(r.Comment, "Remarks:") {
		t.Errorf("the first is %+v", r)
	}
}

func TestTablesAsPeopleWriteThem(t *testing.T) {
	for _, text := range []string{
		"name,ra,dec,duration\nM 42,83.75,-0.5,1800",
		"Targets for tonight\n\nObject;RA (J2000);Dec (J2000);Exposure [min]\n\nM 42;05:35:00,0;-00:30:00;30\n;;;\n",
		"sep=;\nTarget Name;ra_deg;DEJ2000;Time\nM 42;83,75;−0,5;0,5 h",
		"# source\tRight Ascension\tDeclination\texptime\nM 42\t05 35 00\t-00 30 00\t00:30:00\n# done",
		"id, name, RA (h), dec, duration\nfirst, \"M 42\", 5.58333333333, -0°30'00\", 30min",
		"name|ra|dec\nM 42|5h35m|-0d30m0s",
	} {
		r := parse(t, text).Requests[0]
		if target := r.Targets[0]; r.ID != 1 || target.Name != "M 42" || math.Abs(target.RA-83.75) > 1e-7 || target.Dec != -0.5 || r.Nominal != 30*time.Minute {
			t.Errorf("%q gives %+v", text, r)
		}
	}
	r := parse(t, "id,name,ra,dec,priority,after,start,end,roll,dither,vmag\n4,A,1,2\n9,B,3,4,2,a,2020-12-15 08:30,+05:00:00,-10,36,7.5").Find(9)
	if r.Priority != 2 || r.Preceding[0].ID != 4 || r.Windows[0].From.At.Unix() != 1608021000 || *r.Windows[0].To.After != 5*time.Hour ||
		r.Roll.Angle != 350 || math.Abs(*r.Dither.Z.Amplitude-0.01) > 1e-12 || r.NotApplied[0].Value != "7.5" {
		t.Errorf("it is %+v", r)
	}
}

func TestErrorsGiveTheLineAndWhatWasExpected(t *testing.T) {
	const good = "OBS,ID=1,TARGET=(1.,2.),DURATION=5.,PRIORITY=1"
	for text, want := range map[string]string{
		"OBS,ID=1,\n TARGET=(1.,\n 95.)":              "line 3: TARGET: expected dec, a number from -90 to 90, found '95.'",
		"OBS,ID=1\n TARGET=(1.,2.)":                   "line 2: expected OBS, HDR or BEGIN_COMMENT",
		"OBS,ID=1,TARGET=(1.,2.":                      "line 1: expected a comma or ), found the end",
		"OBS,ID=1,TARGET=(1.,2.,{a{b})":               "line 1: expected the string",
		"OBS,ID=1,TARGET=(1.,2.),PRIORITY=1":          "line 1: expected DURATION",
		good + ",\n PRIORTY=2":                        "line 2: expected a parameter of OBS, found 'PRIORTY'; did you mean",
		good + ",PRIORITY=2":                          "expected PRIORITY only once",
		good + ",ROLL=(1.,2.,3.)":                     "ROLL: expected no more arguments",
		good + ",SS_OBJECT=MARS":                      "expected one of TARGET",
		good + ",WINDOW=(2021:366:00:00:00)":          "the start: expected the day",
		good + ",WINDOW=(02:00:00,01:00:00)":          "expected the end to come after the start",
		good + ",PRECEDING=1":                         "request 1 comes after itself",
		good + "\n\n" + good:                          "line 3: expected an id of its own",
		good + "\nBEGIN_COMMENT\nmore":                "line 2: expected END_COMMENT",
		"HDR,HDR_ID=A":                                "expected an OBS statement",
		"what,x,y\na,1,2":                             "names the columns ra and dec",
		"title\nra,dec\n\n25:00:00,0":                 "line 4: ra: expected degrees from 0 to 360",
		"ra,dec\n83,75,-5,3":                          "line 2: expected 2 cells",
		"ra,dec,equinox\n1,2,APP":                     "line 2: equinox: expected an equinox",
		"ra B1950,dec J2000\n1,2":                     "to be in the same frame",
		"ra,sign,dec\n1,+,-2":                         "line 2: sign: expected the sign that the degrees have",
		"ra,dec\n1,\"2\n3,4\n5,\"6\"":                 "line 2: expected a cell's quotes to be closed",
		"ra (deg),dec\n053431,22":                     "line 2: ra (deg): expected degrees",
		"<html><body>":                                "looks like a web page",
		"name,ra,dec,after\nA,1,2\nA,3,4\nB,5,6,a":    "line 4: after: expected a name that only one row has",
		"ra,dec\ndeg,deg\n1,2\nh,deg":                 "line 4: ra: expected",
		"ra;dec;duration\n1,5;2;1.800":                "no separator of thousands",
		"ra,dec,duration\n1,2,10:00":                  "expected a duration such as",
		"ra,dec,start\n1,2,08:30:00":                  "expected a time in UTC",
		"ra,dec\n" + strings.Repeat("1,2\n", 200_001): "line 200002: a list has at most 200000",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80q gives %v, and not %q", text, err, want)
		}
	}
}

func TestUnitsRulesAndTotalsAreNoTargets(t *testing.T) {
	for _, text := range []string{
		"| name | ra | dec | total time |\n|---|:--:|---|---|\n| A | 82.5 | -5.5 | 1 minute |",
		"name,ra,dec,duration\n,[h],(deg),min\nA,5.5,-5.5,1.000\nTotal,5.5,-5.5,1",
		"name\tRAJ2000\tDEJ2000\ttime\n\t\"h:m:s\"\t\"d:m:s\"\ts\n----\t---\t---\t-\nA\t05 30 00\t-05 30 00\t60",
	} {
		if all := parse(t, text).Requests; len(all) != 1 || all[0].Targets[0] != (Target{"A", 82.5, -5.5, false}) || all[0].Nominal != time.Minute {
			t.Errorf("%q gives %+v", text, all)
		}
	}
}

func TestATimeMayNameItsZoneAndARowItsPredecessorsNumber(t *testing.T) {
	for _, zone := range []string{"Z", " Z", " UT", "UTC", " GMT", "+00:00"} {
		r := parse(t, "ra,dec,start,after\n1,2\n3,4,2020-12-15 08:30"+zone+",1").Find(2)
		if r.Windows[0].From.At.Unix() != 1608021000 || r.Preceding[0].ID != 1 {
			t.Errorf("with %q it is %+v", zone, r)
		}
	}
}

func TestACommentsIDMayBeOnItsNextLine(t *testing.T) {
	if r := parse(t, "BEGIN_COMMENT,\n ID=1\nwords\nEND_COMMENT\nOBS,ID=1,TARGET=(1.,2.),DURATION=5.,PRIORITY=1").Find(1); r.Comment != "words" {
		t.Errorf("its comment is %q", r.Comment)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(everything)
	f.Add("id;name;ra;dec;duration;after;start;roll;dither\n1;a;5h35m;-5 23 28;1 h;;+01:00:00;3;yes\n2;\"b\";1,5;2;;a")
	f.Fuzz(func(t *testing.T, text string) {
		list, err := Parse(text)
		if err != nil {
			if utf8.ValidString(text) && !strings.ContainsAny(text, "\x00\x03") && !strings.HasPrefix(err.Error(), "line ") {
				t.Errorf("an error has no line: %v", err)
			}
			return
		}
		for _, r := range list.Requests {
			if r.Min <= 0 || r.Min > r.Nominal || r.Nominal > r.Max || r.Priority < 1 || r.Priority > 10 {
				t.Errorf("it accepted %+v", r)
			}
		}
		if _, err := json.Marshal(list.Summary()); err != nil {
			t.Error(err)
		}
	})
}
