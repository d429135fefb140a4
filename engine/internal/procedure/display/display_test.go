package display

import (
	"reflect"
	"regexp"
	"strings"
	"testing"

	"mccs/assets/displays"
)

func TestEveryKindOfPartIsRead(t *testing.T) {
	d, err := Parse(`# mine
Display: Night: one
about: First.
about: Second.
instruments: SOFIE
VALUE: TA_DEG_EL
	decimals: 0
gauge: coord.pos.sibs.alt
  label: Height
  range: –5 TO 1e2
column: Right
plot: Errors
  items: error_el; error_xel
  items: sofie.some.item
  span: 1 min 30 s
camera: Fpi
button: Go
  send: rewind
button: Theirs
  send: sofie.noop
`)
	zero := 0
	want := Display{Title: "Night: one", About: "First. Second.", Instruments: []string{"sofie"}, Parts: []Part{
		{Kind: "value", Line: 6, Items: []string{"ta_state.ta_deg_el"}, Decimals: &zero},
		{Kind: "gauge", Line: 8, Label: "Height", Items: []string{"coord.pos.sibs.alt"}, Low: -5, High: 100},
		{Kind: "column", Line: 11, Label: "Right"},
		{Kind: "plot", Line: 12, Label: "Errors", SpanSeconds: 90,
			Items: []string{"tracker.loop.error_el", "tracker.loop.error_xel", "sofie.some.item"}},
		{Kind: "camera", Line: 16, Label: "FPI"},
		{Kind: "button", Line: 17, Label: "Go", Send: "rewind", Command: "ta_pos.rewind"},
		{Kind: "button", Line: 19, Label: "Theirs", Send: "sofie.noop", Command: "sofie.noop"},
	}}
	if err != nil || !reflect.DeepEqual(d, want) {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestAMistakeIsRefusedWithItsLineAndCause(t *testing.T) {
	const elevation = "ta_state.ta_deg_el"
	for body, want := range map[string]string{
		"value: ta_state.ta_deg_ell":                        "line 2: value: there is no item",
		"value: forcast.filter":                             "line 2: .*'instruments:'",
		"instruments: x\nvalue: x.a] interval=0":            "line 3: .*not the name of one item",
		"instruments: ta_pos":                               "line 2: .*built in",
		"value: " + elevation + "\nlable: A":                "line 3: .*label",
		"value: " + elevation + "\ndecimals: 10":            "line 3: .*0 to 9",
		"value: tracker.loop.status\ndecimals: 1":           "line 2: .*no decimals",
		"gauge: " + elevation:                               "line 2: .*no scale",
		"gauge: " + elevation + "\nrange: 70 to 15":         "line 3: range",
		"gauge: " + elevation + "\nrange: 1,5 to 20":        "line 3: range",
		"gauge: " + elevation + "\nrange: 0 to inf":         "line 3: range",
		"gauge: obj_name\nrange: 0 to 1":                    "line 2: .*not one number",
		"plot: A":                                           "line 2: .*shows nothing",
		"plot: A\nitems: obj_name":                          "line 3: .*not a number",
		"plot: A\nitems: error_el error_el":                 "line 3: .*already",
		"plot: A\nitems: error_el\nspan: 1 s":               "line 4: .*at least 2 s",
		"plot: A\nitems: error_el ta_deg_el\nrange: 0 to 1": "line 2: .*different units",
		"camera: main":                                      "line 2: .*not wfi",
		"button: A":                                         "line 2: .*sends nothing",
		"button: A\nsend: ta_pos.rewnd":                     "line 3: send",
		"button: A\nsend: nod.next speed=3":                 "line 3: send: .*speed",
		"button: A\nsend: my_alias":                         "line 3: send",
		"button: A\nsend: zzzzzz.alias":                     "line 3: send: there is no command",
		"button: A\nsend: logout":                           "line 3: send",
		"button: A\nsend: set showlabels=no":                "line 3: .*own session",
		"button: A\nsend: nod.next\nsend: ta_pos.stop":      "line 4: .*already",
		"button: A\nsend: nod.\u202enext":                   `line 3: .*U\+202E`,
		"heading: " + strings.Repeat("x", 41):               "line 2: .*40 characters",
		strings.Repeat("heading: A\n", 81):                  "line 82: .*80 parts",
		"heading: A\n" + strings.Repeat("column: A\n", 4):   "line 6: .*4 columns",
	} {
		if _, err := Parse("display: T\n" + body); err == nil || !regexp.MustCompile("^"+want).MatchString(err.Error()) {
			t.Errorf("%.60q gives %v, want %s", body, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	if _, err := Parse(displays.Example()); err != nil {
		f.Fatal(err)
	}
	f.Add(displays.Example())
	f.Fuzz(func(t *testing.T, text string) {
		d, err := Parse(text)
		if err != nil {
			return
		}
		lines := strings.Split(text, "\n")
		for _, part := range d.Parts {
			if !strings.Contains(strings.ToLower(lines[part.Line-1]), part.Kind) {
				t.Errorf("%+v does not begin on its line", part)
			}
		}
	})
}
