package constraint

import (
	"slices"
	"strings"
	"testing"
	"time"
)

func TestANamelistChangesOnlyWhatItNames(t *testing.T) {
	set, err := Parse(` ! a comment
 $ODE_Attitude_Hold_Constraints
  ODB_ANGLUN = 2.5D1, odb_ang_sun = , , 170. ! the greatest
  odb_angss(3) = 2*1.5
     4.0
  odb_sa1slew = 3.0 odb_cmd_pair(1,2) = 'it''s $END / !'
 $END
 &objects odb_num_pos_obj=2 odb_obj_pos(1,2)=101.3 -16.7 odb_pos_obj_id="a","Sirius"
  mccs_max_leg='01:30:00' mccs_min_leg=600 mccs_strict_order=.TRUE. /`)
	if err != nil {
		t.Fatal(err)
	}
	if set.Moon != 25 || set.Sun != [3]float64{45, 0, 170} || set.Planets != [8]float64{0, 0, 1.5, 1.5, 4} || set.MinElevation != 20 {
		t.Errorf("the angles are %+v", set)
	}
	if f := set.Flight; f.MaxLeg != 90*time.Minute || f.MinLeg != 10*time.Minute || !f.StrictOrder {
		t.Errorf("the flight is %+v", f)
	}
	if set.ObjectNames[1] != "SIRIUS" || set.ObjectPlaces[3] != -16.7 || !slices.Equal(set.Unused, []string{"odb_sa1slew", "odb_cmd_pair"}) {
		t.Errorf("the objects are %v at %v, and %v are unused", set.ObjectNames, set.ObjectPlaces, set.Unused)
	}
}

func TestErrorsGiveTheLineAndWhatWasExpected(t *testing.T) {
	for text, want := range map[string]string{
		"":                                     "line 1: expected a group",
		"odb_anglun = 5":                       "line 1: expected $ and a group's name",
		"$a\n odb_anglun = 5\n":                "line 3: expected $END for the group a of line 1",
		"$a\n odb_anglun 5\n$END":              "line 2: expected name = value",
		"$a\n\n odb_anglun = NaN $END":         "line 3: odb_anglun: expected a number from 0 to 180",
		"$a odb_anglun = 5,5 $END":             "no more than 1 of its values",
		"$a odb_anglun = $END":                 "expected a value",
		"$a odb_x = 'open\n$END":               "line 1: expected a number, a logical or a closed quotation",
		"$a odb_x = 99999999999999999999*1 /":  "at most 200000 values",
		"$a mccs_min_elevaton = 30 $END":       "did you mean 'mccs_min_elevation'",
		"$a\n mccs_min_elevation = 65 $END":    "line 2: expected mccs_min_elevation to be below mccs_max_elevation",
		"$a mccs_airport = 'NZCH' $END":        "to come with mccs_airport_lat",
		"$a mccs_max_flight = '30:00:00' $END": "expected 3600 to 57600 seconds",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, and not %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(DefaultText())
	f.Add("&a odb_obj_pos(2,20)=3*, 'x' (1,2) /")
	f.Fuzz(func(t *testing.T, text string) {
		set, err := Parse(text)
		if err != nil && !strings.HasPrefix(err.Error(), "line ") && len(text) < 1<<20 {
			t.Errorf("an error has no line: %v", err)
		}
		if err == nil && !(set.MinElevation < set.MaxElevation && set.ObjectCount <= MaxObjects) {
			t.Errorf("it accepted %+v", set)
		}
	})
}
