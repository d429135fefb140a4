package scl_test

import (
	"reflect"
	"strings"
	"testing"

	"mccs/engine/scl"
)

func TestCompletionFollowsTheGrammar(t *testing.T) {
	vocabulary := scl.Vocabulary{
		Commands: []scl.CommandInfo{
			{Name: "session.get", Arguments: []scl.ArgumentInfo{{Name: "list"}}}, {Name: "coord.set"}, {Name: "ta_pos.stop"},
			{Name: "ta_pos.goto", Arguments: []scl.ArgumentInfo{
				{Name: "pos", Position: true}, {Name: "track_mode", ValueInfo: scl.ValueInfo{Choices: []scl.Choice{{Name: "ROF"}, {Name: "none"}}}},
			}},
		},
		Items: []scl.ItemInfo{{Path: "coord.lst"}, {Path: "coord.pos.sibs.ra"}, {Path: "coord.comment", SettableBy: []string{"md"}}},
	}
	for line, want := range map[string]string{
		"": "coord. get ta_pos.", "12 TA_pos.": "ta_pos.goto ta_pos.stop", "goto t": "timeout= track_mode=", "goto track_mode=": "none rof",
		"ta_pos.goto pos=": "sibs", "ta_pos.goto pos=m42(ra=1 de": "dec= dec_year=", "get list=[time coord.": "coord.comment coord.lst coord.pos.",
		"get list=[a] verbose=n": "none normal", "coord.set c": "comment=", `coord.set comment="c`: "",
	} {
		if _, words := vocabulary.Complete(line); strings.Join(words, " ") != want {
			t.Errorf("%q: got %q, want %q", line, words, want)
		}
	}
}

func TestAScriptsLinesBecomeSteps(t *testing.T) {
	want := []scl.Step{{Line: 3, ID: 5, Command: "subscribe list=x", Background: true}, {Line: 4, Command: "cancel cmdid=5"}}
	if got := scl.SplitScript("# note\n\n 5\tsubscribe list=x &\r\ncancel cmdid=5"); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}
